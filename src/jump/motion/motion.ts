import type { Config } from '../types';

/** The built-in key that a mapping stands for. */
export type Key = 'f' | 'F' | 't' | 'T' | ';' | ',';

/** What `;` remembers. In `target`, as in all text here, a line feed stands for NUL, as it does inside Neovim. */
export interface Search {
  target: string;
  backward: boolean;
  till: boolean;
}

export interface Motion extends Search {
  count: number;
  /** Whether to pass over a target so near that stopping short of it would not move the cursor. */
  skipsAdjacent: boolean;
  /** Whether `till` stops on the far side of the target, as when it retraces the stops of a jump the other way. */
  overshoots?: boolean;
  /** Whether to cover the whole of a tab under 'virtualedit'. */
  coversTab: boolean;
  /** Whether its target was just typed, with no count, so that a label may stand in for one. */
  takesLabel?: boolean;
}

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

/** A motion with no built-in counterpart, which always moves on. */
export function onwardMotion({ target, backward, till }: Search, count: number): Motion {
  return { target, backward, till, count, skipsAdjacent: true, coversTab: !backward };
}
