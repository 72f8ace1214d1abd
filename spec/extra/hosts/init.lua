-- The folder that holds mini.nvim: the release that runs on this Neovim if it is among the peers, else our stand-ins.
-- Those keep only the documented contracts that `extra` relies on.
local Editor = require('spec.support.editor')
local real = require('spec.support.peers')(vim.fn.has('nvim-0.10') == 1 and 'mini.nvim' or 'mini.nvim-0.13')

return { mini = real or Editor.root .. '/spec/extra/hosts', is_real = real ~= nil }
