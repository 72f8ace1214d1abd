// Marks the matches in the text that Neovim is drawing, for this redraw alone.
import { namespace } from './highlighter';
import { searchesOf, visitMarks, type Search } from './marks';
import { checkPersistentMarks, needsPersistentMark, requestPersistentMark } from './persistent';

/** The window being drawn, and how far drawing has come. */
const drawing = { buffer: 0, searches: [] as Search[], line: 0, col: 0 };

/** Whether there is anything to look for in the window that is drawn next. */
export function beginWindow(buffer: BufferId): boolean {
  const searches = searchesOf(buffer);
  drawing.buffer = buffer;
  drawing.searches = searches;
  drawing.line = 0;
  checkPersistentMarks(buffer, searches.length > 0);
  return searches.length > 0;
}

export function paint(line: number, fromCol: number, toCol: number): void {
  const { buffer, searches } = drawing;
  const drawnCol = drawing.line === line ? drawing.col : 0;
  drawing.line = line;
  drawing.col = toCol;
  visitMarks(buffer, searches, { line, fromCol, toCol }, ({ from_col: col }, options) => {
    if (col <= drawnCol || col > toCol) return;
    if (needsPersistentMark(options)) {
      requestPersistentMark(buffer, line, col);
    } else {
      options.ephemeral = true;
      vim.api.nvim_buf_set_extmark(buffer, namespace, line - 1, col - 1, options);
    }
  });
}
