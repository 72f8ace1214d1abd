// A jump from start to end, in two halves: choosing a spot, which changes nothing, and landing there.
import { isDisabled } from '../../reflex/core/config/settings';
import { checkArgument } from '../../reflex/core/config/schema';
import { tryCall, withCleanUp } from '../../reflex/core/errors';
import { motionKeys, runMotion, runNext, type Motion, type Outcome } from '../../reflex/core/input/motion';
import { pendingOperator } from '../../reflex/core/input/operator';
import { announce } from '../../reflex/core/message/events';
import { showError, showFailure } from '../../reflex/core/message/notify';
import { currentMode, isOperatorPending } from '../../reflex/core/mode';
import { defaultSpotter, loadMode, modeNames } from '../builtins';
import type { Options } from '../config';
import { miss, offerScanned } from '../labels/offer';
import { isIntact } from '../line';
import type { Choice, Jump, Mode, Request, Spot, Step } from '../mode';
import { resolveOptions } from '../options';
import { prepareScreen } from '../paint/groups';
import { destination, withBlanksAndFolds } from '../screen/spots';
import { suspendScrolloff } from '../screen/windows';
import { latestLanding, moveTo, wayBack } from './landing';
import * as loop from './loop';
import defer * as remote from '../remote/command';
import defer * as targetSpots from '../spotters/targets';
import defer * as spotters from '../spotters/user';
import defer * as traverse from './traverse';

/** What `resume` runs. */
const state: { latest?: Request } = {};

export interface Decision extends Choice {
  jump: Jump;
}

/** Runs users' code and ours. A failure becomes one message. */
export function guarded<Result>(run: () => Result): Result | undefined {
  const [ok, result] = tryCall(run);
  if (ok) return result;
  showFailure('jump2d', result);
  return undefined;
}

function modeOf({ spotter = defaultSpotter, targets }: Options): Mode {
  if (targets) return targetSpots.mode;
  const name = modeNames.get(spotter);
  return name === undefined ? spotters.modeOf(spotter) : loadMode(name);
}

export function newJump({ options: given, query, count = vim.v.count, isRepeat }: Request): Jump {
  const options = resolveOptions(given);
  const mode = modeOf(options);
  prepareScreen();
  return {
    options,
    mode,
    window: vim.api.nvim_get_current_win(),
    editorMode: currentMode(),
    operator: pendingOperator(),
    count,
    query,
    turn: 0,
    mayOperateElsewhere: mode.operatesElsewhere && !isRepeat,
  };
}

function presetQuery({ options: { query } }: Jump): string | undefined {
  const text: unknown = typeof query === 'function' ? query() : query;
  checkArgument<string>('jump2d', 'query()', text, { type: 'string' });
  return text === '' ? undefined : text;
}

function ask(step: Step, jump: Jump): Choice | undefined {
  const choice = loop.runLoop(step, jump);
  if (!choice || isIntact(choice.spot.line)) return choice;
  miss(jump, 'The text under that label has changed.');
  return undefined;
}

function choose(jump: Jump, request: Request): Choice | undefined {
  jump.query ??= presetQuery(jump);
  const hook = jump.options.hooks.before_start;
  if (hook) {
    hook();
    // The hook may have changed any of the options, or the window.
    const { options, mode, window } = newJump(request);
    [jump.options, jump.mode, jump.window] = [options, mode, window];
  }
  if (loop.isStopped()) return undefined;
  if (jump.options.on_cancel === 'return') jump.onCancel = wayBack(jump);
  const { begin, scan = () => [] } = jump.mode;
  return ask(begin ? begin(jump) : offerScanned(jump, withBlanksAndFolds(jump, scan)), jump);
}

