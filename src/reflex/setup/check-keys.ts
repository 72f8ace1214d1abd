// The check of the user's `keys`. A profile's own need none, and so do not load the options of `jump2d`.
import { builtinOptions } from '../../jump2d/builtins';
import { jumpSchema } from '../../jump2d/config';
import { expectArgument, resolve, type Schema } from '../core/config/schema';
import { checkKeys } from '../core/input/mappings';
import { throwError } from '../core/message/notify';
import type { JumpKey, Keys } from './config';
import { jumpsOf, modesOf } from './keys';

const JUMPS: JumpKey['jump'][] = ['resume', 'toggle_search_labels'];
for (const [name] of pairs(builtinOptions)) JUMPS.push(name);
table.sort(JUMPS);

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

/** Throws if an entry is wrong. */
export function checkOwnKeys(own: Keys): void {
  for (const [keys, entry] of pairs(own)) {
    expectArgument('reflex', 'a key of config.keys', keys, { type: 'string', check: checkKeys });
    if (entry !== false) checkEntry(keys, entry);
  }
}
