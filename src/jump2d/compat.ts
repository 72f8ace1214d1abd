// What differs between the Neovim versions.
import { has } from '../reflex/core/compat';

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
