// Where `j` and `k` would go: the cursor's column, or the last character of a shorter line.
import { columnAtCell } from '../../reflex/core/text/position';
import type { Mode } from '../mode';

export const mode: Mode = {
  scan: ({ number, offset }) => [
    columnAtCell(number, Math.min(vim.fn.winsaveview().curswant + 1, 2 ** 31 - 2)) - offset,
  ],
};
