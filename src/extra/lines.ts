// Reads many lines of a buffer, which count from 1. A line that the buffer does not have is empty.

const BLOCK_LINES = 32;

export type LineReader = (this: void, lnum: number) => string;

/** For reading many lines, or one line many times, while the buffer stays as it is. */
export function cachedLines(buffer: BufferId): LineReader {
  const blocks = new LuaMap<number, string[]>();
  return (lnum) => {
    const index = (lnum - 1) % BLOCK_LINES;
    const row = lnum - 1 - index;
    const block = blocks.get(row) ?? vim.api.nvim_buf_get_lines(buffer, row, row + BLOCK_LINES, false);
    blocks.set(row, block);
    return block[index] ?? '';
  };
}
