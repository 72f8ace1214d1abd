import { readCharacter } from '../../reflex/core/input/character';
import { withPrompt } from '../../reflex/core/input/prompt';
import { isSpecialKey } from '../../reflex/core/keys';
import type { Jump } from '../mode';
import { isStopped } from '../run/loop';
import { promptedMode } from './prompted';

function ask({ options }: Jump): string | undefined {
  const character = withPrompt(({ remind }) => {
    const show = options.silent ? undefined : () => remind('(jump2d) Type a character to look for');
    return readCharacter({ show, isOver: isStopped });
  });
  return character === undefined || isSpecialKey(character) ? undefined : character;
}

export const mode = promptedMode(ask, 'literal');
