import type { Schema } from '../../reflex/config/schema';
import { pathItem } from '../../reflex/text/paths';
import { listFiles } from '../git/commands';
import { closest, findTarget, pathOption, pathspec } from '../git/repository';
import { streamItems } from '../git/stream';
import type { SourceFactory } from '../source';
import { readOptions, type WithDefaults } from './support/options';
import type { GitFilesOptions } from './types';

export const options: Schema<WithDefaults<GitFilesOptions, 'scope'>> = {
  path: pathOption,
  scope: { type: 'string', values: ['tracked', 'modified', 'untracked', 'ignored', 'deleted'], default: 'tracked' },
};

export const source: SourceFactory<string> = (given) => {
  const { path, scope } = readOptions('git_files', options, given);
  const target = findTarget(path);
  if (!target) return undefined;
  const cwd = closest(target.path, (candidate) => vim.fn.isdirectory(candidate) === 1) ?? target.root;

  let previous: string | undefined;
  const read = (names: string[]): string[] => {
    const items: string[] = [];
    for (const name of names) {
      // A file in conflict comes once for each side.
      if (name !== previous) items.push(pathItem(name));
      previous = name;
    }
    return items;
  };
  return {
    name: `Git files (${scope})`,
    cwd,
    start: (picker) => streamItems(picker, target, listFiles(cwd, scope, pathspec(target, cwd)), read),
  };
};
