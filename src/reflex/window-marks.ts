// Lasting extmarks that show in one window, where Neovim can do that, and not in all windows on the buffer.

const scoped = new LuaSet<WindowId>();

function namespaceOf(window: WindowId): number {
  const namespace = vim.api.nvim_create_namespace(`reflex.window.${window}`);
  if (!scoped.has(window)) {
    vim.api.nvim__ns_set?.(namespace, { wins: [window] });
    vim.api.nvim__win_add_ns?.(window, namespace);
    scoped.add(window);
  }
  return namespace;
}

/** The row and the column count from 0. Returns a function that deletes the mark. */
export function setWindowMark(window: WindowId, row: number, col: number, options: ExtmarkOptions): () => void {
  const [buffer, namespace] = [vim.api.nvim_win_get_buf(window), namespaceOf(window)];
  options.strict = false;
  if (vim.api.nvim__win_add_ns) options.scoped = true;
  const id = vim.api.nvim_buf_set_extmark(buffer, namespace, row, col, options);
  return () => vim.api.nvim_buf_is_valid(buffer) && vim.api.nvim_buf_del_extmark(buffer, namespace, id);
}
