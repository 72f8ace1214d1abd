import { describeValue } from '../../reflex/core/config/readers';
import { expectArgument } from '../../reflex/core/config/schema';
import { setMappings, type KeyBinding } from '../../reflex/core/input/mappings';
import { throwError } from '../../reflex/core/message/notify';
import type { Textobjects, TextobjectSpec } from '../types/textobjects';
import defer * as motion from './motion';

/** The specs of the latest `setup`, by key. `.` may ask for one after a later `setup`. */
const mapped = { specs: new LuaMap<string, TextobjectSpec>() };

function isCharacter(key: unknown): key is string {
  return typeof key === 'string' && key !== '' && vim.fn.nr2char(vim.fn.char2nr(key)) === key;
}

function binding(kind: 'a' | 'i', key: string): KeyBinding {
  return {
    modes: ['o', 'x'],
    keys: kind + (key === ' ' ? '<Space>' : key),
    action: () => motion.keysFor(kind, key, () => mapped.specs.get(key)),
    expr: true,
    desc: `${kind === 'a' ? 'Around' : 'Inside'} textobject ${key}`,
  };
}

/** Maps `a` and `i` with each key, in place of an earlier call's. A wrong entry throws, and changes nothing. */
export function mapTextobjects(specs: Textobjects): void {
  const checked = new LuaMap<string, TextobjectSpec>();
  const bindings: KeyBinding[] = [];
  for (const [key, spec] of pairs(specs)) {
    if (!isCharacter(key)) {
      throwError('extra', `a key of \`config.textobjects\` should be one character, not ${describeValue(key)}`);
    }
    if (spec === false) continue;
    expectArgument('extra', `config.textobjects.${key}`, spec, { type: 'function' });
    checked.set(key, spec);
    bindings.push(binding('a', key));
    bindings.push(binding('i', key));
  }
  mapped.specs = checked;
  setMappings('extra', bindings);
}
