// The option `keys`: each starts a mode of `jump2d`, with options of its own.
import { builtinOptions } from '../../jump2d/builtins';
import { jumpSchema } from '../../jump2d/config';
import { expectArgument, resolve, type Schema } from '../core/config/schema';
import { checkKeys, type KeyBinding } from '../core/input/mappings';
import { keycodes } from '../core/keys';
import { throwError } from '../core/message/notify';
import type { JumpKey, Keys } from './config';
import defer * as mappings from '../../jump2d/run/mappings';
import defer * as jump2dSetup from '../../jump2d/run/setup';
import defer * as motion from '../core/input/motion';

const JUMPS: JumpKey['jump'][] = ['resume', 'toggle_search_labels'];
for (const [name] of pairs(builtinOptions)) JUMPS.push(name);
table.sort(JUMPS);

const MODES = ['n', 'x', 'o', 'i', 'c', 't'];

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

function jumpsOf(entry: JumpKey | JumpKey[]): JumpKey[] {
  return type(entry) === 'table' && 1 in entry ? entry : [entry as JumpKey];
}

/** Throws if the entry is wrong. */
function checkEntry(keys: string, entry: JumpKey | JumpKey[]): void {
  const jumps = jumpsOf(entry);
  const modes = new LuaSet<string>();
  for (const [index, key] of pairs(jumps as unknown as LuaTable<AnyNotNil, unknown>)) {
    const path = `config.keys.${keys}${jumps === entry ? `[${tostring(index)}]` : ''}`;
    const { jump, mode } = resolve('reflex', keySchema, key, path);
    expectArgument('reflex', `${path}.jump`, jump, { type: 'string' });
    for (const each of modesOf(mode ?? 'the usual modes')) {
      if (modes.has(each) && jumps === entry) throwError('reflex', `\`config.keys.${keys}\` has two jumps for ${each}`);
      modes.add(each);
    }
  }
}

/** In a list, a jump with no `mode` gets the usual ones that the others leave. */
function addBindings(bindings: KeyBinding[], keys: string, entry: JumpKey | JumpKey[]): void {
  const byMode = new LuaMap<string, JumpKey>();
  for (const key of jumpsOf(entry))
    for (const mode of modesOf(key.mode)) if (key.mode !== undefined || !byMode.has(mode)) byMode.set(mode, key);
  for (const mode of MODES) if (byMode.has(mode)) bindings.push(binding(keys, mode, byMode.get(mode)!));
}

/** The user's keys, and those of the profile that they leave. A wrong entry throws. */
export function bindingsFor(own: Keys, ofProfile: Keys): KeyBinding[] {
  const bindings: KeyBinding[] = [];
  const named = new LuaSet<string>();
  for (const [keys, entry] of pairs(own)) {
    expectArgument('reflex', 'a key of config.keys', keys, { type: 'string', check: checkKeys });
    named.add(keycodes(keys));
    if (entry === false) continue;
    checkEntry(keys, entry);
    addBindings(bindings, keys, entry);
  }
  for (const [keys, entry] of pairs(ofProfile))
    if (entry !== false && !named.has(keycodes(keys))) addBindings(bindings, keys, entry);
  return bindings;
}
