// What choosing does, unless the source says otherwise. It all runs in the user's window.
import type { Item, Place, Source } from '../source';
import type { SourceOverrides } from '../types/api';
import { oneLine, placeOf, textOf } from './item';
import defer * as edit from './edit';

/** `own` is the user's `source.choose`. `at` is the line that the query names. */
export function chooseItem(source: Source, item: Item, own?: SourceOverrides['choose'], at: Place = {}): void {
  if (own) own(item);
  else if (source.choose) source.choose(item);
  else edit.goToPlace({ ...(placeOf(source, item) ?? {}), ...at }, source.tagName);
}

/** The items that point somewhere become a new quickfix list. Returns whether any does. */
export function toQuickfix(source: Source, items: Item[], query: string): boolean {
  const entries: NewQuickfixEntry[] = [];
  for (const item of items) {
    const place = placeOf(source, item);
    if (!place) continue;
    const { bufnr, path, lnum = 1, col = 1, end_lnum, end_col } = place;
    const text = oneLine(string.sub(textOf(item), (source.parts?.(item).textFrom ?? 0) + 1));
    entries.push({ bufnr, filename: path, lnum, col, end_lnum, end_col, text });
  }
  if (entries.length === 0) return false;
  vim.fn.setqflist([], ' ', { title: query === '' ? source.name : `${source.name}: ${query}`, items: entries });
  vim.cmd('copen');
  return true;
}

/** If none of them points anywhere, the first is chosen. */
export function chooseMarked(source: Source, items: Item[], query: string): void {
  if (!toQuickfix(source, items, query) && items[0] !== undefined) chooseItem(source, items[0]);
}
