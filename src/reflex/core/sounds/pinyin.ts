import { codePointAt } from '../text/utf8';
import type { Syllable } from './syllable';

/** Written by scripts/build/sounds.ts. */
const { first, firstDigit, base, index, sets } = _G.require('reflex.core.sounds.pinyin-table') as {
  first: number;
  firstDigit: number;
  base: number;
  index: string;
  sets: string[];
};

const known = new LuaMap<number, Syllable[]>();

export function pinyinAt(text: string, at: number): Syllable[] | undefined {
  const digits = (codePointAt(text, at) - first) * 2 + 1;
  if (digits < 1 || digits > index.length) return undefined;
  const set = (string.byte(index, digits) - firstDigit) * base + string.byte(index, digits + 1) - firstDigit;
  if (!known.has(set))
    known.set(set, set === 0 ? [] : [{ sounds: sets[set]!.split(' '), length: 3, hasInitial: true }]);
  return known.get(set);
}
