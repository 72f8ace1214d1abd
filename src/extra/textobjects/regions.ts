// The regions that each textobject names in a text. Lines and byte columns count from 1.
import { find } from '../../reflex/core/text/pattern';
import type { LineReader } from '../lines';
import type { Region, RegionPosition } from '../types/textobjects';

export type Kind = 'a' | 'i';

/** Rows and byte columns count from 0, and the end is exclusive. */
export interface DiagnosticRange {
  lnum: number;
  col: number;
  end_lnum?: number;
  end_col?: number;
}

const TAB = 9;
const SPACE = 32;

function indentLength(text: string): number {
  return find(text, '^[ \t]*')[1] ?? 0;
}

function isBlank(text: string): boolean {
  return indentLength(text) === text.length;
}

/** From `from` to the end of the text of line `last`, whose own line break stays outside. */
function throughLine(read: LineReader, from: RegionPosition, last: number): Region {
  const length = read(last).length;
  if (last === from.line) return from.col > length ? { from } : { from, to: { line: last, col: length } };
  // The only column of an empty line is its break, so the region ends with the break before it.
  return { from, to: length > 0 ? { line: last, col: length } : { line: last - 1, col: read(last - 1).length + 1 } };
}

export function bufferRegion(read: LineReader, lineCount: number, kind: Kind): Region {
  let first = 1;
  let last = lineCount;
  if (kind === 'i') {
    while (first <= last && isBlank(read(first))) first++;
    if (first > last) return { from: { line: 1, col: 1 } };
    while (isBlank(read(last))) last--;
  }
  return throughLine(read, { line: first, col: 1 }, last);
}

export function linesRegion(read: LineReader, first: number, last: number, kind: Kind): Region {
  return throughLine(read, { line: first, col: kind === 'i' ? indentLength(read(first)) + 1 : 1 }, last);
}

/** Diagnostics trail edits, and servers overshoot, so the range is cut to the text that is there. */
export function diagnosticRegion(read: LineReader, lineCount: number, range: DiagnosticRange): Region | undefined {
  const line = range.lnum + 1;
  if (line < 1 || line > lineCount) return undefined;
  const from = { line, col: Math.min(Math.max(range.col, 0), read(line).length) + 1 };
  const last = (range.end_lnum ?? range.lnum) + 1;
  const endCol = range.end_col ?? range.col;
  if (last < line || (last === line && endCol < from.col)) return { from };
  if (last > lineCount) return throughLine(read, from, lineCount);
  // Servers mark a whole line by ending at the start of the next, which must not be joined to it.
  if (endCol <= 0) return throughLine(read, from, last - 1);
  return endCol >= read(last).length ? throughLine(read, from, last) : { from, to: { line: last, col: endCol } };
}

/** In screen cells; nil for a blank line. */
function indentWidth(text: string, tabstop: number): number | undefined {
  let width = 0;
  for (const position of $range(1, text.length)) {
    const byte = string.byte(text, position);
    if (byte === TAB) width += tabstop - (width % tabstop);
    else if (byte === SPACE) width++;
    else return width;
  }
  return undefined;
}

/** Going from line `from` towards `limit`, the unindented line that closes the `count`th outermost scope. */
export function outermostBorder(read: LineReader, from: number, limit: number, count: number): number {
  let remaining = count;
  let isInside = false;
  for (const line of $range(from, limit, limit < from ? -1 : 1)) {
    const width = indentWidth(read(line), 1);
    if (width === 0 && isInside) remaining--;
    if (remaining === 0) return line;
    if (width !== undefined) isInside = width > 0;
  }
  return limit;
}

/**
 * Every indent scope between two lines, by its first line. It ends at the next line indented no more.
 * The start or the end of the buffer may stand for one of its two borders.
 */
export function scopeRegions(
  read: LineReader,
  first: number,
  last: number,
  tabstop: number,
  kind: Kind,
  lineCount: number,
): Region[] {
  const open: { line: number; width: number }[] = [];
  const bottoms = new LuaMap<number, number>();
  const inset = kind === 'i' ? 1 : 0;
  const regions: Region[] = [];
  let [firstText, previous] = [0, 0];
  for (const line of $range(first, last)) {
    const width = indentWidth(read(line), tabstop);
    if (width === undefined) continue;
    if (previous === 0) firstText = line;
    else if (first === 1 && width < open[0]!.width) regions.push(linesRegion(read, firstText, line - inset, kind));
    for (let top = open[open.length - 1]; top && top.width >= width; top = open[open.length - 1]) {
      if (top.line !== previous) bottoms.set(top.line, line - inset);
      open.pop();
    }
    open.push({ line, width });
    previous = line;
  }
  if (last === lineCount) for (const { line } of open) if (line !== previous) bottoms.set(line, previous);

  for (const top of $range(first, last)) {
    const bottom = bottoms.get(top);
    if (bottom !== undefined) regions.push(linesRegion(read, top + inset, bottom, kind));
  }
  return regions;
}

export function numberRegions(text: string, line: number, kind: Kind): Region[] {
  const regions: Region[] = [];
  let last = 0;
  for (;;) {
    const [first, lastDigit] = find(text, kind === 'a' ? '%-?%d+' : '%d+', last + 1);
    if (first === undefined || lastDigit === undefined) return regions;
    last = (kind === 'a' ? find(text, '^%.%d+', lastDigit + 1)[1] : undefined) ?? lastDigit;
    regions.push({ from: { line, col: first }, to: { line, col: last } });
  }
}
