import { resolveSetup } from '../reflex/config/schema';
import { configOf, isBuiltin, register, setBuiltin, setEnabled } from './preset/registry';
import { schema } from './schema';
import type { AdaptiveConfig, Builtins } from './types';
// Builtins that are only switched on need none of these until the first paint, if then.
import defer * as presets from './preset/load';
import defer * as adaptive from './builtin/adaptive';
import defer * as fixed from './builtin/fixed';
import defer * as reader from './builtin/adaptive-options';

/** In this order, a builtin made for one part wins that part from `adaptive`. */
const BUILTINS: (keyof Builtins)[] = ['cursorline', 'cursor', 'modemsg', 'adaptive'];

function useBuiltin(name: keyof Builtins, config: true | AdaptiveConfig): void {
  if (name === 'adaptive') {
    const { options = {}, overrides } = config === true ? {} : reader.splitConfig(config);
    setBuiltin(name, () => adaptive.makeAdaptive(options));
    if (overrides !== undefined) presets.override(name, overrides);
  } else {
    setBuiltin(name, () => fixed[name]());
    if (config !== true) presets.override(name, config);
  }
  setEnabled(name, config === true || config.lazy !== true);
}

export function setup(given: unknown): void {
  const { builtin, configs = {}, load = [] } = resolveSetup('reactive', schema, given);
  const added: string[] = [];
  for (const name of BUILTINS) {
    const config = builtin[name];
    if (config === false) {
      if (isBuiltin(name)) setEnabled(name, false);
    } else if (config !== undefined) {
      useBuiltin(name, config);
      if (register(name, true)) added.push(name);
    }
  }
  for (const [name, config] of pairs(configs)) {
    if (typeof config === 'boolean') setEnabled(name, config);
    else presets.override(name, config);
  }
  for (const name of added) if (configOf(name)?.init !== undefined) presets.initialize({ name });
  for (const name of typeof load === 'string' ? [load] : load) presets.load(name);
}
