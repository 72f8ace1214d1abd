/** @noSelfInFile */

type BufferId = number;
type WindowId = number;

/** A line from 1, and a byte column from 0. */
type CursorPosition = [line: number, col: number];

type TextChunk = [text: string, group?: string | number];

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
  fargs: string[];
  bang: boolean;
}

interface CommandOptions {
  nargs?: 0 | 1 | '*' | '?' | '+';
  bar?: boolean;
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
  virt_text?: TextChunk[];
  virt_text_pos?: 'eol' | 'overlay' | 'right_align' | 'inline';
  virt_text_win_col?: number;
  virt_text_hide?: boolean;
}

/** Rows count from 0. */
interface DecorationProvider {
  on_start?: (this: void) => boolean;
  on_win?: (this: void, event: 'win', window: WindowId, buffer: BufferId, topRow: number, bottomRow: number) => boolean;
  on_line?: (this: void, event: 'line', window: WindowId, buffer: BufferId, row: number) => void;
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

declare namespace vim.api {
  function nvim_buf_call<Result>(buffer: BufferId, run: () => Result): Result;
  function nvim_buf_clear_namespace(buffer: BufferId, namespace: number, fromRow: number, toRow: number): void;
  function nvim_buf_delete(buffer: BufferId, options: { force?: boolean }): void;
  function nvim_buf_get_changedtick(buffer: BufferId): number;
  function nvim_buf_get_lines(buffer: BufferId, fromRow: number, toRow: number, strict: boolean): string[];
  function nvim_buf_get_name(buffer: BufferId): string;
  function nvim_buf_get_offset(buffer: BufferId, row: number): number;
  function nvim_buf_get_text(
    buffer: BufferId,
    fromRow: number,
    fromCol: number,
    toRow: number,
    toCol: number,
    options: object,
  ): string[];
  function nvim_buf_is_loaded(buffer: BufferId): boolean;
  function nvim_buf_is_valid(buffer: BufferId): boolean;
  function nvim_buf_line_count(buffer: BufferId): number;
  function nvim_buf_set_extmark(
    buffer: BufferId,
    namespace: number,
    row: number,
    col: number,
    options: ExtmarkOptions,
  ): number;
  function nvim_buf_set_lines(buffer: BufferId, fromRow: number, toRow: number, strict: boolean, lines: string[]): void;
  function nvim_buf_set_name(buffer: BufferId, name: string): void;
  function nvim_create_augroup(name: string, options: { clear?: boolean }): number;
  function nvim_create_autocmd(events: string | string[], options: AutocmdOptions): number;
  function nvim_create_buf(listed: boolean, scratch: boolean): BufferId;
  function nvim_create_namespace(name: string): number;
  function nvim_create_user_command(
    name: string,
    run: string | ((call: CommandCall) => void),
    options: CommandOptions,
  ): void;
  function nvim_del_autocmd(id: number): void;
  function nvim_del_keymap(mode: string, keys: string): void;
  function nvim_echo(chunks: TextChunk[], history: boolean, options: object): void;
  function nvim_exec_autocmds(event: string, options: { pattern?: string; modeline?: boolean }): void;
  function nvim_feedkeys(keys: string, flags: string, escape: boolean): void;
  function nvim_get_color_by_name(name: string): number;
  function nvim_get_current_buf(): BufferId;
  function nvim_get_current_win(): WindowId;
  function nvim_get_hl_id_by_name(name: string): number;
  function nvim_get_mode(): { mode: string; blocking: boolean };
  function nvim_get_option_value(name: string, scope: OptionScope): unknown;
  function nvim_get_runtime_file(pattern: string, all: boolean): string[];
  function nvim_list_bufs(): BufferId[];
  function nvim_list_wins(): WindowId[];
  function nvim_open_win(buffer: BufferId, enter: boolean, config: WindowConfig): WindowId;
  function nvim_replace_termcodes(keys: string, fromPart: boolean, lessThan: boolean, special: boolean): string;
  function nvim_set_current_win(window: WindowId): void;
  function nvim_set_decoration_provider(namespace: number, provider: DecorationProvider): void;
  function nvim_set_hl(namespace: 0, name: string, definition: HighlightDefinition): void;
  function nvim_set_keymap(mode: string, keys: string, action: string, options: KeymapOptions): void;
  function nvim_set_option_value(name: string, value: unknown, scope: OptionScope): void;
  function nvim_strwidth(text: string): number;
  function nvim_tabpage_list_wins(tabpage: number): WindowId[];
  function nvim_win_call<Result>(window: WindowId, run: () => Result): Result;
  function nvim_win_close(window: WindowId, force: boolean): void;
  function nvim_win_get_buf(window: WindowId): BufferId;
  function nvim_win_get_config(window: WindowId): WindowConfig;
  function nvim_win_get_cursor(window: WindowId): CursorPosition;
  function nvim_win_get_height(window: WindowId): number;
  function nvim_win_get_width(window: WindowId): number;
  function nvim_win_is_valid(window: WindowId): boolean;
  function nvim_win_set_buf(window: WindowId, buffer: BufferId): void;
  function nvim_win_set_config(window: WindowId, config: WindowConfig): void;
  function nvim_win_set_cursor(window: WindowId, position: CursorPosition): void;
}
