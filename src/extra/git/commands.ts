// Every git command that is run, with each setting that shapes its output pinned.
import type { Command } from '../process/job';
import type { GitBranchesOptions, GitFilesOptions } from '../sources/types';
import { BRANCH_FORMAT } from './branches';

const SETTINGS = [
  'color.ui=false',
  'core.quotePath=false',
  'diff.suppressBlankEmpty=false',
  'log.follow=false',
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

const LOG = ['--no-color', '--no-decorate', '--encoding=UTF-8'];
const PATCH = ['--no-ext-diff', '--no-textconv', '--src-prefix=a/', '--dst-prefix=b/', '--submodule=short'];

const FILE_SCOPES = {
  tracked: ['--cached'],
  modified: ['--modified'],
  untracked: ['--others', '--exclude-standard'],
  ignored: ['--others', '--ignored', '--exclude-standard'],
  deleted: ['--deleted'],
};

const BRANCH_SCOPES = { all: '--all', local: '--list', remotes: '--remotes' };

function git(cwd: string, args: string[], separator?: string): Command {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  return { argv: ['git', ...settings, ...args], cwd, env: ENVIRONMENT, separator };
}

/** Exits with 1 in a repository that has no commits yet. */
export function verifyHead(cwd: string): Command {
  return git(cwd, ['rev-parse', '--quiet', '--verify', 'HEAD']);
}

export function listFiles(cwd: string, scope: NonNullable<GitFilesOptions['scope']>, pathspec: string[]): Command {
  return git(cwd, ['ls-files', '-z', ...FILE_SCOPES[scope], ...pathspec], '\0');
}

export function listBranches(cwd: string, scope: NonNullable<GitBranchesOptions['scope']>): Command {
  const layout = ['--no-color', '--no-column', '--sort=refname', `--format=${BRANCH_FORMAT}`];
  return git(cwd, ['branch', BRANCH_SCOPES[scope], ...layout]);
}

/** Each record is the full hash, a space, and the text to show. */
export function listCommits(cwd: string, pathspec: string[]): Command {
  return git(cwd, ['log', '-z', ...LOG, '--format=%H %h %s', ...pathspec], '\0');
}

export function showLog(cwd: string, hash: string): Command {
  return git(cwd, ['log', ...LOG, '--format=%h %s', hash, '--']);
}

export function showCommit(cwd: string, hash: string): Command {
  const heading = ['--format=medium', '--no-abbrev-commit', '--date=default'];
  return git(cwd, ['show', ...LOG, ...PATCH, ...heading, hash, '--']);
}

export function diff(cwd: string, staged: boolean, context: number, pathspec: string[]): Command {
  // `--ours` gives a conflict as a plain diff, whose first change is the first marker.
  const sides = staged ? '--cached' : '--ours';
  const layout = ['--no-color', '--relative', '--find-renames', `--unified=${context}`, '--inter-hunk-context=0'];
  return git(cwd, ['diff', sides, ...PATCH, ...layout, ...pathspec]);
}
