// Finding a target: in one line, in the buffer, and by a pattern.
import { caseRules, ignoresCase } from '../reflex/core/config/matching';
import { despiteInterrupt, isInterrupt, tryCall } from '../reflex/core/errors';
import { discardTyped } from '../reflex/core/keys';
import { glyphEnd, glyphStart } from '../reflex/core/text/glyphs';
import { cursorPosition, type Position } from '../reflex/core/text/position';
import { characters } from '../reflex/core/text/utf8';
import type { Search } from './state';
import type { Config } from './types';
import defer * as syllables from '../reflex/core/sounds/syllable';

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

/** Kana and Chinese characters take this many bytes. */
const SYLLABLE_BYTES = 3;
/** Anything beyond ASCII. The old regexp engine takes no range as large as the Chinese characters. */
const ANY_SYLLABLE = '\\[^\\d1-\\d127]';
/** So many lines are quicker to read one by one than to search. */
const NEAR_LINES = 64;
const FIRST_STRETCH_LINES = 64;

/** A motion with no built-in counterpart, which always moves on. */
export function onwardMotion({ target, backward, till }: Search, count: number): Motion {
  return { target, backward, till, count, skipsAdjacent: true, coversTab: !backward };
}

export interface Needle {
  /** For each code point of a target, the spellings that it matches. */
  parts: string[][];
  firstBytes: LuaSet<number>;
  /** Whether the target, a letter, also begins the sound of the character at a column. */
  isHeardAt?: (this: void, text: string, col: number) => boolean;
}

/** Byte columns from 1; `after` is the first that is not part of the match. */
interface Occurrence {
  start: number;
  after: number;
}

function spellingAt(text: string, col: number, spellings: string[]): string | undefined {
  for (const spelling of spellings) {
    if (string.sub(text, col, col + spelling.length - 1) === spelling) return spelling;
  }
  return undefined;
}

function occurrenceAt(text: string, start: number, needle: Needle): Occurrence | undefined {
  let after = start;
  for (const spellings of needle.parts) {
    const spelling = spellingAt(text, after, spellings);
    if (spelling === undefined) return undefined;
    after += spelling.length;
  }
  return { start, after };
}

/** The nearest match that starts at `from` or beyond it, to the right (`step` 1) or to the left (-1). */
function findOccurrence(text: string, needle: Needle, from: number, step: 1 | -1): Occurrence | undefined {
  const { firstBytes } = needle;
  for (const col of $range(from, step === 1 ? text.length : 1, step)) {
    const found = firstBytes.has(string.byte(text, col)) ? occurrenceAt(text, col, needle) : undefined;
    if (found) return found;
    if (needle.isHeardAt?.(text, col)) return { start: col, after: col + SYLLABLE_BYTES };
  }
  return undefined;
}

/** Only a pair that converts both ways counts: the lower case of İ is i, but i does not find İ. */
function inBothCases(character: string): string[] {
  const lower = vim.fn.tolower(character);
  const upper = vim.fn.toupper(character);
  const isPair = lower !== upper && vim.fn.toupper(lower) === upper && vim.fn.tolower(upper) === lower;
  return isPair && (character === lower || character === upper) ? [lower, upper] : [character];
}

export function needleOf(target: string, { case: rule, match }: Pick<Config, 'case' | 'match'>): Needle {
  const ignores = ignoresCase(target, caseRules(rule));
  const parts = characters(target).map((character) => (ignores ? inBothCases(character) : [character]));
  const firstBytes = new LuaSet<number>();
  for (const spelling of parts[0]!) firstBytes.add(string.byte(spelling));
  const letter = ignores ? string.lower(target) : target;
  if (match.scripts.length === 0 || string.match(letter, '^%l$')[0] === undefined) return { parts, firstBytes };
  const syllablesAt = syllables.syllableReader(match.scripts);
  return { parts, firstBytes, isHeardAt: (text, col) => syllables.beginsWith(syllablesAt(text, col), letter) };
}

function literal(character: string): string {
  const byte = string.byte(character);
  // A byte that is not UTF-8 is found only by a collection.
  if (character.length === 1 && byte >= 0x80) return `\\[\\d${byte}]`;
  return character === '\\' ? '\\\\' : character;
}

/** Matches the needle with any composing characters after it. */
export function patternOf(needle: Needle): string {
  const parts = needle.parts.map((spellings) => {
    const choices = spellings.map((spelling) => literal(spelling));
    return choices.length === 1 ? choices.join('') : `\\[${choices.join('')}]`;
  });
  return `${parts.join('')}\\%C`;
}

/** The nearest line from `first` to `last` that holds one of the patterns. Moves the cursor. */
function searchStretch(patterns: string[], first: number, last: number, backward: boolean): number | undefined {
  let nearest: number | undefined;
  for (const pattern of patterns) {
    vim.fn.setpos('.', [0, first, backward ? vim.fn.col([first, '$']) : 1, 0]);
    // On 0.7 the old engine is the faster for a literal. \Z overlooks composing characters.
    const line = vim.fn.search(`\\%#=1\\V\\C\\Z${pattern}`, backward ? 'bcnW' : 'cnW', nearest ?? last);
    if (line > 0) nearest = line;
  }
  return nearest;
}

