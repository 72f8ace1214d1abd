// One jump from start to finish, for keys and functions alike.
import { currentMode, isOperatorPending } from '../../reflex/mode';
import { isSpecialKey } from '../../reflex/input/keycodes';
import { recall, remember } from '../search/latest';
import { recordCount, isRepeatable, state } from '../state';
import { directionOf, isRepeat, motionOf, onwardMotion, type Key, type Motion } from './motion';
import { moveCursor } from './move';
import { isToggled, moveForOperator } from './operator';
import { askTarget } from '../view/prompt';
import { noteJump } from '../jumping';
import type { Config } from '../types';

function isInMacro(): boolean {
  return vim.fn.reg_recording() !== '' || vim.fn.reg_executing() !== '';
}

/** The motion that `key` means now, which may take asking for a target. */
export function decide(key: Key, count: number, config: Config, mode: string): Motion | undefined {
  const latest = recall();
  if (isRepeat(key)) return latest && motionOf(key, latest, count, vim.o.cpoptions);
  const { backward, till } = directionOf(key);
  // A macro must mean the same wherever it is replayed.
  if (latest && isRepeatable(state) && !isInMacro() && !isOperatorPending()) {
    const again = { target: latest.target, backward, till };
    if (backward !== latest.backward || till !== latest.till) remember(again);
    return onwardMotion(again, count);
  }
  const hasCount = vim.v.count > 0;
  const target = askTarget(backward, till, count, config, mode);
  if (target === undefined || isSpecialKey(target)) return undefined;
  remember({ target, backward, till });
  const motion = motionOf(key, { target, backward, till }, count, vim.o.cpoptions);
  motion.takesLabel = config.labels !== false && config.labels !== '' && !hasCount;
  return motion;
}

/** Moves and tells listeners, in any mode. Whether the target was found. */
export function perform(motion: Motion, config: Config, isReplayed: boolean): boolean {
  recordCount(state, motion.count, currentMode());
  const found = isOperatorPending()
    ? moveForOperator(motion, config, isToggled())
    : moveCursor(motion, config, !isReplayed);
  if (found) noteJump(motion, config, !isReplayed && !isInMacro());
  return found;
}
