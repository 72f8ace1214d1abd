-- Editors whose highlighters are drawn by either host, and what their screens show.
local Editor = require('spec.support.editor')

local hosts = { mini = require('spec.extra.hosts.init').mini }

local PRELUDE = "local words = require('extra').gen_highlighter.words; vim.cmd('highlight Red guibg=#ff0000');"

--- `highlighters` is Lua source, which may use `words` and the group `Red`.
function hosts.setup(editor, highlighters)
  editor:lua(PRELUDE .. ("require('extra').setup({ highlighters = %s })"):format(highlighters))
end

function hosts.start_own(highlighters, lines)
  local editor = Editor.start()
  editor:set_lines(lines)
  hosts.setup(editor, highlighters)
  return editor
end

function hosts.start_mini(highlighters, lines)
  local editor = Editor.start({ plugins = { Editor.root, hosts.mini } })
  -- On Neovim 0.7, its warning about the version would wait for Enter.
  editor:capture_notifications()
  editor:set_lines(lines)
  editor:lua(PRELUDE .. ("require('mini.hipatterns').setup({ highlighters = %s })"):format(highlighters))
  return editor
end

--- A row of the screen, with brackets round what is red.
function hosts.shown(editor, row)
  local text, was_red = '', false
  for col = 1, editor.grid.width do
    local is_red = editor:bg(row, col) == '#ff0000'
    text = text .. (is_red == was_red and '' or is_red and '[' or ']') .. editor:char(row, col)
    was_red = is_red
  end
  return (text:gsub(' +$', '')) .. (was_red and ']' or '')
end

return hosts