/** Lets the user choose a spot. */
export function decide(jump: Jump, request: Request): Decision | undefined {
  if (isDisabled('jump2d') || loop.currentJump()) return undefined;
  loop.open(jump);
  const choice = guarded(() => choose(jump, request));
  loop.close();
  // Cancelling a mode before typing anything keeps its last query.
  const changesLastJump = !state.latest || state.latest.options !== request.options || jump.query !== undefined;
  if (changesLastJump) state.latest = { options: request.options, query: jump.query };
  if (!choice) loop.finish();
  // The landing never comes if the operator is dropped, or if an interrupt throws away the keys that lead to it.
  else vim.schedule(() => loop.unfinishedJump() === jump && !loop.currentJump() && loop.finish());
  return choice && { ...choice, jump };
}

function remember(jump: Jump): void {
  latestLanding.jump = jump;
  if (jump.options.repeat_keys) traverse.mapRepeatKeys();
}

/** Whether the cursor was put where a pending operator can use it. */
function arrive(jump: Jump, spot: Spot): boolean {
  const { action, hooks } = jump.options;
  const before = vim.fn.getpos('.');
  if (action) action(destination(spot));
  else (jump.mode.land ?? moveTo)(destination(spot), jump);
  jump.hasLanded = true;
  if (!action && !jump.mode.land) remember(jump);
  announce('Jump2dJump');
  hooks.after_jump?.();
  return !action || !isOperatorPending() || !vim.deep_equal(before, vim.fn.getpos('.'));
}

/** Lands, and again for each answer to what is asked after that. */
function landAndAsk(jump: Jump, { spot, followUp }: Choice): boolean {
  const arrived = guarded(() => arrive(jump, spot)) === true;
  // An action or a hook may have begun the next jump.
  if (arrived && followUp && loop.unfinishedJump() === jump) {
    loop.reopen(jump);
    const choice = guarded(() => ask(followUp(), jump));
    loop.close();
    if (choice) return landAndAsk(jump, choice);
  }
  loop.finish();
  return arrived;
}

function land(decision: Decision): boolean {
  const { jump, spot, followUp } = decision;
  const run = () => landAndAsk(jump, decision);
  // The labels that remain after a landing must stay in view.
  return followUp && !jump.mode.land ? withCleanUp(run, suspendScrolloff(spot.line.window)) : run();
}

/** Whether the operator is dropped, to be typed again at the spot. */
function isTypedAgain({ jump, spot }: Decision): boolean {
  const { operator, mayOperateElsewhere, options, window } = jump;
  if (!operator || !mayOperateElsewhere || options.action) return false;
  return spot.line.window !== window || options.paste;
}

/** There the same motion follows the operator, with its choice made. */
function typeAgain(decision: Decision, motion: Motion<Decision>): void {
  const { jump, spot } = decision;
  const { win_id, line, column } = destination(spot);
  jump.mayOperateElsewhere = false;
  const keys = jump.operator!.keys + jump.operator!.force + motionKeys(motion, decision);
  remote.runRemotely({ window: win_id, position: { line, col: column }, keys }, jump.options);
}

function move(decision: Decision, motion: Motion<Decision>): Outcome {
  const { editorMode, mode } = decision.jump;
  if (mode.dropsOperator) return () => land(decision);
  if (isTypedAgain(decision)) return () => typeAgain(decision, motion);
  if (editorMode !== 't') return land(decision);
  // The cursor belongs to the terminal's program until Terminal mode is left.
  runNext(() => land(decision), '<C-\\><C-n>');
  return true;
}

export function jumpMotion(choose: Motion<Decision>['choose']): Motion<Decision> {
  const motion: Motion<Decision> = {
    module: 'jump2d',
    choose,
    move: (decision) => move(decision, motion),
    isRemote: (decision) => decision.jump.mode.dropsOperator === true || isTypedAgain(decision),
  };
  return motion;
}

export function latestRequest(): Request | undefined {
  if (!state.latest) showError('jump2d', 'There is no jump to resume.');
  return state.latest;
}

/** Wrong options throw. */
export function launch(request: Request | undefined): void {
  if (loop.currentJump() || (isDisabled('jump2d') && !isOperatorPending())) return;
  const jump = request && newJump(request);
  runMotion(jumpMotion(() => request && jump && decide(jump, request)));
}
