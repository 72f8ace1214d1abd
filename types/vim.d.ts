/** @noSelfInFile */

interface GlobalOptions {
  background: 'dark' | 'light';
  cmdheight: number;
  columns: number;
  cpoptions: string;
  ignorecase: boolean;
  langmap: string;
  lines: number;
  selection: 'old' | 'inclusive' | 'exclusive';
  smartcase: boolean;
  termguicolors: boolean;
}

interface BufferOptions {
  bufhidden: string;
  buflisted: boolean;
  buftype: string;
  filetype: string;
  iminsert: number;
  iskeyword: string;
  modifiable: boolean;
  tabstop: number;
}

interface WindowOptions {
  wrap: boolean;
}

interface VimVariables {
  count: number;
  count1: number;
  echospace: number;
  operator: string;
  register: string;
  vim_did_enter: VimBoolean;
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

interface UvTimer {
  start(this: UvTimer, delayMs: number, repeatMs: number, run: (this: void) => void): void;
  stop(this: UvTimer): void;
  close(this: UvTimer): void;
  is_closing(this: UvTimer): boolean;
}

interface Uv {
  hrtime(this: void): number;
  new_timer(this: void): UvTimer;
}

declare namespace vim {
  const b: Record<string, unknown> & Record<BufferId, Record<string, unknown>>;
  const bo: BufferOptions & Record<BufferId, BufferOptions>;
  const g: Record<string, unknown>;
  const log: { levels: { INFO: number; WARN: number; ERROR: number } };
  const loop: Uv;
  const o: GlobalOptions;
  const uv: Uv | undefined;
  const v: VimVariables;
  const wo: WindowOptions & Record<WindowId, WindowOptions>;

  function cmd(command: string): void;
  function deep_equal(a: unknown, b: unknown): boolean;
  function deepcopy<Value>(value: Value): Value;
  function defer_fn(run: () => void, delayMs: number): UvTimer;
  function inspect(value: unknown): string;
  function is_callable(value: unknown): boolean;
  function notify(text: string, level: number): void;
  function pesc(text: string): string;
  function schedule(run: () => void): void;
  function split(text: string, separator: string, options: { plain?: boolean; trimempty?: boolean }): string[];
  function startswith(text: string, prefix: string): boolean;
  function tbl_deep_extend<Table extends object>(behaviour: 'force' | 'keep', first: Table, ...more: object[]): Table;
  function tbl_keys<Key extends string | number>(table: Partial<Record<Key, unknown>>): Key[];
  function trim(text: string): string;
  function wait(
    timeoutMs: number,
    done?: () => boolean,
    intervalMs?: number,
  ): LuaMultiReturn<[boolean, -1 | -2 | undefined]>;
}