/**
 * The nearest line beyond `line` that may hold the needle. One exact search for each case is several times faster
 * than one that ignores case; stretches that double keep a missing case from costing the whole buffer.
 */
function nextCandidateLine(needle: Needle, line: number, edge: number, backward: boolean): number | undefined {
  const step = backward ? -1 : 1;
  const patterns = needle.parts[0]!.map((spelling) => literal(spelling));
  if (needle.isHeardAt) patterns.push(ANY_SYLLABLE);
  for (let reached = line, stretch = FIRST_STRETCH_LINES; (edge - reached) * step > 0; stretch *= 2) {
    const last = reached + step * Math.min(stretch, Math.abs(edge - reached));
    const found = searchStretch(patterns, reached + step, last, backward);
    if (found !== undefined) return found;
    reached = last;
  }
  return undefined;
}

/** Where the motion ends for a match. Short of a match at either end of a line, that is on a line break. */
function landing(motion: Motion, line: number, text: string, { start, after }: Occurrence): Position {
  if (!motion.till) return { line, col: start };
  if (motion.backward !== (motion.overshoots === true))
    return { line, col: glyphEnd(text, glyphStart(text, after - 1)) };
  return start > 1 ? { line, col: glyphStart(text, start - 1) } : { line: line - 1, col: vim.fn.col([line - 1, '$']) };
}

/** Whether the match is the next character from the cursor, with at most a line break between. */
function isAdjacent(motion: Motion, origin: Position, end: Position): boolean {
  if (end.line !== origin.line) return false;
  if (motion.backward) return end.col >= origin.col;
  const text = vim.fn.getline(origin.line);
  return end.col <= origin.col || (end.col > text.length && glyphEnd(text, origin.col) > text.length);
}

/** Called with each target in turn, where the motion would end for it, and the column after it. True ends the walk. */
type Visitor = (target: Position, end: Position, after: number) => boolean;

type NextLine = (needle: Needle, line: number) => number | undefined;

function walk(motion: Motion, needle: Needle, origin: Position, nextLine: NextLine, visit: Visitor): void {
  const step = motion.backward ? -1 : 1;
  let mayBeAdjacent = motion.till && motion.skipsAdjacent && !motion.overshoots;
  let line: number | undefined = origin.line;
  while (line !== undefined) {
    const text = vim.fn.getline(line);
    const from =
      line === origin.line
        ? origin.col + (motion.till && motion.overshoots ? 0 : step)
        : motion.backward
          ? text.length
          : 1;
    for (
      let found = findOccurrence(text, needle, from, step);
      found;
      found = findOccurrence(text, needle, found.start + step, step)
    ) {
      if (string.byte(text, found.start) >= 0x80 && glyphStart(text, found.start) !== found.start) continue;
      const end = landing(motion, line, text, found);
      const isPassedOver = mayBeAdjacent && isAdjacent(motion, origin, end);
      mayBeAdjacent = false;
      if (!isPassedOver && visit({ line, col: found.start }, end, found.after)) return;
    }
    line = nextLine(needle, line);
  }
}

/** Walks from `origin` as far as the line `edge`, and leaves the cursor where it is. `<C-c>` ends the walk. */
export function forEachTarget(motion: Motion, config: Config, origin: Position, edge: number, visit: Visitor): void {
  // `winrestview()` would repaint the window, and `cursor()` would forget the column that `j` aims for.
  let cursor: ReturnType<typeof vim.fn.getpos> | undefined;
  const nextLine = (needle: Needle, line: number): number | undefined => {
    const step = motion.backward ? -1 : 1;
    if (!config.multiline || (edge - line) * step <= 0) return undefined;
    if (Math.abs(line - origin.line) < NEAR_LINES) return line + step;
    cursor ??= vim.fn.getpos('.');
    return nextCandidateLine(needle, line, edge, motion.backward);
  };
  const [ok, problem] = tryCall(() => walk(motion, needleOf(motion.target, config), origin, nextLine, visit));
  despiteInterrupt(() => cursor && vim.fn.setpos('.', cursor));
  if (ok) return;
  if (!isInterrupt(problem)) error(problem, 0);
  discardTyped();
}

/** Where the motion leads from the cursor. Returns nil after a miss or a `<C-c>`. */
export function findDestination(motion: Motion, config: Config): Position | undefined {
  let [remaining, destination]: [number, Position | undefined] = [motion.count, undefined];
  forEachTarget(motion, config, cursorPosition(), motion.backward ? 1 : vim.api.nvim_buf_line_count(0), (_, end) => {
    if (--remaining === 0) destination = end;
    return remaining === 0;
  });
  return destination;
}
