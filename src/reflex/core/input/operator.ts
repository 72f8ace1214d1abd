// The operator that is waiting for a motion, and how to type it again.
import { keycodes } from '../keys';
import { currentMode, isOperatorPending } from '../mode';

export interface PendingOperator {
  /** Its register, count and name. */
  keys: string;
  /** The `v`, `V` or `CTRL-V` that was typed after it, if any. */
  force: string;
  window: WindowId;
  buffer: BufferId;
  cursor: CursorPosition;
}

/** Naming the default register is not the same as naming none: `""d` also writes register 0. */
function registerKeys(register: string): string {
  const { clipboard } = vim.o;
  const usual = clipboard.includes('unnamedplus') ? '+' : clipboard.includes('unnamed') ? '*' : undefined;
  // `v:register` follows 'clipboard' only from the next command, and many configs set that after start-up.
  return register === usual || register === '"' ? '' : `"${register}`;
}

/** To be read before any wait, since a callback that runs `:normal` changes `v:count` and `v:operator`. */
export function pendingOperator(): PendingOperator | undefined {
  const mode = currentMode();
  if (!isOperatorPending(mode)) return undefined;
  const { register, count, operator } = vim.v;
  return {
    keys: `${registerKeys(register)}${count > 0 ? count : ''}${operator}`,
    force: string.sub(mode, 3),
    window: vim.api.nvim_get_current_win(),
    buffer: vim.api.nvim_get_current_buf(),
    cursor: vim.api.nvim_win_get_cursor(0),
  };
}

/**
 * What has become of the operator during a wait. Neovim keeps its start as a line and a column, and does not move
 * that with the text as it moves the cursor.
 */
export function fateOf({ force, window, buffer, cursor }: PendingOperator): 'intact' | 'stale' | 'left' {
  if (vim.api.nvim_get_current_win() !== window || vim.api.nvim_get_current_buf() !== buffer) return 'left';
  return currentMode() === `no${force}` && vim.deep_equal(vim.api.nvim_win_get_cursor(0), cursor) ? 'intact' : 'stale';
}

/** Types one Normal-mode command. A dropped operator has gone back to the Insert or Terminal mode that it came from. */
export function typeCommand(keys: string): void {
  const isNormal = string.sub(currentMode(), 1, 1) === 'n';
  vim.api.nvim_feedkeys((isNormal ? '' : keycodes('<C-\\><C-o>')) + keys, 'in', false);
}
