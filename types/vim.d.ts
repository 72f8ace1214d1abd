/** @noSelfInFile */

type HealthReporter = (text: string, advice?: string) => void;

type HealthKind = 'start' | 'ok' | 'info' | 'warn' | 'error';

type HealthReporters = Partial<Record<HealthKind, HealthReporter>> & Record<`report_${HealthKind}`, HealthReporter>;

declare let MiniJump: unknown;

interface VimVariables {
  count1: number;
  count: number;
  echospace: number;
  errmsg: string;
  event: { regcontents?: string[]; regtype?: string; regname?: string; operator?: string };
  oldfiles: string[] | undefined;
  operator: string;
  option_command: string;
  register: string;
  shell_error: number;
  swapchoice: string;
  vim_did_enter: VimBoolean;
}

interface SelectOptions<Item> {
  prompt: string;
  kind: string;
  format_item: (this: void, item: Item) => string;
}

/** Lines and byte columns count from 0. */
interface ListedDiagnostic {
  bufnr: BufferId;
  lnum: number;
  col: number;
  end_lnum?: number;
  end_col?: number;
  severity?: number;
  namespace: number;
  /** From 0.12, the mark that follows its text. */
  _extmark_id?: number;
  message: string;
}

interface VimRegex {
  match_str(this: VimRegex, text: string): LuaMultiReturn<[from: number | undefined, to: number | undefined]>;
}

declare namespace vim {
  const b: Record<string, unknown> & Record<BufferId, Record<string, unknown>>;
  const bo: BufferOptions & Record<BufferId, BufferOptions>;
  const g: Record<string, unknown>;
  const health: HealthReporters | undefined;
  const log: { levels: { INFO: number; WARN: number; ERROR: number } };
  const loop: Uv;
  const o: GlobalOptions;
  let paste: (lines: string[], phase: number) => boolean;
  const text: { diff?: typeof diff } | undefined;
  const uv: Uv | undefined;
  const v: VimVariables;
  const wo: WindowOptions & Record<WindowId, WindowOptions>;
  function cmd(command: string): void;
  function deep_equal(a: unknown, b: unknown): boolean;
  function deepcopy<Value>(value: Value): Value;
  function defer_fn(run: () => void, delayMs: number): UvTimer;
  function diff(old: string, now: string, options: { result_type: 'indices' }): [number, number, number, number][];
  function inspect(value: unknown): string;
  function is_callable(value: unknown): boolean;
  function notify(text: string, level: number): void;
  function on_key(listener: ((key: string, typed: string | undefined) => void) | undefined, namespace?: number): number;
  function pesc(text: string): string;
  function regex(pattern: string): VimRegex;
  function schedule(run: () => void): void;
  function split(text: string, separator: string, options: { plain?: boolean; trimempty?: boolean }): string[];
  function startswith(text: string, prefix: string): boolean;
  function tbl_count(table: object): number;
  function tbl_contains(list: unknown[], value: unknown): boolean;
  function tbl_deep_extend<Table extends object>(behaviour: 'force' | 'keep', first: Table, ...more: object[]): Table;
  function tbl_extend<Table extends object>(behaviour: 'force' | 'keep', first: Table, ...more: Table[]): Table;
  function tbl_keys<Key extends string | number>(table: Partial<Record<Key, unknown>>): Key[];
  function trim(text: string): string;
  function uri_from_bufnr(buffer: BufferId): string;
  function uri_to_fname(uri: string): string;
  /** From 0.13. */
  const uri: { to_fname?: (this: void, uri: string) => string } | undefined;
  function wait(
    timeoutMs: number,
    done?: () => boolean,
    intervalMs?: number,
  ): LuaMultiReturn<[boolean, -1 | -2 | undefined]>;
}

declare namespace vim.diagnostic {
  function get(buffer: BufferId | undefined, filter?: Record<string, unknown>): ListedDiagnostic[];
  function get_namespace(namespace: number): { user_data: Partial<Record<string, number>> };
}

declare namespace vim.filetype {
  function match(target: { filename: string; buf: BufferId }): string | undefined;
}

declare namespace vim.ui {
  function input(options: { prompt: string; default?: string }, done: (text?: string) => void): void;
  function select<Item>(items: Item[], options: SelectOptions<Item>, done: (item?: Item) => void): void;
}
