import type { Schema } from '../../reflex/core/config/schema';
import { pathItem } from '../../reflex/core/text/paths';
import { contains } from '../../reflex/core/text/pattern';
import { fileDiff, status } from '../git/commands';
import { findTarget, pathOption, pathspec } from '../git/repository';
import { streamItems, type RecordParser } from '../git/stream';
import { readOptions } from '../options';
import { outputPreview } from '../process/output';
import type { SourceFactory, TableItem } from '../source';
import type { GitStatusOptions, Own } from '../types/pickers';

export const options: Schema<Own<GitStatusOptions>> = { path: pathOption };

interface StatusItem extends TableItem {
  path: string;
  /** The letters for the index and for the file, as in `git status --short`. */
  status: string;
  /** The old name of a file that was renamed or copied. */
  from?: string;
}

const LETTERS = 'XY '.length;

function statusParser(): RecordParser<StatusItem> {
  let renamed: StatusItem | undefined;
  return (records) => {
    const items: StatusItem[] = [];
    for (const record of records) {
      const path = pathItem(string.sub(record, LETTERS + 1));
      const item = renamed ? { ...renamed, from: record } : { text: record, path, status: string.sub(record, 1, 2) };
      renamed = !renamed && contains(item.status, '[RC]') ? item : undefined;
      if (!renamed) items.push(item);
    }
    return items;
  };
}

export const source: SourceFactory<StatusItem> = (given, directory) => {
  const target = findTarget(readOptions('git_status', options, given).path, directory);
  if (!target) return undefined;
  const diff = outputPreview('diff');
  return {
    name: 'Git status',
    cwd: target.cwd,
    start: (picker) => streamItems(picker, target, status(target, pathspec(target, target.cwd)), statusParser()),
    hasFileIcons: true,
    labelLength: () => LETTERS,
    parts: ({ text }) => ({ pathFrom: LETTERS, pathTo: text.length }),
    spans: () => [
      { group: 'String', from: 0, to: 1 },
      { group: 'WarningMsg', from: 1, to: 2 },
    ],
    preview: (buffer, { path, from, status: letters }) =>
      diff.show(buffer, fileDiff(target, from === undefined ? [path] : [path, from], contains(letters, '^[?A]'))),
    onClose: diff.stop,
  };
};
