// What highlights depend on: the mode, the operator, the states and the windows.
import { currentMode, isOperatorPending, isVisual } from '../../reflex/core/mode';
import type { WindowFacts } from './builder';
import type { Situation } from './claims';

/** The latest first. */
const states: string[] = [];
/** From `set_opfunc`, until its operator is over. */
const opfunc: { name?: string; isFromVisual?: boolean } = {};

/** Returns whether anything changed. */
export function setState(name: string, on: boolean): boolean {
  for (const position of $range(1, states.length)) {
    if (states[position - 1] !== name) continue;
    if (!on) table.remove(states, position);
    return !on;
  }
  if (on) table.insert(states, 1, name);
  return on;
}

export function nameOperator(name: string): void {
  opfunc.name = name;
  opfunc.isFromVisual = isVisual();
}

export function forgetOperator(): void {
  opfunc.name = undefined;
}

/** A name lasts until its operator is over. From Visual mode, an operator acts without ever being pending. */
export function noteModeChange(from: string, to: string): void {
  if ((isOperatorPending(from) || opfunc.isFromVisual) && !isOperatorPending(to)) forgetOperator();
}

function opfuncNames(): string[] {
  const names = opfunc.name === undefined ? [] : [opfunc.name];
  const { operatorfunc } = vim.o;
  const isName = typeof operatorfunc === 'string';
  if (isName && operatorfunc !== names[0]) names.push(operatorfunc);
  const origin = isName ? operatorfunc : (debug.getinfo(operatorfunc, 'S').source ?? '');
  const isComment = string.match(origin, 'vim[./\\]_comment')[0] !== undefined;
  if (isComment && names[0] !== 'comment') names.push('comment');
  return names;
}

export function currentSituation(mode = currentMode()): Situation {
  const operator = isOperatorPending(mode) ? vim.v.operator : undefined;
  return { mode, operator, opfuncs: operator === 'g@' ? opfuncNames() : [], states };
}

/** The latest current window that was not a float. */
const focus: { split?: WindowId } = {};

export function readWindows(ids: WindowId[]): WindowFacts[] {
  const current = vim.api.nvim_get_current_win();
  if (vim.api.nvim_win_get_config(current).relative === '') focus.split = current;
  const windows: WindowFacts[] = [];
  for (const id of ids) {
    const buffer = vim.api.nvim_win_get_buf(id);
    const { relative, focusable } = vim.api.nvim_win_get_config(id);
    const [isCurrent, isFloat] = [id === current, relative !== ''];
    const isCurrentOfTab = id === vim.api.nvim_tabpage_get_win(vim.api.nvim_win_get_tabpage(id));
    const isNeverIdle = id === focus.split || isCurrentOfTab || !focusable;
    windows.push({
      id,
      buffer,
      isCurrent,
      isFloat,
      isNeverIdle,
      buftype: vim.bo[buffer]!.buftype,
      isDiff: vim.wo[id]!.diff,
    });
  }
  return windows;
}
