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
  objects: { hint: 'yir(', what: 'yank inside any ( )', keys: ['y', 'ir', '('], leave: '<Esc>' },
  insert: { hint: 'i  R', what: 'each mode has a colour', keys: ['i'], leave: '<Esc>' },
  visual: { hint: 'v  V', what: 'so has the selection', keys: ['vjj'], leave: '<Esc>' },
  delete: { hint: 'd  c  y', what: 'and each operator', keys: ['d'], leave: '<Esc>' },
  labels: { hint: '<CR>', what: 'label the screen, jump', keys: ['<CR>'], leave: '<Esc>' },
  find: { hint: 'f( f f', what: 'f crosses lines', keys: ['f(', 'f', 'f'], leave: '<Esc>' },
  picker: { hint: '<Space>l', what: 'pick a line', keys: ['<Space>l', 'grid'], leave: '<Esc>' },
} satisfies Record<string, Stop>;

const CONFIG = `
vim.cmd('set number cursorline nowrap termguicolors noswapfile')
-- The scheme that came before 0.10 has magenta floats, and 0.7 bundles no better one.
if vim.fn.has('nvim-0.10') == 0 then
  vim.o.background = 'dark'
  for group, colors in pairs({
    Normal = { fg = '#d8dae0', bg = '#16181d' },
    NormalFloat = { bg = '#22252c' },
    Pmenu = { bg = '#22252c' },
    CursorLine = { bg = '#2a2d35' },
    Visual = { bg = '#454a56' },
    Comment = { fg = '#8b909a' },
    LineNr = { fg = '#6b707a' },
    NonText = { fg = '#4f535c' },
    VertSplit = { fg = '#4f535c' },
    Search = { fg = '#eef1f8', bg = '#6b5300' },
    IncSearch = { fg = '#07080d', bg = '#fce094' },
  }) do
    vim.api.nvim_set_hl(0, group, colors)
  end
end
-- Neovim 0.12 bundles it.
pcall(vim.cmd, 'colorscheme catppuccin')
require('reflex').setup({
  profile = 'flash',
  keys = { ir = { jump = 'inner_object', mode = { 'o', 'x' } } },
  jump2d = { mappings = { start_jumping = '<CR>' }, modes = { default = { labels = 'abcdefghijklmnopqrstuvwxyz' } } },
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
