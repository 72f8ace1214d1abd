// A label on each row, which chooses it.
import { LABEL_BLOCK, updateLabelGroup } from '../../../reflex/core/color/label';
import { waitForKey, type Wait } from '../../../reflex/core/input/wait';
import { matchCount } from '../match/catalogue';
import { choose, type Context, type Outcome } from './commands';
import { ROW_LABELS } from './paint';
import { moveTo, scrollToCurrent } from './state';

/** Any other key, or a cancel, only takes the labels away. */
export function readLabel(context: Context, wait: Wait): Outcome | undefined {
  const { state, windows } = context;
  updateLabelGroup(LABEL_BLOCK);
  const key = waitForKey(wait);
  state.showsLabels = false;
  if (key === undefined || wait.isOver?.()) return undefined;
  const [row, height] = [key.length === 1 ? ROW_LABELS.indexOf(key) : -1, vim.api.nvim_win_get_height(windows.body)];
  const rank = scrollToCurrent(state, height) + row;
  if (row < 0 || row >= height || rank >= matchCount(state.catalogue)) return undefined;
  moveTo(state, rank);
  return choose(context);
}
