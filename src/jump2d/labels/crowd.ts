// A full screen has thousands of spots, and making a table and a label for each takes longer than drawing them.
// So the first keys are drawn straight from the positions, and only the spots under the typed key are made.
import { contains } from '../../reflex/core/text/pattern';
import { characters } from '../../reflex/core/text/utf8';
import { ALL_ASCII, type Scanner } from '../line';
import type { Crowd, Jump, Places, Question, Step } from '../mode';
import { findPlaces, spotsAt } from '../screen/spots';
import { askForLabel, isOneOf, stepOf } from './ask';
import { label, labelOrder } from './assign';
import { filterByAnyMeaning } from './filter';
import { evenSplit } from './generate';
import { currentLayout } from './layouts';
import { askAmong, offer } from './offer';

/** Nil unless every label has several keys, of which the first alone is shown. */
function crowdOf(places: Places[], jump: Jump): Crowd | undefined {
  const { labels, view, autojump } = jump.options;
  const isPlain = view.label_position === 'start' && view.n_steps_ahead === 0 && contains(labels, ALL_ASCII);
  if (!isPlain || labelOrder(jump) !== 'even' || autojump === 'nearest' || autojump === 'safe') return undefined;
  let count = 0;
  for (const { positions, isInOrder } of places) {
    if (!isInOrder) return undefined;
    count += positions.length;
  }
  const keys = characters(labels);
  return keys.length > 1 && count >= 2 * keys.length
    ? { places, keys, sizes: evenSplit(count, keys.length) }
    : undefined;
}

function askOfGroup({ places, keys, sizes }: Crowd, key: string, jump: Jump): Step {
  let passed = 0;
  const groups = sizes.map((size, index) => ({ label: keys[index]!, first: passed, last: (passed += size) - 1 }));
  const filtered = filterByAnyMeaning(groups, key, currentLayout());
  if (!filtered || !('chosen' in filtered)) return undefined;
  const spots = spotsAt(places, filtered.chosen.first, filtered.chosen.last);
  label(spots, jump);
  return askForLabel(jump, { spots });
}

/** As `offer`, for the spots that `scan` finds. */
export function offerScanned(jump: Jump, scan: Scanner): Step {
  const places = findPlaces(jump, scan);
  const findAll = () => spotsAt(findPlaces(jump, scan));
  const crowd = crowdOf(places, jump);
  if (!crowd) return offer(jump, findAll, spotsAt(places));
  const answer: Question['answer'] = (input) => {
    const mayBeLabel = input.kind === 'key' && stepOf(input, jump) === 0 && !isOneOf(input, jump.options.keys.accept);
    return mayBeLabel ? askOfGroup(crowd, input.key, jump) : askAmong(jump, findAll, spotsAt(places)).answer(input);
  };
  return { ...askForLabel(jump, { spots: [], crowd, askAgain: () => askAmong(jump, findAll) }), answer };
}
