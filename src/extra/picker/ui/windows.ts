// The picker's floats: the frame, with the prompt and the count; in it the body; and beside that, the preview.
// None is ever focused, so the user's window, mode and selection stay as they are.
import { canCloseFloats, has } from '../../../reflex/core/compat';
import { despiteInterrupt } from '../../../reflex/core/errors';
import { throwError } from '../../../reflex/core/message/notify';
import { settleFloats } from '../../compat';
import type { PickerWindow } from '../../types/api';
import { borderGroup, orNormal } from './paint';

/** The prompt and the rule under it. */
const HEADER_ROWS = 2;
/** From this width, the frame has room for the preview beside the list. It gets it on a screen of 120 columns. */
const [WIDE_FRAME, WIDE_SCREEN] = [96, 120];
const LIST_SHARE = 0.55;
const FRAME_ZINDEX = 250;
const LOCAL: OptionScope = { scope: 'local' };

/** With 'virtualedit', a short line under the cursor does not stop the window from scrolling sideways. */
const PLAIN = {
  wrap: false,
  foldenable: false,
  scrollbind: false,
  cursorbind: false,
  scrolloff: 0,
  sidescrolloff: 0,
  virtualedit: 'all',
};

export interface Windows {
  frame: WindowId;
  body: WindowId;
  side?: WindowId;
}

/** Noted as each opens, since `<C-c>` may break off its setting up. Only one picker is open at a time. */
const floats = new LuaSet<WindowId>();

function frameConfig(style: PickerWindow): WindowConfig {
  const { columns, lines, cmdheight } = vim.o;
  const own: WindowConfig = (typeof style.config === 'function' ? style.config() : style.config) ?? {};
  // A small screen is used whole, but for the border.
  const fit = (wanted: number, least: number, room: number) => Math.max(least, Math.min(Math.floor(wanted), room - 2));
  const usualWidth = columns < WIDE_SCREEN ? WIDE_FRAME - 1 : Math.max(columns * 0.85, WIDE_SCREEN - 2);
  const width = fit(own.width ?? usualWidth, 1, columns);
  const height = fit(own.height ?? Math.max(lines * 0.7, 14), HEADER_ROWS + 1, lines - cmdheight);
  const row = Math.floor((lines - cmdheight - height - 2) / 2);
  const col = Math.floor((columns - width - 2) / 2);
  const centred: WindowConfig = { relative: 'editor', row, col, border: 'single', zindex: FRAME_ZINDEX };
  return { ...centred, ...own, width, height, focusable: false };
}

function listWidth(frame: WindowId, hasSide: boolean): number {
  return Math.floor(vim.api.nvim_win_get_width(frame) * (hasSide ? LIST_SHARE : 1));
}

function bodyConfig(frame: WindowId, hasSide: boolean): WindowConfig {
  const { height = 0, zindex = 0 } = vim.api.nvim_win_get_config(frame);
  const size = { width: listWidth(frame, hasSide), height: Math.max(height - HEADER_ROWS, 1) };
  const inside = { win: frame, row: HEADER_ROWS, col: 0, ...size };
  return { relative: 'win', ...inside, border: 'none', zindex: zindex + 1, focusable: false };
}

function sideConfig(frame: WindowId): WindowConfig {
  const col = listWidth(frame, true);
  const rule = vim.api.nvim_strwidth('│') === 1 ? '│' : '|';
  const width = Math.max(listWidth(frame, false) - col - 1, 1);
  return { ...bodyConfig(frame, true), col, width, border: ['', '', '', '', '', '', '', rule] };
}

function setOption(window: WindowId, name: string, value: unknown): void {
  vim.api.nvim_win_call(window, () => {
    // Setting an option repaints the window even if the value stays.
    if (vim.api.nvim_get_option_value(name, LOCAL) !== value) vim.api.nvim_set_option_value(name, value, LOCAL);
  });
}

export function showBusy(window: WindowId, isBusy: boolean): void {
  setOption(window, 'winhighlight', `NormalFloat:${orNormal('MiniPickNormal')},FloatBorder:${borderGroup(isBusy)}`);
}

