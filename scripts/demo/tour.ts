// What the demo opens, and the keys that it suggests or plays.
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Editor } from '../editor/editor';
import { root } from '../project';

interface Stop {
  /** How the list of keys shows it. */
  hint: string;
  what: string;
  /** Bursts of keys, after which the screen is worth a look. */
  keys: string[];
  /** Keys that lead back to Normal mode. */
  leave: string;
}

export const TOUR = {
  search: { hint: 's row', what: 'search, then a label', keys: ['s', 'r', 'o', 'w'], leave: '<Esc>' },
  insert: { hint: 'i  R', what: 'each mode has a colour', keys: ['i'], leave: '<Esc>' },
  visual: { hint: 'v  V', what: 'so has the selection', keys: ['vjj'], leave: '<Esc>' },
  delete: { hint: 'd  c  y', what: 'and each operator', keys: ['d'], leave: '<Esc>' },
  labels: { hint: '<CR>', what: 'label the screen, jump', keys: ['<CR>'], leave: '<Esc>' },
  find: { hint: 'f( f f', what: 'f crosses lines', keys: ['f(', 'f', 'f'], leave: '<Esc>' },
  picker: { hint: '<Space>l', what: 'pick a line', keys: ['<Space>l', 'grid'], leave: '<Esc>' },
} satisfies Record<string, Stop>;

const CONFIG = `
vim.cmd('set number cursorline nowrap termguicolors noswapfile')
vim.api.nvim_set_hl(0, 'MiniJump2dSpot', { fg = '#ffffff', bg = '#c2185b', ctermbg = 161, bold = true })
require('reflex').setup({
  profile = 'flash',
  jump2d = { mappings = { start_jumping = '<CR>' }, modes = { default = { view = { label_position = 'start' } } } },
})
vim.keymap.set('n', '<Space>l', "<Cmd>Pick buf_lines scope='current'<CR>")
`;

const KEY_LIST = [
  'Keys to try',
  '',
  ...Object.values(TOUR).map(({ hint, what }) => `${hint.padEnd(9)} ${what}`),
  '',
  ':help reflex',
  ':qa!      leave',
];

const SHOW_KEY_LIST = `
vim.cmd('botright 34vnew Keys | setlocal buftype=nofile nobuflisted nonumber nocursorline winfixwidth')
vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.json.decode([==[${JSON.stringify(KEY_LIST)}]==]))
vim.cmd('wincmd p')
`;

/** Arguments for `nvim --clean`. The sample is a copy, so that `:write` harms nothing. */
export function demoArguments({ keyList }: { keyList: boolean }): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'reflex-demo-'));
  process.on('exit', () => {
    rmSync(folder, { recursive: true, force: true });
  });
  copyFileSync(join(root, 'spec/support/screen.lua'), join(folder, 'screen.lua'));
  const enter = `vim.opt.rtp:prepend([==[${root}]==]); vim.api.nvim_set_current_dir([==[${folder}]==])`;
  writeFileSync(join(folder, 'init.lua'), `${enter}\n${CONFIG}`);
  const open = ['-c', 'edit screen.lua | normal! 16G^'];
  return ['-u', join(folder, 'init.lua'), ...open, ...(keyList ? ['-c', `lua ${SHOW_KEY_LIST}`] : [])];
}

export function openDemo(options: { keyList: boolean; width: number; height: number }): Promise<Editor> {
  return Editor.start({ ...options, plugins: [], args: demoArguments(options) });
}
