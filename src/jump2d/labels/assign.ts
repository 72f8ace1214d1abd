// Giving spots their labels.
import { throwError } from '../../reflex/core/message/notify';
import { find } from '../../reflex/core/text/pattern';
import { characters } from '../../reflex/core/text/utf8';
import type { Options } from '../config';
import type { Jump, Spot } from '../mode';
import defer * as generate from './generate';

// A distance is packed into one number, with the spot's index below it, so that sorting needs no comparison function.
const INDEXES = 2 ** 20;
const COLUMNS = 2 ** 14;
const LINES = 2 ** 12;
const FARTHEST = 3 * LINES * COLUMNS;

/** By lines, then by columns, and forward before back. Other windows come later, and the cursor's own place last. */
function distance({ line, at }: Spot, direction: Options['direction']): number {
  const down = line.number - line.cursor[0];
  const right = line.offset + at - 1 - line.cursor[1];
  const lines = Math.min(Math.abs(down) * 2 + (down < 0 ? 1 : 0), LINES - 1);
  // In one direction, spots come as they would be met.
  const across =
    direction === 'both' ? Math.abs(right) * 2 + (right < 0 ? 1 : 0) : direction === 'forward' ? at : line.last - at;
  const tier = line.window !== line.origin ? 1 : down === 0 && right === 0 ? 2 : 0;
  return (tier * LINES + lines) * COLUMNS + Math.min(across, COLUMNS - 1);
}

/** A cell is about this much as wide as it is high. */
const CELL_SHAPE = 0.3;

/** The cursor's line first, and on it forward first. Then by the length of a straight line on screen. */
function beeline({ line, at }: Spot): number {
  const down = line.number - line.cursor[0];
  const right = line.offset + at - 1 - line.cursor[1];
  const squared = Math.floor(100 * (down ** 2 + (CELL_SHAPE * right) ** 2) + 0.5);
  const own =
    down !== 0
      ? 2 * COLUMNS + 2 * squared + (down < 0 ? 1 : 0)
      : Math.min(Math.abs(right), COLUMNS - 1) + (right < 0 ? COLUMNS : 0);
  return (line.window === line.origin ? 0 : LINES * COLUMNS) + Math.min(own, LINES * COLUMNS - 1);
}

function measureFor({ options: { direction, label_order } }: Jump): (spot: Spot) => number {
  return label_order === 'beeline' && direction === 'both' ? beeline : (spot) => distance(spot, direction);
}

/** `isLater` picks the spots that come after all the others. */
export function byDistance(spots: Spot[], jump: Jump, isLater?: (spot: Spot) => boolean): Spot[] {
  const measure = measureFor(jump);
  const ranks: number[] = [];
  for (const index of $range(0, spots.length - 1)) {
    const spot = spots[index]!;
    ranks[index] = (measure(spot) + (isLater?.(spot) ? FARTHEST : 0)) * INDEXES + index;
  }
  table.sort(ranks);
  const sorted: Spot[] = [];
  for (const index of $range(0, ranks.length - 1)) sorted[index] = spots[ranks[index]! % INDEXES]!;
  return sorted;
}

/** The spot that the count names; without a count, the nearest. */
export function nthNearest(spots: Spot[], jump: Jump): Spot | undefined {
  if (jump.count > 1) return byDistance(spots, jump)[jump.count - 1];
  const measure = measureFor(jump);
  let nearest: Spot | undefined;
  let least = Infinity;
  for (const spot of spots) {
    const own = measure(spot);
    if (own < least) [nearest, least] = [spot, own];
  }
  return nearest;
}

/** Whether the spot is after the cursor, in the window in which the jump began. */
export function isAhead({ line, at }: Spot): boolean {
  const [number, col] = line.cursor;
  return line.window === line.origin && (line.number === number ? line.offset + at - 1 > col : line.number > number);
}

function labelOrder({ options, mode }: Jump): 'even' | 'nearest' {
  return (options.label_order ?? mode.defaults?.label_order) === 'even' ? 'even' : 'nearest';
}

const MANY_MATCHES = 40;

/** A guess that holds in any buffer, whatever its 'iskeyword'. */
function isWithinWord({ line, at }: Spot): boolean {
  return at > 1 && find(line.text, '^[%w_]', at - 1)[0] !== undefined;
}

/** Among more than `many` matches of a query, the short labels go to where people mostly aim. */
export function inNearestOrder(spots: Spot[], jump: Jump, many = MANY_MATCHES): Spot[] {
  const areMany = spots.length > many && spots[0]!.after !== undefined;
  return byDistance(spots, jump, areMany && jump.options.label_order === undefined ? isWithinWord : undefined);
}

export function inLabelOrder(spots: Spot[], jump: Jump): Spot[] {
  return labelOrder(jump) === 'even' ? spots : inNearestOrder(spots, jump);
}

/** Labels spots that are in label order. */
export function label(spots: Spot[], jump: Jump, stems?: string[], order = labelOrder(jump)): void {
  const keys = characters(jump.options.labels);
  if (keys.length < 2 && spots.length > (stems ?? keys).length)
    throwError('jump2d', '`labels` needs two characters to tell these spots apart.');
  const labels = generate.makeLabels(spots.length, order, keys, stems);
  for (const [index, spot] of ipairs(spots)) spot.label = labels[index - 1]!;
}
