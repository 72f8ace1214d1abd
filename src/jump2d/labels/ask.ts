// The question whose answer is a label.
import { ENTER } from '../../reflex/input/keycodes';
import type { TypedInput } from '../../reflex/input/wait';
import type { Question, Spot, Step } from '../mode';
import { filterByAnyMeaning, type Filtered } from './filter';
import { currentLayout } from './layouts';

export function isEnter(input: TypedInput): boolean {
  return input.kind === 'key' && input.key === ENTER;
}

export function stepAfter(filtered: Filtered<Spot> | undefined): Step {
  return filtered && ('chosen' in filtered ? filtered.chosen : askForLabel(filtered.left));
}

export function askForLabel(spots: Spot[]): Question {
  const answer = (input: TypedInput): Step => {
    // Only a key that was typed is a label.
    if (input.kind === 'paste') return askForLabel(spots);
    return isEnter(input) ? spots[0] : stepAfter(filterByAnyMeaning(spots, input.key, currentLayout()));
  };
  return { spots, reminder: 'Type a label', answer };
}
