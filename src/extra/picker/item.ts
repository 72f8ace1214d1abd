// What an item shows, and where it points.
import type { Item, Place, Source } from '../source';

export function textOf(item: Item): string {
  return typeof item === 'string' ? item : item.text;
}

/** The text with a space for each byte that would break a line, so that its spans still fit. */
export function oneLine(text: string): string {
  return string.gsub(text, '[%z\r\n]', ' ')[0];
}

export function isUri(path: string): boolean {
  return string.match(path, '^%a[%w+.-]+://')[0] !== undefined;
}

function fullPath(path: string, cwd: string | undefined): string {
  if (vim.startswith(path, 'file://')) return vim.uri_to_fname(path);
  if (isUri(path) || string.match(path, '^[/\\]')[0] !== undefined || string.match(path, '^%a:[/\\]')[0] !== undefined)
    return path;
  return `${string.gsub(cwd ?? vim.fn.getcwd(), '/$', '')[0]}/${path}`;
}

/** The place with either a valid buffer or a full path; nothing if it has neither. */
export function locate(place: Place, cwd?: string): Place | undefined {
  const { bufnr, path, lnum, col, end_lnum, end_col } = place;
  if (bufnr !== undefined && bufnr > 0 && vim.api.nvim_buf_is_valid(bufnr))
    return { bufnr, lnum, col, end_lnum, end_col };
  return path === undefined || path === '' ? undefined : { path: fullPath(path, cwd), lnum, col, end_lnum, end_col };
}

/** A string is a path only where the source has no other use for it. */
export function placeOf(source: Source, item: Item): Place | undefined {
  if (typeof item !== 'string') return locate(item, source.cwd);
  if (source.choose) return undefined;
  return locate({ path: vim.startswith(item, '~/') ? vim.fn.fnamemodify(item, ':p') : item }, source.cwd);
}
