// When to paint. Never redraw from inside an event: that wipes messages, and costs more than all the rest.
import { has } from '../../reflex/compat';
import { currentMode, isOperatorPending } from '../../reflex/mode';
import { announce } from '../../reflex/events';
import { isInterrupt } from '../../reflex/input/interrupt';
import { tryCall } from '../../reflex/try';
import { IDLE_EVENT, isFalseModeChange, showsMessages, waitsWithoutRedraw, watchKeys } from '../compat';
import { interpretThisFile } from '../interpret';
import { releaseCursorLine } from '../paint/options';
import type { Cause } from '../paint/painter';
import { WITNESS } from '../paint/winhighlight';
import { forgetOperator, setState } from '../snapshot/situation';
import { enterMode, hasModeCallbacks, knownMode, startInMode } from './transitions';
import { clear, isThemeStale, themeChanged, update } from './update';
import defer * as giveBack from '../paint/give-back';
import defer * as globals from '../paint/globals';
import defer * as redraw from '../paint/redraw';

interpretThisFile();

const GROUP = 'reflex.reactive';
/** After this many events without a pause, as in `:%normal`, nobody is watching. */
const BURST_LIMIT = 100;

const WATCHED_OPTIONS = ['background', 'buftype', 'cursorline', 'diff', 'guicursor', 'termguicolors', 'winhighlight'];

const STATE_EVENTS: [state: string, enter: string, leave: string, isUserEvent?: true][] = [
  ['recording', 'RecordingEnter', 'RecordingLeave'],
  ['unfocused', 'FocusLost', 'FocusGained'],
  ['jump', 'MiniJumpStart', 'MiniJumpStop', true],
  ['jump2d', 'Jump2dStart', 'Jump2dStop', true],
];

const state = {
  attached: false,
  painting: false,
  paintedWindow: undefined as WindowId | undefined,
  modeListener: undefined as number | undefined,
  /** How many events have come without a pause. */
  burst: 0,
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

function on(names: string | string[], listen: AutocmdOptions['callback'], pattern?: string | string[]): number {
  const callback = (event: AutocmdEvent): void => {
    const [ok, problem] = tryCall(() => listen(event));
    if (!ok) rethrow(problem);
  };
  return vim.api.nvim_create_autocmd(names, { group: GROUP, pattern, desc: 'Paint highlight presets', callback });
}

function paintNow(cause: Cause = 'other', mode = currentMode()): void {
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
  if (!showsMessages()) vim.cmd('redraw');
  if (has.windowNamespaces) redraw.runWaitingJob();
}

/** Paints once Neovim has finished what it is doing, before the user sees the screen. */
function later(): void {
  if (due.scheduled) return;
  due.scheduled = true;
  vim.schedule(() => {
    // Until it is over, `catchUp` cannot ask for another: colours that change at every update would never rest.
    const [ok, problem] = tryCall(catchUp);
    due.scheduled = due.redraw = false;
    if (!ok) rethrow(problem);
  });
}

function isUnwatched(): boolean {
  // `catchUp` ends the count, so only a true burst gets to the limit.
  if (++state.burst === BURST_LIMIT / 2) later();
  return state.burst > BURST_LIMIT || vim.fn.reg_executing() !== '';
}

/** Plugins visit other windows without WinEnter, and mostly come straight back. */
function isVisiting(): boolean {
  return vim.api.nvim_get_current_win() !== state.paintedWindow;
}

function onModeChanged(): void {
  const [from, to] = [knownMode(), currentMode()];
  if (isFalseModeChange(from, to) || from === to) return;
  enterMode(to);
  const unwatched = isUnwatched();
  if (unwatched || isVisiting()) later();
  else paintNow('mode');
  // The command may be `:highlight`, which fires no event.
  if (from === 'c') later();
  if (!unwatched || hasModeCallbacks() || state.modeListener === undefined) return;
  // Even an empty listener would slow a macro down by half.
  vim.api.nvim_del_autocmd(state.modeListener);
  state.modeListener = undefined;
}

function onWindowEvent({ event }: AutocmdEvent): void {
  if (!isUnwatched() && (event === 'WinEnter' || !isVisiting())) paintNow('window');
  later();
}

function onOptionSet({ match }: AutocmdEvent): void {
  if (state.painting) return;
  if (match === 'cursorline') releaseCursorLine(vim.api.nvim_get_current_win());
  else later();
}

function onIdle(): void {
  if (isVisiting() || currentMode() !== knownMode() || isThemeStale('basics')) later();
}

function onColorScheme(): void {
  themeChanged();
  paintNow();
  // Listeners after us may change the scheme further.
  due.theme = true;
  later();
}

function listenToStates(): void {
  for (const [name, enter, leave, isUserEvent] of STATE_EVENTS) {
    const follow = ({ event, match }: AutocmdEvent): void => {
      if (!setState(name, (isUserEvent ? match : event) === enter)) return;
      // Labels wait for a key, even at the end of a macro.
      if (name !== 'jump2d' && isUnwatched()) later();
      else paintNow();
    };
    if (isUserEvent) on('User', follow, [enter, leave]);
    else on([enter, leave], follow);
  }
  setState('recording', vim.fn.reg_recording() !== '');
}

export function attach(): void {
  state.attached = true;
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  vim.api.nvim_create_augroup(`${GROUP}.leftovers`, { clear: true });
  startInMode(currentMode());
  state.modeListener = on('ModeChanged', onModeChanged);
  on(['WinEnter', 'BufEnter', 'BufWinEnter'], onWindowEvent);
  on(['WinNew', 'FileType', 'TermOpen', 'SessionLoadPost'], later);
  on('OptionSet', onOptionSet, WATCHED_OPTIONS);
  on(IDLE_EVENT, onIdle);
  on('ColorScheme', onColorScheme);
  on('ColorSchemePre', () => {
    globals.giveBackGroups();
    // There is no ColorScheme event if the scheme is missing.
    later();
  });
  listenToStates();
  watchKeys(later);
  vim.api.nvim_set_hl(0, WITNESS, { bold: true });
  paintAtOnce('setup');
}

/** For a change of presets or states, which is painted even in a macro. */
export function paintAtOnce(cause: Cause): void {
  state.burst = 0;
  listenToModes();
  paintNow(cause);
}

export function detach(): void {
  state.attached = false;
  state.modeListener = undefined;
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  watchKeys();
  for (const [name] of STATE_EVENTS) setState(name, false);
  forgetOperator();
  // Hidden buffers remember their windows' options, which cannot be reached until they are shown again.
  const group = vim.api.nvim_create_augroup(`${GROUP}.leftovers`, { clear: true });
  const desc = 'Give back the options that highlight presets borrowed';
  vim.api.nvim_create_autocmd(['BufWinEnter', 'SessionLoadPost'], {
    group,
    desc,
    callback: () => giveBack.giveBackOptions(),
  });
  if (clear()) announce('ReactiveChanged');
}
