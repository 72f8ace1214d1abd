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

/** The latest `f`, `F`, `t` or `T`, as `;` repeats it. */
interface CharacterSearch {
  char: string;
  forward: VimBoolean;
  until: VimBoolean;
}

/** What `getwininfo()` says of a window's place on screen. */
interface WindowGeometry {
  height: number;
  textoff: number;
  width: number;
  winbar?: VimBoolean;
  winrow: number;
}

interface NewQuickfixEntry {
  bufnr?: BufferId;
  filename?: string;
  lnum?: number;
  col?: number;
  end_lnum?: number;
  end_col?: number;
  text: string;
}

interface BufferInfo {
  bufnr: BufferId;
  name: string;
  changed: VimBoolean;
  listed: VimBoolean;
  /** In seconds, or 0 if it has never been shown. */
  lastused: number;
  /** The line that the cursor was last on. */
  lnum: number;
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

declare namespace vim.fn {
  function assert_fails(command: string): VimBoolean;
  function bufadd(name: string): BufferId;
  function bufexists(name: string): VimBoolean;
  function bufload(buffer: BufferId): void;
  function bufnr(name: '#'): BufferId;
  function bufwinid(buffer: BufferId): WindowId;
  function byteidx(text: string, characterIndex: number): number;
  function changenr(): number;
  function char2nr(character: string): number;
  function charidx(text: string, byteIndex: number): number;
  function col(position: string | [line: number, col: number | '$']): number;
  function cursor(line: number, col: number, cellsIntoCharacter?: number): number;
  function digraph_get(pair: string): string;
  function escape(text: string, characters: string): string;
  function environ(): Record<string, string>;
  function exepath(program: string): string;
  function executable(program: string): VimBoolean;
  function execute(command: string): string;
  function exists(name: string): number;
  function expand(text: string): string;
  function filereadable(path: string): VimBoolean;
  function fnameescape(path: string): string;
  function fnamemodify(path: string, modifiers: string): string;
  function foldclosed(line: number): number;
  function foldclosedend(line: number): number;
  function getbufinfo(buffer?: BufferId): BufferInfo[];
  function getchangelist(buffer: BufferId): [changes: ListedJump[], current: number];
  function getchar(peek: 0 | 1): number | string;
  function getcharsearch(): CharacterSearch;
  function getcharstr(withoutWaiting: 0): string;
  function getcmdline(): string;
  function getcmdpos(): number;
  function getcmdtype(): string;
  function getcmdwintype(): string;
  function getcompletion(lead: string, kind: string): string[];
  function getcurpos(): number[];
  function getcwd(windowNumber?: number, tabNumber?: number): string;
  function getftype(path: string): string;
  function getjumplist(): [jumps: ListedJump[], current: number];
  function getline(line: number): string;
  function getloclist(window: WindowId): ListedQuickfixEntry[];
  function getmarklist(buffer?: BufferId): ListedMark[];
  function getmatches(window?: WindowId): { id: number; group: string; pattern?: string; conceal?: string }[];
  function getmousepos(): { screenrow: number; screencol: number };
  function getpos(mark: string): number[];
  function getqflist(): ListedQuickfixEntry[];
  function getreg(name: string, unevaluated?: 1): string;
  function getwininfo(window: WindowId): WindowGeometry[];
  function has(feature: string): VimBoolean;
  function histadd(history: string, entry: string): VimBoolean;
  function histget(history: string, index: number): string;
  function hlID(name: string): number;
  function hlexists(group: string): VimBoolean;
  function iconv(text: string, from: string, to: string): string;
  function input(options: { prompt: string; cancelreturn: string }): string;
  function inputrestore(): void;
  function inputsave(): void;
  function isdirectory(path: string): VimBoolean;
  function line(position: string, window?: WindowId): number;
  function maparg(keys: string, mode: string, abbreviation: false, asTable: true): Mapping;
  function maparg(keys: string, mode: string): string;
  function match(text: string | string[], pattern: string): number;
  function matchadd(group: string, pattern: string): number;
  function matchaddpos(group: string, positions: [line: number, col: number][]): number;
  function matchdelete(id: number, window: WindowId): number;
  function matchstrpos(text: string, pattern: string, start: number, count: number): [string, number, number];
  function nextnonblank(line: number): number;
  function prevnonblank(line: number): number;
  function nr2char(codePoint: number): string;
  function readdir(path: string): string[];
  function readfile(path: string): string[];
  function reg_executing(): string;
  function reg_recording(): string;
  function resolve(path: string): string;
  function screenpos(window: WindowId, line: number, col: number): { row: number; col: number; endcol: number };
  function screenstring(row: number, col: number): string;
  function search(pattern: string, flags: string, stopLine?: number, timeoutMs?: number): number;
  function setcharsearch(search: CharacterSearch): void;
  function setpos(mark: string, position: number[]): void;
  function setqflist(none: [], action: ' ', list: { title: string; items: NewQuickfixEntry[] }): void;
  function settagstack(window: WindowId, stack: { items: { tagname: string; from: number[] }[] }, action: 't'): void;
  function simplify(path: string): string;
  function spellbadword(text: string): [word: string, kind: string];
  function spellsuggest(word: string, most: number): string[];
  function split(text: string, pattern: string): string[];
  function state(flags: string): string;
  function strchars(text: string, skipComposing: VimBoolean): number;
  function strdisplaywidth(text: string, startCell?: number): number;
  function stdpath(what: 'config'): string;
  function stridx(text: string, part: string): number;
  function string(value: string): string;
  function strtrans(text: string): string;
  function substitute(text: string, pattern: string, replacement: string, flags: string): string;
  function synIDattr(id: number, attribute: string, mode: 'gui' | 'cterm'): string;
  function synIDtrans(id: number): number;
  function synconcealed(line: number, col: number): [concealed: VimBoolean, substitute: string, region: number];
  function system(command: string[]): string;
  function timer_start(delayMs: number, run: () => void): number;
  function timer_stop(timer: number): void;
  function tolower(text: string): string;
  function toupper(text: string): string;
  function virtcol(position: string | [line: number, col: number, cellsIntoCharacter?: number]): number;
  function virtcol2col(window: WindowId, line: number, cell: number): number;
  function win_execute(window: WindowId, command: string): string;
  function win_gotoid(window: WindowId): VimBoolean;
  function win_findbuf(buffer: BufferId): WindowId[];
  function win_getid(windowNumber: number): WindowId;
  function win_id2tabwin(window: WindowId): [tabNumber: number, windowNumber: number];
  function wincol(): number;
  function winnr(which: string): number;
  function winrestview(view: Partial<WindowView>): void;
  function winsaveview(): WindowView;
}
