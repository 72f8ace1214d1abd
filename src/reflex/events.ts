/** Fires a `User` event. A listener's error is its owner's to see, and must not break off our work. */
export function announce(name: string): void {
  // Without a listener, 0.7 would print "No matching autocommands".
  if (vim.fn.exists(`#User`) === 0) return;
  const [ok, problem] = pcall(() => vim.api.nvim_exec_autocmds('User', { pattern: name, modeline: false }));
  if (!ok) vim.schedule(() => vim.notify(problem, vim.log.levels.ERROR));
}
