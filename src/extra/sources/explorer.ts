import { uv } from '../../reflex/core/compat';
import type { Schema } from '../../reflex/core/config/schema';
import { showWarning, throwError } from '../../reflex/core/message/notify';
import { fullPath, joinPath, parentOf } from '../../reflex/core/text/paths';
import { checkDirectory, readOptions } from '../options';
import type { SourceFactory } from '../source';
import type { ExplorerItem, ExplorerOptions } from '../types/pickers';

export const options: Schema<Omit<ExplorerOptions, 'query'>> = {
  cwd: { type: 'string', check: checkDirectory },
  filter: { type: 'function' },
  sort: { type: 'function' },
};

const NAME = 'File explorer';

function directoriesFirst(items: ExplorerItem[]): ExplorerItem[] {
  const keys = new LuaMap<ExplorerItem, string>();
  for (const item of items) {
    const rank = item.text === '..' ? 0 : item.fs_type === 'directory' ? 1 : 2;
    keys.set(item, `${rank}${string.lower(item.path)}\0${item.path}`);
  }
  table.sort(items, (a, b) => keys.get(a)! < keys.get(b)!);
  return items;
}

/** Returns nil, after saying why, for a directory that cannot be read. */
function entriesOf(directory: string): ExplorerItem[] | undefined {
  const [scan, problem] = uv.fs_scandir(directory);
  if (!scan) {
    showWarning('extra', `Cannot read the directory: ${problem}`);
    return undefined;
  }
  const parent = parentOf(directory);
  const items: ExplorerItem[] = parent === directory ? [] : [{ fs_type: 'directory', path: parent, text: '..' }];
  for (;;) {
    const [name, type] = uv.fs_scandir_next(scan);
    if (name === undefined) return items;
    const path = joinPath(directory, name);
    const isDirectory = type === 'directory' || (type !== 'file' && uv.fs_stat(path)?.type === 'directory');
    items.push(isDirectory ? { fs_type: 'directory', path, text: `${name}/` } : { fs_type: 'file', path, text: name });
  }
}

export const source: SourceFactory<ExplorerItem> = (given) => {
  const { cwd: start = '.', filter, sort = directoriesFirst } = readOptions('explorer', options, given);
  const list = (directory: string): ExplorerItem[] | undefined => {
    const entries = entriesOf(directory);
    if (!entries) return undefined;
    const sorted = sort(filter ? entries.filter((item) => filter(item)) : entries);
    return type(sorted) === 'table' ? sorted : throwError('extra', '`explorer.sort` should return the list of items');
  };
  const cwd = fullPath(start);
  const items = list(cwd);
  if (!items) return undefined;
  return {
    name: NAME,
    cwd,
    items,
    hasFileIcons: true,
    spans: ({ fs_type }) => (fs_type === 'directory' ? [{ group: 'Directory' }] : []),
    enter: ({ fs_type, path }, picker) => {
      if (fs_type !== 'directory') return false;
      const entries = list(path);
      if (entries) picker.restart(NAME, path, entries);
      return true;
    },
  };
};
