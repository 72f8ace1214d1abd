// The textobjects in view. Each has its spot on the first character in view from which Neovim selects it, so typing
// the textobject at a spot is always right.
import { withCleanUps, type AtEnd } from '../../reflex/core/errors';
import { glyphEnd } from '../../reflex/core/text/glyphs';
import { find } from '../../reflex/core/text/pattern';
import { compare, type Position } from '../../reflex/core/text/position';
import { characters } from '../../reflex/core/text/utf8';
import type { VisibleLine } from '../line';
import type { Jump, Spot } from '../mode';
import { findSpots, firstSeen, isSeen } from '../screen/spots';
import { visibleLines } from '../screen/viewport';
import { bracketLookup, tagLookup, type BlockLookup } from './blocks';

/** Returns the positions of the spots in each of the current window's lines. */
export type ObjectFinder = (this: void, lines: VisibleLine[]) => LuaMap<number, number[]>;

/** How many lines beyond the window the other end of a block may be. */
const REACH = 5000;

function firstSeenWithin(line: VisibleLine, from: number, to: number): number | undefined {
  for (let at = Math.max(from, line.first); at <= Math.min(to, line.last); at = glyphEnd(line.text, at))
    if (isSeen(line, at)) return at;
  return undefined;
}

/** Quotes pair up from the start of the line, and only the closing one can be escaped. */
function stringsOf(line: VisibleLine, quote: string): number[] {
  const [text, escapes] = [vim.fn.getline(line.number), vim.bo.quoteescape];
  const positions: number[] = [];
  let [open] = find(text, quote, 1, true);
  while (open !== undefined && open <= line.offset + line.last) {
    let close = open + 1;
    for (; close <= text.length; close++) {
      const character = string.sub(text, close, close);
      if (escapes.includes(character)) close++;
      else if (character === quote) break;
    }
    if (close > text.length) break;
    const at = firstSeenWithin(line, open - line.offset, close - line.offset);
    if (at !== undefined) positions.push(at);
    [open] = find(text, quote, close + 1, true);
  }
  return positions;
}

function strings(quote: string): ObjectFinder {
  return (lines) => {
    const found = new LuaMap<number, number[]>();
    for (const line of lines) if (line.foldEnd === undefined) found.set(line.number, stringsOf(line, quote));
    return found;
  };
}

const paragraphs: ObjectFinder = (lines) => {
  const found = new LuaMap<number, number[]>();
  let hasSpot = false;
  for (const line of lines) {
    if (line.isBlank || vim.fn.prevnonblank(line.number - 1) !== line.number - 1) hasSpot = false;
    if (hasSpot || line.isBlank || !isSeen(line, firstSeen(line))) continue;
    found.set(line.number, [firstSeen(line)]);
    hasSpot = true;
  }
  return found;
};

/**
 * A block's spot is on its opener, an anchored Lua pattern. If that is out of view, the block first shows where the
 * view resumes, or else after a block within it. The lookup does not have the first `above` lines.
 */
function blocksIn(lines: VisibleLine[], opener: string, lookUp: BlockLookup, above: number): LuaMap<number, number[]> {
  const found = new LuaMap<number, number[]>();
  const starts = new LuaSet<string>();
  /** A block may resume just after each of these. The last comes first in the text. */
  const breaks: Position[] = [{ line: 0, col: 0 }];
  const isAfterBreak = (here: Position) => breaks.length > 0 && compare(breaks[breaks.length - 1]!, here) < 0;

  const visit = (line: VisibleLine, at: number): void => {
    const here = { line: line.number - above, col: line.offset + at };
    const [isOpener, mayResume] = [find(line.text, opener, at)[0] !== undefined, isAfterBreak(here)];
    const isBlank = find(line.text, '^%s', at)[0] !== undefined;
    if (!isOpener && (!mayResume || (isBlank && at > line.first))) return;
    if (!isSeen(line, at)) {
      if (isOpener) breaks.push(here);
      return;
    }
    const block = lookUp(here);
    const isWithin = block !== undefined && compare(block.start, here) <= 0;
    while (isAfterBreak(here) && (isWithin || !isBlank)) breaks.pop();
    if (!isWithin) return;
    if (mayResume) breaks.push(block.end);
    const start = `${block.start.line} ${block.start.col}`;
    if (!starts.has(start)) found.get(line.number)!.push(at);
    starts.add(start);
  };

  for (const line of lines) {
    const { number, offset, text, foldEnd } = line;
    found.set(number, []);
    if (offset > 0 || foldEnd !== undefined) breaks.push({ line: number - above, col: 0 });
    if (foldEnd === undefined) for (let at = 1; at <= text.length; at = glyphEnd(text, at)) visit(line, at);
  }
  return found;
}

function blocks(opener: string, lookupFor: (text: string[], atEnd: AtEnd) => BlockLookup): ObjectFinder {
  return (lines) => {
    const [above, last] = [Math.max(lines[0]!.number - 1 - REACH, 0), lines[lines.length - 1]!];
    const text = vim.api.nvim_buf_get_lines(0, above, (last.foldEnd ?? last.number) + REACH, false);
    return withCleanUps((atEnd) => blocksIn(lines, opener, lookupFor(text, atEnd), above));
  };
}

const FINDERS: Record<string, ObjectFinder | undefined> = { p: paragraphs, t: blocks('^<[^%s/!>]', tagLookup) };
for (const quote of ['"', "'", '`']) FINDERS[quote] = strings(quote);
for (const names of ['()b', '[]', '{}B', '<>']) {
  const bracket = string.sub(names, 1, 1);
  const finder = blocks(`^%${bracket}`, (text, atEnd) => bracketLookup(text, bracket, atEnd));
  for (const name of characters(names)) FINDERS[name] = finder;
}

/** For the key after `i` or `a`; nil if its objects get no labels. */
export function objectFinder(name: string): ObjectFinder | undefined {
  return FINDERS[name];
}

export function objectSpots(jump: Jump, finder: ObjectFinder): Spot[] {
  const byWindow: Record<WindowId, LuaMap<number, number[]> | undefined> = {};
  return findSpots(jump, ({ window, number }) => (byWindow[window] ??= finder(visibleLines(jump))).get(number) ?? []);
}
