// Giving spots their labels.
import { throwError } from '../../reflex/notify';
import { characters } from '../../reflex/text/utf8';
import { firstKey, freeStems, makeLabels } from './generate';
import type { Jump, Spot } from '../mode';

// A distance is packed into one number, with the spot's index below it, so that sorting needs no comparison function.
const INDEXES = 2 ** 20;
const COLUMNS = 2 ** 14;
const LINES = 2 ** 12;

/** By lines, then by columns, and forward before back. Other windows come later, and the cursor's own place last. */
function distance({ line, at }: Spot): number {
  const down = line.number - line.cursor[0];
  const right = line.offset + at - 1 - line.cursor[1];
  const lines = Math.min(Math.abs(down) * 2 + (down < 0 ? 1 : 0), LINES - 1);
  const columns = Math.min(Math.abs(right) * 2 + (right < 0 ? 1 : 0), COLUMNS - 1);
  const tier = line.window !== line.origin ? 1 : lines + columns === 0 ? 2 : 0;
  return (tier * LINES + lines) * COLUMNS + columns;
}

function byDistance(spots: Spot[]): Spot[] {
  const ranks = spots.map((spot, index) => distance(spot) * INDEXES + index);
  table.sort(ranks);
  return ranks.map((rank) => spots[rank % INDEXES]!);
}

/** The spot that the count names; without a count, the nearest. */
export function nthNearest(spots: Spot[], { count }: Jump): Spot | undefined {
  if (count > 1) return byDistance(spots)[count - 1];
  let [nearest] = spots;
  for (const spot of spots) if (nearest && distance(spot) < distance(nearest)) nearest = spot;
  return nearest;
}

function labelOrder({ options, mode }: Jump): 'even' | 'nearest' {
  return options.label_order ?? mode.defaults?.label_order ?? 'nearest';
}

export function inLabelOrder(spots: Spot[], jump: Jump): Spot[] {
  return labelOrder(jump) === 'even' ? spots : byDistance(spots);
}

/** Labels spots that are in label order. */
export function label(spots: Spot[], jump: Jump, stems?: string[]): void {
  const keys = characters(jump.options.labels);
  if (keys.length < 2 && spots.length > (stems ?? keys).length)
    throwError('jump2d', '`labels` needs two characters to tell these spots apart.');
  const labels = makeLabels(spots.length, labelOrder(jump), keys, stems);
  for (const [index, spot] of ipairs(spots)) spot.label = labels[index - 1]!;
}

function identity({ line, at }: Spot): string {
  return `${line.window}:${line.number}:${line.offset + at}`;
}

/** Labels spots with labels that begin with `firstKeys`. A spot keeps the label it had in `earlier` if it may. */
export function relabel(spots: Spot[], earlier: Spot[], firstKeys: string[], jump: Jump): void {
  if (firstKeys.length === 0) return;
  const allowed = new LuaSet<string>();
  for (const key of firstKeys) allowed.add(key);
  const kept = new LuaMap<string, string>();
  for (const spot of earlier) if (allowed.has(firstKey(spot.label))) kept.set(identity(spot), spot.label);

  const taken: string[] = [];
  const fresh: Spot[] = [];
  for (const spot of spots) {
    spot.label = kept.isEmpty() ? '' : (kept.get(identity(spot)) ?? '');
    if (spot.label === '') fresh.push(spot);
    else taken.push(spot.label);
  }
  if (fresh.length === 0) return;
  const stems = freeStems(taken, firstKeys, characters(jump.options.labels));
  if (stems.length > 0) label(fresh, jump, stems);
  else label(spots, jump, firstKeys);
}
