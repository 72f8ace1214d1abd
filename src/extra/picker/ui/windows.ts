// The picker's two floats: the frame, with the prompt and the count, and in it the body, with the list or the preview.
// Neither is ever focused, so the user's window, mode and selection stay as they are.
import { canCloseFloats } from '../../../reflex/compat';
import { despiteInterrupt } from '../../../reflex/input/interrupt';
import { throwError } from '../../../reflex/notify';
import { settleFloats } from '../../compat';
import type { PickerWindow } from '../../types';

/** The prompt and the rule under it. */
const HEADER_ROWS = 2;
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
}

/** Noted as each opens, since `<C-c>` may break off its setting up. Only one picker is open at a time. */
const floats = new LuaSet<WindowId>();

function frameConfig(style: PickerWindow): WindowConfig {
  const { columns, lines, cmdheight } = vim.o;
  const own: WindowConfig = (typeof style.config === 'function' ? style.config() : style.config) ?? {};
  // A small screen is used whole, but for the border.
  const fit = (wanted: number, least: number, room: number) => Math.max(least, Math.min(Math.floor(wanted), room - 2));
  const width = fit(own.width ?? Math.max(columns * 0.8, 78), 1, columns);
  const height = fit(own.height ?? Math.max(lines * 0.6, 14), HEADER_ROWS + 1, lines - cmdheight);
  const row = Math.floor((lines - cmdheight - height - 2) / 2);
  const col = Math.floor((columns - width - 2) / 2);
  const centred: WindowConfig = { relative: 'editor', row, col, border: 'single', zindex: FRAME_ZINDEX };
  return { ...centred, ...own, width, height, focusable: false };
}

function bodyConfig(frame: WindowId): WindowConfig {
  const { width, height = 0, zindex = 0 } = vim.api.nvim_win_get_config(frame);
  const inside = { win: frame, row: HEADER_ROWS, col: 0, width, height: Math.max(height - HEADER_ROWS, 1) };
  return { relative: 'win', ...inside, border: 'none', zindex: zindex + 1, focusable: false };
}

function setOption(window: WindowId, name: string, value: unknown): void {
  vim.api.nvim_win_call(window, () => {
    // Setting an option repaints the window even if the value stays.
    if (vim.api.nvim_get_option_value(name, LOCAL) !== value) vim.api.nvim_set_option_value(name, value, LOCAL);
  });
}

export function showBusy(window: WindowId, isBusy: boolean): void {
  setOption(window, 'winhighlight', `NormalFloat:MiniPickNormal,FloatBorder:MiniPickBorder${isBusy ? 'Busy' : ''}`);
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
    return { frame, body: openFloat(bodyConfig(frame)) };
  });
  if (ok) return result;
  closeWindows();
  error(result, 0);
}

export function areOpen({ frame, body }: Windows): boolean {
  return vim.api.nvim_win_is_valid(frame) && vim.api.nvim_win_is_valid(body);
}

export function fitToScreen({ frame, body }: Windows, style: PickerWindow): void {
  vim.api.nvim_win_set_config(frame, frameConfig(style));
  settleFloats();
  vim.api.nvim_win_set_config(body, bodyConfig(frame));
}

/** Starts the body afresh, so that nothing a preview did to its buffer or window is left. */
export function renewBody(windows: Windows): void {
  vim.api.nvim_win_close(windows.body, true);
  windows.body = openFloat(bodyConfig(windows.frame));
}

export function scrollBody({ body }: Windows, rows: number): void {
  vim.api.nvim_win_call(body, () => {
    const lastTop = vim.fn.line('$') - Math.abs(rows) + 1;
    const topline = Math.max(1, Math.min(vim.fn.line('w0') + rows, lastTop));
    vim.fn.winrestview({ topline, lnum: topline });
  });
}

export function closeWindows(): void {
  despiteInterrupt(() => {
    for (const window of floats) {
      if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
      floats.delete(window);
    }
  });
}
