/** Keeps the pending operator from running. Only an error does that from inside a motion, so this is a blank one. */
export function abandonOperator(): void {
  const { errmsg } = vim.v;
  if (vim.fn.has('nvim-0.11') === 1) vim.api.nvim_echo([['']], false, { err: true });
  else vim.api.nvim_err_writeln('');
  vim.v.errmsg = errmsg;
}
