import type { Schema } from '../../reflex/core/config/schema';
import { joinPath, pathItem } from '../../reflex/core/text/paths';
import { diff, type DiffOptions } from '../git/commands';
import { diffReader, type Hunk } from '../git/diff';
import { findTarget, pathOption, pathspec, type Target } from '../git/repository';
import { changeOf, followLine, unsavedChanges, type Change } from '../git/shifts';
import { streamItems, type RecordParser } from '../git/stream';
import { columnParts, padderFor } from '../items/places';
import { readOptions, wholeNumberFrom, type WithDefaults } from '../options';
import { oneLine } from '../picker/item';
import { toUtf8 } from '../picker/preview/decode';
import { setSyntax } from '../picker/preview/preview';
import { startJob } from '../process/job';
import { withoutReturn } from '../process/records';
import type { Picker, SourceFactory, TableItem } from '../source';
import type { GitHunksOptions, Own } from '../types/pickers';

export const options: Schema<WithDefaults<Own<GitHunksOptions>, 'n_context' | 'scope'>> = {
  n_context: { type: 'number', default: 3, check: wholeNumberFrom(0) },
  path: pathOption,
  scope: { type: 'string', values: ['unstaged', 'staged'], default: 'unstaged' },
};

type HunkItem = TableItem & Pick<Hunk, 'header' | 'hunk'>;

/** Columns only ever widen, since the items of earlier batches are on screen already. */
function itemMaker(lineNow: (hunk: Hunk) => number): (hunks: Hunk[]) => HunkItem[] {
  let [lastPath, lastRanges] = ['', ''];
  return (hunks) => {
    const padPath = padderFor([lastPath].concat(hunks.map(({ path }) => path)));
    const padRanges = padderFor([lastRanges].concat(hunks.map(({ ranges }) => ranges)));
    return hunks.map((found) => {
      const { path, header, hunk, ranges, heading } = found;
      [lastPath, lastRanges] = [padPath(path), padRanges(ranges)];
      const text = `${lastPath} │ ${lastRanges} │ ${oneLine(toUtf8(heading))}`;
      return { text, path: pathItem(path), lnum: lineNow(found), header, hunk };
    });
  };
}

function listHunks(
  picker: Picker<HunkItem>,
  target: Target,
  wanted: DiffOptions,
  unstaged: LuaMap<string, Change[]>,
): void {
  const unsaved = unsavedChanges();
  const toItems = itemMaker(({ path, lnum }) =>
    followLine(followLine(lnum, unstaged.get(path) ?? []), unsaved(joinPath(target.cwd, path))),
  );
  const listed = new LuaSet<string>();
  let hasBinary = false;
  const [readPlain, readConverted] = [diffReader(), diffReader()];
  const plain: RecordParser<HunkItem> = (lines, isLast) => {
    hasBinary ||= lines.some((line) => vim.startswith(line, 'Binary files '));
    const hunks = readPlain(lines, isLast);
    for (const { path } of hunks) listed.add(path);
    return toItems(hunks);
  };
  // Only a binary file is shown through `textconv`: a text file's own lines can be gone to, and applied.
  const converted: RecordParser<HunkItem> = (lines, isLast) =>
    toItems(readConverted(lines, isLast).filter(({ path }) => !listed.has(path)));
  const finish = (): void => {
    if (hasBinary) streamItems(picker, target, diff(target, { ...wanted, isConverted: true }), converted);
    else picker.finish();
  };
  streamItems({ ...picker, finish }, target, diff(target, wanted), plain);
}

/** A staged hunk has the lines of the index, and the file may have changed since. */
function listStagedHunks(picker: Picker<HunkItem>, target: Target, wanted: DiffOptions): void {
  const unstaged = new LuaMap<string, Change[]>();
  const read = diffReader();
  const collect = (lines: string[], isLast: boolean): void => {
    for (const hunk of read(lines, isLast)) {
      if (!unstaged.has(hunk.path)) unstaged.set(hunk.path, []);
      unstaged.get(hunk.path)!.push(changeOf(hunk));
    }
  };
  const command = diff(target, { ...wanted, isStaged: false, context: 0 });
  picker.onClose(startJob(command, collect, () => listHunks(picker, target, wanted, unstaged)));
}

export const source: SourceFactory<HunkItem> = (given, directory) => {
  const { n_context, path, scope } = readOptions('git_hunks', options, given);
  const target = findTarget(path, directory);
  if (!target) return undefined;
  const wanted = { isStaged: scope === 'staged', context: n_context, pathspec: pathspec(target, target.cwd) };
  return {
    name: `Git hunks (${scope} ${path === undefined ? 'all' : 'for path'})`,
    cwd: target.cwd,
    start: (picker) =>
      wanted.isStaged ? listStagedHunks(picker, target, wanted) : listHunks(picker, target, wanted, new LuaMap()),
    hasFileIcons: true,
    parts: (item) => columnParts(item, 0),
    preview: (buffer, { header, hunk }) => {
      vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        header.concat(hunk).map((line) => toUtf8(withoutReturn(line))),
      );
      setSyntax(buffer, 'diff');
    },
  };
};
