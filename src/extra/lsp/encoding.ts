// A server counts columns in code units of its own encoding; the editor counts bytes. Both count from 0 here.
import { characterLength } from '../../reflex/core/text/utf8';

function unitsIn(bytes: number, encoding: string): number {
  if (encoding === 'utf-8') return bytes;
  return encoding === 'utf-16' && bytes === 4 ? 2 : 1;
}

export function toUnits(line: string, byte: number, encoding: string): number {
  let units = 0;
  for (let offset = 0; offset < Math.min(byte, line.length);) {
    const length = characterLength(line, offset + 1);
    units += unitsIn(length, encoding);
    offset += length;
  }
  return units;
}

/** A column inside a character gives its start, and one past the line gives the line's end. */
export function toByte(line: string, units: number, encoding: string): number {
  let offset = 0;
  for (let left = units; offset < line.length;) {
    const length = characterLength(line, offset + 1);
    left -= unitsIn(length, encoding);
    if (left < 0) break;
    offset += length;
  }
  return offset;
}
