// The option `keys`: each starts a mode of `jump2d`, with options of its own.
import { builtinOptions } from '../../jump2d/builtins';
import { jumpSchema } from '../../jump2d/config';
import { expectArgument, resolve, type Schema } from '../core/config/schema';
import { checkKeys, type KeyBinding } from '../core/input/mappings';
import { keycodes } from '../core/keys';
import type { JumpKey, Keys } from './config';
import defer * as mappings from '../../jump2d/run/mappings';
import defer * as jump2dSetup from '../../jump2d/run/setup';
import defer * as motion from '../core/input/motion';

const JUMPS: JumpKey['jump'][] = ['resume', 'toggle_search_labels'];
for (const [name] of pairs(builtinOptions)) JUMPS.push(name);
table.sort(JUMPS);

function modesOf(mode: JumpKey['mode'] = ['n', 'x', 'o']): string[] {
  return typeof mode === 'string' ? [mode] : mode;
}

function checkModes(modes: string | string[]): string | undefined {
  for (const [, mode] of pairs(modesOf(modes))) {
    if (string.match(tostring(mode), '^[nxoict]$')[0] === undefined)
      return 'should be one or a list of n, x, o, i, c, t';
  }
  return undefined;
}

const keySchema: Schema<JumpKey> = {
  jump: { type: 'string', values: JUMPS },
  mode: { type: ['string', 'table'], check: checkModes },
  options: { type: 'table', shape: jumpSchema },
};

function binding(keys: string, mode: string, { jump, options }: JumpKey): KeyBinding {
  const common = { keys, modes: [mode], desc: `Jump: ${string.gsub(jump, '_', ' ')[0]}` };
  if (jump === 'toggle_search_labels') return { ...common, action: () => jump2dSetup.toggleSearchLabels() };
  if (mode === 'o')
    return { ...common, expr: true, action: () => motion.motionKeys(mappings.motionFor(jump, options)) };
  return { ...common, action: () => motion.runMotion(mappings.motionFor(jump, options)) };
}

/** The user's keys, and those of the profile that they leave. A wrong entry throws. */
export function bindingsFor(own: Keys, ofProfile: Keys): KeyBinding[] {
  const bindings: KeyBinding[] = [];
  const named = new LuaSet<string>();
  const add = (keys: string, key: JumpKey): void => {
    for (const mode of modesOf(key.mode)) bindings.push(binding(keys, mode, key));
  };
  for (const [keys, key] of pairs(own)) {
    expectArgument('reflex', 'a key of config.keys', keys, { type: 'string', check: checkKeys });
    named.add(keycodes(keys));
    if (key === false) continue;
    const checked = resolve('reflex', keySchema, key, `config.keys.${keys}`);
    expectArgument('reflex', `config.keys.${keys}.jump`, checked.jump, { type: 'string' });
    add(keys, checked);
  }
  for (const [keys, key] of pairs(ofProfile)) if (key !== false && !named.has(keycodes(keys))) add(keys, key);
  return bindings;
}
