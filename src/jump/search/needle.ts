// Finding a target in one line.

/** For each code point of a target, the spellings that it matches. */
export type Needle = string[][];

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
  for (const spellings of needle) {
    const spelling = spellingAt(text, after, spellings);
    if (spelling === undefined) return undefined;
    after += spelling.length;
  }
  return { start, after };
}

/** The nearest match that starts at `from` or beyond it, to the right (`step` 1) or to the left (-1). */
export function findOccurrence(text: string, needle: Needle, from: number, step: 1 | -1): Occurrence | undefined {
  const firstBytes = new LuaSet<number>();
  for (const spelling of needle[0]!) firstBytes.add(string.byte(spelling));
  for (const col of $range(from, step === 1 ? text.length : 1, step)) {
    const found = firstBytes.has(string.byte(text, col)) ? occurrenceAt(text, col, needle) : undefined;
    if (found) return found;
  }
  return undefined;
}
