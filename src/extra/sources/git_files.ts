import type { Schema } from '../../reflex/core/config/schema';
import { listFiles } from '../git/commands';
import { closest, findTarget, pathOption, pathspec } from '../git/repository';
import { streamItems } from '../git/stream';
import { pathParts } from '../items/places';
import { readOptions, type WithDefaults } from '../options';
import { pathParser } from '../search/files';
import type { SourceFactory } from '../source';
import type { GitFilesOptions, Own } from '../types/pickers';

export const options: Schema<WithDefaults<Own<GitFilesOptions>, 'scope'>> = {
  path: pathOption,
  scope: { type: 'string', values: ['tracked', 'modified', 'untracked', 'ignored', 'deleted'], default: 'tracked' },
};

export const source: SourceFactory<string> = (given, directory) => {
  const { path, scope } = readOptions('git_files', options, given);
  const target = findTarget(path, directory);
  if (!target) return undefined;
  const cwd = closest(target.path, (candidate) => vim.fn.isdirectory(candidate) === 1) ?? target.cwd;

  const command = listFiles({ ...target, cwd }, scope, pathspec(target, cwd));
  return {
    name: `Git files (${scope})`,
    cwd,
    start: (picker) => streamItems(picker, target, command, pathParser()),
    hasFileIcons: true,
    listsFiles: true,
    parts: pathParts,
  };
};
