// The marks that the highlighters of a buffer make in part of a line.
import { highlightersOf, runGuarded, type NamedHighlighter } from './highlighter';
import { patternsFor, scan, type MarkVisitor, type Slice } from './scanner';

export interface Search {
  entry: NamedHighlighter;
  patterns: string[];
}

/** Bytes of a line, counted from 1, both ends included. */
export interface ByteRange {
  line: number;
  fromCol: number;
  toCol: number;
}

/** How far outside a range a match may start or end. */
const MARGIN = 500;

export function readSlice(buffer: BufferId, { line, fromCol, toCol }: ByteRange, margin: number): Slice {
  const offset = Math.max(fromCol - 1 - margin, 0);
  const text = vim.api.nvim_buf_get_text(buffer, line - 1, offset, line - 1, toCol + margin, {})[0]!;
  return { line, text, offset, isCutShort: offset + text.length === toCol + margin };
}

export function searchesOf(buffer: BufferId): Search[] {
  const searches: Search[] = [];
  for (const entry of highlightersOf(buffer)) {
    runGuarded(entry, () => searches.push({ entry, patterns: patternsFor(entry.highlighter, buffer) }));
  }
  return searches;
}

/** Visits the matches in and near the range. */
export function visitMarks(buffer: BufferId, searches: Search[], range: ByteRange, visit: MarkVisitor): void {
  const slice = readSlice(buffer, range, MARGIN);
  for (const { entry, patterns } of searches) {
    runGuarded(entry, () => {
      for (const pattern of patterns) scan(entry.highlighter, pattern, buffer, slice, visit);
    });
  }
}
