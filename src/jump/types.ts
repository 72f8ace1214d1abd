import type { Case, Script } from '../reflex/core/config/matching';

export interface JumpMappings {
  /** Jumps to the next occurrence of a character. */
  forward: string;
  /** Jumps to the previous occurrence of a character. */
  backward: string;
  /** Jumps to just before the next occurrence. */
  forward_till: string;
  /** Jumps to just after the previous occurrence. */
  backward_till: string;
  /** Repeats the latest jump. */
  repeat_jump: string;
  /** Repeats the latest jump in the opposite direction. */
  repeat_jump_back: string;
}

export interface JumpDelay {
  /** Milliseconds from a jump until the occurrences of its target are highlighted. */
  highlight: number;
  /** Milliseconds from a jump until jumping stops by itself. */
  idle_stop: number;
}

export interface JumpMatch {
  /** The scripts that a Latin letter finds by their sound. */
  scripts: Script[];
}

export interface Config {
  /** Keys to map; an empty string maps none. */
  mappings: JumpMappings;
  /** When highlights appear, and when jumping stops. */
  delay: JumpDelay;
  /** Whether a jump may leave the cursor's line. */
  multiline: boolean;
  /** Whether case matters; `auto` follows 'ignorecase' and 'smartcase'. */
  case: Case;
  /** Which of `f`, `F`, `t` and `T` repeat the jump that was just made. */
  repeat_with: 'any' | 'same' | 'none';
  /** Which occurrences of the target are highlighted after a jump. */
  highlight: 'all' | 'ahead' | 'none';
  /** Whether to mark the best target in each word while a jump waits for one. */
  hints: boolean;
  /** Whether further targets in view get labels; a string gives their keys. */
  labels: boolean | string;
  /** What else a target finds. */
  match: JumpMatch;
  /** Whether to show errors only. */
  silent: boolean;
}

export interface UserConfig {
  /** Keys to map; an empty string maps none. */
  mappings?: Partial<JumpMappings>;
  /** When highlights appear, and when jumping stops. */
  delay?: Partial<JumpDelay>;
  /** Whether a jump may leave the cursor's line. */
  multiline?: boolean;
  /** Whether case matters; `auto` follows 'ignorecase' and 'smartcase'. */
  case?: Case;
  /** Which of `f`, `F`, `t` and `T` repeat the jump that was just made. */
  repeat_with?: 'any' | 'same' | 'none';
  /** Which occurrences of the target are highlighted after a jump. */
  highlight?: 'all' | 'ahead' | 'none';
  /** Whether to mark the best target in each word while a jump waits for one. */
  hints?: boolean;
  /** Whether further targets in view get labels; a string gives their keys. */
  labels?: boolean | string;
  /** What else a target finds. */
  match?: Partial<JumpMatch>;
  /** Whether to show errors only. */
  silent?: boolean;
}

export interface State {
  /** The text that the latest jump looked for. */
  target?: string;
  /** Whether it looked backward. */
  backward: boolean;
  /** Whether it stopped short of the target. */
  till: boolean;
  /** Its count. */
  n_times: number;
  /** The mode that it was made in, as `mode(1)` gives it. */
  mode?: string;
  /** Whether jumping goes on: the cursor is still where a jump left it. */
  jumping: boolean;
}
