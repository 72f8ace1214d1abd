// `;` and `,` after a jump. Mappings of the buffer borrow them, so that global ones stay as they are.
import { keysFor } from './traverse';

const DESC = 'Go on through the matches of the last jump';
const MODES = ['n', 'x', 'o'];

function giveBack(): void {
  for (const mode of MODES) {
    for (const { lhs, desc } of vim.api.nvim_buf_get_keymap(0, mode))
      if (desc === DESC) vim.api.nvim_buf_del_keymap(0, mode, lhs);
  }
}

function press(key: string): string {
  if (vim.fn.getcharsearch().char === '') return keysFor(key === ';' ? 1 : -1);
  giveBack();
  vim.api.nvim_feedkeys(key, 'im', false);
  return '';
}

/** Whoever provides `f` also sets Neovim's character search. So an empty one says that no `f` has come since. */
export function borrow(): void {
  vim.fn.setcharsearch({ char: '', forward: 1, until: 0 });
  for (const key of [';', ',']) {
    if (key === vim.g.mapleader || key === vim.g.maplocalleader) continue;
    const options = { expr: true, noremap: true, silent: true, desc: DESC, callback: () => press(key) };
    for (const mode of MODES)
      if (vim.fn.maparg(key, mode, false, true).buffer !== 1) vim.api.nvim_buf_set_keymap(0, mode, key, '', options);
  }
}
