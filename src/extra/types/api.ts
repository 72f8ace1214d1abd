import type { Case } from '../../reflex/core/config/matching';
import type { PickerOptions } from './pickers';
import type { SeverityFilter, Textobjects, TextobjectSpec } from './textobjects';
import type { ExtmarkFunction, GroupFunction, Highlighter, Highlighters, MatchExtmark } from './words';

export interface PickerConfig {
  /** The UI that shows the pickers. `'auto'` is mini.pick if that is set up and can run, else the built-in one. */
  backend?: 'auto' | 'builtin' | 'mini' | 'select';
  /** Whether case counts in a query. `'smart'`: in a word with a capital. `'auto'`: by 'ignorecase' and 'smartcase'. */
  case?: Case;
  /** Whether the built-in picker opens with the preview beside the list, on a wide screen. */
  side_preview?: boolean;
  /** The keys of the built-in picker: others for its actions, by name, and actions of your own. */
  mappings?: PickerMappings;
  /** The look of the built-in picker's window. */
  window?: PickerWindow;
}

export interface UserConfig {
  /** How pickers are shown. */
  picker?: PickerConfig;
  /** Textobjects to map without mini.ai, by the key typed after `a` or `i`. */
  textobjects?: Textobjects;
  /** Highlighters to run without mini.hipatterns, by name. */
  highlighters?: Highlighters;
}

export interface TextobjectGenerators {
  /** The whole buffer; `i` leaves out the blank lines at its ends. */
  buffer: (this: void) => TextobjectSpec;
  /** A diagnostic, of any severity unless some are named. */
  diagnostic: (this: void, severity?: SeverityFilter) => TextobjectSpec;
  /** Lines indented more than those around them; `a` takes those two as well. */
  indent: (this: void) => TextobjectSpec;
  /** The line; `i` leaves out its indent. */
  line: (this: void) => TextobjectSpec;
  /** Digits; `a` takes the sign and the decimals as well. */
  number: (this: void) => TextobjectSpec;
}

export interface HighlighterGenerators {
  /** Highlights each of the words where it stands whole. */
  words: (
    this: void,
    words: string[],
    group: string | GroupFunction,
    extmark_opts?: MatchExtmark | ExtmarkFunction,
  ) => Highlighter;
}

/** What a picker lists: a text, or a table that has one and may point at a place. */
export type PickedItem =
  | string
  | { text: string; bufnr?: number; path?: string; lnum?: number; col?: number; end_lnum?: number; end_col?: number };

export interface SourceOverrides {
  /** The title. */
  name?: string;
  /** The directory that relative paths are resolved against. */
  cwd?: string;
  /** Items in place of the picker's own. */
  items?: PickedItem[] | ((this: void) => PickedItem[]);
  /** Returns the indexes of the texts that match, best first. `query` is a list of characters. */
  match?: (this: void, texts: string[], indexes: number[], query: string[]) => number[] | undefined;
  /** Writes one line for each of the items on screen. */
  show?: (this: void, buffer: number, items: PickedItem[], query: string[]) => void;
  /** Fills a scratch buffer with the preview of an item. */
  preview?: (this: void, buffer: number, item: PickedItem) => void;
  /** Acts on the chosen item. A true result keeps the picker open. */
  choose?: (this: void, item: PickedItem) => unknown;
  /** Acts on the marked items. A true result keeps the picker open. */
  choose_marked?: (this: void, items: PickedItem[]) => unknown;
}

export interface CustomKey {
  /** The key, as in `'<C-e>'`, or a list of keys. */
  char: string | string[];
  /** A true result closes the picker. Only the built-in picker passes the current item. */
  func: (this: void, item?: PickedItem) => unknown;
}

/** By the name of an action: its key, a list of keys, or an action of your own. */
export type PickerMappings = Record<string, string | string[] | CustomKey>;

export interface PickerWindow {
  /** Fields for `nvim_open_win()`, or a function that returns them. */
  config?: Record<string, unknown> | ((this: void) => Record<string, unknown>);
  /** The text before the query. */
  prompt_prefix?: string;
  /** The text that marks where typing goes. */
  prompt_caret?: string;
}

/** The second argument of a picker, shaped as for `MiniPick.start()`. */
export interface StartOptions {
  /** Replaces parts of the picker. */
  source?: SourceOverrides;
  /** Other keys for the actions, by name, and actions of your own. */
  mappings?: PickerMappings;
  /** The look of the window. */
  window?: PickerWindow;
}

/** Each picker waits until it closes, and returns the chosen item. */
export type Pickers = {
  [Name in keyof PickerOptions]: (
    this: void,
    local_opts?: PickerOptions[Name],
    opts?: StartOptions,
  ) => PickedItem | undefined;
};

/** Where `preview_item` has put an item's preview. */
export interface SelectPreview {
  /** The buffer that holds it. */
  buf?: number;
  /** The place to show: a line from 1, and a byte column from 0. */
  pos?: number[];
  /** Where that place ends, exclusive. */
  pos_end?: number[];
}

/** The options of `vim.ui.select()`. */
export interface UiSelectOptions {
  /** The title. */
  prompt?: string;
  /** Returns the text of an item; by default, `tostring`. */
  format_item?: (this: void, item: unknown) => string;
  /** Returns the preview of an item: its lines, or where it is. */
  preview_item?: (this: void, item: unknown) => string[] | SelectPreview | undefined;
  /** What the items are. Not used. */
  kind?: string;
}

/** Told the chosen item and its index from 1, or neither on cancel. */
export type OnChoice = (this: void, item?: unknown, index?: number) => void;
