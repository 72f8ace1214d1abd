// Shows text for a moment. Only what is on screen gets a mark.
import { advance, type Position, type Range } from './ranges';

const NAMESPACE = vim.api.nvim_create_namespace('reflex.reactive.glow');

/** Has no look. Its marks follow edits, and have their lines drawn again as they come and go. */
const PLACE_GROUP = 'ReactiveGlowPlace';

const shown: { window?: WindowId; buffer?: BufferId; group?: string; timer?: number } = {};

export function clearGlow(): void {
  const { buffer, timer } = shown;
  shown.window = shown.buffer = shown.timer = undefined;
  if (timer !== undefined) vim.fn.timer_stop(timer);
  if (buffer !== undefined && vim.api.nvim_buf_is_valid(buffer)) {
    vim.api.nvim_buf_clear_namespace(buffer, NAMESPACE, 0, -1);
  }
}

export function showGlow(ranges: Range[], group: string, duration: number): void {
  clearGlow();
  const [top, bottom] = [vim.fn.line('w0') - 1, vim.fn.line('w$')];
  [shown.window, shown.buffer, shown.group] = [vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf(), group];
  shown.timer = vim.fn.timer_start(Math.floor(duration), clearGlow);
  for (const { from, to } of ranges) {
    if (to[0] < top || from[0] >= bottom) continue;
    const [row, col] = from[0] < top ? [top, 0] : from;
    const [end_row, end_col] = to[0] >= bottom ? [bottom, 0] : to;
    vim.api.nvim_buf_set_extmark(0, NAMESPACE, row, col, { end_row, end_col, hl_group: PLACE_GROUP, strict: false });
  }
}

// A mark with a colour would show in every window on its buffer.
vim.api.nvim_set_decoration_provider(NAMESPACE, {
  on_win: (_, window, buffer) => {
    if (window !== shown.window) return false;
    const places = vim.api.nvim_buf_get_extmarks(buffer, NAMESPACE, [0, 0], [-1, -1], { details: true });
    for (const [, row, col, { end_row, end_col }] of places) {
      const mark = { end_row, end_col, hl_group: shown.group, ephemeral: true, strict: false };
      vim.api.nvim_buf_set_extmark(buffer, NAMESPACE, row, col, mark);
    }
    return false;
  },
});

/** Whether `'[` and `']` are on the first and the last character of this text. */
export function isMarked([row, col]: Position, [endRow, endCol]: Position): boolean {
  if (vim.fn.line("'[") !== row + 1 || vim.fn.col("'[") !== col + 1) return false;
  if (endCol === 0) return vim.fn.line("']") === endRow;
  const rest = string.sub(vim.fn.getline(endRow + 1), vim.fn.col("']"), endCol);
  return vim.fn.line("']") === endRow + 1 && vim.fn.strchars(rest, 1) === 1;
}

/** The lines from `'[` to `']`. */
export function markedLines(): Range[] {
  return [{ from: [vim.fn.line("'[") - 1, 0], to: [vim.fn.line("']"), 0] }];
}

/** The first cell of the character at a mark, counting from 1. */
function firstCell(mark: string): number {
  const [, line, col, offset] = vim.fn.getpos(mark);
  return vim.fn.strdisplaywidth(string.sub(vim.fn.getline(line!), 1, col! - 1)) + 1 + offset!;
}

function yankedBlock(width: number, isVisual: boolean): Range[] {
  const left = isVisual ? Math.min(firstCell("'<"), firstCell("'>")) : firstCell("'[");
  // From the character that covers the first cell to the one that covers the last.
  const pattern = `.\\%>${left}v.*\\%<${left + width}v.\\|.\\%>${left}v`;
  const ranges: Range[] = [];
  const last = Math.min(vim.fn.line("']"), vim.fn.line('w$'));
  for (let line = Math.max(vim.fn.line("'["), vim.fn.line('w0')); line <= last; line++) {
    const [, from, to] = vim.fn.matchstrpos(vim.fn.getline(line), pattern, 0, 1);
    if (from >= 0) ranges.push({ from: [line - 1, from], to: [line - 1, to] });
    line = Math.max(line, vim.fn.foldclosedend(line));
  }
  return ranges;
}

/** For TextYankPost. `v:event` is not read whole, as that would copy the text. */
export function yankedText(): Range[] {
  const kind = vim.api.nvim_eval('v:event.regtype') as string;
  if (kind === 'V') return markedLines();
  if (kind !== 'v') return yankedBlock(tonumber(string.sub(kind, 2))!, vim.api.nvim_eval('v:event.visual') === true);
  // After an exclusive motion, `']` differs between versions, so the text is measured.
  const [rows, cols] = vim.api.nvim_eval('[len(v:event.regcontents) - 1, strlen(v:event.regcontents[-1])]') as Position;
  const from: Position = [vim.fn.line("'[") - 1, vim.fn.col("'[") - 1];
  return [{ from, to: advance(from, rows, cols) }];
}
