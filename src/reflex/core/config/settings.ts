// The table that a module returns, and its `config`. The schema is loaded to check what the user gave, or else when an
// option is first read.
import type { ModuleName } from '../message/notify';
import type { Schema } from './schema';
import defer * as schemas from './schema';

export interface Settings<Config> {
  /** The options in force. */
  config: Config;
}

const holders: Partial<Record<ModuleName, Partial<Settings<unknown>>>> = {};
/** What each module's latest `setup` was given, if that needed no check. */
const unresolved: Partial<Record<ModuleName, unknown>> = {};
const vouchedFor = new LuaSet<object>();
setmetatable(vouchedFor, { __mode: 'k' });

/** Why each module's latest `setup` was refused, if it was. */
export const refusedConfigs = new LuaMap<ModuleName, string[]>();

export function schemaOf(module: ModuleName): Schema<object> {
  const path = module === 'reflex' ? 'reflex.setup.config' : `${module}.config`;
  return (require(path) as { schema: Schema<object> }).schema;
}

/** For a config of our own, such as a profile's, which a spec checks. */
export function vouchFor<Config extends object>(config: Config): Config {
  vouchedFor.add(config);
  return config;
}

export function isVouchedFor(config: unknown): boolean {
  return vouchedFor.has(config as object);
}

function needsCheck(given: unknown): boolean {
  if (type(given) !== 'table') return given !== undefined;
  return next(given as object)[0] !== undefined && !isVouchedFor(given);
}

/** Throws if the config is wrong, and tells the health check. Returns it with its defaults, if it needed a check. */
export function checkSetup(module: ModuleName, given: unknown): unknown {
  refusedConfigs.delete(module);
  if (!needsCheck(given)) return undefined;
  refusedConfigs.set(module, schemas.findProblems(schemaOf(module), given, 'config').errors);
  return schemas.resolve(module, schemaOf(module), given, 'config');
}

/** The table that `require` returns for the module, so that a `config` assigned to it is seen by all its files. */
export function settingsOf<Config>(module: ModuleName): Settings<Config> {
  holders[module] ??= setmetatable(
    {},
    {
      __index: function (this: Partial<Settings<unknown>>, key: unknown) {
        if (key !== 'config') return undefined;
        this.config = schemas.withDefaults(schemaOf(module), unresolved[module]);
        return this.config;
      },
    },
  );
  return holders[module] as Settings<Config>;
}

/** plugin/ is read after the user's config, and never if the folder joins 'runtimepath' later than that. */
export function sourcePlugin(): void {
  if (vim.g.loaded_reflex !== undefined) return;
  // `:runtime` takes twice as long.
  for (const path of vim.api.nvim_get_runtime_file('plugin/reflex.lua', false)) loadfile(path)[0]?.();
}

/** Adds the rest of the module's public API to its settings. */
export function expose<Config, Members extends object>(settings: Settings<Config>, members: Members) {
  sourcePlugin();
  for (const [name, member] of pairs(members as Record<string, unknown>))
    (settings as unknown as Record<string, unknown>)[name] = member;
  return settings as Settings<Config> & Members;
}

/** Makes `given` the module's config. `resolved` is what `checkSetup` returned for it. */
export function configure(module: ModuleName, given: unknown, resolved = checkSetup(module, given)): void {
  unresolved[module] = isVouchedFor(given) ? given : undefined;
  settingsOf(module).config = resolved;
}

/** As in mini.nvim, variables turn these off, or change their config for one buffer. */
type MiniModule = 'jump' | 'jump2d';

export function isDisabled(module: MiniModule): boolean {
  const name = `mini${module}_disable`;
  return vim.g[name] === true || vim.b[name] === true;
}

export function withBufferConfig<Config>(module: MiniModule, schema: Schema<Config>, config: Config): Config {
  const name = `mini${module}_config`;
  const local = vim.b[name];
  return local === undefined ? config : schemas.resolve(module, schema, local, `vim.b.${name}`, config);
}
