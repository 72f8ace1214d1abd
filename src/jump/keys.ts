// What the mappings run.
import { unlessInterrupted } from '../reflex/interrupt';
import { currentMode, isOperatorPending } from '../reflex/mode';
import { dropOperator, FAILING_MOTION, failMotion } from '../reflex/motion';
import { keycodes } from '../reflex/input';
import { isDisabled } from '../reflex/overrides';
import { recall, rememberCount, whileShowing } from './latest';
import { directionOf, isRepeat, motionOf, type Key } from './motion';
import { builtinKeys, isToggled, moveForOperator, operatorDestination, operatorKeys } from './operator';
import { decide, perform } from './perform';
import { noteJump, stop, stopIfLeft } from './session';
import { currentConfig } from './settings';

function pressAfterOperator(key: Key): string {
  const config = currentConfig();
  stop();
  const motion = decide(key, vim.v.count1, config);
  if (motion === 'cancelled') return keycodes('<Esc>');
  if (motion === 'failed') return FAILING_MOTION;
  rememberCount(motion.count);
  const destination = operatorDestination(motion, config);
  if (!destination) return FAILING_MOTION;
  const builtin = builtinKeys(key, motion, config, destination);
  if (builtin === undefined) return operatorKeys(key, motion);
  noteJump(motion, config, false);
  return builtin;
}

/** The keys to type for `key`, in an <expr> mapping. Only an operator needs its motion decided this early. */
export function press(key: Key): string {
  if (isDisabled('jump')) return key;
  if (isOperatorPending()) return unlessInterrupted(() => pressAfterOperator(key)) ?? FAILING_MOTION;
  return keycodes(`<Cmd>lua require'jump.keys'.run('${key}')<CR>`);
}

export function run(key: Key): void {
  unlessInterrupted(() => jumpFor(key));
}

function jumpFor(key: Key): void {
  const config = currentConfig();
  const count = vim.v.count1;
  // Asked first: reading the last key of a macro may end it.
  const isReplayed = vim.fn.reg_executing() !== '';
  stopIfLeft();
  const motion = decide(key, count, config);
  if (motion === 'cancelled') return;
  if (motion === 'failed' || !perform(motion, config, isReplayed)) failMotion();
}

/** The motion of an operator, run by the keys of `operatorKeys`. Whether the operator may go ahead. */
export function operate(key: Key, wasToggled: boolean, targetBytes: number[]): boolean {
  stop();
  const config = currentConfig();
  const search = isRepeat(key) ? recall() : { target: string.char(...targetBytes), ...directionOf(key) };
  const motion = search && motionOf(key, search, vim.v.count1, vim.o.cpoptions);
  if (!motion || !unlessInterrupted(() => moveForOperator(motion, config, wasToggled))) {
    dropOperator();
    return false;
  }
  const { target, backward, till, count } = motion;
  // Our own `v` is not the user's mode.
  const mode = isToggled() && !wasToggled ? 'no' : currentMode();
  whileShowing({ target, backward, till, n_times: count, mode }, () => noteJump(motion, config, false));
  return true;
}
