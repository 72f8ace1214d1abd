// When to paint: at once, or when Neovim has finished what it is doing. A redraw from inside an event would wipe
// messages, so there is one only where Neovim is about to wait without it.
import { has } from '../../reflex/core/compat';
import { isInterrupt, tryCall } from '../../reflex/core/errors';
import { announce } from '../../reflex/core/message/events';
import { currentMode, isOperatorPending, isVisual } from '../../reflex/core/mode';
import { isFalseModeChange, noteKey, showsMessages, waitsWithoutRedraw } from '../compat';
import type { Cause } from '../paint/painter';
import { forgetOperator } from '../snapshot/situation';
import { enterMode, hasModeCallbacks, knownMode, startInMode } from './transitions';
import { clear, isThemeStale, themeChanged, update } from './update';
import defer * as redraw from '../paint/redraw';
import defer * as typed from '../snapshot/typed';

export const GROUP = 'reflex.reactive';
/** After this many events without a pause, as in `:%normal`, nobody is watching. */
const BURST_LIMIT = 100;

const state = {
  attached: false,
  painting: false,
  paintedWindow: undefined as WindowId | undefined,
  modeListener: undefined as number | undefined,
  /** How many events have come without a pause. */
  burst: 0,
  hasKeys: false,
  /** Since Neovim was last idle. */
  hasPaintedMode: false,
  /** `r` waits for its character, which is shown as Replace mode. */
  awaitsReplacement: false,
  showsSelection: false,
};
/** What the scheduled `catchUp` has to do. */
const due = { scheduled: false, redraw: false, theme: false };

/** A preset's function may stop us at any time. */
function isAttached(): boolean {
  return state.attached;
}

/** `<C-c>` can break off a paint anywhere. That is no error, and the next idle moment makes up for it. */
function rethrow(problem: string): void {
  if (!isInterrupt(problem)) error(problem, 0);
  state.paintedWindow = undefined;
}

export function on(names: string | string[], listen: AutocmdOptions['callback'], pattern?: string | string[]): number {
  const callback = (event: AutocmdEvent): void => {
    const [ok, problem] = tryCall(() => listen(event));
    if (!ok) rethrow(problem);
  };
  return vim.api.nvim_create_autocmd(names, { group: GROUP, pattern, desc: 'Paint highlight presets', callback });
}

export function paintNow(cause: Cause = 'other', mode = currentMode()): void {
  if (!isAttached()) return;
  // A preset's own function has set off this paint.
  if (state.painting) {
    later();
    return;
  }
  state.paintedWindow = vim.api.nvim_get_current_win();
  state.painting = true;
  const [ok, outcome] = tryCall(() => update(mode, cause));
  state.painting = false;
  if (!ok) error(outcome, 0);
  if (!isAttached()) {
    clear();
    return;
  }
  if (outcome.screenChanged && waitsWithoutRedraw(mode)) {
    due.redraw = true;
    later();
  }
  if (outcome.snapshotChanged) announce('ReactiveChanged');
}

function listenToModes(): void {
  if (state.modeListener !== undefined) return;
  startInMode(currentMode());
  if (!isOperatorPending(knownMode())) forgetOperator();
  state.modeListener = on('ModeChanged', onModeChanged);
}

function catchUp(): void {
  if (!state.attached) return;
  state.burst = 0;
  if (due.theme) themeChanged();
  due.theme = false;
  listenToModes();
  enterMode(currentMode());
  paintNow();
  if (!due.redraw || !waitsWithoutRedraw(currentMode())) return;
  if (!showsMessages() && !state.showsSelection) vim.cmd('redraw');
  if (has.windowNamespaces) redraw.runWaitingJob();
}

/** Paints once Neovim has finished what it is doing, before the user sees the screen. */
export function later(): void {
  if (due.scheduled) return;
  due.scheduled = true;
  vim.schedule(() => {
    // Until it is over, `catchUp` cannot ask for another: colours that change at every update would never rest.
    const [ok, problem] = tryCall(catchUp);
    due.scheduled = due.redraw = false;
    if (!ok) rethrow(problem);
  });
}

