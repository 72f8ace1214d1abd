// The options of one jump: those given to `start`, over the buffer's, over the global ones.
import { withBufferConfig } from '../reflex/config/overrides';
import { resolve, type Option, type Schema } from '../reflex/config/schema';
import { labelKeys } from './labels/generate';
import { schema, type Config } from './schema';
import { settings } from './config';

export interface Options extends Config {
  hl_group: string;
  hl_group_ahead: string;
  hl_group_dim: string;
  hl_group_unique: string;
}

function group(name: string): Option<string> {
  return { type: 'string', default: name };
}

const startSchema: Schema<Options> = {
  ...schema,
  hl_group: group('MiniJump2dSpot'),
  hl_group_ahead: group('MiniJump2dSpotAhead'),
  hl_group_dim: group('MiniJump2dDim'),
  hl_group_unique: group('MiniJump2dSpotUnique'),
};

export function resolveOptions(given: unknown): Options {
  // Checked each time, as users may assign to it.
  const global = resolve('jump2d', schema, settings.config, 'config');
  const options = resolve('jump2d', startSchema, given, 'opts', withBufferConfig('jump2d', schema, global) as Options);
  options.labels = table.concat(labelKeys(options.labels)[0]);
  return options;
}
