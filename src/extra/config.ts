import { defaults } from '../reflex/config/schema';
import { schema } from './schema';

export const settings = {
  /** The config in use. */
  config: defaults(schema),
};
