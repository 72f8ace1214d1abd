// Where a query matches. Positions count bytes from 1.
import { find } from '../../../reflex/text/pattern';
import type { Query } from './query';

const NOWHERE = 2 ** 30;

/** Past the end of any text, if the chunk is not there. */
export function positionOf(text: string, chunk: string, from: number): number {
  const position = find(text, chunk, from, true)[0];
  return position ?? NOWHERE;
}

/** Searches texts that lie end to end in one string, from left to right. */
export interface Scan {
  query: Query;
  text: string;
  /** Where each chunk was last found. Until the scan passes that place, the chunk need not be sought again. */
  found: number[];
}

export function startScan(query: Query, foldedText: string): Scan {
  return { query, text: foldedText, found: [] };
}

/** The position after the earliest match that starts at `from` or later, if that is no more than `limit`. */
function matchEnd({ query, text, found }: Scan, from: number, limit: number): number {
  const { chunks } = query;
  let next = from;
  for (const index of $range(0, chunks.length - 1)) {
    const chunk = chunks[index]!;
    let at = found[index] ?? 0;
    if (at < next) {
      at = positionOf(text, chunk, next);
      found[index] = at;
    }
    next = at + chunk.length;
    if (next > limit) break;
  }
  return next;
}

/** The start and width of the narrowest match from `first` up to `limit`, exclusive. The width is 0 if there is none. */
export function narrowestMatch(scan: Scan, first: number, limit: number): LuaMultiReturn<[number, number]> {
  const { query, found } = scan;
  let from = query.atEnd ? limit - query.unbroken.length : first;
  if (from < first) return $multi(0, 0);
  let bestStart = 0;
  let bestWidth = 0;
  while (bestWidth !== query.unbroken.length) {
    const after = matchEnd(scan, from, limit);
    if (after > limit) break;
    const start = found[0]!;
    if (bestWidth === 0 || after - start < bestWidth) {
      bestStart = start;
      bestWidth = after - start;
    }
    from = start + 1;
  }
  return $multi(bestStart, query.atStart && bestStart !== first ? 0 : bestWidth);
}

/** The bytes of `text` that the query matches, counted from 0 with the end exclusive. */
export function matchedRanges(query: Query, text: string): [from: number, to: number][] {
  const folded = query.fold(text);
  const [start, width] = narrowestMatch(startScan(query, folded), 1, text.length + 1);
  if (width === 0) return [];
  if (width === query.unbroken.length) return [[start - 1, start - 1 + width]];
  let next = start;
  return query.chunks.map((chunk) => {
    next = positionOf(folded, chunk, next) + chunk.length;
    return [next - 1 - chunk.length, next - 1];
  });
}
