// Chooses among a textobject's regions: the covering one, or else the next.
import { compare } from '../../reflex/text/position';
import type { RegionPosition } from './types';

/** Text that exists, from `start` up to but not including `stop`. */
export interface Span {
  start: RegionPosition;
  stop: RegionPosition;
  visualMode?: string;
}

export function isEmpty(span: Span): boolean {
  return compare(span.start, span.stop) >= 0;
}

function covers(outer: Span, inner: Span): boolean {
  return compare(outer.start, inner.start) <= 0 && compare(outer.stop, inner.stop) >= 0;
}

/** Whether `a` wins over `b`: by starting later (`direction` 1) or sooner (-1), and then by stopping sooner. */
function beats(a: Span, b: Span | undefined, direction: 1 | -1): boolean {
  if (!b) return true;
  const order = compare(a.start, b.start) * direction;
  return order === 0 ? compare(a.stop, b.stop) < 0 : order > 0;
}

function step(spans: Span[], reference: Span, isSelected: boolean): Span | undefined {
  let covering: Span | undefined;
  let next: Span | undefined;
  for (const span of spans) {
    // Passing over what is selected already makes a count or a repeat grow or advance.
    if (isSelected && covers(reference, span)) continue;
    if (covers(span, reference)) {
      if (beats(span, covering, 1)) covering = span;
    } else if (compare(span.start, reference.start) >= 0 && beats(span, next, -1)) {
      next = span;
    }
  }
  return covering ?? next;
}

/** `reference` is the selection, or else the character under the cursor. Each count searches from the last result. */
export function choose(spans: Span[], reference: Span, isSelected: boolean, count: number): Span | undefined {
  let chosen = step(spans, reference, isSelected);
  for (let done = 1; chosen && done < count; done++) chosen = step(spans, chosen, true);
  return chosen;
}
