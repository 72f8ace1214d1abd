// The screen on which label jumps are compared, and the contenders. Each starts on `s`.
import type { Editor } from '../editor/editor';
import { OURS, type Contender, type Measure } from './harness';

/** A notice that a peer gives as it loads would block the editor. */
export const SCREEN = { width: 240, height: 65, args: ['--cmd', 'lua vim.notify = function() end'] };

/** Two windows of Neovim's own Lua code, as plain text, with each cursor in the middle. */
export async function showCode(editor: Editor): Promise<void> {
  await editor.lua(`
    for index, file in ipairs({ 'lsp/util.lua', 'lsp/rpc.lua' }) do
      if index > 1 then vim.cmd('vnew') end
      vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.fn.readfile(vim.env.VIMRUNTIME .. '/lua/vim/' .. file))
      vim.cmd('normal! 330Gzz')
    end`);
  await editor.settle();
}

/** Times the last of `keys`, then cancels. */
export function lastOf(...keys: string[]): Measure {
  return async (editor) => {
    await editor.keys(...keys.slice(0, -1));
    const time = await editor.latency(keys.at(-1) ?? '', 60_000);
    await editor.keys('<Esc>');
    return time;
  };
}

function onS(name: string, plugin: string, setup: string, call: string): Contender {
  return { name, plugins: [plugin], setup: `${setup}; vim.keymap.set('n', 's', function() ${call} end)` };
}

export const ours = (mode: string) =>
  onS(`jump2d ${mode}`, OURS, `require('jump2d').setup()`, `MiniJump2d.start(MiniJump2d.builtin_opts.${mode})`);
export const mini = (mode: string) =>
  onS(
    'mini.jump2d',
    'mini.nvim',
    `require('mini.jump2d').setup()`,
    `MiniJump2d.start(MiniJump2d.builtin_opts.${mode})`,
  );
export const hop = onS(
  'hop.nvim',
  'hop.nvim',
  `require('hop').setup()`,
  `require('hop').hint_words({ multi_windows = true })`,
);
export const flash = onS('flash.nvim', 'flash.nvim', `require('flash').setup()`, `require('flash').jump()`);
export const leap: Contender = {
  name: 'leap.nvim',
  plugins: ['leap.nvim'],
  setup: `vim.cmd('nmap s <Plug>(leap-anywhere)')`,
};

/** The least that any plugin could take: Neovim paints each window again, in another colour. */
export const repaint: Contender = {
  name: 'bare repaint',
  plugins: [],
  setup: `vim.keymap.set('n', 's', function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      vim.wo[window].winhighlight = vim.wo[window].winhighlight == '' and 'Normal:Pmenu' or ''
    end
  end)`,
  measure: lastOf('s'),
};
