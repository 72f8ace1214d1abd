import { loadPresets, refresh, setup, snapshot, startOnLoad } from './reactive/runtime/lifecycle';
import type { Preset, Snapshot, UserConfig } from './reactive/types';
import defer * as presets from './reactive/preset/load';
import defer * as situation from './reactive/snapshot/situation';
import defer * as schema from './reflex/core/config/schema';

const api = {
  /** Turns on builtin presets, configures any preset, and loads preset files. */
  setup: (config?: UserConfig): void => setup(config),

  /** Registers a preset, or merges it into the one of the same name. */
  add_preset: (preset: Preset): void => {
    loadPresets();
    presets.add(preset);
    refresh();
  },

  /** Registers the preset that `lua/reactive/presets/<name>.lua` returns. */
  load_preset: (name: string): void => {
    loadPresets();
    presets.load(name);
    refresh();
  },

  /** Names the custom operator that is about to start, for `opfuncs`. */
  set_opfunc: (name: string): void => {
    schema.expectArgument('reactive', 'name', name, { type: 'string' });
    situation.nameOperator(name);
  },

  /** Enters or leaves a state, which presets colour through `states`. */
  set_state: (name: string, on: boolean): void => {
    schema.expectArgument('reactive', 'name', name, { type: 'string' });
    schema.expectArgument('reactive', 'on', on, { type: 'boolean' });
    if (situation.setState(name, on)) refresh('other');
  },

  /** What is painted now, as plain data. `User ReactiveChanged` fires when it changes. */
  snapshot: (): Snapshot => snapshot(),
};

startOnLoad();

export = api;
