import { refresh, wake } from './reactive/lifecycle';
import type { Preset, Snapshot, UserConfig } from './reactive/types';

const intake = () => require('./reactive/intake') as typeof import('./reactive/intake');
const situation = () => require('./reactive/situation') as typeof import('./reactive/situation');

const api = {
  /** Turns on builtin presets, configures any preset, and loads preset files. */
  setup: (config?: UserConfig): void => {
    (require('./reactive/setup') as typeof import('./reactive/setup')).setup(config);
    refresh();
  },

  /** Registers a preset, or merges it into the one of the same name. */
  add_preset: (preset: Preset): void => {
    intake().add(preset);
    refresh();
  },

  /** Registers the preset that `lua/reactive/presets/<name>.lua` returns. */
  load_preset: (name: string): void => {
    intake().load(name);
    refresh();
  },

  /** Names the custom operator that is about to start, for `opfuncs`. */
  set_opfunc: (name: string): void => {
    situation().nameOperator(name);
  },

  /** Enters or leaves a state, which presets colour through `states`. */
  set_state: (name: string, on: boolean): void => {
    if (situation().setState(name, on)) refresh();
  },

  /** What is painted now, as plain data. `User ReactiveChanged` fires when it changes. */
  snapshot: (): Snapshot => {
    return (require('./reactive/painter') as typeof import('./reactive/painter')).currentSnapshot();
  },
};

wake();

export = api;
