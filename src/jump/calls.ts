// The public functions. Their arguments come from Lua, so they are checked here.
import api = require('../jump');
import { showInfo, throwError } from '../reflex/notify';
import { isDisabled } from '../reflex/overrides';
import { describeValue } from '../reflex/schema';
import { press, run } from './keys';
import { recall, remember } from './latest';
import { keyOf, onwardMotion, type Key } from './motion';
import { perform } from './perform';
import { stopIfLeft } from './session';
import { currentConfig } from './settings';

function check(name: string, value: unknown, isRight: boolean, expected: string): void {
  if (value !== undefined && !isRight)
    throwError('jump', `\`${name}\` should be ${expected}, not ${describeValue(value)}`);
}

function flag(name: 'backward' | 'till', value: unknown): boolean {
  check(name, value, typeof value === 'boolean', 'boolean');
  return typeof value === 'boolean' ? value : api.state[name];
}

function keyFor(backward: unknown, till: unknown): Key {
  recall();
  return keyOf(flag('backward', backward), flag('till', till));
}

export function jump(target: unknown, backward: unknown, till: unknown, count: unknown): void {
  check('target', target, typeof target === 'string' && target !== '', 'a string that is not empty');
  check('n_times', count, typeof count === 'number' && count >= 1 && count % 1 === 0, 'a whole number from 1');
  const latest = recall();
  const direction = { backward: flag('backward', backward), till: flag('till', till) };
  if (isDisabled('jump')) return;
  const config = currentConfig();
  const text = typeof target === 'string' ? string.gsub(target, '%z', '\n')[0] : latest?.target;
  if (text === undefined) {
    if (!config.silent) showInfo('jump', 'There is no earlier target to jump to');
    return;
  }
  const motion = onwardMotion({ target: text, ...direction }, typeof count === 'number' ? count : api.state.n_times);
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
