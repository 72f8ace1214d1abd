// Labels in `/` and `?`. The search stays Neovim's own: a label only moves the place from which it starts.
import { has, uv } from '../../reflex/core/compat';
import { caseRules } from '../../reflex/core/config/matching';
import { isDisabled } from '../../reflex/core/config/settings';
import { beforePaste } from '../../reflex/core/input/paste';
import { keycodes } from '../../reflex/core/keys';
import { announce } from '../../reflex/core/message/events';
import { currentMode } from '../../reflex/core/mode';
import { contains } from '../../reflex/core/text/pattern';
import { firstCharacter } from '../../reflex/core/text/utf8';
import { builtinOptions } from '../builtins';
import { inLabelOrder } from '../labels/assign';
import { filterByKey } from '../labels/filter';
import { currentLayout } from '../labels/layouts';
import { labelUnambiguously } from '../labels/relabel';
import { findMatches, isLongEnough } from '../match/query';
import { isUnfinished, regexMatcher } from '../match/regex';
import type { Jump, Spot } from '../mode';
import { destination } from '../screen/spots';
import { addToJumplist } from './landing';
import { guarded, newJump } from './launch';
import * as view from '../paint/view';
import * as loop from './loop';

const GROUP = 'reflex.jump2d.searching';
const namespace = vim.api.nvim_create_namespace(GROUP);
/** The time that all the looking ahead in the buffer may take, for one key. */
const LOOK_AHEAD_MS = 60;

/** Ends the labels of the `/` that is open. */
const state: { leaveSearch?: (this: void) => void } = {};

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
  if (!isLongEnough(jump, pattern) || unescaped.includes(kind) || isUnfinished(pattern)) return [];
  const isReachable = (spot: Spot): boolean => {
    const { line: spotLine, column } = destination(spot);
    const ahead = spotLine === line ? column - 1 - col : spotLine - line;
    return vim.o.wrapscan || (kind === '/' ? ahead > 0 : ahead < 0);
  };
  const matches = findMatches(jump, regexMatcher(pattern, caseRules('auto')).find).filter((spot) => isReachable(spot));
  if (matches.length === 0) return [];
  // Nearness is to where the search began, not to where 'incsearch' has put the cursor.
  for (const match of matches) match.line.cursor = [line, col];
  const query = { text: pattern, matches, continues: continuationsInBuffer(pattern) };
  labelUnambiguously(inLabelOrder(matches, jump), earlier, query, jump);
  return matches;
}

/** Puts the cursor one character short of the spot, so that the search finds that spot first. */
function startBeside(spot: Spot, kind: string): void {
  const { line, column } = destination(spot);
  addToJumplist();
  vim.api.nvim_win_set_cursor(0, [line, column - 1]);
  vim.fn.search('\\m.\\|^$', kind === '/' ? 'bw' : 'w');
}

/** The label key that was typed, if `key` is one. 'keymap' has translated it by now, and so may a mapping have. */
function labelKeyOf(spots: Spot[], pattern: string, key: string, typed: string | undefined): string | undefined {
  const { keymap, langmap } = currentLayout();
  const tried = new LuaSet<string>();
  for (const { label } of spots) {
    const first = firstCharacter(label);
    if (label === '' || tried.has(first)) continue;
    tried.add(first);
    if ((key === first || key === keymap(first)) && (typed === undefined || typed === key || typed === first))
      return first;
  }
  return tried.has(langmap(key)) && !tried.has(key) && !continuationsInBuffer(pattern)(key) ? langmap(key) : undefined;
}

interface Search {
  isOpen: boolean;
  isOver: boolean;
  /** Whether the labels on screen are those of the pattern, with no key or paste since. */
  isLive: boolean;
  /** Whether the next key is our own `<BS>`. */
  isErasing: boolean;
  pattern?: string;
  spots: Spot[];
  /** What is left of `spots` after the first keys of a label. */
  narrowed?: Spot[];
  chosen?: Spot;
}

