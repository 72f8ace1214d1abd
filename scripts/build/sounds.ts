// The tables by which Latin letters find Chinese and Japanese.
import { pinyin } from 'pinyin-pro';
import { toKana, toRomaji } from 'wanakana';

const [FIRST_HAN, LAST_HAN] = [0x3400, 0x9fff];
/** A set of readings is named by two digits, which are the characters from `0` on. */
const [FIRST_DIGIT, BASE] = [48, 75];

function readingsOf(character: string): string {
  const found = pinyin(character, { multiple: true, toneType: 'none', v: true, type: 'array' });
  // Input methods take both `lve` and `lue`.
  const spellings = found.flatMap((reading) => [reading, reading.replace('ve', 'ue')]);
  return [...new Set(spellings.filter((reading) => /^[a-z]+$/.test(reading)))].sort().join(' ');
}

/** Strings, so that loading builds nothing and a look-up is arithmetic. */
export function pinyinTable(): string {
  const sets = new Map([['', 0]]);
  let index = '';
  for (let codePoint = FIRST_HAN; codePoint <= LAST_HAN; codePoint++) {
    const readings = readingsOf(String.fromCodePoint(codePoint));
    const number = sets.get(readings) ?? sets.size;
    sets.set(readings, number);
    index += String.fromCharCode(FIRST_DIGIT + Math.floor(number / BASE), FIRST_DIGIT + (number % BASE));
  }
  if (sets.size > BASE ** 2) throw new Error('Two digits no longer name every set of readings.');
  return [
    '-- Readings from pinyin-pro, (c) zh-lx, MIT licence.',
    `return { first = ${FIRST_HAN}, firstDigit = ${FIRST_DIGIT}, base = ${BASE},`,
    `index = ${JSON.stringify(index)},`,
    `sets = { ${[...sets.keys()].map((set) => `"${set}"`).join(', ')} } }\n`,
  ].join('\n');
}

const ONSETS = ' k s t n h m y r w g z d b p f j v x l sh ch ts th dh ky sy ty ny hy my ry gy zy dy by py jy fy xy ly';

/** By hiragana, alone or with a small one after it: Hepburn, and what input methods also take. */
export function kanaTable(): string {
  const typed = ONSETS.split(' ').flatMap((onset) => ['a', 'i', 'u', 'e', 'o'].map((vowel) => onset + vowel));
  const sounds = new Map<string, Set<string>>();
  for (const romaji of [...typed, 'n', 'xtu', 'ltu']) {
    const kana = toKana(romaji);
    if (!/^[ぁ-ゖ][ぁぃぅぇぉゃゅょ]?$/.test(kana)) continue;
    const hepburn = kana.length === 1 ? [toRomaji(kana)] : [];
    sounds.set(kana, new Set([...(sounds.get(kana) ?? []), romaji, ...hepburn].filter((sound) => sound !== '')));
  }
  sounds.get('ん')?.add('nn');
  sounds.get('を')?.add('o');
  const entries = [...sounds].map(([kana, all]) => `  ["${kana}"] = "${[...all].join(' ')}",`);
  return ['-- Romaji from WanaKana, (c) WaniKani Community Github, MIT licence.', 'return {', ...entries, '}\n'].join(
    '\n',
  );
}
