// What differs between the Neovim versions.
import { has } from '../reflex/compat';

/** Makes the next redraw paint the window's text again. */
export function invalidate(window: WindowId): void {
  if (vim.api.nvim__redraw) vim.api.nvim__redraw({ win: window, valid: false, flush: false });
  else vim.api.nvim__buf_redraw_range?.(vim.api.nvim_win_get_buf(window), 0, vim.fn.line('w$', window) + 1);
}

/** From inside a motion, drops its operator: Neovim does so when the motion gives an error, even an empty one. */
export function abandonOperator(): void {
  const message = vim.v.errmsg;
  if (has.errorEcho) vim.api.nvim_echo([['']], false, { err: true });
  else vim.api.nvim_err_writeln('');
  vim.v.errmsg = message;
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
  if (has.inlineText) return vim.api.nvim_buf_get_extmarks(0, -1, from, to, { details: true, overlap: true });
  return Object.values(vim.api.nvim_get_namespaces()).flatMap((namespace) =>
    vim.api.nvim_buf_get_extmarks(0, namespace, from, to, { details: true }),
  );
}

/** Whether an operator is waiting or at work; nothing where Neovim cannot tell. */
export function isOperatorBusy(): boolean | undefined {
  if (has.state) return vim.fn.state('o') !== '';
  // An 'operatorfunc' that waits for a key at least shows on the call stack.
  const stack = vim.fn.expand('<sfile>') + debug.traceback();
  return vim.startswith(stack, 'function ') || stack.includes("'getchar") || stack.includes("'input'")
    ? true
    : undefined;
}

export function highlightQuery(language: string): SyntaxQuery | undefined {
  const { query } = vim.treesitter;
  return (query.get ?? query.get_query)?.(language, 'highlights');
}

/**
 * Runs code that never throws, without compiling it. A jump's loops are too short to repay LuaJIT's compiler, which
 * would double the time of the first few dozen jumps. Neovim may also be built with plain Lua.
 */
export function interpreted<Result>(run: () => Result): Result {
  if (!jit?.status()) return run();
  jit.off();
  const result = run();
  jit.on();
  return result;
}
