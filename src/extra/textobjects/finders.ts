// Reads the current buffer for each textobject.
import {
  bufferRegion,
  diagnosticRegion,
  linesRegion,
  numberRegions,
  outermostBorder,
  scopeRegions,
  type Kind,
  type LineReader,
} from './regions';
import type { Region, SeverityFilter, TextobjectSearch } from './types';

const BLOCK_LINES = 32;

const lineCount = () => vim.api.nvim_buf_line_count(0);
const cursorLine = () => vim.api.nvim_win_get_cursor(0)[0];

export function readLine(line: number): string {
  return vim.api.nvim_buf_get_lines(0, line - 1, line, false)[0] ?? '';
}

/** For reading many lines, or one line many times, while the buffer stays as it is. */
export function blockReader(): LineReader {
  const blocks = new LuaMap<number, string[]>();
  return (line) => {
    const index = (line - 1) % BLOCK_LINES;
    const row = line - 1 - index;
    const block = blocks.get(row) ?? vim.api.nvim_buf_get_lines(0, row, row + BLOCK_LINES, false);
    blocks.set(row, block);
    return block[index] ?? '';
  };
}

export function findBuffer(kind: Kind): Region {
  return bufferRegion(readLine, lineCount(), kind);
}

export function findLines(kind: Kind, count: number): Region {
  const first = cursorLine();
  return linesRegion(readLine, first, Math.min(first + Math.max(count, 1) - 1, lineCount()), kind);
}

export function findDiagnostics(severity: SeverityFilter | undefined): Region[] {
  const regions: Region[] = [];
  for (const range of vim.diagnostic.get(0, { severity })) {
    const region = diagnosticRegion(readLine, lineCount(), range);
    if (region) regions.push(region);
  }
  return regions;
}

/** The lines of the reference, and the furthest ones that the host would look at. */
function searchedLines({ reference_region: reference, n_lines: reach = Infinity }: TextobjectSearch) {
  const first = reference?.from.line ?? cursorLine();
  const last = reference?.to?.line ?? first;
  return { first, last, top: Math.max(first - reach, 1), bottom: Math.min(last + reach, lineCount()) };
}

/** The scopes around the reference, and as many above and below as the count can reach. With no search, all. */
export function findScopes(kind: Kind, search: TextobjectSearch | undefined): Region[] {
  const read = blockReader();
  if (!search) return scopeRegions(read, 1, lineCount(), vim.bo.tabstop, kind);
  const { first, last, top, bottom } = searchedLines(search);
  const count = (search.n_times ?? 1) + 1;
  // The borders of an `i` region lie one line further out.
  const from = outermostBorder(read, first, Math.max(top - 1, 1), count);
  const to = outermostBorder(read, last, Math.min(bottom + 1, lineCount()), count);
  return scopeRegions(read, from, to, vim.bo.tabstop, kind);
}

/** The numbers on the lines of the reference, and as many above and below as the count can reach. */
export function findNumbers(kind: Kind, search: TextobjectSearch): Region[] {
  const { first, last, top, bottom } = searchedLines(search);
  const regions: Region[] = [];
  const collect = (from: number, to: number, step: number, wanted: number): void => {
    const enough = regions.length + wanted;
    for (const line of $range(from, to, step)) {
      for (const region of numberRegions(readLine(line), line, kind)) regions.push(region);
      if (regions.length >= enough) return;
    }
  };
  collect(first - 1, top, -1, search.n_times ?? 1);
  collect(first, last, 1, Infinity);
  collect(last + 1, bottom, 1, search.n_times ?? 1);
  return regions;
}
