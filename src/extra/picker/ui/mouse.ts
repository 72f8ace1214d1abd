// The mouse in the built-in picker. Its windows take no focus, so it is found by its place on the screen.
import { keycodes } from '../../../reflex/core/keys';
import { matchCount } from '../match/catalogue';
import { choose, type Context, type Outcome } from './commands';
import { moveTo } from './state';
import { scrollWindow } from './windows';

const WHEEL_ROWS = 3;

export type MouseAction = (this: void, context: Context) => Outcome | undefined;

/** The row of the window that the mouse is on, from 0. `margin` cells around it count as the window's. */
function rowIn(window: WindowId | undefined, margin = 0): number | undefined {
  if (window === undefined) return undefined;
  const { screenrow, screencol } = vim.fn.getmousepos();
  const [top, left] = vim.api.nvim_win_get_position(window);
  const [row, col] = [screenrow - 1 - top, screencol - 1 - left];
  const isInside =
    Math.min(row, col) >= 0 &&
    row < vim.api.nvim_win_get_height(window) + margin &&
    col < vim.api.nvim_win_get_width(window) + margin;
  return isInside ? row : undefined;
}

function clickedRank({ state, windows }: Context): number | undefined {
  const row = state.view === 'list' ? rowIn(windows.body) : undefined;
  return row !== undefined && state.top + row < matchCount(state.catalogue) ? state.top + row : undefined;
}

const click: MouseAction = (context) => {
  const rank = clickedRank(context);
  if (rank !== undefined) moveTo(context.state, rank);
  // A window's position is that of its border, and its size leaves the border out.
  return rowIn(context.windows.frame, 2) === undefined ? {} : undefined;
};

const doubleClick: MouseAction = (context) =>
  clickedRank(context) === context.state.current ? choose(context) : click(context);

function wheel(rows: number): MouseAction {
  return ({ state, windows }): undefined => {
    if (state.view !== 'list') scrollWindow(windows.body, rows);
    else if (rowIn(windows.side) !== undefined) scrollWindow(windows.side!, rows);
    else moveTo(state, Math.max(0, Math.min(state.current + rows, matchCount(state.catalogue) - 1)));
  };
}

/** By the bytes that Neovim reads. */
export const mouseActions: Record<string, MouseAction> = {
  [keycodes('<LeftMouse>')]: click,
  [keycodes('<2-LeftMouse>')]: doubleClick,
  [keycodes('<ScrollWheelDown>')]: wheel(WHEEL_ROWS),
  [keycodes('<ScrollWheelUp>')]: wheel(-WHEEL_ROWS),
};
