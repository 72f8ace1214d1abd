import { uv } from '../../reflex/core/compat';
import type { Option } from '../../reflex/core/config/schema';
import { showWarning } from '../../reflex/core/message/notify';
import { fullPath, joinPath, parentOf, pathUnder } from '../../reflex/core/text/paths';
import { contains } from '../../reflex/core/text/pattern';
import { linesOnDisk } from '../items/files';
import { checkPath } from '../options';
import type { Location } from './commands';

/** The part of a repository that a picker is about. */
export interface Target extends Location {
  /** The root. */
  cwd: string;
  /** The whole of the root, unless the user named a path. */
  path: string;
}

export const pathOption: Option<string> = { type: 'string', check: checkPath };

export function exists(path: string): boolean {
  return uv.fs_stat(path) !== undefined;
}

export function closest(path: string, fits: (path: string) => boolean): string | undefined {
  if (fits(path)) return path;
  const parent = parentOf(path);
  return parent === path ? undefined : closest(parent, fits);
}

/** Follows links as far as the path exists: a deleted file still has a history. */
function realPath(path: string): string {
  const parent = parentOf(path);
  return uv.fs_realpath(path) ?? (parent === path ? path : joinPath(realPath(parent), vim.fn.fnamemodify(path, ':t')));
}

/** The directory above `path` that holds `.git`. */
export function workTreeOf(path: string): string | undefined {
  return closest(path, (directory) => exists(joinPath(directory, '.git')));
}

/** Where variables or `core.worktree` part a repository from its files, only git knows the root. */
function askGit(directory: string): Location {
  const output = vim.fn.system(['git', '-C', directory, 'rev-parse', '--absolute-git-dir', '--show-toplevel']);
  const [gitDirectory, root] = string.match(output, '^([^\n]+)\n(.+)\n$');
  if (vim.v.shell_error !== 0 || root === undefined) return { cwd: directory };
  return { cwd: root, env: { GIT_DIR: gitDirectory!, GIT_WORK_TREE: root } };
}

/** Mostly found without git, so that the picker opens at once. Git has the last word when it runs there. */
function rootOf(path: string): Location | undefined {
  if (os.getenv('GIT_DIR') !== undefined) return askGit(vim.fn.getcwd());
  const isBare = (directory: string): boolean => exists(`${directory}/HEAD`) && exists(`${directory}/objects`);
  const cwd = workTreeOf(path) ?? closest(path, isBare);
  if (cwd === undefined) return undefined;
  const isApart = linesOnDisk(`${cwd}/.git/config`).some((line) => contains(line, '^%s*worktree%s*='));
  return isApart || os.getenv('GIT_WORK_TREE') !== undefined ? askGit(cwd) : { cwd };
}

/** Returns nil, after saying why, where git cannot be used. */
export function findTarget(given: string | undefined, cwd: string): Target | undefined {
  if (vim.fn.executable('git') === 0) {
    showWarning('extra', 'The git pickers need `git`, which is not on $PATH');
    return undefined;
  }
  const path = realPath(fullPath(given ?? cwd));
  const root = rootOf(path);
  if (root) return { ...root, path: given === undefined ? root.cwd : path };
  showWarning('extra', `Not in a git repository: ${path}`);
  return undefined;
}

/** The last arguments of a git command run in `directory`, which confine it to the target. */
export function pathspec({ path }: Target, directory: string): string[] {
  return path === directory ? ['--'] : ['--', pathUnder(directory, path) ?? path];
}
