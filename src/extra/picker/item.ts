// What an item shows, and where it points.
import { fullPath, isUri } from '../../reflex/core/text/paths';
import { pathOfUri } from '../compat';
import type { Item, Parts, Place, Source, Span } from '../source';

export function textOf(item: Item): string {
  return typeof item === 'string' ? item : item.text;
}

/** The text with a space for each byte that would break a line, so that its spans still fit. */
export function oneLine(text: string): string {
  return string.gsub(text, '[%z\r\n]', ' ')[0];
}

function resolvePath(path: string, cwd: string | undefined): string {
  if (vim.startswith(path, 'file://')) return pathOfUri(path);
  return isUri(path) ? path : fullPath(path, cwd ?? vim.fn.getcwd());
}

/** The place with either a valid buffer or a full path; nil if it has neither. */
export function locate(place: Place, cwd?: string): Place | undefined {
  const { bufnr, path, lnum, col, end_lnum, end_col } = place;
  if (bufnr !== undefined && bufnr > 0 && vim.api.nvim_buf_is_valid(bufnr))
    return { bufnr, lnum, col, end_lnum, end_col };
  return path === undefined || path === '' ? undefined : { path: resolvePath(path, cwd), lnum, col, end_lnum, end_col };
}

/** A string is a path only where the source has no other use for it. */
export function placeOf(source: Source, item: Item): Place | undefined {
  if (typeof item !== 'string') return locate(item, source.cwd);
  if (source.choose) return undefined;
  return locate({ path: vim.startswith(item, '~/') ? fullPath(item) : item }, source.cwd);
}

/** Of a place that `locate` returned. Empty for a buffer with no name. */
export function pathOfPlace({ bufnr, path }: Place): string {
  return path ?? vim.api.nvim_buf_get_name(bufnr!);
}

/** The source's colours for an item, with what it found there. */
export function spansOf(source: Source, item: Item, { match }: Parts): Span[] {
  const spans = source.spans?.(item) ?? [];
  return match ? [...spans, { group: 'MiniPickMatchRanges', from: match.from, to: match.from + match.length }] : spans;
}

/** The source's name, with the switches that are on. */
export function titleOf({ name, switches = {} }: Source): string {
  const labels = Object.values(switches).flatMap(({ isOn, label }) => (isOn() ? [` +${label}`] : []));
  table.sort(labels);
  return name + table.concat(labels);
}

/** The same for two items that stand for one thing. */
export function identityOf(item: Item): string {
  if (typeof item === 'string') return item;
  const { text, bufnr = 0, path = '', lnum = 0, col = 0 } = item;
  return table.concat([text, bufnr, path, lnum, col], '\0');
}
