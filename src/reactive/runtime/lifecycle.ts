// Whether presets are painted. Nothing is painted, or even loaded for it, until Neovim has started.
import type { Cause } from '../paint/painter';
import defer * as events from './autocommands';

/** `stopped` is for a stop that comes before the module is required, which still holds. */
const state = { running: false, stopped: false, attached: false };

export function isRunning(): boolean {
  return state.running;
}

/** Brings the screen in line with the presets and states. */
export function refresh(cause: Cause = 'setup'): void {
  if (state.attached) events.paintAtOnce(cause);
}

function attach(): void {
  if (state.attached || !state.running) return;
  state.attached = true;
  events.attach();
}

export function start(): void {
  state.running = true;
  if (vim.v.vim_did_enter === 1) {
    attach();
    return;
  }
  const group = vim.api.nvim_create_augroup('reflex.reactive.enter', { clear: true });
  vim.api.nvim_create_autocmd('VimEnter', { group, once: true, desc: 'Paint highlight presets', callback: attach });
}

export function stop(): void {
  state.running = false;
  state.stopped = true;
  if (!state.attached) return;
  state.attached = false;
  events.detach();
}

/** Runs once, when the module is first required. */
export function startOnLoad(): void {
  // plugin/ is read after the user's config, and never if the folder joins 'runtimepath' later than that.
  if (vim.fn.exists(':ReactiveStop') !== 2) vim.cmd('runtime plugin/reflex.lua');
  if (!state.stopped) start();
}
