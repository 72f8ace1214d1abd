// What the built-in picker knows while it is open, and the changes that need no window.
import { ignoresCase, type CaseRules } from '../../../reflex/core/config/matching';
import { expectArgument } from '../../../reflex/core/config/schema';
import { insertion, type Line } from '../../../reflex/core/input/line-edit';
import { pathUnder } from '../../../reflex/core/text/paths';
import { characters } from '../../../reflex/core/text/utf8';
import { pickerCaseRules, settings } from '../../config';
import type { Batch, Item, Place, Source } from '../../source';
import type { SourceOverrides, StartOptions } from '../../types/api';
import { identityOf, textOf } from '../item';
import { itemOf, sizeOf } from '../match/batch';
import {
  addBatch,
  isRanked,
  isSearching,
  itemAt,
  itemsAt,
  matchCount,
  matchIndexes,
  newCatalogue,
  rankOf,
  requireRanks,
  searchNextBlock,
  setQuery,
  type Catalogue,
  type Matcher,
} from '../match/catalogue';
import { parseQuery } from '../match/query';
import defer * as typos from '../match/typos';

/** Calls `match` as mini.pick does: with indexes from 1, and all in lower case where case is ignored. */
function userMatcher(match: NonNullable<SourceOverrides['match']>, rules: CaseRules): Matcher {
  return (items, { prompt, fold }) => {
    const prepare = prompt !== '' && ignoresCase(prompt, rules) ? fold : (text: string) => text;
    const texts = items.map((item) => prepare(textOf(item)));
    const all = items.map((_, index) => index + 1);
    const found = match(texts, all, characters(prepare(prompt)));
    expectArgument<number[]>('extra', 'opts.source.match()', found, {
      type: 'table',
      check: (list) => (list.every((index) => index in items) ? undefined : 'should return indexes of the items'),
    });
    return found.map((index) => index - 1);
  };
}

/** What fills the body. */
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
  /** Why the source has no items. */
  problem?: string;
  /** The ranks of the current match, and of the first on screen. */
  current: number;
  top: number;
  /** The index of the item that the user has moved to. It stays current, whatever arrives. */
  anchor?: number;
  /** The indexes of the marked items. */
  marked: LuaSet<number>;
  markCount: number;
  /** The items that were current and marked when the source dropped them, by their identities. The marks still count. */
  dropped?: { current?: string; marked: LuaMap<string, { item: Item; turn: number }>; turns: number };
  /** The search for a typo in a query that matches nothing, or how it has ended. */
  typo?: typos.TypoSearch | 'forgiven' | 'none';
  /** Whether the rows have labels. */
  showsLabels?: boolean;
  view: View;
  /** Whether the preview is to be beside the list, where there is room. */
  wantsSidePreview: boolean;
}

export function newState(source: Source, options: StartOptions): State {
  const caseRules = pickerCaseRules();
  const match = options.source?.match;
  const matching = { preserveOrder: source.preserveOrder, matcher: match && userMatcher(match, caseRules) };
  const hasPreview = source.preview !== undefined || source.choose === undefined;
  const state: State = {
    source,
    options,
    caseRules,
    prompt: insertion(source.query ?? '')({ before: '', after: '' }),
    catalogue: newCatalogue(parseQuery('', caseRules), matching),
    isLoading: true,
    isLive: source.search !== undefined,
    isRefined: false,
    current: 0,
    top: 0,
    marked: new LuaSet(),
    markCount: 0,
    view: 'list',
    wantsSidePreview: settings.config.picker.side_preview && hasPreview && source.hidesPreview !== true,
  };
  matchAgain(state);
  return state;
}

export function queryText({ prompt }: State): string {
  return prompt.before + prompt.after;
}

/** Of a query for a file, the name and the place in it: compilers print `./src/a.c:5:3:`. */
export function splitQuery(state: State): LuaMultiReturn<[name: string, at: Place]> {
  const [text, { listsFiles, cwd }] = [queryText(state), state.source];
  if (!listsFiles) return $multi(text, {});
  const [path = text, lnum, col] = string.match(text, '^(..-):(%d+):?(%d*)%f[%z: ]');
  const [name] = string.gsub(pathUnder(cwd ?? vim.fn.getcwd(), path) ?? path, '^%./(.)', '%1');
  return $multi(string.gsub(name, '(.):$', '%1')[0], { lnum: tonumber(lnum), col: tonumber(col) });
}

function isMatching({ catalogue, typo }: State): boolean {
  return isSearching(catalogue) || typeof typo === 'object';
}

export function isBusy(state: State): boolean {
  return state.isLoading || isMatching(state);
}

/** All the marked items that the source has dropped, in the order in which they were listed. */
export function droppedMarks({ dropped }: State): Item[] {
  const marks: { item: Item; turn: number }[] = [];
  for (const [, mark] of dropped?.marked ?? new LuaMap<string, never>()) marks.push(mark);
  table.sort(marks, (a, b) => a.turn < b.turn);
  return marks.map(({ item }) => item);
}

export function markedIndexes({ catalogue, marked, markCount }: State): number[] {
  const indexes: number[] = [];
  for (const index of $range(0, markCount === 0 ? -1 : catalogue.size - 1)) if (marked.has(index)) indexes.push(index);
  return indexes;
}

