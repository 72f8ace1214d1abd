// What differs between the Neovim versions.
import { has } from '../reflex/compat';

const invalidation = vim.api.nvim_create_namespace('reflex.jump2d.redraw');

/** Makes the next redraw paint the window's text again. */
export function invalidate(window: WindowId): void {
  if (vim.api.nvim__redraw) {
    vim.api.nvim__redraw({ win: window, valid: false, flush: false });
    return;
  }
  // That function is private, and may go. A mark that comes and goes has its lines painted too.
  const buffer = vim.api.nvim_win_get_buf(window);
  const lastRow = Math.min(vim.fn.line('w$', window), vim.api.nvim_buf_line_count(buffer) - 1);
  const mark = { end_row: lastRow, end_col: 0, hl_group: 'Normal' };
  const id = vim.api.nvim_buf_set_extmark(
    buffer,
    invalidation,
    Math.min(vim.fn.line('w0', window) - 1, lastRow),
    0,
    mark,
  );
  vim.api.nvim_buf_del_extmark(buffer, invalidation, id);
}

/** Has `paint` called once for each line that Neovim draws. */
export function lineCallbacks(paint: (window: WindowId, buffer: BufferId, row: number) => void): DecorationProvider {
  if (!has.rangeDecorations) return { on_line: (_, window, buffer, row) => paint(window, buffer, row) };
  return {
    on_range: (_, window, buffer, fromRow, _fromCol, toRow, toCol) => {
      const lastRow = toCol === 0 ? toRow - 1 : toRow;
      for (const row of $range(fromRow, lastRow)) paint(window, buffer, row);
      return $multi(lastRow + 1, 0);
    },
  };
}

/** The byte column of the character that covers a virtual column, both from 1; the last one if the line is shorter. */
export function columnAtCell(lineNumber: number, cell: number): number {
  if (has.virtcol2col) return Math.max(vim.fn.virtcol2col(0, lineNumber, cell), 1);
  let low = 1;
  let high = Math.min(vim.fn.col([lineNumber, '$']) - 1, cell * 16);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (vim.fn.virtcol([lineNumber, middle]) < cell) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isLineConcealed(lineNumber: number): boolean {
  if (!has.concealedLines) return false;
  const { all, fill } = vim.api.nvim_win_text_height(0, { start_row: lineNumber - 1, end_row: lineNumber - 1 });
  return all === fill;
}

/** The extmarks of every namespace that touch the given rows of the current buffer. Before 0.10, only those that start there. */
export function extmarksIn(from: [row: number, col: number], to: [row: number, col: number]): DetailedExtmark[] {
  if (has.overlappingExtmarks) return vim.api.nvim_buf_get_extmarks(0, -1, from, to, { details: true, overlap: true });
  return Object.values(vim.api.nvim_get_namespaces()).flatMap((namespace) =>
    vim.api.nvim_buf_get_extmarks(0, namespace, from, to, { details: true }),
  );
}

/** Whether an operator is waiting or at work; nil where Neovim cannot tell. */
export function isOperatorBusy(): boolean | undefined {
  if (has.state) return vim.fn.state('o') !== '';
  // An 'operatorfunc' that waits for a key at least shows on the call stack.
  const stack = vim.fn.expand('<sfile>') + debug.traceback();
  return vim.startswith(stack, 'function ') ||
    stack.includes("'getchar") ||
    stack.includes("'input'") ||
    stack.includes("'wait'")
    ? true
    : undefined;
}

export function highlightQuery(language: string): SyntaxQuery | undefined {
  const { query } = vim.treesitter;
  return (query.get ?? query.get_query)?.(language, 'highlights');
}