/** Numbers the lines from `first`, or not at all. Before 0.9, they can only be numbered from 1. */
export function numberLines(window: WindowId, first: number | undefined): void {
  setOption(window, 'number', first === 1 || (first !== undefined && has.statuscolumn));
  if (has.statuscolumn)
    setOption(window, 'statuscolumn', first === undefined ? '' : `%=%{v:virtnum?'':v:lnum+${first - 1}} `);
}

/** Scrolled sideways to a match far to the right, a preview would show little else. Too far, wrapping would hide it. */
export function wrapIfScrolled(window: WindowId): void {
  const leftcol = vim.api.nvim_win_call(window, () => vim.fn.winsaveview().leftcol);
  const cells = vim.api.nvim_win_get_width(window) * vim.api.nvim_win_get_height(window);
  if (leftcol === 0 || leftcol > cells / 2) return;
  setOption(window, 'wrap', true);
  vim.api.nvim_win_call(window, () => vim.cmd('silent! normal! zz'));
}

/** Opens a float on a new buffer, which goes when the float does. */
function openFloat(config: WindowConfig): WindowId {
  const buffer = vim.api.nvim_create_buf(false, true);
  const options = vim.bo[buffer]!;
  options.bufhidden = 'wipe';
  options.undolevels = -1;
  const [isOpen, window] = pcall(() =>
    vim.api.nvim_open_win(buffer, false, { ...config, style: 'minimal', noautocmd: true }),
  );
  if (!isOpen) {
    vim.api.nvim_buf_delete(buffer, { force: true });
    throwError('extra', `the picker's window cannot open: ${window}`);
  }
  floats.add(window);
  for (const [name, value] of pairs(PLAIN)) setOption(window, name, value);
  showBusy(window, false);
  return window;
}

export function openWindows(style: PickerWindow): Windows {
  if (!canCloseFloats()) throwError('extra', 'this Neovim cannot show a picker over the Command-line window');
  const [ok, result] = pcall(() => {
    const frame = openFloat(frameConfig(style));
    settleFloats();
    return { frame, body: openFloat(bodyConfig(frame, false)) };
  });
  if (ok) return result;
  closeWindows();
  error(result, 0);
}

export function areOpen({ frame, body, side = body }: Windows): boolean {
  return vim.api.nvim_win_is_valid(frame) && vim.api.nvim_win_is_valid(body) && vim.api.nvim_win_is_valid(side);
}

export function hasRoomBeside({ frame }: Windows): boolean {
  return vim.api.nvim_win_get_width(frame) >= WIDE_FRAME;
}

export function fitToScreen({ frame, body, side }: Windows, style: PickerWindow): void {
  vim.api.nvim_win_set_config(frame, frameConfig(style));
  settleFloats();
  vim.api.nvim_win_set_config(body, bodyConfig(frame, side !== undefined));
  if (side !== undefined) vim.api.nvim_win_set_config(side, sideConfig(frame));
}

function closeFloat(window: WindowId): void {
  if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
  floats.delete(window);
}

/** Opens or closes the window beside the body. */
export function setSide(windows: Windows, isWanted: boolean): void {
  const { frame, body, side } = windows;
  if (isWanted === (side !== undefined)) return;
  windows.side = isWanted ? openFloat(sideConfig(frame)) : undefined;
  if (side !== undefined) closeFloat(side);
  vim.api.nvim_win_set_config(body, bodyConfig(frame, isWanted));
}

/** Starts a window afresh, so that nothing a preview did to it or its buffer is left. */
export function renew(windows: Windows, which: 'body' | 'side'): void {
  const { frame, side } = windows;
  const old = windows[which]!;
  windows[which] = openFloat(which === 'side' ? sideConfig(frame) : bodyConfig(frame, side !== undefined));
  closeFloat(old);
}

export function scrollWindow(window: WindowId, rows: number): void {
  vim.api.nvim_win_call(window, () => {
    const lastTop = vim.fn.line('$') - vim.api.nvim_win_get_height(window) + 1;
    const topline = Math.max(1, Math.min(vim.fn.line('w0') + rows, lastTop));
    vim.fn.winrestview({ topline, lnum: topline });
  });
}

export function closeWindows(): void {
  despiteInterrupt(() => {
    for (const window of floats) closeFloat(window);
  });
}
