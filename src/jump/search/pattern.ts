// Targets as very-nomagic (\V) patterns.
import type { Needle } from './needle';

export function literal(character: string): string {
  const byte = string.byte(character);
  // A byte that is not UTF-8 is found only by a collection.
  if (character.length === 1 && byte >= 0x80) return `\\[\\d${byte}]`;
  return character === '\\' ? '\\\\' : character;
}

/** Matches the needle with any composing characters after it. */
export function patternOf(needle: Needle): string {
  const parts = needle.parts.map((spellings) => {
    const choices = spellings.map((spelling) => literal(spelling));
    return choices.length === 1 ? choices.join('') : `\\[${choices.join('')}]`;
  });
  return `${parts.join('')}\\%C`;
}

/** Anything beyond ASCII. The old regexp engine takes no range as large as the Chinese characters. */
export const ANY_SYLLABLE = '\\[^\\d1-\\d127]';
