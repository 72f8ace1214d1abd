// The events that call for a paint.
import { announce } from '../../reflex/core/message/events';
import { noteCursorLine } from '../paint/options';
import type { Cause } from '../paint/painter';
import { forgetOperator } from '../snapshot/situation';
import { SENTINEL } from '../winhighlight';
import { followModes, listenToModes, stopFollowingModes } from './modes';
import {
  atPause,
  endBurst,
  GROUP,
  isPainting,
  isUnwatched,
  isVisiting,
  later,
  on,
  paintNow,
  runSafely,
  setOn,
} from './scheduler';
import { clear, noteUnpaintedState, themeChanged } from './update';
import defer * as globals from '../paint/globals';
import defer * as restore from '../paint/restore';

const WATCHED_OPTIONS = ['background', 'buftype', 'cursorline', 'diff', 'guicursor', 'termguicolors', 'winhighlight'];

function onWindowEvent({ event }: AutocmdEvent): void {
  if (!isUnwatched() && (event === 'WinEnter' || !isVisiting())) paintNow('window');
  later();
}

function onOptionSet({ match }: AutocmdEvent): void {
  if (isPainting()) return;
  if (match === 'cursorline') noteCursorLine(vim.api.nvim_get_current_win(), vim.v.option_command === 'set');
  else later();
}

function paintTheme(): void {
  themeChanged();
  paintNow();
}

function onColorScheme(): void {
  paintTheme();
  // Listeners after us may change the scheme further.
  atPause(paintTheme);
}

/** For a change of presets or states, which is painted even in a macro. */
export function paintAtOnce(cause: Cause): void {
  endBurst();
  listenToModes();
  paintNow(cause);
}

export function paintState(name: string): void {
  runSafely(() => {
    // Labels wait for a key, even at the end of a macro.
    if (name !== 'jump2d' && isUnwatched()) later();
    else if (noteUnpaintedState(name)) announce('ReactiveChanged');
    else paintNow();
  });
}

export function attach(): void {
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  vim.api.nvim_create_augroup(`${GROUP}.leftovers`, { clear: true });
  setOn(true);
  followModes();
  on(['WinEnter', 'BufEnter', 'BufWinEnter'], onWindowEvent);
  on(['WinNew', 'FileType', 'TermOpen', 'SessionLoadPost'], later);
  on('OptionSet', onOptionSet, WATCHED_OPTIONS);
  on('ColorScheme', onColorScheme);
  on('ColorSchemePre', () => {
    globals.restoreGroups();
    // There is no ColorScheme event if the scheme is missing.
    later();
  });
  vim.api.nvim_set_hl(0, SENTINEL, { bold: true });
  paintAtOnce('setup');
}

export function detach(): void {
  setOn(false);
  stopFollowingModes();
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  forgetOperator();
  // Hidden buffers remember their windows' options, which cannot be reached until they are shown again.
  const group = vim.api.nvim_create_augroup(`${GROUP}.leftovers`, { clear: true });
  const desc = 'Restore the options that highlight presets set';
  vim.api.nvim_create_autocmd(['BufWinEnter', 'SessionLoadPost'], {
    group,
    desc,
    callback: () => restore.restoreOptions(),
  });
  if (clear()) announce('ReactiveChanged');
}
