// What the preview shows, unless the source says otherwise.
import { detectFiletype } from '../../compat';
import type { Item, Place, Source } from '../../source';
import { locate, oneLine, placeOf, textOf } from '../item';
import { excerptOf } from './excerpt';

const namespace = vim.api.nvim_create_namespace('reflex.extra.preview');

/** Room for the line numbers, and for a little text after the place. */
const MARGIN = 10;

/** The latest preview of a file's lines, and the number of the first. */
const numbered: { buffer?: BufferId; first?: number } = {};

/** The number in its file of the buffer's first line, if it shows one. */
export function firstLineIn(buffer: BufferId): number | undefined {
  return numbered.buffer === buffer ? numbered.first : undefined;
}

/** The buffer may hold an earlier preview. */
function fill(buffer: BufferId, lines: string[], first?: number): void {
  [numbered.buffer, numbered.first] = [buffer, first];
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines);
  for (const window of vim.fn.win_findbuf(buffer))
    vim.api.nvim_win_call(window, () => vim.fn.winrestview({ topline: 1, lnum: 1, col: 0, leftcol: 0 }));
}

function markPlace(buffer: BufferId, lines: string[], first: number, { lnum, col, end_lnum, end_col }: Place): void {
  if (lnum === undefined || lines.length === 0) return;
  const rowOf = (line: number) => Math.max(0, Math.min(line - first, lines.length - 1));
  const colIn = (row: number, column: number) => Math.max(0, Math.min(column - 1, lines[row]!.length));
  const row = rowOf(lnum);
  const from = colIn(row, col ?? 1);
  const line = { end_row: row + 1, hl_eol: true, hl_group: 'MiniPickPreviewLine', priority: 201 };
  vim.api.nvim_buf_set_extmark(buffer, namespace, row, 0, line);
  let shownTo = from;
  if (col !== undefined) {
    const endRow = Math.max(row, rowOf(end_lnum ?? lnum));
    const to = Math.max(colIn(endRow, end_col ?? col + 1), endRow === row ? from : 0);
    const region = { end_row: endRow, end_col: to, hl_group: 'MiniPickPreviewRegion', priority: 202 };
    vim.api.nvim_buf_set_extmark(buffer, namespace, row, from, region);
    if (endRow === row) shownTo = to;
  }
  for (const window of vim.fn.win_findbuf(buffer)) {
    const topline = Math.max(1, row + 1 - Math.floor(vim.api.nvim_win_get_height(window) / 2));
    vim.api.nvim_win_set_cursor(window, [row + 1, from]);
    const cellsTo = (bytes: number) => vim.fn.strdisplaywidth(oneLine(string.sub(lines[row]!, 1, bytes)));
    const overflow = cellsTo(shownTo) + MARGIN - vim.api.nvim_win_get_width(window);
    const leftcol = Math.max(0, Math.min(overflow, cellsTo(from)));
    vim.api.nvim_win_call(window, () => vim.fn.winrestview({ topline, leftcol }));
  }
}

/** Fills the scratch buffer with the text around the place, and marks the place. */
export function showPlace(buffer: BufferId, wanted: Place, knownSyntax?: string): void {
  const place = locate(wanted);
  if (!place || !vim.api.nvim_buf_is_valid(buffer)) return;
  const { lines, first, filetype, path } = excerptOf(place);
  fill(buffer, lines, first);
  if (first === undefined) {
    setSyntax(buffer, '');
    return;
  }
  const syntax = knownSyntax ?? (path === undefined ? filetype : detectFiletype(buffer, path));
  setSyntax(buffer, syntax ?? '');
  markPlace(buffer, lines, first, place);
}

/** `at` is the line that the query names. */
export function previewItem(source: Source, buffer: BufferId, item: Item, at: Place = {}): void {
  if (source.preview) {
    source.preview(buffer, item);
    return;
  }
  const place = placeOf(source, item);
  if (!place) {
    showText(buffer, textOf(item));
    return;
  }
  const match = source.parts?.(item).match;
  if (match && place.col !== undefined) place.end_col ??= place.col + match.length;
  // A buffer opens where it was left.
  if (place.bufnr === vim.api.nvim_get_current_buf()) place.lnum ??= vim.fn.line('.');
  if (place.bufnr !== undefined) place.lnum ??= vim.fn.getbufinfo(place.bufnr)[0]?.lnum;
  showPlace(buffer, { ...place, ...at });
}

export function showText(buffer: BufferId, text: string): void {
  fill(buffer, vim.split(text, '\n', { plain: true }));
}

/** Colours without 'filetype', which would set off the user's plugins for a buffer that lasts a moment. */
export function setSyntax(buffer: BufferId, syntax: string): void {
  if (vim.bo[buffer]!.syntax !== syntax) vim.api.nvim_buf_call(buffer, () => (vim.bo.syntax = syntax));
}

export function noPreview(buffer: BufferId): void {
  showText(buffer, 'This picker has no preview');
}
