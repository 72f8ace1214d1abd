import type { Schema } from '../../reflex/config/schema';
import { fileItem, fullPath, pathUnder } from '../../reflex/text/paths';
import type { SourceFactory } from '../source';
import { readOptions } from './support/options';
import type { OldfilesOptions } from './types';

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
