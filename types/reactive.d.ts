/** @noSelfInFile */

interface GlobalOptions {
  guicursor: string;
  operatorfunc: string;
}

/** What `nvim_get_hl_by_name` gives: GUI or terminal colours, and the attributes that are on. */
type LegacyHighlight = LuaMap<string | boolean, number | boolean>;

/** Absent where Neovim is built on plain Lua. */
declare const jit: { off: (this: void, code: object, recursively: true) => void } | undefined;

declare namespace vim {
  function on_key(listener: ((key: string) => void) | undefined, namespace: number): void;
  function tbl_contains(list: unknown[], value: unknown): boolean;
}

declare namespace vim.api {
  const nvim_get_hl: ((namespace: 0, filter: { name: string }) => HighlightDefinition) | undefined;
  function nvim_get_hl_by_name(name: string, rgb: boolean): LegacyHighlight;
}

declare namespace vim.fn {
  function getcmdtype(): string;
  function hlID(name: string): number;
  function state(flags: string): string;
  function strtrans(text: string): string;
  function synIDattr(id: number, attribute: string, mode: 'gui' | 'cterm'): string;
  function synIDtrans(id: number): number;
}