export function currentIndex(state: State): number | undefined {
  return state.anchor ?? matchIndexes(state.catalogue, state.current, 1)[0];
}

export function currentItem(state: State): Item | undefined {
  const index = currentIndex(state);
  return index === undefined ? undefined : itemAt(state.catalogue, index);
}

/** The ranks around it may have to be searched for. */
export function moveTo(state: State, rank: number): void {
  state.current = rank;
  state.anchor = undefined;
  if (state.dropped) state.dropped.current = undefined;
  requireRanks(state.catalogue, rank + vim.o.lines);
}

/** Returns the rank of the first match in a list of this height. */
export function scrollToCurrent(state: State, height: number): number {
  return (state.top = Math.max(state.current - height + 1, Math.min(state.top, state.current)));
}

/** A single step wraps round the ends, and a longer one stops there. */
export function move(state: State, by: number): void {
  const count = matchCount(state.catalogue);
  if (count === 0) return;
  const rank = state.current + by;
  moveTo(state, Math.abs(by) === 1 ? (rank + count) % count : Math.max(0, Math.min(rank, count - 1)));
}

export function matchAgain(state: State): void {
  setQuery(state.catalogue, parseQuery(state.isLive ? '' : splitQuery(state)[0], state.caseRules));
  state.typo = undefined;
  moveTo(state, 0);
  state.top = 0;
}

/** Starts again with no query, no items and no marks. */
export function reset(state: State): void {
  state.prompt = { before: '', after: '' };
  state.view = 'list';
  state.dropped = undefined;
  clearItems(state);
}

function clearItems(state: State): void {
  state.catalogue = newCatalogue(state.catalogue.query, state.catalogue);
  state.marked = new LuaSet();
  state.markCount = 0;
  state.problem = undefined;
  matchAgain(state);
}

/** Clears the items for the source, and notes what the user had done with them. */
export function dropItems(state: State): void {
  const { catalogue, anchor } = state;
  const marked = state.dropped?.marked ?? new LuaMap();
  let turns = state.dropped?.turns ?? 0;
  for (const item of itemsAt(catalogue, markedIndexes(state))) marked.set(identityOf(item), { item, turn: turns++ });
  const current = anchor === undefined ? state.dropped?.current : identityOf(itemAt(catalogue, anchor));
  clearItems(state);
  state.dropped = current === undefined && marked.isEmpty() ? undefined : { current, marked, turns };
}

export function setMark(state: State, index: number, isOn: boolean): void {
  if (state.marked.has(index) === isOn) return;
  if (isOn) state.marked.add(index);
  else state.marked.delete(index);
  state.markCount += isOn ? 1 : -1;
}

export function receiveBatch(state: State, batch: Batch<Item>): void {
  const { catalogue, dropped } = state;
  const firstIndex = catalogue.size;
  if (state.typo !== undefined) matchAgain(state);
  addBatch(catalogue, batch);
  if (!dropped) return;
  for (const offset of $range(0, sizeOf(batch) - 1)) {
    const identity = identityOf(itemOf(batch, offset));
    if (dropped.marked.has(identity)) setMark(state, firstIndex + offset, true);
    if (identity === dropped.current) state.anchor ??= firstIndex + offset;
    dropped.marked.delete(identity);
  }
}

function followAnchor(state: State): void {
  const { catalogue } = state;
  if (!isRanked(catalogue)) return;
  if (state.anchor === undefined) {
    if (state.current > 0) state.anchor = currentIndex(state);
    return;
  }
  const rank = rankOf(catalogue, state.anchor);
  if (rank !== undefined) {
    state.current = rank;
    requireRanks(catalogue, rank + vim.o.lines);
  } else if (catalogue.ranking.depth < matchCount(catalogue)) requireRanks(catalogue, catalogue.ranking.depth + 1);
  else if (!isSearching(catalogue)) moveTo(state, 0);
}

function forgiveTypo(state: State, hasTime: () => boolean): void {
  const { catalogue } = state;
  if (state.isLoading || isSearching(catalogue) || matchCount(catalogue) > 0 || catalogue.matcher) return;
  const typo = (state.typo ??= typos.newTypoSearch(catalogue));
  if (typeof typo === 'string') return;
  while (typos.tryNextGuess(typo)) if (!hasTime()) return;
  state.typo = typo.best ? 'forgiven' : 'none';
  setQuery(catalogue, typo.best ?? catalogue.query);
}

/** Searches for as long as `hasTime` allows. Returns whether there is more to do. */
export function search(state: State, hasTime: () => boolean): boolean {
  const { catalogue } = state;
  // The screen may have grown.
  requireRanks(catalogue, state.current + vim.o.lines);
  // Before better matches can take its rank, the item that was moved to has to be known.
  while (!isRanked(catalogue) && hasTime()) searchNextBlock(catalogue);
  if (state.anchor === undefined) followAnchor(state);
  while (isRanked(catalogue) && isSearching(catalogue) && hasTime()) searchNextBlock(catalogue);
  followAnchor(state);
  forgiveTypo(state, hasTime);
  return isMatching(state);
}
