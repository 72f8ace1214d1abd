import type { Slice } from './scanner';

/** The bytes of a line from `fromCol` to `toCol`, counted from 1, and `margin` more on either side. */
export function readSlice(buffer: BufferId, line: number, fromCol: number, toCol: number, margin: number): Slice {
  const offset = Math.max(fromCol - 1 - margin, 0);
  const text = vim.api.nvim_buf_get_text(buffer, line - 1, offset, line - 1, toCol + margin, {})[0] ?? '';
  return { line, text, offset, isCutShort: offset + text.length === toCol + margin };
}
