/** Shows an error at once, in one line. Unlike `vim.notify`, it aborts the command that is running. */
export function showError(text: string): void {
  if (vim.fn.has('nvim-0.11') === 1) vim.api.nvim_echo([[text]], false, { err: true });
  else vim.api.nvim_err_writeln(text);
}
