// Showing each occurrence of the target.
import { needleOf } from './case';
import type { Search } from './motion';
import { patternOf } from './pattern';
import type { Config } from './types';

let shown: { id: number; window: WindowId } | undefined;

export function isHighlighting(): boolean {
  return shown !== undefined;
}

export function clearHighlight(): void {
  // The window may be gone, or someone may have called `clearmatches()`.
  if (shown) pcall(vim.fn.matchdelete, shown.id, shown.window);
  shown = undefined;
}

export function highlight({ target, backward, till }: Search, config: Config): void {
  clearHighlight();
  const scope = config.multiline ? '' : `\\%${vim.fn.line('.')}l`;
  // Nothing comes before the buffer's first character.
  const reachable = till && !backward ? '\\%^\\@!' : '';
  const pattern = `\\V\\C${scope}${reachable}${patternOf(needleOf(target, config.case))}`;
  shown = { id: vim.fn.matchadd('MiniJump', pattern), window: vim.api.nvim_get_current_win() };
}
