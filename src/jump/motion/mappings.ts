// What the mappings run.
import { COMMAND, ENTER } from '../../reflex/input/keycodes';
import { motionKeys, runMotion, type Outcome } from '../../reflex/input/motion';
import { typeCommand } from '../../reflex/input/operator';
import { currentMode, isOperatorPending } from '../../reflex/mode';
import { cursorPosition } from '../../reflex/text/cursor';
import defer * as labels from '../view/labels';
import { isDisabled } from '../../reflex/config/overrides';
import { recall } from '../search/latest';
import { recordCount, whileShowing, state } from '../state';
import { directionOf, isRepeat, motionOf, type Key, type Motion } from './motion';
import { builtinKeys, moveForOperator } from './operator';
import { decide, meaningOf, perform } from './perform';
import { expectOwnKey, noteJump, stop, stopIfLeft } from '../jumping';
import { currentConfig } from '../config';

/** `mode` is the user's, without the `v` that we may have added. */
function operate(motion: Motion, mode: string): boolean {
  const config = currentConfig();
  if (!moveForOperator(motion, config, mode === 'nov')) return false;
  const { target, backward, till, count } = motion;
  whileShowing(state, { target, backward, till, n_times: count, mode }, () => noteJump(motion, config, false));
  return true;
}

/** The keys that make the pending operator act as far as the jump leads, now and under `.`. */
function operatorKeys(key: Key): string {
  const mode = currentMode();
  const backward = isRepeat(key) ? (recall()?.backward === true) !== (key === ',') : directionOf(key).backward;
  let first: Motion | undefined;
  const choose = (isRepeated: boolean): Motion | undefined => {
    const { count, count1 } = vim.v;
    const isReplayed = vim.fn.reg_executing() !== '';
    stop();
    const config = currentConfig();
    if (isRepeated) {
      const search = isRepeat(key) ? recall() : first;
      const again = search && motionOf(key, search, count === 0 && first?.takesLabel ? first.count : count1, config);
      if (again && config.repeat_with === 'same') again.skipsAdjacent = true;
      return again;
    }
    first = decide(key, count1, config, mode);
    if (first?.takesLabel) {
      const chosen = isReplayed ? labels.replayedCount(config) : labels.askForCount(first, config, cursorPosition(), 1);
      first = chosen === undefined ? undefined : { ...first, count: chosen };
    }
    if (first) recordCount(state, first.count, mode);
    return first;
  };
  const move = (motion: Motion, operator: { keys: string } | undefined): Outcome => {
    const builtin = motion === first ? builtinKeys(key, motion, currentConfig(), mode) : undefined;
    if (builtin === undefined || !operator) return operate(motion, mode);
    return () => {
      typeCommand(operator.keys + string.sub(mode, 3) + (motion.takesLabel ? tostring(motion.count) : '') + builtin);
      noteJump(motion, currentConfig(), false);
    };
  };
  // A <Cmd> motion is exclusive. `v` makes it inclusive, and unlike Visual mode leaves the marks '< and '> alone.
  return (!backward && mode === 'no' ? 'v' : '') + motionKeys({ module: 'jump', choose, move });
}

/** The keys to type for `key`, in an <expr> mapping. */
export function press(key: Key): string {
  if (isDisabled('jump')) return key;
  expectOwnKey();
  if (isOperatorPending()) return operatorKeys(state.jumping ? meaningOf(key, currentConfig()) : key);
  return `${COMMAND}lua require'jump.motion.mappings'.run('${key}')${ENTER}`;
}

export function run(key: Key): void {
  const config = currentConfig();
  const { count1 } = vim.v;
  // Asked first: reading the last key of a macro may end it.
  const isReplayed = vim.fn.reg_executing() !== '';
  const choose = (): Motion | undefined => {
    stopIfLeft();
    return decide(meaningOf(key, config), count1, config, currentMode());
  };
  const move = (motion: Motion): boolean => {
    if (motion.takesLabel && isReplayed) motion.count = labels.replayedCount(config);
    // After CTRL-O, the next key is text.
    const isAsked = motion.takesLabel === true && !isReplayed && string.match(currentMode(), '^n[io]')[0] === undefined;
    const origin = cursorPosition();
    if (!perform(motion, config, isReplayed)) return false;
    const count = isAsked ? (labels.askForCount(motion, config, origin, 2) ?? 1) : 1;
    if (count === 1) return true;
    vim.fn.cursor(origin.line, origin.col);
    return perform({ ...motion, count }, config, false);
  };
  runMotion({ module: 'jump', choose, move });
}
