// What the text in the prompt asks for.
import { ignoresCase, type CaseRules } from '../../../reflex/core/config/matching';
import { characters } from '../../../reflex/core/text/utf8';
import { compose } from './compose';

/** How case is ignored. Most queries are ASCII, and then the slow folding of other scripts changes nothing. */
export type Folding = 'ascii' | 'unicode';

/** One word of a query. */
export interface Term {
  /** Folded, unless case counts. */
  text: string;
  /** Each must appear intact, and in order: the characters of a fuzzy term, or the whole of an exact one. */
  chunks: string[];
  isFuzzy: boolean;
  isNegated: boolean;
  isCaseSensitive: boolean;
  atStart: boolean;
  atEnd: boolean;
  /** The index of the byte before which a typo was taken out. A gap of one byte is free there. */
  typoAt?: number;
}

export interface Query {
  prompt: string;
  /** All must hold, in any order. With none, everything matches. */
  terms: Term[];
  folding: Folding;
  /** Lowers the case of a text. No byte changes its position. */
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

/** A backslash keeps a space within its word. */
function wordsOf(prompt: string): string[] {
  const words: string[] = [];
  let start = '';
  for (const [piece, space] of string.gmatch(prompt, '([^ ]*)( ?)')) {
    const isEscaped = space === ' ' && string.sub(piece!, -1) === '\\';
    if (!isEscaped) words.push(start + piece!);
    start = isEscaped ? `${start}${string.sub(piece!, 1, -2)} ` : '';
  }
  return words;
}

function parseTerm(word: string, rules: CaseRules): Term {
  const [negation, sign, rest = ''] = string.match(word, "^(!?)(['^*]?)(.*)");
  const atEnd = sign !== "'" && sign !== '*' && rest.length > 1 && string.sub(rest, -1) === '$';
  const typed = atEnd ? string.sub(rest, 1, -2) : rest;
  const isCaseSensitive = !ignoresCase(typed, rules);
  const text = isCaseSensitive ? typed : rules.lower(typed);
  const isNegated = negation === '!';
  // Excluding fuzzily would leave next to nothing.
  const isFuzzy = sign === '*' || (sign === '' && !atEnd && !isNegated);
  const chunks = isFuzzy ? characters(text) : [text];
  return { text, chunks, isFuzzy, isNegated, isCaseSensitive, atStart: sign === '^', atEnd };
}

export function parseQuery(typed: string, rules: CaseRules): Query {
  const [prompt] = compose(typed);
  const isAscii = string.match(prompt, WIDE_CHARACTER)[0] === undefined;
  const fold = isAscii ? (text: string) => string.lower(text) : unicodeFolder(rules.lower);
  const terms = wordsOf(prompt)
    .map((word) => parseTerm(word, { ...rules, lower: fold }))
    .filter(({ text }) => text !== '');
  return { prompt, terms, folding: isAscii ? 'ascii' : 'unicode', fold };
}

export function isSameTerm(a: Term, b: Term): boolean {
  return vim.deep_equal(a, b);
}

/** Whether each match of `term` holds a match of `earlier`. */
function implies(term: Term, earlier: Term): boolean {
  if (term.isNegated || earlier.isNegated || earlier.atEnd || term.typoAt !== undefined)
    return isSameTerm(term, earlier);
  const isLooser =
    (term.isFuzzy && !earlier.isFuzzy) ||
    (earlier.atStart && !term.atStart) ||
    (earlier.isCaseSensitive && !term.isCaseSensitive);
  return !isLooser && vim.startswith(term.text, earlier.text);
}

/** Whether whatever matches `query` is sure to match `earlier`, and at no higher a cost. */
export function narrows({ terms }: Query, earlier: Query): boolean {
  return earlier.terms.every((old, index) => index < terms.length && implies(terms[index]!, old));
}

/** Whether a term that implies `earlier` only adds characters, so that its matches go on from the earlier ones. */
export function continues(term: Term, earlier: Term): boolean {
  return term.isFuzzy && !term.isNegated && term.isCaseSensitive === earlier.isCaseSensitive;
}
