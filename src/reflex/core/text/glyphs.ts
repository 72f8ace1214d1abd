// A glyph is a character with whatever combines with it: what one label covers. Positions count bytes from 1.
import { characterLength, characterStart, codePointAt } from './utf8';

/** The first byte of U+0300, below which nothing combines. */
const FIRST_COMBINING_BYTE = 0xcc;
/** The first bytes of U+4000 to U+9FFF, where nothing combines either. */
const [FIRST_HAN_BYTE, LAST_HAN_BYTE] = [0xe4, 0xe9];
const FIRST_EMOJI = 0x2600;
const LONGEST_GLYPH = 64;

const joiners = new LuaMap<number, boolean>();

/** Whether the character here can be part of the one before it. */
function mayJoin(text: string, at: number): boolean {
  const lead = at > text.length ? 0 : string.byte(text, at);
  if (lead < FIRST_COMBINING_BYTE || (lead >= FIRST_HAN_BYTE && lead <= LAST_HAN_BYTE)) return false;
  const codePoint = codePointAt(text, at);
  let joins = joiners.get(codePoint);
  if (joins === undefined) {
    const isEmoji = codePoint >= 0x1f000 || (codePoint >= FIRST_EMOJI && codePoint < 0x2800);
    joins = isEmoji || vim.fn.strchars(`a${vim.fn.nr2char(codePoint)}`, 1) === 1;
    joiners.set(codePoint, joins);
  }
  return joins;
}

/** The position just after the glyph that starts at `at`. Past the end of the text, each position is a glyph. */
export function glyphEnd(text: string, at: number): number {
  const next = at + characterLength(text, at);
  if (!mayJoin(text, next)) return next;
  return Math.max(next, at + vim.fn.byteidx(string.sub(text, at, at + LONGEST_GLYPH), 1));
}

/** The start of the glyph that holds the byte at `at`. */
export function glyphStart(text: string, at: number): number {
  if (at < 1 || at > text.length || string.byte(text, at) < 0x80) return at;
  let start = characterStart(text, at);
  while (start > 1 && at - start < LONGEST_GLYPH && mayJoin(text, start)) start = characterStart(text, start - 1);
  for (let next = glyphEnd(text, start); next <= at; next = glyphEnd(text, start)) start = next;
  return start;
}

export function glyphAt(text: string, at: number): string {
  return string.sub(text, at, glyphEnd(text, at) - 1);
}

export function glyphs(text: string): string[] {
  const result: string[] = [];
  for (let at = 1; at <= text.length; at = glyphEnd(text, at)) result.push(glyphAt(text, at));
  return result;
}
