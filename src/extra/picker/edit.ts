// Shows a place in the current window, as `:edit` and a jump would.
import { uv } from '../../reflex/core/compat';
import { tryCall } from '../../reflex/core/errors';
import { keycodes } from '../../reflex/core/keys';
import { showError } from '../../reflex/core/message/notify';
import { currentMode } from '../../reflex/core/mode';
import { isUri, isWindowsPath } from '../../reflex/core/text/paths';
import type { Place } from '../source';
import { locate, pathOfPlace } from './item';

/** The `:edit` or `:buffer` that Neovim has a question about, and what follows it. Keys cannot hold either. */
const deferred: { command?: string; arrive?: (this: void) => void } = {};

/** @public Called by the keys of `runOrAsk`. */
export function deferredCommand(): string | undefined {
  return deferred.command;
}

/** @public Called by that command. */
export function arriveDeferred(): void {
  deferred.arrive?.();
}

/**
 * Runs a command that shows a buffer, and then `arrive`. Called from Lua, it would throw E325 at a swap file and leave
 * the file open for writing. So it is made to give up there, and is run again as if typed.
 */
function runOrAsk(name: string, argument: string, arrive: () => void): void {
  let hasSwapFile = false as boolean;
  const origin = vim.api.nvim_get_current_buf();
  const callback = (): void => {
    if (vim.v.swapchoice !== '') return;
    vim.v.swapchoice = 'q';
    hasSwapFile = true;
  };
  const watch = vim.api.nvim_create_autocmd('SwapExists', { callback });
  const [ok, problem] = tryCall(() => vim.api.nvim_command(`${name} ${argument}`));
  vim.api.nvim_del_autocmd(watch);
  // The error may be that of an autocommand, with the file shown all the same.
  if (!hasSwapFile) arrive();
  if (!ok) error(problem, 0);
  if (!hasSwapFile) return;
  // An empty buffer that was taken for the file has kept its name, and the next `:edit` would leave another behind.
  if (name === 'edit' && vim.api.nvim_get_current_buf() !== origin) vim.cmd(`silent! bwipeout ${origin}`);
  deferred.command = `${name} +lua\\ require'extra.picker.edit'.arriveDeferred() ${argument}`;
  deferred.arrive = arrive;
  vim.api.nvim_feedkeys(keycodes("<Cmd>execute v:lua.require'extra.picker.edit'.deferredCommand()<CR>"), 'in', false);
}

function recordJump(): void {
  // `:mark` would lose the column, and `:normal` fails in Terminal mode.
  vim.cmd(currentMode() === 't' ? "mark '" : "normal! m'");
}

function moveCursor({ lnum, col = 1 }: Place): void {
  if (lnum === undefined) return;
  const line = Math.max(1, Math.min(lnum, vim.api.nvim_buf_line_count(0)));
  vim.api.nvim_win_set_cursor(0, [line, Math.max(0, col - 1)]);
  if (vim.fn.foldclosed(line) > 0) vim.cmd('foldopen!');
  vim.cmd('silent! normal! zz');
}

function bufferOf({ bufnr, path }: Place): BufferId | undefined {
  return bufnr ?? (vim.fn.bufexists(path!) === 1 ? vim.fn.bufadd(path!) : undefined);
}

/** A buffer that was only added, as by `:args`, need never have had a file. */
function isGone(place: Place, buffer: BufferId | undefined): boolean {
  if (buffer !== undefined && vim.api.nvim_buf_is_loaded(buffer)) return false;
  const path = pathOfPlace(place);
  const needsFile = place.path !== undefined || place.lnum !== undefined;
  return needsFile && path !== '' && !isUri(path) && !uv.fs_stat(path);
}

/** The shorter name is the one that `:ls` and the status line show. */
function editArgument(path: string): string {
  const relative = vim.fn.fnamemodify(path, ':.');
  const name = string.match(relative, '^[~$]')[0] === undefined ? relative : path;
  // In `app\(group)`, Neovim would take the separator for an escape.
  return vim.fn.fnameescape(isWindowsPath(path) ? string.gsub(name, '\\', '/')[0] : name);
}

/** Goes as near as the line and column still exist. With `tagName`, `<C-t>` comes back. */
export function goToPlace(wanted: Place, tagName?: string): void {
  const place = locate(wanted);
  const buffer = place && bufferOf(place);
  if (!place || isGone(place, buffer)) {
    const what = place ? vim.fn.fnamemodify(pathOfPlace(place), ':~:.') : 'the buffer of this item';
    showError('extra', `${what} no longer exists`);
    return;
  }
  const from = vim.fn.getpos('.');
  from[0] = vim.api.nvim_get_current_buf();
  const arrive = (): void => {
    // The user may have answered "Quit".
    if (bufferOf(place) !== vim.api.nvim_get_current_buf()) return;
    if (place.path !== undefined && vim.bo.buftype === '') vim.bo.buflisted = true;
    if (tagName !== undefined) vim.fn.settagstack(0, { items: [{ tagname: tagName, from }] }, 't');
    moveCursor(place);
  };
  recordJump();
  if (buffer === from[0]) arrive();
  else if (buffer === undefined) runOrAsk('edit', editArgument(place.path!), arrive);
  else runOrAsk('buffer', tostring(buffer), arrive);
}
