// The places that the option `targets` returns.
import { describeValue, isTable } from '../../reflex/core/config/readers';
import { checkArgument, expectArgument, type Option } from '../../reflex/core/config/schema';
import { throwError } from '../../reflex/core/message/notify';
import { glyphStart } from '../../reflex/core/text/glyphs';
import { offer } from '../labels/offer';
import type { VisibleLine } from '../line';
import { CLASSIC, type Jump, type Mode, type Spot } from '../mode';
import { isSeen, rangeInPlay } from '../screen/spots';
import { visibleLines } from '../screen/viewport';
import { inWindow, mayLeaveWindow } from '../screen/windows';
import type { ChosenSpot } from '../types';

const WHOLE: Option<number> = { type: 'number', check: (value) => (value % 1 === 0 ? undefined : 'should be whole') };

function readTarget(given: unknown, index: number, jump: Jump): ChosenSpot {
  const name = `targets()[${index}]`;
  expectArgument<Record<string, unknown>>('jump2d', name, given, { type: 'table' });
  const { win_id, line, column } = given;
  checkArgument('jump2d', `${name}.win_id`, win_id, WHOLE);
  expectArgument('jump2d', `${name}.line`, line, WHOLE);
  checkArgument('jump2d', `${name}.column`, column, WHOLE);
  const window = win_id === undefined || win_id === 0 ? jump.window : win_id;
  const buf_id = vim.api.nvim_win_is_valid(window) ? vim.api.nvim_win_get_buf(window) : 0;
  return { ...given, win_id: window, buf_id, line, column: column ?? 1 };
}

/** The caller has named the window, so a menu counts too. With an `action`, the cursor need not be able to go there. */
function takesPart(window: WindowId, jump: Jump): boolean {
  const { allowed_windows, window_filter, action } = jump.options;
  if (!vim.api.nvim_tabpage_list_wins(0).includes(window) || vim.api.nvim_win_get_config(window).hide) return false;
  const isAllowed =
    window === jump.window
      ? allowed_windows.current
      : allowed_windows.not_current && (action !== undefined || mayLeaveWindow(jump));
  return isAllowed && (!window_filter || window_filter(window) === true);
}

function linesOf(window: WindowId, jump: Jump): LuaMap<number, VisibleLine> {
  const lines = new LuaMap<number, VisibleLine>();
  if (!takesPart(window, jump)) return lines;
  inWindow(window, () => {
    for (const line of visibleLines(jump)) lines.set(line.number, line);
  });
  return lines;
}

/** Those in view, in the order given. Of several in one cell, the first. */
function targetSpots(jump: Jump): Spot[] {
  const given: unknown = jump.options.targets?.();
  if (!isTable(given)) throwError('jump2d', `\`targets\` should return a list, not ${describeValue(given)}`);
  const windows = new LuaMap<WindowId, LuaMap<number, VisibleLine>>();
  const taken = new LuaSet<string>();
  const spots: Spot[] = [];
  for (const [index, entry] of ipairs(given as unknown as object[])) {
    const target = readTarget(entry, index, jump);
    if (!windows.has(target.win_id)) windows.set(target.win_id, linesOf(target.win_id, jump));
    const line = windows.get(target.win_id)!.get(target.line);
    if (!line) continue;
    const at =
      line.foldEnd === undefined
        ? glyphStart(line.text, Math.min(target.column - line.offset, Math.max(line.text.length, 1)))
        : 1;
    const [from, to] = rangeInPlay(jump, line);
    const cell = `${line.window} ${line.number} ${at}`;
    inWindow(line.window, () => {
      if (at >= from && at <= to && isSeen(line, at) && !taken.has(cell)) spots.push({ line, at, label: '', target });
    });
    taken.add(cell);
  }
  return spots;
}

export const mode: Mode = {
  begin: (jump) => offer(jump, () => targetSpots(jump)),
  defaults: CLASSIC,
  hasSolidLabels: true,
};
