// Showing the targets in view that `;` leads to. Unlike a match, an extmark repaints only its own line.
import { isSameGroup, updateLabelGroup } from '../../reflex/color/label';
import { isOperatorPending } from '../../reflex/mode';
import { cursorPosition } from '../../reflex/text/cursor';
import { setWindowMark } from '../../reflex/window-marks';
import { onwardMotion } from '../motion/motion';
import { forEachTarget } from '../search/find';
import { latestSearch, state } from '../state';
import type { Config } from '../types';

/** A line of a minified file can hold any number. */
const MOST_MARKS = 1000;
const PRIORITY = 5000;

export function markTargets(config: Config): void {
  const search = latestSearch(state);
  // An operator is about to take the cursor elsewhere.
  if (!search || isOperatorPending()) return;
  if (!state.highlight) updateLabelGroup('ReflexTarget', isSameGroup('MiniJump', 'SpellRare') ? '' : 'MiniJump');
  const window = vim.api.nvim_get_current_win();
  const marks = ((state.highlight ??= { window }).marks ??= new LuaMap());
  const wanted = new LuaSet<string>();
  let count = 0;
  const edge = vim.fn.line(search.backward ? 'w0' : 'w$');
  forEachTarget(onwardMotion(search, 1), config, cursorPosition(), edge, ({ line, col }, _, after) => {
    const name = `${line} ${col} ${after}`;
    const mark = { end_col: after - 1, hl_group: 'JumpTarget', priority: PRIORITY };
    if (!marks.has(name)) marks.set(name, setWindowMark(window, line - 1, col - 1, mark));
    wanted.add(name);
    return ++count >= MOST_MARKS;
  });
  for (const [name, remove] of marks) {
    if (wanted.has(name)) continue;
    remove();
    marks.delete(name);
  }
}
