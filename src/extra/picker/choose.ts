// What choosing does, unless the source says otherwise. It all runs in the user's window.
import { showError } from '../../reflex/notify';
import type { Item, Place, Source } from '../source';
import { locate, oneLine, placeOf, textOf } from './item';

function showFile(path: string): void {
  // The shorter name is the one that `:ls` and the status line show.
  const relative = vim.fn.fnamemodify(path, ':.');
  const name = string.match(relative, '^[~$]')[0] === undefined ? relative : path;
  if (vim.fn.isdirectory(path) === 1) {
    vim.cmd(`edit ${vim.fn.fnameescape(path)}`);
    return;
  }
  const buffer = vim.fn.bufadd(name);
  vim.bo[buffer]!.buflisted = true;
  vim.api.nvim_set_current_buf(buffer);
}

/** Shows the place in the current window, as near as its line and column still exist. */
function goToPlace(wanted: Place): void {
  const place = locate(wanted);
  if (!place) {
    showError('extra', 'the buffer of this item no longer exists');
    return;
  }
  // Ex commands, because `:normal` fails in Terminal mode.
  vim.cmd("mark '");
  if (place.path !== undefined) showFile(place.path);
  else if (place.bufnr !== undefined && place.bufnr !== vim.api.nvim_get_current_buf())
    vim.api.nvim_set_current_buf(place.bufnr);
  if (place.lnum === undefined) return;
  const line = Math.max(1, Math.min(place.lnum, vim.api.nvim_buf_line_count(0)));
  vim.api.nvim_win_set_cursor(0, [line, Math.max(0, (place.col ?? 1) - 1)]);
  if (vim.fn.foldclosed(line) > 0) vim.cmd('foldopen!');
  vim.cmd('silent! normal! zz');
}

export function chooseItem(source: Source, item: Item): void {
  if (source.choose) source.choose(item);
  else goToPlace(placeOf(source, item) ?? {});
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
