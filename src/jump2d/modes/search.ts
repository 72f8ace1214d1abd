// Matches are labelled as the query is typed. A key is a label only if it cannot be more of the query.
import { typeInto } from '../../reflex/input/line-edit';
import { askForLabel } from '../labels/ask';
import { inLabelOrder, nthNearest } from '../labels/assign';
import { autojump, miss } from '../labels/offer';
import { relabel } from '../labels/relabel';
import { freeKeys } from '../labels/unambiguous-keys';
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

const offerMatches: Offerer = (matches, jump) => ({
  choices: matches,
  byLabel: inLabelOrder(matches, jump),
  current: nthNearest(matches, jump),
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
    if (isRipe && jump.count === 0) relabel(byLabel, earlier, freeKeys(matches, isText, jump), jump);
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
  isVivid: true,
};
