import { announce } from '../../reflex/events';
import { readCharacter } from '../../reflex/input/character';
import { withPrompt } from '../../reflex/input/prompt';
import { isKeyWaiting } from '../../reflex/input/typeahead';
import { stop } from '../jumping';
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
  const wasJumping = state.jumping !== undefined;
  stop();
  whileShowing(state, { backward, till, n_times: count, mode }, () => announce('MiniJumpGetTarget'));
  const read = (isDrawn: boolean) =>
    withPrompt(({ remind }) => readCharacter({ isDrawn, show: config.silent ? undefined : () => remind(REMINDER) }));
  if (!config.hints || isKeyWaiting()) return read(!wasJumping && mode === 'n');
  return hints.withHints(backward, count, config, () => read(false));
}
