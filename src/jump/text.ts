// Characters as Neovim counts them: with the composing characters that follow. Columns count bytes from 1.
import { type Position } from '../reflex/position';

export function cursorPosition(): Position {
  const [line, col] = vim.api.nvim_win_get_cursor(0);
  return { line, col: col + 1 };
}

/** The column of the character that holds the byte at `col`. */
export function startOfCharacter(text: string, col: number): number {
  return vim.fn.byteidx(text, vim.fn.charidx(text, col - 1)) + 1;
}

/** The column after the character that holds the byte at `col`. */
export function afterCharacter(text: string, col: number): number {
  return col > text.length ? col : vim.fn.byteidx(text, vim.fn.charidx(text, col - 1) + 1) + 1;
}

/** The character before `position`, which at the start of a line is the last of the line above. */
export function previousCharacter({ line, col }: Position): Position {
  if (col > 1) return { line, col: startOfCharacter(vim.fn.getline(line), col - 1) };
  const above = vim.fn.getline(line - 1);
  return { line: line - 1, col: above === '' ? 1 : startOfCharacter(above, above.length) };
}
