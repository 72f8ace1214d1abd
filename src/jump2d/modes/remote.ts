// The pending operator is dropped, typed again at a place found by `search`, and followed by a way back.
import { currentMode, isOperatorPending } from '../../reflex/mode';
import { keycodes } from '../../reflex/input';
import { refuse } from '../../reflex/message';
import type { Jump, Mode, Step } from '../mode';
import { afterOperator, rememberView } from '../round-trip';
import type { ChosenSpot } from '../types';
import { beginSearch } from './search';

/** The keys of the operator that was dropped. */
let operator = '';

/** Naming the default register is not the same as naming none: `""d` also writes register 0. */
function registerKeys(register: string): string {
  const { clipboard } = vim.o;
  const usual = clipboard.includes('unnamedplus') ? '+' : clipboard.includes('unnamed') ? '*' : '"';
  return register === usual ? '' : `"${register}`;
}

function begin(jump: Jump): Step {
  if (!isOperatorPending(jump.editorMode)) refuse('jump2d', '`remote` works only after an operator.');
  const forcedKind = string.sub(jump.editorMode, 3);
  operator = `${registerKeys(vim.v.register)}${jump.count > 0 ? jump.count : ''}${vim.v.operator}${forcedKind}`;
  // The count is the operator's, and the search is free to leave the window.
  jump.count = 0;
  jump.editorMode = 'n';
  return beginSearch(jump);
}

function land({ win_id, line, column }: ChosenSpot, { window }: Jump): void {
  const previous = vim.fn.win_getid(vim.fn.winnr('#'));
  const restorers = [rememberView(win_id), rememberView(window)];
  const wasInserting = currentMode() === 'i';
  // Even the window that is current cannot be entered from the Command-line window.
  if (win_id !== window) vim.api.nvim_set_current_win(win_id);
  vim.api.nvim_win_set_cursor(win_id, [line, column - 1]);
  afterOperator(wasInserting && vim.v.operator !== 'c' ? 'i' : 'n', () => {
    for (const restore of restorers) restore();
    if (!vim.api.nvim_win_is_valid(window) || window === vim.api.nvim_get_current_win()) return;
    vim.api.nvim_set_current_win(window);
    if (previous === win_id || !vim.api.nvim_win_is_valid(previous)) return;
    // For CTRL-W_p.
    vim.cmd(`noautocmd call win_gotoid(${previous}) | noautocmd call win_gotoid(${window})`);
  });
  vim.api.nvim_feedkeys((wasInserting ? keycodes('<C-\\><C-o>') : '') + operator, 'in', false);
}

export const mode: Mode = { begin, land, dropsOperator: true };
