// Which bytes of a line are being drawn. Neovim 0.12 says so; before it, the window's view must tell.

/** Draws at least the bytes between two columns, counted from 1. Gives the last column that is now drawn. */
export type BytePainter = (this: void, line: number, fromCol: number, toCol: number) => number;

/** Room for multibyte and concealed text. */
const BYTES_PER_CELL = 4;
/** A line no longer than this is drawn whole, without asking where the window is scrolled to. */
const SHORT_LINE = 1000;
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

function rangeCallbacks(paint: BytePainter): DecorationProvider {
  return {
    on_range: (_event, _window, _buffer, fromRow, fromCol, toRow, toCol) => {
      const lastRow = toCol === 0 ? toRow - 1 : toRow;
      let drawnTo = 0;
      for (const row of $range(fromRow, lastRow)) {
        const start = row === fromRow ? fromCol : 0;
        drawnTo = paint(row + 1, start + 1, Math.max(row === toRow ? toCol : 0, start + SHORT_LINE));
      }
      return $multi(lastRow, drawnTo);
    },
  };
}

export function byteCallbacks(paint: BytePainter): DecorationProvider {
  return vim.fn.has('nvim-0.12') === 1 ? rangeCallbacks(paint) : lineCallbacks(paint);
}
