import type { Schema } from '../../reflex/core/config/schema';
import { isUri } from '../../reflex/core/text/paths';
import { find } from '../../reflex/core/text/pattern';
import { linesOnDisk } from '../items/files';
import { dimBars } from '../items/places';
import { readOptions } from '../options';
import { BATCH_SIZE, batchOf } from '../picker/match/batch';
import { inBackground } from '../process/background';
import type { Batch, Picker, SourceFactory, TableItem } from '../source';
import type { BufLinesOptions, Own } from '../types/pickers';

const COLLECTOR_STEP_KB = 100;
const SEPARATOR = '│';
const [ZERO, NINE] = [0x30, 0x39];

export const options: Schema<Required<Own<BufLinesOptions>>> = {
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

interface Lines {
  count: number;
  /** A batch of them, from a row on. */
  from: (this: void, row: number) => string[];
}

/** Loading a file's buffer would pass over the question about its swap file, and leave it open for writing. */
function linesOf(buffer: BufferId): Lines {
  const name = vim.api.nvim_buf_is_valid(buffer) ? vim.api.nvim_buf_get_name(buffer) : '';
  if (isUri(name)) vim.cmd(`silent! call bufload(${buffer})`);
  if (!vim.api.nvim_buf_is_loaded(buffer)) {
    const lines = linesOnDisk(name, Infinity);
    return { count: lines.length, from: (row) => lines.slice(row, row + BATCH_SIZE) };
  }
  return {
    count: vim.api.nvim_buf_line_count(buffer),
    from: (row) =>
      vim.api.nvim_buf_is_loaded(buffer) ? vim.api.nvim_buf_get_lines(buffer, row, row + BATCH_SIZE, false) : [],
  };
}

function toItemFrom(bufnr: BufferId, row: number, format: string, prefix: string): Batch<TableItem>['toItem'] {
  return (line, offset) => ({
    text: prefix + string.format(format, row + offset + 1) + line,
    bufnr,
    lnum: row + offset + 1,
  });
}

function listLines(picker: Picker<TableItem>, buffers: BufferId[], isLabelled: boolean, pause: () => void): void {
  for (const buffer of buffers) {
    const { count, from } = linesOf(buffer);
    const prefix = isLabelled && count > 0 ? label(buffer) : '';
    const format = `%${tostring(count).length}d${SEPARATOR}`;
    for (const row of $range(0, count - 1, BATCH_SIZE)) {
      if (!picker.addBatch(batchOf(from(row), toItemFrom(buffer, row, format, prefix)))) return;
      // Left to pile up, the lines would make Lua rehash its table of strings, and that stalls typing.
      collectgarbage('step', COLLECTOR_STEP_KB);
      pause();
    }
  }
  picker.finish();
}

/** Up to the first separator after a digit. LuaJIT compiles a search for plain text, and none for a pattern. */
function labelLength(text: string, from = 2): number {
  const [start, end = 0] = find(text, SEPARATOR, from, true);
  if (start === undefined) return 0;
  const before = string.byte(text, start - 1);
  return before >= ZERO && before <= NINE ? end : labelLength(text, end + 1);
}

export const source: SourceFactory<TableItem> = (given) => {
  const { scope, preserve_order } = readOptions('buf_lines', options, given);
  const buffers = scope === 'all' ? listedBuffers() : [vim.api.nvim_get_current_buf()];
  return {
    name: `Buffer lines (${scope})`,
    preserveOrder: preserve_order,
    start: (picker) => picker.onClose(inBackground((pause) => listLines(picker, buffers, scope === 'all', pause))),
    labelLength,
    parts: ({ text, lnum }) => {
      const textFrom = labelLength(text);
      const pathTo = scope === 'all' ? (find(text, `${SEPARATOR} *%d+${SEPARATOR}`)[0] ?? 1) - 1 : undefined;
      // Alone, the number keeps its column.
      return pathTo === undefined ? { pathFrom: textFrom, textFrom } : { pathTo, lnum, textFrom };
    },
    hasFileIcons: scope === 'all',
    spans: ({ text }) => dimBars(text, scope === 'all' ? 2 : 1),
  };
};
