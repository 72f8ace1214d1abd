-- An editor with `extra` set up, and ways to read the built-in picker off its screen.
local Editor = require('spec.support.editor')

local Support = {}

Support.mini = require('spec.extra.hosts.init').mini

--- Options: those of `Editor.start`, and `setup`, Lua that runs in place of the plain `setup()`.
function Support.start(opts)
  local editor = Editor.start(vim.tbl_extend('keep', opts or {}, { width = 60, height = 14 }))
  editor:capture_notifications()
  editor:lua(opts and opts.setup or "require('extra').setup()")
  -- An old mini.nvim has something to say about an old Neovim.
  editor:capture_notifications()
  return editor
end

--- Calls a picker from a key, as a user would. Its result goes to `_G.result`, and `_G.done` says that it returned.
function Support.call(editor, call)
  editor:lua(
    ("_G.open = function() _G.done = false; _G.result = require('extra').pickers.%s; _G.done = true end"):format(call)
  )
  editor:keys('<Cmd>lua open()<CR>')
end

--- Opens a source written in Lua, under the name `commands`. The handle that it is given is kept in `_G.picker`.
function Support.open(editor, source, opts)
  editor:lua(([[
    local function source()
      return vim.tbl_extend('keep', %s, { name = 'Test', start = function(picker) _G.picker = picker end })
    end
    package.loaded['extra.sources.commands'] = { source = source }]]):format(source))
  Support.call(editor, ('commands(nil, %s)'):format(opts or 'nil'))
end

--- The rows inside the border.
local function rows(editor)
  local found = {}
  for row in editor:screen():gmatch('[^\n]+') do
    local inside = row:match('│(.*)│')
    if inside then table.insert(found, (inside:gsub(' +$', ''))) end
  end
  return found
end

function Support.prompt(editor) return rows(editor)[1] end
function Support.status(editor) return ((rows(editor)[2] or ''):gsub('─', ''):gsub('^ ', ''):gsub(' +', ' ')) end

function Support.body(editor)
  local body = vim.list_slice(rows(editor), 3)
  while body[#body] == '' do
    table.remove(body)
  end
  return body
end

--- The body while it shows a preview, without the line numbers.
function Support.previewed(editor)
  return vim.tbl_map(function(row) return (row:gsub('^ *%d+ ?', '')) end, Support.body(editor))
end

function Support.wait_for_status(editor, status)
  editor:wait_for(function() return Support.status(editor) == status end, status)
end

function Support.wait_for_text(editor, text)
  editor:wait_for(function() return editor:screen():find(text, 1, true) end, text)
end

--- What the picker returned, once it has.
function Support.result(editor)
  editor:wait_for(function() return editor:get('_G.done') end, 'the picker to return')
  return editor:get('_G.result')
end

local folders = {}

--- A new folder that holds the files, given as name and bytes.
function Support.folder(files)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder, 'p')
  for name, bytes in pairs(files) do
    vim.fn.mkdir(vim.fn.fnamemodify(folder .. '/' .. name, ':h'), 'p')
    local file = assert(io.open(folder .. '/' .. name, 'wb'))
    file:write(bytes)
    file:close()
  end
  table.insert(folders, folder)
  return vim.fn.resolve(folder)
end

--- For `after_each`.
function Support.clean_up()
  Editor.stop_all()
  while #folders > 0 do
    vim.fn.delete(table.remove(folders), 'rf')
  end
end

return Support
