import type { Schema } from '../../reflex/core/config/schema';
import { bufferLabel } from '../../reflex/core/text/paths';
import { readOptions } from '../options';
import type { SourceFactory, TableItem } from '../source';
import type { BuffersOptions } from '../types/pickers';

export const options: Schema<Required<BuffersOptions>> = {
  include_current: { type: 'boolean', default: true },
  include_unlisted: { type: 'boolean', default: false },
};

export const source: SourceFactory<TableItem> = (given, cwd) => {
  const { include_current, include_unlisted } = readOptions('buffers', options, given);
  const current = vim.api.nvim_get_current_buf();
  const items = vim.api
    .nvim_list_bufs()
    .filter((buffer) => (include_current || buffer !== current) && (include_unlisted || vim.bo[buffer]!.buflisted))
    .map((bufnr) => ({ text: bufferLabel(bufnr, cwd), bufnr }));
  return { name: 'Buffers', items, hasFileIcons: true };
};
