import type { Schema } from '../../reflex/config/schema';
import { pathItem } from '../../reflex/text/paths';
import { diff } from '../git/commands';
import { diffReader, type Hunk } from '../git/diff';
import { findTarget, pathOption, pathspec } from '../git/repository';
import { streamItems, type RecordParser } from '../git/stream';
import { oneLine } from '../picker/item';
import { setSyntax } from '../picker/preview/preview';
import type { SourceFactory, TableItem } from '../source';
import { padderFor } from './support/columns';
import { readOptions, wholeNumberFrom, type WithDefaults } from './support/options';
import type { GitHunksOptions } from './types';

export const options: Schema<WithDefaults<GitHunksOptions, 'n_context' | 'scope'>> = {
  n_context: { type: 'number', default: 3, check: wholeNumberFrom(0) },
  path: pathOption,
  scope: { type: 'string', values: ['unstaged', 'staged'], default: 'unstaged' },
};

type HunkItem = TableItem & Pick<Hunk, 'header' | 'hunk'>;

/** Columns only ever widen, since the items of earlier batches are on screen already. */
function hunkReader(): RecordParser<HunkItem> {
  const read = diffReader();
  let [lastPath, lastRanges] = ['', ''];
  return (lines, isLast) => {
    const hunks = read(lines, isLast);
    const padPath = padderFor([lastPath].concat(hunks.map(({ path }) => path)));
    const padRanges = padderFor([lastRanges].concat(hunks.map(({ ranges }) => ranges)));
    return hunks.map(({ path, lnum, header, hunk, ranges, heading }) => {
      [lastPath, lastRanges] = [padPath(path), padRanges(ranges)];
      return { text: `${lastPath} │ ${lastRanges} │ ${oneLine(heading)}`, path: pathItem(path), lnum, header, hunk };
    });
  };
}

export const source: SourceFactory<HunkItem> = (given) => {
  const { n_context, path, scope } = readOptions('git_hunks', options, given);
  const target = findTarget(path);
  if (!target) return undefined;
  const command = diff(target.root, scope === 'staged', n_context, pathspec(target, target.root));
  return {
    name: `Git hunks (${scope} ${path === undefined ? 'all' : 'for path'})`,
    cwd: target.root,
    start: (picker) => streamItems(picker, target, command, hunkReader()),
    preview: (buffer, { header, hunk }) => {
      vim.api.nvim_buf_set_lines(buffer, 0, -1, false, header.concat(hunk));
      setSyntax(buffer, 'diff');
    },
  };
};
