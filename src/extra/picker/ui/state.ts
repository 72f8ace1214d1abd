// What the built-in picker knows while it is open, and the changes that need no window.
import type { Line } from '../../../reflex/input/line-edit';
import type { CaseRules } from '../../../reflex/text/case';
import type { Item, Source } from '../../source';
import type { StartOptions } from '../../types';
import { toBatches } from '../match/batch';
import {
  addBatch,
  isSearching,
  itemsAt,
  matchCount,
  matchIndexes,
  newCatalogue,
  rankOf,
  searchNextBlock,
  setQuery,
  type Catalogue,
} from '../match/catalogue';
import { parseQuery } from '../match/query';

export type View = 'list' | 'preview' | 'info';

export interface State {
  source: Source;
  options: StartOptions;
  caseRules: CaseRules;
  prompt: Line;
  catalogue: Catalogue;
  /** Whether the source has more items to give. */
  isLoading: boolean;
  /** Whether the source does the matching. */
  isLive: boolean;
  /** Whether the user has narrowed the items, so that the source's are no longer wanted. */
  isRefined: boolean;
  /** The ranks of the current match, and of the first on screen. */
  current: number;
  top: number;
  /** The indexes of the marked items. */
  marked: LuaSet<number>;
  markCount: number;
  view: View;
}

export function newState(source: Source, options: StartOptions, caseRules: CaseRules): State {
  return {
    source,
    options,
    caseRules,
    prompt: { before: '', after: '' },
    catalogue: newCatalogue(parseQuery('', caseRules), source.preserveOrder === true),
    isLoading: true,
    isLive: source.search !== undefined,
    isRefined: false,
    current: 0,
    top: 0,
    marked: new LuaSet(),
    markCount: 0,
    view: 'list',
  };
}

export function queryText({ prompt }: State): string {
  return prompt.before + prompt.after;
}

export function isBusy(state: State): boolean {
  return state.isLoading || isSearching(state.catalogue);
}

export function matchAgain(state: State): void {
  setQuery(state.catalogue, parseQuery(state.isLive ? '' : queryText(state), state.caseRules));
  state.current = 0;
  state.top = 0;
}

export function clearItems(state: State): void {
  state.catalogue = newCatalogue(state.catalogue.query, state.source.preserveOrder === true);
  state.marked = new LuaSet();
  state.markCount = 0;
  matchAgain(state);
}

export function clearQuery(state: State): void {
  state.prompt = { before: '', after: '' };
  state.view = 'list';
}

export function currentIndex(state: State): number | undefined {
  return matchIndexes(state.catalogue, state.current, 1)[0];
}

export function currentItem({ catalogue, current }: State): Item | undefined {
  return itemsAt(catalogue, matchIndexes(catalogue, current, 1))[0];
}

/** Searches for as long as `hasTime` allows. An item that the user has moved to stays the current one. */
export function search(state: State, hasTime: () => boolean): void {
  const { catalogue, current } = state;
  if (!isSearching(catalogue)) return;
  const index = current > 0 ? currentIndex(state) : undefined;
  while (isSearching(catalogue) && hasTime()) searchNextBlock(catalogue);
  if (index !== undefined) state.current = rankOf(catalogue, index);
}

/** A single step wraps round the ends, and a longer one stops there. */
export function move(state: State, by: number): void {
  const count = matchCount(state.catalogue);
  if (count === 0) return;
  const rank = state.current + by;
  state.current = Math.abs(by) === 1 ? (rank + count) % count : Math.max(0, Math.min(rank, count - 1));
}

/** Marks them all, unless all are marked: then it unmarks them. */
export function toggleMarks(state: State, indexes: number[]): void {
  const unmarked = indexes.filter((index) => !state.marked.has(index));
  for (const index of unmarked) state.marked.add(index);
  if (unmarked.length === 0) for (const index of indexes) state.marked.delete(index);
  state.markCount += unmarked.length === 0 ? -indexes.length : unmarked.length;
}

export function markedIndexes(state: State): number[] {
  const indexes: number[] = [];
  for (const index of $range(0, state.catalogue.size - 1)) if (state.marked.has(index)) indexes.push(index);
  return indexes;
}

/** Starts again, from these items alone. */
export function refine(state: State, indexes: number[]): void {
  if (indexes.length === 0) return;
  const items = itemsAt(state.catalogue, indexes);
  state.isLive = false;
  state.isLoading = false;
  state.isRefined = true;
  clearQuery(state);
  clearItems(state);
  for (const batch of toBatches(items)) addBatch(state.catalogue, batch);
}
