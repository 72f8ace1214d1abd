// The words that the loop and the modes share.
import type { PendingOperator } from '../reflex/core/input/operator';
import type { TypedInput } from '../reflex/core/input/wait';
import type { Options } from './config';
import type { Match, Scanner, VisibleLine } from './line';
import type { ChosenSpot, Hooks, StartOptions } from './types';

/** A place that can be jumped to. */
export interface Spot {
  line: VisibleLine;
  /** The position in `line.text` of its first byte, from 1. */
  at: number;
  /** The position just after the match that starts here. */
  after?: number;
  /** Where the match will end once the rest of it is typed, if that is known. */
  finalAfter?: number;
  /** The keys still to type; empty while it has none. */
  label: string;
  /** Where it leads, if not to where its label is drawn. */
  target?: ChosenSpot;
  /** A second place for the same label, at the end of a syntax node. */
  twin?: { line: VisibleLine; at: number };
}

export type Finder = (line: VisibleLine) => Match[];

export interface Look {
  /** Labels go between the characters. */
  isInline?: boolean;
  /** Neovim highlights the matches itself. */
  leavesMatches?: boolean;
  /** The cursor has landed, and the user may well be done. */
  isAfterLanding?: boolean;
}

/** What is on screen while a key is awaited, and what the key leads to. */
export interface Question {
  spots: Spot[];
  /** The spot that Enter would take, where that is to be seen. */
  current?: Spot;
  /** Text to show as selected, a line at a time. */
  region?: Spot[];
  /** How it differs from labels over highlighted matches, on the user's backdrop. */
  look?: Look;
  /** Shown at once. */
  prompt?: string;
  /** Shown when the user hesitates. */
  reminder?: string;
  answer: (this: void, input: TypedInput) => Step;
  /** The same question, for a screen of another size. */
  askAgain?: (this: void) => Step;
}

export interface Choice {
  spot: Spot;
  /** Called once the cursor has landed. The answer to it lands again. */
  followUp?: (this: void) => Question;
}

/** Another question, a choice, or nil for a cancel. */
export type Step = Question | Choice | undefined;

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
  /** Whether the pending operator may be typed again in another window. */
  mayOperateElsewhere?: boolean;
  hasLanded?: boolean;
  /** Called when the user cancels. */
  onCancel?: (this: void) => void;
  /** By pair of overlapping floats of one `zindex`, whether the first is under the second. */
  floatsUnder?: LuaMap<string, boolean>;
  /** How many questions have been shown. While one is, other plugins may change the screen. */
  turn: number;
  /** By window, what was read for an earlier key, and how the window looked then. */
  linesRead?: LuaMap<WindowId, { look: string; lines: VisibleLine[] }>;
}

export interface Mode {
  /** For a mode whose spots depend on one line at a time. Such a mode also serves as a spotter. */
  scan?: Scanner;
  /** The first step. The default labels all that `scan` finds. */
  begin?: (this: void, jump: Jump) => Step;
  /** Finds the matches of the jump's query, to go on through the buffer. The default is what `scan` finds. */
  finder?: (this: void, jump: Jump) => Finder;
  /** What to do at the chosen spot. The default moves the cursor there. */
  land?: (this: void, spot: ChosenSpot, jump: Jump) => void;
  /** Whether a pending operator is dropped before the landing, rather than applied after it. */
  dropsOperator?: boolean;
  /** Whether its spots are textobjects in any window, from which the operator comes back. */
  operatesElsewhere?: boolean;
  /** Whether its labels are blocks in `Jump2dLabel`, rather than in the groups of mini.jump2d. */
  hasSolidLabels?: boolean;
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
  /** In place of the count that was typed. */
  count?: number;
  /** Under `.`, the text of a change is waiting ahead of any keys that we could type. */
  isRepeat?: boolean;
}
