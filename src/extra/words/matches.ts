// Lists the matches of whole buffers, on demand: the screen never needs them all.
import { highlighters, highlightersOf, runGuarded, type NamedHighlighter } from './highlighter';
import { patternsFor, scan, type MarkVisitor } from './scanner';

/** As mini.hipatterns' `get_matches` returns it. Lines and byte columns count from 1, and `end_col` is exclusive. */
export interface HighlighterMatch {
  bufnr: BufferId;
  highlighter: string;
  lnum: number;
  col: number;
  end_lnum?: number;
  end_col?: number;
  hl_group?: string;
}

export function highlighterNames(): string[] {
  return highlighters.active.map(({ name }) => name);
}

function matchesOf(entry: NamedHighlighter, buffer: BufferId, lines: string[]): HighlighterMatch[] {
  const matches: HighlighterMatch[] = [];
  const record: MarkVisitor = ({ line, from_col }, { end_row, end_col, hl_group }) => {
    matches.push({
      bufnr: buffer,
      highlighter: entry.name,
      lnum: line,
      col: from_col,
      end_lnum: end_col === undefined ? undefined : (end_row ?? line - 1) + 1,
      end_col: end_col === undefined ? undefined : end_col + 1,
      hl_group: typeof hl_group === 'string' ? hl_group : undefined,
    });
  };
  runGuarded(entry, () => {
    const patterns = patternsFor(entry.highlighter, buffer);
    for (const [line, text] of ipairs(lines)) {
      const slice = { line, text, offset: 0, isCutShort: false };
      for (const pattern of patterns) scan(entry.highlighter, pattern, buffer, slice, record);
    }
  });
  table.sort(matches, (a, b) => (a.lnum === b.lnum ? a.col < b.col : a.lnum < b.lnum));
  return matches;
}

/** In the order of `names`, and then by position. Unknown names are ignored. */
export function highlighterMatches(buffer: BufferId, names = highlighterNames()): HighlighterMatch[] {
  const bufnr = buffer === 0 ? vim.api.nvim_get_current_buf() : buffer;
  const active = vim.api.nvim_buf_is_loaded(bufnr) ? highlightersOf(bufnr) : [];
  if (active.length === 0) return [];
  const lines = vim.api.nvim_buf_get_lines(bufnr, 0, -1, true);
  return names.flatMap((name) => {
    const entry = active.find((candidate) => candidate.name === name);
    return entry ? matchesOf(entry, bufnr, lines) : [];
  });
}
