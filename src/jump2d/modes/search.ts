// Matches are labelled as the query is typed. A key is a label only if it cannot be more of the query.
import { freeKeys } from '../free-keys';
import { throughKeymap, throughLangmap } from '../label-keys';
import { ENTER, inLabelOrder, narrow, nthNearest, relabel } from '../labelling';
import { findMatches, isBackspace, matcherFor, typedText } from '../matches';
import type { Jump, Mode, Question, Spot, Step } from '../mode';
import { glyphStart } from '../screen/glyphs';
import { miss } from '../spots';

const CLEAR = '\x15';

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

  const answer = (key: string): Step => {
    if (key === ENTER) {
      if (!nearest && query !== '') miss(jump);
      return nearest;
    }
    if (isBackspace(key)) return askAgain(string.sub(query, 1, Math.max(glyphStart(query, query.length) - 1, 0)));
    if (key === CLEAR) return askAgain('');
    return asLabel(key) ?? askAgain(query + typedText(key));
  };

  const notice = query !== '' && !nearest ? '  (no match)' : '';
  return { spots, nearest, prompt: `Search: ${query}${notice}`, answer };
}

export function beginSearch(jump: Jump): Step {
  const question = ask(jump, jump.query ?? '', []);
  // A repeat with a count has all that it needs.
  return jump.count > 0 && jump.query !== undefined ? question.answer(ENTER) : question;
}

export const mode: Mode = { begin: beginSearch };
