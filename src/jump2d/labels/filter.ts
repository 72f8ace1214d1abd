// Narrowing labelled spots down by the keys that are typed.
import type { Layout } from './layouts';

interface Labelled {
  /** The keys still to type; empty for a spot that has no label. */
  label: string;
}

/** The spot whose label is complete, or else copies of those that are left, each with the rest of its label. */
export type Filtered<Spot> = { chosen: Spot } | { left: Spot[] };

/** Returns nil if no label begins with the key. */
export function filterByKey<Spot extends Labelled>(spots: Spot[], key: string): Filtered<Spot> | undefined {
  const left: Spot[] = [];
  const lead = string.byte(key);
  for (const spot of spots) {
    if (string.byte(spot.label) !== lead) continue;
    if (spot.label === key) return { chosen: spot };
    if (string.sub(spot.label, 1, key.length) === key)
      left.push({ ...spot, label: string.sub(spot.label, key.length + 1) });
  }
  return left.length === 0 ? undefined : { left };
}

/** A key that begins no label is tried as what it stands for on the user's other layout. */
export function filterByAnyMeaning<Spot extends Labelled>(
  spots: Spot[],
  key: string,
  layout: Layout,
): Filtered<Spot> | undefined {
  return filterByKey(spots, key) ?? filterByKey(spots, layout.langmap(key)) ?? filterByKey(spots, layout.keymap(key));
}
