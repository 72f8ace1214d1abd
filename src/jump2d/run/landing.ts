import { currentMode, isOperatorPending } from '../../reflex/mode';
import { contains } from '../../reflex/text/pattern';
import { keycodes } from '../../reflex/input/keycodes';
import type { ChosenSpot } from '../types';

/** In Visual or Select mode. */
export function hasSelection(editorMode = currentMode()): boolean {
  return contains(editorMode, '^[vV\x16sS\x13]');
}

export function addToJumplist(): void {
  vim.cmd("normal! m'");
}

/** The default landing. */
export function moveTo({ win_id, line, column }: ChosenSpot): void {
  // Each window has its own jumplist, and <C-o> should lead back in both.
  addToJumplist();
  if (win_id !== vim.api.nvim_get_current_win()) {
    vim.api.nvim_set_current_win(win_id);
    addToJumplist();
  }
  vim.api.nvim_win_set_cursor(win_id, [line, column - 1]);
  if (vim.fn.foldclosed(line) !== -1 && !isOperatorPending()) vim.cmd('normal! zv');
}

/** Selects from the spot to its end. After an operator, that makes it a textobject. */
export function selectRange(spot: ChosenSpot, editorMode: string): void {
  const { win_id, line, column, end_line = line, end_column = column } = spot;
  const forced = editorMode === 'noV' || editorMode === 'no\x16' ? string.sub(editorMode, 3) : 'v';
  if (hasSelection()) vim.cmd(`normal! ${keycodes('<Esc>')}`);
  if (!isOperatorPending(editorMode)) addToJumplist();
  vim.api.nvim_win_set_cursor(win_id, [line, column - 1]);
  vim.cmd(`normal! ${forced}`);
  vim.api.nvim_win_set_cursor(win_id, [end_line, vim.o.selection === 'exclusive' ? end_column : end_column - 1]);
}
