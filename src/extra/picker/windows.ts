// The picker's two floats: the frame, with the prompt and the count, and in it the body, with the list or the preview.
// Neither is ever focused, so the user's window, mode and selection stay as they are.
import type { PickerWindow } from '../types';

/** The prompt and the rule under it. */
const HEADER_ROWS = 2;
const FRAME_ZINDEX = 250;
const LOCAL: OptionScope = { scope: 'local' };

export interface Windows {
  frame: WindowId;
  body: WindowId;
  header: BufferId;
  list: BufferId;
}

export function scratchBuffer(whenHidden: 'hide' | 'wipe'): BufferId {
  const buffer = vim.api.nvim_create_buf(false, true);
  const options = vim.bo[buffer] as BufferOptions;
  options.bufhidden = whenHidden;
  options.undolevels = -1;
  return buffer;
}

function frameConfig(look: PickerWindow): WindowConfig {
  const { columns, lines, cmdheight } = vim.o;
  const own: WindowConfig = (typeof look.config === 'function' ? look.config() : look.config) ?? {};
  // A small screen is used whole, but for the border.
  const fit = (wanted: number, least: number, room: number) => Math.max(least, Math.min(Math.floor(wanted), room - 2));
  const width = fit(own.width ?? Math.max(columns * 0.8, 78), 1, columns);
  const height = fit(own.height ?? Math.max(lines * 0.6, 14), HEADER_ROWS + 1, lines - cmdheight);
  const row = Math.floor((lines - cmdheight - height - 2) / 2);
  const col = Math.floor((columns - width - 2) / 2);
  const centred: WindowConfig = { relative: 'editor', row, col, border: 'single', zindex: FRAME_ZINDEX };
  return { ...centred, ...own, width, height, focusable: false };
}

function bodyConfig(frame: WindowId, { width, height = 0, zindex = 0 }: WindowConfig): WindowConfig {
  const inside = { win: frame, row: HEADER_ROWS, col: 0, width, height: height - HEADER_ROWS };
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

/** Needed for each buffer, since a window takes these options from the buffer that it shows. */
function makePlain(window: WindowId): void {
  for (const name of ['wrap', 'foldenable', 'scrollbind', 'cursorbind']) setOption(window, name, false);
  showBusy(window, false);
}

function openFloat(buffer: BufferId, config: WindowConfig): WindowId {
  const window = vim.api.nvim_open_win(buffer, false, { ...config, style: 'minimal', noautocmd: true });
  makePlain(window);
  return window;
}

export function openWindows(look: PickerWindow): Windows {
  const config = frameConfig(look);
  const header = scratchBuffer('wipe');
  const [isOpen, frame] = pcall(() => openFloat(header, config));
  if (!isOpen) {
    vim.api.nvim_buf_delete(header, { force: true });
    error(frame, 0);
  }
  const list = scratchBuffer('hide');
  return { frame, body: openFloat(list, bodyConfig(frame, config)), header, list };
}

export function areOpen({ frame, body }: Windows): boolean {
  return vim.api.nvim_win_is_valid(frame) && vim.api.nvim_win_is_valid(body);
}

export function fitToScreen({ frame, body }: Windows, look: PickerWindow): void {
  const config = frameConfig(look);
  vim.api.nvim_win_set_config(frame, config);
  vim.api.nvim_win_set_config(body, bodyConfig(frame, config));
}

export function showInBody({ body }: Windows, buffer: BufferId): void {
  if (vim.api.nvim_win_get_buf(body) === buffer) return;
  vim.api.nvim_win_call(body, () => vim.cmd(`noautocmd keepalt keepjumps buffer! ${buffer}`));
  makePlain(body);
}

export function closeWindows({ frame, body, list }: Windows): void {
  for (const window of [body, frame]) if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
  if (vim.api.nvim_buf_is_valid(list)) vim.api.nvim_buf_delete(list, { force: true });
}
