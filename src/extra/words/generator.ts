import { checkArgument, expectArgument, type Option } from '../../reflex/config/schema';
import { find } from '../../reflex/text/pattern';
import type { ExtmarkFunction, GroupFunction, Highlighter, MatchExtmark } from './types';
import defer * as boundary from './boundary';

// `%w` would follow the locale.
const ALPHANUMERIC = '0-9A-Za-z';

function checkList(list: object): string | undefined {
  for (const [index] of pairs(list)) if (type(index) !== 'number') return 'should be a list of strings';
  return undefined;
}

const WORD: Option<string> = { type: 'string', check: (word) => (word === '' ? 'should not be empty' : undefined) };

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
  expectArgument<object>('extra', 'words', list, { type: 'table', check: checkList });
  expectArgument('extra', 'group', group, { type: ['string', 'function'] });
  checkArgument('extra', 'extmark_opts', extmarkOptions, { type: ['table', 'function'] });

  const patterns: string[] = [];
  const seen = new LuaSet<string>();
  for (const [index, word] of pairs(list as unknown as Record<string, unknown>)) {
    expectArgument('extra', `words[${index}]`, word, WORD);
    if (!seen.has(word)) patterns.push(wordPattern(word));
    seen.add(word);
  }

  // A Lua pattern cannot tell `é` from `”`, so the group has the last word on each match.
  const groupOfWholeWord: GroupFunction = (buffer, match, data) => {
    if (!boundary.isWholeWord(buffer, match, data)) return undefined;
    return typeof group === 'string' ? group : group(buffer, match, data);
  };
  return { pattern: patterns, group: groupOfWholeWord, extmark_opts: extmarkOptions };
}
