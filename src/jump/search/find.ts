// Finding a motion's target in the buffer.
import { glyphEnd, glyphStart } from '../../reflex/text/glyphs';
import { isInterrupt } from '../../reflex/input/interrupt';
import { type Position } from '../../reflex/text/position';
import { discardTyped } from '../../reflex/input/typeahead';
import { tryCall } from '../../reflex/try';
import { needleOf } from './case';
import type { Motion } from '../motion/motion';
import { findOccurrence, type Needle, type Occurrence } from './needle';
import { literal } from './pattern';
import { cursorPosition } from './cursor';
import type { Config } from '../types';

const FIRST_STRETCH_LINES = 64;

/** The nearest line from `first` to `last` that holds one of the spellings. Moves the cursor. */
function searchStretch(spellings: string[], first: number, last: number, backward: boolean): number | undefined {
  let nearest: number | undefined;
  for (const spelling of spellings) {
    vim.fn.cursor(first, backward ? vim.fn.col([first, '$']) : 1);
    // On 0.7 the old engine is the faster for a literal. \Z overlooks composing characters.
    const line = vim.fn.search(`\\%#=1\\V\\C\\Z${literal(spelling)}`, backward ? 'bcnW' : 'cnW', nearest ?? last);
    if (line > 0) nearest = line;
  }
  return nearest;
}

/**
 * The nearest line beyond `line` that may hold the needle. One exact search for each case is several times faster
 * than one that ignores case; stretches that double keep a missing case from costing the whole buffer.
 */
function nextCandidateLine(needle: Needle, line: number, backward: boolean): number | undefined {
  const step = backward ? -1 : 1;
  const edge = backward ? 1 : vim.api.nvim_buf_line_count(0);
  for (let reached = line, stretch = FIRST_STRETCH_LINES; reached !== edge; stretch *= 2) {
    const last = reached + step * Math.min(stretch, Math.abs(edge - reached));
    const found = searchStretch(needle[0]!, reached + step, last, backward);
    if (found !== undefined) return found;
    reached = last;
  }
  return undefined;
}

/** Where the motion ends for a match. Short of a match at either end of a line, that is on a line break. */
function landing(motion: Motion, line: number, text: string, { start, after }: Occurrence): Position {
  if (!motion.till) return { line, col: start };
  if (motion.backward) return { line, col: glyphEnd(text, glyphStart(text, after - 1)) };
  return start > 1 ? { line, col: glyphStart(text, start - 1) } : { line: line - 1, col: vim.fn.col([line - 1, '$']) };
}

/** Whether the match is the next character from the cursor, with at most a line break between. */
function isAdjacent(motion: Motion, origin: Position, end: Position): boolean {
  if (end.line !== origin.line) return false;
  if (motion.backward) return end.col >= origin.col;
  const text = vim.fn.getline(origin.line);
  return end.col <= origin.col || (end.col > text.length && glyphEnd(text, origin.col) > text.length);
}

function walk(motion: Motion, config: Config, origin: Position): Position | undefined {
  const needle = needleOf(motion.target, config.case);
  const step = motion.backward ? -1 : 1;
  let remaining = motion.count;
  let mayBeAdjacent = motion.till && motion.skipsAdjacent;
  let line: number | undefined = origin.line;
  while (line !== undefined) {
    const text = vim.fn.getline(line);
    const from = line === origin.line ? origin.col + step : motion.backward ? text.length : 1;
    for (
      let found = findOccurrence(text, needle, from, step);
      found;
      found = findOccurrence(text, needle, found.start + step, step)
    ) {
      if (string.byte(text, found.start) >= 0x80 && glyphStart(text, found.start) !== found.start) continue;
      const isPassedOver = mayBeAdjacent && isAdjacent(motion, origin, landing(motion, line, text, found));
      mayBeAdjacent = false;
      if (!isPassedOver && --remaining === 0) return landing(motion, line, text, found);
    }
    line = config.multiline ? nextCandidateLine(needle, line, motion.backward) : undefined;
  }
  return undefined;
}

/** Where the motion leads from the cursor, which stays put. Nil after a miss or a <C-c>. */
export function findDestination(motion: Motion, config: Config): Position | undefined {
  const view = vim.fn.winsaveview();
  const [ok, result] = tryCall(() => walk(motion, config, cursorPosition()));
  vim.fn.winrestview(view);
  if (ok) return result;
  if (!isInterrupt(result)) error(result, 0);
  discardTyped();
  return undefined;
}
