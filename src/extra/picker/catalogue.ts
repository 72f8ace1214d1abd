// A picker's items and which of them match. An index counts from 0 among all the items, a rank among the matches.
import type { Batch, Item } from '../source';
import { itemOf, sizeOf } from './batch';
import { continuesAt, narrowestMatch, startScan } from './matcher';
import { narrows, type Folding, type Query } from './query';
import { addMatch, newRanking, rankedIndexes, type Ranking } from './ranking';

/** The items of a block that matched last, which are all that a longer query has to try, and where they did. */
interface Hits {
  query: Query;
  offsets: number[];
  positions: number[];
}

interface Block extends Batch<Item> {
  firstIndex: number;
  folded?: { folding: Folding; text: string };
  hits?: Hits;
}

export interface Catalogue {
  blocks: Block[];
  size: number;
  preserveOrder: boolean;
  /** Absent while everything matches. */
  query?: Query;
  ranking: Ranking;
  searchedBlocks: number;
}

export function newCatalogue(preserveOrder: boolean): Catalogue {
  return { blocks: [], size: 0, preserveOrder, ranking: newRanking(), searchedBlocks: 0 };
}

export function addBatch(catalogue: Catalogue, batch: Batch<Item>): void {
  catalogue.blocks.push({ ...batch, firstIndex: catalogue.size });
  catalogue.size += sizeOf(batch);
}

function itemAt({ blocks }: Catalogue, index: number): Item {
  let low = 0;
  let high = blocks.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((blocks[middle]?.firstIndex ?? 0) > index) high = middle - 1;
    else low = middle;
  }
  const block = blocks[low] as Block;
  return itemOf(block, index - block.firstIndex);
}

export function itemsAt(catalogue: Catalogue, indexes: number[]): Item[] {
  return indexes.map((index) => itemAt(catalogue, index));
}

/** Forgets the matches. `searchNextBlock` finds the new ones. */
export function setQuery(catalogue: Catalogue, query: Query): void {
  catalogue.query = query.unbroken === '' ? undefined : query;
  catalogue.ranking = newRanking();
  catalogue.searchedBlocks = 0;
}

export function isSearching(catalogue: Catalogue): boolean {
  return catalogue.query !== undefined && catalogue.searchedBlocks < catalogue.blocks.length;
}

function foldedText(block: Block, { folding, fold }: Query): string {
  if (block.folded?.folding !== folding) block.folded = { folding, text: fold(block.text) };
  return block.folded.text;
}

export function searchNextBlock(catalogue: Catalogue): void {
  const { query, ranking, preserveOrder } = catalogue;
  const block = catalogue.blocks[catalogue.searchedBlocks];
  if (!query || !block) return;
  const { starts, firstIndex } = block;
  const earlier = block.hits && narrows(query, block.hits.query) ? block.hits : undefined;
  const scan = startScan(query, foldedText(block, query));
  const hits: Hits = { query, offsets: [], positions: [] };
  for (const turn of $range(0, (earlier ? earlier.offsets.length : sizeOf(block)) - 1)) {
    const offset = earlier?.offsets[turn] ?? turn;
    const first = starts[offset] ?? 0;
    const limit = starts[offset + 1] ?? 0;
    let start = earlier?.positions[turn];
    let width = query.unbroken.length;
    if (start === undefined || !continuesAt(scan, start, limit)) [start, width] = narrowestMatch(scan, first, limit);
    if (width > 0) {
      hits.offsets.push(offset);
      hits.positions.push(start);
      addMatch(ranking, firstIndex + offset, preserveOrder ? 0 : width, preserveOrder ? 0 : start - first);
    }
  }
  block.hits = hits;
  catalogue.searchedBlocks++;
}

export function matchCount(catalogue: Catalogue): number {
  return catalogue.query ? catalogue.ranking.count : catalogue.size;
}

/** The indexes of up to `count` matches from a rank on; by default, of all. */
export function matchIndexes(catalogue: Catalogue, rank = 0, count = matchCount(catalogue)): number[] {
  if (catalogue.query) return rankedIndexes(catalogue.ranking, rank, count);
  const indexes: number[] = [];
  for (const index of $range(rank, Math.min(rank + count, catalogue.size) - 1)) indexes.push(index);
  return indexes;
}
