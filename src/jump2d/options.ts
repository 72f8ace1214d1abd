// The options of one jump: those given to `start`, over its mode's, over the buffer's, over the global ones.
import { withBufferConfig } from '../reflex/core/config/settings';
import { resolve, type Schema } from '../reflex/core/config/schema';
import { builtinOptions, modeNames, newBuiltinOptions } from './builtins';
import { labelKeys, schema, settings, type Options } from './config';
import type { StartOptions } from './types';

type Table = Record<string, unknown>;

const GROUP = { type: 'string' } as const;
const startSchema: Schema<Options> = {
  ...schema,
  hl_group: GROUP,
  hl_group_ahead: GROUP,
  hl_group_dim: GROUP,
  hl_group_unique: GROUP,
};

/** Users may edit `builtin_opts`, and what they put there is their own. */
const SHIPPED = newBuiltinOptions();

/** Applies `own` wherever the caller has only passed on what the builtin ships with. Its functions are the mode itself. */
function applyModeOptions(
  options: Table,
  own: Table,
  given: Table = {},
  shipped: Table = {},
  fields = startSchema as Table,
): void {
  for (const [name, value] of pairs(own)) {
    const inner = (fields[name] as { fields?: Table } | undefined)?.fields;
    if (inner) applyModeOptions(options[name] as Table, value, given[name] as Table, shipped[name] as Table, inner);
    else if (given[name] === undefined || (given[name] === shipped[name] && type(given[name]) !== 'function'))
      options[name] = value;
  }
}

export function resolveOptions(given: StartOptions | undefined): Options {
  // Checked each time, as users may assign to it.
  const global = resolve('jump2d', schema, settings.config, 'config');
  const options = resolve('jump2d', startSchema, given, 'opts', withBufferConfig('jump2d', schema, global) as Options);
  if (given?.spotter && !given.targets) options.targets = undefined;
  // A query means nothing to the default spotter.
  if (given?.query !== undefined && !options.spotter) return resolveOptions({ ...builtinOptions.search, ...given });
  const name = options.targets ? undefined : options.spotter ? modeNames.get(options.spotter) : 'default';
  const own = name === undefined ? undefined : options.modes?.[name];
  if (name !== undefined && own)
    applyModeOptions(options as unknown as Table, own as Table, given as Table, SHIPPED[name] as Table);
  // A capital could not be told from the lower case that is shown like it.
  const asTyped = (keys: string) => table.concat(labelKeys(options.view.uppercase ? vim.fn.tolower(keys) : keys)[0]);
  [options.labels, options.safe_labels] = [asTyped(options.labels), asTyped(options.safe_labels)];
  return options;
}
