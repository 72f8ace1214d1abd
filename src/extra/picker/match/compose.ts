// macOS stores `é` as `e` and a combining accent, and a keyboard gives one character. Both are matched as the latter.
import { find } from '../../../reflex/core/text/pattern';
import { characters, codePointAt } from '../../../reflex/core/text/utf8';

/** How these start in UTF-8: the combining accents, the voicing marks of kana, and the vowels of Hangul. */
const MARKS = [string.char(0xcc), string.char(0xcd), '\u3099', '\u309a', string.char(0xe1, 0x85)];
const HANGUL = { syllable: 0xac00, lead: 0x1100, vowel: 0x1161, tail: 0x11a7, leads: 19, vowels: 21, tails: 28 };

export function hasMarks(text: string): boolean {
  for (const mark of MARKS) if (find(text, mark, 1, true)[0] !== undefined) return true;
  return false;
}

function joinHangul(first: number, second: number): number | undefined {
  const { syllable, lead, vowel, tail, leads, vowels, tails } = HANGUL;
  if (first >= lead && first < lead + leads && second >= vowel && second < vowel + vowels)
    return syllable + ((first - lead) * vowels + second - vowel) * tails;
  const isOpen = first >= syllable && first < syllable + leads * vowels * tails && (first - syllable) % tails === 0;
  return isOpen && second > tail && second < tail + tails ? first + second - tail : undefined;
}

function join(first: string, second: string): string | undefined {
  if (second.length === 1) return undefined;
  const joined = _G.require('extra.picker.match.composition-table') as Record<string, string | undefined>;
  const hangul = joinHangul(codePointAt(first, 1), codePointAt(second, 1));
  return hangul === undefined ? joined[first + second] : vim.fn.nr2char(hangul);
}

/** The text with its marks joined to their letters, and for each offset of a character in that, the one in `text`. */
export function compose(text: string): LuaMultiReturn<[composed: string, offsets?: LuaMap<number, number>]> {
  if (!hasMarks(text)) return $multi(text);
  const offsets = new LuaMap<number, number>();
  const pieces: string[] = [];
  let [read, written] = [0, 0];
  for (const character of characters(text)) {
    const joined = pieces.length === 0 ? undefined : join(pieces[pieces.length - 1]!, character);
    if (joined === undefined) offsets.set(written, read);
    else written -= pieces.pop()!.length;
    pieces.push(joined ?? character);
    [read, written] = [read + character.length, written + (joined ?? character).length];
  }
  offsets.set(written, read);
  return $multi(table.concat(pieces), offsets);
}
