import type { UserConfig as ExtraConfig } from '../../extra/types';
import type { UserConfig as JumpConfig } from '../../jump/types';
import type { BuiltinOptions, JumpConfig as JumpOptions, UserConfig as Jump2dConfig } from '../../jump2d/types';
import type { UserConfig as ReactiveConfig } from '../../reactive/types';

/** What one key starts. */
export interface JumpKey {
  /** A mode of `jump2d`, `resume` or `toggle_search_labels`. */
  jump: keyof BuiltinOptions | 'resume' | 'toggle_search_labels';
  /** The editor's modes to map it in: `n`, `x` and `o` by default. */
  mode?: string | string[];
  /** Options for this key alone. */
  options?: JumpOptions;
}

export type Keys = Record<string, JumpKey | false>;

export interface UserConfig extends ReactiveConfig {
  /** The keys and habits of another plugin. */
  profile?: 'flash' | 'leap';
  /** Keys that start a jump. `false` leaves out one of the profile's. */
  keys?: Keys;
  /** The module's config, or `false` to leave it off. */
  reactive?: ReactiveConfig | boolean;
  /** The module's config, or `false` to leave it off. */
  jump2d?: Jump2dConfig | boolean;
  /** The module's config, or `false` to leave it off. */
  jump?: JumpConfig | boolean;
  /** The module's config, or `false` to leave it off. */
  extra?: ExtraConfig | boolean;
}
