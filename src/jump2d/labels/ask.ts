// The question whose answer is a label, or a step through the spots.
import { isEraser } from '../../reflex/core/input/line-edit';
import type { TypedInput } from '../../reflex/core/input/wait';
import { asRead, unread } from '../../reflex/core/keys';
import type { Jump, Question, Spot, Step } from '../mode';
import { inLabelOrder } from './assign';
import { filterByAnyMeaning, filterByKey } from './filter';
import { currentLayout } from './layouts';

export interface Menu extends Omit<Question, 'answer'> {
  /** What is stepped through, if not `spots`. */
  choices?: Spot[];
  /** Whether the labels are only shown, and cannot be typed yet. */
  isPreview?: boolean;
  /** Whether the key is more of a query, and so no label in disguise on another keyboard layout. */
  isText?: (this: void, key: string) => boolean;
  /** For a paste, and for a key that is no label. By default, the one is ignored and the other cancels. */
  otherwise?: (this: void, input: TypedInput) => Step;
  /** For `keys.accept` with no spot to take. */
  onMiss?: (this: void) => void;
}

/** `keys` is one of the options in `keys`. */
export function isOneOf(input: TypedInput, keys: string | string[]): boolean {
  if (input.kind !== 'key') return false;
  for (const key of typeof keys === 'string' ? [keys] : keys) if (asRead(key) === input.key) return true;
  return false;
}

export function stepOf(input: TypedInput, { options: { keys } }: Jump): 1 | -1 | 0 {
  return isOneOf(input, keys.next) ? 1 : isOneOf(input, keys.previous) ? -1 : 0;
}

/** For when the cursor has landed already, and a key that is no label is the user's next command. */
export function actAsUsual(input: TypedInput): undefined {
  if (input.kind === 'key') unread(input.key);
  else vim.schedule(() => vim.api.nvim_paste(input.text, false, -1));
}

/** The step after a key of a label; nil if it begins none. */
export function followLabel(jump: Jump, { spots, look, isText, otherwise }: Menu, key: string): Step {
  const layout = currentLayout();
  const isQuery = isText !== undefined && (isText(key) || isText(layout.keymap(key)));
  const filtered = isQuery ? filterByKey(spots, key) : filterByAnyMeaning(spots, key, layout);
  if (!filtered || 'chosen' in filtered) return filtered && { spot: filtered.chosen };
  return askForLabel(jump, { spots: filtered.left, look, otherwise: look?.isAfterLanding ? otherwise : undefined });
}

export function askForLabel(jump: Jump, menu: Menu): Question {
  const { keys, direction } = jump.options;
  const choices = menu.choices ?? menu.spots;
  // Where a query is typed, its mode says which match is current, and too large a count leaves none.
  const current = () => menu.current ?? (menu.prompt === undefined ? inLabelOrder(choices, jump)[0] : undefined);

  const answer = (input: TypedInput): Step => {
    if (isOneOf(input, keys.accept)) {
      const spot = current();
      if (!spot) menu.onMiss?.();
      return spot && { spot };
    }
    // While a query is typed, <BS> corrects it, whatever else it is set to do.
    const step = menu.prompt !== undefined && isEraser(input) ? 0 : stepOf(input, jump);
    if (step !== 0) {
      const index = choices.indexOf(current()!) + (direction === 'backward' ? -step : step);
      return askForLabel(jump, { ...menu, current: choices[index % Math.max(choices.length, 1)] });
    }
    const followed = input.kind === 'key' && !menu.isPreview ? followLabel(jump, menu, input.key) : undefined;
    if (followed || menu.otherwise) return followed ?? menu.otherwise?.(input);
    return input.kind === 'paste' ? question : undefined;
  };
  const needsReminder = menu.prompt === undefined && !menu.look?.isAfterLanding;
  const question: Question = { ...menu, reminder: needsReminder ? 'Type a label' : undefined, answer };
  return question;
}
