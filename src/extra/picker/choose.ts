// What choosing does, unless the source says otherwise. It all runs in the user's window.
import type { Item, Source } from '../source';
import type { SourceOverrides } from '../types/api';
import { oneLine, placeOf, textOf } from './item';
import defer * as edit from './edit';

/** `own` is the user's `source.choose`. */
export function chooseItem(source: Source, item: Item, own?: SourceOverrides['choose']): void {
  if (own) own(item);
  else if (source.choose) source.choose(item);
  else edit.goToPlace(placeOf(source, item) ?? {}, source.tagName);
}

/** The items that point somewhere become a new quickfix list. If none does, the first is chosen. */
export function chooseMarked(source: Source, items: Item[], query: string): void {
  const entries: NewQuickfixEntry[] = [];
  for (const item of items) {
    const place = placeOf(source, item);
    if (!place) continue;
    const { bufnr, path, lnum = 1, col = 1, end_lnum, end_col } = place;
    entries.push({ bufnr, filename: path, lnum, col, end_lnum, end_col, text: oneLine(textOf(item)) });
  }
  if (entries.length > 0) {
    vim.fn.setqflist([], ' ', { title: query === '' ? source.name : `${source.name}: ${query}`, items: entries });
    vim.cmd('copen');
  } else if (items[0] !== undefined) {
    chooseItem(source, items[0]);
  }
}
