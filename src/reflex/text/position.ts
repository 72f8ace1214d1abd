/** A line and a byte column, both from 1. */
export interface Position {
  line: number;
  col: number;
}

/** Negative if `a` comes first, and zero for the same place. */
export function compare(a: Position, b: Position): number {
  return a.line === b.line ? a.col - b.col : a.line - b.line;
}
