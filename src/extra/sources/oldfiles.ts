import type { Schema } from '../../reflex/core/config/schema';
import { fileItem, fullPath, pathUnder } from '../../reflex/core/text/paths';
import { pathParts } from '../items/places';
import { readOptions } from '../options';
import type { SourceFactory } from '../source';
import type { OldfilesOptions, Own } from '../types/pickers';

export const options: Schema<Required<Own<OldfilesOptions>>> = {
  current_dir: { type: 'boolean', default: false },
  preserve_order: { type: 'boolean', default: false },
};

export const source: SourceFactory<string> = (given, cwd) => {
  const { current_dir, preserve_order } = readOptions('oldfiles', options, given);
  const items = (vim.v.oldfiles ?? [])
    .map((path) => fullPath(path))
    .filter((path) => (!current_dir || pathUnder(cwd, path) !== undefined) && vim.fn.filereadable(path) === 1)
    .map((path) => fileItem(path, cwd));
  return {
    name: 'Old files',
    cwd,
    items,
    hasFileIcons: true,
    listsFiles: true,
    parts: pathParts,
    preserveOrder: preserve_order,
  };
};
