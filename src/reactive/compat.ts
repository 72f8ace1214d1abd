// Where the Neovims from 0.7 on differ, in window options and in what they tell of modes.
import { currentMode, isOperatorPending } from '../reflex/mode';
import { has } from '../reflex/compat';

/** Fires when Neovim has done what it was asked, or as near to that as there is. */
export const IDLE_EVENT = has.safeState ? 'SafeState' : 'CursorMoved';

export function getWindowOption(window: WindowId, name: string, scope: 'local' | 'global' = 'local'): unknown {
  if (scope === 'local') {
    if (has.windowOptionApi) return vim.api.nvim_get_option_value(name, { win: window });
    return (vim.wo[window] as unknown as Record<string, unknown>)[name];
  }
  return vim.api.nvim_win_call(window, () => vim.api.nvim_get_option_value(name, { scope }));
}

export function setWindowOption(window: WindowId, name: string, value: unknown, scope: 'local' | 'global' = 'local') {
  if (has.windowOptionApi && scope === 'local') {
    vim.api.nvim_set_option_value(name, value, { scope, win: window });
    return;
  }
  vim.api.nvim_win_call(window, () => {
    // Before 0.10, setting 'winhighlight' forgets the column that `j` and `k` aim for.
    const { curswant } = vim.fn.winsaveview();
    vim.api.nvim_set_option_value(name, value, { scope });
    vim.fn.winrestview({ curswant });
  });
}

/** Whether the screen stays as it is in this mode until someone asks for a redraw. */
export function waitsWithoutRedraw(mode: string): boolean {
  return mode === 'c' || mode === 'cr' || (!has.redrawWhileOperatorWaits && isOperatorPending(mode));
}

const keys = { answeredPrompt: false, wasRead: false };

/** Before 0.10, each event that arrives while an operator waits shows as a visit to Normal mode. */
export function isFalseModeChange(from: string, to: string): boolean {
  if (has.exactModeChanges) return false;
  const isFalse = !keys.wasRead && to === 'n' && isOperatorPending(from);
  keys.wasRead = false;
  return isFalse;
}

/** Whether messages have scrolled the screen, so that a redraw would wipe them. */
export function showsMessages(): boolean {
  if (has.state) return vim.fn.state('s') !== '';
  return keys.answeredPrompt || string.match(vim.fn.getcmdtype(), '[@>-]')[0] !== undefined;
}

/** Before 0.10, only keys tell of CTRL-C and of `:` at a prompt. Without `onInterrupt`, stops watching. */
export function watchKeys(onInterrupt?: () => void): void {
  if (has.exactModeChanges && has.state) return;
  const watch = (key: string): void => {
    keys.wasRead = true;
    if (key === '\x03') onInterrupt?.();
    const mode = string.sub(currentMode(), 1, 1);
    // The `:` that answers a prompt is read once more, in Normal mode.
    if (mode === 'r') keys.answeredPrompt = key === ':';
    else if (mode !== 'c' && key !== ':') keys.answeredPrompt = false;
    else if (key === '\r' || key === '\x1b' || key === '\x03') keys.answeredPrompt = false;
  };
  vim.on_key(onInterrupt === undefined ? undefined : watch, vim.api.nvim_create_namespace('reflex.reactive'));
}
