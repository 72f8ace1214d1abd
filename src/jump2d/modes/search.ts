// Matches are labelled as the query is typed. A key is a label only if it cannot be more of the query.
import { ENTER } from '../../reflex/input/keycodes';
import { typeInto } from '../../reflex/input/line-edit';
import type { TypedInput } from '../../reflex/input/wait';
import { freeKeys } from '../free-keys';
import { throughKeymap, throughLangmap } from '../label-keys';
import { inLabelOrder, isEnter, narrow, nthNearest, relabel } from '../labelling';
import { findMatches, matcherFor } from '../matches';
import type { Jump, Mode, Question, Spot, Step } from '../mode';
import { miss } from '../spots';

/** `earlier` are the last matches that had labels. They outlive a typo, so that <BS> brings the same labels back. */
function ask(jump: Jump, query: string, earlier: Spot[]): Question {
  if (query !== '') jump.query = query;
  const matcher = matcherFor(jump, query);
  const matches = query === '' ? [] : findMatches(jump, matcher);
  const continues = matcher.continuations(matches);
  const spots = inLabelOrder(matches, jump);
  const nearest = nthNearest(matches, jump);
  if (jump.count === 0 && spots.length > 0) relabel(spots, earlier, freeKeys(matches, continues, jump), jump);
  const askAgain = (next: string) => ask(jump, next, next === '' ? [] : spots.length > 0 ? spots : earlier);

  const asLabel = (key: string): Step => {
    const step = narrow(spots, key);
    if (step || continues(key) || continues(throughKeymap(key))) return step;
    return narrow(spots, throughLangmap(key)) ?? narrow(spots, throughKeymap(key));
  };

  const answer = (input: TypedInput): Step => {
    if (isEnter(input)) {
      if (!nearest && query !== '') miss(jump);
      return nearest;
    }
    return (input.kind === 'key' ? asLabel(input.key) : undefined) ?? askAgain(typeInto(query, input));
  };

  const notice = query !== '' && !nearest ? '  (no match)' : '';
  return { spots, nearest, prompt: `Search: ${query}${notice}`, answer, askAgain: () => askAgain(query) };
}

export function beginSearch(jump: Jump): Step {
  const question = ask(jump, jump.query ?? '', []);
  // A repeat with a count has all that it needs.
  return jump.count > 0 && jump.query !== undefined ? question.answer({ kind: 'key', key: ENTER }) : question;
}

export const mode: Mode = { begin: beginSearch };
