// The best matches so far: the cheapest, then the shortest, then the first listed.
// They are filed by cost and length, so nothing is ever sorted and the work can stop after any item.

const MOST_COST = 4095;
const LENGTHS = 256;
const PRUNE_EVERY = 64;

interface Level {
  count: number;
  byLength: LuaMap<number, number[]>;
}

export interface Ranking {
  /** How many of the best are sure to be there. Only a few screenfuls are needed until the user scrolls. */
  depth: number;
  byCost: LuaMap<number, Level>;
  mostCost: number;
  added: number;
  /** A match with this key or a higher one is not among the best. */
  cutoff: number;
}

export function newRanking(depth: number): Ranking {
  return { depth, byCost: new LuaMap(), mostCost: 0, added: 0, cutoff: Infinity };
}

export function keyOf(cost: number, length: number): number {
  return Math.min(cost, MOST_COST) * LENGTHS + Math.min(length, LENGTHS - 1);
}

/** Of two with one key, the one added first ranks first. */
export function addMatch(ranking: Ranking, key: number, index: number): void {
  if (key >= ranking.cutoff) return;
  const length = key % LENGTHS;
  const cost = (key - length) / LENGTHS;
  const level = ranking.byCost.get(cost) ?? { count: 0, byLength: new LuaMap() };
  const indexes = level.byLength.get(length) ?? [];
  indexes.push(index);
  level.count++;
  level.byLength.set(length, indexes);
  ranking.byCost.set(cost, level);
  ranking.mostCost = Math.max(ranking.mostCost, cost);
  if (++ranking.added % PRUNE_EVERY === 0 && ranking.added >= ranking.depth) lowerCutoff(ranking);
}

/** Visits the lists in order, from the one that holds `rank`, until `visit` returns true. */
function visitLists(
  ranking: Ranking,
  rank: number,
  visit: (indexes: number[], firstRank: number, key: number) => boolean,
): void {
  let passed = 0;
  for (const cost of $range(0, ranking.mostCost)) {
    const level = ranking.byCost.get(cost);
    if (!level) continue;
    if (passed + level.count <= rank) {
      passed += level.count;
      continue;
    }
    for (const length of $range(0, LENGTHS - 1)) {
      const indexes = level.byLength.get(length);
      if (!indexes) continue;
      if (passed + indexes.length > rank && visit(indexes, passed, keyOf(cost, length))) return;
      passed += indexes.length;
    }
  }
}

export function lowerCutoff(ranking: Ranking): void {
  visitLists(ranking, ranking.depth - 1, (_indexes, _firstRank, key) => {
    ranking.cutoff = key;
    return true;
  });
}

/** The indexes of up to `count` matches from a rank on. */
export function rankedIndexes(ranking: Ranking, rank: number, count: number): number[] {
  const limit = Math.min(rank + count, ranking.depth);
  const found: number[] = [];
  visitLists(ranking, rank, (indexes, firstRank) => {
    for (const offset of $range(Math.max(rank - firstRank, 0), Math.min(limit - firstRank, indexes.length) - 1))
      found.push(indexes[offset]!);
    return firstRank + indexes.length >= limit;
  });
  return found;
}

/** Returns nil for an item that is not among the best. */
export function findRank(ranking: Ranking, index: number): number | undefined {
  let rank = Infinity;
  visitLists(ranking, 0, (indexes, firstRank) => {
    const offset = indexes.indexOf(index);
    if (offset >= 0) rank = firstRank + offset;
    return offset >= 0;
  });
  return rank < ranking.depth ? rank : undefined;
}
