// Motions after an operator.
import { glyphEnd } from '../../reflex/text/glyphs';
import { currentMode } from '../../reflex/mode';
import { compare, type Position } from '../../reflex/text/position';
import { keycodes } from '../../reflex/input/keycodes';
import { isRepeat, type Key, type Motion } from './motion';
import { placeCursor } from './move';
import { findDestination } from '../search/find';
import { cursorPosition, previousCharacter } from '../../reflex/text/cursor';
import type { Config } from '../types';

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
