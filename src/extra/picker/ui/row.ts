// Fits an item's text into a row: the folder gives way first, and what matched stays in view.
import { characterLength, characterStart } from '../../../reflex/core/text/utf8';
import type { Parts, Span } from '../../source';

const ELLIPSIS = '…';
/** The share of a row that a path may always take, and the most that a file's name may take from the text. */
const [PATH_SHARE, NAME_SHARE] = [0.4, 0.6];
/** Past this, the rest of a text could never be scrolled to. */
const MOST_BYTES = 2000;

/** Bytes from 0, with the end exclusive. */
export type Range = [from: number, to: number];

export interface RowItem {
  text: string;
  parts: Parts;
  spans: Span[];
  /** What has to stay in view. */
  matches: Range[];
}

export interface Row {
  text: string;
  spans: Span[];
}

/** Some bytes of the item's text, or else a text of its own. */
interface Piece {
  shows: Range | string;
  group?: string;
}

function cells(text: string, from: number, to: number): number {
  return vim.api.nvim_strwidth(string.sub(text, from + 1, to));
}

function widthOf(text: string, pieces: Piece[]): number {
  let width = 0;
  for (const { shows } of pieces)
    width += typeof shows === 'string' ? vim.api.nvim_strwidth(shows) : cells(text, shows[0], shows[1]);
  return width;
}

function matchesIn({ matches }: RowItem, [from, to]: Range): Range[] {
  return matches.filter((match) => match[0] < to && match[1] > from);
}

/** Where to start, so that the text up to `to` takes no more than `room`. */
function startFor(text: string, from: number, to: number, room: number): number {
  let start = to;
  for (let left = room; start > from; start = characterStart(text, start) - 1) {
    left -= cells(text, characterStart(text, start) - 1, start);
    if (left < 0) break;
  }
  return start;
}

/** The range, less as much of its start as hides the matches. Its end is left for the window to cut. */
function scrolled(item: RowItem, [from, to]: Range, room: number): Piece[] {
  let [first, last] = [to, from];
  for (const match of matchesIn(item, [from, to]))
    [first, last] = [Math.min(first, match[0]), Math.max(last, match[1])];
  const end = (start: number) => (to - start > MOST_BYTES ? characterStart(item.text, start + MOST_BYTES) - 1 : to);
  if (first <= from || cells(item.text, from, last) <= room) return [{ shows: [from, end(from)] }];
  const after = Math.min(cells(item.text, last, Math.min(to, last + room)), Math.floor(room / 3));
  const start = Math.min(first, startFor(item.text, from, last, room - after - 1));
  return [{ shows: ELLIPSIS, group: 'ExtraPickerFolder' }, { shows: [start, end(start)] }];
}

/** Leaves out folders until the rest fit: those that did not match first, and the outermost and the innermost last. */
function folders(item: RowItem, [from, to]: Range, room: number): Piece[] {
  const all: { range: Range; worth: number; isKept: boolean }[] = [];
  for (const [start, stop] of string.gmatch(string.sub(item.text, from + 1, to), '()[^/\\]*[/\\]()')) {
    const range: Range = [from + tonumber(start)! - 1, from + tonumber(stop)! - 1];
    const place = range[1] === to ? 2000 : all.length === 0 ? 1000 : all.length;
    all.push({ range, worth: place + (matchesIn(item, range).length > 0 ? 3000 : 0), isKept: true });
  }
  const pieces = (): Piece[] =>
    all.flatMap(({ range, isKept }, index) =>
      isKept || index === 0 || all[index - 1]!.isKept
        ? [{ shows: isKept ? range : `${ELLIPSIS}/`, group: 'ExtraPickerFolder' }]
        : [],
    );
  for (const folder of all.slice().sort((a, b) => a.worth - b.worth)) {
    if (widthOf(item.text, pieces()) <= room) return pieces();
    folder.isKept = false;
  }
  return widthOf(item.text, pieces()) <= room ? pieces() : [];
}

/** Keeps both ends of a name: its start tells what it is about, and its end what it is. */
function shortName(text: string, [from, to]: Range, room: number): Piece[] {
  if (cells(text, from, to) <= room) return [{ shows: [from, to] }];
  const tail = startFor(text, from, to, Math.floor(room / 2));
  let head = from;
  while (cells(text, from, head + characterLength(text, head + 1)) < room - cells(text, tail, to))
    head += characterLength(text, head + 1);
  return [{ shows: [from, head] }, { shows: ELLIPSIS, group: 'ExtraPickerFolder' }, { shows: [tail, to] }];
}

/** The line or the message, without its indent. */
function textRange({ text, parts: { pathTo, textFrom } }: RowItem): Range {
  if (textFrom === undefined) return [pathTo ?? 0, text.length];
  return [tonumber(string.match(text, '^ *()', textFrom + 1)[0])! - 1, text.length];
}

function placeOf({ parts: { lnum } }: RowItem): Piece[] {
  return lnum === undefined
    ? []
    : [
        { shows: ':', group: 'ExtraPickerFolder' },
        { shows: `${lnum} `, group: 'ExtraPickerPlace' },
      ];
}

/** `beside` is the width of the widest place and text in the list, so that a file reads the same on each of its rows. */
function piecesOf(item: RowItem, width: number, beside: number): Piece[] {
  const { text, parts } = item;
  const { pathFrom = 0, pathTo = pathFrom, note } = parts;
  const body = textRange(item);
  const nameFrom = pathFrom + (string.match(string.sub(text, pathFrom + 1, pathTo), '^.*[/\\]')[0] ?? '').length;
  const room = width - cells(text, 0, pathFrom) - (note === undefined ? 0 : note.length + 1);
  const pathRoom = Math.max(Math.floor(room * PATH_SHARE), room - beside);
  const name = shortName(text, [nameFrom, pathTo], Math.max(pathRoom, Math.floor(room * NAME_SHARE)));
  const start = [
    { shows: [0, pathFrom] as Range },
    ...folders(item, [pathFrom, nameFrom], pathRoom - widthOf(text, name)),
    ...name,
    ...placeOf(item),
  ];
  return [...start, ...scrolled(item, body, width - widthOf(text, start))];
}

function assemble({ text, spans }: RowItem, pieces: Piece[]): Row {
  const row: Row = { text: '', spans: spans.filter(({ from, to }) => from === undefined && to === undefined) };
  for (const { shows, group } of pieces) {
    const at = row.text.length;
    row.text += typeof shows === 'string' ? shows : string.sub(text, shows[0] + 1, shows[1]);
    if (group !== undefined) row.spans.push({ group, from: at, to: row.text.length });
    if (typeof shows === 'string') continue;
    for (const span of spans) {
      const [from, to] = [Math.max(span.from ?? Infinity, shows[0]), Math.min(span.to ?? Infinity, shows[1])];
      if (from < to) row.spans.push({ group: span.group, from: at + from - shows[0], to: at + to - shows[0] });
    }
  }
  return row;
}

/** The texts must have no tab or line break. */
export function layOut(items: RowItem[], width: number): Row[] {
  let beside = 0;
  for (const item of items) {
    const [from, to] = textRange(item);
    beside = Math.max(
      beside,
      widthOf(item.text, placeOf(item)) + cells(item.text, from, Math.min(to, from + 4 * width)),
    );
  }
  return items.map((item) => assemble(item, piecesOf(item, width, beside)));
}
