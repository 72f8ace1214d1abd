// Showing each occurrence of the target.
import { despiteInterrupt } from '../../reflex/input/interrupt';
import { needleOf } from '../search/case';
import type { Search } from '../motion/motion';
import type { Needle } from '../search/needle';
import { patternOf } from '../search/pattern';
import { state } from '../state';
import type { Config } from '../types';

const WIDE_CHARACTER = `[${string.char(0xe3)}-${string.char(0xe9)}]..`;

/** By group, because the id of a match is lost if `<C-c>` comes while it is added. */
export function removeMatches(window: WindowId, groups: string[]): void {
  despiteInterrupt(() => {
    if (!vim.api.nvim_win_is_valid(window)) return;
    for (const { id, group } of vim.fn.getmatches(window)) if (groups.includes(group)) vim.fn.matchdelete(id, window);
  });
}

export function clearHighlight(): void {
  const { window, pattern, marks } = state.highlight ?? {};
  if (window !== undefined && pattern !== undefined) removeMatches(window, ['MiniJump']);
  if (marks) for (const [, remove] of marks) despiteInterrupt(remove);
  state.highlight = undefined;
}

/** No pattern can tell a sound, so those characters in view that have it are listed. */
function heardInView({ isHeardAt }: Needle): string {
  if (!isHeardAt) return '';
  const heard: Record<string, true> = {};
  for (const text of vim.api.nvim_buf_get_lines(0, vim.fn.line('w0') - 1, vim.fn.line('w$') + 1, false)) {
    for (const [character] of string.gmatch(text, WIDE_CHARACTER))
      if (isHeardAt(character!, 1)) heard[character!] = true;
  }
  const characters = vim.tbl_keys(heard);
  table.sort(characters);
  return table.concat(characters);
}

export function highlight({ target, backward, till }: Search, config: Config): void {
  const scope = config.multiline ? '' : `\\%${vim.fn.line('.')}l`;
  // Nothing comes before the buffer's first character.
  const reachable = till && !backward ? '\\%^\\@!' : '';
  const needle = needleOf(target, config);
  const heard = heardInView(needle);
  if (heard !== '') needle.parts[0]!.push(heard);
  const pattern = `\\V\\C${scope}${reachable}${patternOf(needle)}`;
  const window = vim.api.nvim_get_current_win();
  // Adding a match repaints the window.
  if (state.highlight?.window === window && state.highlight.pattern === pattern) return;
  clearHighlight();
  state.highlight = { window, pattern };
  vim.fn.matchadd('MiniJump', pattern);
}
