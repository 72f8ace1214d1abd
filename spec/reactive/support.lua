-- A child Neovim for the specs of `reactive`. In its Lua, `R` is the module and `W(colour)` paints the cursor line.
local Editor = require('spec.support.editor')

local M = { A = '#aa0000', B = '#00bb00', C = '#0000cc' }

local PRELUDE = [[
  A, B, C = ...
  function W(colour) return { winhl = { CursorLine = { bg = colour } } } end
  function P(fields) return R.add_preset(vim.tbl_extend('keep', fields, { name = 'p' })) end
  vim.cmd('set cursorline | highlight CursorLine guibg=#333333')
]]

M.PLAIN = '#333333'

function M.start(code, opts)
  local editor = Editor.start(opts)
  editor:capture_notifications()
  editor:set_lines({ 'one two three', 'four', 'five six seven' })
  editor:lua(PRELUDE, M.A, M.B, M.C)
  editor:lua("R = require('reactive')\n" .. (code or ''))
  return editor
end

local SPLIT = [[
  local lines = {}
  for number = 1, 40 do lines[number] = ('word%d and more '):format(number):rep(number % 7 == 0 and 3 or 1) end
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  vim.cmd('set hidden number noruler report=99 | vnew')
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  vim.cmd('3')
  repainted = 0
  local function count() repainted = repainted + 1 end
  vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('count'), { on_line = count })
]]

--- Two full windows side by side, whose repainted lines are counted.
function M.start_split(code, opts)
  return M.start(SPLIT .. code, vim.tbl_extend('keep', opts or {}, { width = 60, height = 20 }))
end

--- How many lines are repainted for these keys.
function M.repainted(editor, ...)
  local before = editor:get('repainted')
  editor:keys(...)
  return editor:get('repainted') - before
end

--- The colour that the UI has been told to give the cursor.
function M.cursor_colour(editor)
  local shape = editor.grid.cursor_shapes[editor.grid.cursor_shape + 1]
  local colour = editor.grid.styles[shape.attr_id or 0].background
  return colour and ('#%06x'):format(colour)
end

--- The colour of the cursor line on the first row, at a column that is in the left window of a split.
function M.line(editor) return editor:bg(1, 16) end

function M.winhl(editor, window) return editor:get('vim.wo[...].winhighlight', window or 0) end

function M.group(editor, name)
  return (vim.trim(editor:get("vim.fn.execute('highlight ' .. ...)", name)):gsub('%s+', ' '))
end

function M.color(editor, name, attribute)
  return editor:get(
    '(function(n, a) return vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.hlID(n)), a, "gui") end)(...)',
    name,
    attribute .. '#'
  )
end

function M.contains(text, ...)
  for _, part in ipairs({ ... }) do
    if not text:find(part, 1, true) then error(('expected %q in:\n%s'):format(part, text), 2) end
  end
end

--- The one notification so far.
function M.message(editor)
  local all = editor:notifications()
  if #all ~= 1 then error('expected one message, not ' .. vim.inspect(all), 2) end
  return all[1]
end

--- WCAG's contrast ratio of two '#rrggbb' colours.
function M.contrast(first, second)
  local function luminance(colour)
    local sum = 0.05
    for index, weight in ipairs({ 0.2126, 0.7152, 0.0722 }) do
      local level = tonumber(colour:sub(2 * index, 2 * index + 1), 16) / 255
      sum = sum + weight * (level <= 0.04045 and level / 12.92 or ((level + 0.055) / 1.055) ^ 2.4)
    end
    return sum
  end
  local ratio = luminance(first) / luminance(second)
  return math.max(ratio, 1 / ratio)
end

function M.distance(first, second)
  local sum = 0
  for at = 2, 6, 2 do
    sum = sum + (tonumber(first:sub(at, at + 1), 16) - tonumber(second:sub(at, at + 1), 16)) ^ 2
  end
  return math.sqrt(sum)
end

--- The colour at an index, from 16 up, of the 256-colour palette.
function M.palette(index)
  if index >= 232 then return '#' .. ('%02x'):format(8 + 10 * (index - 232)):rep(3) end
  local levels, cell = { [0] = 0, 95, 135, 175, 215, 255 }, index - 16
  return ('#%02x%02x%02x'):format(levels[math.floor(cell / 36)], levels[math.floor(cell / 6) % 6], levels[cell % 6])
end

return M
