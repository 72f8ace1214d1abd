// The option `keys`: each starts a mode of `jump2d`, with options of its own.
import type { KeyBinding } from '../core/input/mappings';
import type { JumpKey, Keys } from './config';
import defer * as mappings from '../../jump2d/run/mappings';
import defer * as searchHook from '../../jump2d/run/search-hook';
import defer * as motion from '../core/input/motion';
import defer * as codes from '../core/keys';

const MODES = ['n', 'x', 'o', 'i', 'c', 't'];

export function modesOf(mode: JumpKey['mode'] = ['n', 'x', 'o']): string[] {
  return typeof mode === 'string' ? [mode] : mode;
}

function binding(keys: string, mode: string, { jump, options }: JumpKey): KeyBinding {
  const [modes, desc] = [[mode], `Jump: ${string.gsub(jump, '_', ' ')[0]}`];
  if (jump === 'toggle_search_labels') return { keys, modes, desc, action: () => searchHook.toggleSearchLabels() };
  if (mode === 'o')
    return { keys, modes, desc, expr: true, action: () => motion.motionKeys(mappings.motionFor(jump, options)) };
  return { keys, modes, desc, action: () => motion.runMotion(mappings.motionFor(jump, options)) };
}

export function jumpsOf(entry: JumpKey | JumpKey[]): JumpKey[] {
  return type(entry) === 'table' && 1 in entry ? entry : [entry as JumpKey];
}

/** In a list, a jump with no `mode` gets the usual ones that the others leave. */
function addBindings(bindings: KeyBinding[], keys: string, entry: JumpKey | JumpKey[]): void {
  const byMode = new LuaMap<string, JumpKey>();
  for (const key of jumpsOf(entry))
    for (const mode of modesOf(key.mode)) if (key.mode !== undefined || !byMode.has(mode)) byMode.set(mode, key);
  for (const mode of MODES) if (byMode.has(mode)) bindings.push(binding(keys, mode, byMode.get(mode)!));
}

/** The user's keys, and those of the profile that they leave. */
export function bindingsFor(own: Keys, ofProfile: Keys): KeyBinding[] {
  const bindings: KeyBinding[] = [];
  const named = new LuaSet<string>();
  for (const [keys, entry] of pairs(own)) {
    named.add(codes.keycodes(keys));
    if (entry !== false) addBindings(bindings, keys, entry);
  }
  for (const [keys, entry] of pairs(ofProfile))
    if (entry !== false && (named.isEmpty() || !named.has(codes.keycodes(keys)))) addBindings(bindings, keys, entry);
  return bindings;
}
