// A picker's items and which of them match. An index counts from 0 among all the items, a rank among the matches.
import type { Batch, Item } from '../../source';
import { appendItems, batchOf, composed, itemOf, searchedText, sizeOf } from './batch';
import { filterBlock, foldedText, rankBlock, type Block } from './block';
import type { Query } from './query';
import { addMatch, findRank, newRanking, rankedIndexes, type Ranking } from './ranking';
import { newScorer, type Scorer } from './score';

const FIRST_DEPTH = 100;
const DEEPENING = 4;

/** Takes the place of our matching. Returns the indexes of the matches, best first. */
export type Matcher = (this: void, items: Item[], query: Query) => number[];

export interface Matching {
  preserveOrder?: boolean;
  matcher?: Matcher;
}

export interface Catalogue extends Matching {
  blocks: Block[];
  size: number;
  query: Query;
  scorers: Scorer[];
  /** How many blocks have been searched for the query, and the matches in them. */
  searched: number;
  found: number;
  ranking: Ranking;
  /** How many blocks are in the ranking. Fewer than were searched, while it is made again to a greater depth. */
  ranked: number;
}

/** Forgets the matches. `searchNextBlock` finds the new ones. */
export function setQuery(catalogue: Catalogue, query: Query): void {
  const scored = catalogue.preserveOrder ? [] : query.terms.filter(({ isNegated }) => !isNegated);
  catalogue.query = query;
  catalogue.scorers = scored.map((term) => newScorer(term));
  catalogue.searched = catalogue.found = catalogue.ranked = 0;
  catalogue.ranking = newRanking(FIRST_DEPTH);
}

export function newCatalogue(query: Query, { preserveOrder, matcher }: Matching): Catalogue {
  const catalogue = { preserveOrder, matcher, blocks: [] as Block[], size: 0 } as Catalogue;
  setQuery(catalogue, query);
  return catalogue;
}

export function addBatch(catalogue: Catalogue, batch: Batch<Item>): void {
  const block = { ...composed(batch), firstIndex: catalogue.size };
  // Done now, so that the first key need not.
  foldedText(block, catalogue.query);
  catalogue.blocks.push(block);
  catalogue.size += sizeOf(batch);
}

/** The block of an item, and its offset there. */
function locateItem({ blocks }: Catalogue, index: number): LuaMultiReturn<[Block, number]> {
  let low = 0;
  let high = blocks.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (blocks[middle]!.firstIndex > index) high = middle - 1;
    else low = middle;
  }
  return $multi(blocks[low]!, index - blocks[low]!.firstIndex);
}

export function itemAt(catalogue: Catalogue, index: number): Item {
  const [block, offset] = locateItem(catalogue, index);
  return itemOf(block, offset);
}

/** What a query is matched against: the item's text, or the end of it. */
function searchedTextAt(catalogue: Catalogue, index: number): string {
  const [block, offset] = locateItem(catalogue, index);
  return searchedText(block, offset);
}

export function itemsAt(catalogue: Catalogue, indexes: number[]): Item[] {
  return indexes.map((index) => itemAt(catalogue, index));
}

/** Some of the items as a batch for another catalogue. None is made until it is needed. */
export function batchAt(catalogue: Catalogue, indexes: number[]): Batch<Item> {
  const texts = indexes.map((index) => searchedTextAt(catalogue, index));
  return batchOf(texts, (_, offset) => itemAt(catalogue, indexes[offset]!));
}

function matchesAll({ query, matcher }: Catalogue): boolean {
  return query.terms.length === 0 && !matcher;
}

export function isSearching(catalogue: Catalogue): boolean {
  return !matchesAll(catalogue) && catalogue.ranked < catalogue.blocks.length;
}

/** Whether the matches found so far are in order. */
export function isRanked({ ranked, searched }: Catalogue): boolean {
  return ranked === searched;
}

function searchWith(catalogue: Catalogue, matcher: Matcher): void {
  const items: Item[] = [];
  for (const block of catalogue.blocks) appendItems(items, block);
  const indexes = matcher(items, catalogue.query);
  catalogue.ranking = newRanking(Infinity);
  for (const index of indexes) addMatch(catalogue.ranking, 0, index);
  catalogue.found = indexes.length;
  catalogue.searched = catalogue.ranked = catalogue.blocks.length;
}

export function searchNextBlock(catalogue: Catalogue): void {
  if (!isSearching(catalogue)) return;
  if (catalogue.matcher) {
    searchWith(catalogue, catalogue.matcher);
    return;
  }
  const block = catalogue.blocks[catalogue.ranked]!;
  if (isRanked(catalogue)) {
    catalogue.found += filterBlock(block, catalogue.query);
    catalogue.searched++;
  }
  rankBlock(block, catalogue.ranking, catalogue.scorers);
  catalogue.ranked++;
}

export function matchCount(catalogue: Catalogue): number {
  return matchesAll(catalogue) ? catalogue.size : catalogue.found;
}

/** Has the best `count` matches put in order, which may take more searching. */
export function requireRanks(catalogue: Catalogue, count: number): void {
  const { ranking } = catalogue;
  if (count <= ranking.depth) return;
  if (ranking.cutoff === Infinity) {
    ranking.depth = count * DEEPENING;
  } else {
    catalogue.ranking = newRanking(count * DEEPENING);
    catalogue.ranked = 0;
  }
}

function sequence(first: number, limit: number): number[] {
  const indexes: number[] = [];
  for (const index of $range(first, limit - 1)) indexes[index - first] = index;
  return indexes;
}

/** The indexes of up to `count` matches from a rank on, as far as they are in order. */
export function matchIndexes(catalogue: Catalogue, rank: number, count: number): number[] {
  if (matchesAll(catalogue)) return sequence(rank, Math.min(rank + count, catalogue.size));
  return rankedIndexes(catalogue.ranking, rank, count);
}

/** The indexes of the matches in one block that has been searched, at no cost for ranking. */
export function matchesIn(catalogue: Catalogue, block: Block): number[] {
  const { firstIndex, hits } = block;
  if (matchesAll(catalogue)) return sequence(firstIndex, firstIndex + sizeOf(block));
  if (!catalogue.matcher) return hits!.offsets.slice(0, hits!.count).map((offset) => firstIndex + offset);
  const all = matchIndexes(catalogue, 0, catalogue.found);
  return all.filter((index) => index >= firstIndex && index < firstIndex + sizeOf(block));
}

/** Returns nil for an item that does not match, or is not in order yet. */
export function rankOf(catalogue: Catalogue, index: number): number | undefined {
  return matchesAll(catalogue) ? index : findRank(catalogue.ranking, index);
}
