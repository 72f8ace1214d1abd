// Cutting text to a width in cells.
import { characters } from '../text/utf8';

const GAP = '...';

function fittingCount(parts: string[], width: number, step: 1 | -1): number {
  let [count, room] = [0, width];
  for (const index of $range(step === 1 ? 0 : parts.length - 1, step === 1 ? parts.length - 1 : 0, step)) {
    room -= vim.api.nvim_strwidth(parts[index]!);
    if (room < 0) break;
    count++;
  }
  return count;
}

/** As much of the end of the text as fits. */
export function keepEnd(text: string, width: number): string {
  if (vim.api.nvim_strwidth(text) <= width) return text;
  const parts = characters(text);
  return table.concat(parts, '', parts.length - fittingCount(parts, width, -1) + 1);
}

/** Drops the middle, as Neovim does to a long message: the start names its source, and the end its cause. */
export function keepBothEnds(text: string, width: number): string {
  if (vim.api.nvim_strwidth(text) <= width) return text;
  const parts = characters(text);
  const start = table.concat(parts, '', 1, fittingCount(parts, (width - GAP.length) / 2, 1));
  return start + GAP + keepEnd(text, width - GAP.length - vim.api.nvim_strwidth(start));
}
