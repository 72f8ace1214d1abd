import { uv } from '../../reflex/compat';
import type { Schema } from '../../reflex/config/schema';
import { attempt } from '../attempt';
import { BATCH_SIZE } from '../picker/match/batch';
import type { Batch, Picker, SourceFactory, Span, TableItem } from '../source';
import { readOptions } from './support/options';
import type { BufLinesOptions } from './types';

const COLLECTOR_STEP_KB = 100;
/** How long reading may keep a key waiting. */
const SLICE_NS = 8e6;
const SEPARATOR = '│';

/** Formatting every line number would take longer than reading the lines. */
const LAST_DIGITS: string[] = [];
for (const number of $range(0, 999)) LAST_DIGITS[number] = string.format('%03d', number) + SEPARATOR;

export const options: Schema<Required<BufLinesOptions>> = {
  scope: { type: 'string', default: 'all', values: ['all', 'current'] },
  preserve_order: { type: 'boolean', default: false },
};

function listedBuffers(): BufferId[] {
  return vim.api.nvim_list_bufs().filter((buffer) => vim.bo[buffer]?.buflisted && vim.bo[buffer].buftype === '');
}

function label(buffer: BufferId): string {
  const name = vim.api.nvim_buf_get_name(buffer);
  return (name === '' ? `[Buffer ${buffer}]` : vim.fn.fnamemodify(name, ':~:.')) + SEPARATOR;
}

function padded(number: number, digits: number): string {
  return string.format(`%${digits}d`, number);
}

/** The lines from `row` on, each after the prefix and its number. No string is made for an item. */
function readBatch(buffer: BufferId, row: number, prefix: string): Batch<TableItem> {
  const digits = tostring(vim.api.nvim_buf_line_count(buffer)).length;
  const pieces: string[] = [];
  const starts = [1];
  let next = 1;
  let head = prefix;
  for (const [offset, line] of ipairs(vim.api.nvim_buf_get_lines(buffer, row, row + BATCH_SIZE, false))) {
    const lnum = row + offset;
    if (lnum >= 1000 && (offset === 1 || lnum % 1000 === 0))
      head = prefix + padded(Math.floor(lnum / 1000), digits - 3);
    pieces[3 * offset - 3] = head;
    pieces[3 * offset - 2] = lnum < 1000 ? padded(lnum, digits) + SEPARATOR : LAST_DIGITS[lnum % 1000]!;
    pieces[3 * offset - 1] = line;
    next += prefix.length + digits + SEPARATOR.length + line.length;
    starts[offset] = next;
  }
  const joined = table.concat(pieces);
  // Left to pile up, the lines would make Lua rehash its table of strings, and that stalls typing.
  collectgarbage('step', COLLECTOR_STEP_KB);
  return { text: joined, starts, toItem: (text, offset) => ({ text, bufnr: buffer, lnum: row + offset + 1 }) };
}

/** Reads a slice at a time, so that the picker shows at once and takes keys meanwhile. */
function streamLines(picker: Picker<TableItem>, buffers: BufferId[], isLabelled: boolean): void {
  let turn = 0;
  let row = 0;
  const readSlice = (): void => {
    const deadline = uv.hrtime() + SLICE_NS;
    for (let buffer = buffers[turn]; buffer !== undefined; buffer = buffers[turn]) {
      if (uv.hrtime() > deadline) {
        vim.defer_fn(() => attempt(readSlice), 0);
        return;
      }
      // A swap file or an unreadable file must not stop the other buffers from being listed.
      if (row === 0 && vim.api.nvim_buf_is_valid(buffer)) vim.cmd(`silent! call bufload(${buffer})`);
      if (!vim.api.nvim_buf_is_loaded(buffer) || row >= vim.api.nvim_buf_line_count(buffer)) {
        turn++;
        row = 0;
      } else if (picker.addBatch(readBatch(buffer, row, isLabelled ? label(buffer) : ''))) row += BATCH_SIZE;
      else return;
    }
    picker.finish();
  };
  readSlice();
}

function dimPosition({ text }: TableItem): Span[] {
  const [, to] = string.find(text, `%d${SEPARATOR}`);
  return [{ group: 'LineNr', from: 0, to }];
}

export const source: SourceFactory<TableItem> = (given) => {
  const { scope, preserve_order } = readOptions('buf_lines', options, given);
  const buffers = scope === 'all' ? listedBuffers() : [vim.api.nvim_get_current_buf()];
  return {
    name: `Buffer lines (${scope})`,
    preserveOrder: preserve_order,
    start: (picker) => streamLines(picker, buffers, scope === 'all'),
    spans: dimPosition,
  };
};
