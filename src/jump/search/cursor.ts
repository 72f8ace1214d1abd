// The cursor, and a step back from it. Columns count bytes from 1.
import { glyphStart } from '../../reflex/text/glyphs';
import { type Position } from '../../reflex/text/position';

export function cursorPosition(): Position {
  const [line, col] = vim.api.nvim_win_get_cursor(0);
  return { line, col: col + 1 };
}

/** The character before `position`, which at the start of a line is the last of the line above. */
export function previousCharacter({ line, col }: Position): Position {
  if (col > 1) return { line, col: glyphStart(vim.fn.getline(line), col - 1) };
  const above = vim.fn.getline(line - 1);
  return { line: line - 1, col: above === '' ? 1 : glyphStart(above, above.length) };
}
