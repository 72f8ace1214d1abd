// Matches the items of one batch. Each key only goes on from where the last one left off.
import type { Batch, Item } from '../../source';
import { sizeOf } from './batch';
import { narrowestMatch, positionOf, startScan } from './matcher';
import { continues, narrows, type Folding, type Query } from './query';
import { addScore, scoreOf, type Ranking } from './ranking';

/** The items that match a query. The lists are reused, so only their first `count` entries hold. */
interface Hits {
  query: Query;
  count: number;
  offsets: number[];
  /** The position after the match that ends first. */
  ends: number[];
  /** By offset, what is known of an item's gaps: they never shrink as the query goes on. */
  leastGaps: LuaMap<number, number>;
}

export interface Block extends Batch<Item> {
  firstIndex: number;
  folded?: { folding: Folding; text: string };
  hits?: Hits;
}

export function foldedText(block: Block, { folding, fold }: Query): string {
  if (block.folded?.folding !== folding) block.folded = { folding, text: fold(block.text) };
  return block.folded.text;
}

/** Keeps the hits in which `chunk` comes next. With `isFresh`, every item is a hit at its start. */
function keepWithChunk(block: Block, hits: Hits, chunk: string, isFresh: boolean): void {
  const { starts } = block;
  const { offsets, ends, query } = hits;
  const { atStart, atEnd } = query;
  const text = foldedText(block, query);
  let kept = 0;
  // A search that overshoots one item answers for all those that it passes.
  let found = 0;
  for (const turn of $range(0, hits.count - 1)) {
    const offset = isFresh ? turn : offsets[turn]!;
    const next = isFresh ? starts[turn]! : ends[turn]!;
    const last = starts[offset + 1]! - chunk.length;
    const from = atEnd ? Math.max(next, last) : next;
    if (found < from) found = positionOf(text, chunk, from);
    if (found <= last && (!atStart || found === next)) {
      offsets[kept] = offset;
      ends[kept] = found + chunk.length;
      kept++;
    }
  }
  hits.count = kept;
}

/** Finds the items that match, and returns their number. */
export function filterBlock(block: Block, query: Query): number {
  const earlier = block.hits && narrows(query, block.hits.query) ? block.hits : undefined;
  const hits = earlier ?? {
    query,
    count: sizeOf(block),
    offsets: [],
    ends: [],
    leastGaps: new LuaMap<number, number>(),
  };
  const known = earlier && continues(query, earlier.query) ? earlier.query.chunks.length : 0;
  if (earlier && known === 0) {
    for (const turn of $range(0, hits.count - 1)) hits.ends[turn] = block.starts[hits.offsets[turn]!]!;
    hits.leastGaps = new LuaMap();
  }
  hits.query = query;
  for (const index of $range(known, query.chunks.length - 1)) {
    if (hits.count === 0) break;
    keepWithChunk(block, hits, query.chunks[index]!, !earlier && index === 0);
  }
  block.hits = hits;
  return hits.count;
}

/** Scores the hits. The narrowest match is sought only in an item that could still be among the best. */
export function rankBlock(block: Block, ranking: Ranking, preserveOrder: boolean): void {
  const { starts, firstIndex, hits } = block;
  if (!hits) return;
  const { query, offsets, ends, leastGaps } = hits;
  const scan = startScan(query, foldedText(block, query));
  for (const turn of $range(0, hits.count - 1)) {
    const offset = offsets[turn]!;
    const first = starts[offset]!;
    const gaps = leastGaps.get(offset) ?? 0;
    const earliest = Math.max(ends[turn]! - first - query.unbroken.length - gaps, 0);
    const best = preserveOrder ? scoreOf(0, 0, firstIndex + offset) : scoreOf(gaps, earliest, firstIndex + offset);
    if (best >= ranking.cutoff) continue;
    if (preserveOrder || query.chunks.length === 1) {
      addScore(ranking, best);
    } else {
      const [start, width] = narrowestMatch(scan, first, starts[offset + 1]!);
      leastGaps.set(offset, width - query.unbroken.length);
      addScore(ranking, scoreOf(width - query.unbroken.length, start - first, firstIndex + offset));
    }
  }
}
