// Marks the matches in the text that Neovim is drawing, for this redraw alone.
import { checkLasting, mustLast, requestLasting } from './lasting';
import { searchesOf, visitMarks, type Search } from './marks';
import { namespace } from './provider';

/** The window being drawn, and how far drawing has come. */
let buffer: BufferId = 0;
let searches: Search[] = [];
let drawn = { line: 0, col: 0 };

/** Whether there is anything to look for in the window that is drawn next. */
export function beginWindow(shown: BufferId): boolean {
  buffer = shown;
  searches = searchesOf(buffer);
  drawn = { line: 0, col: 0 };
  checkLasting(buffer, searches.length > 0);
  return searches.length > 0;
}

export function paint(line: number, fromCol: number, toCol: number): void {
  const drawnCol = drawn.line === line ? drawn.col : 0;
  drawn = { line, col: toCol };
  visitMarks(buffer, searches, { line, fromCol, toCol }, ({ from_col: col }, options) => {
    if (col <= drawnCol || col > toCol) return;
    if (mustLast(options)) {
      requestLasting(buffer, line, col);
    } else {
      options.ephemeral = true;
      vim.api.nvim_buf_set_extmark(buffer, namespace, line - 1, col - 1, options);
    }
  });
}
