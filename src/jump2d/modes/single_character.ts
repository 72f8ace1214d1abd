import { isSpecialKey, readCharacter } from '../../reflex/input';
import { promptedMode } from '../prompted';
import { awaitInput } from '../session';

function ask(): string | undefined {
  const character = awaitInput('Type a character to look for', readCharacter);
  return character === undefined || isSpecialKey(character) ? undefined : character;
}

export const mode = promptedMode(ask, 'literal');
