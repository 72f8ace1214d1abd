import jump = require('../jump');
import { showFailure } from '../reflex/notify';
import { withBufferConfig } from '../reflex/overrides';
import { tryCall } from '../reflex/try';
import { schema } from './schema';
import type { Config } from './types';

/** The options for this buffer. Bad ones do not throw, or the target that follows would run as a command. */
export function currentConfig(): Config {
  const [ok, result] = tryCall(() => withBufferConfig('jump', schema, jump.config));
  if (ok) return result;
  showFailure('jump', result);
  return jump.config;
}
