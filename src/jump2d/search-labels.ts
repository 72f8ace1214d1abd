// Labels in `/` and `?`. The search stays Neovim's own: a label only moves the place from which it starts.
import { contains } from '../reflex/pattern';
import { uv } from '../reflex/compat';
import { announce } from '../reflex/events';
import { keycodes } from '../reflex/input';
import { isDisabled } from '../reflex/overrides';
import { builtinOptions } from './builtins';
import { addToJumplist } from './cursor';
import { freeKeys } from './free-keys';
import { inLabelOrder, narrow, relabel } from './labelling';
import { guarded, newJump } from './launch';
import { isUnfinished, regexMatcher } from './match/regex';
import { findMatches } from './matches';
import type { Jump, Spot } from './mode';
import * as view from './screen/view';
import * as session from './session';
import { destination } from './spots';

const GROUP = 'reflex.jump2d.searching';
/** The time that all the looking ahead in the buffer may take, for one key. */
const LOOK_AHEAD_MS = 60;

/** Whether the pattern goes on with a typed key anywhere in the buffer. When there is no time to tell, it does. */
function continuationsInBuffer(pattern: string): (typed: string) => boolean {
  const deadline = uv.hrtime() + LOOK_AHEAD_MS * 1e6;
  const msLeft = () => Math.floor((deadline - uv.hrtime()) / 1e6);
  return (typed) => {
    // Punctuation may be part of the pattern's syntax.
    if (contains(typed, '^%p') || msLeft() < 1) return true;
    const [ok, line] = pcall(vim.fn.search, pattern + typed, 'cnw', 0, Math.max(msLeft(), 1));
    return !ok || line > 0 || msLeft() < 1;
  };
}

function labelledMatches(
  jump: Jump,
  pattern: string,
  kind: string,
  [line, col]: CursorPosition,
  earlier: Spot[],
): Spot[] {
  const [unescaped] = string.gsub(pattern, '\\.', '');
  // After the delimiter comes an offset.
  if (pattern === '' || unescaped.includes(kind) || isUnfinished(pattern)) return [];
  const isReachable = (spot: Spot): boolean => {
    const { line: spotLine, column } = destination(spot);
    const ahead = spotLine === line ? column - 1 - col : spotLine - line;
    return vim.o.wrapscan || (kind === '/' ? ahead > 0 : ahead < 0);
  };
  const matches = findMatches(jump, regexMatcher(pattern)).filter((spot) => isReachable(spot));
  if (matches.length === 0) return [];
  // Nearness is to where the search began, not to where 'incsearch' has put the cursor.
  for (const match of matches) match.line.cursor = [line, col];
  const spots = inLabelOrder(matches, jump);
  relabel(spots, earlier, freeKeys(matches, continuationsInBuffer(pattern), jump), jump);
  // 'incsearch' and 'hlsearch' show the matches.
  for (const spot of spots) spot.after = undefined;
  return spots;
}

/** Puts the cursor one character short of the spot, so that the search finds that spot first. */
function startBeside(spot: Spot, kind: string): void {
  const { line, column } = destination(spot);
  addToJumplist();
  vim.api.nvim_win_set_cursor(0, [line, column - 1]);
  vim.fn.search('\\m.\\|^$', kind === '/' ? 'bw' : 'w');
}

/** Follows the search that has just been opened. */
export function attach(): void {
  // A recorded label would be replayed as part of the pattern, and a count would carry the search past its spot.
  if (isDisabled('jump2d') || session.currentJump() || vim.fn.reg_recording() !== '' || vim.v.count > 1) return;
  const jump = guarded(() =>
    newJump({ options: { ...builtinOptions.search, allowed_windows: { not_current: false } } }),
  );
  if (!jump) return;
  const kind = vim.fn.getcmdtype();
  const { incsearch } = vim.o;
  const origin = vim.api.nvim_win_get_cursor(0);
  const state: { isOpen: boolean; isOver: boolean; shownFor?: string; spots: Spot[]; chosen?: Spot } = {
    isOpen: false,
    isOver: false,
    spots: [],
  };

  // Run only when Neovim is idle: keys from a macro or a script, which saw no label, are never taken for one.
  const refresh = (): void => {
    if (state.isOver || vim.fn.getcmdtype() !== kind) return;
    if (!state.isOpen) session.open(jump);
    state.isOpen = true;
    if (session.isStopped()) return;
    state.shownFor = vim.fn.getcmdline();
    state.spots = labelledMatches(jump, state.shownFor, kind, origin, state.spots);
    view.show({ spots: state.spots }, jump.options);
  };

  const onChange = (): void => {
    const { shownFor } = state;
    const text = vim.fn.getcmdline();
    if (state.chosen || text === shownFor) return;
    state.shownFor = undefined;
    const isLonger = shownFor !== undefined && vim.startswith(text, shownFor) && vim.fn.getcmdpos() > text.length;
    const step =
      isLonger && !session.isStopped() ? narrow(state.spots, string.sub(text, shownFor.length + 1)) : undefined;
    if (!step) {
      vim.schedule(() => guarded(refresh));
      return;
    }
    state.chosen = session.converse(step, jump);
    // It would put the cursor back just before the search runs.
    if (state.chosen) vim.o.incsearch = false;
    vim.api.nvim_feedkeys(keycodes(state.chosen ? '<BS><CR>' : '<BS>'), 'int', false);
  };

  const onLeave = (): void => {
    const { chosen, isOpen } = state;
    state.isOver = true;
    vim.api.nvim_create_augroup(GROUP, { clear: true });
    if (!isOpen) return;
    session.close();
    if (!chosen) {
      session.finish();
      return;
    }
    vim.o.incsearch = incsearch;
    guarded(() => startBeside(chosen, kind));
    vim.schedule(() => {
      if (session.unfinishedJump() !== jump) return;
      announce('Jump2dJump');
      session.finish();
    });
  };

  const group = vim.api.nvim_create_augroup(GROUP, { clear: true });
  const pattern = kind === '?' ? '\\?' : kind;
  vim.api.nvim_create_autocmd('CmdlineChanged', { group, pattern, callback: () => guarded(onChange) });
  vim.api.nvim_create_autocmd('CmdlineLeave', { group, pattern, callback: onLeave });
  vim.api.nvim_create_autocmd('CmdwinEnter', { group, callback: onLeave });
  // No listener of CmdlineLeave runs if `<C-c>` comes just then.
  vim.api.nvim_create_autocmd(['CursorMoved', 'InsertEnter'], {
    group,
    callback: () => {
      if (vim.fn.getcmdtype() === '') onLeave();
    },
  });
}
