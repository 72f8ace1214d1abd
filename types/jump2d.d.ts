/** @noSelfInFile */

interface GlobalOptions {
  clipboard: string;
  display: string;
  incsearch: boolean;
  showbreak: string;
  wrapscan: boolean;
}

interface WindowOptions {
  breakindent: boolean;
  concealcursor: string;
  conceallevel: number;
  linebreak: boolean;
  list: boolean;
  number: boolean;
  numberwidth: number;
  relativenumber: boolean;
}

interface VimVariables {
  errmsg: string;
}

interface ExtmarkOptions {
  right_gravity?: boolean;
}

/** What `getwininfo()` says of a window's place on screen. */
interface WindowGeometry {
  height: number;
  textoff: number;
  width: number;
  winbar?: VimBoolean;
  winrow: number;
}

type DetailedExtmark = [id: number, row: number, col: number, details: ExtmarkOptions & { conceal?: string | false }];

/** LuaJIT's global `jit`. */
interface LuaCompiler {
  off(this: void): void;
  on(this: void): void;
  status(this: void): boolean;
}

interface DiagnosticStart {
  lnum: number;
  col: number;
}

interface SyntaxNode {
  named_descendant_for_range(this: SyntaxNode, ...range: [number, number, number, number]): SyntaxNode | undefined;
  parent(this: SyntaxNode): SyntaxNode | undefined;
  range(this: SyntaxNode): LuaMultiReturn<[fromRow: number, fromCol: number, toRow: number, toCol: number]>;
}

interface SyntaxTree {
  root(this: SyntaxTree): SyntaxNode;
}

interface SyntaxParser {
  for_each_tree(this: SyntaxParser, visit: (this: void, tree: SyntaxTree, parser: SyntaxParser) => void): void;
  lang(this: SyntaxParser): string;
  parse(this: SyntaxParser, rows: [from: number, to: number]): void;
}

type CaptureMetadata = { conceal?: string } & Record<number, { conceal?: string } | undefined>;

interface SyntaxQuery {
  iter_captures(
    this: SyntaxQuery,
    root: SyntaxNode,
    buffer: BufferId,
    fromRow: number,
    toRow: number,
  ): LuaIterable<LuaMultiReturn<[capture: number, node: SyntaxNode, metadata: CaptureMetadata]>>;
}

/** The module `vim.treesitter.highlighter`. */
interface SyntaxHighlighters {
  active: Record<BufferId, { tree: SyntaxParser } | undefined>;
}

type SyntaxQueryGetter = (this: void, language: string, name: string) => SyntaxQuery | undefined;

declare namespace vim {
  function on_key(listener: ((key: string) => void) | undefined, namespace?: number): number;
}

declare namespace vim.treesitter {
  function get_parser(buffer: BufferId): SyntaxParser | undefined;
}

declare namespace vim.treesitter.query {
  const get: SyntaxQueryGetter | undefined;
  const get_query: SyntaxQueryGetter | undefined;
}

declare namespace vim.diagnostic {
  function get(buffer: BufferId): DiagnosticStart[];
}

declare namespace vim.api {
  const nvim__buf_redraw_range: ((buffer: BufferId, fromRow: number, toRow: number) => void) | undefined;
  const nvim__redraw: ((options: { win: WindowId; valid: boolean; flush: boolean }) => void) | undefined;

  function nvim_buf_del_extmark(buffer: BufferId, namespace: number, id: number): boolean;
  function nvim_buf_get_extmark_by_id(buffer: BufferId, namespace: number, id: number, options: object): number[];
  function nvim_buf_get_extmarks(
    buffer: BufferId,
    namespace: number,
    from: [row: number, col: number],
    to: [row: number, col: number],
    options: { details: true; overlap?: boolean },
  ): DetailedExtmark[];
  function nvim_get_namespaces(): Record<string, number>;
  function nvim_win_get_position(window: WindowId): [row: number, col: number];
  function nvim_win_text_height(
    window: WindowId,
    rows: { start_row: number; end_row: number },
  ): { all: number; fill: number };
}

declare namespace vim.fn {
  function getcmdline(): string;
  function getcmdpos(): number;
  function getcmdtype(): string;
  function getmatches(window?: WindowId): { id: number; group: string; pattern?: string; conceal?: string }[];
  function getpos(mark: string): number[];
  function getwininfo(window: WindowId): WindowGeometry[];
  function input(options: { prompt: string; cancelreturn: string }): string;
  function inputrestore(): void;
  function inputsave(): void;
  function matchstrpos(text: string, pattern: string, start: number, count: number): [string, number, number];
  function nextnonblank(line: number): number;
  function screenpos(window: WindowId, line: number, col: number): { row: number; col: number };
  function search(pattern: string, flags: string, stopLine?: number, timeoutMs?: number): number;
  function state(what: string): string;
  function substitute(text: string, pattern: string, replacement: string, flags: string): string;
  function strtrans(text: string): string;
  function synconcealed(line: number, col: number): [concealed: VimBoolean, substitute: string, region: number];
  function virtcol2col(window: WindowId, line: number, cell: number): number;
  function win_getid(windowNumber: number): WindowId;
  function wincol(): number;
  function winnr(which: string): number;
}
