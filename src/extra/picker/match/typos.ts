// When a query matches nothing, looks for the one letter that is wrong, extra or swapped. Each guess is a search of
// its own, and the guess with the best match wins.
import { isSearching, searchNextBlock, setQuery, type Catalogue } from './catalogue';
import type { Query, Term } from './query';
import { lowerCutoff, newRanking } from './ranking';

/** A shorter word would match nearly anything, and a longer one is pasted. */
const [LEAST_LETTERS, MOST_LETTERS] = [3, 40];

export interface TypoSearch {
  /** Those that are still to be tried, the next one last. */
  guesses: Query[];
  /** On the same items as the picker's. */
  trial: Catalogue;
  best?: Query;
  bestKey: number;
}

function guessesFor(term: Term): Term[] {
  const { chunks, isFuzzy, isNegated } = term;
  if (!isFuzzy || isNegated || chunks.length < LEAST_LETTERS || chunks.length > MOST_LETTERS) return [];
  const [swapped, dropped] = [[] as Term[], [] as Term[]];
  for (const at of $range(0, chunks.length - 1)) {
    const [before, after] = [chunks.slice(0, at), chunks.slice(at + 1)];
    const withChunks = (own: string[], typoAt?: number) => ({ ...term, chunks: own, text: table.concat(own), typoAt });
    // A fuzzy match steps over the right letter, so leaving out the wrong one is enough.
    dropped.push(withChunks([...before, ...after], table.concat(before).length));
    if (after.length > 0) swapped.push(withChunks([...before, after[0]!, chunks[at]!, ...after.slice(1)]));
  }
  return [...swapped, ...dropped];
}

export function newTypoSearch(catalogue: Catalogue): TypoSearch {
  const { query } = catalogue;
  const guesses = query.terms.flatMap((wrong) =>
    guessesFor(wrong).map((guess) => ({ ...query, terms: query.terms.map((term) => (term === wrong ? guess : term)) })),
  );
  return { guesses: guesses.reverse(), trial: { ...catalogue, preserveOrder: false }, bestKey: Infinity };
}

/** Does a little more. Returns false once every guess has been tried. */
export function tryNextGuess(search: TypoSearch): boolean {
  const { trial } = search;
  if (isSearching(trial)) {
    searchNextBlock(trial);
    return true;
  }
  lowerCutoff(trial.ranking);
  if (trial.ranking.cutoff < search.bestKey) [search.best, search.bestKey] = [trial.query, trial.ranking.cutoff];
  const guess = search.guesses.pop();
  if (guess === undefined) return false;
  setQuery(trial, guess);
  trial.ranking = { ...newRanking(1), cutoff: search.bestKey };
  return true;
}
