// The highlighter of whole words, in any script.
import { checkArgument, expectArgument, type Option } from '../../reflex/core/config/schema';
import { find } from '../../reflex/core/text/pattern';
import { characterLength, characterStart, codePointAt } from '../../reflex/core/text/utf8';
import type { ExtmarkFunction, GroupFunction, Highlighter, MatchData, MatchExtmark } from '../types/words';
import { readSlice } from './marks';
import { sliceOfMatch } from './scanner';

const LONGEST_CHARACTER = 4;
const endsAfterA = vim.regex('^a\\>');

// `%w` would follow the locale.
const ALPHANUMERIC = '0-9A-Za-z';
const WORD: Option<string> = { type: 'string', check: (word) => (word === '' ? 'should not be empty' : undefined) };

/** Whether the character that holds the byte at `position` carries on a word. */
function isAlphanumeric(text: string, position: number): boolean {
  if (position < 1 || position > text.length) return false;
  const start = characterStart(text, position);
  const character = string.sub(text, start, start + characterLength(text, start) - 1);
  if (character.length === 1) return string.gsub(character, '[0-9A-Za-z]', '')[1] > 0;
  // Below 256, Neovim would ask 'iskeyword'. Above, it sets apart punctuation, emoji and scripts with no spaces.
  const codePoint = codePointAt(text, start);
  if (codePoint < 256) return codePoint >= 0xc0 && codePoint !== 0xd7 && codePoint !== 0xf7;
  return endsAfterA.match_str(`a${character}`)[0] === undefined;
}

function isWholeWord(buffer: BufferId, word: string, data: MatchData): boolean {
  const { text, offset } =
    sliceOfMatch.get(data) ??
    readSlice(buffer, { line: data.line, fromCol: data.from_col, toCol: data.to_col }, LONGEST_CHARACTER);
  if (isAlphanumeric(text, data.from_col - offset - 1) && isAlphanumeric(word, 1)) return false;
  return !(isAlphanumeric(text, data.to_col - offset + 1) && isAlphanumeric(word, word.length));
}

function checkList(list: object): string | undefined {
  for (const [index] of pairs(list)) if (type(index) !== 'number') return 'should be a list of strings';
  return undefined;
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
    if (!isWholeWord(buffer, match, data)) return undefined;
    return typeof group === 'string' ? group : group(buffer, match, data);
  };
  return { pattern: patterns, group: groupOfWholeWord, extmark_opts: extmarkOptions };
}
