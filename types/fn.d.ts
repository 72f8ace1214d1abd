/** @noSelfInFile */

type VimBoolean = 0 | 1;

interface WindowView {
  lnum: number;
  col: number;
  coladd: number;
  curswant: number;
  topline: number;
  topfill: number;
  leftcol: number;
  skipcol: number;
}

/** What `maparg()` and `nvim_get_keymap()` describe. `maparg()` gives an empty table for an unmapped key. */
interface Mapping {
  lhs?: string;
  rhs?: string;
  mode?: string;
  desc?: string;
  buffer?: number;
  expr?: VimBoolean;
  callback?: (this: void) => unknown;
}

declare namespace vim.fn {
  function bufload(buffer: BufferId): void;
  function char2nr(character: string): number;
  function col(position: string | [line: number, col: number | '$']): number;
  function digraph_get(pair: string): string;
  function escape(text: string, characters: string): string;
  function executable(program: string): VimBoolean;
  function execute(command: string): string;
  function exists(name: string): number;
  function expand(text: string): string;
  function fnameescape(path: string): string;
  function fnamemodify(path: string, modifiers: string): string;
  function foldclosed(line: number): number;
  function foldclosedend(line: number): number;
  function getcharstr(): string;
  function getcmdwintype(): string;
  function getcompletion(lead: string, kind: string): string[];
  function getcwd(): string;
  function has(feature: string): VimBoolean;
  function isdirectory(path: string): VimBoolean;
  function line(position: string, window?: WindowId): number;
  function maparg(keys: string, mode: string, abbreviation: false, asTable: true): Mapping;
  function maparg(keys: string, mode: string): string;
  function mapcheck(keys: string, mode: string): string;
  function nr2char(codePoint: number): string;
  function reg_executing(): string;
  function reg_recording(): string;
  function split(text: string, pattern: string): string[];
  function strdisplaywidth(text: string, startCell?: number): number;
  function tolower(text: string): string;
  function toupper(text: string): string;
  function winrestview(view: Partial<WindowView>): void;
  function winsaveview(): WindowView;
}
