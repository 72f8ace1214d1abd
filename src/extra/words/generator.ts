import { find } from '../../reflex/text/pattern';
import { throwError } from '../../reflex/notify';
import { describeValue } from '../../reflex/config/readers';
import type { ExtmarkFunction, GroupFunction, Highlighter, MatchExtmark } from './types';
import defer * as boundary from './boundary';

// `%w` would follow the locale.
const ALPHANUMERIC = '0-9A-Za-z';

function expect(isRight: boolean, name: string, expected: string, value: unknown): void {
  if (!isRight) throwError('extra', `\`${name}\` should be ${expected}, not ${describeValue(value)}`);
}

function wordPattern(word: string): string {
  const opening = find(word, `^[${ALPHANUMERIC}]`)[0] === undefined ? '' : `%f[${ALPHANUMERIC}]`;
  const closing = find(word, `[${ALPHANUMERIC}]$`)[0] === undefined ? '' : `%f[^${ALPHANUMERIC}]`;
  return `${opening}()${string.gsub(vim.pesc(word), '%z', '%%z')[0]}()${closing}`;
}

/** A highlighter of whole words, each taken as it is written. */
export function words(
  list: string[],
  group: string | GroupFunction,
  extmarkOptions?: MatchExtmark | ExtmarkFunction,
): Highlighter {
  expect(type(list) === 'table', 'words', 'a list of strings', list);
  expect(typeof group === 'string' || vim.is_callable(group), 'group', 'string or function', group);
  const areOptions = extmarkOptions === undefined || type(extmarkOptions) === 'table';
  expect(areOptions || vim.is_callable(extmarkOptions), 'extmark_opts', 'table or function', extmarkOptions);

  const patterns: string[] = [];
  const seen = new LuaSet<string>();
  for (const [index, word] of pairs(list as unknown as Record<string, unknown>)) {
    expect(type(index) === 'number', 'words', 'a list of strings', list);
    expect(typeof word === 'string' && word !== '', `words[${index}]`, 'a word', word);
    if (!seen.has(word as string)) patterns.push(wordPattern(word as string));
    seen.add(word as string);
  }

  // A Lua pattern cannot tell `é` from `”`, so the group has the last word on each match.
  const groupOfWholeWord: GroupFunction = (buffer, match, data) => {
    if (!boundary.isWholeWord(buffer, match, data)) return undefined;
    return typeof group === 'string' ? group : group(buffer, match, data);
  };
  return { pattern: patterns, group: groupOfWholeWord, extmark_opts: extmarkOptions };
}
