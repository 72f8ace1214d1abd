// From a key to the motion that it means now.
import { readCharacter } from '../reflex/core/input/character';
import { withPrompt } from '../reflex/core/input/prompt';
import { isKeyWaiting, isSpecialKey } from '../reflex/core/keys';
import { announce } from '../reflex/core/message/events';
import { isOperatorPending } from '../reflex/core/mode';
import { glyphAt } from '../reflex/core/text/glyphs';
import { isLeft, stop } from './jumping';
import { onwardMotion, type Motion } from './search';
import { isNewerSearch, isRepeatable, latestSearch, recordSearch, state, whileShowing, type Search } from './state';
import type { Config } from './types';
import defer * as hints from './hints';

/** The built-in key that a mapping stands for. */
export type Key = 'f' | 'F' | 't' | 'T' | ';' | ',';

const REMINDER = '(jump) Type the character to jump to';

export function isRepeat(key: Key): boolean {
  return key === ';' || key === ',';
}

export function directionOf(key: Key): { backward: boolean; till: boolean } {
  return { backward: key === 'F' || key === 'T', till: key === 't' || key === 'T' };
}

export function keyOf(backward: boolean, till: boolean): Key {
  if (till) return backward ? 'T' : 't';
  return backward ? 'F' : 'f';
}

/** What the built-in `key` does with `search`. */
export function motionOf(key: Key, search: Search, count: number, config: Config): Motion {
  // Unlike Neovim's, flash.nvim's `2;` goes as far as `;;`.
  const movesOn = config.repeat_with === 'same' || (count === 1 && !vim.o.cpoptions.includes(';'));
  return {
    target: search.target,
    backward: search.backward !== (key === ','),
    till: search.till,
    count,
    skipsAdjacent: isRepeat(key) && movesOn,
    coversTab: key === 'f' || key === 't' || key === ',',
  };
}

export function remember(search: Search): void {
  recordSearch(state, search);
  // Neovim would leave the last bytes of a longer character behind a shorter one.
  vim.fn.setcharsearch({ char: '', forward: 1, until: 0 });
  vim.fn.setcharsearch({ char: search.target, forward: search.backward ? 0 : 1, until: search.till ? 1 : 0 });
  state.builtinSearch = vim.fn.getcharsearch();
}

export function recall(): Search | undefined {
  const builtin = vim.fn.getcharsearch();
  if (isNewerSearch(state, builtin))
    remember({ target: glyphAt(builtin.char, 1), backward: builtin.forward === 0, till: builtin.until === 1 });
  return latestSearch(state);
}

function askTarget(backward: boolean, till: boolean, count: number, config: Config, mode: string): string | undefined {
  const wasJumping = state.jumping !== undefined;
  stop();
  whileShowing(state, { backward, till, n_times: count, mode }, () => announce('MiniJumpGetTarget'));
  const read = (isDrawn: boolean) =>
    withPrompt(({ remind }) => readCharacter({ isDrawn, show: config.silent ? undefined : () => remind(REMINDER) }));
  if (!config.hints || isKeyWaiting()) return read(!wasJumping && mode === 'n');
  return hints.withHints(backward, count, config, () => read(false));
}

export function isInMacro(): boolean {
  return vim.fn.reg_recording() !== '' || vim.fn.reg_executing() !== '';
}

/** A macro must mean the same wherever it is replayed. */
function mayRepeat(): boolean {
  return isRepeatable(state) && !isInMacro() && !isLeft();
}

/** Under `repeat_with = 'same'`, the keys of the latest jump's own motion stand for `;` and `,`. */
export function meaningOf(key: Key, config: Config): Key {
  if (isRepeat(key) || config.repeat_with !== 'same' || !mayRepeat()) return key;
  const { backward, till } = directionOf(key);
  return till !== recall()?.till ? key : backward ? ',' : ';';
}

/** The motion that `key` means now, which may take asking for a target. */
export function decide(key: Key, count: number, config: Config, mode: string): Motion | undefined {
  const latest = recall();
  if (isRepeat(key)) {
    const overshoots = key === ',' && config.repeat_with === 'same' && !isOperatorPending();
    return latest && { ...motionOf(key, latest, count, config), overshoots };
  }
  const { backward, till } = directionOf(key);
  if (latest && config.repeat_with === 'any' && mayRepeat() && !isOperatorPending()) {
    const again = { target: latest.target, backward, till };
    if (backward !== latest.backward || till !== latest.till) remember(again);
    return onwardMotion(again, count);
  }
  const hasCount = vim.v.count > 0;
  const target = askTarget(backward, till, count, config, mode);
  if (target === undefined || isSpecialKey(target)) return undefined;
  remember({ target, backward, till });
  const motion = motionOf(key, { target, backward, till }, count, config);
  motion.takesLabel = config.labels !== false && config.labels !== '' && !hasCount;
  return motion;
}
