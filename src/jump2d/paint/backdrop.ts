// The windows that lie wholly under the backdrop. Tree-sitter's colours would only be hidden there, so it is spared
// the work, and a repaint takes a fraction of the time.
import { invalidateLines } from '../../reflex/core/decorations';
import type { Jump } from '../mode';
import { offeredWindows } from '../screen/windows';
import defer * as treesitter from '../screen/highlighter';

const uncolored = new LuaSet<WindowId>();
/** By buffer, what gives its highlighter back. */
const restorers = new LuaMap<BufferId, () => void>();

/** The window that Neovim is drawing. */
export const drawing = { window: 0 };

export function isUncolored(window: WindowId): boolean {
  return uncolored.has(window);
}

/** Returns a function that ends it, or nil if it cannot be done. The method is private: if it goes, we are only slower. */
function skipColors(buffer: BufferId): (() => void) | undefined {
  const highlighter = vim.b[buffer]?.ts_highlight === true ? treesitter.highlighterOf(buffer) : undefined;
  const original = highlighter?.for_each_highlight_state;
  if (!highlighter || !original || treesitter.canConceal(highlighter)) return undefined;
  const own = rawget(highlighter, 'for_each_highlight_state');
  let isOver = false;
  const wrapper: typeof original = (...given) => {
    if (isOver || !uncolored.has(drawing.window)) original(...given);
  };
  highlighter.for_each_highlight_state = wrapper;
  return () => {
    // Someone may have wrapped it in turn.
    isOver = true;
    if (highlighter.for_each_highlight_state === wrapper) highlighter.for_each_highlight_state = own;
  };
}

export function dropColors(jump: Jump): void {
  const { direction, allowed_lines: lines } = jump.options;
  if (!lines.cursor_before || !lines.cursor_at || !lines.cursor_after) return;
  for (const window of offeredWindows(jump)) {
    if (uncolored.has(window) || (window === jump.window && direction !== 'both')) continue;
    const buffer = vim.api.nvim_win_get_buf(window);
    const restore = restorers.get(buffer) ?? skipColors(buffer);
    if (!restore) continue;
    restorers.set(buffer, restore);
    uncolored.add(window);
  }
}

export function restoreColors(): void {
  for (const [buffer, restore] of restorers) {
    restore();
    restorers.delete(buffer);
  }
  for (const window of uncolored) {
    // Another plugin may have scrolled it, and so drawn lines that we know nothing of.
    if (vim.api.nvim_win_is_valid(window))
      invalidateLines(window, vim.fn.line('w0', window), vim.fn.line('w$', window));
    uncolored.delete(window);
  }
}
