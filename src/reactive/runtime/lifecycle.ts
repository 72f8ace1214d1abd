// Whether presets are painted. Nothing is painted, or even loaded for it, until Neovim has started.
import defer * as events from './autocommands';

let running = false;
/** A stop that comes before the module is required still holds. */
let stopped = false;
let attached = false;

export function isRunning(): boolean {
  return running;
}

/** Brings the screen in line with the presets and states. */
export function refresh(): void {
  if (attached) events.update();
}

function attach(): void {
  if (attached || !running) return;
  attached = true;
  events.attach();
}

export function start(): void {
  running = true;
  if (vim.v.vim_did_enter === 1) {
    attach();
    return;
  }
  const group = vim.api.nvim_create_augroup('reflex.reactive.enter', { clear: true });
  vim.api.nvim_create_autocmd('VimEnter', { group, once: true, desc: 'Paint highlight presets', callback: attach });
}

export function stop(): void {
  running = false;
  stopped = true;
  if (!attached) return;
  attached = false;
  events.detach();
}

/** Runs once, when the module is first required. */
export function wake(): void {
  // plugin/ is read after the user's config, and never if the folder joins 'runtimepath' later than that.
  if (vim.fn.exists(':ReactiveStop') !== 2) vim.cmd('runtime plugin/reflex.lua');
  if (!stopped) start();
}
