// Going to another place, and coming back.
import { ESCAPE } from '../../reflex/core/keys';
import { currentMode, isVisual } from '../../reflex/core/mode';
import type { Position } from '../../reflex/core/text/position';
import { inWindow, suspendScrolloff } from '../screen/windows';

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

/** Leaves Visual mode, if that is the mode. Returns a function that selects from the same text to the cursor again. */
export function suspendSelection(): () => void {
  const [mode, buffer] = [currentMode(), vim.api.nvim_get_current_buf()];
  if (!isVisual(mode)) return () => undefined;
  const mark = vim.api.nvim_buf_set_extmark(buffer, namespace, vim.fn.line('v') - 1, vim.fn.col('v') - 1, {
    strict: false,
  });
  vim.cmd(`normal! ${ESCAPE}`);
  return () => {
    if (vim.api.nvim_get_current_buf() !== buffer) return;
    const [row = 0, col = 0] = vim.api.nvim_buf_get_extmark_by_id(buffer, namespace, mark, {});
    vim.api.nvim_buf_del_extmark(buffer, namespace, mark);
    const cursor = vim.fn.getcurpos();
    vim.fn.cursor(row + 1, col + 1);
    vim.cmd(`normal! ${mode}`);
    vim.fn.setpos('.', cursor);
  };
}

/** Puts the cursor at the position. Returns a function that brings it back. */
export function leaveFor(window: WindowId, { line, col }: Position): () => void {
  const home = vim.api.nvim_get_current_win();
  const previous = vim.fn.win_getid(vim.fn.winnr('#'));
  const restorers = [rememberView(window), rememberView(home)];
  const selectAgain = suspendSelection();
  // A plugin for smooth scrolling would take the cursor away from the operator.
  restorers.push(suspendScrolloff(window));
  enter(window);
  vim.api.nvim_win_set_cursor(window, [line, col - 1]);
  return () => {
    for (const restore of restorers) restore();
    // For CTRL-W_p.
    if (home !== vim.api.nvim_get_current_win() && previous !== 0) enter(previous);
    enter(home);
    selectAgain();
  };
}
