// From the screen to spots.
import { showInfo } from '../../reflex/notify';
import { askForLabel } from '../labels/ask';
import { inLabelOrder, label } from '../labels/assign';
import type { Jump, Scanner, Spot, Step } from '../mode';
import { glyphStart } from '../../reflex/text/glyphs';
import type { VisibleLine } from './line';
import { visibleLines } from './viewport';
import { inWindow, offeredWindows } from './windows';
import type { ChosenSpot } from '../types';

/** Calls `visit` for each line that the jump may use, with the line's window current. */
export function forEachLine(jump: Jump, visit: (line: VisibleLine) => void): void {
  const { cursor_before, cursor_at, cursor_after } = jump.options.allowed_lines;
  for (const window of offeredWindows(jump)) {
    inWindow(window, () => {
      for (const line of visibleLines(jump.window)) {
        const [cursorLine] = line.cursor;
        const lastLine = line.foldEnd ?? line.number;
        if (lastLine < cursorLine ? cursor_before : line.number > cursorLine ? cursor_after : cursor_at) visit(line);
      }
    });
  }
}

export function isSeen(line: VisibleLine, at: number): boolean {
  return at >= line.first && at <= line.last && !line.isHidden?.(line.offset + at);
}

/** @public The spots that can be seen among those that `scan` finds, in reading order. */
export function findSpots(jump: Jump, scan: Scanner): Spot[] {
  const spots: Spot[] = [];
  let count = 0;
  forEachLine(jump, (line) => {
    const { text, first, last, isAscii, isHidden } = line;
    let previous = 0;
    for (const position of scan(line)) {
      const at = isAscii ? position : glyphStart(text, position);
      if (at !== previous && (isHidden ? isSeen(line, at) : at >= first && at <= last))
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

/** Ends a jump that has nowhere to go. */
export function miss({ options }: Jump, reason = 'There is nothing to jump to.'): void {
  if (!options.silent) showInfo('jump2d', reason);
}

/** Takes a lone spot, and asks for a label among several. */
export function offer(jump: Jump, scan: Scanner): Step {
  const ask = (spots: Spot[]): Step => {
    const ordered = inLabelOrder(spots, jump);
    label(ordered, jump);
    return { ...askForLabel(ordered), askAgain: () => ask(findSpots(jump, scan)) };
  };
  const spots = findSpots(jump, scan);
  if (spots.length === 0) miss(jump);
  return spots.length <= 1 ? spots[0] : ask(spots);
}

export function destination({ line, at, after, target }: Spot): ChosenSpot {
  if (target) return target;
  const column = line.offset + at;
  const spot: ChosenSpot = { win_id: line.window, buf_id: line.buffer, line: line.number, column };
  if (after === undefined) return spot;
  return { ...spot, end_line: line.number, end_column: Math.max(line.offset + after - 1, column) };
}
