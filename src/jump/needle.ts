// Finding a target in one line.

/** For each code point of a target, the spellings that it matches. */
export type Needle = string[][];

/** Byte columns from 1; `after` is the first that is not part of the match. */
export interface Span {
  start: number;
  after: number;
}

function spellingAt(text: string, col: number, spellings: string[]): string | undefined {
  for (const spelling of spellings) {
    if (string.sub(text, col, col + spelling.length - 1) === spelling) return spelling;
  }
  return undefined;
}

function spanAt(text: string, start: number, needle: Needle): Span | undefined {
  let after = start;
  for (const spellings of needle) {
    const spelling = spellingAt(text, after, spellings);
    if (spelling === undefined) return undefined;
    after += spelling.length;
  }
  return { start, after };
}

/** The nearest match that starts at `from` or beyond it, to the right (`step` 1) or to the left (-1). */
export function findSpan(text: string, needle: Needle, from: number, step: 1 | -1): Span | undefined {
  const firstBytes = new LuaSet<number>();
  for (const spelling of needle[0] ?? []) firstBytes.add(string.byte(spelling));
  for (const col of $range(from, step === 1 ? text.length : 1, step)) {
    const span = firstBytes.has(string.byte(text, col)) ? spanAt(text, col, needle) : undefined;
    if (span) return span;
  }
  return undefined;
}
