// Marks the matches in the text that Neovim is drawing, for this redraw alone.
import { attempt, highlightersOf, type NamedHighlighter } from './highlighter';
import { namespace } from './provider';
import { patternsFor, scan, type MarkVisitor } from './scanner';
import { readSlice } from './slice';

/** How far outside the drawn bytes a match may start or end. */
const MARGIN = 500;

/** The window being drawn, and how far drawing has come. */
let buffer: BufferId = 0;
let searches: { entry: NamedHighlighter; patterns: string[] }[] = [];
let drawn = { line: 0, col: 0 };

/** Whether there is anything to look for in the window that is drawn next. */
export function beginWindow(shown: BufferId): boolean {
  buffer = shown;
  searches = [];
  drawn = { line: 0, col: 0 };
  for (const entry of highlightersOf(buffer)) {
    attempt(entry, () => searches.push({ entry, patterns: patternsFor(entry.highlighter, buffer) }));
  }
  return searches.length > 0;
}

export function paint(line: number, fromCol: number, toCol: number): number {
  const drawnCol = drawn.line === line ? drawn.col : 0;
  const slice = readSlice(buffer, line, fromCol, toCol, MARGIN);
  const mark: MarkVisitor = (data, options) => {
    if (data.from_col <= drawnCol || data.from_col > toCol) return;
    options.ephemeral = true;
    vim.api.nvim_buf_set_extmark(buffer, namespace, line - 1, data.from_col - 1, options);
  };
  for (const { entry, patterns } of searches) {
    attempt(entry, () => {
      for (const pattern of patterns) scan(entry.highlighter, pattern, buffer, slice, mark);
    });
  }
  drawn = { line, col: toCol };
  return toCol;
}
