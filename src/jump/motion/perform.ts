// One jump from start to finish, for keys and functions alike.
import { currentMode, isOperatorPending } from '../../reflex/mode';
import { isSpecialKey } from '../../reflex/input/keycodes';
import { recall, remember } from '../search/latest';
import { recordCount, isRepeatable, state } from '../state';
import { directionOf, isRepeat, motionOf, onwardMotion, type Key, type Motion } from './motion';
import { moveCursor } from './move';
import { isToggled, moveForOperator } from './operator';
import { askTarget } from '../view/prompt';
import { isLeft, noteJump } from '../jumping';
import type { Config } from '../types';

function isInMacro(): boolean {
  return vim.fn.reg_recording() !== '' || vim.fn.reg_executing() !== '';
}

/** A macro must mean the same wherever it is replayed. */
function mayRepeat(): boolean {
  return isRepeatable(state) && !isInMacro() && !isLeft();
}

/** Under `repeat_with = 'same'`, the keys of the latest jump's own motion stand for `;` and `,`. */
export function meaningOf(key: Key, config: Config): Key {
  if (isRepeat(key) || config.repeat_with !== 'same' || !mayRepeat()) return key;
  const { backward, till } = directionOf(key);
  return till !== recall()?.till ? key : backward ? ',' : ';';
}

/** The motion that `key` means now, which may take asking for a target. */
export function decide(key: Key, count: number, config: Config, mode: string): Motion | undefined {
  const latest = recall();
  if (isRepeat(key)) {
    const overshoots = key === ',' && config.repeat_with === 'same' && !isOperatorPending();
    return latest && { ...motionOf(key, latest, count, config), overshoots };
  }
  const { backward, till } = directionOf(key);
  if (latest && config.repeat_with === 'any' && mayRepeat() && !isOperatorPending()) {
    const again = { target: latest.target, backward, till };
    if (backward !== latest.backward || till !== latest.till) remember(again);
    return onwardMotion(again, count);
  }
  const hasCount = vim.v.count > 0;
  const target = askTarget(backward, till, count, config, mode);
  if (target === undefined || isSpecialKey(target)) return undefined;
  remember({ target, backward, till });
  const motion = motionOf(key, { target, backward, till }, count, config);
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
