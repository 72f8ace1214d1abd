export interface Branch {
  isCurrent: boolean;
  /** As `git branch --all` has it: `main`, `remotes/origin/main`, or words for a detached HEAD. */
  name: string;
  hash: string;
  /** The short hash and subject, or the branch that this one stands for. */
  summary: string;
}

const FIELDS = ['HEAD', 'refname', 'objectname', 'objectname:short', 'symref:short', 'upstream:track', 'subject'];

export const BRANCH_FORMAT = table.concat(
  FIELDS.map((field) => `%(${field})`),
  '%00',
);

export function parseBranch(record: string): Branch | undefined {
  const pattern = '^(.)%z(%Z+)%z(%x+)%z(%x+)%z(%Z*)%z(%Z*)%z(.*)';
  const [head, ref, hash, shortHash, standsFor, tracking, subject] = string.match(record, pattern);
  if (ref === undefined || hash === undefined) return undefined;
  const name = string.match(ref, '^refs/heads/(.+)')[0] ?? string.match(ref, '^refs/(.+)')[0] ?? ref;
  const words = standsFor === '' ? [shortHash, tracking, subject] : ['->', standsFor];
  return { isCurrent: head === '*', name, hash, summary: words.filter((word) => word !== '').join(' ') };
}
