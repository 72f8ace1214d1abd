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
export function motionOf(key: Key, search: Search, count: number, cpoptions: string): Motion {
  return {
    target: search.target,
    backward: search.backward !== (key === ','),
    till: search.till,
    count,
    skipsAdjacent: isRepeat(key) && count === 1 && !cpoptions.includes(';'),
    coversTab: key === 'f' || key === 't' || key === ',',
  };
}

/** A motion with no built-in counterpart, which always moves on. */
export function onwardMotion({ target, backward, till }: Search, count: number): Motion {
  return { target, backward, till, count, skipsAdjacent: true, coversTab: !backward };
}
