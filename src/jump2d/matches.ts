// From a query to spots, under the user's options.
import { createRules, type Rules } from './match/rules';
import { fuzzyMatcher, literalMatcher, type Matcher } from './match/matcher';
import type { Jump, Spot } from './mode';
import { forEachLine, isSeen } from './spots';

export function rulesFor({ options: { match }, mode }: Jump): Rules {
  return createRules({
    ignoreCase: vim.o.ignorecase,
    smartCase: vim.o.smartcase,
    ignoreAccents: match.accents ?? mode.defaults?.accents ?? true,
    equivalents: match.equivalents,
    toLower: vim.fn.tolower,
  });
}

export function matcherFor(jump: Jump, query: string, matchMode = jump.options.match.mode): Matcher {
  const rules = rulesFor(jump);
  if (matchMode !== 'regex') return (matchMode === 'fuzzy' ? fuzzyMatcher : literalMatcher)(query, rules);
  return (require('./match/regex') as typeof import('./match/regex')).regexMatcher(query);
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
