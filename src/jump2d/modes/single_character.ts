import { readCharacter } from '../../reflex/input/character';
import { isSpecialKey } from '../../reflex/input/keycodes';
import { withPrompt } from '../../reflex/input/prompt';
import type { Jump } from '../mode';
import { promptedMode } from './prompted';
import { isStopped } from '../run/loop';

function ask({ options }: Jump): string | undefined {
  const character = withPrompt(({ remind }) => {
    const show = options.silent ? undefined : () => remind('(jump2d) Type a character to look for');
    return readCharacter({ show, isOver: isStopped });
  });
  return character === undefined || isSpecialKey(character) ? undefined : character;
}

export const mode = promptedMode(ask, 'literal');
