/** @noSelfInFile */

interface GlobalOptions {
  foldopen: string;
  timeout: boolean;
  timeoutlen: number;
}

interface VimVariables {
  errmsg: string;
}

/** The latest `f`, `F`, `t` or `T`, as `;` repeats it. */
interface CharacterSearch {
  char: string;
  forward: VimBoolean;
  until: VimBoolean;
}

declare let MiniJump: unknown;

declare namespace vim.api {
  function nvim_eval(expression: string): unknown;
}

declare namespace vim.fn {
  function byteidx(text: string, characterIndex: number): number;
  function charidx(text: string, byteIndex: number): number;
  function cursor(line: number, col: number, cellsIntoCharacter?: number): number;
  function getchar(peek: 1): number | string;
  function getcharsearch(): CharacterSearch;
  function getline(line: number): string;
  function match(text: string, pattern: string): number;
  function matchadd(group: string, pattern: string): number;
  function matchaddpos(group: string, positions: [line: number, col: number][]): number;
  function matchdelete(id: number, window: WindowId): number;
  function search(pattern: string, flags: string, stopLine: number): number;
  function setcharsearch(search: CharacterSearch): void;
  function strchars(text: string, skipComposing: VimBoolean): number;
  function stridx(text: string, part: string): number;
  function virtcol(position: string | [line: number, col: number, cellsIntoCharacter: number]): number;
}
