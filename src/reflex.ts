import { isTable } from './reflex/core/config/readers';
import { resolveSetup } from './reflex/core/config/schema';
import { tryCall } from './reflex/core/errors';
import { policy, setMappings } from './reflex/core/input/mappings';
import { schema, type UserConfig } from './reflex/setup/config';
import defer * as conflicts from './reflex/health/conflicts';
import defer * as jumpKeys from './reflex/setup/keys';
import defer * as profiles from './reflex/setup/profiles';
import defer * as translations from './reflex/setup/translations';

const MODULES = ['reactive', 'jump2d', 'jump', 'extra'] as const;
/** By then, the plugins that load after us have mapped their keys. */
const SETTLING_MS = 500;

const keyCheck = { timer: 0 };

type ReactiveConfig = Pick<UserConfig, 'builtin' | 'configs' | 'load'>;

/** A config that names no preset would show nothing, so it gets `adaptive`. */
function reactiveConfig({ reactive, builtin, configs, load }: UserConfig): ReactiveConfig | false {
  if (reactive === false) return false;
  const own = typeof reactive === 'object' ? reactive : {};
  if ((builtin ?? configs ?? load) !== undefined)
    return vim.tbl_extend<ReactiveConfig>('force', { builtin, configs, load }, own);
  return (own.builtin ?? own.load) !== undefined ? own : vim.tbl_extend('force', own, { builtin: { adaptive: true } });
}

/** flash.nvim has a `jump` too, and leap.nvim has `keys`. */
function withoutForeignOptions(config: unknown): unknown {
  if (!isTable(config)) return config;
  for (const [name] of pairs(config))
    if (name === 'jump' || name === 'keys' || !((name as string) in schema)) return translations.translate(config);
  return config;
}

/** A mistake in one module's config does not cost the user the others. Returns the first. */
function setUpModules(config: UserConfig, isOnByDefault: boolean): string | undefined {
  let mistake: string | undefined;
  for (const name of MODULES) {
    const own = name === 'reactive' ? reactiveConfig(config) : (config[name] ?? isOnByDefault);
    if (own === false) continue;
    const [ok, problem] = tryCall(() =>
      (_G.require(name) as { setup: (this: void, config: object) => void }).setup(own === true ? {} : own),
    );
    if (!ok) mistake ??= problem;
  }
  return mistake;
}

const api = {
  /** Sets up all four modules, and replaces no mapping of yours. */
  setup: (config?: UserConfig): void => {
    const own = resolveSetup('reflex', schema, withoutForeignOptions(config));
    const whole = own.profile === undefined ? own : profiles.withProfile(own, own.profile);
    const profileKeys = own.profile !== undefined && own.jump2d !== false ? whole.keys : undefined;
    const bindings = (own.keys ?? profileKeys) ? jumpKeys.bindingsFor(own.keys ?? {}, profileKeys ?? {}) : [];
    const isForReactive = (own.builtin ?? own.configs ?? own.load) !== undefined;

    policy.keepsOthers = true;
    // First, so that a key named here is not taken by a module's default.
    setMappings('reflex', bindings);
    const mistake = setUpModules(whole, !isForReactive || own.profile !== undefined);
    policy.keepsOthers = false;
    vim.fn.timer_stop(keyCheck.timer);
    if (bindings.length > 0) keyCheck.timer = vim.fn.timer_start(SETTLING_MS, () => conflicts.warnOfLostKeys());
    if (mistake !== undefined) error(mistake, 0);
  },
};

export = api;
