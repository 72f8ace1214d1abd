// Finds out what was yanked, put, undone, redone or formatted, by watching and without any mapping.
import { unlessInterrupted } from '../../reflex/core/errors';
import { currentMode } from '../../reflex/core/mode';
import { isInMacro, latestCommand, noteCommand, type Command } from '../snapshot/typed';
import type { GlowOptions } from '../types';
import { clearGlow, isMarked, markedLines, showGlow, yankedText } from './marks';
import { advance, afterChange, type Position, type Range } from './ranges';

type Operation = 'yank' | 'put' | 'undo' | 'redo' | 'format';

const GROUP = 'reflex.reactive.glow';
const DEFAULT_DURATION_MS = 300;
/** After this many changes by one command, we stop listening. A screen has no room for more. */
const MOST_CHANGES = 250;

const GROUPS: Record<Operation, string> = {
  yank: 'ReactiveGlowYank',
  put: 'ReactiveGlowPut',
  undo: 'ReactiveGlowUndo',
  redo: 'ReactiveGlowRedo',
  format: 'ReactiveGlowFormat',
};

/** The changes that one command has made. */
interface Edit {
  buffer: BufferId;
  command?: Command;
  ranges: Range[];
  count: number;
  /** Whether it took no text away, and was not typed. */
  onlyAdds: boolean;
  /** `changenr()` during the latest. Undo and redo move it only afterwards. */
  changeNumber: number;
}

const state = {
  options: undefined as GlowOptions | undefined,
  edit: undefined as Edit | undefined,
  watched: new LuaSet<BufferId>(),
};

function glow(operation: Operation, ranges: () => Range[]): void {
  const { options } = state;
  if (options === undefined || options[operation] === false) return;
  showGlow(ranges(), GROUPS[operation], options.duration ?? DEFAULT_DURATION_MS);
}

function operationOf({ command, changeNumber, onlyAdds, ranges }: Edit): Operation | undefined {
  const now = vim.fn.changenr();
  if (now !== changeNumber) return now < changeNumber ? 'undo' : 'redo';
  const keys = command?.keys ?? '';
  if (string.match(keys, '^[gz%[%]]?[pP]$')[0] !== undefined) return 'put';
  if (keys === '=' || keys === 'gq' || keys === 'gw') return 'format';
  // `:put` and `nvim_put()` show no key. Unlike the functions that set lines, they mark their text.
  return onlyAdds && ranges.length > 0 && isMarked(ranges[0]!.from, ranges[ranges.length - 1]!.to) ? 'put' : undefined;
}

function finishEdit(): void {
  const { edit } = state;
  state.edit = undefined;
  watchBuffer();
  if (edit?.buffer !== vim.api.nvim_get_current_buf()) return;
  if (edit.command === latestCommand()) noteCommand(undefined);
  const operation = operationOf(edit);
  if (operation === undefined) return;
  // A block is put from the top down, so its first changes are those on screen.
  const isExact = operation === 'put' || (operation !== 'format' && edit.count < MOST_CHANGES);
  glow(operation, isExact ? () => edit.ranges : markedLines);
}

function finishSoon(): void {
  vim.schedule(() => unlessInterrupted(finishEdit));
}

/** Returns whether to go on listening. */
function noteChange(buffer: BufferId, start: Position, oldEnd: Position, newEnd: Position): boolean {
  if (state.options === undefined || buffer !== vim.api.nvim_get_current_buf()) return false;
  const command = latestCommand();
  if (state.edit === undefined) finishSoon();
  if (isInMacro()) {
    state.edit = undefined;
    return false;
  }
  if (state.edit?.buffer !== buffer || state.edit.command !== command) {
    state.edit = { buffer, command, ranges: [], count: 0, onlyAdds: true, changeNumber: 0 };
  }
  const { edit } = state;
  edit.ranges = afterChange(edit.ranges, start, oldEnd, newEnd);
  edit.onlyAdds &&= vim.deep_equal(start, oldEnd) && string.match(currentMode(), '^[iR]')[0] === undefined;
  edit.changeNumber = vim.fn.changenr();
  return ++edit.count < MOST_CHANGES;
}

const onBytes: BytesCallback = (_, buffer, _tick, row, col, _byte, oldRows, oldCols, _oldBytes, newRows, newCols) => {
  const start: Position = [row, col];
  const [oldEnd, newEnd] = [advance(start, oldRows, oldCols), advance(start, newRows, newCols)];
  if (unlessInterrupted(() => noteChange(buffer, start, oldEnd, newEnd)) !== false) return false;
  state.watched.delete(buffer);
  return true;
};

function watchBuffer(): void {
  const buffer = vim.api.nvim_get_current_buf();
  if (state.options === undefined || state.watched.has(buffer) || vim.bo.buftype === 'terminal') return;
  const on_detach = (): void => void state.watched.delete(buffer);
  if (vim.api.nvim_buf_attach(buffer, false, { on_bytes: onBytes, on_detach })) state.watched.add(buffer);
}

function onYank(): void {
  if (vim.api.nvim_eval('v:event.operator') === 'y' && !isInMacro()) glow('yank', yankedText);
}

/** Without options, stops. */
export function setGlow(options: GlowOptions | undefined): void {
  const wasOn = state.options !== undefined;
  state.options = options;
  watchBuffer();
  if (wasOn === (options !== undefined)) return;
  const group = vim.api.nvim_create_augroup(GROUP, { clear: true });
  if (options === undefined) {
    clearGlow();
    return;
  }
  const on = (event: string, listen: () => void): void => {
    const callback = (): void => {
      unlessInterrupted(listen);
    };
    vim.api.nvim_create_autocmd(event, { group, desc: 'Show what an operation touched', callback });
  };
  on('TextYankPost', onYank);
  on('BufEnter', watchBuffer);
}
