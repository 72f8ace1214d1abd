// All that `jump` remembers between keys. Plain data: the editor's side of it is passed in.
import type { Position } from '../reflex/core/text/position';
import type { State } from './types';

/** What `;` remembers. In `target`, as in all text here, a line feed stands for NUL, as it does inside Neovim. */
export interface Search {
  target: string;
  backward: boolean;
  till: boolean;
}

/** The time from a jump until anything else happens. */
export interface Jumping {
  /** Stands for the window, the text and the cursor. Unknown while an operator is still to act. */
  situation?: string;
  /** Nil if jumping outlasts a change of mode. */
  mode?: string;
  /** Whether `f` takes no character, and goes to the same one again. */
  isRepeatable: boolean;
}

export interface JumpState {
  /** What users see as `state`. */
  latest: State;
  /** `getcharsearch()` when it last stood for `latest`. It holds only the first character of a longer target. */
  builtinSearch?: CharacterSearch;
  jumping?: Jumping;
  /** Where the target is highlighted: by a match of `pattern`, or by `marks`, which are complete for `view`. */
  highlight?: { window: WindowId; pattern?: string; marks?: LuaMap<string, TargetMark>; view?: string };
}

interface TargetMark {
  position: Position;
  remove: (this: void) => void;
}

/** @public For the specs. */
export function newState(): JumpState {
  return { latest: { backward: false, till: false, n_times: 1, jumping: false } };
}

export const state = newState();

export function recordSearch({ latest }: JumpState, { target, backward, till }: Search): void {
  [latest.target, latest.backward, latest.till] = [target, backward, till];
}

export function recordCount({ latest }: JumpState, count: number, mode: string): void {
  [latest.n_times, latest.mode] = [count, mode];
}

export function latestSearch({ latest: { target, backward, till } }: JumpState): Search | undefined {
  return target === undefined ? undefined : { target, backward, till };
}

/** Whether a built-in `f` has run since our latest jump. */
export function isNewerSearch({ builtinSearch: known }: JumpState, { char, forward, until }: CharacterSearch): boolean {
  return char !== '' && (known?.char !== char || known.forward !== forward || known.until !== until);
}

/** Lets listeners see a jump that `;` is not to repeat: one that is still to come, or one made by `.`. */
export function whileShowing({ latest }: JumpState, shown: Partial<State>, run: (this: void) => void): void {
  const { target, backward, till, n_times, mode } = latest;
  for (const [name, value] of pairs(shown)) (latest as unknown as Record<string, unknown>)[name] = value;
  run();
  [latest.target, latest.backward, latest.till, latest.n_times, latest.mode] = [target, backward, till, n_times, mode];
}

/** Starts or prolongs jumping, or without `jumping` ends it. Returns whether it was going on before. */
export function setJumping(own: JumpState, jumping: Jumping | undefined): boolean {
  const wasJumping = own.jumping !== undefined;
  own.jumping = jumping;
  own.latest.jumping = jumping !== undefined;
  return wasJumping;
}

export function isRepeatable({ latest, jumping }: JumpState): boolean {
  return latest.jumping && jumping?.isRepeatable === true;
}

/** Whether something else has happened since the jump. The first situation after an operator is the jump's own. */
export function hasMovedOn({ jumping }: JumpState, situation: string, mode: string): boolean {
  if (!jumping) return false;
  if (jumping.situation === undefined) {
    if (string.sub(mode, 1, 2) === 'no') return false;
    [jumping.situation, jumping.mode] = [situation, 'n'];
  }
  // A mapping may reach our functions through the command line.
  return jumping.situation !== situation || (mode !== (jumping.mode ?? mode) && mode !== 'c');
}
