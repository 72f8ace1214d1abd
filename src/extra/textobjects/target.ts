// Asks a spec what to select. Nothing here changes the editor.
import { describeValue } from '../../reflex/core/config/readers';
import { isVisual } from '../../reflex/core/mode';
import { lineText } from '../../reflex/core/text/position';
import { characterLength, characterStart } from '../../reflex/core/text/utf8';
import { cachedLines } from '../lines';
import type { Region, RegionPosition, TextobjectSpec } from '../types/textobjects';
import type { Kind } from './regions';
import { choose, type TextRange } from './search';

function isPosition(value: unknown): value is RegionPosition {
  if (type(value) !== 'table') return false;
  const { line, col } = value as Partial<RegionPosition>;
  return typeof line === 'number' && typeof col === 'number';
}

function checkedRegion(value: unknown): Region {
  const { from, to, vis_mode } = (type(value) === 'table' ? value : {}) as Partial<Region>;
  if (isPosition(from) && (to === undefined || isPosition(to)) && isVisual(vis_mode ?? 'v')) return value as Region;
  const hint = typeof value === 'string' ? '; patterns need mini.ai' : '';
  error(`it should return regions, not ${describeValue(value)}${hint}`, 0);
}

/** Turns regions into ranges of whole characters that lie inside the buffer. */
function rangeMaker(): (this: void, region: Region) => TextRange {
  const lineCount = vim.api.nvim_buf_line_count(0);
  const read = cachedLines(0);
  const clamp = ({ line, col }: RegionPosition): RegionPosition => {
    if (line < 1) return { line: 1, col: 1 };
    if (line > lineCount) return { line: lineCount, col: read(lineCount).length + 1 };
    return { line, col: characterStart(read(line), Math.min(Math.max(col, 1), read(line).length + 1)) };
  };
  const after = (position: RegionPosition): RegionPosition => {
    const { line, col } = clamp(position);
    if (position.col < 1) return { line, col };
    if (col <= read(line).length) return { line, col: col + characterLength(read(line), col) };
    return line < lineCount ? { line: line + 1, col: 1 } : { line, col };
  };
  return ({ from, to, vis_mode }) => ({ start: clamp(from), stop: to ? after(to) : clamp(from), visualMode: vis_mode });
}

/** `reference` is the selection, or the cursor as an empty region. Throws if the spec does, or returns no regions. */
export function findTarget(spec: TextobjectSpec, kind: Kind, key: string, reference: Region): TextRange | undefined {
  const count = vim.v.count1;
  const toRange = rangeMaker();
  const { from, to } = reference;
  const origin = toRange({ from, to: to ?? (lineText(0, from.line) === '' ? undefined : from) });
  const found: unknown = spec(kind, key, {
    n_times: count,
    n_lines: vim.api.nvim_buf_line_count(0),
    search_method: 'cover_or_next',
    reference_region: reference,
  });
  if (found === undefined) return undefined;
  if (type(found) !== 'table' || 'from' in (found as object)) return toRange(checkedRegion(found));
  const ranges: TextRange[] = [];
  for (const region of found as unknown[]) ranges.push(toRange(checkedRegion(region)));
  return choose(ranges, origin, to !== undefined, count);
}
