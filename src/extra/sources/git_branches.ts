import type { Schema } from '../../reflex/core/config/schema';
import { listBranches, showLog } from '../git/commands';
import { findTarget, pathOption } from '../git/repository';
import { streamItems } from '../git/stream';
import { padderFor } from '../items/places';
import { readOptions, type WithDefaults } from '../options';
import { oneLine } from '../picker/item';
import { openOutput, outputPreview } from '../process/output';
import type { SourceFactory } from '../source';
import type { GitBranchesOptions, Own } from '../types/pickers';

export interface Branch {
  isCurrent: boolean;
  /** As `git branch --all` has it: `main`, `remotes/origin/main`, or words for a detached HEAD. */
  name: string;
  hash: string;
  /** The short hash and subject, or the branch that this one stands for. */
  summary: string;
}

const FIELDS = ['HEAD', 'refname', 'objectname', 'objectname:short', 'symref:short', 'upstream:track', 'subject'];

const BRANCH_FORMAT = table.concat(
  FIELDS.map((field) => `%(${field})`),
  '%00',
);

/** @public For the specs. */
export function parseBranch(record: string): Branch | undefined {
  const pattern = '^(.)%z(%Z+)%z(%x+)%z(%x+)%z(%Z*)%z(%Z*)%z(.*)';
  const [head, ref, hash, shortHash, standsFor, tracking, subject] = string.match(record, pattern);
  if (ref === undefined || hash === undefined) return undefined;
  const name = string.match(ref, '^refs/heads/(.+)')[0] ?? string.match(ref, '^refs/(.+)')[0] ?? ref;
  const words = standsFor === '' ? [shortHash, tracking, subject] : ['->', standsFor];
  return { isCurrent: head === '*', name, hash, summary: words.filter((word) => word !== '').join(' ') };
}

export const options: Schema<WithDefaults<Own<GitBranchesOptions>, 'scope'>> = {
  path: pathOption,
  scope: { type: 'string', values: ['all', 'local', 'remotes'], default: 'all' },
};

export const source: SourceFactory<string> = (given, directory) => {
  const { path, scope } = readOptions('git_branches', options, given);
  const target = findTarget(path, directory);
  if (!target) return undefined;

  let branches: Branch[] = [];
  const byText = new LuaMap<string, Branch>();
  const nameOf = ({ name }: Branch): string => (scope === 'remotes' ? string.gsub(name, '^remotes/', '')[0] : name);
  const read = (records: string[], isLast: boolean): string[] => {
    for (const record of records) {
      const branch = parseBranch(record);
      if (branch) branches.push(branch);
    }
    // The column of names is as wide as the longest, which may come last.
    if (!isLast) return [];
    const pad = padderFor(branches.map((branch) => nameOf(branch)));
    return branches.map((branch) => {
      const text = `${branch.isCurrent ? '*' : ' '} ${pad(nameOf(branch))} ${oneLine(branch.summary)}`;
      byText.set(text, branch);
      return text;
    });
  };

  const preview = outputPreview('git');
  return {
    name: `Git branches (${scope})`,
    cwd: target.cwd,
    start: (picker) => {
      branches = [];
      streamItems(picker, target, listBranches(target, scope, BRANCH_FORMAT), read);
    },
    onClose: preview.stop,
    preview: (buffer, text) => {
      const branch = byText.get(text);
      if (branch) preview.show(buffer, showLog(target, branch.hash));
    },
    choose: (text) => {
      const branch = byText.get(text);
      if (branch) openOutput(nameOf(branch), 'git', showLog(target, branch.hash));
    },
  };
};
