// Finding a motion's target in the buffer.
import { glyphEnd, glyphStart } from '../../reflex/text/glyphs';
import { despiteInterrupt, isInterrupt } from '../../reflex/input/interrupt';
import { type Position } from '../../reflex/text/position';
import { discardTyped } from '../../reflex/input/typeahead';
import { tryCall } from '../../reflex/try';
import { needleOf } from './case';
import type { Motion } from '../motion/motion';
import { findOccurrence, type Needle, type Occurrence } from './needle';
import { ANY_SYLLABLE, literal } from './pattern';
import { cursorPosition } from '../../reflex/text/cursor';
import type { Config } from '../types';

const FIRST_STRETCH_LINES = 64;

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
    cursor ??= vim.fn.getpos('.');
    return config.multiline ? nextCandidateLine(needle, line, edge, motion.backward) : undefined;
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
