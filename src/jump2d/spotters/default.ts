// Both ends of each run of non-blanks, letters and digits beside punctuation, and the first of a run of capitals.
import { contains } from '../../reflex/core/text/pattern';
import { codePointAt } from '../../reflex/core/text/utf8';
import type { VisibleLine } from '../line';

const BLANK = 0;
const PUNCTUATION = 1;
const LETTER = 2;
const CAPITAL = 3;

/** Beyond ASCII: the first and last code point of each range, and its class. */
const RANGES = [
  [0xa0, 0xa0, BLANK],
  [0xa1, 0xa1, PUNCTUATION],
  [0xab, 0xab, PUNCTUATION],
  [0xbb, 0xbb, PUNCTUATION],
  [0xbf, 0xbf, PUNCTUATION],
  [0x60c, 0x60c, PUNCTUATION],
  [0x61b, 0x61f, PUNCTUATION],
  [0x964, 0x965, PUNCTUATION],
  [0x2000, 0x200a, BLANK],
  [0x2010, 0x2027, PUNCTUATION],
  [0x202f, 0x202f, BLANK],
  [0x2030, 0x205e, PUNCTUATION],
  [0x3000, 0x3000, BLANK],
  [0x3001, 0x3003, PUNCTUATION],
  [0x3008, 0x301f, PUNCTUATION],
  [0x30fb, 0x30fb, PUNCTUATION],
  [0xff01, 0xff0f, PUNCTUATION],
  [0xff1a, 0xff20, PUNCTUATION],
  [0xff3b, 0xff40, PUNCTUATION],
  [0xff5b, 0xff65, PUNCTUATION],
] as const;

const classes = new LuaMap<number, number>();

function classify(codePoint: number): number {
  if (codePoint >= 0x80) return RANGES.find(([low, high]) => low <= codePoint && codePoint <= high)?.[2] ?? LETTER;
  const is = (pattern: string) => contains(string.char(codePoint), pattern);
  return is('%s') ? BLANK : is('%p') ? PUNCTUATION : is('%u') ? CAPITAL : LETTER;
}

function classAt(text: string, at: number): number {
  if (at > text.length) return BLANK;
  const codePoint = codePointAt(text, at);
  if (!classes.has(codePoint)) classes.set(codePoint, classify(codePoint));
  return classes.get(codePoint) ?? LETTER;
}

function isSpot(before: number, own: number, after: number): boolean {
  if (own === BLANK) return false;
  if (before === BLANK || after === BLANK) return true;
  if (own === PUNCTUATION) return false;
  return before === PUNCTUATION || after === PUNCTUATION || (own === CAPITAL && before !== CAPITAL);
}

/** `isSpot` for each three classes in a row, as the digits of a number in base 4. */
const SPOTS = new LuaMap<number, boolean>();
for (const run of $range(0, 63)) SPOTS.set(run, isSpot(Math.floor(run / 16), Math.floor(run / 4) % 4, run % 4));

const { byte } = string;

/** The ASCII classes by byte, and a run of three moved on by one: the inner loop only looks things up. */
const ASCII_CLASSES = new LuaTable<number, number>();
for (const code of $range(0, 127)) ASCII_CLASSES.set(code, classify(code));
const SHIFTED = new LuaTable<number, number>();
for (const run of $range(0, 63)) SHIFTED.set(run, (run % 16) * 4);

/** Which characters combine is for Neovim to say. */
export interface Glyphs {
  glyphStart: (this: void, text: string, at: number) => number;
  glyphEnd: (this: void, text: string, at: number) => number;
}

/** The positions of the spots from `first` to `last`. */
export function defaultSpots(
  { text, first, last, isAscii }: Pick<VisibleLine, 'text' | 'first' | 'last' | 'isAscii'>,
  { glyphStart, glyphEnd }: Glyphs,
): number[] {
  const positions: number[] = [];
  let count = 0;
  let run = (first > 1 ? classAt(text, glyphStart(text, first - 1)) : BLANK) * 4 + classAt(text, first);
  const lastQuick = isAscii ? Math.min(last, text.length - 1) : 0;
  for (const at of $range(first, lastQuick)) {
    run = SHIFTED.get(run) + ASCII_CLASSES.get(byte(text, at + 1));
    if (SPOTS.get(run)) positions[count++] = at;
  }
  for (let at = Math.max(first, lastQuick + 1); at <= last;) {
    const next = glyphEnd(text, at);
    run = SHIFTED.get(run) + classAt(text, next);
    if (SPOTS.get(run)) positions[count++] = at;
    at = next;
  }
  return positions;
}
