import { uv } from '../../reflex/compat';
import type { Option } from '../../reflex/config/schema';
import { showWarning } from '../../reflex/notify';
import { fullPath, joinPath, parentOf, pathUnder } from '../../reflex/text/paths';
import { checkPath } from '../sources/support/options';

/** The part of a repository that a picker is about. */
export interface Target {
  root: string;
  /** The whole of `root`, unless the user named a path. */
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

/** Found without git, so that the picker opens at once. Git has the last word when it runs there. */
function rootOf(path: string): string | undefined {
  if (os.getenv('GIT_DIR') !== undefined) return realPath(fullPath(os.getenv('GIT_WORK_TREE') ?? '.'));
  const isBare = (directory: string): boolean => exists(`${directory}/HEAD`) && exists(`${directory}/objects`);
  return closest(path, (directory) => exists(joinPath(directory, '.git'))) ?? closest(path, isBare);
}

/** Returns nil, after saying why, where git cannot be used. */
export function findTarget(given: string | undefined): Target | undefined {
  if (vim.fn.executable('git') === 0) {
    showWarning('extra', 'The git pickers need `git`, which is not on $PATH');
    return undefined;
  }
  const path = realPath(fullPath(given ?? '.'));
  const root = rootOf(path);
  if (root !== undefined) return { root, path: given === undefined ? root : path };
  showWarning('extra', `Not in a git repository: ${path}`);
  return undefined;
}

/** The last arguments of a git command run in `directory`, which confine it to the target. */
export function pathspec({ path }: Target, directory: string): string[] {
  return path === directory ? ['--'] : ['--', pathUnder(directory, path) ?? path];
}
