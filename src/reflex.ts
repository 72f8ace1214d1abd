import { checkSetup, vouchFor } from './reflex/core/config/settings';
import { policy, setMappings } from './reflex/core/input/mappings';
import type { UserConfig } from './reflex/setup/config';
import defer * as errors from './reflex/core/errors';
import defer * as conflicts from './reflex/health/conflicts';
import defer * as keyChecks from './reflex/setup/check-keys';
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
  if ((own.builtin ?? own.load) !== undefined) return own;
  const usual = { builtin: { adaptive: true } };
  return next(own)[0] === undefined ? vouchFor(usual) : vim.tbl_extend('force', own, usual);
}

/** A profile's name is all that most configs hold, and that needs no schema. */
function isOnlyProfile(config: object): boolean {
  for (const [name, value] of pairs(config as Record<string, string>))
    if (name !== 'profile' || !(value in profiles.PROFILES)) return false;
  return true;
}

/** Throws if the config is wrong. */
function checked(config: unknown = {}): UserConfig {
  const isTable = type(config) === 'table';
  if (isTable && isOnlyProfile(config as object)) return checkSetup('reflex', undefined) ?? (config as UserConfig);
  return checkSetup('reflex', isTable ? translations.translate(config as object) : config) ?? {};
}

/** A mistake in one module's config does not cost the user the others. Returns the first. */
function setUpModules(config: UserConfig, isOnByDefault: boolean): string | undefined {
  let mistake: string | undefined;
  for (const name of MODULES) {
    const own = name === 'reactive' ? reactiveConfig(config) : (config[name] ?? isOnByDefault);
    if (own === false) continue;
    const setUp = () =>
      (_G.require(name) as { setup: (this: void, config: object) => void }).setup(own === true ? {} : own);
    const [ok, problem] = xpcall(setUp, (caught) => errors.withTraceback(caught));
    if (!ok) mistake ??= problem as string;
  }
  return mistake;
}

const api = {
  /** Sets up all four modules, and replaces no mapping of yours. */
  setup: (config?: UserConfig): void => {
    const own = checked(config);
    if (own.keys) keyChecks.checkOwnKeys(own.keys);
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
