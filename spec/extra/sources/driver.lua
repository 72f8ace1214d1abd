-- Drives the pickers as a user does, in each UI, inside a temporary directory.
local Editor = require('spec.support.editor')
local uv = vim.uv or vim.loop

local Driver = setmetatable({}, { __index = Editor })
Driver.__index = Driver

Driver.mini = require('spec.extra.hosts.init').mini

--- mini.nvim 0.13 has none.
Driver.has_icons = vim.fn.filereadable(Driver.mini .. '/lua/mini/icons.lua') == 1

local directories = {}

function Driver.directory()
  local path = vim.fn.tempname()
  vim.fn.mkdir(path, 'p')
  table.insert(directories, path)
  return uv.fs_realpath(path)
end

function Driver.write(path, bytes)
  vim.fn.mkdir(vim.fn.fnamemodify(path, ':h'), 'p')
  local file = assert(io.open(path, 'wb'))
  file:write(bytes)
  file:close()
end

function Driver.clean_up()
  Editor.stop_all()
  for _, path in ipairs(directories) do
    vim.fn.delete(path, 'rf')
  end
  directories = {}
end

--- Options: `backend`, `cwd`, `env`, `args`, and `mini` to have mini.nvim installed whatever the backend.
function Driver.start(opts)
  opts = opts or {}
  local backend, cwd = opts.backend or 'builtin', opts.cwd or Driver.directory()
  local plugins = { Editor.root, (backend == 'mini' or opts.mini) and Driver.mini or nil }
  local env = vim.tbl_extend('force', { HOME = Driver.directory(), GIT_CONFIG_NOSYSTEM = '1' }, opts.env or {})
  local self = setmetatable(
    Editor.start({ plugins = plugins, cwd = cwd, env = env, args = opts.args, width = 110, height = 30 }),
    Driver
  )
  self.backend, self.cwd, self.home = backend, cwd, env.HOME
  self:capture_notifications()
  if backend == 'mini' then self:lua("require('mini.pick').setup()") end
  -- An old mini.nvim warns of an old Neovim.
  self:lua('_G.notifications = {}')
  self:lua("require('extra').setup({ picker = { backend = ... } })", backend)
  self:lua([[
    for _, mode in ipairs({ 'n', 'x', 'i', 'c' }) do
      vim.api.nvim_set_keymap(mode, '<F2>', '<Cmd>lua _G.open()<CR>', { noremap = true })
    end
  ]])
  return self
end

--- Declares `define(start)`'s specs once for our picker and once for mini.pick.
function Driver.each_backend(describe, define)
  for _, backend in ipairs({ 'builtin', 'mini' }) do
    describe('in ' .. backend, function()
      define(function(opts) return Driver.start(vim.tbl_extend('force', opts or {}, { backend = backend })) end)
    end)
  end
end

function Driver:sees(text)
  self:wait_for(function() return self:screen():find(text, 1, true) end, text)
end

--- How a row starts for a place. mini.pick shows an item's text as it is.
function Driver:place(path, lnum, col)
  return (self.backend == 'mini' and '%s│%d│%d│ ' or '%s:%d '):format(path, lnum, col)
end

--- Sets what <F2> opens. `options` is Lua source, so that it can hold functions.
function Driver:prepare(name, options)
  self:lua(([[
    _G.open = function()
      _G.closed = false
      _G.result = require('extra').pickers.%s(%s)
      _G.closed = true
    end
  ]]):format(name, options or ''))
end

--- Opens a picker, and waits until it shows `text`, if any is given.
function Driver:open(name, options, text)
  self:prepare(name, options)
  self:keys('<F2>')
  self:wait_for(function() return self:get('#vim.api.nvim_list_wins() > 1') end, 'the picker')
  if text then self:sees(text) end
end

--- Presses `key` (<CR> by default), and waits for the picker to close.
function Driver:close(key)
  self:keys(key or '<CR>')
  self:wait_for(function() return self:get('_G.closed') end, 'the picker to close')
  self:settle()
end

--- Narrows the items to those that hold `text`.
function Driver:narrow(text)
  self:keys("'" .. text:gsub('<', '<lt>'):gsub(' ', self.backend == 'mini' and ' ' or '\\ '))
  if self.backend ~= 'mini' then return end
  self:wait_for(function() return not self:get('MiniPick.get_picker_state().is_busy') end, 'the matches')
end

--- For a picker whose items are there at once.
function Driver:pick(name, options, text)
  self:open(name, options)
  self:narrow(text)
  self:close()
end

--- Every item of a picker, as `vim.ui.select` is given them, without what cannot be sent.
function Driver:items(name, options)
  self:lua(([[
    _G.offered, _G.notifications = nil, {}
    vim.ui.select = function(items, _, answer)
      _G.offered = vim.tbl_map(function(item)
        return type(item) == 'table' and vim.tbl_extend('force', item, { maparg = false }) or item
      end, items)
      answer(nil)
    end
    local extra = require('extra')
    local backend = extra.config.picker.backend
    extra.config.picker.backend = 'select'
    extra.pickers.%s(%s)
    extra.config.picker.backend = backend
  ]]):format(name, options or ''))
  self:wait_for(function() return self:get('_G.offered ~= nil or #_G.notifications > 0') end, 'the items')
  local offered = self:get('_G.offered')
  if not offered then assert(self:notifications()[1]:find('nothing to pick'), self:notifications()[1]) end
  return offered or {}
end

function Driver:texts(name, options)
  return vim.tbl_map(function(item) return item.text or item end, self:items(name, options))
end

--- The one message of a picker that does not open, or does not stay open.
function Driver:refusal(name, options)
  self:lua('_G.notifications = {}')
  self:prepare(name, options)
  self:keys('<F2>')
  self:wait_for(function() return self:get('_G.closed and #_G.notifications > 0') end, 'a message')
  local messages = self:notifications()
  assert(#messages == 1 and self:get('#vim.api.nvim_list_wins()') == 1, vim.inspect(messages))
  return messages[1]
end

function Driver:result() return self:get('_G.result') end
function Driver:file() return self:get('vim.api.nvim_buf_get_name(0)') end
function Driver:command_line() return self:get('vim.fn.getcmdtype() .. vim.fn.getcmdline()') end

return Driver
