// Finding a literal or fuzzy query in a line.
import { glyphAt, glyphEnd, glyphs } from '../../reflex/core/text/glyphs';
import { find } from '../../reflex/core/text/pattern';
import { characters } from '../../reflex/core/text/utf8';
import type { Match, VisibleLine } from '../line';
import type { Finder, Spot } from '../mode';
import type { Rules } from './rules';

export interface Matcher {
  find: (this: void, line: VisibleLine) => Match[];
  /** Returns a test of whether a typed character would leave any of these matches alive. */
  continuations: (this: void, matches: Spot[]) => (this: void, typed: string) => boolean;
}

/** Whether the glyph from `at` to just before `after` is found by one typed character. */
export type Test = (text: string, at: number, after: number) => boolean;

function testFor(typed: string, mindsCase: boolean, rules: Rules): Test {
  const known = new LuaMap<number | string, boolean>();
  return (text, at, after) => {
    const key = after === at + 1 ? string.byte(text, at) : string.sub(text, at, after - 1);
    let isFound = known.get(key);
    if (isFound === undefined) {
      isFound = rules.finds(typed, string.sub(text, at, after - 1), mindsCase);
      known.set(key, isFound);
    }
    return isFound;
  };
}

export function testsFor(query: string, rules: Rules): Test[] {
  const mindsCase = rules.mindsCase(query);
  return glyphs(query).map((typed) => testFor(typed, mindsCase, rules));
}

/** Whether a typed character finds any of the glyphs. */
export function findsAny(query: string, candidates: LuaSet<string>, rules: Rules): (typed: string) => boolean {
  const finds = rules.findsAmong(candidates);
  return (typed) => finds(typed, rules.mindsCase(query + typed));
}

/** Where the rest of a query ends if it goes on at `from`. */
function matchRest(tests: Test[], text: string, from: number): number | undefined {
  let at = from;
  for (const test of tests) {
    const after = glyphEnd(text, at);
    if (at > text.length || !test(text, at, after)) return undefined;
    at = after;
  }
  return at;
}

const NO_MATCHES: Match[] = [];

/** For an ASCII query in ASCII text, where a search for bytes will do. */
function bytesFinder(query: string, mindsCase: boolean): Finder {
  const needle = mindsCase ? query : string.lower(query);
  return ({ text, first, last }) => {
    const haystack = mindsCase ? text : string.lower(text);
    let [at] = find(haystack, needle, first, true);
    if (at === undefined) return NO_MATCHES;
    const matches: Match[] = [];
    for (; at !== undefined && at <= last; [at] = find(haystack, needle, at + 1, true))
      matches.push([at, at + needle.length]);
    return matches;
  };
}

function glyphsFinder(query: string, rules: Rules): Finder {
  const [head = () => true, ...rest] = testsFor(query, rules);
  // Most of an ASCII line can be skipped by a Lua pattern.
  let candidates = query === '' ? '.' : undefined;
  const skip = (text: string, from: number): number => {
    candidates ??= rules.asciiSet(glyphAt(query, 1), rules.mindsCase(query));
    return find(text, candidates, from)[0] ?? Infinity;
  };
  return ({ text, first, last, isAscii }) => {
    const matches: Match[] = [];
    const limit = Math.min(last, text.length);
    for (let at = isAscii ? skip(text, first) : first; at <= limit;) {
      const next = isAscii ? at + 1 : glyphEnd(text, at);
      const after = isAscii || head(text, at, next) ? matchRest(rest, text, next) : undefined;
      if (after !== undefined) matches.push([at, after]);
      at = isAscii ? skip(text, next) : next;
    }
    return matches;
  };
}

/** Matches may overlap, so that typing on never finds one that was not there before. An empty query is everywhere. */
export function literalMatcher(query: string, rules: Rules): Matcher {
  const isPlain = query !== '' && characters(query).every((typed) => rules.isPlain(typed));
  const byBytes = isPlain ? bytesFinder(query, rules.mindsCase(query)) : undefined;
  let byGlyphs: Finder | undefined;
  return {
    find: (line) => (byBytes && line.isAscii ? byBytes : (byGlyphs ??= glyphsFinder(query, rules)))(line),
    continuations: (matches) => {
      const following = new LuaSet<string>();
      for (const { line, after = 1 } of matches)
        if (after <= line.text.length)
          following.add(line.isAscii ? string.sub(line.text, after, after) : glyphAt(line.text, after));
      return findsAny(query, following, rules);
    },
  };
}

/** The query's characters in order, with anything between them. */
export function fuzzyMatcher(query: string, rules: Rules): Matcher {
  const tests = testsFor(query, rules);
  return {
    find: ({ text, first, last }) => {
      const matches: Match[] = [];
      let [start, found] = [0, 0];
      for (let at = first; at <= Math.min(last, text.length);) {
        const next = glyphEnd(text, at);
        // A later start makes a tighter match.
        if (found === 1 && tests.length > 1 && !tests[1]?.(text, at, next) && tests[0]?.(text, at, next)) found = 0;
        if (tests[found]?.(text, at, next) && found++ === 0) start = at;
        if (found > 0 && found === tests.length) {
          matches.push([start, next]);
          found = 0;
        }
        at = next;
      }
      return matches;
    },
    continuations: (matches) => {
      const following = new LuaSet<string>();
      const done = new LuaSet<VisibleLine>();
      for (const { line, after = 1 } of matches) {
        if (!done.has(line)) for (const glyph of glyphs(string.sub(line.text, after, line.last))) following.add(glyph);
        done.add(line);
      }
      return findsAny(query, following, rules);
    },
  };
}
