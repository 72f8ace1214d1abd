// From a query to spots, under the user's options.
import { currentCaseRules } from '../../reflex/text/case';
import { createRules, type Rules } from './rules';
import { fuzzyMatcher, literalMatcher, type Matcher } from './matcher';
import type { Jump, Spot } from '../mode';
import { forEachLine, isSeen } from '../screen/spots';
import defer * as regex from './regex';

export function rulesFor({ options: { match }, mode }: Jump): Rules {
  return createRules({
    caseRules: currentCaseRules(),
    ignoreAccents: match.accents ?? mode.defaults?.accents ?? true,
    equivalents: match.equivalents,
  });
}

export function matcherFor(jump: Jump, query: string, matchMode = jump.options.match.mode): Matcher {
  const rules = rulesFor(jump);
  if (matchMode !== 'regex') return (matchMode === 'fuzzy' ? fuzzyMatcher : literalMatcher)(query, rules);
  return regex.regexMatcher(query);
}

/** The matches that start in view, in reading order. */
export function findMatches(jump: Jump, matcher: Matcher): Spot[] {
  const spots: Spot[] = [];
  forEachLine(jump, (line) => {
    if (line.foldEnd !== undefined) return;
    for (const [at, after] of matcher.find(line)) if (isSeen(line, at)) spots.push({ line, at, after, label: '' });
  });
  return spots;
}
