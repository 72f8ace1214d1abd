// Making labels. A label is a string of keys, and no label begins another.
import { characters } from '../../reflex/core/text/utf8';

/** How many spots each first key gets: as even as possible, the first keys taking the remainder. */
function evenSplit(spotCount: number, keyCount: number): number[] {
  const base = Math.floor(spotCount / keyCount);
  const remainder = spotCount % keyCount;
  const sizes: number[] = [];
  for (let i = 0; i < Math.min(spotCount, keyCount); i++) sizes.push(i < remainder ? base + 1 : base);
  return sizes;
}

/** Keeps the longest label as short as it can be, then gives the first groups as few spots as that allows. */
function nearestSplit(spotCount: number, groupCount: number, keyCount: number): number[] {
  let most = 1;
  while (most * groupCount < spotCount) most *= keyCount;
  const least = Math.max(most / keyCount, 1);
  const sizes: number[] = [];
  let left = spotCount;
  for (let later = Math.min(spotCount, groupCount) - 1; later >= 0; later--) {
    const size = Math.max(least, left - later * most);
    sizes.push(size);
    left -= size;
  }
  return sizes;
}

/** `count` labels that each begin with one of `stems` and go on with `keys`. */
export function makeLabels(count: number, order: 'even' | 'nearest', keys: string[], stems = keys): string[] {
  const labels: string[] = [];
  // Most groups are of one size, so their endings are made once.
  const endings = new LuaMap<number, string[]>();
  endings.set(1, ['']);
  const sizes = order === 'even' ? evenSplit(count, stems.length) : nearestSplit(count, stems.length, keys.length);
  let made = 0;
  for (const [index, size] of ipairs(sizes)) {
    const stem = stems[index - 1]!;
    const rest = endings.get(size) ?? makeLabels(size, order, keys);
    endings.set(size, rest);
    for (const ending of rest) labels[made++] = stem + ending;
  }
  return labels;
}

/** The shortest beginnings that clash with none of `taken`: unused `firstKeys`, then unused later keys. */
export function freeStems(taken: string[], firstKeys: string[], keys: string[]): string[] {
  const isWhole = new LuaMap<string, boolean>();
  for (const label of taken) {
    let stem = '';
    for (const key of characters(label)) {
      stem += key;
      isWhole.set(stem, stem === label);
    }
  }
  for (let level = firstKeys; level.length > 0;) {
    const free = level.filter((stem) => !isWhole.has(stem));
    if (free.length > 0) return free;
    level = level.filter((stem) => isWhole.get(stem) === false).flatMap((stem) => keys.map((key) => stem + key));
  }
  return [];
}
