// The contract between what is picked (sources/) and the UI that shows it (backends/).

/** Points at a place through `bufnr`, or else `path`. Lines and byte columns count from 1. */
export interface Place {
  bufnr?: BufferId;
  path?: string;
  lnum?: number;
  col?: number;
  /** Inclusive. */
  end_lnum?: number;
  /** Exclusive. */
  end_col?: number;
}

export interface TableItem extends Place {
  text: string;
}

/** A string is its own text. */
export type Item = string | TableItem;

/** Colours part of an item's text. Bytes count from 0 and `to` is exclusive; with neither, the whole line. */
export interface Span {
  group: string;
  from?: number;
  to?: number;
}

/** How the built-in picker lays an item's text out. All count bytes from 0, and an end is exclusive. */
export interface Parts {
  /** Where the path starts. What comes before it is shown as it is. */
  pathFrom?: number;
  pathTo?: number;
  /** Shown after the path, in place of whatever is between it and `textFrom`. */
  lnum?: number;
  /** Where the line or the message starts. Its indent is not shown. */
  textFrom?: number;
  /** What the source found in that text. */
  match?: { from: number; length: number };
  /** Shown after all else. */
  note?: string;
}

/** Items with their texts in one string: that is folded and searched at once, and is one object to the collector. */
export interface Batch<T extends Item> {
  /** Of each item, the part that a query is matched against: its whole text, or what follows its label. */
  text: string;
  /** Where each item's text starts, from 1, and then where the next would. */
  starts: number[];
  /** Makes an item when it is needed. `offset` counts from 0. */
  toItem: (this: void, text: string, offset: number) => T;
  /** By how much each item's match counts as better than it is, from -4 to 40. A gap in a match costs 14. */
  favour?: number[];
}

/** A setting that a key turns on and off while the picker is open. The source is then asked again. */
export interface Switch {
  key: string;
  /** Shown after the name while it is on. */
  label: string;
  isOn: (this: void) => boolean;
  flip: (this: void) => void;
}

/** Another way to choose. `run` is called in place of `choose`. */
export interface Action<T extends Item> {
  key: string;
  /** The common action whose key this takes. */
  replaces?: string;
  run: (this: void, item: T) => void;
}

/** A source's handle on the open picker. Once that has closed, every call is ignored. */
export interface Picker<T extends Item> {
  /** Replaces the items, and ends the wait. */
  setItems: (this: void, items: T[]) => void;
  /** Drops the items, before others are added. The current and the marked ones stay so if they come again. */
  clear: (this: void) => void;
  /** Adds items. The picker stays busy until `finish`. False once no more are wanted. */
  addItems: (this: void, items: T[]) => boolean;
  /** As `addItems`, for a source of very many. */
  addBatch: (this: void, batch: Batch<T>) => boolean;
  finish: (this: void) => void;
  /** As `finish`, with a warning that there would have been more. */
  cutShort: (this: void, message: string) => void;
  /** Closes the picker, with one message that names the cause. */
  fail: (this: void, message: string) => void;
  /** Says why there are no items, and stays open for another query. */
  showProblem: (this: void, message: string) => void;
  /** Starts again with an empty query, under a new name and directory. */
  restart: (this: void, name: string, cwd: string, items: T[]) => void;
  /** Ends what `start` began. `cleanup` runs once, when the picker closes or starts the source again. */
  onClose: (this: void, cleanup: (this: void) => void) => void;
}

export interface Source<T extends Item = Item> {
  name: string;
  /** What relative paths are resolved against. */
  cwd?: string;
  /** The items, where they are known at once. */
  items?: T[];
  /** Else delivers them, with the user's window current. It runs again if the picker is resumed unfinished. */
  start?: (this: void, picker: Picker<T>) => void;
  /** Runs each time that the picker closes, before `choose`. */
  onClose?: (this: void, chosen: T | undefined) => void;
  /** Takes over matching: runs at each change of the query, and answers through `setItems`. */
  search?: (this: void, query: string, picker: Picker<T>) => void;
  /** The query to start with. */
  query?: string;
  /** Each item is a whole file, so a query may end with a line and a column. */
  listsFiles?: boolean;
  /** Matches are listed in the items' order, not ranked. */
  preserveOrder?: boolean;
  /** The bytes at the start of a text that say where the item is, and are not matched. */
  labelLength?: (this: void, text: string) => number;
  /** The items are files or lie in them, and get their icons. */
  hasFileIcons?: boolean;
  /** The preview is not shown unasked: there is none, or it changes the editor. */
  hidesPreview?: boolean;
  /** One item alone is chosen without asking. */
  choosesLoneItem?: boolean;
  /** Going to an item's place pushes this name on the tag stack. */
  tagName?: string;
  /** Choosing can be done only once, so `resume` passes this picker over. */
  isOneOff?: boolean;
  /** Asked only of the items on screen. */
  spans?: (this: void, item: T) => Span[];
  /** Likewise. Without it, a text is shown as it is. */
  parts?: (this: void, item: T) => Parts;
  /** Fills a scratch buffer, which may be gone by the time slow output arrives. By default, shows the place. */
  preview?: (this: void, buffer: BufferId, item: T) => void;
  /** Runs once the picker has closed, in the user's window or the split they asked for. By default, goes to the place. */
  choose?: (this: void, item: T) => void;
  /** Asked before `choose`. A true result says that the item was a step, as a directory is, and keeps the picker open. */
  enter?: (this: void, item: T, picker: Picker<T>) => boolean;
  /** Keys of this picker alone, by the name under which `opts.mappings` can replace them. */
  actions?: Record<string, Action<T>>;
  /** Likewise by name. */
  switches?: Record<string, Switch>;
}

/**
 * What each file in sources/ exports as `source`. It throws on bad options, and returns nil after saying why.
 * `cwd` is the user's, or else the current directory.
 */
export type SourceFactory<T extends Item = Item> = (localOptions: unknown, cwd: string) => Source<T> | undefined;
