// Finding a target in one line.

export interface Needle {
  /** For each code point of a target, the spellings that it matches. */
  parts: string[][];
  /** Whether the target, a letter, also begins the sound of the character at a column. */
  isHeardAt?: (this: void, text: string, col: number) => boolean;
}

/** Kana and Chinese characters take this many bytes. */
const SYLLABLE_BYTES = 3;

/** Byte columns from 1; `after` is the first that is not part of the match. */
export interface Occurrence {
  start: number;
  after: number;
}

function spellingAt(text: string, col: number, spellings: string[]): string | undefined {
  for (const spelling of spellings) {
    if (string.sub(text, col, col + spelling.length - 1) === spelling) return spelling;
  }
  return undefined;
}

function occurrenceAt(text: string, start: number, needle: Needle): Occurrence | undefined {
  let after = start;
  for (const spellings of needle.parts) {
    const spelling = spellingAt(text, after, spellings);
    if (spelling === undefined) return undefined;
    after += spelling.length;
  }
  return { start, after };
}

/** The nearest match that starts at `from` or beyond it, to the right (`step` 1) or to the left (-1). */
export function findOccurrence(text: string, needle: Needle, from: number, step: 1 | -1): Occurrence | undefined {
  const firstBytes = new LuaSet<number>();
  for (const spelling of needle.parts[0]!) firstBytes.add(string.byte(spelling));
  for (const col of $range(from, step === 1 ? text.length : 1, step)) {
    const found = firstBytes.has(string.byte(text, col)) ? occurrenceAt(text, col, needle) : undefined;
    if (found) return found;
    if (needle.isHeardAt?.(text, col)) return { start: col, after: col + SYLLABLE_BYTES };
  }
  return undefined;
}
