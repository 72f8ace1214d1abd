import { resolveSetup } from '../reflex/config/schema';
import { entryNamed, register, setEnabled, type Entry } from './preset/registry';
import { schema } from './schema';
import type { AdaptiveConfig, Builtins } from './types';
import defer * as intake from './preset/load';
import defer * as adaptive from './builtin/adaptive';
import defer * as fixed from './builtin/fixed';
import defer * as reader from './builtin/adaptive-options';

/** In this order, a builtin made for one part wins that part from `adaptive`. */
const BUILTINS: (keyof Builtins)[] = ['cursorline', 'cursor', 'modemsg', 'adaptive'];

// Builtins that are only switched on need none of these until the first paint, if then.

function useBuiltin(entry: Entry, name: keyof Builtins, config: true | AdaptiveConfig): void {
  if (name === 'adaptive') {
    const { options = {}, overrides } = config === true ? {} : reader.splitConfig(config);
    entry.make = () => adaptive.makeAdaptive(options);
    if (overrides !== undefined) intake.override(entry, overrides);
  } else {
    entry.make = () => fixed[name]();
    if (config !== true) intake.override(entry, config);
  }
  setEnabled(entry, config === true || config.lazy !== true);
}

export function setup(given: unknown): void {
  const { builtin, configs = {}, load = [] } = resolveSetup('reactive', schema, given);
  const newcomers: Entry[] = [];
  for (const name of BUILTINS) {
    const config = builtin[name];
    if (config === undefined) continue;
    const entry = entryNamed(name);
    if (config === false) {
      if (entry.make !== undefined) setEnabled(entry, false);
      continue;
    }
    useBuiltin(entry, name, config);
    if (entry.order !== undefined) continue;
    register(entry);
    newcomers.push(entry);
  }
  for (const [name, config] of pairs(configs)) {
    if (typeof config === 'boolean') setEnabled(entryNamed(name), config);
    else intake.override(entryNamed(name), config);
  }
  for (const entry of newcomers) if (entry.config?.init !== undefined) intake.initialize(entry, { name: entry.name });
  for (const name of typeof load === 'string' ? [load] : load) intake.load(name);
}
