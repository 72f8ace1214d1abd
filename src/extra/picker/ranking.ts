// Keeps matches in order as they are found: the narrowest, then the earliest, then the first found.
// They are filed and never sorted, so that a million cost no more each than ten.

interface Tier {
  count: number;
  byStart: LuaMap<number, number[]>;
}

export interface Ranking {
  count: number;
  byWidth: LuaMap<number, Tier>;
}

export function newRanking(): Ranking {
  return { count: 0, byWidth: new LuaMap() };
}

export function addMatch(ranking: Ranking, index: number, width: number, start: number): void {
  let tier = ranking.byWidth.get(width);
  if (!tier) ranking.byWidth.set(width, (tier = { count: 0, byStart: new LuaMap() }));
  const equals = tier.byStart.get(start);
  if (equals) equals.push(index);
  else tier.byStart.set(start, [index]);
  tier.count++;
  ranking.count++;
}

function inKeyOrder<Value>(map: LuaMap<number, Value>): Value[] {
  const keys: number[] = [];
  for (const [key] of map) keys.push(key);
  table.sort(keys);
  return keys.map((key) => map.get(key) as Value);
}

/** Up to `count` indexes, after the best `skipped`. */
export function rankedIndexes(ranking: Ranking, skipped: number, count: number): number[] {
  const indexes: number[] = [];
  let toSkip = skipped;
  for (const tier of inKeyOrder(ranking.byWidth)) {
    if (toSkip >= tier.count) {
      toSkip -= tier.count;
      continue;
    }
    for (const equals of inKeyOrder(tier.byStart)) {
      const limit = Math.min(equals.length, toSkip + count - indexes.length);
      for (let at = toSkip; at < limit; at++) indexes.push(equals[at] ?? 0);
      if (indexes.length === count) return indexes;
      toSkip = Math.max(toSkip - equals.length, 0);
    }
  }
  return indexes;
}
