// When to paint. Never redraw from inside an event: that wipes messages, and costs more than all the rest.
import { isInterrupt } from '../../reflex/input/interrupt';
import { currentMode, isOperatorPending } from '../../reflex/mode';
import { announce } from '../../reflex/events';
import { tryCall } from '../../reflex/try';
import { IDLE_EVENT, isFalseModeChange, showsMessages, waitsWithoutRedraw, watchKeys } from '../compat';
import { cedeCursorLine } from '../paint/options';
import {
  giveBackGlobals,
  giveBackOptions,
  isThemeStale,
  paint,
  themeChanged,
  unpaint,
  type Reach,
} from '../paint/painter';
import { currentSituation, forgetOperator, setState } from '../snapshot/situation';
import { enterMode, hasModeCallbacks, knownMode, startInMode } from './transitions';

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

let attached = false;
let painting = false;
let paintedWindow: WindowId | undefined;
let modeListener: number | undefined;
let burst = 0;
/** What the scheduled `catchUp` has to do. */
const due = { scheduled: false, redraw: false, theme: false };

/** A preset's function may stop us at any time. */
function isAttached(): boolean {
  return attached;
}

/** `<C-c>` can break off a paint anywhere. That is no error, and the next idle moment makes up for it. */
function rethrow(problem: string): void {
  if (!isInterrupt(problem)) error(problem, 0);
  paintedWindow = undefined;
}

function on(events: string | string[], listen: AutocmdOptions['callback'], pattern?: string | string[]): number {
  const callback = (event: AutocmdEvent): void => {
    const [ok, problem] = tryCall(() => listen(event));
    if (!ok) rethrow(problem);
  };
  return vim.api.nvim_create_autocmd(events, { group: GROUP, pattern, desc: 'Paint highlight presets', callback });
}

function paintNow(reach: Reach = 'tab'): void {
  if (!isAttached()) return;
  // A preset's own function has set off this paint.
  if (painting) {
    later();
    return;
  }
  const mode = currentMode();
  paintedWindow = vim.api.nvim_get_current_win();
  painting = true;
  const [ok, outcome] = tryCall(() => paint(currentSituation(mode), reach));
  painting = false;
  if (!ok) error(outcome, 0);
  if (!isAttached()) {
    unpaint();
    return;
  }
  if (outcome.screenChanged && waitsWithoutRedraw(mode)) {
    due.redraw = true;
    later();
  }
  if (outcome.snapshotChanged) announce('ReactiveChanged');
}

function listenToModes(): void {
  if (modeListener !== undefined) return;
  startInMode(currentMode());
  if (!isOperatorPending(knownMode())) forgetOperator();
  modeListener = on('ModeChanged', onModeChanged);
}

function catchUp(): void {
  if (!attached) return;
  burst = 0;
  if (due.theme) themeChanged();
  due.theme = false;
  listenToModes();
  enterMode(currentMode());
  paintNow();
  if (due.redraw && waitsWithoutRedraw(currentMode()) && !showsMessages()) vim.cmd('redraw');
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
  if (++burst === BURST_LIMIT / 2) later();
  return burst > BURST_LIMIT || vim.fn.reg_executing() !== '';
}

/** Plugins visit other windows without WinEnter, and mostly come straight back. */
function isVisiting(): boolean {
  return vim.api.nvim_get_current_win() !== paintedWindow;
}

function onModeChanged(): void {
  const [from, to] = [knownMode(), currentMode()];
  if (isFalseModeChange(from, to) || from === to) return;
  enterMode(to);
  const unwatched = isUnwatched();
  if (unwatched || isVisiting()) later();
  else paintNow();
  // The command may be `:highlight`, which fires no event.
  if (from === 'c') later();
  if (!unwatched || hasModeCallbacks() || modeListener === undefined) return;
  // Even an empty listener would slow a macro down by half.
  vim.api.nvim_del_autocmd(modeListener);
  modeListener = undefined;
}

function onWindowEvent({ event }: AutocmdEvent): void {
  if (!isUnwatched() && (event === 'WinEnter' || !isVisiting())) paintNow('colors');
  later();
}

function onOptionSet({ match }: AutocmdEvent): void {
  if (painting) return;
  if (match === 'cursorline') cedeCursorLine(vim.api.nvim_get_current_win());
  else later();
}

function onIdle(): void {
  if (isVisiting() || currentMode() !== knownMode() || isThemeStale()) later();
}

function onColorScheme(): void {
  themeChanged();
  paintNow();
  // Listeners after us may change the scheme further.
  due.theme = true;
  later();
}

function listenToStates(): void {
  for (const [state, enter, leave, isUserEvent] of STATE_EVENTS) {
    const follow = ({ event, match }: AutocmdEvent): void => {
      if (!setState(state, (isUserEvent ? match : event) === enter)) return;
      // Labels wait for a key, even at the end of a macro.
      if (state !== 'jump2d' && isUnwatched()) later();
      else paintNow();
    };
    if (isUserEvent) on('User', follow, [enter, leave]);
    else on([enter, leave], follow);
  }
  setState('recording', vim.fn.reg_recording() !== '');
}

export function attach(): void {
  attached = true;
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  vim.api.nvim_create_augroup(`${GROUP}.leftovers`, { clear: true });
  startInMode(currentMode());
  modeListener = on('ModeChanged', onModeChanged);
  on(['WinEnter', 'BufEnter', 'BufWinEnter'], onWindowEvent);
  on(['WinNew', 'FileType', 'TermOpen', 'SessionLoadPost'], later);
  on('OptionSet', onOptionSet, WATCHED_OPTIONS);
  on(IDLE_EVENT, onIdle);
  on('ColorScheme', onColorScheme);
  on('ColorSchemePre', () => {
    giveBackGlobals();
    // There is no ColorScheme event if the scheme is missing.
    later();
  });
  listenToStates();
  watchKeys(later);
  update();
}

/** Paints every window at once, for a change of presets or states. */
export function update(): void {
  burst = 0;
  listenToModes();
  paintNow('everywhere');
}

export function detach(): void {
  attached = false;
  modeListener = undefined;
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  watchKeys();
  for (const [state] of STATE_EVENTS) setState(state, false);
  forgetOperator();
  // Hidden buffers remember their windows' options, which cannot be reached until they are shown again.
  const group = vim.api.nvim_create_augroup(`${GROUP}.leftovers`, { clear: true });
  const desc = 'Give back the options that highlight presets borrowed';
  vim.api.nvim_create_autocmd(['BufWinEnter', 'SessionLoadPost'], { group, desc, callback: giveBackOptions });
  if (unpaint()) announce('ReactiveChanged');
}
