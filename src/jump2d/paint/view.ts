// Shows a question, by repainting the rows that differ from the last one's.
import { invalidateLines } from '../../reflex/core/decorations';
import { isIntact } from '../line';
import type { Jump, Question } from '../mode';
import { drawing, dropColors, isUncolored, restoreColors } from './backdrop';
import { provider, type Painter } from './groups';
import { paintRow, setInlineLabels } from './marks';
import { looksSame, rowsFor, type Row, type Rows } from './rows';
import { styleOf, type Style } from './style';

/** A line that the window's edge cuts is painted only with the whole window, as is a view that is restored. */
function invalidateIfCut(window: WindowId, lineNumber: number): void {
  if (Math.min(lineNumber, vim.fn.line('$', window)) > vim.fn.line('w$', window))
    vim.api.nvim_win_call(window, () => vim.fn.winrestview(vim.fn.winsaveview()));
}

const shown = {
  rows: new LuaMap<WindowId, LuaMap<number, Row>>(),
  /** What deletes the inline labels of each row that has some. */
  inline: new LuaMap<Row, (() => void)[]>(),
  jump: undefined as Jump | undefined,
  style: undefined as Style | undefined,
  /** The buffer that is being drawn, and its `changedtick`. */
  buffer: 0,
  tick: 0,
};

const painter: Painter = {
  enter: (window, buffer) => {
    drawing.window = window;
    [shown.buffer, shown.tick] = [buffer, vim.api.nvim_buf_get_changedtick(buffer)];
    return shown.rows.has(window);
  },
  paint: (window, rowNumber) => {
    const row = shown.rows.get(window)?.get(rowNumber + 1);
    if (row?.line.buffer === shown.buffer && (row.line.tick === shown.tick || isIntact(row.line)))
      paintRow(row, shown.style!);
  },
};

interface Change {
  window: WindowId;
  /** The first and the last of some line numbers in a row. */
  first: number;
  last: number;
}

/** The runs of lines of one window that differ. Rows that look the same are taken over into `wanted`. */
function changedRuns(
  window: WindowId,
  earlier = new LuaMap<number, Row>(),
  wanted = new LuaMap<number, Row>(),
): Change[] {
  const changed: number[] = [];
  for (const [number] of earlier) if (!wanted.has(number)) changed.push(number);
  for (const [number, row] of wanted) {
    if (looksSame(earlier.get(number), row)) wanted.set(number, earlier.get(number)!);
    else changed.push(number);
  }
  table.sort(changed);
  // Each redraw paints a 'cursorline' again, so to paint the one line between two runs costs no more, and saves one.
  // Without colours, all the lines between two runs cost less than a redraw.
  const reach = isUncolored(window) ? Infinity : changed.length > 1 && vim.wo[window]!.cursorline ? 2 : 1;
  const runs: Change[] = [];
  for (const number of changed) {
    const run = runs[runs.length - 1];
    if (run && number - run.last <= reach) run.last = number;
    else runs.push({ window, first: number, last: number });
  }
  return runs;
}

function replaceInlineLabels(earlier: Row | undefined, wanted: Row | undefined): void {
  if (earlier?.isInline) {
    for (const remove of shown.inline.get(earlier) ?? []) remove();
    shown.inline.delete(earlier);
  }
  if (wanted?.isInline) shown.inline.set(wanted, setInlineLabels(wanted, shown.style!));
}

/** A buffer repaints all the lines between the first and the last that are due, so each run takes a redraw of its own. */
function replaceRows(wanted: Rows): void {
  const earlier = shown.rows;
  const runsByBuffer = new LuaMap<BufferId, Change[]>();
  const collect = (window: WindowId): void => {
    if (!vim.api.nvim_win_is_valid(window)) return;
    const buffer = vim.api.nvim_win_get_buf(window);
    const runs = changedRuns(window, earlier.get(window), wanted.get(window));
    runsByBuffer.set(buffer, runsByBuffer.get(buffer)?.concat(runs) ?? runs);
  };
  for (const [window] of wanted) collect(window);
  for (const [window] of earlier) if (!wanted.has(window)) collect(window);
  shown.rows = wanted;
  let turns = 0;
  for (const [, runs] of runsByBuffer) turns = Math.max(turns, runs.length);
  for (const turn of $range(0, turns - 1)) {
    if (turn > 0) vim.cmd('redraw');
    for (const [, runs] of runsByBuffer) {
      const run = runs[turn];
      if (!run) continue;
      for (const number of $range(run.first, run.last))
        replaceInlineLabels(earlier.get(run.window)?.get(number), wanted.get(run.window)?.get(number));
      invalidateLines(run.window, run.first, run.last);
      if (runs[turn + 1]?.window !== run.window) invalidateIfCut(run.window, run.last);
    }
  }
}

/** The caller redraws, which paints the last of it. */
export function show(question: Omit<Question, 'answer'>, jump: Jump): void {
  if (shown.jump !== jump) [shown.jump, shown.style] = [jump, styleOf(jump)];
  const rows = rowsFor(question, jump, shown.style!);
  const isCovered = shown.style!.isOpaque && question.look?.isAfterLanding !== true;
  // What is due already, such as a cursor line in a new colour, would stretch the first run.
  if (!provider.painter && !isCovered && !rows.isEmpty()) vim.cmd('redraw');
  provider.painter = painter;
  if (isCovered) dropColors(jump);
  replaceRows(rows);
  jump.turn++;
}

/** Safe to repeat, if `<C-c>` breaks it off. */
export function clear(): void {
  if (!provider.painter) return;
  const { rows } = shown;
  const [ok, problem] = pcall(() => {
    replaceRows(new LuaMap());
    restoreColors();
    // Now, since the cursor's lines would stretch the last run.
    if (!rows.isEmpty()) vim.cmd('redraw');
  });
  shown.rows = ok ? shown.rows : rows;
  if (!ok) error(problem, 0);
  // Those of a window that has closed.
  for (const [row] of shown.inline) replaceInlineLabels(row, undefined);
  [provider.painter, shown.jump] = [undefined, undefined];
}
