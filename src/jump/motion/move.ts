// Moving the cursor as the built-in motions do, outside Operator-pending mode.
import { glyphEnd, glyphStart } from '../../reflex/text/glyphs';
import { currentMode, isVisual } from '../../reflex/mode';
import { compare, type Position } from '../../reflex/text/position';
import { type Motion } from './motion';
import { findDestination } from '../search/find';
import { cursorPosition } from '../../reflex/text/cursor';
import type { Config } from '../types';

const BLOCKWISE = '\x16';

function isVirtualEditOn(): boolean {
  const flags = tostring(vim.api.nvim_eval('&virtualedit'));
  if (flags.includes('all')) return !flags.includes('onemore');
  return flags.includes('block') && currentMode() === BLOCKWISE;
}

export function placeCursor({ line, col }: Position, coversTab: boolean): void {
  const isWholeTab = coversTab && isVirtualEditOn() && string.sub(vim.fn.getline(line), col, col) === '\t';
  const cells = isWholeTab ? vim.fn.virtcol([line, col + 1, 0]) - vim.fn.virtcol([line, col, 0]) - 1 : 0;
  vim.fn.cursor(line, col, cells);
}

/** Runs a built-in character search, and leaves no trace in what `;` repeats. */
function builtinSearch(character: string, forward: VimBoolean, count: number): void {
  const latest = vim.fn.getcharsearch();
  vim.fn.setcharsearch({ char: character, forward, until: 0 });
  vim.cmd(`silent! normal! ${count};`);
  vim.fn.setcharsearch(latest);
}

// Under 'selection' exclusive, a forward motion goes one character further. Since 0.11 Neovim remembers having done
// so, out of reach of any function, and steps back before the next search. Only built-in searches do either.

/** Returns whether the cursor stepped back. */
function retractSelection(): boolean {
  const start = cursorPosition();
  builtinSearch('x', 0, vim.fn.col('$'));
  return compare(cursorPosition(), start) !== 0;
}

function extendSelection(): void {
  const { line, col } = cursorPosition();
  const text = vim.fn.getline(line);
  if (col > text.length || compare({ line: vim.fn.line('v'), col: vim.fn.col('v') }, { line, col }) >= 0) return;
  const after = glyphEnd(text, col);
  if (col > 1) {
    vim.fn.cursor(line, glyphStart(text, col - 1));
    builtinSearch(string.sub(text, col, after - 1), 1, 1);
  }
  vim.fn.cursor(line, after);
}

function openFold(line: number): void {
  if (vim.fn.foldclosed(line) === -1 || !(vim.o.foldopen.includes('hor') || vim.o.foldopen.includes('all'))) return;
  vim.fn.cursor(line, 1);
  vim.cmd('normal! zv');
}

/** Whether the target was found. */
export function moveCursor(motion: Motion, config: Config, isTyped: boolean): boolean {
  const isExclusive = isVisual() && vim.o.selection === 'exclusive';
  const wasRetracted = isExclusive && retractSelection();
  const destination = findDestination(motion, config);
  if (destination && isTyped) openFold(destination.line);
  if (destination) placeCursor(destination, motion.coversTab && motion.till);
  if (isExclusive && !motion.backward && (destination || wasRetracted)) extendSelection();
  return destination !== undefined;
}
