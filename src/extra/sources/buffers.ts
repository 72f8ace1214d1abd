import type { Schema } from '../../reflex/core/config/schema';
import { bufferLabel } from '../../reflex/core/text/paths';
import { pathParts } from '../items/places';
import { earlierBuffers } from '../items/recent';
import { readOptions } from '../options';
import type { SourceFactory, TableItem } from '../source';
import type { BuffersOptions, Own } from '../types/pickers';

export const options: Schema<Required<Own<BuffersOptions>>> = {
  include_current: { type: 'boolean', default: true },
  include_unlisted: { type: 'boolean', default: false },
};

export const source: SourceFactory<TableItem> = (given, cwd) => {
  const { include_current, include_unlisted } = readOptions('buffers', options, given);
  const buffers = earlierBuffers().map(({ bufnr }) => bufnr);
  if (include_current) buffers.push(vim.api.nvim_get_current_buf());
  const items = buffers
    .filter((buffer) => include_unlisted || vim.bo[buffer]!.buflisted)
    .map((bufnr) => ({ text: bufferLabel(bufnr, cwd), bufnr }));
  const isModified = (buffer: BufferId) => vim.api.nvim_buf_is_valid(buffer) && vim.bo[buffer]!.modified;
  return {
    name: 'Buffers',
    items,
    hasFileIcons: true,
    listsFiles: true,
    parts: (item) => ({ ...pathParts(item), note: isModified(item.bufnr!) ? '[+]' : undefined }),
  };
};
