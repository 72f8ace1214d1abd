// What differs between Neovim versions in drawing marks.
import { has } from '../../reflex/compat';

/** Draws the bytes between two columns, counted from 1. */
export type BytePainter = (this: void, line: number, fromCol: number, toCol: number) => void;

/** Room for multibyte and concealed text. */
const BYTES_PER_CELL = 4;
/** A line no longer than this is drawn whole, without asking where the window is scrolled to. */
const SHORT_LINE = 1000;
const END_OF_LINE = 2 ** 30;
const CLOSE_ENOUGH_CELLS = 64;

/** In the current window, a byte column at or shortly before a screen column of a line. */
function columnNear(line: number, length: number, cell: number): number {
  let low = { col: 1, cell: 1 };
  let high = length + 1;
  // Each `virtcol()` walks the line, so guess from the bytes a cell took so far before halving.
  let guess = Math.min(cell - CLOSE_ENOUGH_CELLS / 2, length);
  while (cell - low.cell > CLOSE_ENOUGH_CELLS && high - low.col > 1) {
    const probe = { col: guess, cell: vim.fn.virtcol([line, guess]) };
    if (probe.cell <= cell) low = probe;
    else high = guess;
    guess = Math.floor((guess * (cell - CLOSE_ENOUGH_CELLS / 2)) / probe.cell);
    if (guess <= low.col || guess >= high) guess = Math.floor((low.col + high) / 2);
  }
  return low.col;
}

function visibleColumns(line: number, length: number): [fromCol: number, toCol: number] {
  const { leftcol, skipcol, topline } = vim.fn.winsaveview();
  const wraps = vim.wo.wrap;
  const hiddenCells = wraps ? (line === topline ? skipcol : 0) : leftcol;
  const shownCells = vim.api.nvim_win_get_width(0) * (wraps ? vim.api.nvim_win_get_height(0) : 1);
  const fromCol = columnNear(line, length, hiddenCells + 1);
  return [fromCol, Math.min(fromCol + (shownCells + CLOSE_ENOUGH_CELLS) * BYTES_PER_CELL, length)];
}

function lineCallbacks(paint: BytePainter): DecorationProvider {
  return {
    on_line: (_event, window, buffer, row) => {
      const length = vim.api.nvim_buf_get_offset(buffer, row + 1) - vim.api.nvim_buf_get_offset(buffer, row) - 1;
      const [fromCol, toCol] =
        length <= SHORT_LINE ? [1, SHORT_LINE] : vim.api.nvim_win_call(window, () => visibleColumns(row + 1, length));
      paint(row + 1, fromCol, toCol);
    },
  };
}

/** Neovim asks for about 100 bytes at a time, so each call draws ahead and says what to skip. */
function rangeCallbacks(paint: BytePainter): DecorationProvider {
  return {
    on_range: (_event, _window, _buffer, fromRow, fromCol, toRow, toCol) => {
      const lastRow = toCol === 0 ? toRow - 1 : toRow;
      let drawnTo = 0;
      for (const row of $range(fromRow, lastRow)) {
        const start = row === fromRow ? fromCol : 0;
        drawnTo = row === toRow ? Math.max(toCol, start + SHORT_LINE) : END_OF_LINE;
        paint(row + 1, start + 1, drawnTo);
      }
      return $multi(lastRow, drawnTo);
    },
  };
}

/** Neovim 0.12 says which bytes of a line it draws; before it, the window's view must tell. */
export function byteCallbacks(paint: BytePainter): DecorationProvider {
  return has.rangeDecorations ? rangeCallbacks(paint) : lineCallbacks(paint);
}

/** Neovim 0.7 shows virtual lines at both ends of a mark, so they get a mark of their own that has no end. */
export function setPersistentMark(
  buffer: BufferId,
  namespace: number,
  row: number,
  col: number,
  options: ExtmarkOptions,
) {
  const lines: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [name, value] of pairs(options)) (vim.startswith(name, 'virt_lines') ? lines : rest)[name] = value;
  vim.api.nvim_buf_set_extmark(buffer, namespace, row, col, rest);
  if ('virt_lines' in lines) vim.api.nvim_buf_set_extmark(buffer, namespace, row, col, lines);
}
