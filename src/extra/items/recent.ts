// What the user has had open, the latest first. Neovim knows it already, so nothing is recorded.
import { fullPath } from '../../reflex/core/text/paths';

/** All buffers but the current one. */
export function earlierBuffers(): BufferInfo[] {
  // `lastused` counts whole seconds. Within one, the jump list tells the order.
  const turns = new LuaMap<BufferId, number>();
  for (const [turn, { bufnr }] of ipairs(vim.fn.getjumplist()[0])) if (bufnr !== undefined) turns.set(bufnr, turn);
  const [current, previous] = [vim.api.nvim_get_current_buf(), vim.fn.bufnr('#')];
  const buffers = vim.fn.getbufinfo().filter(({ bufnr }) => bufnr !== current);
  table.sort(buffers, (a, b) => {
    if (a.bufnr === previous || b.bufnr === previous) return b.bufnr !== previous;
    if (a.lastused !== b.lastused) return a.lastused > b.lastused;
    const [first, second] = [turns.get(a.bufnr) ?? 0, turns.get(b.bufnr) ?? 0];
    return first === second ? a.bufnr < b.bufnr : first > second;
  });
  return buffers;
}

/** The full paths of the files of this run and then of earlier ones. They may repeat, and may be gone. */
export function recentFiles(): string[] {
  const shown = earlierBuffers().filter(({ lastused, name }) => lastused > 0 && name !== '');
  return [...shown.map(({ name }) => name), ...(vim.v.oldfiles ?? []).map((path) => fullPath(path))];
}
