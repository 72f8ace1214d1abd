// The text of Visual mode, for a picker that starts from it.
import { keycodes } from '../../reflex/core/keys';
import { currentMode, isVisual } from '../../reflex/core/mode';
import { compare, lineText } from '../../reflex/core/text/position';

/** Ends Visual mode, and returns the first line of what was selected. Nil in any other mode. */
export function takeSelection(): string | undefined {
  if (!isVisual()) return undefined;
  const mode = currentMode();
  const start = { line: vim.fn.line('v'), col: vim.fn.col('v') };
  const cursor = { line: vim.fn.line('.'), col: vim.fn.col('.') };
  const [from, to] = compare(start, cursor) <= 0 ? [start, cursor] : [cursor, start];
  vim.cmd(`normal! ${keycodes('<Esc>')}`);
  const line = lineText(0, from.line);
  if (mode === 'V') return vim.trim(line);
  if (mode === 'v' && from.line !== to.line) return string.sub(line, from.col);
  const [first, last] = [math.min(from.col, to.col), math.max(from.col, to.col)];
  if (vim.o.selection === 'exclusive' && first < last) return string.sub(line, first, last - 1);
  return string.sub(line, first, math.max(vim.fn.matchstrpos(line, '.', last - 1, 1)[2], last));
}
