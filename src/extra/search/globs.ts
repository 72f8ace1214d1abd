// Globs: those of the option `globs`, and those of ignore files for a search with no tool to read them.

export interface Rule {
  regex: VimRegex;
  /** The directory that the pattern is relative to, with its separator. */
  base: string;
  isNegated: boolean;
  isForDirectories: boolean;
}

/** Each is a Lua pattern for the next piece of a glob, and that piece as a very nomagic regex. */
const PIECES: [string, string][] = [
  ['^%*%*/', '\\%(\\.\\*/\\)\\='],
  ['^%*%*$', '\\.\\*'],
  ['^%*+', '\\[^/]\\*'],
  ['^%?', '\\[^/]'],
  ['^%[[!^](%]?[^%]]*)%]', '\\[^%1]'],
  ['^%[(%]?[^%]]*)%]', '\\[%1]'],
  ['^\\\\', '\\\\'],
  ['^\\?(.?)', '%1'],
];

function toRegex(glob: string): string {
  let [regex, rest] = ['', glob];
  while (rest !== '') {
    const [pattern, replacement] = PIECES.find(([start]) => string.match(rest, start)[0] !== undefined)!;
    const [, length] = string.find(rest, pattern);
    regex += string.gsub(string.sub(rest, 1, length), pattern, replacement)[0];
    rest = string.sub(rest, length + 1);
  }
  return regex;
}

/** Passes over comments, blank lines and what is malformed. */
export function parseRules(lines: string[], base: string): Rule[] {
  const rules: Rule[] = [];
  for (const line of lines) {
    const [negation, glob = '', slash] = string.match(string.gsub(line, '([^\\]) +$', '%1')[0], '^(!?)(.-)(/?)$');
    if (glob === '' || vim.startswith(line, '#')) continue;
    // With no separator in it, a pattern is for a name at any depth.
    const anchored = glob.includes('/') ? string.gsub(glob, '^/', '')[0] : `**/${glob}`;
    const [isValid, regex] = pcall(() => vim.regex(`\\C\\V\\^${toRegex(anchored)}\\$`));
    if (isValid) rules.push({ regex, base, isNegated: negation === '!', isForDirectories: slash === '/' });
  }
  return rules;
}

/** The last rule that names the path, which is the one that counts. */
export function lastMatch(rules: Rule[], path: string, isDirectory: boolean): Rule | undefined {
  for (const index of $range(rules.length - 1, 0, -1)) {
    const rule = rules[index]!;
    if (rule.isForDirectories && !isDirectory) continue;
    if (rule.regex.match_str(string.sub(path, rule.base.length + 1))[0] !== undefined) return rule;
  }
  return undefined;
}

/** `*.{md,tsx}` is `*.md` and `*.tsx`. */
function withoutBraces(glob: string): string[] {
  const [before, choices, after] = string.match(glob, '^(.-)%f[\\{]{([^{}]*)}(.*)$');
  if (before === undefined) return [glob];
  return choices!.split(',').flatMap((choice) => withoutBraces(before + choice + after!));
}

/** Whether `globs` let a relative path through. They mean what they do to ripgrep, but never bring a file back. */
export function globFilter(globs: string[]): (path: string) => boolean {
  const rules = parseRules(
    globs.flatMap((glob) => withoutBraces(glob)),
    '',
  );
  if (rules.length === 0) return () => true;
  const needsMatch = rules.some(({ isNegated }) => !isNegated);
  const knownFolders = new LuaMap<string, boolean>();
  const isInOpenFolder = (path: string): boolean => {
    const [folder] = string.match(path, '^(.*)/');
    if (folder === undefined) return true;
    const isOpen = knownFolders.get(folder) ?? (isInOpenFolder(folder) && !lastMatch(rules, folder, true)?.isNegated);
    knownFolders.set(folder, isOpen);
    return isOpen;
  };
  return (path) => isInOpenFolder(path) && !(lastMatch(rules, path, false)?.isNegated ?? needsMatch);
}
