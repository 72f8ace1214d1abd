// Matches the items of one batch. Each key only goes on from where the last one left off.
import { find } from '../../../reflex/core/text/pattern';
import type { Batch, Item } from '../../source';
import { sizeOf } from './batch';
import { continues, isSameTerm, narrows, type Folding, type Query, type Term } from './query';
import { addMatch, keyOf, type Ranking } from './ranking';
import { setSubject, termBound, termCost, type Scorer, type Subject } from './score';

/** Past the end of any text. */
const NOWHERE = 2 ** 30;
/** Added to every cost, so that no favour takes one to 0. That is kept for the item that equals the query. */
const BASE_COST = 41;

/** The items that match a query. The lists are reused, so only their first `count` entries hold. */
interface Hits {
  query: Query;
  count: number;
  offsets: number[];
  /** The position after the earliest match of the last term. */
  ends: number[];
  /** What is known of each item's cost: it never falls as the query goes on. */
  leastCosts: number[];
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

function everyItem(block: Block, query: Query): Hits {
  const hits = block.hits ?? { query, count: 0, offsets: [], ends: [], leastCosts: [] };
  const { offsets, leastCosts } = hits;
  hits.count = sizeOf(block);
  for (const offset of $range(0, hits.count - 1)) {
    offsets[offset] = offset;
    leastCosts[offset] = 0;
  }
  return hits;
}

/** Keeps the hits in which `chunk` comes next. */
function keepWithChunk(starts: number[], text: string, hits: Hits, { atStart, atEnd }: Term, chunk: string): void {
  const { offsets, ends, leastCosts } = hits;
  let kept = 0;
  // A search that overshoots one item answers for all those that it passes.
  let found = 0;
  for (const turn of $range(0, hits.count - 1)) {
    const offset = offsets[turn]!;
    const next = ends[turn]!;
    const last = starts[offset + 1]! - chunk.length;
    const from = atEnd ? Math.max(next, last) : next;
    if (found < from) found = find(text, chunk, from, true)[0] ?? NOWHERE;
    if (found <= last && (!atStart || found === next)) {
      offsets[kept] = offset;
      ends[kept] = found + chunk.length;
      leastCosts[kept] = leastCosts[turn]!;
      kept++;
    }
  }
  hits.count = kept;
}

/** Keeps the hits that hold the term. With `known` above 0, they hold that many of its chunks already. */
function keepWithTerm(block: Block, hits: Hits, term: Term, known: number): void {
  const { starts } = block;
  const { offsets, ends } = hits;
  const text = term.isCaseSensitive ? block.text : foldedText(block, hits.query);
  if (known === 0) for (const turn of $range(0, hits.count - 1)) ends[turn] = starts[offsets[turn]!]!;
  for (const index of $range(known, term.chunks.length - 1))
    keepWithChunk(starts, text, hits, term, term.chunks[index]!);
}

function dropWithTerm(block: Block, hits: Hits, term: Term): void {
  const { offsets, leastCosts, count } = hits;
  const unwanted = { ...hits, offsets: offsets.slice(0, count), leastCosts: leastCosts.slice(0, count) };
  keepWithTerm(block, unwanted, term, 0);
  let dropped = 0;
  for (const turn of $range(0, count - 1)) {
    if (dropped < unwanted.count && unwanted.offsets[dropped] === offsets[turn]) {
      dropped++;
    } else {
      offsets[turn - dropped] = offsets[turn]!;
      leastCosts[turn - dropped] = leastCosts[turn]!;
    }
  }
  hits.count = count - dropped;
}

/** Finds the items that match, and returns their number. */
export function filterBlock(block: Block, query: Query): number {
  const earlier = block.hits && narrows(query, block.hits.query) ? block.hits : undefined;
  const earlierTerms = earlier?.query.terms ?? [];
  const hits = earlier ?? everyItem(block, query);
  hits.query = query;
  let isUnchanged = true;
  for (const index of $range(0, query.terms.length - 1)) {
    const [term, old] = [query.terms[index]!, earlierTerms[index]];
    if (isUnchanged && old && isSameTerm(term, old)) continue;
    const goesOn = isUnchanged && old !== undefined && index === earlierTerms.length - 1 && continues(term, old);
    if (term.isNegated) dropWithTerm(block, hits, term);
    else keepWithTerm(block, hits, term, goesOn ? old.chunks.length : 0);
    isUnchanged = false;
  }
  block.hits = hits;
  return hits.count;
}

function sumOf(measure: typeof termCost, scorers: Scorer[], subject: Subject): LuaMultiReturn<[number, number]> {
  let [cost, leastCost] = [0, 0];
  for (const index of $range(0, scorers.length - 1)) {
    const [own, least] = measure(scorers[index]!, subject);
    cost += own;
    leastCost += least;
  }
  return $multi(cost, leastCost);
}

/** Ranks the hits; with no scorers, in their order. Only an item that could still be among the best is scored. */
export function rankBlock(block: Block, ranking: Ranking, scorers: Scorer[]): void {
  const { starts, firstIndex, favour } = block;
  const { query, count, offsets, leastCosts } = block.hits!;
  const subject = { text: block.text, folded: foldedText(block, query), first: 1, last: 0, nameStart: 1 };
  for (const scorer of scorers) scorer.found = 0;
  for (const turn of $range(0, count - 1)) {
    const offset = offsets[turn]!;
    const first = starts[offset]!;
    const length = scorers.length === 0 ? 0 : starts[offset + 1]! - first;
    if (length === query.prompt.length && string.sub(block.text, first, first + length - 1) === query.prompt) {
      addMatch(ranking, keyOf(0, length), firstIndex + offset);
      continue;
    }
    const base = scorers.length === 0 ? 0 : BASE_COST - (favour?.[offset] ?? 0);
    if (keyOf(base + leastCosts[turn]!, length) >= ranking.cutoff) continue;
    // Taking all of it for a file's name can only make it cheaper.
    subject.first = subject.nameStart = first;
    subject.last = first + length - 1;
    const [bound, leastBound] = sumOf(termBound, scorers, subject);
    leastCosts[turn] = Math.max(leastCosts[turn]!, leastBound);
    if (keyOf(base + bound, length) >= ranking.cutoff) continue;
    setSubject(subject, first, subject.last);
    const [cost, least] = sumOf(termCost, scorers, subject);
    leastCosts[turn] = least;
    addMatch(ranking, keyOf(base + cost, length), firstIndex + offset);
  }
}
