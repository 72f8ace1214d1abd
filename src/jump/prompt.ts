import { currentMode } from '../reflex/mode';
import { announce } from '../reflex/events';
import { isKeyWaiting, readCharacter, withReminder } from '../reflex/input';
import { whileShowing } from './latest';
import type { Config } from './types';

export function askTarget(backward: boolean, till: boolean, count: number, config: Config): string | undefined {
  const mode = currentMode();
  whileShowing({ backward, till, n_times: count, mode }, () => announce('MiniJumpGetTarget'));
  const read = () => withReminder('jump', config.silent ? undefined : 'Type the character to jump to', readCharacter);
  if (!config.hints || isKeyWaiting()) return read();
  return (require('./hints') as typeof import('./hints')).withHints(backward, count, config, read);
}
