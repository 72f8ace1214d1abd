// The only file that asks which Neovim this is.

export const uv = vim.uv ?? vim.loop;
