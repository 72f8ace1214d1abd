// Putting the cursor, or the selection, on a chosen spot.
import { keycodes } from '../../reflex/core/keys';
import { hasSelection, isOperatorPending } from '../../reflex/core/mode';
import { glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import { compare, cursorPosition, lineText, previousCharacter, type Position } from '../../reflex/core/text/position';
import type { Options } from '../config';
import type { Jump } from '../mode';
import type { ChosenSpot } from '../types';

/** The jump whose matches `<Plug>(jump2d-next)` goes through. */
export const latestLanding: { jump?: Jump } = {};

export function addToJumplist(): void {
  vim.cmd("normal! m'");
}

/** Where the option `land` puts the cursor for a match. */
export function landingOf(spot: ChosenSpot, land: Options['land'], isBackward: boolean): Position {
  const { buf_id, line, column, end_line = line, end_column = column } = spot;
  if (land === 'start') return { line, col: column };
  if (land === 'till' && !isBackward) return previousCharacter({ line, col: column }, buf_id);
  const text = lineText(buf_id, end_line);
  const last = { line: end_line, col: glyphStart(text, end_column) };
  if (land === 'end') return last;
  const after = glyphEnd(text, last.col);
  if (after <= text.length) return { line: end_line, col: after };
  return end_line < vim.api.nvim_buf_line_count(buf_id) ? { line: end_line + 1, col: 1 } : last;
}

export function isBehindCursor({ win_id, line, column }: ChosenSpot): boolean {
  return win_id === vim.api.nvim_get_current_win() && compare({ line, col: column }, cursorPosition()) < 0;
}

/** Moves within the current window. A motion of ours is exclusive, so `inclusive` goes one character further. */
export function placeCursor(to: Position, inclusive: boolean, mode: string): void {
  const isExtended = inclusive && compare(to, cursorPosition()) >= 0;
  const text = isExtended ? lineText(0, to.line) : '';
  const after = { line: to.line, col: glyphEnd(text, to.col) };
  // Only a selection reaches the end of a line.
  const selects = isExtended && mode === 'no' && after.col > text.length && text !== '';
  if (selects) vim.cmd('normal! v');
  let end = to;
  if (isExtended && mode === 'nov') end = previousCharacter(to);
  else if (isExtended && (selects || hasSelection(mode) ? vim.o.selection === 'exclusive' : mode === 'no')) end = after;
  vim.api.nvim_win_set_cursor(0, [end.line, end.col - 1]);
  if (vim.fn.foldclosed(end.line) !== -1 && !isOperatorPending(mode)) vim.cmd('normal! zv');
}

/** Each window has its own jumplist, and <C-o> should lead back in both. A jump that lands again is still one jump. */
function enterWindow(window: WindowId, { hasLanded }: Jump): void {
  if (!hasLanded) addToJumplist();
  if (window === vim.api.nvim_get_current_win()) return;
  vim.api.nvim_set_current_win(window);
  addToJumplist();
}

/** The default landing. */
export function moveTo(spot: ChosenSpot, jump: Jump): void {
  const { land, inclusive, direction } = jump.options;
  const to = landingOf(
    spot,
    land,
    jump.hasLanded && direction !== 'both' ? direction === 'backward' : isBehindCursor(spot),
  );
  enterWindow(spot.win_id, jump);
  placeCursor(to, inclusive, jump.editorMode);
}

/** Selects from the spot to its end. After an operator, that makes it a textobject. */
export function selectRange(spot: ChosenSpot, jump: Jump): void {
  const { win_id, line, column, end_line = line, end_column = column } = spot;
  const { editorMode } = jump;
  const forced = editorMode === 'noV' || editorMode === 'no\x16' ? string.sub(editorMode, 3) : 'v';
  if (hasSelection()) vim.cmd(`normal! ${keycodes('<Esc>')}`);
  if (!isOperatorPending(editorMode)) enterWindow(win_id, jump);
  vim.api.nvim_win_set_cursor(win_id, [line, column - 1]);
  vim.cmd(`normal! ${forced}`);
  vim.api.nvim_win_set_cursor(win_id, [end_line, vim.o.selection === 'exclusive' ? end_column : end_column - 1]);
}

/** Returns a function that comes back to this window, cursor and view, in Normal mode. */
export function wayBack(jump: Jump): () => void {
  const [window, view] = [vim.api.nvim_get_current_win(), vim.fn.winsaveview()];
  return () => {
    if (hasSelection()) vim.cmd(`normal! ${keycodes('<Esc>')}`);
    if (jump.hasLanded && vim.fn.win_gotoid(window) === 1) vim.fn.winrestview(view);
  };
}
