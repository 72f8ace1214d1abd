import jump = require('../jump');
import { reportFailure } from '../reflex/message';
import { withBufferConfig } from '../reflex/overrides';
import { schema } from './schema';
import type { Config } from './types';

/** The options for this buffer. Bad ones do not throw, or the target that follows would run as a command. */
export function currentConfig(): Config {
  const [ok, result] = pcall(() => withBufferConfig('jump', schema, jump.config));
  if (ok) return result;
  reportFailure('jump', result);
  return jump.config;
}
