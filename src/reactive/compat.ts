// Where the Neovims from 0.7 on differ, in window options and in what they tell of modes.
import { has } from '../reflex/core/compat';
import { isOperatorPending, isVisual } from '../reflex/core/mode';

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

/** Whether a script has set the option for this window, other than the one that set it for all. */
export function wasSetLocally(window: WindowId, name: string): boolean {
  const infoOf = vim.api.nvim_get_option_info2;
  if (infoOf === undefined) {
    const report = vim.api.nvim_win_call(window, () => vim.fn.execute(`verbose setlocal ${name}?`));
    return vim.api.nvim_get_option_info(name).last_set_sid === 0 && report.indexOf('\t') >= 0;
  }
  const [own, global] = [infoOf(name, { win: window }), infoOf(name, { scope: 'global' })];
  const isInherited = own.last_set_sid === global.last_set_sid && own.last_set_linenr === global.last_set_linenr;
  return own.last_set_sid !== 0 && !isInherited;
}

/** Whether the screen stays as it is in this mode until someone asks for a redraw. */
export function waitsWithoutRedraw(mode: string): boolean {
  return mode === 'c' || mode === 'cr' || (!has.redrawWhileOperatorWaits && isOperatorPending(mode));
}

const keys = { answeredPrompt: false, endsOperator: false, takesCharacter: false };

/** Before 0.10, a visit to Normal mode is reported for each event while an operator waits, and for `v` after it. */
export function isFalseModeChange(from: string, to: string): boolean {
  if (has.exactModeChanges) return false;
  const isFalse = !keys.endsOperator && to === 'n' && isOperatorPending(from);
  keys.endsOperator = false;
  return isFalse;
}

/** Whether messages have scrolled the screen, so that a redraw would wipe them. */
export function showsMessages(): boolean {
  if (has.state) return vim.fn.state('s') !== '';
  return keys.answeredPrompt || string.match(vim.fn.getcmdtype(), '[@>-]')[0] !== undefined;
}

/** Before 0.10, only keys tell of the end of an operator, and of `:` at a prompt. */
export function noteKey(key: string, fullMode: string): void {
  if (has.exactModeChanges && has.state) return;
  const forcesMotion = isVisual(key) && !keys.takesCharacter;
  keys.takesCharacter =
    isOperatorPending(fullMode) && !keys.takesCharacter && string.match(key, "^[fFtT'`]$")[0] !== undefined;
  keys.endsOperator = !forcesMotion;
  const mode = string.sub(fullMode, 1, 1);
  // The `:` that answers a prompt is read once more, in Normal mode.
  if (mode === 'r') keys.answeredPrompt = key === ':';
  else if (mode !== 'c' && key !== ':') keys.answeredPrompt = false;
  else if (key === '\r' || key === '\x1b' || key === '\x03') keys.answeredPrompt = false;
}
