// A picker's items and which of them match. An index counts from 0 among all the items, a rank among the matches.
import type { Batch, Item } from '../../source';
import { itemOf, sizeOf } from './batch';
import { filterBlock, foldedText, rankBlock, type Block } from './block';
import type { Query } from './query';
import { newRanking, rankedIndexes, type Ranking } from './ranking';

const FIRST_DEPTH = 64;
const DEEPENING = 4;

export interface Catalogue {
  blocks: Block[];
  size: number;
  preserveOrder: boolean;
  query: Query;
  /** How many blocks have been searched for the query, and the matches in them. */
  searched: number;
  found: number;
  ranking: Ranking;
}

export function newCatalogue(query: Query, preserveOrder: boolean): Catalogue {
  return { blocks: [], size: 0, preserveOrder, query, searched: 0, found: 0, ranking: newRanking(FIRST_DEPTH) };
}

export function addBatch(catalogue: Catalogue, batch: Batch<Item>): void {
  const block = { ...batch, firstIndex: catalogue.size };
  // Done now, so that the first key need not.
  foldedText(block, catalogue.query);
  catalogue.blocks.push(block);
  catalogue.size += sizeOf(batch);
}

function itemAt({ blocks }: Catalogue, index: number): Item {
  let low = 0;
  let high = blocks.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (blocks[middle]!.firstIndex > index) high = middle - 1;
    else low = middle;
  }
  const block = blocks[low]!;
  return itemOf(block, index - block.firstIndex);
}

export function itemsAt(catalogue: Catalogue, indexes: number[]): Item[] {
  return indexes.map((index) => itemAt(catalogue, index));
}

/** Forgets the matches. `searchNextBlock` finds the new ones. */
export function setQuery(catalogue: Catalogue, query: Query): void {
  catalogue.query = query;
  catalogue.searched = 0;
  catalogue.found = 0;
  catalogue.ranking = newRanking(FIRST_DEPTH);
}

function matchesAll({ query }: Catalogue): boolean {
  return query.chunks.length === 0;
}

export function isSearching(catalogue: Catalogue): boolean {
  return !matchesAll(catalogue) && catalogue.searched < catalogue.blocks.length;
}

export function searchNextBlock(catalogue: Catalogue): void {
  if (!isSearching(catalogue)) return;
  const block = catalogue.blocks[catalogue.searched]!;
  catalogue.found += filterBlock(block, catalogue.query);
  rankBlock(block, catalogue.ranking, catalogue.preserveOrder);
  catalogue.searched++;
}

export function matchCount(catalogue: Catalogue): number {
  return matchesAll(catalogue) ? catalogue.size : catalogue.found;
}

/** The indexes of up to `count` matches from a rank on; by default, of all. */
export function matchIndexes(catalogue: Catalogue, rank = 0, count = matchCount(catalogue)): number[] {
  const limit = Math.min(rank + count, matchCount(catalogue));
  if (matchesAll(catalogue)) {
    const indexes: number[] = [];
    for (const index of $range(rank, limit - 1)) indexes.push(index);
    return indexes;
  }
  if (limit > catalogue.ranking.depth) {
    catalogue.ranking = newRanking(limit * DEEPENING);
    for (const block of catalogue.blocks.slice(0, catalogue.searched))
      rankBlock(block, catalogue.ranking, catalogue.preserveOrder);
  }
  return rankedIndexes(catalogue.ranking, rank, count);
}

/** The rank of an item that matches. */
export function rankOf(catalogue: Catalogue, index: number): number {
  for (let count = FIRST_DEPTH; ; count *= DEEPENING) {
    const rank = matchIndexes(catalogue, 0, count).indexOf(index);
    if (rank >= 0 || count >= matchCount(catalogue)) return Math.max(rank, 0);
  }
}
