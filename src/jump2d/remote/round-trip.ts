// Going to another place, and coming back.
import { inWindow } from '../screen/windows';
import type { ChosenSpot } from '../types';

const namespace = vim.api.nvim_create_namespace('reflex.jump2d.remote');

/** Returns a function that puts the window's cursor and view back on the same text, wherever edits have moved it. */
function rememberView(window: WindowId): () => void {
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

/** A visit fires no autocommands. One on BufEnter might start Terminal mode, and the program would get the operator. */
function enter(window: WindowId): void {
  // Even the window that is current cannot be entered from the Command-line window.
  if (window !== vim.api.nvim_get_current_win() && vim.api.nvim_win_is_valid(window))
    vim.cmd(`noautocmd call nvim_set_current_win(${window})`);
}

/** Puts the cursor on the spot. Returns a function that brings it back. */
export function leaveFor({ win_id, line, column }: ChosenSpot): () => void {
  const home = vim.api.nvim_get_current_win();
  const previous = vim.fn.win_getid(vim.fn.winnr('#'));
  const restorers = [rememberView(win_id), rememberView(home)];
  enter(win_id);
  vim.api.nvim_win_set_cursor(win_id, [line, column - 1]);
  return () => {
    for (const restore of restorers) restore();
    if (home === vim.api.nvim_get_current_win()) return;
    // For CTRL-W_p.
    if (previous !== 0) enter(previous);
    enter(home);
  };
}
