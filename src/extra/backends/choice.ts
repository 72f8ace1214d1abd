import { canRunMiniPick } from '../compat';
import type { Config } from '../schema';
import { miniPick } from './mini-pick';

export type BackendSetting = Config['picker']['backend'];

export interface BackendChoice {
  name: Exclude<BackendSetting, 'auto'>;
  /** Why the backend that the config names cannot run. */
  problem?: string;
}

function miniPickProblem(): string | undefined {
  const host = miniPick();
  if (!host) return "the backend 'mini' needs mini.pick to be set up";
  return canRunMiniPick(host.config.window)
    ? undefined
    : 'this mini.pick needs a newer Neovim; mini.nvim 0.13 runs here';
}

/** The backend that a picker opened now would use. */
export function backendInUse(setting: BackendSetting): BackendChoice {
  if (setting === 'auto') return { name: miniPickProblem() === undefined ? 'mini' : 'builtin' };
  return { name: setting, problem: setting === 'mini' ? miniPickProblem() : undefined };
}
