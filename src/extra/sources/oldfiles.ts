import type { Schema } from '../../reflex/core/config/schema';
import { fileItem, fullPath, pathUnder } from '../../reflex/core/text/paths';
import { readOptions } from '../options';
import type { SourceFactory } from '../source';
import type { OldfilesOptions } from '../types/pickers';

export const options: Schema<Required<OldfilesOptions>> = {
  current_dir: { type: 'boolean', default: false },
  preserve_order: { type: 'boolean', default: false },
};

export const source: SourceFactory<string> = (given, cwd) => {
  const { current_dir, preserve_order } = readOptions('oldfiles', options, given);
  const items = (vim.v.oldfiles ?? [])
    .map((path) => fullPath(path))
    .filter((path) => (!current_dir || pathUnder(cwd, path) !== undefined) && vim.fn.filereadable(path) === 1)
    .map((path) => fileItem(path, cwd));
  return { name: 'Old files', cwd, items, hasFileIcons: true, preserveOrder: preserve_order };
};
