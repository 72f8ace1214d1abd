// A spotter, which users write and call, takes a line number. A scanner, which is ours, sees only what is on screen.
import { describeValue } from '../../reflex/core/config/readers';
import { throwError } from '../../reflex/core/message/notify';
import { modeNames, scannerNamed } from '../builtins';
import { scanWhole, type Scanner } from '../line';
import { CLASSIC, type Mode } from '../mode';
import type { Spotter } from '../types';

/** A spotter holds its scanner, so an entry lasts as long as the user keeps the spotter. */
const scanners = new LuaMap<Spotter, Scanner>();
setmetatable(scanners, { __mode: 'kv' });

function askUser(spotter: Spotter): Scanner {
  return ({ number, window, origin, offset, text }) => {
    const columns: unknown = spotter(number, { win_id: window, win_id_init: origin });
    if (type(columns) !== 'table')
      throwError('jump2d', `a spotter should return a list, not ${describeValue(columns)}`);
    const positions: number[] = [];
    const seen = new LuaSet<number>();
    for (const column of columns as unknown[]) {
      if (typeof column !== 'number' || column % 1 !== 0) {
        throwError('jump2d', `a spotter should return whole numbers, not ${describeValue(column)}`);
      }
      const at = Math.min(column - offset, text.length + 1);
      if (!seen.has(at)) positions.push(at);
      seen.add(at);
    }
    return positions;
  };
}

export function scannerOf(spotter: Spotter): Scanner {
  const name = modeNames.get(spotter);
  if (name === undefined) return scanners.get(spotter) ?? askUser(spotter);
  return scannerNamed(name);
}

export function modeOf(spotter: Spotter): Mode {
  return { scan: scannerOf(spotter), defaults: CLASSIC };
}

export function spotterFor(scan: Scanner): Spotter {
  const spotter: Spotter = (lineNumber) => scanWhole(scan, lineNumber);
  scanners.set(spotter, scan);
  return spotter;
}
