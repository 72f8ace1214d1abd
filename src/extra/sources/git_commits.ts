import type { Schema } from '../../reflex/core/config/schema';
import { listCommits, showCommit } from '../git/commands';
import { findTarget, pathOption, pathspec } from '../git/repository';
import { streamItems } from '../git/stream';
import { readOptions } from '../options';
import { oneLine } from '../picker/item';
import { openOutput, outputPreview } from '../process/output';
import type { SourceFactory } from '../source';
import type { GitCommitsOptions, Own } from '../types/pickers';

export const options: Schema<Own<GitCommitsOptions>> = { path: pathOption };

function shortHash(text: string): string {
  return string.match(text, '^%x*')[0] ?? '';
}

export const source: SourceFactory<string> = (given, directory) => {
  const { path } = readOptions('git_commits', options, given);
  const target = findTarget(path, directory);
  if (!target) return undefined;

  // Git would take a short hash for the branch or tag of that name.
  const hashes = new LuaMap<string, string>();
  const read = (records: string[]): string[] => {
    const items: string[] = [];
    for (const record of records) {
      const [hash, text] = string.match(record, '^(%x+) (.*)');
      if (hash === undefined || text === undefined) continue;
      const item = oneLine(text);
      hashes.set(item, hash);
      items.push(item);
    }
    return items;
  };
  const show = (text: string) => showCommit(target, hashes.get(text) ?? shortHash(text));

  const preview = outputPreview('git');
  return {
    name: `Git commits (${path === undefined ? 'all' : 'for path'})`,
    cwd: target.cwd,
    start: (picker) => streamItems(picker, target, listCommits(target, pathspec(target, target.cwd)), read),
    onClose: preview.stop,
    preview: (buffer, text) => preview.show(buffer, show(text)),
    choose: (text) => openOutput(shortHash(text), 'git', show(text)),
  };
};
