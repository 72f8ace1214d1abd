import type { Case, Script } from '../reflex/core/config/matching';

export interface SpotterArgs {
  /** The window that shows the line. It is current during the call. */
  win_id: number;
  /** The window that was current when the jump began. */
  win_id_init: number;
}

/** Returns the byte columns, from 1, of the spots in a line. */
export type Spotter = (line_num: number, args: SpotterArgs) => number[];

export type Hook = () => void;

/** The spot that the user chose. */
export interface ChosenSpot {
  /** Its window. */
  win_id: number;
  /** Its buffer. */
  buf_id: number;
  /** Its line, from 1. */
  line: number;
  /** Its byte column, from 1. */
  column: number;
  /** The last line of a match or syntax node. */
  end_line?: number;
  /** The last byte of a match or syntax node, from 1. */
  end_column?: number;
}

export type Action = (spot: ChosenSpot) => void;

/** A place to label. Any other field of yours reaches `action`. */
export interface Target {
  /** Its window; the current one by default. */
  win_id?: number;
  /** Its line, from 1. */
  line: number;
  /** Its byte column, from 1; 1 by default. */
  column?: number;
  [field: string]: unknown;
}

export type Targets = () => Target[];

export type WindowFilter = (win_id: number) => boolean | undefined;

export type QueryFunction = () => string | undefined;

export type LabelOrder = 'even' | 'nearest' | 'beeline';

export type MatchMode = 'literal' | 'regex' | 'fuzzy';

export type PatternSide = 'start' | 'end' | 'none';

export interface ViewConfig {
  /** Dim the lines that have a spot. */
  dim?: boolean;
  /** How many keys of a label to show after its next one. */
  n_steps_ahead?: number;
  /** Where a label is drawn, in relation to its match. */
  label_position?: 'start' | 'before' | 'after';
  /** Show labels in capitals. They are still typed in lower case. */
  uppercase?: boolean;
  /** Dim the text that the jump can reach. */
  backdrop?: boolean;
  /** Which matches of `two_characters` are shown before the second character. */
  preview?: 'all' | 'word_edges';
}

export interface AllowedLines {
  /** Give each blank line one spot. */
  blank?: boolean;
  /** Use the lines above the cursor. */
  cursor_before?: boolean;
  /** Use the cursor's line. */
  cursor_at?: boolean;
  /** Use the lines below the cursor. */
  cursor_after?: boolean;
  /** Give each closed fold one spot. */
  fold?: boolean;
}

export interface AllowedWindows {
  /** Use the current window. */
  current?: boolean;
  /** Use the other windows of the tab page. */
  not_current?: boolean;
}

export interface Hooks {
  /** Called before spots are looked for. */
  before_start?: Hook;
  /** Called after a jump that was not cancelled. */
  after_jump?: Hook;
}

export interface MatchConfig {
  /** How a query is read. */
  mode?: MatchMode;
  /** Whether case counts. */
  case?: Case;
  /** Whether there can be a match at the cursor, or on its line in a linewise selection. */
  at_cursor?: boolean;
  /** Whether `two_characters` finds `--` all along a row of dashes, and not only at its start. */
  within_runs?: boolean;
  /** Whether a match may begin in the middle of a word. */
  within_words?: boolean;
  /** Whether a plain character also finds its accented and wide forms. */
  accents?: boolean;
  /** Strings whose characters all find each other. */
  equivalents?: string[];
  /** The scripts that Latin letters find by their sound. */
  scripts?: Script[];
}

/** Each is a key, or a list of keys. */
export interface Keys {
  /** Steps to the next match. */
  next?: string | string[];
  /** Steps to the previous match. */
  previous?: string | string[];
  /** Takes the current match. */
  accept?: string | string[];
  /** In `treesitter`, selects the enclosing node. */
  grow?: string | string[];
  /** In `treesitter`, selects the enclosed node. */
  shrink?: string | string[];
}

export interface Mappings {
  /** The key that starts a jump, or `''` for none. */
  start_jumping?: string;
}

