// Follows the text that a series of changes has put in. Rows and byte columns count from 0, and ends are exclusive.

export type Position = [row: number, col: number];

export interface Range {
  from: Position;
  to: Position;
}

function isBefore(first: Position, second: Position): boolean {
  return first[0] < second[0] || (first[0] === second[0] && first[1] < second[1]);
}

/** The position that is so many rows and columns on, as `on_bytes` counts them. */
export function advance([row, col]: Position, rows: number, cols: number): Position {
  return [row + rows, rows === 0 ? col + cols : cols];
}

/** The ranges after the text from `start` to `oldEnd` has been replaced by new text, which is among them. */
export function afterChange(ranges: Range[], start: Position, oldEnd: Position, newEnd: Position): Range[] {
  const shifted = ([row, col]: Position): Position =>
    row === oldEnd[0] ? [newEnd[0], newEnd[1] + col - oldEnd[1]] : [row + newEnd[0] - oldEnd[0], col];
  const result: Range[] = [];
  for (const { from, to } of ranges) {
    if (isBefore(from, start)) result.push({ from, to: isBefore(to, start) ? to : start });
    if (isBefore(oldEnd, to)) result.push({ from: shifted(isBefore(from, oldEnd) ? oldEnd : from), to: shifted(to) });
  }
  if (isBefore(start, newEnd)) result.push({ from: start, to: newEnd });
  return result;
}
