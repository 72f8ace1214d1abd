// `gen_spotter`.
import { describeValue } from '../../reflex/core/config/readers';
import { expectArgument } from '../../reflex/core/config/schema';
import { throwError } from '../../reflex/core/message/notify';
import { find } from '../../reflex/core/text/pattern';
import { characterStart } from '../../reflex/core/text/utf8';
import { vimMatches, type Scanner } from '../line';
import type { Spotter } from '../types';
import { scannerOf, spotterFor } from './user';

function luaMatches(text: string, pattern: string, side: unknown, limit: number): number[] {
  const positions: number[] = [];
  const isAnchored = vim.startswith(pattern, '^');
  for (let from = 1; from <= limit;) {
    const [first, last, capture] = find(text, pattern, from);
    if (first === undefined || last === undefined) break;
    const position = side === 'start' ? first : side === 'end' ? Math.max(first, last) : capture;
    if (typeof position !== 'number')
      throwError('jump2d', `with side "none", the first capture of ${pattern} should be ()`);
    const at = characterStart(text, Math.max(Math.min(position, text.length), 1));
    if (at !== positions[positions.length - 1]) positions.push(at);
    if (isAnchored) break;
    from = Math.max(first, last) + 1;
  }
  return positions;
}

export function fromLuaPattern(pattern: unknown = '[^%s%p]+', side: unknown = 'start'): Spotter {
  expectArgument<string>('jump2d', 'pattern', pattern, { type: 'string' });
  expectArgument('jump2d', 'side', side, { type: 'string', values: ['start', 'end', 'none'] });
  const atStart = vim.startswith(pattern, '^');
  const atEnd = string.sub(pattern, -1) === '$' && string.sub(pattern, -2) !== '%$';
  return spotterFor(({ number, text, offset, isCut, last }) => {
    // The ends of a part of a line must not pass for those of the line.
    if (!(atStart && offset > 0) && !(atEnd && isCut)) return luaMatches(text, pattern, side, last);
    return luaMatches(vim.fn.getline(number), pattern, side, offset + last).map((column) => column - offset);
  });
}

export function fromVimPattern(pattern: unknown = '\\k\\+'): Spotter {
  expectArgument<string>('jump2d', 'pattern', pattern, { type: 'string' });
  const [isValid, problem] = pcall(vim.regex, pattern);
  if (!isValid) throwError('jump2d', `\`pattern\` is not a Vim pattern: ${problem}`);
  return spotterFor((line) => vimMatches(line, pattern).map(([at]) => at));
}

export function union(...given: unknown[]): Spotter {
  const spotters: Spotter[] = [];
  for (const index of $range(1, select('#', ...given))) {
    const [spotter] = select(index, ...given);
    if (!vim.is_callable(spotter))
      throwError('jump2d', `each spotter should be callable, not ${describeValue(spotter)}`);
    spotters.push(spotter as Spotter);
  }
  const scan: Scanner = (line) => {
    const found: Record<number, true> = {};
    for (const spotter of spotters) for (const at of scannerOf(spotter)(line)) found[at] = true;
    const positions = vim.tbl_keys(found);
    table.sort(positions);
    return positions;
  };
  return spotterFor(scan);
}
