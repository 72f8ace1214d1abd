// Where a word ends, in any script.
import { characterLength, characterStart, codePointAt } from '../../reflex/text/utf8';
import { readSlice } from './marks';
import { sliceOfMatch } from './scanner';
import type { MatchData } from './types';

const LONGEST_CHARACTER = 4;
const endsAfterA = vim.regex('^a\\>');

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

export function isWholeWord(buffer: BufferId, word: string, data: MatchData): boolean {
  const { text, offset } =
    sliceOfMatch.get(data) ??
    readSlice(buffer, { line: data.line, fromCol: data.from_col, toCol: data.to_col }, LONGEST_CHARACTER);
  if (isAlphanumeric(text, data.from_col - offset - 1) && isAlphanumeric(word, 1)) return false;
  return !(isAlphanumeric(text, data.to_col - offset + 1) && isAlphanumeric(word, word.length));
}
