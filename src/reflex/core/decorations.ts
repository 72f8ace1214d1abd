// Drawing on single lines and in single windows. Every use of Neovim's private functions, `nvim__…`, is here.
import { has } from './compat';

const invalidation = vim.api.nvim_create_namespace('reflex.redraw');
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

/**
 * Sets an extmark that shows in this window alone, or without `has.windowMarks` in all on its buffer. The row and the
 * column count from 0. Returns a function that deletes it.
 */
export function setWindowMark(window: WindowId, row: number, col: number, options: ExtmarkOptions): () => void {
  const [buffer, namespace] = [vim.api.nvim_win_get_buf(window), namespaceOf(window)];
  options.strict = false;
  if (vim.api.nvim__win_add_ns) options.scoped = true;
  const id = vim.api.nvim_buf_set_extmark(buffer, namespace, row, col, options);
  return () => vim.api.nvim_buf_is_valid(buffer) && vim.api.nvim_buf_del_extmark(buffer, namespace, id);
}

/** Makes the next redraw paint these lines of the window again. */
export function invalidateLines(window: WindowId, first: number, last: number): void {
  if (has.privateRedraw) {
    vim.api.nvim__redraw!({ win: window, range: [first - 1, last], flush: false });
    return;
  }
  // A mark that comes and goes has its lines painted too.
  const buffer = vim.api.nvim_win_get_buf(window);
  const lineCount = vim.api.nvim_buf_line_count(buffer);
  const [fromRow, toRow] = [Math.min(first, lineCount) - 1, Math.min(last, lineCount)];
  const mark = { end_row: toRow - 1, end_col: 0, hl_group: 'Normal' };
  const id = vim.api.nvim_buf_set_extmark(buffer, invalidation, fromRow, 0, mark);
  vim.api.nvim_buf_del_extmark(buffer, invalidation, id);
}

/** Has the next redraw visit the window, and paint all of it or only what has changed. Needs `has.privateRedraw`. */
export function requestRedraw(window: WindowId, lines: 'all' | 'changed'): void {
  vim.api.nvim__redraw!({ win: window, valid: lines === 'changed', flush: false });
}

/** The part of a decoration provider that calls `draw` once for each row that is drawn. 0.12 deprecates `on_line`. */
export function rowCallbacks(draw: (window: WindowId, buffer: BufferId, row: number) => void): DecorationProvider {
  if (!has.rangeDecorations) return { on_line: (_, window, buffer, row) => draw(window, buffer, row) };
  return {
    on_range: (_, window, buffer, fromRow, _fromCol, toRow, toCol) => {
      const lastRow = toCol === 0 ? toRow - 1 : toRow;
      for (const row of $range(fromRow, lastRow)) draw(window, buffer, row);
      return $multi(lastRow + 1, 0);
    },
  };
}