/** What may be set for all jumps, for a buffer, or for one jump. */
export interface JumpConfig {
  /** Finds the spots in a line. */
  spotter?: Spotter;
  /** Returns the places to label, in place of a spotter. */
  targets?: Targets;
  /** Says whether a window takes part. */
  window_filter?: WindowFilter;
  /** Which side of the cursor has spots. */
  direction?: 'both' | 'forward' | 'backward';
  /** Where in a match the cursor lands. */
  land?: 'start' | 'end' | 'till';
  /** Whether a forward operator takes the character that it lands on. */
  inclusive?: boolean;
  /** When to jump without waiting for a label. */
  autojump?: false | 'lone' | 'nearest' | 'safe';
  /** Whether a cancel also ends Visual mode and undoes an automatic jump. */
  on_cancel?: 'stay' | 'return';
  /** The match of `search` that Enter takes at first. */
  first_match?: 'nearest' | 'next';
  /** Whether `.` asks for a label again, or goes as many matches the same way. */
  dot_repeat?: 'ask' | 'same';
  /** The first keys of the labels that are shown after an automatic jump. */
  safe_labels?: string;
  /** How many characters of a query come before any label. */
  min_length?: number;
  /** How many characters of a query come before labels of several keys. */
  long_labels_from?: number;
  /** The query to start with. */
  query?: string | QueryFunction;
  /** Keys that `remote` types on arrival. */
  input?: string;
  /** Whether to put what a remote yank or delete took, once the cursor is back. */
  paste?: boolean;
  /** The keys that step through the matches. */
  keys?: Keys;
  /** Whether `;` and `,` go on through the matches until the next `f`. */
  repeat_keys?: boolean;
  /** The characters that labels are made of. */
  labels?: string;
  /** Which spots get the shortest labels. */
  label_order?: LabelOrder;
  /** What is drawn. */
  view?: ViewConfig;
  /** Which lines have spots. */
  allowed_lines?: AllowedLines;
  /** Which windows have spots. */
  allowed_windows?: AllowedWindows;
  /** How typed text is matched. */
  match?: MatchConfig;
  /** Functions called around a jump. */
  hooks?: Hooks;
  /** Called with the chosen spot, in place of the jump. */
  action?: Action;
  /** Show no message but errors. */
  silent?: boolean;
}

export interface UserConfig extends JumpConfig {
  /** Options for one mode, by its name. */
  modes?: { [Name in keyof BuiltinOptions]?: JumpConfig };
  /** The keys that `setup` maps. */
  mappings?: Mappings;
  /** Label the matches of `/` and `?`. */
  search_labels?: boolean;
}

export interface StartOptions extends JumpConfig {
  /** The highlight group of a label's next key. */
  hl_group?: string;
  /** The highlight group of a label's later keys. */
  hl_group_ahead?: string;
  /** The highlight group of dimmed lines. */
  hl_group_dim?: string;
  /** The highlight group of a label's last key. */
  hl_group_unique?: string;
}

export interface BuiltinOptions {
  /** Ends of words, and changes of case or punctuation in them. */
  default: StartOptions;
  /** The first non-blank character of each line. */
  line_start: StartOptions;
  /** The first character of each keyword. */
  word_start: StartOptions;
  /** The last character of each keyword. */
  word_end: StartOptions;
  /** The cursor's column on each line. */
  column: StartOptions;
  /** The start of each diagnostic. */
  diagnostic: StartOptions;
  /** Each match of one typed character. */
  single_character: StartOptions;
  /** Each match of two typed characters. */
  two_characters: StartOptions;
  /** Each match of a query that ends with Enter. */
  query: StartOptions;
  /** Each match of a query, labelled as it is typed. */
  search: StartOptions;
  /** Selects one of the syntax nodes around the cursor. */
  treesitter: StartOptions;
  /** Selects one of the syntax nodes around the matches of a query. */
  treesitter_search: StartOptions;
  /** Runs an operator or a command somewhere else, and comes back. */
  remote: StartOptions;
  /** Labels a textobject wherever it is, acts on the inside of one, and comes back. */
  inner_object: StartOptions;
  /** As `inner_object`, for the whole of the textobject. */
  around_object: StartOptions;
  /** Each window. */
  window: StartOptions;
}
