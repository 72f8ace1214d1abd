// What the mappings and the public functions run.
import { isDisabled } from '../reflex/core/config/settings';
import { checkArgument, type Option } from '../reflex/core/config/schema';
import { motionKeys, runMotion, type Outcome } from '../reflex/core/input/motion';
import { typeCommand } from '../reflex/core/input/operator';
import { COMMAND, ENTER } from '../reflex/core/keys';
import { showInfo } from '../reflex/core/message/notify';
import { currentMode, isOperatorPending } from '../reflex/core/mode';
import { cursorPosition } from '../reflex/core/text/position';
import { currentConfig } from './config';
import { expectOwnKey, noteJump, stop, stopIfLeft } from './jumping';
import {
  decide,
  directionOf,
  isInMacro,
  isRepeat,
  keyOf,
  meaningOf,
  motionOf,
  recall,
  remember,
  type Key,
} from './motion';
import { builtinKeys, isToggled, moveCursor, moveForOperator } from './move';
import { onwardMotion, type Motion } from './search';
import { recordCount, state, whileShowing } from './state';
import type { Config } from './types';
import defer * as labels from './labels';

const TARGET: Option<string> = { type: 'string', check: (text) => (text === '' ? 'should not be empty' : undefined) };

/** Moves and tells listeners, in any mode. Whether the target was found. */
function perform(motion: Motion, config: Config, isReplayed: boolean): boolean {
  recordCount(state, motion.count, currentMode());
  const found = isOperatorPending()
    ? moveForOperator(motion, config, isToggled())
    : moveCursor(motion, config, !isReplayed);
  if (found) noteJump(motion, config, !isReplayed && !isInMacro());
  return found;
}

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
  return `${COMMAND}lua require'jump.keys'.run('${key}')${ENTER}`;
}

/** @public Called by the keys of `press`. */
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
    const count = isAsked ? labels.askForCount(motion, config, origin, 2) : 1;
    // From 0.13, `vim.on_key` does not hear of the <Esc> that a wait reads.
    if (count === undefined) stop();
    if (count === undefined || count === 1) return true;
    vim.fn.cursor(origin.line, origin.col);
    return perform({ ...motion, count }, config, false);
  };
  runMotion({ module: 'jump', choose, move });
}

const COUNT: Option<number> = {
  type: 'number',
  check: (count) => (count >= 1 && count % 1 === 0 ? undefined : 'should be a whole number from 1'),
};

function flag(name: 'backward' | 'till', value: unknown): boolean {
  checkArgument<boolean>('jump', name, value, { type: 'boolean' });
  return value ?? state.latest[name];
}

function keyFor(backward: unknown, till: unknown): Key {
  recall();
  return keyOf(flag('backward', backward), flag('till', till));
}

export function jump(target: unknown, backward: unknown, till: unknown, count: unknown): void {
  checkArgument('jump', 'target', target, TARGET);
  checkArgument('jump', 'n_times', count, COUNT);
  const latest = recall();
  const direction = { backward: flag('backward', backward), till: flag('till', till) };
  if (isDisabled('jump')) return;
  const config = currentConfig();
  const text = typeof target === 'string' ? string.gsub(target, '%z', '\n')[0] : latest?.target;
  if (text === undefined) {
    if (!config.silent) showInfo('jump', 'There is no earlier target to jump to');
    return;
  }
  const motion = onwardMotion({ target: text, ...direction }, count ?? state.latest.n_times);
  stopIfLeft();
  remember(motion);
  perform(motion, config, vim.fn.reg_executing() !== '');
}

export function smartJump(backward: unknown, till: unknown): void {
  const key = keyFor(backward, till);
  if (!isDisabled('jump')) run(key);
}

/** Feeds the keys itself: some <expr> mappings translate key codes in their result and some do not. */
export function exprJump(backward: unknown, till: unknown): string {
  vim.api.nvim_feedkeys(press(keyFor(backward, till)), 'in', false);
  return '';
}
