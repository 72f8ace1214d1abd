// The lines around a place, at a cost that does not grow with the file.
import { comparablePath, isUri } from '../../../reflex/core/text/paths';
import type { Place } from '../../source';
import { oneLine } from '../item';
import { decodeFile, sliceLines } from './decode';

const CONTEXT_LINES = 500;
/** Of a line, after the item's column. */
const MORE_LINE_BYTES = 1000;
const LAST_COLUMN = 8000;
/** The first is enough for nearly every file. */
const READ_SIZES = [2 ** 17, 2 ** 20, 2 ** 23];

export interface Excerpt {
  lines: string[];
  /** The number of the first line; absent when the lines only describe the place. */
  first?: number;
  /** What tells the syntax. */
  filetype?: string;
  path?: string;
}

function placeholder(text: string): Excerpt {
  return { lines: [`-- ${text} --`] };
}

function firstLineAround(lnum: number): number {
  return Math.max(1, lnum - CONTEXT_LINES);
}

function ofBuffer(buffer: BufferId, wanted: number, lineBytes: number): Excerpt {
  const lnum = Math.min(wanted, vim.api.nvim_buf_line_count(buffer));
  const first = firstLineAround(lnum);
  const lines = vim.api.nvim_buf_get_lines(buffer, first - 1, lnum + CONTEXT_LINES, false);
  return { lines: lines.map((line) => string.sub(line, 1, lineBytes)), first, filetype: vim.bo[buffer]?.filetype };
}

function ofDirectory(path: string): Excerpt {
  const names = vim.fn.readdir(path).slice(0, CONTEXT_LINES);
  if (names.length === 0) return placeholder('Empty directory');
  return { lines: names.map((name) => oneLine(name) + (vim.fn.isdirectory(`${path}/${name}`) === 1 ? '/' : '')) };
}

function readHead(path: string, size: number): string | undefined {
  // Opening a pipe or a device could wait for ever.
  if (vim.fn.getftype(vim.fn.resolve(path)) !== 'file') return undefined;
  const [file] = io.open(path, 'rb');
  if (!file) return undefined;
  const bytes = file.read(size) ?? '';
  file.close();
  return bytes;
}

function ofFile(path: string, lnum: number, lineBytes: number): Excerpt {
  const first = firstLineAround(lnum);
  const last = lnum + CONTEXT_LINES;
  let lines: string[] = [];
  for (const size of READ_SIZES) {
    const bytes = readHead(path, size);
    if (bytes === undefined) return placeholder('Not a readable file');
    const text = decodeFile(bytes, bytes.length === size);
    if (text === undefined) return placeholder('Binary file');
    lines = sliceLines(text, first, last, lineBytes);
    const isWhole = bytes.length < size;
    if (isWhole && lines.length === 0 && first > 1) return ofFile(path, string.gsub(text, '\n', '')[1], lineBytes);
    if (isWhole || first + lines.length > last) return { lines, first, path };
  }
  return first + lines.length > lnum ? { lines, first, path } : placeholder('Too far into a large file to preview');
}

/** A file's text is that of its buffer, where one is loaded: positions from servers and lists refer to that. */
function loadedBuffer(path: string): BufferId | undefined {
  return vim.api
    .nvim_list_bufs()
    .find(
      (buffer) =>
        vim.api.nvim_buf_is_loaded(buffer) &&
        comparablePath(vim.api.nvim_buf_get_name(buffer)) === comparablePath(path),
    );
}

export function excerptOf({ bufnr, path, lnum = 1, col = 1 }: Place): Excerpt {
  const [line, lineBytes] = [Math.max(lnum, 1), Math.min(col - 1, LAST_COLUMN) + MORE_LINE_BYTES];
  if (bufnr !== undefined && vim.api.nvim_buf_is_loaded(bufnr)) return ofBuffer(bufnr, line, lineBytes);
  const name = path ?? vim.api.nvim_buf_get_name(bufnr ?? 0);
  if (vim.fn.isdirectory(name) === 1) return ofDirectory(name);
  const buffer = loadedBuffer(name);
  if (buffer !== undefined) return ofBuffer(buffer, line, lineBytes);
  return isUri(name) ? { lines: [oneLine(name)] } : ofFile(name, line, lineBytes);
}
