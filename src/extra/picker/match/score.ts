// How good a match is, as a cost: lower is better. A match is made of runs of adjacent bytes. It pays for where each
// run starts, for the gaps between them, and for where the last one ends. Positions count bytes from 1.
import { find } from '../../../reflex/core/text/pattern';
import { compose } from './compose';
import type { Query, Term } from './query';

const START = { segment: 0, word: 8, hump: 9, inside: 36 };
const END = { stem: 0, firstDot: 2, word: 6, inside: 10 };
/** For each gap, beside 1 for each byte in it. */
const GAP = 14;
/** For each run that starts before the last separator of a path. */
const OUTSIDE_NAME = 7;
const NEVER = 2 ** 29;

const [LOWER, UPPER, DIGIT, PUNCTUATION, SEPARATOR] = [1, 2, 3, 4, 5];
const DOT = 0x2e;
/** The first byte of dashes, quotes, arrows and the bar between columns. */
const SYMBOL_LEAD = 0xe2;

function kindOf(character: string): number {
  if (character === '/' || character === '\\') return SEPARATOR;
  if (string.match(character, '[A-Z]')[0] !== undefined) return UPPER;
  if (string.match(character, '[0-9]')[0] !== undefined) return DIGIT;
  const byte = string.byte(character);
  return (byte >= 0x61 && byte <= 0x7a) || (byte >= 0x80 && byte !== SYMBOL_LEAD) ? LOWER : PUNCTUATION;
}

function startCost(before: number, kind: number): number {
  if (before === SEPARATOR) return START.segment;
  if (before === PUNCTUATION || kind >= PUNCTUATION) return START.word;
  return kind !== before && !(before === UPPER && kind === LOWER) ? START.hump : START.inside;
}

/** By byte; and by the kinds of two neighbours. Looking up keeps the loop free of branches, which LuaJIT is slow at. */
const KINDS = new LuaTable<number, number>();
const START_COSTS = new LuaTable<number, number>();
for (const byte of $range(0, 255)) KINDS.set(byte, kindOf(string.char(byte)));
for (const pair of $range(0, 47)) START_COSTS.set(pair, startCost(Math.floor(pair / 8), pair % 8));

/** The bytes of a match, last first. */
interface Trail {
  position: number;
  earlier?: Trail;
}

/** A term, prepared for scoring one item after another. The lists have an entry for each of its bytes. */
export interface Scorer {
  term: Term;
  /** By byte, its last index in the term, or -1; and by index, the one before that has the same byte. */
  lastIndex: LuaTable<number, number>;
  sameBefore: number[];
  /** What a gap before this byte costs. */
  gapCosts: number[];
  /** Where the term up to this byte last matched, and at what cost. */
  positions: number[];
  costs: number[];
  /** The least of those costs so far, each less its position. */
  bests: number[];
  /** Where the unbroken term is next. A search that overshoots one item answers for all those that it passes. */
  found: number;
  /** Only kept on request: the trails of `costs`, of `bests`, and of the best whole match. */
  trails?: { latest: Trail[]; best: Trail[]; whole?: Trail };
}

export function newScorer(term: Term): Scorer {
  const lastIndex = new LuaTable<number, number>();
  for (const byte of $range(0, 255)) lastIndex.set(byte, -1);
  const scorer: Scorer = {
    term,
    lastIndex,
    sameBefore: [],
    gapCosts: [],
    positions: [],
    costs: [],
    bests: [],
    found: 0,
  };
  for (const chunk of term.chunks) {
    for (const at of $range(1, chunk.length)) {
      scorer.gapCosts.push(at === 1 ? GAP : NEVER);
      lastIndex.set(string.byte(chunk, at), scorer.sameBefore.push(lastIndex.get(string.byte(chunk, at))) - 1);
    }
  }
  return scorer;
}

/** An item: the bytes of `text` from `first` to `last`. */
export interface Subject {
  text: string;
  folded: string;
  first: number;
  last: number;
  /** Where the file's name would start, were it a path. */
  nameStart: number;
}

export function setSubject(subject: Subject, first: number, last: number): void {
  const { text } = subject;
  // A directory's name ends with a separator.
  let at = last - 1;
  while (at >= first && KINDS.get(string.byte(text, at)) !== SEPARATOR) at--;
  subject.first = first;
  subject.last = last;
  subject.nameStart = at + 1;
}

function runCost({ text, first, nameStart }: Subject, at: number): number {
  const isAfterSymbol = at - 3 >= first && string.byte(text, at - 3) === SYMBOL_LEAD;
  const before = at === first ? SEPARATOR : isAfterSymbol ? PUNCTUATION : KINDS.get(string.byte(text, at - 1));
  return START_COSTS.get(before * 8 + KINDS.get(string.byte(text, at))) + (at < nameStart ? OUTSIDE_NAME : 0);
}

