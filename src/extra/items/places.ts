// Items that point at a place, and the columns of an item's text.
import { lineText } from '../../reflex/core/text/position';
import { characterStart } from '../../reflex/core/text/utf8';
import { oneLine } from '../picker/item';
import type { Place, Span } from '../source';

const MOST_LINE_BYTES = 500;

/** Returns a function that pads a text to the widest of `texts`. */
export function padderFor(texts: string[]): (text: string) => string {
  let widest = 0;
  for (const text of texts) widest = Math.max(widest, vim.api.nvim_strwidth(text));
  return (text) => text + string.rep(' ', widest - vim.api.nvim_strwidth(text));
}

/** A minified file would otherwise put its whole text in each of its items. */
export function lineStart(line: string): string {
  return oneLine(string.sub(line, 1, characterStart(line, MOST_LINE_BYTES + 1) - 1));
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
