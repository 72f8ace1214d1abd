// Lists files with no tool. As ripgrep does, it passes over hidden files, links and what ignore files name.
import { uv } from '../../reflex/core/compat';
import { joinPath, parentOf } from '../../reflex/core/text/paths';
import { workTreeOf } from '../git/repository';
import { linesOnDisk } from '../items/files';
import { lastMatch, parseRules, type Rule } from './globs';

const IGNORE_FILES = ['.git/info/exclude', '.gitignore', '.ignore'];

function rulesOf(directory: string): Rule[] {
  const base = joinPath(directory, '');
  return IGNORE_FILES.flatMap((name) => parseRules(linesOnDisk(base + name), base));
}

function rulesAbove(directory: string, root: string): Rule[] {
  const parent = parentOf(directory);
  return directory === root || parent === directory ? [] : rulesAbove(parent, root).concat(rulesOf(parent));
}

/** Calls `visit` with the files of each directory, relative to `cwd`. `globs` are as ripgrep's. */
export function walk(cwd: string, globs: string[], pause: () => void, visit: (paths: string[]) => void): void {
  const top = joinPath(cwd, '');
  const wanted = parseRules(globs, top);
  const needsGlob = wanted.some(({ isNegated }) => !isNegated);
  const isSkipped = (rules: Rule[], path: string, isDirectory: boolean): boolean =>
    lastMatch(rules, path, isDirectory)?.isNegated === false ||
    (lastMatch(wanted, path, isDirectory)?.isNegated ?? (needsGlob && !isDirectory));

  const list = (directory: string, inherited: Rule[]): void => {
    const [scan] = uv.fs_scandir(directory);
    if (!scan) return;
    const rules = inherited.concat(rulesOf(directory));
    const files: string[] = [];
    const directories: string[] = [];
    for (;;) {
      const [name, given] = uv.fs_scandir_next(scan);
      if (name === undefined) break;
      const path = joinPath(directory, name);
      const kind = given ?? uv.fs_lstat(path)?.type;
      if (vim.startswith(name, '.') || isSkipped(rules, path, kind === 'directory')) continue;
      if (kind === 'file') files.push(string.sub(path, top.length + 1));
      if (kind === 'directory') directories.push(path);
      pause();
    }
    visit(files);
    for (const path of directories) list(path, rules);
  };
  list(cwd, rulesAbove(cwd, workTreeOf(cwd) ?? cwd));
}
