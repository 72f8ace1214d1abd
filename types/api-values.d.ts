/** @noSelfInFile */

type BufferId = number;

type WindowId = number;

/** A line from 1, and a byte column from 0. */
type CursorPosition = [line: number, col: number];

type TextChunk = [text: string, group?: string | number];

type DetailedExtmark = [
  id: number,
  row: number,
  col: number,
  details: ExtmarkOptions & { conceal?: string | false; conceal_lines?: string },
];

/** What `nvim_get_hl_by_name` gives: GUI or terminal colours, and the attributes that are on. */
type LegacyHighlight = LuaMap<string | boolean, number | boolean>;

/** Rows and byte columns count from 0, and the end is exclusive. The result says how far no call is needed. */
type DecorationRangeCallback = (
  this: void,
  event: 'range',
  window: WindowId,
  buffer: BufferId,
  fromRow: number,
  fromCol: number,
  toRow: number,
  toCol: number,
) => LuaMultiReturn<[skipRow: number, skipCol: number]>;

/** A true result detaches it. */
type BytesCallback = (
  this: void,
  event: 'bytes',
  buffer: BufferId,
  tick: number,
  row: number,
  col: number,
  byte: number,
  oldRows: number,
  oldCols: number,
  oldBytes: number,
  newRows: number,
  newCols: number,
) => boolean;

/** What `nvim_set_hl` takes. */
interface HighlightDefinition {
  fg?: string | number;
  bg?: string | number;
  sp?: string | number;
  foreground?: string | number;
  background?: string | number;
  special?: string | number;
  ctermfg?: string | number;
  ctermbg?: string | number;
  cterm?: Record<string, boolean>;
  blend?: number;
  bold?: boolean;
  italic?: boolean;
  standout?: boolean;
  underline?: boolean;
  undercurl?: boolean;
  underdouble?: boolean;
  underdotted?: boolean;
  underdashed?: boolean;
  strikethrough?: boolean;
  reverse?: boolean;
  nocombine?: boolean;
  link?: string;
  link_global?: number;
  global_link?: number;
  default?: boolean;
}

interface AutocmdEvent {
  id: number;
  event: string;
  match: string;
  buf: BufferId;
  file: string;
}

interface AutocmdOptions {
  group?: number | string;
  pattern?: string | string[];
  buffer?: BufferId;
  desc?: string;
  once?: boolean;
  nested?: boolean;
  /** A true result deletes the autocommand. */
  callback: (this: void, event: AutocmdEvent) => void;
}

interface CommandCall {
  args: string;
  /** How many lines the range was given by. */
  range: number;
  line1: number;
}

interface CommandOptions {
  nargs?: 0 | 1 | '*' | '?' | '+';
  bar?: boolean;
  range?: boolean;
  desc?: string;
  complete?: (this: void, lead: string, line: string, cursor: number) => string[];
}

interface ExtmarkOptions {
  id?: number;
  end_row?: number;
  end_col?: number;
  hl_group?: string | number;
  hl_eol?: boolean;
  hl_mode?: 'replace' | 'combine' | 'blend';
  line_hl_group?: string;
  priority?: number;
  ephemeral?: boolean;
  strict?: boolean;
  scoped?: boolean;
  virt_text?: TextChunk[];
  virt_text_pos?: 'eol' | 'overlay' | 'right_align' | 'inline';
  virt_text_win_col?: number;
  right_gravity?: boolean;
}

/** Rows count from 0. */
interface DecorationProvider {
  on_start?: (this: void) => boolean;
  on_win?: (this: void, event: 'win', window: WindowId, buffer: BufferId, topRow: number, bottomRow: number) => boolean;
  on_line?: (this: void, event: 'line', window: WindowId, buffer: BufferId, row: number) => void;
  on_range?: DecorationRangeCallback;
}

interface RedrawOptions {
  win?: WindowId;
  range?: [fromRow: number, toRow: number];
  valid?: boolean;
  flush: boolean;
}

interface WindowConfig {
  relative?: '' | 'editor' | 'win' | 'cursor';
  anchor?: 'NW' | 'NE' | 'SW' | 'SE';
  row?: number;
  col?: number;
  width?: number;
  height?: number;
  focusable?: boolean;
  hide?: boolean;
  zindex?: number;
  style?: 'minimal';
  border?: string | (string | TextChunk)[];
  title?: string | TextChunk[];
  noautocmd?: boolean;
}

interface OptionScope {
  scope?: 'local' | 'global';
  win?: WindowId;
  buf?: BufferId;
}

interface KeymapOptions {
  buffer?: BufferId;
  desc?: string;
  expr?: boolean;
  noremap?: boolean;
  nowait?: boolean;
  silent?: boolean;
  callback?: (this: void) => unknown;
}

/** What `nvim_get_keymap()` lists. */
interface ListedMapping extends Mapping {
  lhs: string;
  lhsraw?: string;
  mode: string;
}

interface ListedCommand {
  nargs: string;
}

interface OptionInfo {
  name: string;
  scope: 'global' | 'win' | 'buf';
  type: 'boolean' | 'number' | 'string';
  was_set: boolean;
  last_set_sid: number;
  last_set_linenr: number;
}
