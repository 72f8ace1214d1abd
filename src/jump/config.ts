import defer * as overrides from '../reflex/config/overrides';
import { defaults } from '../reflex/config/schema';
import { provideGroups } from '../reflex/groups';
import { showFailure } from '../reflex/notify';
import defer * as errors from '../reflex/try';
import { schema } from './schema';
import type { Config } from './types';

// Not in `setup`, because the <Plug> mappings work without it.
provideGroups('jump', () => ({
  MiniJump: { link: 'SpellRare' },
  JumpTarget: { link: 'ReflexTarget' },
  JumpHintFirst: { link: 'IncSearch' },
  JumpHintSecond: { link: 'DiffText' },
  JumpHintLater: { link: 'Underlined' },
  JumpLabel: { link: 'IncSearch' },
}));

export const settings = {
  /** The options in force. */
  config: defaults(schema),
};

/** The options for this buffer. Bad ones do not throw, or the target that follows would run as a command. */
export function currentConfig(): Config {
  const [ok, result] = errors.tryCall(() => overrides.withBufferConfig('jump', schema, settings.config));
  if (ok) return result;
  showFailure('jump', result);
  return settings.config;
}
