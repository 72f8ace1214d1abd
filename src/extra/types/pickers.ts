// The local options of each picker, as users write them.

/** What every picker takes. */
export interface CommonOptions {
  /** The directory to work in, for this call; by default, the current one. */
  cwd?: string;
  /** The query to start with. */
  query?: string;
}

/** What is left for a picker itself to read. */
export type Own<Options> = Omit<Options, keyof CommonOptions>;

export interface BufLinesOptions extends CommonOptions {
  /** The lines of every listed buffer (default), or of the current one. */
  scope?: 'all' | 'current';
  /** List matches in the lines' order, not ranked. */
  preserve_order?: boolean;
}

export interface ColorschemesOptions extends CommonOptions {
  /** The colour schemes to pick from; by default, all. */
  names?: string[];
  /** The highlight groups that the preview shows; by default, all. */
  preview_hl_groups?: string[];
}

export interface DiagnosticOptions extends CommonOptions {
  /** Passed to `vim.diagnostic.get()`, to choose severities or namespaces. */
  get_opts?: Record<string, unknown>;
  /** The diagnostics of every buffer (default), or of the current one. */
  scope?: 'all' | 'current';
  /** What decides the order first; by default, the severity. */
  sort_by?: 'severity' | 'path' | 'none';
}

export interface ExplorerItem {
  /** What the entry is, after following links. */
  fs_type: 'directory' | 'file';
  /** The full path. */
  path: string;
  /** The name, as shown. */
  text: string;
}

export interface ExplorerOptions extends CommonOptions {
  /** The directory to start in; by default, the current one. */
  cwd?: string;
  /** Says whether an entry is shown. */
  filter?: (this: void, item: ExplorerItem) => boolean;
  /** Orders a directory's entries; by default, directories first and then by name. */
  sort?: (this: void, items: ExplorerItem[]) => ExplorerItem[];
}

export interface GitBranchesOptions extends CommonOptions {
  /** A file or directory in the repository; by default, the current directory. */
  path?: string;
  /** Which branches are listed; by default, all. */
  scope?: 'all' | 'local' | 'remotes';
}

export interface GitCommitsOptions extends CommonOptions {
  /** The file or directory whose commits are listed; by default, the whole current repository. */
  path?: string;
}

export interface GitFilesOptions extends CommonOptions {
  /** The directory whose files are listed; by default, the whole current repository. */
  path?: string;
  /** Which files are listed; by default, the tracked ones. */
  scope?: 'tracked' | 'modified' | 'untracked' | 'ignored' | 'deleted';
}

export interface GitHunksOptions extends CommonOptions {
  /** Unchanged lines around each change; 3 by default. */
  n_context?: number;
  /** The file or directory whose hunks are listed; by default, the whole current repository. */
  path?: string;
  /** Changes that are not in the index (default), or those that are. */
  scope?: 'unstaged' | 'staged';
}

export interface GitStatusOptions extends CommonOptions {
  /** The file or directory whose changes are listed; by default, the whole current repository. */
  path?: string;
}

export interface HipatternsOptions extends CommonOptions {
  /** The matches in every buffer (default), or in the current one. */
  scope?: 'all' | 'current';
  /** The names of the highlighters to list; by default, all. */
  highlighters?: (string | number)[];
}

export interface HistoryOptions extends CommonOptions {
  /** A history, named as for `:history`; by default, all. */
  scope?: 'all' | 'cmd' | 'search' | 'expr' | 'input' | 'debug' | ':' | '/' | '?' | '=' | '@' | '>';
}

export interface KeymapsOptions extends CommonOptions {
  /** The mode whose mappings are listed; by default, all. */
  mode?: 'all' | 'n' | 'v' | 'x' | 's' | 'o' | 'i' | 'l' | 'c' | 't' | '!' | '';
  /** Global mappings, the buffer's own, or both (default). */
  scope?: 'all' | 'global' | 'buf';
}

export interface ListOptions extends CommonOptions {
  /** Which of Neovim's lists is shown. */
  scope: 'quickfix' | 'location' | 'jump' | 'change';
}

export interface LspOptions extends CommonOptions {
  /** What the language servers are asked for. */
  scope:
    | 'declaration'
    | 'definition'
    | 'document_symbol'
    | 'implementation'
    | 'references'
    | 'type_definition'
    | 'workspace_symbol'
    | 'workspace_symbol_live';
  /** The query of `workspace_symbol`; by default empty, which asks for every symbol. */
  symbol_query?: string;
  /** Only symbols of these kinds, as in `{ 'Function', 'Method' }`. */
  kinds?: string[];
  /** Go straight to the result if there is only one. */
  jump_if_single?: boolean;
}

export interface MarksOptions extends CommonOptions {
  /** Global marks, the buffer's own, or both (default). */
  scope?: 'all' | 'global' | 'buf';
}

export interface OldfilesOptions extends CommonOptions {
  /** Only files under the current directory. */
  current_dir?: boolean;
  /** List matches from the most recent, not ranked. */
  preserve_order?: boolean;
}

export interface OptionsOptions extends CommonOptions {
  /** Options of one scope, or all (default). */
  scope?: 'all' | 'global' | 'win' | 'buf';
}

