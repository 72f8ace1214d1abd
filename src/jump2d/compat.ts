// What differs between the Neovim versions.
import { has } from '../reflex/compat';

const invalidation = vim.api.nvim_create_namespace('reflex.jump2d.redraw');

/** A line that the window's edge cuts is painted only with the whole window, as is a view that is restored. */
export function invalidateIfCut(window: WindowId, lineNumber: number): void {
  if (Math.min(lineNumber, vim.fn.line('$', window)) > vim.fn.line('w$', window))
    vim.api.nvim_win_call(window, () => vim.fn.winrestview(vim.fn.winsaveview()));
}

/** Makes the next redraw paint these lines of the window again. */
export function invalidateLines(window: WindowId, first: number, last: number): void {
  if (vim.api.nvim__redraw) {
    vim.api.nvim__redraw({ win: window, range: [first - 1, last], flush: false });
    return;
  }
  // That function is private, and may go. A mark that comes and goes has its lines painted too.
  const buffer = vim.api.nvim_win_get_buf(window);
  const lineCount = vim.api.nvim_buf_line_count(buffer);
  const [fromRow, toRow] = [Math.min(first, lineCount) - 1, Math.min(last, lineCount)];
  const mark = { end_row: toRow - 1, end_col: 0, hl_group: 'Normal' };
  vim.api.nvim_buf_del_extmark(
    buffer,
    invalidation,
    vim.api.nvim_buf_set_extmark(buffer, invalidation, fromRow, 0, mark),
  );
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
  return has.state ? vim.fn.state('o') !== '' : isScriptWaiting() || undefined;
}

/** Whether this callback runs because some function is waiting for a key. That shows only on the call stacks. */
export function isScriptWaiting(): boolean {
  const [script, lua] = [vim.fn.expand(has.state ? '<stack>' : '<sfile>'), debug.traceback()];
  return script.includes('function ') || ["'getchar", "'input'", "'wait'"].some((name) => lua.includes(name));
}

export function highlightQuery(language: string): SyntaxQuery | undefined {
  const { query } = vim.treesitter;
  return (query.get ?? query.get_query)?.(language, 'highlights');
}
