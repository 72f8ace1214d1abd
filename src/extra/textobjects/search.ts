// Chooses among a textobject's regions: the covering one, or else the next.
import { compare } from '../../reflex/core/text/position';
import type { RegionPosition } from '../types/textobjects';

/** Text that exists, from `start` up to but not including `stop`. */
export interface TextRange {
  start: RegionPosition;
  stop: RegionPosition;
  visualMode?: string;
}

export function isEmpty(range: TextRange): boolean {
  return compare(range.start, range.stop) >= 0;
}

function covers(outer: TextRange, inner: TextRange): boolean {
  return compare(outer.start, inner.start) <= 0 && compare(outer.stop, inner.stop) >= 0;
}

/** Whether `a` wins over `b`: by starting later (`direction` 1) or sooner (-1), and then by stopping sooner. */
function beats(a: TextRange, b: TextRange | undefined, direction: 1 | -1): boolean {
  if (!b) return true;
  const order = compare(a.start, b.start) * direction;
  return order === 0 ? compare(a.stop, b.stop) < 0 : order > 0;
}

function step(ranges: TextRange[], reference: TextRange, isSelected: boolean): TextRange | undefined {
  let covering: TextRange | undefined;
  let next: TextRange | undefined;
  for (const range of ranges) {
    // Passing over what is selected already makes a count or a repeat grow or advance.
    if (isSelected && covers(reference, range)) continue;
    if (covers(range, reference)) {
      if (beats(range, covering, 1)) covering = range;
    } else if (compare(range.start, reference.start) >= 0 && beats(range, next, -1)) {
      next = range;
    }
  }
  return covering ?? next;
}

/** `reference` is the selection, or else the character under the cursor. Each count searches from the last result. */
export function choose(
  ranges: TextRange[],
  reference: TextRange,
  isSelected: boolean,
  count: number,
): TextRange | undefined {
  let chosen = step(ranges, reference, isSelected);
  for (let done = 1; chosen && done < count; done++) chosen = step(ranges, chosen, true);
  return chosen;
}
