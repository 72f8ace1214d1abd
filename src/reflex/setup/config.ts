// The options of `require('reflex').setup`.
import type { UserConfig as ExtraConfig } from '../../extra/types/api';
import type { UserConfig as JumpConfig } from '../../jump/types';
import type { BuiltinOptions, JumpConfig as JumpOptions, UserConfig as Jump2dConfig } from '../../jump2d/types';
import type { UserConfig as ReactiveConfig } from '../../reactive/types';
import type { Option, Schema } from '../core/config/schema';

/** What one key starts. */
export interface JumpKey {
  /** A mode of `jump2d`, `resume` or `toggle_search_labels`. */
  jump: keyof BuiltinOptions | 'resume' | 'toggle_search_labels';
  /** The editor's modes to map it in: `n`, `x` and `o` by default. */
  mode?: string | string[];
  /** Options for this key alone. */
  options?: JumpOptions;
}

export type Keys = Record<string, JumpKey | JumpKey[] | false>;

export interface UserConfig extends ReactiveConfig {
  /** The keys and habits of another plugin. */
  profile?: 'flash' | 'leap';
  /** Keys that start a jump, or a list of jumps for different modes. `false` leaves out one of the profile's. */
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

function moduleConfig<Value>(name: string): Option<Value> {
  return {
    type: ['table', 'boolean'],
    doc: `The config of |${name}|; see |${name}-options|. \`false\` leaves it off.`,
  };
}

const FOR_REACTIVE = "As in |reactive-options|. Given here, it leaves off every other module that you don't name.";

export const schema: Schema<UserConfig> = {
  profile: { type: 'string', values: ['flash', 'leap'], doc: "That plugin's keys and habits; see |reflex-profiles|." },
  keys: { type: 'table', doc: 'Keys that start a jump; see |reflex-keys|.' },
  reactive: moduleConfig('reactive'),
  jump2d: moduleConfig('jump2d'),
  jump: moduleConfig('jump'),
  extra: moduleConfig('extra'),
  builtin: { type: 'table', doc: FOR_REACTIVE },
  configs: { type: 'table', doc: FOR_REACTIVE },
  load: { type: ['string', 'table'], doc: FOR_REACTIVE },
};
