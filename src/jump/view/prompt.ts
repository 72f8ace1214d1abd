import { announce } from '../../reflex/events';
import { readCharacter } from '../../reflex/input/character';
import { withPrompt } from '../../reflex/input/prompt';
import { isKeyWaiting } from '../../reflex/input/typeahead';
import { whileShowing, state } from '../state';
import type { Config } from '../types';
import defer * as hints from './hints';

const REMINDER = '(jump) Type the character to jump to';

export function askTarget(
  backward: boolean,
  till: boolean,
  count: number,
  config: Config,
  mode: string,
): string | undefined {
  whileShowing(state, { backward, till, n_times: count, mode }, () => announce('MiniJumpGetTarget'));
  const read = () =>
    withPrompt(({ remind }) => readCharacter({ show: config.silent ? undefined : () => remind(REMINDER) }));
  if (!config.hints || isKeyWaiting()) return read();
  return hints.withHints(backward, count, config, read);
}
