-- A child Neovim as its user sees it: keys go in, a screen with colours comes out.
local Screen = require('spec.support.screen')
local furnishings = require('spec.support.furnishing')
local uv = vim.uv or vim.loop

local Editor = { root = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h:h') }
Editor.__index = Editor

Editor.furnished = vim.env.REFLEX_FURNISHED

local TIMEOUT_MS = 30000
local SETTLE_TRIES = 30
--- Hundredths of a second of processor time. A child that needs more is at work in the background, which a spec may
--- want to watch.
local BUSY_TICKS = 3
local running = {}

local function decode_handle(_, bytes) return vim.mpack.decode(bytes) end

--- Options: `plugins` (folders on 'runtimepath'; this one by default), `width`, `height`, `cwd`, `args`, `env`,
--- and `furnished`, the name of a furnishing or false for none.
function Editor.start(opts)
  opts = opts or {}
  local name = opts.furnished == nil and Editor.furnished or opts.furnished
  local furnishing = name and assert(furnishings[name], 'no such furnishing') or {}
  local self = setmetatable({ grid = Screen.new(), chunks = {}, redraws = {}, replies = {}, last_id = 0 }, Editor)
  self.stdin, self.stdout = uv.new_pipe(), uv.new_pipe()
  self.unpack = vim.mpack.Unpacker({ ext = { [0] = decode_handle, decode_handle, decode_handle } })

  local args = { '--embed', '--clean', '-n', '--cmd', 'set termguicolors shortmess+=I' }
  for _, folder in ipairs(opts.plugins or { Editor.root }) do
    vim.list_extend(args, { '--cmd', ('lua vim.opt.rtp:prepend(%q)'):format(folder) })
  end
  local env = {}
  for variable, value in pairs(vim.tbl_extend('force', vim.fn.environ(), { LC_ALL = 'C.UTF-8' }, opts.env or {})) do
    if variable ~= 'NVIM_LISTEN_ADDRESS' then table.insert(env, variable .. '=' .. value) end
  end
  local spawn = { args = vim.list_extend(args, opts.args or {}), cwd = opts.cwd, env = env }
  spawn.stdio = { self.stdin, self.stdout }
  self.process = assert(
    uv.spawn(
      vim.v.progpath,
      spawn,
      function(code, signal) self.exited = ('has exited with code %d, signal %d'):format(code, signal) end
    )
  )
  running[self] = true
  self.stdout:read_start(function(_, chunk) table.insert(self.chunks, chunk) end)
  local ui = vim.tbl_extend('error', { ext_linegrid = true }, furnishing.ui or {})
  self:request('nvim_ui_attach', opts.width or 40, (opts.height or 10) - (furnishing.is_lower and 1 or 0), ui)
  self.furnished, self.expects_enter_prompt = name or false, opts.expects_enter_prompt
  self:lua(furnishing.lua or '')
  return self
end

function Editor:stop()
  if not running[self] then return end
  running[self] = nil
  if not self.exited then self.process:kill('sigkill') end
  vim.wait(TIMEOUT_MS, function() return self.exited end, 1)
  for _, handle in ipairs({ self.stdin, self.stdout, self.process }) do
    handle:close()
  end
end

--- For `after_each`.
function Editor.stop_all()
  for editor in pairs(running) do
    editor:stop()
  end
end

function Editor:receive()
  local chunks = self.chunks
  self.chunks = {}
  for _, chunk in ipairs(chunks) do
    local position = 1
    while position <= #chunk do
      local message
      message, position = self.unpack(chunk, position)
      if message and message[1] == 1 then self.replies[message[2]] = message end
      if message and message[2] == 'redraw' then table.insert(self.redraws, message[3]) end
    end
  end
end

--- The screen changes only here, so that a question to the child never leaves it halfway through a change.
function Editor:draw()
  for _, batch in ipairs(self.redraws) do
    self.grid:apply(batch)
  end
  self.redraws = {}
end

function Editor:request(method, ...)
  self.last_id = self.last_id + 1
  local id = self.last_id
  self.stdin:write(vim.mpack.encode({ 0, id, method, { ... } }))
  vim.wait(TIMEOUT_MS, function()
    self:receive()
    return self.replies[id] ~= nil or self.exited
  end, 1)
  local reply = self.replies[id]
  if not reply then
    self:draw()
    error(('%s: the child %s\n%s'):format(method, self.exited or 'is blocked', self:screen()), 2)
  end
  self.replies[id] = nil
  if reply[3] ~= vim.NIL then error(reply[3][2], 0) end
  if reply[4] ~= vim.NIL then return reply[4] end
end

--- Sends without waiting, for a child that may be unable to answer yet.
function Editor:notify(method, ...) self.stdin:write(vim.mpack.encode({ 2, method, { ... } })) end

--- A neighbour's error comes at any moment of our wait. Its traceback and its prompt pass within a turn of the event loop.
function Editor:shows_traceback()
  if self.furnished ~= 'neighbour' then return false end
  local text = self:screen():gsub('%s', '')
  return text:find('%d:infunction') ~= nil or text:find('stacktraceback') ~= nil or text:find('PressENTER') ~= nil
end

--- The child's processor time if it is running, or waiting for a processor. Only Linux tells.
function Editor:busy_ticks()
  local file = uv.fs_open(('/proc/%d/stat'):format(self.process:get_pid()), 'r', 0)
  if not file then return nil end
  local status = uv.fs_read(file, 400, 0) or ''
  uv.fs_close(file)
  local user, system = status:match('%) [RD]' .. (' %S+'):rep(10) .. ' (%d+) (%d+)')
  return user and user + system
end

function Editor:wait_for_sleep()
  local start = self:busy_ticks()
  if not start then return end
  vim.wait(TIMEOUT_MS, function() return (self:busy_ticks() or math.huge) - start >= BUSY_TICKS end, 1)
end

--- Waits for typed keys, scheduled work and the redraw, and returns the mode. Neovim answers `nvim_get_mode` after
--- the keys, and flushes the screen before it sleeps. Asked again at once, it would answer again with no redraw.
function Editor:settle()
  for _ = 1, SETTLE_TRIES do
    self:request('nvim_get_mode')
    self:request('nvim_get_mode')
    self:wait_for_sleep()
    local mode = self:request('nvim_get_mode').mode
    self:draw()
    if self.expects_enter_prompt or not (mode == 'r' or mode == 'rm' or self:shows_traceback()) then return mode end
  end
  error('an unexpected "Press ENTER":\n' .. self:screen(), 0)
end

--- Waits for what a timer or a process brings about, and returns the first true result of `condition`.
function Editor:wait_for(condition, what)
  local deadline = uv.hrtime() + (tonumber(vim.env.REFLEX_PATIENCE_MS or '') or TIMEOUT_MS / 3) * 1e6
  repeat
    self:settle()
    local result = condition()
    if result then return result end
    vim.wait(2)
  until uv.hrtime() > deadline
  error(('gave up waiting for %s\n%s'):format(what or 'the condition', self:screen()), 2)
end

--- Types each argument as one burst, and lets the screen catch up after each.
function Editor:keys(...)
  for _, keys in ipairs({ ... }) do
    self:request('nvim_input', keys)
    self:settle()
  end
end

function Editor:lua(code, ...)
  local result = self:request('nvim_exec_lua', code, { ... })
  self:settle()
  return result
end

function Editor:get(expression, ...) return self:request('nvim_exec_lua', 'return ' .. expression, { ... }) end
function Editor:cmd(command) self:lua('vim.cmd(...)', command) end
function Editor:has(feature) return self:get('vim.fn.has(...)', feature) == 1 end
function Editor:mode() return self.furnished == 'neighbour' and self:settle() or self:request('nvim_get_mode').mode end
function Editor:lines() return self:get('vim.api.nvim_buf_get_lines(0, 0, -1, true)') end
function Editor:cursor() return self:get('vim.api.nvim_win_get_cursor(0)') end

--- The history of messages, without the errors of the neighbour.
function Editor:messages()
  local history = self:get("vim.fn.execute('messages')")
  -- Before 0.11, the history cannot be read under such a UI.
  if self.furnished == 'external' and history == '' then history = table.concat(self.grid.messages, '\n') end
  if self.furnished ~= 'neighbour' then return vim.trim(history) end
  history = (history .. '\n'):gsub('\n[^\n]*the neighbour throws\nstack traceback:\n', '\n'):gsub('\n\t[^\n]*', '')
  return vim.trim(history)
end

--- The text of our prompt, if it is open and on screen.
function Editor:prompt()
  local text = self:lua([[
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      local buffer, namespace = vim.fn.winbufnr(window), vim.api.nvim_create_namespace('reflex.bottom_line')
      for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(buffer, namespace, 0, -1, { details = true })) do
        if mark[4].hl_group == 'ReflexPrompt' then return vim.fn.getbufline(buffer, 1)[1] end
      end
    end]])
  if text then assert(self:screen():find(vim.trim(text), 1, true), 'the prompt is hidden:\n' .. self:screen()) end
  return text and text:sub(1, -2)
