// Keeps our latest search and Neovim's alike, so that our `;` and the built-in one repeat each other's.
import { glyphAt } from '../../reflex/text/glyphs';
import type { Search } from '../motion/motion';
import { isNewerSearch, latestSearch, recordSearch, state } from '../state';

export function remember(search: Search): void {
  recordSearch(state, search);
  // Neovim would leave the last bytes of a longer character behind a shorter one.
  vim.fn.setcharsearch({ char: '', forward: 1, until: 0 });
  vim.fn.setcharsearch({ char: search.target, forward: search.backward ? 0 : 1, until: search.till ? 1 : 0 });
  state.builtinSearch = vim.fn.getcharsearch();
}

export function recall(): Search | undefined {
  const builtin = vim.fn.getcharsearch();
  if (isNewerSearch(state, builtin))
    remember({ target: glyphAt(builtin.char, 1), backward: builtin.forward === 0, till: builtin.until === 1 });
  return latestSearch(state);
}
