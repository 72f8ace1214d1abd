/** @noSelfInFile */

declare namespace vim.api {
  const nvim__redraw: ((options: RedrawOptions) => void) | undefined;
  const nvim__ns_set: ((namespace: number, options: { wins: WindowId[] }) => void) | undefined;
  const nvim__win_add_ns: ((window: WindowId, namespace: number) => void) | undefined;
  function nvim_buf_del_keymap(buffer: BufferId, mode: string, keys: string): void;
  function nvim_buf_set_keymap(
    buffer: BufferId,
    mode: string,
    keys: string,
    action: string,
    options: KeymapOptions,
  ): void;
  const nvim_get_hl:
    | (((namespace: number, filter: { name: string } | { id: number }) => HighlightDefinition) &
        ((namespace: number, filter: Record<string, never>) => Record<string, HighlightDefinition>))
    | undefined;
  function nvim_buf_attach(
    buffer: BufferId,
    sendText: false,
    events: Partial<Record<'on_lines' | 'on_detach', () => void>> & { on_bytes?: BytesCallback },
  ): boolean;
  function nvim_buf_call<Result>(buffer: BufferId, run: () => Result): Result;
  function nvim_buf_clear_namespace(buffer: BufferId, namespace: number, fromRow: number, toRow: number): void;
  function nvim_buf_del_extmark(buffer: BufferId, namespace: number, id: number): boolean;
  function nvim_buf_delete(buffer: BufferId, options: { force?: boolean }): void;
  function nvim_buf_get_changedtick(buffer: BufferId): number;
  function nvim_buf_get_commands(buffer: BufferId, options: object): Record<string, ListedCommand>;
  function nvim_buf_get_extmark_by_id(buffer: BufferId, namespace: number, id: number, options: object): number[];
  function nvim_buf_get_extmarks(
    buffer: BufferId,
    namespace: number,
    from: [row: number, col: number],
    to: [row: number, col: number],
    options: { details: true; overlap?: boolean },
  ): DetailedExtmark[];
  function nvim_buf_get_extmarks(
    buffer: BufferId,
    namespace: number,
    from: [row: number, col: number],
    to: [row: number, col: number],
    options: { details: false },
  ): [id: number, row: number, col: number][];
  function nvim_buf_get_keymap(buffer: BufferId, mode: string): ListedMapping[];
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
  function nvim_buf_set_text(
    buffer: BufferId,
    fromRow: number,
    fromCol: number,
    toRow: number,
    toCol: number,
    lines: string[],
  ): void;
  function nvim_command(command: string): void;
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
  function nvim_err_writeln(text: string): void;
  function nvim_eval(expression: string): unknown;
  function nvim_exec_autocmds(event: string, options: { pattern?: string; modeline?: boolean; data?: object }): void;
  function nvim_feedkeys(keys: string, flags: string, escape: boolean): void;
  function nvim_get_all_options_info(): Record<string, OptionInfo>;
  function nvim_get_color_by_name(name: string): number;
  function nvim_get_commands(options: object): Record<string, ListedCommand>;
  function nvim_get_current_buf(): BufferId;
  function nvim_get_current_line(): string;
  function nvim_get_current_win(): WindowId;
  function nvim_get_hl_by_name(name: string, rgb: boolean): LegacyHighlight;
  function nvim_get_hl_id_by_name(name: string): number;
  function nvim_get_hl_ns(window: { winid?: WindowId }): number;
  function nvim_get_keymap(mode: string): ListedMapping[];
  function nvim_get_mode(): { mode: string; blocking: boolean };
  function nvim_get_namespaces(): Record<string, number>;
  function nvim_get_option_info(name: string): OptionInfo;
  const nvim_get_option_info2: ((name: string, scope: OptionScope) => OptionInfo) | undefined;
  function nvim_get_option_value(name: string, scope: OptionScope): unknown;
  function nvim_get_runtime_file(pattern: string, all: boolean): string[];
  function nvim_input(keys: string): number;
  function nvim_list_bufs(): BufferId[];
  function nvim_list_wins(): WindowId[];
  function nvim_open_win(buffer: BufferId, enter: boolean, config: WindowConfig): WindowId;
  function nvim_paste(text: string, crlf: boolean, phase: number): boolean;
  function nvim_replace_termcodes(keys: string, fromPart: boolean, lessThan: boolean, special: boolean): string;
  function nvim_set_current_buf(buffer: BufferId): void;
  function nvim_set_current_win(window: WindowId): void;
  function nvim_set_decoration_provider(namespace: number, provider: DecorationProvider): void;
  function nvim_set_hl(namespace: number, name: string, definition: HighlightDefinition): void;
  function nvim_set_hl_ns_fast(namespace: number): void;
  function nvim_set_keymap(mode: string, keys: string, action: string, options: KeymapOptions): void;
  function nvim_set_option_value(name: string, value: unknown, scope: OptionScope): void;
  function nvim_strwidth(text: string): number;
  function nvim_tabpage_get_win(tabpage: number): WindowId;
  function nvim_tabpage_list_wins(tabpage: number): WindowId[];
  function nvim_win_call<Result>(window: WindowId, run: () => Result): Result;
  function nvim_win_close(window: WindowId, force: boolean): void;
  function nvim_win_get_tabpage(window: WindowId): number;
  function nvim_win_get_buf(window: WindowId): BufferId;
  function nvim_win_get_config(window: WindowId): WindowConfig;
  function nvim_win_get_cursor(window: WindowId): CursorPosition;
  function nvim_win_get_height(window: WindowId): number;
  function nvim_win_get_position(window: WindowId): [row: number, col: number];
  function nvim_win_get_width(window: WindowId): number;
  function nvim_win_is_valid(window: WindowId): boolean;
  function nvim_win_set_config(window: WindowId, config: WindowConfig): void;
  function nvim_win_set_cursor(window: WindowId, position: CursorPosition): void;
  function nvim_win_set_hl_ns(window: WindowId, namespace: number): void;
  function nvim_win_text_height(
    window: WindowId,
    rows: { start_row: number; end_row: number },
  ): { all: number; fill: number };
}
