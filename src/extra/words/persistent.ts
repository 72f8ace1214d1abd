// Signs, virtual lines and the like shape a line before it is drawn, so they need real extmarks.
// A redraw only notes where one is due; they are placed just after it.
import { namespace } from './highlighter';
import { searchesOf, visitMarks } from './marks';

const SHAPING_OPTIONS = ['sign_text', 'virt_lines', 'line_hl_group', 'number_hl_group', 'cursorline_hl_group'];

/** Neovim 0.7 shows virtual lines at both ends of a mark, so they get a mark of their own that has no end. */
function setPersistentMark(buffer: BufferId, row: number, col: number, options: ExtmarkOptions) {
  const lines: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [name, value] of pairs(options)) (vim.startswith(name, 'virt_lines') ? lines : rest)[name] = value;
  vim.api.nvim_buf_set_extmark(buffer, namespace, row, col, rest);
  if ('virt_lines' in lines) vim.api.nvim_buf_set_extmark(buffer, namespace, row, col, lines);
}

/** For each buffer that has such marks, the 'changedtick' at which they were right. */
const placedAt = new LuaMap<BufferId, number>();
const due = new LuaMap<BufferId, { line: number; col: number }[]>();

export function needsPersistentMark(options: ExtmarkOptions): boolean {
  for (const name of SHAPING_OPTIONS) if (name in options) return true;
  return options.virt_text_pos === 'inline';
}

function isMarked(buffer: BufferId, line: number, col: number): boolean {
  const position: [number, number] = [line - 1, col - 1];
  return vim.api.nvim_buf_get_extmarks(buffer, namespace, position, position, { details: false }).length > 0;
}

/** Removes every mark, and returns the places of those in view. The others come back when they are next drawn. */
function takeMarks(buffer: BufferId): { line: number; col: number }[] {
  const places: { line: number; col: number }[] = [];
  for (const window of vim.fn.win_findbuf(buffer)) {
    const top: [number, number] = [vim.fn.line('w0', window) - 1, 0];
    const belowBottom: [number, number] = [vim.fn.line('w$', window), 0];
    for (const [, row, col] of vim.api.nvim_buf_get_extmarks(buffer, namespace, top, belowBottom, { details: false })) {
      places.push({ line: row + 1, col: col + 1 });
    }
  }
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  return places;
}

function place(buffer: BufferId): void {
  const places = due.get(buffer) ?? [];
  const wasRightAt = placedAt.get(buffer);
  due.delete(buffer);
  placedAt.delete(buffer);
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  const searches = searchesOf(buffer);
  const tick = vim.api.nvim_buf_get_changedtick(buffer);
  if (tick !== wasRightAt || searches.length === 0) for (const kept of takeMarks(buffer)) places.push(kept);
  if (searches.length === 0) return;
  placedAt.set(buffer, tick);
  for (const { line, col } of places) {
    if (line > vim.api.nvim_buf_line_count(buffer) || isMarked(buffer, line, col)) continue;
    visitMarks(buffer, searches, { line, fromCol: col, toCol: col }, ({ from_col }, options) => {
      if (from_col === col && needsPersistentMark(options)) setPersistentMark(buffer, line - 1, col - 1, options);
    });
  }
}

function schedulePlacing(buffer: BufferId): void {
  if (due.has(buffer)) return;
  due.set(buffer, []);
  vim.schedule(() => place(buffer));
}

/** A match at this line and byte column, both from 1, is being drawn. */
export function requestPersistentMark(buffer: BufferId, line: number, col: number): void {
  if (placedAt.get(buffer) === vim.api.nvim_buf_get_changedtick(buffer) && isMarked(buffer, line, col)) return;
  schedulePlacing(buffer);
  due.get(buffer)?.push({ line, col });
}

/** Has the buffer's marks looked at again if its text has changed, or it is no longer highlighted. */
export function checkPersistentMarks(buffer: BufferId, isHighlighted: boolean): void {
  const tick = placedAt.get(buffer);
  if (tick === undefined || (isHighlighted && tick === vim.api.nvim_buf_get_changedtick(buffer))) return;
  schedulePlacing(buffer);
}
