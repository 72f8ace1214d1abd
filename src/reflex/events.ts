import { despiteInterrupt } from './interrupt';

/** Fires a `User` event. A listener's error is its owner's to see, and must not break off our work. */
export function announce(name: string): void {
  // Neovim runs no listener while an interrupt is pending. A call that throws it also clears it.
  const listeners = { exist: false };
  despiteInterrupt(() => (listeners.exist = vim.fn.exists('#User') === 1));
  // Without one, 0.7 would print "No matching autocommands".
  if (!listeners.exist) return;
  const [ok, problem] = pcall(() => vim.api.nvim_exec_autocmds('User', { pattern: name, modeline: false }));
  if (!ok) vim.schedule(() => vim.notify(problem, vim.log.levels.ERROR));
}
