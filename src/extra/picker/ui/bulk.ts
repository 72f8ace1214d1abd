// What acts on all the matches or all the marks, of which there may be a million.
import type { Item } from '../../source';
import { BATCH_SIZE, toBatches } from '../match/batch';
import { addBatch, batchAt, itemsAt, matchCount, matchesIn, matchIndexes, requireRanks } from '../match/catalogue';
import { inSlices, pause, startSlice } from './slices';
import { droppedMarks, markedIndexes, reset, search, setMark, type State } from './state';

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

/** All the matches, best first. */
export function allMatches(state: State): Item[] {
  const { catalogue } = state;
  requireRanks(catalogue, catalogue.size);
  finishSearch(state);
  return itemsAt(catalogue, matchIndexes(catalogue, 0, matchCount(catalogue)));
}

/** Starts again from `count` of the items, whose indexes `part` returns some at a time. */
function refineTo(state: State, count: number, part: (from: number) => number[], more: Item[] = []): void {
  const { catalogue } = state;
  const batches = toBatches(more);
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
  const [indexes, dropped] = [markedIndexes(state), droppedMarks(state)];
  if (indexes.length + dropped.length === 0) return;
  leaveSource(state);
  refineTo(state, indexes.length, (from) => indexes.slice(from, from + BATCH_SIZE), dropped);
}
