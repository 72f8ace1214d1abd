// What the text in the prompt asks for.
import { ignoresCase, type CaseRules } from '../../../reflex/text/case';
import { characters } from '../../../reflex/text/utf8';

/** How case is ignored. Most queries are ASCII, and then the slow folding of other scripts changes nothing. */
export type Folding = 'none' | 'ascii' | 'unicode';

export interface Query {
  prompt: string;
  /** Each must appear intact, and in order. With none, everything matches. */
  chunks: string[];
  /** The chunks end to end: no match is narrower. */
  unbroken: string;
  atStart: boolean;
  atEnd: boolean;
  folding: Folding;
  /** Makes a text comparable with the chunks. No byte changes its position. */
  fold: (this: void, text: string) => string;
}

const WIDE_CHARACTER = `[${string.char(0xc2)}-${string.char(0xf4)}][${string.char(0x80)}-${string.char(0xbf)}]+`;

function unicodeFolder(lower: CaseRules['lower']): Query['fold'] {
  const known: Record<string, string> = {};
  setmetatable(known, {
    __index: (_: unknown, character: string) => {
      const lowered = lower(character);
      return (known[character] = lowered.length === character.length ? lowered : character);
    },
  });
  return (text) => string.gsub(string.lower(text), WIDE_CHARACTER, known)[0];
}

function caseOf(prompt: string, rules: CaseRules): LuaMultiReturn<[Folding, Query['fold']]> {
  const isAscii = string.match(prompt, WIDE_CHARACTER)[0] === undefined;
  const fold = isAscii ? (text: string) => string.lower(text) : unicodeFolder(rules.lower);
  if (!ignoresCase(prompt, { ...rules, lower: fold })) return $multi('none', (text: string) => text);
  return $multi(isAscii ? 'ascii' : 'unicode', fold);
}

function whole(text: string): string[] {
  return text === '' ? [] : [text];
}

function syntaxOf(text: string): Pick<Query, 'chunks' | 'atStart' | 'atEnd'> {
  const sign = string.sub(text, 1, 1);
  const anywhere = (chunks: string[]) => ({ chunks, atStart: false, atEnd: false });
  if (sign === '*') return anywhere(characters(string.sub(text, 2)));
  if (sign === "'") return anywhere(whole(string.sub(text, 2)));
  const atStart = sign === '^';
  const atEnd = string.sub(text, -1) === '$';
  if (atStart || atEnd) return { chunks: whole(string.sub(text, atStart ? 2 : 1, atEnd ? -2 : -1)), atStart, atEnd };
  const words = text.split(' ');
  return anywhere(words.length > 1 ? words.filter((word) => word !== '') : characters(text));
}

export function parseQuery(prompt: string, rules: CaseRules): Query {
  const [folding, fold] = caseOf(prompt, rules);
  const { chunks, atStart, atEnd } = syntaxOf(fold(prompt));
  return { prompt, chunks, unbroken: table.concat(chunks), atStart, atEnd, folding, fold };
}

/** Whether whatever matches `query` is sure to match `earlier`. */
export function narrows(query: Query, earlier: Query): boolean {
  if (earlier.atEnd || (query.folding !== earlier.folding && query.folding !== 'none')) return false;
  return string.sub(query.prompt, 1, earlier.prompt.length) === earlier.prompt;
}

/** Whether a query that narrows `earlier` only adds chunks to it, so that its matches go on from the earlier ones. */
export function continues(query: Query, earlier: Query): boolean {
  if (query.atEnd || query.folding !== earlier.folding) return false;
  return earlier.chunks.every((chunk, index) => chunk === query.chunks[index]);
}
