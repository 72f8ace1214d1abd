// `User` events. While an interrupt is pending Neovim runs no listener; a call that throws it also clears it.
import { has } from '../compat';
import { despiteInterrupt, isInterrupt, unlessInterrupted } from '../errors';
import { notify } from './notify';

function hasListeners(): boolean {
  return vim.fn.exists('#User') === 1;
}

function fire(name: string, data?: object): void {
  // Without a listener, 0.7 would print "No matching autocommands".
  if (!hasListeners()) return;
  const options = { pattern: name, modeline: false, data: has.eventData ? data : undefined };
  const [ok, problem] = pcall(vim.api.nvim_exec_autocmds, 'User', options);
  if (ok) return;
  if (isInterrupt(problem)) error(problem, 0);
  // A listener's error is its owner's to see, and must not break off our work.
  notify(problem, vim.log.levels.ERROR);
}

/** Fires at most once. */
export function announce(name: string, data?: object): void {
  let isHeard = true as boolean;
  despiteInterrupt(() => (isHeard = hasListeners()));
  if (isHeard) unlessInterrupted(() => fire(name, data));
}

/** For the event that ends something. If `<C-c>` came between its listeners, it is fired again. */
export function announceEnd(name: string): void {
  despiteInterrupt(() => {
    fire(name);
    hasListeners();
  });
}
