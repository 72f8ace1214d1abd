// A line of text, as the rest of `jump2d` reads it.
import { expectArgument } from '../reflex/core/config/schema';
import { glyphEnd, glyphStart } from '../reflex/core/text/glyphs';
import { contains } from '../reflex/core/text/pattern';

export const ALL_ASCII = '^[\x01-\x7f]*$';
export const BLANK = '^[ \t]*$';

/** A buffer line as one window shows it. */
export interface VisibleLine {
  window: WindowId;
  buffer: BufferId;
  /** The buffer's `changedtick` when the line was read. */
  tick: number;
  /** The window's cursor. */
  cursor: CursorPosition;
  /** The window in which the jump began. */
  origin: WindowId;
  /** From 1. */
  number: number;
  /** The line, or of a long one the part around what is shown. NUL is "\n", as in Vimscript. */
  text: string;
  /** The number of bytes before `text`. */
  offset: number;
  /** Whether `text` stops short of the line's end. */
  isCut: boolean;
  /** The first and last positions in `text` that are on screen, from 1. `last` may be the cell after the line. */
  first: number;
  last: number;
  isBlank: boolean;
  /** Whether each byte of `text` is known to be a glyph, which allows quicker loops. */
  isAscii: boolean;
  /** Set for a long line that wraps after exactly so many bytes on each row. */
  rowLength?: number;
  /** The last line of the closed fold that starts here. */
  foldEnd?: number;
  /** Whether such a fold is drawn as its 'foldtext', and not as its first line. */
  showsFoldText?: boolean;
  /** Where a byte column is drawn, on a line where conceal makes `screenpos()` wrong. The window must be current. */
  screenCell?: (this: void, column: number) => { row: number; col: number };
  /** Whether a byte column between `first` and `last` is concealed or under a float. The window must be current. */
  isHidden?: (this: void, column: number) => boolean;
}

export function withoutNul(text: string): string {
  return text.includes('\0') ? string.gsub(text, '%z', '\n')[0] : text;
}

/** Up to `length` bytes of a line, after its first `offset`. */
export function readText(buffer: BufferId, lineNumber: number, offset: number, length: number): string {
  return withoutNul(vim.api.nvim_buf_get_text(buffer, lineNumber - 1, offset, lineNumber - 1, offset + length, {})[0]!);
}

/** Returns a function that reads the whole of a line of the current buffer, for code that cannot work on a part. */
export function lineReader(): (lineNumber: number) => VisibleLine {
  const [window, buffer] = [vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf()];
  const [tick, cursor] = [vim.api.nvim_buf_get_changedtick(0), vim.api.nvim_win_get_cursor(0)];
  return (number) => {
    const text = vim.fn.getline(number);
    const [isBlank, isAscii] = [contains(text, BLANK), contains(text, ALL_ASCII)];
    return {
      window,
      buffer,
      tick,
      cursor,
      origin: window,
      number,
      text,
      offset: 0,
      isCut: false,
      first: 1,
      last: text.length + 1,
      isBlank,
      isAscii,
    };
  };
}

/** Whether the window still shows the text that was read. A log that grows at its end keeps its labels. */
export function isIntact({ window, buffer, tick, number, offset, text }: VisibleLine): boolean {
  if (!vim.api.nvim_win_is_valid(window) || vim.api.nvim_win_get_buf(window) !== buffer) return false;
  if (vim.api.nvim_buf_get_changedtick(buffer) === tick) return true;
  const [ok, now] = pcall(readText, buffer, number, offset, text.length);
  return ok && now === text;
}

/** The matches up to the end of the view. As with `/`, each is looked for after the one before. */
export function vimMatches({ text, last }: VisibleLine, pattern: string): Match[] {
  const matches: Match[] = [];
  for (let from = 1; from <= last;) {
    // With a count, what comes before the start still serves `^` and `\<`.
    const [, start, end] = vim.fn.matchstrpos(text, pattern, from - 1, 1);
    if (start < 0 || start >= last) break;
    const at = glyphStart(text, start + 1);
    if (at !== matches[matches.length - 1]?.[0]) matches.push([at, Math.max(end + 1, at)]);
    from = Math.max(end > start ? end + 1 : glyphEnd(text, start + 1), from + 1);
  }
  return matches;
}

/** Positions in a line's text: the first byte, and the one just after the last. */
export type Match = [at: number, after: number];

/** What one of our spotters does when a user's code calls it. */
export function scanWhole(scan: Scanner, lineNumber: unknown): number[] {
  expectArgument<number>('jump2d', 'line_num', lineNumber, { type: 'number' });
  return scan(lineReader()(lineNumber));
}

/** Returns the positions in `line.text` of a line's spots. It runs with the line's window current. */
export type Scanner = (line: VisibleLine) => number[];
