// From a query to spots, under the user's options.
import { caseRules } from '../../reflex/core/config/matching';
import type { Finder, Jump, Spot } from '../mode';
import { forEachLine } from '../screen/spots';
import type { MatchMode } from '../types';
import { fuzzyMatcher, literalMatcher, type Matcher } from './matcher';
import { createRules, type Rules } from './rules';
import defer * as syllables from '../../reflex/core/sounds/syllable';
import defer * as keywords from '../spotters/keywords';
import defer * as bySound from './by-sound';
import defer * as regex from './regex';

export function rulesFor({ options: { match }, mode }: Jump): Rules {
  return createRules({
    caseRules: caseRules(match.case),
    ignoreAccents: match.accents ?? mode.defaults?.accents ?? true,
    equivalents: match.equivalents,
  });
}

function matcherAnywhere(jump: Jump, query: string, matchMode: MatchMode): Matcher {
  if (matchMode === 'regex') return regex.regexMatcher(query, caseRules(jump.options.match.case));
  const [rules, { scripts }] = [rulesFor(jump), jump.options.match];
  if (scripts.length === 0) return (matchMode === 'fuzzy' ? fuzzyMatcher : literalMatcher)(query, rules);
  const syllablesAt = syllables.syllableReader(scripts);
  if (matchMode === 'fuzzy') return fuzzyMatcher(query, bySound.withInitials(rules, syllablesAt));
  return bySound.soundMatcher(query, rules, syllablesAt);
}

export function matcherFor(jump: Jump, query: string, matchMode = jump.options.match.mode): Matcher {
  const matcher = matcherAnywhere(jump, query, matchMode);
  if (jump.options.match.within_words) return matcher;
  return { ...matcher, find: (line) => matcher.find(line).filter(([at]) => !keywords.isWithinWord(line.text, at)) };
}

/** The matches that start in view, in reading order. */
export function findMatches(jump: Jump, find: Finder): Spot[] {
  const spots: Spot[] = [];
  let count = 0;
  const { match, allowed_lines } = jump.options;
  const isLinewise = string.sub(jump.editorMode, -1) === 'V';
  forEachLine(jump, (line, from, to) => {
    const skipsCursor = !match.at_cursor && line.window === line.origin && line.number === line.cursor[0];
    if (line.showsFoldText || (line.foldEnd !== undefined && !allowed_lines.fold) || (skipsCursor && isLinewise))
      return;
    const skipped = skipsCursor ? line.cursor[1] + 1 - line.offset : 0;
    for (const [at, after] of find(line)) {
      if (at >= from && at <= to && at !== skipped && !line.isHidden?.(line.offset + at))
        spots[count++] = { line, at, after, label: '' };
    }
  });
  return spots;
}

/** Whether enough has been typed for labels, and for an automatic jump. */
export function isLongEnough({ options }: Jump, query: string): boolean {
  return query !== '' && vim.fn.strchars(query, 1) >= options.min_length;
}
