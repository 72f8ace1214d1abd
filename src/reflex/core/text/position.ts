// Positions in a buffer.
import { has } from '../compat';
import { glyphStart } from './glyphs';

/** A line and a byte column, both from 1. */
export interface Position {
  line: number;
  col: number;
}

/** Negative if `a` comes first, and zero for the same place. */
export function compare(a: Position, b: Position): number {
  return a.line === b.line ? a.col - b.col : a.line - b.line;
}

export function cursorPosition(): Position {
  const [line, col] = vim.api.nvim_win_get_cursor(0);
  return { line, col: col + 1 };
}

/** Empty for a line that the buffer lacks. */
export function lineText(buffer: BufferId, line: number): string {
  return line < 1 ? '' : (vim.api.nvim_buf_get_lines(buffer, line - 1, line, false)[0] ?? '');
}

/** The character before `position`, which at the start of a line is the last of the line above. */
export function previousCharacter({ line, col }: Position, buffer = 0): Position {
  if (col > 1) return { line, col: glyphStart(lineText(buffer, line), col - 1) };
  const above = lineText(buffer, line - 1);
  return line === 1 ? { line, col } : { line: line - 1, col: Math.max(glyphStart(above, above.length), 1) };
}

/** The byte column of the character that covers a virtual column, both from 1; the last one if the line is shorter. */
export function columnAtCell(lineNumber: number, cell: number): number {
  if (has.virtcol2col) return Math.max(vim.fn.virtcol2col(0, lineNumber, cell), 1);
  let low = 1;
  let high = Math.min(vim.fn.col([lineNumber, '$']) - 1, cell * 16);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (vim.fn.virtcol([lineNumber, middle]) < cell) low = middle + 1;
    else high = middle;
  }
  return low;
}
