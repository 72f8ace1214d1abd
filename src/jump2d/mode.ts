// The words that the loop and the modes share.
import type { PendingOperator } from '../reflex/input/operator';
import type { TypedInput } from '../reflex/input/wait';
import type { Options } from './options';
import type { VisibleLine } from './screen/line';
import type { ChosenSpot, Hooks, StartOptions } from './types';

/** A place that can be jumped to. */
export interface Spot {
  line: VisibleLine;
  /** The position in `line.text` of its first byte, from 1. */
  at: number;
  /** The position just after the match that starts here. */
  after?: number;
  /** The keys still to type; empty while it has none. */
  label: string;
  /** Where it leads, if not to where its label is drawn. */
  target?: ChosenSpot;
}

/** Returns the positions in `line.text` of a line's spots. It runs with the line's window current. */
export type Scanner = (line: VisibleLine) => number[];

/** What is on screen while a key is awaited, and what the key leads to. */
export interface Question {
  spots: Spot[];
  /** The match that Enter would take. */
  nearest?: Spot;
  /** Shown at once. */
  prompt?: string;
  /** Shown when the user hesitates. */
  reminder?: string;
  answer: (this: void, input: TypedInput) => Step;
  /** The same question, for a screen of another size. */
  askAgain?: (this: void) => Step;
}

/** Another question, the chosen spot, or nil for a cancel. */
export type Step = Question | Spot | undefined;

/** One run of a mode. */
export interface Jump {
  options: Options;
  mode: Mode;
  /** The window that was current at the start. */
  window: WindowId;
  /** What `mode(1)` was at the start. */
  editorMode: string;
  /** The operator that was pending at the start. */
  operator?: PendingOperator;
  /** The count that was typed, or 0. */
  count: number;
  /** The text looked for. It is set from the start in a jump that repeats another. */
  query?: string;
}

export interface Mode {
  /** For a mode whose spots depend on one line at a time. Such a mode also serves as a spotter. */
  scan?: Scanner;
  /** The first step. The default labels all that `scan` finds. */
  begin?: (this: void, jump: Jump) => Step;
  /** What to do at the chosen spot. The default moves the cursor there. */
  land?: (this: void, spot: ChosenSpot, jump: Jump) => void;
  /** Whether a pending operator is dropped before the landing, rather than applied after it. */
  dropsOperator?: boolean;
  /** The bodies of the hooks in its `builtin_opts`. */
  hooks?: Hooks;
  /** For options that the user has left unset. Without them, labels are `nearest` and accents are ignored. */
  defaults?: { label_order: 'even'; accents: false };
}

/** The `defaults` of the modes that mini.jump2d has too, and of users' spotters. */
export const CLASSIC = { label_order: 'even', accents: false } as const;

/** What a jump is started with. */
export interface Request {
  options: StartOptions | undefined;
  query?: string;
}
