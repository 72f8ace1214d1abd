// Matches are labelled as the query is typed. A key is a label only if it cannot be more of the query.
import { caseRules, ignoresCase } from '../../reflex/core/config/matching';
import { typeInto } from '../../reflex/core/input/line-edit';
import { askForLabel } from '../labels/ask';
import { inLabelOrder, isAhead, nthNearest } from '../labels/assign';
import { autojump, miss } from '../labels/offer';
import { labelUnambiguously } from '../labels/relabel';
import { findMatches, isLongEnough, matcherFor } from '../match/query';
import type { Jump, Look, Mode, Spot, Step } from '../mode';

/** What a search offers for its matches. */
export interface Offer {
  /** In the order of stepping through them. */
  choices: Spot[];
  /** The same, in label order. */
  byLabel: Spot[];
  /** The one that the count names. */
  current: Spot | undefined;
  /** All that is drawn. */
  spots: Spot[];
  look?: Look;
}

export type Offerer = (matches: Spot[], jump: Jump) => Offer;

const SEARCH_MS = 20;

/** Whether `/` would come round to the top of the window, with no match out of view on its way. */
function wrapsIntoView({ query = '', options }: Jump): boolean {
  const flag = ignoresCase(query, caseRules(options.match.case)) ? '\\c' : '\\C';
  const line = vim.fn.search(`\\V${flag}${string.gsub(query, '\\', '\\\\')[0]}`, 'nw', 0, SEARCH_MS);
  return line >= vim.fn.line('w0') && line <= vim.fn.line('w$');
}

/** The match that the count names, as `/` would find it. If that is out of view, the last before the cursor. */
function nthNext(matches: Spot[], jump: Jump): Spot | undefined {
  const own = matches.filter(({ line }) => line.window === line.origin);
  if (own.length === 0 || jump.options.direction !== 'both') return nthNearest(matches, jump);
  const ahead = own.findIndex((match) => isAhead(match));
  const { line, at } = own[own.length - 1]!;
  const isAtCursor = line.number === line.cursor[0] && line.offset + at - 1 === line.cursor[1];
  const next = ahead >= 0 ? ahead : wrapsIntoView(jump) ? 0 : Math.max(own.length - (isAtCursor ? 2 : 1), 0);
  return jump.count > own.length ? undefined : own[(next + Math.max(jump.count, 1) - 1) % own.length];
}

const offerMatches: Offerer = (matches, jump) => ({
  choices: matches,
  byLabel: inLabelOrder(matches, jump),
  current: (jump.options.first_match === 'next' ? nthNext : nthNearest)(matches, jump),
  spots: matches,
});

export function beginSearch(jump: Jump, offer = offerMatches): Step {
  /** `earlier` are the last spots that had labels. They outlive a typo, so that <BS> brings the same labels back. */
  const ask = (query: string, earlier: Spot[], mayJump: boolean): Step => {
    if (query !== '') jump.query = query;
    const matcher = matcherFor(jump, query);
    const matches = query === '' ? [] : findMatches(jump, matcher.find);
    const { choices, byLabel, current, spots, look } = offer(matches, jump);
    const isRipe = isLongEnough(jump, query) && choices.length > 0;
    const choice = isRipe && mayJump && choices === matches ? autojump(matches, jump) : undefined;
    if (choice) return choice;

    const isText = matcher.continuations(matches);
    if (isRipe && jump.count === 0)
      labelUnambiguously(byLabel, earlier, { text: query, matches, continues: isText }, jump);
    const labelled = isRipe ? choices : matches.length > 0 || query === '' ? [] : earlier;
    return askForLabel(jump, {
      spots,
      choices,
      current,
      look,
      isText,
      prompt: `Search: ${query}${query !== '' && !current ? '  (no match)' : ''}`,
      otherwise: (input) => ask(typeInto(query, input), labelled, true),
      onMiss: () => query !== '' && miss(jump),
      askAgain: () => ask(query, labelled, false),
    });
  };

  const isComplete = jump.count > 0 && jump.query !== undefined;
  const step = ask(jump.query ?? '', [], true);
  // A repeat with a count has all that it needs.
  if (!isComplete || !step || !('answer' in step)) return step;
  if (!step.current) miss(jump);
  return step.current && { spot: step.current };
}

export const mode: Mode = {
  begin: beginSearch,
  finder: (jump) => matcherFor(jump, jump.query ?? '').find,
  hasSolidLabels: true,
};
