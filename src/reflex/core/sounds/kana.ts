import { codePointAt } from '../text/utf8';
import type { Syllable } from './syllable';

/** Written by scripts/build/sounds.ts. */
const ROMAJI = _G.require('reflex.core.sounds.kana-table') as Record<string, string>;

const BYTES = 3;
const [FIRST_HIRAGANA, LAST_HIRAGANA, TO_KATAKANA] = [0x3041, 0x3096, 0x60];
const LONG_VOWEL = 0x30fc;

/** Empty where there is no kana. */
function hiraganaAt(text: string, at: number): string {
  const codePoint = at < 1 ? 0 : codePointAt(text, at);
  const hiragana = codePoint > LAST_HIRAGANA ? codePoint - TO_KATAKANA : codePoint;
  if (hiragana < FIRST_HIRAGANA || hiragana > LAST_HIRAGANA) return '';
  return string.char(0xe3, 0x80 + (Math.floor(hiragana / 64) % 64), 0x80 + (hiragana % 64));
}

const known = new LuaMap<string, string[]>();

function soundsOf(kana: string): string[] {
  if (!known.has(kana)) known.set(kana, ROMAJI[kana]?.split(' ') ?? []);
  return known.get(kana)!;
}

export function kanaAt(text: string, at: number): Syllable[] | undefined {
  const alone = (sounds: string[]): Syllable => ({ sounds, length: BYTES, hasInitial: false });
  if (codePointAt(text, at) === LONG_VOWEL)
    return [alone(['-', ...soundsOf(hiraganaAt(text, at - BYTES)).map((sound) => string.sub(sound, -1))])];
  const [own, next] = [hiraganaAt(text, at), hiraganaAt(text, at + BYTES)];
  if (own === '') return undefined;
  const syllables = [alone(soundsOf(own))];
  // A small tsu doubles the consonant after it.
  if (own === 'っ') syllables.push(alone(soundsOf(next).map((sound) => string.sub(sound, 1, 1))));
  else if (next !== '' && own + next in ROMAJI)
    syllables.push({ sounds: soundsOf(own + next), length: 2 * BYTES, hasInitial: false });
  return syllables;
}
