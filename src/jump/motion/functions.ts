// The public functions. Their arguments come from Lua, so they are checked here.
import { showInfo } from '../../reflex/notify';
import { isDisabled } from '../../reflex/config/overrides';
import { checkArgument, type Option } from '../../reflex/config/schema';
import { press, run } from './mappings';
import { recall, remember } from '../search/latest';
import { state } from '../state';
import { keyOf, onwardMotion, type Key } from './motion';
import { perform } from './perform';
import { stopIfLeft } from '../jumping';
import { currentConfig } from '../config';

const TARGET: Option<string> = { type: 'string', check: (text) => (text === '' ? 'should not be empty' : undefined) };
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