end

function Editor:set_lines(lines, cursor)
  self:request('nvim_buf_set_lines', 0, 0, -1, true, lines)
  self:request('nvim_win_set_cursor', 0, cursor or { 1, 0 })
  self:settle()
end

--- Collects `vim.notify` in place of showing it, so that no prompt blocks the child. Read with `notifications`.
function Editor:capture_notifications()
  self:lua('_G.notifications = {}; vim.notify = function(text) table.insert(_G.notifications, text) end')
end

function Editor:notifications() return self:get('_G.notifications') end

function Editor:row(row) return self.grid:text(row) end

function Editor:screen()
  local rows = {}
  for row = 1, #self.grid.rows do
    rows[row] = self:row(row)
  end
  return table.concat(rows, '\n')
end

function Editor:char(row, col) return self.grid.rows[row][col].text end
function Editor:attr(row, col) return self.grid.styles[self.grid.rows[row][col].style] end
function Editor:cterm_attr(row, col) return self.grid.cterm_styles[self.grid.rows[row][col].style] end

local function hex(colour) return colour and ('#%06x'):format(colour) end
function Editor:bg(row, col) return hex(self:attr(row, col).background) end
function Editor:fg(row, col) return hex(self:attr(row, col).foreground) end

--- The pieces of text on screen whose `channel`, 'fg' or 'bg', is this colour.
function Editor:runs(channel, colour)
  local cells = {}
  for row = 1, #self.grid.rows do
    for col = 1, #self.grid.rows[row] do
      table.insert(cells, self[channel](self, row, col) == colour and self:char(row, col) or '\n')
    end
    table.insert(cells, '\n')
  end
  return vim.fn.split(table.concat(cells), '\n\\+')
end

return Editor