export interface SpellsuggestOptions extends CommonOptions {
  /** The most suggestions to list; 25 by default. */
  n_suggestions?: number;
}

export interface Visit {
  /** The full path. */
  path: string;
  /** How often it was visited. */
  count: number;
  /** When it was last visited, in seconds since the epoch. */
  latest: number;
  /** Its labels, as a set. */
  labels?: Record<string, boolean>;
}

export interface VisitLabelsOptions extends CommonOptions {
  /** The directory whose visits count; by default the current one, and `''` for all. */
  cwd?: string;
  /** A label, or a function that says whether a visit counts. */
  filter?: string | ((this: void, visit: Visit) => boolean);
  /** The file whose labels are listed; by default `''`, for all. */
  path?: string;
  /** Orders the paths that have a label. */
  sort?: (this: void, visits: Visit[]) => Visit[];
}

export interface VisitPathsOptions extends CommonOptions {
  /** The directory whose visits count; by default the current one, and `''` for all. */
  cwd?: string;
  /** A label, or a function that says whether a visit counts. */
  filter?: string | ((this: void, visit: Visit) => boolean);
  /** List matches in the visits' order, not ranked. */
  preserve_order?: boolean;
  /** From 0, most frequent first, to 1, most recent first; 0.5 by default. */
  recency_weight?: number;
  /** Orders the visits, in place of `recency_weight`. */
  sort?: (this: void, visits: Visit[]) => Visit[];
}

export interface BuffersOptions extends CommonOptions {
  /** Whether the current buffer is listed; by default it is. */
  include_current?: boolean;
  /** Whether unlisted buffers are; by default not. */
  include_unlisted?: boolean;
}

export interface ScopeOptions extends CommonOptions {
  /** Only the files that these match, as in ripgrep's `--glob`. They never bring back a hidden or an ignored one. */
  globs?: string[];
  /** Also the files whose name, or whose folder's, starts with a dot. */
  hidden?: boolean;
  /** Also the files that ignore files name. */
  ignored?: boolean;
}

export interface FilesOptions extends ScopeOptions {
  /** What lists the files; by default, the first of these that can. */
  tool?: 'rg' | 'fd' | 'git' | 'fallback';
}

export interface GrepLiveOptions extends ScopeOptions {
  /** What searches; by default, the first of these that can. */
  tool?: 'rg' | 'git' | 'fallback';
  /** Whether the pattern is a regular expression (default), or plain text. */
  method?: 'regex' | 'plain';
}

export interface GrepOptions extends GrepLiveOptions {
  /** What to search for. Without it, the Visual selection; without that, you are asked. */
  pattern?: string;
}

export interface HelpOptions extends CommonOptions {
  /** Where the help window opens; by default, in a horizontal split. */
  default_split?: 'horizontal' | 'vertical' | 'tab';
}

/** The pickers that mini.pick has too. */
export interface BasicPickerOptions {
  /** Buffers. */
  buffers: BuffersOptions;
  /** The files under a directory. */
  files: FilesOptions;
  /** The lines of files that match a pattern. */
  grep: GrepOptions;
  /** The same, with the query for the pattern. */
  grep_live: GrepLiveOptions;
  /** Help tags. */
  help: HelpOptions;
  /** The latest picker, as it was left. */
  resume: CommonOptions;
}

export interface PickerOptions extends BasicPickerOptions {
  /** Lines of buffers. */
  buf_lines: BufLinesOptions;
  /** Colour schemes, tried on in the preview. */
  colorschemes: ColorschemesOptions;
  /** Ex commands, built in and user-defined. */
  commands: CommonOptions;
  /** Diagnostics. */
  diagnostic: DiagnosticOptions;
  /** The file system, one directory at a time. */
  explorer: ExplorerOptions;
  /** Git branches. */
  git_branches: GitBranchesOptions;
  /** Git commits. */
  git_commits: GitCommitsOptions;
  /** Files of a git repository. */
  git_files: GitFilesOptions;
  /** Changes in a git repository. */
  git_hunks: GitHunksOptions;
  /** The files that differ from the last commit. */
  git_status: GitStatusOptions;
  /** What the word highlighters match. */
  hipatterns: HipatternsOptions;
  /** Past commands, searches and inputs. */
  history: HistoryOptions;
  /** Highlight groups. */
  hl_groups: CommonOptions;
  /** Mappings. */
  keymaps: KeymapsOptions;
  /** The quickfix, location, jump or change list. */
  list: ListOptions;
  /** Locations and symbols from language servers. */
  lsp: LspOptions;
  /** The system's manual pages. */
  manpages: CommonOptions;
  /** Marks. */
  marks: MarksOptions;
  /** Files edited in earlier sessions. */
  oldfiles: OldfilesOptions;
  /** Neovim's options. */
  options: OptionsOptions;
  /** Registers. */
  registers: CommonOptions;
  /** Spellings of the word under the cursor. */
  spellsuggest: SpellsuggestOptions;
  /** Tree-sitter nodes of the current buffer. */
  treesitter: CommonOptions;
  /** Labels of mini.visits. */
  visit_labels: VisitLabelsOptions;
  /** Paths of mini.visits. */
  visit_paths: VisitPathsOptions;
}
