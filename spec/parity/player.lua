-- Plays gestures to a profile, or to the plugin that it stands for, and tells what came of each.
local Editor = require('spec.support.editor')
local peer = require('spec.support.peers')

local Player = {}
Player.__index = Player

Player.TEXT = vim.split(
  [[
local function total(items, extra)
  local sum = extra or 0
  for _, item in ipairs(items) do
    sum = sum + item.price * item.count
  end
  print("Total: " .. sum)
  return math.floor(sum), quota
end

local Box = { width = 12, Extra = 3 }
function Box.new(label, weight)
  local box = setmetatable({}, Box)
  box.label, box.weight = label, weight
  return box
end
-----------------------------------
local function index(boxes)
  local by_label = {}
  for _, box in ipairs(boxes) do
    by_label[box.label] = box.weight
  end
  return by_label, total(boxes, 1)
end
return { Box = Box, index = index }]],
  '\n'
)

local LABEL = '#123456'

--- The keys are those of each plugin's README. leap needs vim-repeat for `.`.
local PEERS = {
  flash = {
    folders = { 'flash.nvim' },
    setup = [[
      local flash = require('flash')
      flash.setup({})
      vim.keymap.set({ 'n', 'x', 'o' }, 's', function() flash.jump() end)
      vim.keymap.set({ 'n', 'x', 'o' }, 'S', function() flash.treesitter() end)
      vim.keymap.set('o', 'r', function() flash.remote() end)
      vim.keymap.set({ 'n', 'x', 'o' }, '<C-Space>', function()
        flash.treesitter({ actions = { ['<c-space>'] = 'next', ['<BS>'] = 'prev' } })
      end)]],
  },
  leap = {
    folders = { 'leap.nvim', 'vim-repeat' },
    setup = [[
      vim.keymap.set({ 'n', 'x', 'o' }, 's', '<Plug>(leap)')
      vim.keymap.set('n', 'S', '<Plug>(leap-from-window)')
      vim.keymap.set({ 'n', 'o' }, 'gs', function() require('leap.remote').action() end)
      vim.keymap.set({ 'x', 'o' }, 'R', function()
        require('leap.treesitter').select({ opts = require('leap.user').with_traversal_keys('R', 'r') })
      end)]],
  },
}

local function start(plugins, setup)
  local editor = Editor.start({ width = 120, height = 18, furnished = false, plugins = plugins })
  editor:capture_notifications()
  editor:cmd('set cmdheight=2 report=100 hidden')
  for _, group in ipairs({ 'FlashLabel', 'LeapLabel', 'Jump2dLabel' }) do
    editor:cmd(('highlight %s guibg=%s'):format(group, LABEL))
  end
  editor:cmd("let yanks = 0 | autocmd TextYankPost * let yanks += v:event.regcontents != ['']")
  editor:lua(setup)
  return setmetatable({ editor = editor }, Player)
end

function Player.ours(name) return start(nil, ("require('reflex').setup({ profile = %q })"):format(name)) end

--- Nil if the plugin is not among the peers, or this Neovim is older than the one that it was recorded on.
function Player.theirs(name)
  local folders = vim.tbl_map(function(folder) return peer(folder) or false end, PEERS[name].folders)
  if vim.fn.has('nvim-0.12') == 0 or vim.tbl_contains(folders, false) then return nil end
  -- They take the syntax tree as the highlighter has left it.
  local parse = 'vim.cmd(\'autocmd BufEnter * lua vim.schedule(function() vim.treesitter.start(0, "lua") end)\')\n'
  return start(folders, parse .. PEERS[name].setup)
end

--- Starts afresh, but for what `;`, `.` and an empty search repeat.
function Player:begin(options, cursor)
  self.editor:keys('<Esc><Esc>')
  self.editor:lua(
    [[
    local text, options, cursor = ...
    vim.cmd('set noignorecase nosmartcase scrolloff=0 | new | only! | setlocal bufhidden=wipe nowrap undolevels=-1')
    vim.api.nvim_buf_set_lines(0, 0, -1, true, text)
    vim.cmd('noautocmd setlocal undolevels=100 filetype=lua')
    if options ~= '' then vim.cmd('set ' .. options) end
    vim.fn.setreg('"', '')
    vim.api.nvim_win_set_cursor(0, cursor)
    vim.fn.winrestview({ topline = math.max(cursor[1] - 7, 1), curswant = cursor[2] })
    vim.cmd('clearjumps')]],
    Player.TEXT,
    options,
    cursor
  )
end

--- The label at a place in the text, where a column counts from 1.
function Player:label_at(line, column)
  local row = line - self.editor:get("vim.fn.line('w0')") + 1
  if row >= 1 and row <= 16 and self.editor:bg(row, column) == LABEL then return self.editor:char(row, column) end
end

--- Types the label at a place. Where a search shows none yet, one types on until it does.
function Player:follow(line, column)
  local label, text = self:label_at(line, column), self.editor:get('vim.fn.getline(...)', line)
  if label or column > #text or not self.editor:screen():find('\nSearch: ') then
    return self.editor:keys(label or '')
  end
  self.editor:keys(text:sub(column, column))
  self:follow(line, column + 1)
end

--- Keys have spaces between them. `@L,C` is the label at that line and column.
function Player:type(keys)
  for key in keys:gmatch('%S+') do
    local line, column = key:match('^@(%d+),(%d+)$')
    if line then
      self:follow(tonumber(line), tonumber(column))
    else
      self.editor:keys(key)
    end
  end
end

--- Whether Neovim or the real plugin is waiting for another key.
function Player:is_asking()
  return self.editor:request('nvim_get_mode').blocking
    or self.editor:get("debug.traceback():find('%.nvim/lua/') ~= nil")
end

--- As in `n 3,9 412:5f0c`: the mode, the cursor, the number of non-blanks and a hash of the text. It also centres the
--- view, as the plugins differ in when they apply 'scrolloff'.
function Player:outcome()
  if self.editor:request('nvim_get_mode').blocking then return 'waiting' end
  return self.editor:request(
    'nvim_exec_lua',
    [[
    local text, cursor = table.concat(vim.fn.getline(1, '$'), '\n'), vim.api.nvim_win_get_cursor(0)
    vim.fn.winrestview({ topline = math.max(cursor[1] - 7, 1) })
    local _, count = text:gsub('%S', '')
    return ('%s %d,%d %d:%s'):format(vim.fn.mode(1), cursor[1], cursor[2], count, vim.fn.sha256(text):sub(1, 4))]],
    {}
  )
end

return Player