export function isUnwatched(): boolean {
  // `catchUp` ends the count, so only a true burst gets to the limit.
  if (++state.burst === BURST_LIMIT / 2) later();
  return state.burst > BURST_LIMIT || vim.fn.reg_executing() !== '';
}

/** Plugins visit other windows without WinEnter, and mostly come straight back. */
export function isVisiting(): boolean {
  return vim.api.nvim_get_current_win() !== state.paintedWindow;
}

/** Neovim leaves the selection on screen during `:`, though it has ended. A redraw would remove it. */
function noteSelection(from: string, to: string): void {
  if (isVisual(from) && to === 'n')
    state.showsSelection = typed.latestCommand()?.keys === ':' || typed.latestCommand()?.keys === '!';
  else if (to !== 'c') state.showsSelection = false;
}

function onModeChanged(): void {
  const [from, to] = [knownMode(), currentMode()];
  if (isFalseModeChange(from, to) || from === to) return;
  enterMode(to);
  noteSelection(from, to);
  const unwatched = isUnwatched();
  state.hasPaintedMode = !unwatched && !isVisiting();
  if (state.hasPaintedMode) paintNow('mode');
  else later();
  // The command may be `:highlight`, which fires no event. Before 0.10, nor does the end of `:normal` in Insert mode.
  if (from === 'c' || (!has.exactModeChanges && string.match(from, '^[iR]')[0] !== undefined)) later();
  if (!unwatched || hasModeCallbacks() || state.modeListener === undefined) return;
  // Even an empty listener would slow a macro down by half.
  vim.api.nvim_del_autocmd(state.modeListener);
  state.modeListener = undefined;
}

function drawNow(): void {
  const hasMoreKeys = has.state && vim.fn.state('m') !== '';
  if (!hasMoreKeys && !showsMessages()) vim.cmd('redraw');
}

function onKey(key: string): void {
  const mode = currentMode();
  noteKey(key, mode);
  // Before 0.10, CTRL-C leaves a mode without an event.
  if (!has.exactModeChanges && key === '\x03') later();
  const awaited = typed.readKey(key, mode);
  if (state.awaitsReplacement) {
    state.awaitsReplacement = false;
    paintNow('mode', knownMode());
  }
  if (awaited === undefined || state.burst > BURST_LIMIT || typed.isInMacro() || isVisiting()) return;
  if (awaited === 'replacement') {
    if (isUnwatched()) return;
    state.awaitsReplacement = true;
    paintNow('mode', 'R');
  }
  drawNow();
}

export function onIdle(): void {
  if (state.hasKeys) typed.forgetKeys();
  // To read groups takes a fifth as long as the change of mode itself, and the next idle moment will do.
  const mustLook = !state.hasPaintedMode;
  state.hasPaintedMode = false;
  if (isVisiting() || currentMode() !== knownMode() || (mustLook && isThemeStale('basics'))) later();
}

export function onColorScheme(): void {
  themeChanged();
  paintNow();
  // Listeners after us may change the scheme further.
  due.theme = true;
  later();
}

export function isPainting(): boolean {
  return state.painting;
}

/** For a change of presets or states, which is painted even in a macro. */
export function paintAtOnce(cause: Cause): void {
  state.burst = 0;
  listenToModes();
  paintNow(cause);
}

function watchKeys(isWanted: boolean): void {
  const listen = (key: string): void => {
    state.hasKeys = true;
    // Neovim drops a listener that throws.
    const [ok, problem] = tryCall(() => onKey(key));
    if (!ok) vim.schedule(() => rethrow(problem));
  };
  vim.on_key(isWanted ? listen : undefined, vim.api.nvim_create_namespace(GROUP));
}

export function startScheduling(): void {
  state.attached = true;
  startInMode(currentMode());
  state.modeListener = on('ModeChanged', onModeChanged);
  watchKeys(true);
}

export function stopScheduling(): void {
  state.attached = state.awaitsReplacement = false;
  state.modeListener = undefined;
  watchKeys(false);
}
