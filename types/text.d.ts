/** @noSelfInFile */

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

interface DecorationProvider {
  on_range?: DecorationRangeCallback;
}

interface VimRegex {
  match_str(this: VimRegex, text: string): LuaMultiReturn<[from: number | undefined, to: number | undefined]>;
}

declare namespace vim {
  function regex(pattern: string): VimRegex;
}

declare namespace vim.api {
  function nvim_buf_get_extmarks(
    buffer: BufferId,
    namespace: number,
    from: [row: number, col: number],
    to: [row: number, col: number],
    options: { details: false },
  ): [id: number, row: number, col: number][];
  function nvim_err_writeln(text: string): void;
}

declare namespace vim.diagnostic {
  function get(
    buffer: BufferId,
    filter: { severity: number | string | object | undefined },
  ): { lnum: number; col: number; end_lnum?: number; end_col?: number }[];
}

declare namespace vim.fn {
  function synIDattr(id: number, attribute: string, kind: 'gui' | 'cterm'): string;
  function synIDtrans(id: number): number;
  function virtcol(position: [line: number, col: number]): number;
}
