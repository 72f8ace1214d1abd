import type { Schema } from '../../reflex/core/config/schema';
import { bufferLabel } from '../../reflex/core/text/paths';
import { fileReader, type FileReader } from '../items/files';
import { clamp, listChosenBuffer, positionParts, positionText } from '../items/places';
import { readOptions, throwMissingScope } from '../options';
import { oneLine } from '../picker/item';
import type { SourceFactory, TableItem } from '../source';
import type { ListOptions, Own } from '../types/pickers';

const SCOPES: ListOptions['scope'][] = ['quickfix', 'location', 'jump', 'change'];

export const options: Schema<Partial<Own<ListOptions>>> = { scope: { type: 'string', values: SCOPES } };

function unlessZero(value: number): number | undefined {
  return value === 0 ? undefined : value;
}

/** An entry may give its line as a pattern, and its column in screen cells. */
function positionOf(entry: ListedQuickfixEntry, lines: () => string[]): { lnum: number; col: number } {
  const find = (text: string | string[], pattern: string): number => {
    const [isValid, index] = pcall(() => vim.fn.match(text, pattern));
    return isValid ? index + 1 : 0;
  };
  const lnum = entry.pattern === '' ? entry.lnum : find(lines(), entry.pattern);
  if (entry.vcol === 0 || entry.col === 0) return { lnum, col: entry.col };
  return { lnum, col: unlessZero(find(lines()[lnum - 1] ?? '', `.\\%>${entry.col}v`)) ?? entry.col };
}

function entryItem(entry: ListedQuickfixEntry, cwd: string, linesOf: FileReader): TableItem {
  if (entry.bufnr === 0 || !vim.api.nvim_buf_is_valid(entry.bufnr)) return { text: oneLine(entry.text) };
  const path = vim.api.nvim_buf_get_name(entry.bufnr);
  const { lnum, col } = positionOf(entry, () => linesOf(path));
  const prefix = `${positionText(bufferLabel(entry.bufnr, cwd), lnum, col)}│ `;
  const file = { path, filename: path, text_start_col: prefix.length };
  const item: TableItem = { ...entry, ...file, lnum, col, text: prefix + oneLine(entry.text) };
  item.end_lnum = unlessZero(entry.end_lnum);
  item.end_col = unlessZero(entry.end_col);
  return clamp(item);
}

function entryItems(entries: ListedQuickfixEntry[], cwd: string): TableItem[] {
  const linesOf = fileReader();
  return entries.map((entry) => entryItem(entry, cwd, linesOf));
}

/** Newest first. */
function jumpItems(jumps: ListedJump[], cwd: string): TableItem[] {
  const items: TableItem[] = [];
  for (const jump of jumps) {
    const { bufnr = vim.api.nvim_get_current_buf(), lnum } = jump;
    if (bufnr === 0 || !vim.api.nvim_buf_is_valid(bufnr)) continue;
    const col = jump.col + 1;
    items.push(clamp({ ...jump, bufnr, col, text: positionText(bufferLabel(bufnr, cwd), lnum, col) }));
  }
  return items.reverse();
}

const LISTS: Record<ListOptions['scope'], (this: void, cwd: string) => TableItem[]> = {
  quickfix: (cwd) => entryItems(vim.fn.getqflist(), cwd),
  location: (cwd) => entryItems(vim.fn.getloclist(0), cwd),
  jump: (cwd) => jumpItems(vim.fn.getjumplist()[0], cwd),
  change: (cwd) => jumpItems(vim.fn.getchangelist(vim.api.nvim_get_current_buf())[0], cwd),
};

export const source: SourceFactory<TableItem> = (given) => {
  const scope = readOptions('list', options, given).scope ?? throwMissingScope('list', SCOPES);
  return {
    name: `List (${scope})`,
    items: LISTS[scope](vim.fn.getcwd()),
    hasFileIcons: true,
    parts: (item) => (item.bufnr === undefined ? {} : positionParts(item)),
    onClose: listChosenBuffer,
    // A compiler's remark between its errors leads nowhere.
    enter: ({ bufnr }) => bufnr === undefined,
  };
};
