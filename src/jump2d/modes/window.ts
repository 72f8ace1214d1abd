// One label a window, where its text begins. The cursor stays where that window has it.
import { offer } from '../labels/offer';
import { CLASSIC, type Jump, type Mode, type Spot } from '../mode';
import { firstSeen, isSeen } from '../screen/spots';
import { visibleLines } from '../screen/viewport';
import { inWindow, offeredWindows } from '../screen/windows';

function windowSpots(jump: Jump): Spot[] {
  const spots: Spot[] = [];
  for (const window of offeredWindows(jump)) {
    inWindow(window, () => {
      const line = visibleLines(jump).find((each) => isSeen(each, firstSeen(each)));
      if (!line) return;
      const target = { win_id: window, buf_id: line.buffer, line: line.cursor[0], column: line.cursor[1] + 1 };
      spots.push({ line, at: firstSeen(line), label: '', target });
    });
  }
  return spots;
}

export const mode: Mode = {
  begin: (jump) => offer(jump, () => windowSpots(jump)),
  land: ({ win_id }) => win_id !== vim.api.nvim_get_current_win() && vim.api.nvim_set_current_win(win_id),
  defaults: CLASSIC,
  hasSolidLabels: true,
};
