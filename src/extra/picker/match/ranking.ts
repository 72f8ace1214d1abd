// The best matches so far: the tightest, then the earliest, then the first listed.
// A score packs those three into one number, so that comparing and sorting need no tables.

/** More than a picker holds. */
const INDEXES = 2 ** 21;
const BYTES = 2 ** 16;

export interface Ranking {
  /** How many of the best are kept. Only a screenful is needed until the user scrolls. */
  depth: number;
  scores: number[];
  isSorted: boolean;
  /** A score from here up is not among the best. */
  cutoff: number;
}

export function newRanking(depth: number): Ranking {
  return { depth, scores: [], isSorted: true, cutoff: Infinity };
}

/** `gaps` is the bytes inside the match that the query lacks, and `start` the bytes before it. Lower is better. */
export function scoreOf(gaps: number, start: number, index: number): number {
  return (Math.min(gaps, BYTES - 1) * BYTES + Math.min(start, BYTES - 1)) * INDEXES + index;
}

function prune(ranking: Ranking): void {
  if (ranking.isSorted) return;
  table.sort(ranking.scores);
  ranking.isSorted = true;
  if (ranking.scores.length <= ranking.depth) return;
  ranking.cutoff = ranking.scores[ranking.depth]!;
  ranking.scores = ranking.scores.slice(0, ranking.depth);
}

export function addScore(ranking: Ranking, score: number): void {
  if (score >= ranking.cutoff) return;
  ranking.isSorted = false;
  if (ranking.scores.push(score) >= 2 * ranking.depth) prune(ranking);
}

/** The indexes of up to `count` matches, after the best `skipped`. */
export function rankedIndexes(ranking: Ranking, skipped: number, count: number): number[] {
  prune(ranking);
  return ranking.scores.slice(skipped, skipped + count).map((score) => score % INDEXES);
}
