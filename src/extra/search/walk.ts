// Lists files with no tool. As ripgrep does, it passes over links, and reads ignore files.
import { uv } from '../../reflex/core/compat';
import { joinPath, parentOf } from '../../reflex/core/text/paths';
import { workTreeOf } from '../git/repository';
import { linesOnDisk } from '../items/files';
import { lastMatch, parseRules, type Rule } from './globs';
import type { Scope } from './scope';

const IGNORE_FILES = ['.git/info/exclude', '.gitignore', '.ignore'];

function rulesOf(directory: string): Rule[] {
  const base = joinPath(directory, '');
  return IGNORE_FILES.flatMap((name) => parseRules(linesOnDisk(base + name), base));
}

function rulesAbove(directory: string, root: string): Rule[] {
  const parent = parentOf(directory);
  return directory === root || parent === directory ? [] : rulesAbove(parent, root).concat(rulesOf(parent));
}

function isNamedBy(rules: Rule[], path: string, isDirectory: boolean): boolean {
  return lastMatch(rules, path, isDirectory)?.isNegated === false;
}

/** Whether ignore files name a path that is relative to `cwd`, or a directory on the way to it. */
export function ignoreTest(cwd: string): (path: string) => boolean {
  const known = new LuaMap<string, Rule[]>();
  known.set(cwd, rulesAbove(cwd, workTreeOf(cwd) ?? cwd).concat(rulesOf(cwd)));
  return (relative) => {
    let directory = cwd;
    for (const [name, slash] of string.gmatch(relative, '([^/]+)(/?)')) {
      const [rules, path] = [known.get(directory)!, joinPath(directory, name!)];
      if (isNamedBy(rules, path, slash === '/')) return true;
      if (slash === '/' && !known.has(path)) known.set(path, rules.concat(rulesOf(path)));
      directory = path;
    }
    return false;
  };
}

/** Calls `visit` with the files of each directory, relative to `cwd`. */
export function walk({ cwd, hidden, ignored }: Scope, pause: () => void, visit: (paths: string[]) => void): void {
  const top = joinPath(cwd, '');
  const list = (directory: string, inherited: Rule[]): void => {
    const [scan] = uv.fs_scandir(directory);
    if (!scan) return;
    const rules = ignored ? [] : inherited.concat(rulesOf(directory));
    const files: string[] = [];
    const directories: string[] = [];
    for (;;) {
      const [name, given] = uv.fs_scandir_next(scan);
      if (name === undefined) break;
      const path = joinPath(directory, name);
      const kind = given ?? uv.fs_lstat(path)?.type;
      if ((hidden ? name === '.git' : vim.startswith(name, '.')) || isNamedBy(rules, path, kind === 'directory'))
        continue;
      if (kind === 'file') files.push(string.sub(path, top.length + 1));
      if (kind === 'directory') directories.push(path);
      pause();
    }
    visit(files);
    for (const path of directories) list(path, rules);
  };
  list(cwd, rulesAbove(cwd, workTreeOf(cwd) ?? cwd));
}
