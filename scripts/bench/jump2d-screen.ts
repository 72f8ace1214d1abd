// The screen on which label jumps are compared.
import type { Editor } from '../editor/editor';

export const SCREEN = { width: 240, height: 65 };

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
