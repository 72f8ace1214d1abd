// What acts on all the matches or all the marks, of which there may be a million.
import type { Batch, Item } from '../../source';
import { BATCH_SIZE } from '../match/batch';
import { addBatch, batchAt, matchCount, matchesIn, matchIndexes, requireRanks } from '../match/catalogue';
import { inSlices, pause, startSlice } from './slices';
import { reset, search, setMark, type State } from './state';

/** Finds every match among the items that have come. */
export function finishSearch(state: State): void {
  while (search(state, startSlice())) pause();
}

/** Marks all the matches, unless all are marked: then it unmarks them. */
export function toggleAllMarks(state: State): void {
  const { catalogue, markCount } = state;
  const blockCount = catalogue.blocks.length;
  const setAll = (isOn: boolean): void =>
    inSlices(blockCount, 1, (block) => {
      // The source may replace its items during a pause.
      if (state.catalogue !== catalogue) return;
      for (const index of matchesIn(catalogue, catalogue.blocks[block]!)) setMark(state, index, isOn);
    });
  setAll(true);
  if (state.markCount === markCount) setAll(false);
}

export function markedIndexes({ catalogue, marked }: State): number[] {
  const indexes: number[] = [];
  for (const index of $range(0, catalogue.size - 1)) if (marked.has(index)) indexes.push(index);
  return indexes;
}

/** Starts again from `count` of the items, whose indexes `part` returns some at a time. */
function refineTo(state: State, count: number, part: (from: number) => number[]): void {
  const { catalogue } = state;
  const batches: Batch<Item>[] = [];
  inSlices(count, BATCH_SIZE, (from) => batches.push(batchAt(catalogue, part(from))));
  reset(state);
  inSlices(batches.length, 1, (index) => addBatch(state.catalogue, batches[index]!));
}

function leaveSource(state: State): void {
  state.isLive = false;
  state.isLoading = false;
  state.isRefined = true;
}

export function refine(state: State): void {
  const { catalogue } = state;
  if (matchCount(catalogue) === 0) return;
  leaveSource(state);
  requireRanks(catalogue, catalogue.size);
  finishSearch(state);
  refineTo(state, matchCount(catalogue), (from) => matchIndexes(catalogue, from, BATCH_SIZE));
}

export function refineMarked(state: State): void {
  const indexes = markedIndexes(state);
  if (indexes.length === 0) return;
  leaveSource(state);
  refineTo(state, indexes.length, (from) => indexes.slice(from, from + BATCH_SIZE));
}
