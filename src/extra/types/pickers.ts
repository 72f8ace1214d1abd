// The local options of each picker, as users write them.

export type NoOptions = Record<string, never>;

export interface BufLinesOptions {
  /** The lines of every listed buffer (default), or of the current one. */
  scope?: 'all' | 'current';
  /** List matches in the lines' order, not ranked. */
  preserve_order?: boolean;
}

export interface ColorschemesOptions {
  /** The colour schemes to pick from; by default, all. */
  names?: string[];
  /** The highlight groups that the preview shows; by default, all. */
  preview_hl_groups?: string[];
}

export interface DiagnosticOptions {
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

export interface ExplorerOptions {
  /** The directory to start in; by default, the current one. */
  cwd?: string;
  /** Says whether an entry is shown. */
  filter?: (this: void, item: ExplorerItem) => boolean;
  /** Orders a directory's entries; by default, directories first and then by name. */
  sort?: (this: void, items: ExplorerItem[]) => ExplorerItem[];
}

export interface GitBranchesOptions {
  /** A file or directory in the repository; by default, the current directory. */
  path?: string;
  /** Which branches are listed; by default, all. */
  scope?: 'all' | 'local' | 'remotes';
}

export interface GitCommitsOptions {
  /** The file or directory whose commits are listed; by default, the whole current repository. */
  path?: string;
}

export interface GitFilesOptions {
  /** The directory whose files are listed; by default, the whole current repository. */
  path?: string;
  /** Which files are listed; by default, the tracked ones. */
  scope?: 'tracked' | 'modified' | 'untracked' | 'ignored' | 'deleted';
}

export interface GitHunksOptions {
  /** Unchanged lines around each change; 3 by default. */
  n_context?: number;
  /** The file or directory whose hunks are listed; by default, the whole current repository. */
  path?: string;
  /** Changes that are not in the index (default), or those that are. */
  scope?: 'unstaged' | 'staged';
}

export interface HipatternsOptions {
  /** The matches in every buffer (default), or in the current one. */
  scope?: 'all' | 'current';
  /** The names of the highlighters to list; by default, all. */
  highlighters?: (string | number)[];
}

export interface HistoryOptions {
  /** A history, named as for `:history`; by default, all. */
  scope?: 'all' | 'cmd' | 'search' | 'expr' | 'input' | 'debug' | ':' | '/' | '?' | '=' | '@' | '>';
}

export interface KeymapsOptions {
  /** The mode whose mappings are listed; by default, all. */
  mode?: 'all' | 'n' | 'v' | 'x' | 's' | 'o' | 'i' | 'l' | 'c' | 't' | '!' | '';
  /** Global mappings, the buffer's own, or both (default). */
  scope?: 'all' | 'global' | 'buf';
}

export interface ListOptions {
  /** Which of Neovim's lists is shown. */
  scope: 'quickfix' | 'location' | 'jump' | 'change';
}

export interface LspOptions {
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
  /** Go straight to the result if there is only one. */
  jump_if_single?: boolean;
}

export interface MarksOptions {
  /** Global marks, the buffer's own, or both (default). */
  scope?: 'all' | 'global' | 'buf';
}

export interface OldfilesOptions {
  /** Only files under the current directory. */
  current_dir?: boolean;
  /** List matches from the most recent, not ranked. */
  preserve_order?: boolean;
}

export interface OptionsOptions {
  /** Options of one scope, or all (default). */
  scope?: 'all' | 'global' | 'win' | 'buf';
}

export interface SpellsuggestOptions {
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

export interface VisitLabelsOptions {
  /** The directory whose visits count; by default the current one, and `''` for all. */
  cwd?: string;
  /** A label, or a function that says whether a visit counts. */
  filter?: string | ((this: void, visit: Visit) => boolean);
  /** The file whose labels are listed; by default `''`, for all. */
  path?: string;
  /** Orders the paths that have a label. */
  sort?: (this: void, visits: Visit[]) => Visit[];
}

export interface VisitPathsOptions {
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

export interface BuffersOptions {
  /** Whether the current buffer is listed; by default it is. */
  include_current?: boolean;
  /** Whether unlisted buffers are; by default not. */
  include_unlisted?: boolean;
}

export interface FilesOptions {
  /** What lists the files; by default, the first of these that can. */
  tool?: 'rg' | 'fd' | 'git' | 'fallback';
}

export interface GrepLiveOptions {
  /** What searches; by default, the first of these that can. */
  tool?: 'rg' | 'git' | 'fallback';
  /** Only the files that match one of these are searched. */
  globs?: string[];
  /** Whether the pattern is a regular expression (default), or plain text. */
  method?: 'regex' | 'plain';
}

export interface GrepOptions extends GrepLiveOptions {
  /** What to search for. Without it, you are asked. */
  pattern?: string;
}

export interface HelpOptions {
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
  resume: NoOptions;
}

export interface PickerOptions extends BasicPickerOptions {
  /** Lines of buffers. */
  buf_lines: BufLinesOptions;
  /** Colour schemes, tried on in the preview. */
  colorschemes: ColorschemesOptions;
  /** Ex commands, built in and user-defined. */
  commands: NoOptions;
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
  /** What the word highlighters match. */
  hipatterns: HipatternsOptions;
  /** Past commands, searches and inputs. */
  history: HistoryOptions;
  /** Highlight groups. */
  hl_groups: NoOptions;
  /** Mappings. */
  keymaps: KeymapsOptions;
  /** The quickfix, location, jump or change list. */
  list: ListOptions;
  /** Locations and symbols from language servers. */
  lsp: LspOptions;
  /** The system's manual pages. */
  manpages: NoOptions;
  /** Marks. */
  marks: MarksOptions;
  /** Files edited in earlier sessions. */
  oldfiles: OldfilesOptions;
  /** Neovim's options. */
  options: OptionsOptions;
  /** Registers. */
  registers: NoOptions;
  /** Spellings of the word under the cursor. */
  spellsuggest: SpellsuggestOptions;
  /** Tree-sitter nodes of the current buffer. */
  treesitter: NoOptions;
  /** Labels of mini.visits. */
  visit_labels: VisitLabelsOptions;
  /** Paths of mini.visits. */
  visit_paths: VisitPathsOptions;
}
