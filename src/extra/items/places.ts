// Items that point at a place, and the columns of an item's text.
import { lineText } from '../../reflex/core/text/position';
import { contains } from '../../reflex/core/text/pattern';
import { characterStart, cutAt } from '../../reflex/core/text/utf8';
import { oneLine, textOf } from '../picker/item';
import type { Parts, Place, Span, TableItem } from '../source';

const MOST_LINE_BYTES = 500;
const FAR_COLUMN = 450;
const CONTEXT_BYTES = 100;
const ELLIPSIS = '…';

/** Returns a function that pads a text to the widest of `texts`. */
export function padderFor(texts: string[]): (text: string) => string {
  let widest = 0;
  for (const text of texts) widest = Math.max(widest, vim.api.nvim_strwidth(text));
  return (text) => text + string.rep(' ', widest - vim.api.nvim_strwidth(text));
}

/**
 * A minified file would otherwise put its whole text in each of its items. This is the start of the line, or for a
 * column beyond that, the text around it after an ellipsis.
 */
export function lineAround(line: string, col = 1): string {
  if (col <= FAR_COLUMN || col > line.length) return oneLine(cutAt(line, MOST_LINE_BYTES));
  const from = characterStart(line, col - CONTEXT_BYTES);
  // The padding keeps the column's own byte at a known place.
  const lead = string.rep(' ', CONTEXT_BYTES + 3 - (col - from)) + ELLIPSIS;
  return lead + oneLine(cutAt(string.sub(line, from, from + MOST_LINE_BYTES), MOST_LINE_BYTES));
}

/** Where that column is in what `lineAround` gave, from 0, if it is there at all. */
export function matchIn(text: string, col: number): number | undefined {
  if (col <= FAR_COLUMN) return col <= text.length ? col - 1 : undefined;
  return contains(text, `^ *${ELLIPSIS}`) ? CONTEXT_BYTES + 3 + ELLIPSIS.length : undefined;
}

/** Moves a stale or unset position to the nearest real one: mini.pick will not jump to any other. */
export function clamp<T extends Place>(place: T): T {
  const { bufnr } = place;
  const last = bufnr !== undefined && vim.api.nvim_buf_is_loaded(bufnr) ? vim.api.nvim_buf_line_count(bufnr) : Infinity;
  place.lnum = Math.max(1, Math.min(place.lnum ?? 1, last));
  place.col = Math.max(1, place.col ?? 1);
  if (bufnr !== undefined && place.end_lnum !== undefined && place.end_lnum > last) {
    place.end_lnum = last;
    place.end_col = lineText(bufnr, last).length + 1;
  }
  return place;
}

/** How a position reads in an item's text. */
export function positionText(label: string, lnum: number, col: number): string {
  return `${label}│${lnum}│${col}`;
}

/** The parts of an item that has a `positionText` in its text, after `pathFrom` bytes. */
export function positionParts({ text, lnum }: TableItem, pathFrom = 0): Parts {
  const [pathEnd, textStart] = string.match(text, '()│%d+│%d+()', pathFrom + 1);
  if (pathEnd === undefined) return {};
  const textFrom = math.min(tonumber(textStart)! - 1 + '│'.length, text.length);
  return { pathFrom, pathTo: tonumber(pathEnd)! - 1, lnum, textFrom };
}

/** Adds the item's own range as the match, where its text ends with what `lineAround` gave. */
export function withMatch(parts: Parts, { text, lnum, col = 1, end_lnum = lnum, end_col }: TableItem): Parts {
  const { textFrom = 0 } = parts;
  const start = matchIn(string.sub(text, textFrom + 1), col);
  if (start === undefined || end_col === undefined) return parts;
  const rest = text.length - textFrom - start;
  return {
    ...parts,
    match: { from: textFrom + start, length: end_lnum === lnum ? math.min(end_col - col, rest) : rest },
  };
}

/** The parts of an item that is a path and no more. */
export function pathParts(item: string | TableItem): Parts {
  return { pathTo: textOf(item).length };
}

/** The parts of an item whose text has a column of paths between two ` │ `, or before the first. */
export function columnParts({ text, lnum }: TableItem, pathFrom: number): Parts {
  const [pathEnd, textStart] = string.match(text, '() *│ ()', pathFrom + 1);
  return { pathFrom, pathTo: tonumber(pathEnd)! - 1, lnum, textFrom: tonumber(textStart)! - 1 };
}

/** A file known only from a list or a diagnostic has an unlisted buffer. Going there lists it, as `:cc` does. */
export function listChosenBuffer(chosen: Place | undefined): void {
  const buffer = chosen?.bufnr;
  if (buffer === undefined || !vim.api.nvim_buf_is_valid(buffer)) return;
  if (vim.bo[buffer]!.buftype === '') vim.bo[buffer]!.buflisted = true;
}

/** The bars after an item's file and position. Its numbers keep the text's colour, which any scheme makes readable. */
export function dimBars(text: string, count: number): Span[] {
  const spans: Span[] = [];
  for (const [from, to] of string.gmatch(text, '()│()')) {
    if (spans.push({ group: 'Comment', from: tonumber(from)! - 1, to: tonumber(to)! - 1 }) === count) break;
  }
  return spans;
}
