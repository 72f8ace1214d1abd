import { expectArgument } from '../../reflex/config/schema';
import type { Scanner } from '../mode';
import { lineReader } from '../screen/line';

/** What one of our spotters does when a user's code calls it. */
export function scanWhole(scan: Scanner, lineNumber: unknown): number[] {
  expectArgument<number>('jump2d', 'line_num', lineNumber, { type: 'number' });
  return scan(lineReader()(lineNumber));
}
