import type { Schema } from '../../reflex/core/config/schema';
import { bufferLabel, fullPath, shortPath } from '../../reflex/core/text/paths';
import { lineText } from '../../reflex/core/text/position';
import { clamp, listChosenBuffer, positionParts, positionText } from '../items/places';
import { readOptions } from '../options';
import type { SourceFactory, TableItem } from '../source';
import type { MarksOptions, Own } from '../types/pickers';

export const options: Schema<Required<Own<MarksOptions>>> = {
  scope: { type: 'string', values: ['all', 'global', 'buf'], default: 'all' },
};

/** The column of a mark at the end of linewise Visual mode, give or take one. */
const LINE_END = 2 ** 31 - 2;

function localItem({ mark, pos: [bufnr, lnum, rawCol] }: ListedMark): TableItem {
  const col = rawCol < 0 || rawCol >= LINE_END ? Math.max(1, lineText(bufnr, lnum).length) : rawCol;
  return clamp({ text: `${mark.slice(1)} │ ${lnum}│${col}`, bufnr, lnum, col });
}

function globalItem({ mark, pos: [bufnr, lnum, col], file = '' }: ListedMark, cwd: string): TableItem {
  const hasBuffer = bufnr !== 0 && vim.api.nvim_buf_is_valid(bufnr);
  // A mark from an earlier session has only a name, which may start with `~`.
  const path = hasBuffer ? vim.api.nvim_buf_get_name(bufnr) : fullPath(file);
  const text = `${mark.slice(1)} │ ${positionText(hasBuffer ? bufferLabel(bufnr, cwd) : shortPath(path, cwd), lnum, col)}`;
  return clamp({ text, bufnr: hasBuffer ? bufnr : undefined, path, lnum, col });
}

export const source: SourceFactory<TableItem> = (given) => {
  const { scope } = readOptions('marks', options, given);
  const cwd = vim.fn.getcwd();
  const local = scope === 'global' ? [] : vim.fn.getmarklist(vim.api.nvim_get_current_buf());
  const global = scope === 'buf' ? [] : vim.fn.getmarklist();
  return {
    name: `Marks (${scope})`,
    items: [...local.map((mark) => localItem(mark)), ...global.map((mark) => globalItem(mark, cwd))],
    onClose: listChosenBuffer,
    parts: (item) => (item.path === undefined ? {} : positionParts(item, 'A │ '.length)),
  };
};
