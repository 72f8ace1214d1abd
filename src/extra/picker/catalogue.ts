// A picker's items and which of them match. An index counts from 0 among all the items, a rank among the matches.
import type { Item, ItemMaker } from '../source';
import { narrowestMatch, startScan } from './matcher';
import { narrows, type Folding, type Query } from './query';
import { addMatch, newRanking, rankedIndexes, type Ranking } from './ranking';

const BLOCK_SIZE = 1000;

/** Texts joined into one string: that is folded and searched at once, and the garbage collector sees one object. */
interface Block {
  firstIndex: number;
  text: string;
  /** Where each text starts, from 1, and then where the next would. */
  starts: number[];
  toItem: ItemMaker<Item>;
  folded?: { folding: Folding; text: string };
  /** The texts that matched last, which are all that a longer query has to try. */
  hits?: { query: Query; offsets: number[] };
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

export function addTexts(catalogue: Catalogue, texts: string[], toItem: ItemMaker<Item>): void {
  for (const from of $range(0, texts.length - 1, BLOCK_SIZE)) {
    const count = Math.min(BLOCK_SIZE, texts.length - from);
    const starts = [1];
    let next = 1;
    for (const offset of $range(1, count)) {
      next += (texts[from + offset - 1] ?? '').length;
      starts[offset] = next;
    }
    catalogue.blocks.push({
      firstIndex: catalogue.size,
      text: table.concat(texts, '', from + 1, from + count),
      starts,
      toItem: (text, offset) => toItem(text, from + offset),
    });
    catalogue.size += count;
  }
}

function itemAt({ blocks }: Catalogue, index: number): Item {
  let low = 0;
  let high = blocks.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((blocks[middle]?.firstIndex ?? 0) > index) high = middle - 1;
    else low = middle;
  }
  const { firstIndex, text, starts, toItem } = blocks[low] as Block;
  const offset = index - firstIndex;
  return toItem(string.sub(text, starts[offset] ?? 0, (starts[offset + 1] ?? 0) - 1), offset);
}

export function itemsAt(catalogue: Catalogue, indexes: number[]): Item[] {
  return indexes.map((index) => itemAt(catalogue, index));
}

/** Forgets the matches. `searchNextBlock` finds the new ones. */
export function setQuery(catalogue: Catalogue, query: Query): void {
  catalogue.query = query.length === 0 ? undefined : query;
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
  const { starts, hits, firstIndex } = block;
  const candidates = hits && narrows(query, hits.query) ? hits.offsets : undefined;
  const scan = startScan(query, foldedText(block, query));
  const offsets: number[] = [];
  for (const turn of $range(0, (candidates?.length ?? starts.length - 1) - 1)) {
    const offset = candidates?.[turn] ?? turn;
    const first = starts[offset] ?? 0;
    const [start, width] = narrowestMatch(scan, first, starts[offset + 1] ?? 0);
    if (width > 0) {
      offsets.push(offset);
      addMatch(ranking, firstIndex + offset, preserveOrder ? 0 : width, preserveOrder ? 0 : start - first);
    }
  }
  block.hits = { query, offsets };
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
