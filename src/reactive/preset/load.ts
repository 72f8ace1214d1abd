// Takes what users write into the registry: presets, preset files and overrides.
import { describeValue, isTable, reject } from '../../reflex/core/config/readers';
import { tryCall } from '../../reflex/core/errors';
import { throwError } from '../../reflex/core/message/notify';
import type { Preset, PresetConfig } from '../types';
import { copyPreset } from './copy';
import { readRules } from './parse';
import { clearProblems, guarded, placeIn } from './problems';
import { addOverrides, addRules, configOf, isRegistered, register, setEnabled } from './registry';

export function override(name: string, given: PresetConfig): void {
  const config = copyPreset(name, given);
  addOverrides(name, readRules(name, config), vim.tbl_deep_extend('force', configOf(name) ?? {}, config));
  if (typeof config.lazy === 'boolean') setEnabled(name, !config.lazy);
}

/** Runs `init` on the preset as the user has configured it. What `init` changes in it counts. */
export function initialize(given: Preset): void {
  const { name } = given;
  const config = configOf(name);
  const preset = config === undefined ? given : vim.tbl_deep_extend('force', given, vim.deepcopy(config));
  if (vim.is_callable(preset.init)) guarded(placeIn(name, 'init'), () => preset.init?.(preset))();
  // `init` may itself have added to the preset.
  addRules(name, readRules(name, preset), 'under');
}

export function add(given: unknown): void {
  if (!isTable(given)) throwError('reactive', `a preset should be a table, not ${describeValue(given)}`);
  const name = given.get('name');
  if (typeof name !== 'string' || name === '') {
    throwError('reactive', `a preset needs a \`name\` that is a non-empty string, not ${describeValue(name)}`);
  }
  const preset = copyPreset(name, given) as unknown as Preset;
  if (register(name, preset.lazy !== true)) {
    initialize(preset);
  } else {
    clearProblems(name);
    addRules(name, readRules(name, preset), 'over');
  }
}

function isMissing(module: string, problem: unknown): boolean {
  return typeof problem === 'string' && problem.indexOf(`module '${module}' not found`) >= 0;
}

/** A bad file is reported and not thrown, so that the rest of the user's config still runs. */
export function load(name: unknown): void {
  if (typeof name !== 'string')
    throwError('reactive', `the name to load should be a string, not ${describeValue(name)}`);
  const module = `reactive.presets.${name}`;
  const place = placeIn(name, '');
  clearProblems(name);
  const [ok, problem] = tryCall(() => add(_G.require(module)));
  if (ok) return;
  // Lua remembers a failure, and would hide its cause from a second attempt.
  (_G.package.loaded as Record<string, unknown>)[module] = undefined;
  if (!isMissing(module, problem)) reject(place, `failed to load: ${tostring(problem)}`);
  // One that was added by hand needs no file.
  else if (!isRegistered(name)) reject(place, `not found: no lua/reactive/presets/${name}.lua on 'runtimepath'`);
}
