// Reads the current buffer for each textobject.
import { bufferRegion, diagnosticRegion, linesRegion, numberRegions, scopeRegions, type Kind } from './regions';
import type { Region, SeverityFilter, TextobjectSearch } from './types';

const lineCount = () => vim.api.nvim_buf_line_count(0);
const cursorLine = () => vim.api.nvim_win_get_cursor(0)[0];

export function readLine(line: number): string {
  return vim.api.nvim_buf_get_lines(0, line - 1, line, false)[0] ?? '';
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

export function findScopes(kind: Kind): Region[] {
  const lines = vim.api.nvim_buf_get_lines(0, 0, -1, true);
  return scopeRegions((line) => lines[line - 1] ?? '', lines.length, vim.bo.tabstop, kind);
}

/** The numbers on the lines of the reference, and as many above and below as the count can reach. */
export function findNumbers(kind: Kind, search: TextobjectSearch): Region[] {
  const first = search.reference_region?.from.line ?? cursorLine();
  const last = search.reference_region?.to?.line ?? first;
  const reach = search.n_lines ?? Infinity;
  const regions: Region[] = [];
  const collect = (from: number, to: number, step: number, wanted: number): void => {
    const enough = regions.length + wanted;
    for (const line of $range(from, to, step)) {
      for (const region of numberRegions(readLine(line), line, kind)) regions.push(region);
      if (regions.length >= enough) return;
    }
  };
  collect(first - 1, Math.max(first - reach, 1), -1, search.n_times ?? 1);
  collect(first, last, 1, Infinity);
  collect(last + 1, Math.min(last + reach, lineCount()), 1, search.n_times ?? 1);
  return regions;
}
