// Every git command that is run, with each setting that shapes its output pinned. Those that choose or order what
// is listed, such as `branch.sort` and `log.follow`, are the user's.
import type { Command } from '../process/job';
import type { GitBranchesOptions, GitFilesOptions } from '../types/pickers';

const LOG = ['--no-color', '--no-decorate', '--encoding=UTF-8'];
const PATCH = ['--no-ext-diff', '--src-prefix=a/', '--dst-prefix=b/', '--submodule=short'];
const BRANCH_SCOPES = { all: '--all', local: '--list', remotes: '--remotes' };

const SETTINGS = [
  'color.ui=false',
  'core.quotePath=false',
  'diff.suppressBlankEmpty=false',
  'log.showRoot=true',
  'log.showSignature=false',
];

const ENVIRONMENT = {
  GIT_DIFF_OPTS: '',
  GIT_GLOB_PATHSPECS: '0',
  GIT_ICASE_PATHSPECS: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_NOGLOB_PATHSPECS: '0',
  // Looking must not get in the way of a git command that the user runs meanwhile.
  GIT_OPTIONAL_LOCKS: '0',
};

const FILE_SCOPES = {
  tracked: ['--cached'],
  modified: ['--modified'],
  untracked: ['--others', '--exclude-standard'],
  ignored: ['--others', '--ignored', '--exclude-standard'],
  deleted: ['--deleted'],
};

export interface Location {
  cwd: string;
  /** Set where git would not find the repository from `cwd`, as the variables that say so. */
  env?: Record<string, string>;
}

function git({ cwd, env = {} }: Location, args: string[], separator?: string): Command {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  return { argv: ['git', ...settings, ...args], cwd, env: { ...ENVIRONMENT, ...env }, separator };
}

/** Exits with 1 in a repository that has no commits yet. */
export function verifyHead(at: Location): Command {
  return git(at, ['rev-parse', '--quiet', '--verify', 'HEAD']);
}

export function listFiles(at: Location, scope: NonNullable<GitFilesOptions['scope']>, pathspec: string[]): Command {
  return git(at, ['ls-files', '-z', ...FILE_SCOPES[scope], ...pathspec], '\0');
}

export function listBranches(at: Location, scope: NonNullable<GitBranchesOptions['scope']>, format: string): Command {
  const layout = ['--no-color', '--no-column', `--format=${format}`];
  return git(at, ['branch', BRANCH_SCOPES[scope], ...layout]);
}

/** Each record is the full hash, a space, and the text to show. */
export function listCommits(at: Location, pathspec: string[]): Command {
  return git(at, ['log', '-z', ...LOG, '--format=%H %h %s', ...pathspec], '\0');
}

export function showLog(at: Location, hash: string): Command {
  return git(at, ['log', ...LOG, '--format=%h %s', hash, '--']);
}

export function showCommit(at: Location, hash: string): Command {
  const heading = ['--format=medium', '--no-abbrev-commit', '--date=default'];
  return git(at, ['show', ...LOG, ...PATCH, '--textconv', ...heading, hash, '--']);
}

export interface DiffOptions {
  isStaged: boolean;
  context: number;
  pathspec: string[];
  /** Compare what `textconv` makes of the files, which has other lines and does not apply. */
  isConverted?: boolean;
}

export function diff(at: Location, { isStaged, context, pathspec, isConverted }: DiffOptions): Command {
  // `--ours` gives a conflict as a plain diff, whose first change is the first marker.
  const sides = isStaged ? '--cached' : '--ours';
  const layout = ['--no-color', '--relative', `--unified=${context}`, '--inter-hunk-context=0'];
  return git(at, ['diff', sides, isConverted ? '--textconv' : '--no-textconv', ...PATCH, ...layout, ...pathspec]);
}

/** The files under a directory, tracked or not. A repository among them stands for all of its own. */
export function listWorkTree(at: Location, withIgnored = false): Command {
  return git(at, ['ls-files', '-z', '--cached', '--others', ...(withIgnored ? [] : ['--exclude-standard'])], '\0');
}

/** Each match is the path, line, column and text, parted by NULs. Without the index, it also looks into submodules. */
export function grep(at: Location, args: string[]): Command {
  const layout = ['-z', '-n', '--column', '-I', '--no-color', '--no-full-name', '--no-recurse-submodules'];
  return git(at, ['grep', '--no-index', ...layout, ...args]);
}

/** Each record is two letters, a space and a path. The old name of a renamed file follows as a record of its own. */
export function status(at: Location, pathspec: string[]): Command {
  return git(at, ['status', '--porcelain', '-z', '--untracked-files=all', ...pathspec], '\0');
}

/** All that has changed in a file since the last commit. `paths` may end with its old name. */
export function fileDiff(at: Location, paths: string[], isNew: boolean): Command {
  const sides = isNew ? ['--no-index', '--', '/dev/null'] : ['--find-renames', 'HEAD', '--'];
  return git(at, ['diff', '--no-color', '--textconv', ...PATCH, ...sides, ...paths]);
}
