// From the screen to spots.
import { glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import type { Scanner, VisibleLine } from '../line';
import type { Jump, Spot } from '../mode';
import type { ChosenSpot } from '../types';
import { visibleLines } from './viewport';
import { inWindow, offeredWindows } from './windows';

/** The first and the last position of the line on the side of the cursor that `direction` names. */
export function rangeInPlay(
  { options: { direction }, window }: Jump,
  line: VisibleLine,
): LuaMultiReturn<[number, number]> {
  const { first, last, number, cursor, foldEnd } = line;
  if (direction === 'both' || line.window !== window) return $multi(first, last);
  const isForward = direction === 'forward';
  if (number > cursor[0] || (foldEnd ?? number) < cursor[0])
    return $multi(first, number > cursor[0] === isForward ? last : 0);
  if (foldEnd !== undefined) return $multi(first, 0);
  const at = cursor[1] + 1 - line.offset;
  if (isForward) return $multi(Math.max(first, at < 1 ? 1 : glyphEnd(line.text, at)), last);
  return $multi(first, Math.min(last, at - 1));
}

/** Calls `visit` for each line that the jump may use, and its range in play, with the line's window current. */
export function forEachLine(jump: Jump, visit: (line: VisibleLine, from: number, to: number) => void): void {
  const { cursor_before, cursor_at, cursor_after } = jump.options.allowed_lines;
  for (const window of offeredWindows(jump)) {
    inWindow(window, () => {
      for (const line of visibleLines(jump)) {
        const [cursorLine] = line.cursor;
        const lastLine = line.foldEnd ?? line.number;
        const isAllowed = lastLine < cursorLine ? cursor_before : line.number > cursorLine ? cursor_after : cursor_at;
        const [from, to] = rangeInPlay(jump, line);
        if (isAllowed && from <= to) visit(line, from, to);
      }
    });
  }
}

export function isSeen(line: VisibleLine, at: number): boolean {
  return at >= line.first && at <= line.last && !line.isHidden?.(line.offset + at);
}

/** The first position of the line that can be seen, or else its last. */
export function firstSeen(line: VisibleLine): number {
  let at = line.first;
  while (at < line.last && !isSeen(line, at)) at = glyphEnd(line.text, at);
  return at;
}

/** The spots that can be seen among those that `scan` finds, a line at a time. */
export function findSpots(jump: Jump, scan: Scanner): Spot[] {
  const spots: Spot[] = [];
  let count = 0;
  forEachLine(jump, (line, from, to) => {
    const { text, isAscii, isHidden, offset } = line;
    let previous = 0;
    for (const position of scan(line)) {
      const at = isAscii ? position : glyphStart(text, position);
      if (at !== previous && at >= from && at <= to && !isHidden?.(offset + at))
        spots[count++] = { line, at, label: '' };
      previous = at;
    }
  });
  return spots;
}

/** Blank lines and closed folds get one spot each, if they are allowed, and `scan` gets the other lines. */
export function withBlanksAndFolds({ options }: Jump, scan: Scanner): Scanner {
  const { blank, fold } = options.allowed_lines;
  return (line) => {
    if (line.foldEnd === undefined && !line.isBlank) return scan(line);
    return (line.foldEnd === undefined ? blank : fold) ? [line.first] : [];
  };
}

export function destination({ line, at, after, target }: Spot): ChosenSpot {
  if (target) return target;
  const column = line.offset + at;
  const spot: ChosenSpot = { win_id: line.window, buf_id: line.buffer, line: line.number, column };
  if (after === undefined) return spot;
  return { ...spot, end_line: line.number, end_column: Math.max(line.offset + after - 1, column) };
}
