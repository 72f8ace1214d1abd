// Showing each occurrence of the target.
import { despiteInterrupt } from '../../reflex/input/interrupt';
import { needleOf } from '../search/case';
import type { Search } from '../motion/motion';
import { patternOf } from '../search/pattern';
import { state } from '../state';
import type { Config } from '../types';

/** By group, because the id of a match is lost if `<C-c>` comes while it is added. */
export function removeMatches(window: WindowId, groups: string[]): void {
  despiteInterrupt(() => {
    if (!vim.api.nvim_win_is_valid(window)) return;
    for (const { id, group } of vim.fn.getmatches(window)) if (groups.includes(group)) vim.fn.matchdelete(id, window);
  });
}

export function clearHighlight(): void {
  if (state.highlightedIn !== undefined) removeMatches(state.highlightedIn, ['MiniJump']);
  state.highlightedIn = undefined;
}

export function highlight({ target, backward, till }: Search, config: Config): void {
  clearHighlight();
  const scope = config.multiline ? '' : `\\%${vim.fn.line('.')}l`;
  // Nothing comes before the buffer's first character.
  const reachable = till && !backward ? '\\%^\\@!' : '';
  const pattern = `\\V\\C${scope}${reachable}${patternOf(needleOf(target, config.case))}`;
  state.highlightedIn = vim.api.nvim_get_current_win();
  vim.fn.matchadd('MiniJump', pattern);
}
