// A jump from start to end, in two halves: deciding changes nothing, so that it can run in an <expr> mapping.
import { currentMode, isOperatorPending } from '../reflex/mode';
import { announce } from '../reflex/events';
import { keycodes } from '../reflex/input';
import { report, reportFailure } from '../reflex/message';
import { isDisabled } from '../reflex/overrides';
import { abandonOperator, interpreted } from './compat';
import { moveTo } from './cursor';
import type { Jump, Spot } from './mode';
import { resolveOptions } from './options';
import { isIntact } from './screen/line';
import * as session from './session';
import { ensureGroups } from './setup';
import { modeOf } from './spotters/bridge';
import { destination, findSpots, miss, offer, withBlanksAndFolds } from './spots';
import type { StartOptions } from './types';

export interface Request {
  options: StartOptions | undefined;
  query?: string;
}

export interface Decision {
  jump: Jump;
  spot: Spot;
}

let latest: Request | undefined;
/** The decision that is still to land. */
let deferred: Decision | undefined;

/** Runs users' code and ours. A failure becomes one message, with no traceback. */
export function guarded<Result>(run: () => Result): Result | undefined {
  const [ok, result] = pcall(run);
  if (ok) return result;
  reportFailure('jump2d', result);
  return undefined;
}

export function newJump({ options: given, query }: Request): Jump {
  const options = resolveOptions(given);
  ensureGroups();
  return {
    options,
    mode: modeOf(options.spotter),
    window: vim.api.nvim_get_current_win(),
    editorMode: currentMode(),
    count: vim.v.count,
    query,
  };
}

function choose(jump: Jump, request: Request): Spot | undefined {
  const hook = jump.options.hooks.before_start;
  if (hook) {
    hook();
    // The hook may have changed any of the options, or the window.
    const { options, mode, window } = newJump(request);
    [jump.options, jump.mode, jump.window] = [options, mode, window];
  }
  if (session.isStopped()) return undefined;
  const { begin, scan = () => [] } = jump.mode;
  const spot = session.converse(
    begin ? begin(jump) : offer(findSpots(jump, withBlanksAndFolds(jump, scan)), jump),
    jump,
  );
  if (!spot || isIntact(spot.line)) return spot;
  miss(jump, 'The text under that label has changed.');
  return undefined;
}

/** The landing may be left to a command that is about to be typed, and an interrupt may throw that away. */
function defer(decision: Decision): Decision {
  deferred = decision;
  vim.schedule(() => {
    if (deferred !== decision) return;
    deferred = undefined;
    if (session.unfinishedJump() === decision.jump) session.finish();
  });
  return decision;
}

/** Lets the user choose a spot. `conclude` or `landDeferred` does the rest. Wrong options throw. */
export function decide(request: Request): Decision | undefined {
  if (isDisabled('jump2d') || session.currentJump()) return undefined;
  const jump = newJump(request);
  session.open(jump);
  const spot = interpreted(() => guarded(() => choose(jump, request)));
  session.close();
  // Cancelling a mode before typing anything keeps its last query.
  const isNews = !latest || latest.options !== request.options || jump.query !== undefined;
  if (isNews) latest = { options: request.options, query: jump.query };
  if (spot) return defer({ jump, spot });
  session.finish();
  return undefined;
}

/** Whether the cursor was put where a pending operator can use it. */
function arrive({ jump, spot }: Decision): boolean {
  const { action, hooks } = jump.options;
  const before = vim.fn.getpos('.');
  if (action) action(destination(spot));
  else (jump.mode.land ?? moveTo)(destination(spot), jump);
  announce('Jump2dJump');
  hooks.after_jump?.();
  return !action || !isOperatorPending() || !vim.deep_equal(before, vim.fn.getpos('.'));
}

function land(decision: Decision): void {
  deferred = undefined;
  const arrived = guarded(() => arrive(decision));
  session.finish();
  if (!arrived && isOperatorPending()) abandonOperator();
}

/** Whether there was a deferred decision. */
export function landDeferred(): boolean {
  const decision = deferred;
  if (decision) land(decision);
  return decision !== undefined;
}

function landAfter(keys: string, flags: string): void {
  vim.api.nvim_feedkeys(keycodes(`${keys}<Cmd>lua require'jump2d.launch'.landDeferred()<CR>`), flags, false);
}

/** The second half of a jump that was decided in a command, where an operator may be waiting for its end. */
export function conclude(decision: Decision | undefined): void {
  const dropsOperator = isOperatorPending() && (!decision || decision.jump.mode.dropsOperator === true);
  if (dropsOperator) abandonOperator();
  if (!decision) return;
  if (decision.jump.editorMode === 't') {
    // The cursor belongs to the terminal's program until Terminal mode is left.
    landAfter('<C-\\><C-n>', 'in');
  } else if (dropsOperator) {
    // A dropped operator takes with it all waiting keys that were not typed.
    landAfter('', 'int');
  } else {
    land(decision);
  }
}

export function latestRequest(): Request | undefined {
  if (!latest) report('jump2d', 'There is no jump to resume.');
  return latest;
}

export function start(options: StartOptions | undefined): void {
  conclude(decide({ options }));
}

export function resume(): void {
  const request = latestRequest();
  conclude(request && decide(request));
}
