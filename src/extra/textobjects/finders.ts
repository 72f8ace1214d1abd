// Reads the current buffer for each textobject.
import { lineText } from '../../reflex/core/text/position';
import { shownDiagnostics } from '../diagnostics';
import { cachedLines } from '../lines';
import type { Region, SeverityFilter, TextobjectSearch } from '../types/textobjects';
import {
  bufferRegion,
  diagnosticRegion,
  linesRegion,
  numberRegions,
  outermostBorder,
  scopeRegions,
  type Kind,
} from './regions';

const lineCount = () => vim.api.nvim_buf_line_count(0);
const cursorLine = () => vim.api.nvim_win_get_cursor(0)[0];

export function findBuffer(kind: Kind): Region {
  return bufferRegion(cachedLines(0), lineCount(), kind);
}

export function findLines(kind: Kind, count: number): Region {
  const first = cursorLine();
  return linesRegion(cachedLines(0), first, Math.min(first + Math.max(count, 1) - 1, lineCount()), kind);
}

export function findDiagnostics(severity: SeverityFilter | undefined): Region[] {
  const read = cachedLines(0);
  const regions: Region[] = [];
  for (const range of shownDiagnostics(0, { severity })) {
    const region = diagnosticRegion(read, lineCount(), range);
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
  const read = cachedLines(0);
  if (!search) return scopeRegions(read, 1, lineCount(), vim.bo.tabstop, kind, lineCount());
  const { first, last, top, bottom } = searchedLines(search);
  const count = (search.n_times ?? 1) + 1;
  // The borders of an `i` region lie one line further out.
  const from = outermostBorder(read, first, Math.max(top - 1, 1), count);
  const to = outermostBorder(read, last, Math.min(bottom + 1, lineCount()), count);
  return scopeRegions(read, from, to, vim.bo.tabstop, kind, lineCount());
}

/** The numbers on the lines of the reference, and as many above and below as the count can reach. */
export function findNumbers(kind: Kind, search: TextobjectSearch): Region[] {
  const { first, last, top, bottom } = searchedLines(search);
  const regions: Region[] = [];
  const collect = (from: number, to: number, step: number, wanted: number): void => {
    const enough = regions.length + wanted;
    for (const line of $range(from, to, step)) {
      for (const region of numberRegions(lineText(0, line), line, kind)) regions.push(region);
      if (regions.length >= enough) return;
    }
  };
  collect(first - 1, top, -1, search.n_times ?? 1);
  collect(first, last, 1, Infinity);
  collect(last + 1, bottom, 1, search.n_times ?? 1);
  return regions;
}
