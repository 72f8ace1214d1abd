-- An editor with all the modules that read keys, mapped as a flash.nvim user would have them.
local Editor = require('spec.support.editor')

local SETUP = [[
  for _, module in ipairs({ 'jump2d', 'jump', 'extra' }) do require(module).setup({}) end
  for key, mode in pairs({ s = 'search', Z = 'two-characters', Q = 'query', S = 'single-character' }) do
    vim.keymap.set({ 'n', 'x', 'o' }, key, '<Plug>(jump2d-' .. mode .. ')')
  end
  vim.keymap.set('o', 'r', '<Plug>(jump2d-remote)')
  vim.keymap.set('n', 'P', function() require('extra').pickers.buf_lines({ scope = 'current' }) end)
]]

--- `opts` are those of `Editor.start`.
return function(lines, opts)
  local editor = Editor.start(opts)
  editor:lua(SETUP)
  editor:set_lines(lines)
  return editor
end
