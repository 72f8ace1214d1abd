// When to paint: at once, or when Neovim has finished what it is doing. A redraw from inside an event would wipe
// messages, so there is one only where Neovim is about to wait without it.
import { has } from '../../reflex/core/compat';
import { isInterrupt, tryCall } from '../../reflex/core/errors';
import { announce } from '../../reflex/core/message/events';
import { currentMode } from '../../reflex/core/mode';
import { showsMessages, waitsWithoutRedraw } from '../compat';
import type { Cause } from '../paint/painter';
import { enterMode, showsEndedSelection } from './transitions';
import { clear, update } from './update';
import defer * as redraw from '../paint/redraw';

export const GROUP = 'reflex.reactive';
/** After this many events without a pause, as in `:%normal`, nobody is watching. */
const BURST_LIMIT = 100;

const painter = {
  isOn: false,
  isBusy: false,
  /** The window that was current at the last paint. */
  window: undefined as WindowId | undefined,
};
/** The paint that `later` has scheduled. */
const deferred = { isScheduled: false, needsRedraw: false };
/** The events since Neovim last paused. */
const burst = { events: 0 };

/** A preset's function may stop us at any time. */
function isOn(): boolean {
  return painter.isOn;
}

export function setOn(wanted: boolean): void {
  painter.isOn = wanted;
}

export function isPainting(): boolean {
  return painter.isBusy;
}

/** Plugins visit other windows without WinEnter, and mostly come straight back. */
export function isVisiting(): boolean {
  return vim.api.nvim_get_current_win() !== painter.window;
}

/** `<C-c>` can break off a paint anywhere. That is no error, and the next idle moment makes up for it. */
export function rethrow(problem: string): void {
  if (!isInterrupt(problem)) error(problem, 0);
  painter.window = undefined;
}

export function runSafely(run: () => void): void {
  const [ok, problem] = tryCall(run);
  if (!ok) rethrow(problem);
}

export function on(names: string | string[], listen: AutocmdOptions['callback'], pattern?: string | string[]): number {
  const callback = (event: AutocmdEvent) => runSafely(() => listen(event));
  return vim.api.nvim_create_autocmd(names, { group: GROUP, pattern, desc: 'Paint highlight presets', callback });
}

/** Runs `work` at Neovim's next pause, unless we have been stopped by then. */
export function atPause(work: () => void): void {
  vim.schedule(() => isOn() && runSafely(work));
}

export function paintNow(cause: Cause = 'other', mode = currentMode()): void {
  if (!isOn()) return;
  // A preset's own function has set off this paint.
  if (painter.isBusy) {
    later();
    return;
  }
  [painter.window, painter.isBusy] = [vim.api.nvim_get_current_win(), true];
  const [ok, outcome] = tryCall(() => update(mode, cause));
  painter.isBusy = false;
  if (!ok) error(outcome, 0);
  if (!isOn()) {
    clear();
    return;
  }
  if (outcome.screenChanged && waitsWithoutRedraw(mode)) {
    deferred.needsRedraw = true;
    later();
  }
  if (outcome.snapshotChanged) announce('ReactiveChanged');
}

function catchUp(): void {
  if (!isOn()) return;
  endBurst();
  enterMode(currentMode());
  paintNow();
  if (!deferred.needsRedraw || !waitsWithoutRedraw(currentMode())) return;
  if (!showsMessages() && !showsEndedSelection()) vim.cmd('redraw');
  if (has.privateRedraw) redraw.runWaitingJob();
}

/** Paints once Neovim has finished what it is doing, before the user sees the screen. */
export function later(): void {
  if (deferred.isScheduled) return;
  deferred.isScheduled = true;
  vim.schedule(() => {
    // Until it is over, `catchUp` cannot ask for another: colours that change at every update would never rest.
    const [ok, problem] = tryCall(catchUp);
    deferred.isScheduled = deferred.needsRedraw = false;
    if (!ok) rethrow(problem);
  });
}

export function isInBurst(): boolean {
  return burst.events > BURST_LIMIT;
}

export function endBurst(): void {
  burst.events = 0;
}

/** Counts an event, and says whether nobody could see it painted. */
export function isUnwatched(): boolean {
  // `catchUp` ends the count, so only a true burst gets to the limit.
  if (++burst.events === BURST_LIMIT / 2) later();
  return isInBurst() || vim.fn.reg_executing() !== '';
}
