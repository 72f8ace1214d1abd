// Chinese and Japanese as Latin letters spell them.
import type { Script } from '../config/matching';
import defer * as kana from './kana';
import defer * as pinyin from './pinyin';

/** One way to read the text at a position. */
export interface Syllable {
  sounds: string[];
  /** In bytes. */
  length: number;
  /** Whether its first letter, or `zh`, `ch` or `sh`, may stand for it in the middle of a query. */
  hasInitial: boolean;
}

export type SyllableReader = (this: void, text: string, at: number) => Syllable[];

/** Kana begin with this byte, and Chinese characters with this one or a later. */
export const KANA_BYTE = 0xe3;
const NONE: Syllable[] = [];

/** A table is loaded when the first such character is met. */
export function syllableReader(scripts: Script[]): SyllableReader {
  const [hasPinyin, hasKana] = [vim.tbl_contains(scripts, 'pinyin'), vim.tbl_contains(scripts, 'kana')];
  return (text, at) => {
    if (at > text.length || string.byte(text, at) < KANA_BYTE) return NONE;
    const isKana = hasKana && string.byte(text, at) === KANA_BYTE;
    return (isKana ? kana.kanaAt(text, at) : undefined) ?? (hasPinyin ? pinyin.pinyinAt(text, at) : undefined) ?? NONE;
  };
}

/** Whether one of the sounds begins with the letter. */
export function beginsWith(syllables: Syllable[], letter: string): boolean {
  const byte = letter.length === 1 ? string.byte(letter) : 0;
  for (const { sounds } of syllables) for (const sound of sounds) if (string.byte(sound) === byte) return true;
  return false;
}