/** Follows the search that has just been opened. */
export function attach(): void {
  // An earlier search may have ended unseen.
  detach();
  // A recorded label would be replayed as part of the pattern, and a count would carry the search past its spot.
  if (isDisabled('jump2d') || loop.currentJump() || vim.fn.reg_recording() !== '' || vim.v.count > 1) return;
  const jump = guarded(() =>
    newJump({ options: { ...builtinOptions.search, allowed_windows: { not_current: false } } }),
  );
  if (!jump) return;
  // Which matches can be reached is for the search itself to say, and it is shown on the plain text.
  [jump.options.direction, jump.options.view.backdrop, jump.options.match.at_cursor] = ['both', false, true];
  const kind = vim.fn.getcmdtype();
  const { incsearch } = vim.o;
  const origin = vim.api.nvim_win_get_cursor(0);
  const search: Search = { isOpen: false, isOver: false, isLive: false, isErasing: false, spots: [] };

  // Run only when Neovim is idle: keys from a macro or a script, which saw no label, are never taken for one.
  const refresh = (): void => {
    if (search.isOver || vim.fn.getcmdtype() !== kind) return;
    if (!search.isOpen) loop.open(jump);
    search.isOpen = true;
    if (loop.isStopped()) return;
    const pattern = vim.fn.getcmdline();
    if (pattern !== search.pattern) {
      search.spots = labelledMatches(jump, pattern, kind, origin, search.spots);
      [search.pattern, search.narrowed] = [pattern, undefined];
    }
    search.isLive = vim.fn.getcmdpos() > pattern.length;
    view.show({ spots: search.narrowed ?? search.spots, look: { leavesMatches: true } }, jump);
    vim.cmd('redraw');
  };
  const refreshSoon = () => vim.schedule(() => guarded(refresh));

  // A label is known before it is inserted, so that the keys which erase it come ahead of any listener's.
  const onKey = (key: string, typed: string | undefined): void => {
    leaveIfClosed();
    if (search.isOver || search.chosen) return;
    if (search.isErasing) {
      search.isErasing = false;
      return;
    }
    refreshSoon();
    const spots = search.narrowed ?? search.spots;
    const isLive = search.isLive && !loop.isStopped() && vim.fn.getcmdline() === search.pattern;
    const labelKey = isLive ? labelKeyOf(spots, search.pattern!, key, typed) : undefined;
    const step = labelKey === undefined ? undefined : filterByKey(spots, labelKey);
    search.isLive = step !== undefined;
    if (!step) return;
    if ('left' in step) [search.narrowed, search.isErasing] = [step.left, true];
    else search.chosen = step.chosen;
    // It would put the cursor back just before the search runs.
    if (search.chosen && !has.earlyModeChange) vim.o.incsearch = false;
    vim.api.nvim_feedkeys(keycodes(search.chosen ? '<BS><CR>' : '<BS>'), 'int', false);
  };

  const stopWatchingPaste = beforePaste(() => (search.isLive = false));
  vim.on_key((key, typed) => guarded(() => onKey(key, typed)), namespace);

  const onLeave = (): void => {
    const { chosen, isOpen } = search;
    search.isOver = true;
    state.leaveSearch = undefined;
    vim.api.nvim_create_augroup(GROUP, { clear: true });
    vim.on_key(undefined, namespace);
    stopWatchingPaste();
    if (!isOpen) return;
    loop.close();
    if (!chosen) {
      loop.finish();
      return;
    }
    if (!has.earlyModeChange) vim.o.incsearch = incsearch;
    guarded(() => startBeside(chosen, kind));
    vim.schedule(() => {
      if (loop.unfinishedJump() !== jump) return;
      announce('Jump2dJump');
      loop.finish();
    });
  };

  function leaveIfClosed(): void {
    if (!search.isOver && string.sub(currentMode(), 1, 1) !== 'c') onLeave();
  }

  state.leaveSearch = onLeave;
  refreshSoon();
  const group = vim.api.nvim_create_augroup(GROUP, { clear: true });
  vim.api.nvim_create_autocmd('CmdlineChanged', { group, callback: refreshSoon });
  if (!has.earlyModeChange) {
    vim.api.nvim_create_autocmd('CmdlineLeave', { group, pattern: kind === '?' ? '\\?' : kind, callback: onLeave });
  }
  // No listener of the first runs if `<C-c>` comes just then.
  vim.api.nvim_create_autocmd(['ModeChanged', 'CmdwinEnter', 'CursorMoved', 'InsertEnter'], {
    group,
    callback: leaveIfClosed,
  });
}

/** Takes the labels away from the search that is open. */
export function detach(): void {
  state.leaveSearch?.();
}
