// Reads and sets the Visual selection.
import { currentMode, isVisual } from '../../reflex/core/mode';
import { compare, lineText } from '../../reflex/core/text/position';
import type { Region, RegionPosition } from '../types/textobjects';
import type { TextRange } from './search';

/** Where a textobject last put the cursor, until that Visual mode ends. */
const selected: { upTo?: RegionPosition } = {};

export function positionOf(mark: '.' | 'v'): RegionPosition {
  return { line: vim.fn.line(mark), col: vim.fn.col(mark) };
}

function before({ line, col }: RegionPosition): RegionPosition {
  return col > 1 ? { line, col: col - 1 } : { line: line - 1, col: lineText(0, line - 1).length + 1 };
}

/** The selection; or the cursor as an empty region, which a selection that has only just begun also counts as. */
export function referenceRegion(): Region {
  const cursor = positionOf('.');
  const mode = currentMode();
  if (!isVisual(mode)) return { from: cursor };
  const anchor = positionOf('v');
  const order = compare(anchor, cursor);
  if (order === 0 && (!selected.upTo || compare(selected.upTo, cursor) !== 0)) return { from: cursor };
  const [from, to] = order < 0 ? [anchor, cursor] : [cursor, anchor];
  if (mode === 'V') {
    return { from: { line: from.line, col: 1 }, to: { line: to.line, col: lineText(0, to.line).length } };
  }
  return { from, to: order !== 0 && vim.o.selection === 'exclusive' ? before(to) : to };
}

/** A closed fold would be selected whole. */
function moveAndUnfold({ line, col }: RegionPosition): void {
  vim.api.nvim_win_set_cursor(0, [line, col - 1]);
  if (vim.fn.foldclosed(line) !== -1) vim.cmd('normal! zv');
}

function rememberSelection(): void {
  selected.upTo = positionOf('.');
  vim.api.nvim_create_autocmd('ModeChanged', {
    group: vim.api.nvim_create_augroup('reflex.extra.textobjects', { clear: true }),
    pattern: 'n:*',
    once: true,
    desc: 'Tell a new selection from a textobject of one character',
    callback: () => {
      selected.upTo = undefined;
    },
  });
}

/** With "cmd" in 'selectmode', `v` would start Select mode, where the `o` that follows is text. */
function startVisual(mode: string): void {
  const { selectmode } = vim.o;
  if (selectmode !== '') vim.cmd('noautocmd set selectmode=');
  vim.cmd(`normal! ${mode}`);
  if (selectmode !== '') vim.cmd(`noautocmd set selectmode=${selectmode}`);
}

/** Selects a range that is not empty, from Visual or Operator-pending mode. */
export function selectRange({ start, stop, visualMode = 'v' }: TextRange): void {
  const mode = currentMode();
  // In `dVaN`, the mode is `noV`.
  const forced = string.sub(mode, 3);
  const wanted = isVisual(forced) ? forced : visualMode;
  if (mode !== wanted) startVisual(wanted);
  moveAndUnfold(start);
  vim.cmd('normal! o');
  moveAndUnfold(vim.o.selection === 'exclusive' && wanted !== 'V' ? stop : before(stop));
  if (isVisual(mode)) rememberSelection();
}
