// The text of 'winhighlight'. Our entries are known by their targets and come last, where they win. Those of others
// stay in the text, so they survive whatever copies it: a split, a buffer's memory, a session file.

export const GROUP_PREFIX = 'ReactiveWindow';

/** `:highlight clear` fires no event, and shows only in that this group is no longer bold. */
export const SENTINEL = `${GROUP_PREFIX}0`;

/** Changes nothing on screen, but has Neovim make a namespace for the window. */
export const PLACEHOLDER = `${GROUP_PREFIX}:${SENTINEL}`;

const OUR_ENTRY = `:${GROUP_PREFIX}%d+$`;

/** A session that reactive.nvim saved points to groups that no longer exist. */
const STALE_ENTRY = ':Reactive[^@]*@preset%.';

export type Remap = [group: string, target: string];

export function withoutOurs(value: string): string {
  if (value.indexOf(':Reactive') < 0) return value;
  const kept: string[] = [];
  for (const [entry] of string.gmatch(`${value},`, '([^,]*),')) {
    if ((string.match(entry!, OUR_ENTRY)[0] ?? string.match(entry!, STALE_ENTRY)[0]) === undefined) kept.push(entry!);
  }
  return table.concat(kept, ',');
}

/** The target of each group, by its name in lower case. */
export function entriesOf(value: string): LuaMap<string, string> {
  const targets = new LuaMap<string, string>();
  for (const [group, target] of string.gmatch(value, '([^,:]+):([^,]*)')) targets.set(string.lower(group!), target!);
  return targets;
}

/** `value` with `remaps` in place of our earlier entries. */
export function withOurs(value: string, remaps: Remap[], ignoresCase: boolean): string {
  const theirs = withoutOurs(value);
  if (remaps.length === 0) return theirs;
  // Neovim allows a comma at the end, but not two in a row.
  const entries = theirs === '' ? [] : [string.gsub(theirs, ',$', '')[0]];
  for (const [group, target] of remaps) {
    // `vim.opt` keeps one entry for each spelling of a group, and must not drop theirs.
    const respell = ignoresCase && theirs !== '' && `,${theirs}`.indexOf(`,${group}:`) >= 0;
    entries.push(`${respell ? string.lower(group) : group}:${target}`);
  }
  return table.concat(entries, ',');
}