function endCost({ text, last, nameStart }: Subject, at: number): number {
  if (at === last) return END.stem;
  const next = string.byte(text, at + 1);
  if (KINDS.get(next) === SEPARATOR) return END.stem;
  if (next === DOT && at >= nameStart) {
    // `a.ts` comes before `a.test.ts`.
    for (const later of $range(at + 2, Math.min(last, at + 16)))
      if (string.byte(text, later) === DOT) return END.firstDot;
    return END.stem;
  }
  return START_COSTS.get(KINDS.get(string.byte(text, at)) * 8 + KINDS.get(next)) === START.inside
    ? END.inside
    : END.word;
}

/**
 * The same two numbers, or lower ones, from the unbroken matches alone: any other pays for a gap.
 * Subjects must come in their order in the text, after `found` is set to 0.
 */
export function termBound(scorer: Scorer, subject: Subject): LuaMultiReturn<[cost: number, least: number]> {
  const { text: wanted, chunks, isCaseSensitive, typoAt } = scorer.term;
  if (typoAt !== undefined) return $multi(0, 0);
  const text = isCaseSensitive ? subject.text : subject.folded;
  let best = chunks.length > 1 ? GAP + 1 : NEVER;
  let least = best;
  let at = scorer.found;
  if (at < subject.first) at = find(text, wanted, subject.first, true)[0] ?? NEVER;
  while (at + wanted.length - 1 <= subject.last) {
    const cost = runCost(subject, at);
    least = Math.min(least, cost);
    if (cost < best) best = Math.min(best, cost + endCost(subject, at + wanted.length - 1));
    at = find(text, wanted, at + 1, true)[0] ?? NEVER;
  }
  scorer.found = at;
  return $multi(best, least);
}

/** The cost of the term's best match, and the least that a longer term could cost. The term must match. */
export function termCost(scorer: Scorer, subject: Subject): LuaMultiReturn<[cost: number, least: number]> {
  const { term, lastIndex, sameBefore, gapCosts, positions, costs, bests, trails } = scorer;
  const text = term.isCaseSensitive ? subject.text : subject.folded;
  const [final, typoAt] = [term.text.length - 1, term.typoAt ?? 0];
  for (const index of $range(0, final)) {
    positions[index] = -1;
    bests[index] = NEVER;
  }
  let [best, least] = [NEVER, NEVER];
  const from = term.atEnd ? subject.last - final : subject.first;
  for (const at of $range(from, term.atStart ? from + final : subject.last)) {
    // From the term's end, so that each index sees what the one before it matched at an earlier byte.
    for (let index = lastIndex.get(string.byte(text, at)); index >= 0; index = sameBefore[index]!) {
      if (index > 0 && bests[index - 1] === NEVER) continue;
      const isAdjacent =
        index > 0 && (positions[index - 1] === at - 1 || (index === typoAt && positions[index - 1] === at - 2));
      const anew = runCost(subject, at) + (index === 0 ? 0 : bests[index - 1]! + at - 1 + gapCosts[index]!);
      const cost = isAdjacent ? Math.min(costs[index - 1]!, anew) : anew;
      if (trails) {
        const earlier = (cost < anew ? trails.latest : trails.best)[index - 1];
        trails.latest[index] = { position: at, earlier };
        if (cost - at < bests[index]!) trails.best[index] = trails.latest[index]!;
        if (index === final && cost + endCost(subject, at) < best) trails.whole = trails.latest[index];
      }
      positions[index] = at;
      costs[index] = cost;
      bests[index] = Math.min(bests[index]!, cost - at);
      if (index === final && cost < best) {
        least = Math.min(least, cost);
        best = Math.min(best, cost + endCost(subject, at));
      }
    }
  }
  return $multi(best, least);
}

/** The bytes of a matching text that the query matches, counted from 0 with the end exclusive. */
export function matchedRanges(query: Query, given: string): [from: number, to: number][] {
  const [text, offsets] = compose(given);
  const subject = { text, folded: query.fold(text), first: 1, last: 0, nameStart: 1 };
  setSubject(subject, 1, text.length);
  const ranges: [number, number][] = [];
  for (const term of query.terms) {
    if (term.isNegated || term.text.length > text.length) continue;
    const trails: Scorer['trails'] = { latest: [], best: [] };
    termCost({ ...newScorer(term), trails }, subject);
    for (let trail = trails.whole; trail; trail = trail.earlier) {
      const latest = ranges[ranges.length - 1];
      if (latest?.[0] === trail.position) latest[0]--;
      else ranges.push([trail.position - 1, trail.position]);
    }
  }
  return offsets ? ranges.map(([from, to]) => [offsets.get(from) ?? from, offsets.get(to) ?? to]) : ranges;
}
