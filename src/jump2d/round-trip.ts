// Coming back after an operator has run somewhere else.
import { currentMode, isOperatorPending } from '../reflex/mode';
import { isSpecialKey } from '../reflex/input';
import { isOperatorBusy } from './compat';
import { inWindow } from './screen/windows';

const namespace = vim.api.nvim_create_namespace('reflex.jump2d.remote');

/** Gives a function that puts the window's cursor and view back on the same text, wherever edits have moved it. */
export function rememberView(window: WindowId): () => void {
  const buffer = vim.api.nvim_win_get_buf(window);
  const view = vim.api.nvim_win_call(window, () => vim.fn.winsaveview());
  const cursorMark = vim.api.nvim_buf_set_extmark(buffer, namespace, view.lnum - 1, view.col, { strict: false });
  const topMark = vim.api.nvim_buf_set_extmark(buffer, namespace, view.topline - 1, 0, { right_gravity: false });
  const take = (mark: number): number[] => {
    const position = vim.api.nvim_buf_get_extmark_by_id(buffer, namespace, mark, {});
    vim.api.nvim_buf_del_extmark(buffer, namespace, mark);
    return position;
  };
  const lineCount = vim.api.nvim_buf_line_count(buffer);
  const text = vim.api.nvim_buf_get_lines(buffer, view.lnum - 1, view.lnum, true)[0];

  return () => {
    if (!vim.api.nvim_buf_is_loaded(buffer)) return;
    const [row = view.lnum - 1, col = view.col] = take(cursorMark);
    const [topRow = view.topline - 1] = take(topMark);
    if (!vim.api.nvim_win_is_valid(window) || vim.api.nvim_win_get_buf(window) !== buffer) return;
    inWindow(window, () => {
      // An operator that rewrites whole lines pushes marks off text that it has not changed.
      const isUnmoved = vim.fn.line('$') === lineCount && vim.fn.getline(view.lnum) === text;
      const moved = { lnum: row + 1, col, topline: topRow + 1, curswant: view.curswant + col - view.col };
      vim.fn.winrestview(isUnmoved ? view : { ...view, ...moved });
    });
  };
}

/** Calls `finish` once the operator about to be typed is done or cancelled, and before any key that follows it. */
export function afterOperator(restingMode: 'n' | 'i', finish: () => void): void {
  const group = vim.api.nvim_create_augroup('reflex.jump2d.remote', { clear: true });
  const state = { hasStarted: false, isScripted: false, isOver: false };

  const check = (isIdle: boolean): void => {
    const mode = currentMode();
    if (isOperatorPending(mode)) state.hasStarted = true;
    if (state.isOver || !state.hasStarted || mode !== restingMode) return;
    // A textobject or an 'operatorfunc' may pass through Normal mode. On 0.7, only idleness shows that it has ended.
    if (isOperatorBusy() ?? (state.isScripted && !isIdle)) return;
    state.isOver = true;
    vim.api.nvim_create_augroup('reflex.jump2d.remote', { clear: true });
    // The listeners must not change while Neovim is calling them.
    vim.schedule(() => vim.on_key(undefined, listener));
    finish();
  };

  const listener = vim.on_key((key) => {
    const runsScript = key === ':' || isSpecialKey(key) || vim.v.operator === 'g@';
    if (runsScript && isOperatorPending()) state.isScripted = true;
    if (state.isOver) return;
    vim.schedule(() => check(true));
    // After <C-c>, calls into Vimscript fail.
    pcall(check, false);
  });
  // This is earlier, where it can be trusted: 0.7 passes through Normal mode whenever a timer runs.
  const callback = (): void => {
    if (isOperatorPending() || isOperatorBusy() === false) check(false);
  };
  vim.api.nvim_create_autocmd('ModeChanged', { group, nested: true, desc: 'Return from a remote operator', callback });
}
