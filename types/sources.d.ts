/** @noSelfInFile */

interface JobOptions {
  cwd?: string;
  env?: Record<string, string>;
  stdin?: 'null';
  stderr_buffered?: boolean;
  on_stdout?: (this: void, job: number, lines: string[]) => void;
  on_stderr?: (this: void, job: number, lines: string[]) => void;
  on_exit?: (this: void, job: number, status: number) => void;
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
}

/** What `getqflist()` lists. What is unset is 0 or empty. */
interface ListedQuickfixEntry {
  bufnr: BufferId;
  lnum: number;
  col: number;
  end_lnum: number;
  end_col: number;
  vcol: VimBoolean;
  pattern: string;
  text: string;
}

/** What the jump and change lists hold. `col` counts from 0. */
interface ListedJump {
  bufnr?: BufferId;
  lnum: number;
  col: number;
}

interface ListedMark {
  mark: string;
  pos: [buffer: BufferId, lnum: number, col: number];
  file?: string;
}

/** Lines and byte columns count from 0. */
interface ListedDiagnostic {
  bufnr: BufferId;
  lnum: number;
  col: number;
  end_lnum?: number;
  end_col?: number;
  severity?: number;
  message: string;
}

type LspHandler = (this: void, failure: { message?: string } | undefined, reply: unknown) => void;
type LspRequestResult = LuaMultiReturn<[sent: boolean, id: number]>;

interface LspClient {
  id: number;
  name: string;
  offset_encoding?: string;
  supports_method(this: void, method: string): boolean;
  request(this: void, method: string, params: object, handler: LspHandler, buffer: BufferId): LspRequestResult;
  cancel_request(this: void, id: number): void;
}

/** A client of 0.11 and later. */
interface LspClientMethods {
  request(this: this, method: string, params: object, handler: LspHandler, buffer: BufferId): LspRequestResult;
  cancel_request(this: this, id: number): void;
}

interface SyntaxNode {
  type(this: SyntaxNode): string;
  named(this: SyntaxNode): boolean;
  iter_children(this: SyntaxNode): LuaIterable<LuaMultiReturn<[child: SyntaxNode, field: string | undefined]>>;
}

interface SyntaxTree {
  copy(this: SyntaxTree): SyntaxTree;
}

interface SyntaxParser {
  parse(this: SyntaxParser, withInjections: true): void;
}

interface UvDirectoryScan {
  readonly opaque: unique symbol;
}

interface Uv {
  fs_realpath(this: void, path: string): string | undefined;
  fs_scandir(this: void, path: string): LuaMultiReturn<[scan: UvDirectoryScan | undefined, problem: string]>;
  fs_scandir_next(
    this: void,
    scan: UvDirectoryScan,
  ): LuaMultiReturn<[name: string | undefined, type: string | undefined]>;
  fs_stat(this: void, path: string): { type: string; size: number } | undefined;
}

interface VimVariables {
  oldfiles: string[] | undefined;
}

declare namespace vim {
  function uri_from_bufnr(buffer: BufferId): string;
  function uri_to_fname(uri: string): string;
}

declare namespace vim.api {
  function nvim_buf_attach(buffer: BufferId, sendText: false, events: { on_detach: (this: void) => void }): boolean;
  function nvim_buf_get_commands(buffer: BufferId, options: object): Record<string, ListedCommand>;
  function nvim_buf_get_keymap(buffer: BufferId, mode: string): ListedMapping[];
  function nvim_buf_set_text(
    buffer: BufferId,
    fromRow: number,
    fromCol: number,
    toRow: number,
    toCol: number,
    lines: string[],
  ): void;
  function nvim_get_all_options_info(): Record<string, OptionInfo>;
  function nvim_get_commands(options: object): Record<string, ListedCommand>;
  function nvim_get_keymap(mode: string): ListedMapping[];
}

declare namespace vim.diagnostic {
  function get(buffer: BufferId | undefined, filter: Record<string, unknown>, listed?: undefined): ListedDiagnostic[];
}

declare namespace vim.fn {
  function bufwinid(buffer: BufferId): WindowId;
  function filereadable(path: string): VimBoolean;
  function getchangelist(buffer: BufferId): [changes: ListedJump[], current: number];
  function getjumplist(): [jumps: ListedJump[], current: number];
  function getloclist(window: WindowId): ListedQuickfixEntry[];
  function getmarklist(buffer?: BufferId): ListedMark[];
  function getqflist(): ListedQuickfixEntry[];
  function getreg(name: string, unevaluated: 1): string;
  function hlexists(group: string): VimBoolean;
  function histadd(history: string, entry: string): VimBoolean;
  function histget(history: string, index: number): string;
  function jobstart(argv: string[], options: JobOptions): number;
  function jobstop(job: number): VimBoolean;
  function match(text: string | string[], pattern: string): number;
  function simplify(path: string): string;
  function spellsuggest(word: string, most: number): string[];
}

declare namespace vim.lsp {
  const get_clients: ((this: void, filter: { bufnr: BufferId; method: string }) => LspClient[]) | undefined;
  function get_client_by_id(id: number): LspClient | undefined;
  function buf_get_clients(buffer: BufferId): Record<number, LspClient>;
}
