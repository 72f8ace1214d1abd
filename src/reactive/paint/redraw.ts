// Work that waits for Neovim's next redraw. Only then is it known which row the cursor is on, and only then can a
// global group be defined without every window being repainted.
import { invalidateLines, requestRedraw, rowCallbacks } from '../../reflex/core/decorations';
import { unlessInterrupted } from '../../reflex/core/errors';

/** Which lines of a window are out of date. */
type Stale = 'cursor' | 'selection';

const NAMESPACE = vim.api.nvim_create_namespace('reflex.reactive');

const waiting = {
  windows: new LuaMap<WindowId, Stale>(),
  job: undefined as (() => void) | undefined,
  showsModeMessage: false,
};

/** `row` is one that only a repaint of the whole window is likely to draw. */
const watch = { window: 0, row: 0, wasRepainted: true };

/**
 * Whether the current window has been repainted since this was last asked. That is the only sign of a change by
 * `:highlight`, or of another plugin's namespace.
 */
export function takeRepaint(): boolean {
  const { wasRepainted } = watch;
  watch.wasRepainted = false;
  return wasRepainted;
}

/** The lines of a window that were drawn since its colours last changed, and how many its buffer had at first. */
interface Drawn {
  first: number;
  last: number;
  lineCount: number;
}

const drawn = { isNoted: false, windows: new LuaMap<WindowId, Drawn>() };

/**
 * An extmark or a match may use CursorLine or Visual on any line. If that line is drawn during a mode, it takes the
 * mode's colour, and so has to be drawn again after it.
 */
export function noteRowsDrawn(isWanted: boolean): void {
  drawn.isNoted = isWanted;
}

function noteRow(window: WindowId, buffer: BufferId, row: number): void {
  watch.wasRepainted ||= window === watch.window && row === watch.row;
  if (!drawn.isNoted) return;
  const lines = drawn.windows.get(window);
  if (lines !== undefined) [lines.first, lines.last] = [math.min(lines.first, row + 1), math.max(lines.last, row + 1)];
  else drawn.windows.set(window, { first: row + 1, last: row + 1, lineCount: vim.api.nvim_buf_line_count(buffer) });
}

export function repaintLines(window: WindowId, stale: Stale): void {
  const earlier = waiting.windows.get(window);
  if (earlier !== 'selection') waiting.windows.set(window, stale);
  if (earlier === undefined) requestRedraw(window, 'changed');
}

/** The mode message is shown before the redraw. Until then, it takes its colours from a namespace. */
export function previewModeMessage(definition: HighlightDefinition): void {
  // What Neovim refuses here is reported when the group itself is defined.
  const given = vim.tbl_deep_extend('force', definition, { default: false });
  if (!pcall(vim.api.nvim_set_hl, NAMESPACE, 'ModeMsg', given)[0]) return;
  waiting.showsModeMessage = true;
  vim.api.nvim_set_hl_ns_fast(NAMESPACE);
}

/** Replaces the job that is waiting, if one is. */
export function atNextRedraw(job: (() => void) | undefined): void {
  if (waiting.showsModeMessage) vim.api.nvim_set_hl_ns_fast(-1);
  waiting.showsModeMessage = false;
  waiting.job = job;
  if (job !== undefined) requestRedraw(0, 'changed');
}

/** Also for when no redraw is coming. */
export function runWaitingJob(): void {
  const { job } = waiting;
  if (job === undefined) return;
  atNextRedraw(undefined);
  job();
}

function markLines(window: WindowId, stale: Stale): void {
  const [cursor] = vim.api.nvim_win_get_cursor(window);
  let [first, last] = [cursor, cursor];
  // The selection shows in every window on its buffer.
  if (stale === 'selection' && vim.api.nvim_win_get_buf(window) === vim.api.nvim_get_current_buf()) {
    const [start, end] = [vim.fn.line('v'), vim.fn.line('.')];
    [first, last] = [math.min(cursor, start, end), math.max(cursor, start, end)];
  }
  invalidateLines(window, first, last);
  const lines = drawn.windows.get(window);
  if (lines === undefined) return;
  drawn.windows.delete(window);
  // An edit above them has moved them.
  const added = vim.api.nvim_buf_line_count(vim.api.nvim_win_get_buf(window)) - lines.lineCount;
  invalidateLines(window, math.max(lines.first + math.min(added, 0), 1), lines.last + math.max(added, 0));
}

function catchUp(): void {
  runWaitingJob();
  for (const [window, stale] of waiting.windows) {
    if (vim.api.nvim_win_is_valid(window)) markLines(window, stale);
    waiting.windows.delete(window);
  }
}

const { on_line, on_range } = rowCallbacks(noteRow);

vim.api.nvim_set_decoration_provider(NAMESPACE, {
  on_start: () => {
    if (waiting.job !== undefined || !waiting.windows.isEmpty()) unlessInterrupted(catchUp);
    if (!drawn.isNoted && !drawn.windows.isEmpty()) drawn.windows = new LuaMap();
    return drawn.isNoted || !watch.wasRepainted;
  },
  on_win: (_, window, _buffer, topRow, bottomRow) => {
    if (window !== vim.api.nvim_get_current_win()) return drawn.isNoted;
    watch.window = window;
    watch.row = vim.api.nvim_win_get_cursor(0)[0] === topRow + 1 && bottomRow > topRow ? topRow + 1 : topRow;
    // Neovim does not tell of a closed fold's row.
    if (pcall(vim.fn.foldclosed, watch.row + 1)[1] !== -1) watch.wasRepainted = true;
    return true;
  },
  on_line,
  on_range,
});
