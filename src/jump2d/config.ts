import { defaults } from '../reflex/config/schema';
import { schema } from './schema';
import type { UserConfig } from './types';

export const settings: {
  /** The options in force. A change to it applies from the next jump. */
  config: UserConfig;
} = { config: defaults(schema) };
