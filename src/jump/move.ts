// Moving the cursor as the built-in motions do, with and without an operator.
import { keycodes } from '../reflex/core/keys';
import { currentMode, isVisual } from '../reflex/core/mode';
import { glyphEnd, glyphStart } from '../reflex/core/text/glyphs';
import { compare, cursorPosition, previousCharacter, type Position } from '../reflex/core/text/position';
import { isRepeat, type Key } from './motion';
import { findDestination, type Motion } from './search';
import type { Config } from './types';

const BLOCKWISE = '\x16';

function isVirtualEditOn(): boolean {
  const flags = tostring(vim.api.nvim_eval('&virtualedit'));
  if (flags.includes('all')) return !flags.includes('onemore');
  return flags.includes('block') && currentMode() === BLOCKWISE;
}

function placeCursor({ line, col }: Position, coversTab: boolean): void {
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

/** Whether `v` stands between the operator and the motion, turning inclusive and exclusive round. */
export function isToggled(): boolean {
  return currentMode() === 'nov';
}

/** An operator cannot end on a line break, so the break stays, as it does with the offsets of a search. */
function operatorDestination(motion: Motion, config: Config): Position | undefined {
  const end = findDestination(motion, config);
  if (!end || end.col < vim.fn.col([end.line, '$'])) return end;
  if (!motion.backward) return previousCharacter({ line: end.line + 1, col: 1 });
  return end.line < vim.fn.line('.') ? { line: end.line + 1, col: 1 } : end;
}

/**
 * The built-in keys, where they end at the same place and ours would differ in some detail: a forward motion that
 * the user has forced, or that starts in a closed fold.
 */
export function builtinKeys(key: Key, motion: Motion, config: Config, mode: string): string | undefined {
  const isPlain = mode === 'no' && vim.fn.foldclosed(vim.fn.line('.')) === -1;
  if (motion.backward || isPlain) return undefined;
  const builtin = findDestination(motion, { ...config, multiline: false, case: 'match', match: { scripts: [] } });
  const destination = builtin && operatorDestination(motion, config);
  if (!builtin || !destination || compare(builtin, destination) !== 0) return undefined;
  return isRepeat(key) ? key : keycodes(key + string.gsub(motion.target, '<', '<lt>')[0]);
}

/** Gives the operator both ends, inclusive. The last resort, as it sets the Visual marks. */
function select(from: Position, to: Position): void {
  vim.fn.cursor(from.line, from.col);
  vim.cmd('normal! v');
  const isExclusive = vim.o.selection === 'exclusive';
  vim.fn.cursor(to.line, isExclusive ? glyphEnd(vim.fn.getline(to.line), to.col) : to.col);
}

/** Puts the cursor where the operator must end. `wasToggled` tells the user's `v` from ours. */
export function moveForOperator(motion: Motion, config: Config, wasToggled: boolean): boolean {
  const origin = cursorPosition();
  const destination = operatorDestination(motion, config);
  if (!destination) return false;
  const mode = currentMode();
  const shouldInclude = motion.backward === wasToggled;
  if ((mode !== 'no' && mode !== 'nov') || shouldInclude === isToggled()) {
    placeCursor(destination, motion.coversTab);
    return true;
  }
  const [from, end] = motion.backward ? [destination, origin] : [origin, destination];
  if (!shouldInclude && compare(from, end) === 0) return false;
  const to = shouldInclude ? end : previousCharacter(end);
  if (isToggled() && !motion.backward) placeCursor(to, true);
  else select(from, to);
  return true;
}
