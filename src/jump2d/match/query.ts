// From a query to spots, under the user's options.
import { currentCaseRules } from '../../reflex/text/case';
import { createRules, type Rules } from './rules';
import { fuzzyMatcher, literalMatcher, type Matcher } from './matcher';
import type { Finder, Jump, Spot } from '../mode';
import { forEachLine } from '../screen/spots';
import defer * as syllables from '../../reflex/sounds/syllable';
import defer * as bySound from './by-sound';
import defer * as regex from './regex';

export function rulesFor({ options: { match }, mode }: Jump): Rules {
  return createRules({
    caseRules: currentCaseRules(),
    ignoreAccents: match.accents ?? mode.defaults?.accents ?? true,
    equivalents: match.equivalents,
  });
}

export function matcherFor(jump: Jump, query: string, matchMode = jump.options.match.mode): Matcher {
  if (matchMode === 'regex') return regex.regexMatcher(query);
  const [rules, { scripts }] = [rulesFor(jump), jump.options.match];
  if (scripts.length === 0) return (matchMode === 'fuzzy' ? fuzzyMatcher : literalMatcher)(query, rules);
  const syllablesAt = syllables.syllableReader(scripts);
  if (matchMode === 'fuzzy') return fuzzyMatcher(query, bySound.withInitials(rules, syllablesAt));
  return bySound.soundMatcher(query, rules, syllablesAt);
}

/** The matches that start in view, in reading order. */
export function findMatches(jump: Jump, find: Finder): Spot[] {
  const spots: Spot[] = [];
  let count = 0;
  forEachLine(jump, (line, from, to) => {
    if (line.foldEnd !== undefined) return;
    for (const [at, after] of find(line))
      if (at >= from && at <= to && !line.isHidden?.(line.offset + at)) spots[count++] = { line, at, after, label: '' };
  });
  return spots;
}

/** Whether enough has been typed for labels, and for an automatic jump. */
export function isLongEnough({ options }: Jump, query: string): boolean {
  return query !== '' && vim.fn.strchars(query, 1) >= options.min_length;
}
