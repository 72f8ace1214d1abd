// What `setup` does: it turns on builtins, and hands the rest to the registry.
import { checkSetup } from '../../reflex/core/config/settings';
import type { OptionsOf } from '../builtin/options';
import { configOf, isBuiltin, register, setBuiltin, setEnabled } from '../preset/registry';
import type { AdaptiveOptions, Builtins, PresetConfig, UserConfig } from '../types';
import defer * as adaptive from '../builtin/adaptive';
import defer * as styles from '../builtin/adaptive-styles';
import defer * as fixed from '../builtin/fixed';
import defer * as modes from '../builtin/modes';
import defer * as reader from '../builtin/options';
import defer * as presets from '../preset/load';

/** In this order, a builtin made for one part wins that part from `adaptive`. */
const BUILTINS: (keyof Builtins)[] = ['cursorline', 'cursor', 'modemsg', 'adaptive', 'dim', 'glow'];

/** `glow` takes its accents from these, whether or not `adaptive` is on. */
const latest: { adaptive: AdaptiveOptions } = { adaptive: {} };

function readOptions<Name extends keyof OptionsOf>(name: Name, config: true | PresetConfig): Partial<OptionsOf[Name]> {
  if (config === true) return {};
  const { options, overrides } = reader.splitConfig(name, config);
  presets.override(name, overrides);
  return options;
}

function useBuiltin(name: keyof Builtins, config: true | PresetConfig): void {
  if (name === 'adaptive') {
    latest.adaptive = readOptions(name, config);
    setBuiltin(name, () => adaptive.makeAdaptive(latest.adaptive));
  } else if (name === 'dim') {
    const options = readOptions(name, config);
    setBuiltin(name, () => ({ dim: options }));
  } else if (name === 'glow') {
    const options = readOptions(name, config);
    const hl = () => styles.glowStyles(latest.adaptive);
    setBuiltin(name, () => ({ glow: options, fallback: modes.lazyRule({ hl }) }));
  } else {
    setBuiltin(name, () => fixed[name]());
    if (config !== true) presets.override(name, config);
  }
  setEnabled(name, config === true || config.lazy !== true);
}

export function setup(given: UserConfig | undefined): void {
  checkSetup('reactive', given);
  const { builtin = {}, configs = {}, load = [] } = given ?? {};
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
