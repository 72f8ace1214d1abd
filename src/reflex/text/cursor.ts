// Positions in a buffer.
import { glyphStart } from './glyphs';
import type { Position } from './position';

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
