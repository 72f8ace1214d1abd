// Matches are labelled as the query is typed. A key is a label only if it cannot be more of the query.
import { ENTER } from '../../reflex/input/keycodes';
import { typeInto } from '../../reflex/input/line-edit';
import type { TypedInput } from '../../reflex/input/wait';
import { freeKeys } from '../labels/unambiguous-keys';
import { filterByAnyMeaning, filterByKey } from '../labels/filter';
import { currentLayout } from '../labels/layouts';
import { isEnter, stepAfter } from '../labels/ask';
import { inLabelOrder, nthNearest, relabel } from '../labels/assign';
import { findMatches, matcherFor } from '../match/query';
import type { Jump, Mode, Question, Spot, Step } from '../mode';
import { miss } from '../screen/spots';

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
    const layout = currentLayout();
    const isText = continues(key) || continues(layout.keymap(key));
    return stepAfter(isText ? filterByKey(spots, key) : filterByAnyMeaning(spots, key, layout));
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
