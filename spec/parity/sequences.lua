-- Makes up runs of everyday gestures while playing them to the real plugin, and writes down what it did.
--
-- A sequence is one line, with tabs between its fields: the options, the cursor, and then the keys of each gesture
-- and its outcome. Keys that begin with `~` meet a difference that `:help reflex-profiles` lists, and end the line.
local Random = require('spec.support.random')

local OPTIONS = { '', 'ignorecase', 'ignorecase smartcase', 'scrolloff=4', 'ignorecase smartcase scrolloff=4' }
--- Each is also a harmless command, for when a key repeats and takes no target.
local TARGETS = { 'e', 'e', 'l', 'b', 'B', 'E', 'w', 'x', '(', ')', '<Space>' }
local MOVES = { 'j', 'k', 'w', 'b', '$', '0', '3 j', '<CR>', '<Esc>', '<Esc>' }
local OPERATORS = { 'd', 'd', 'c', 'y', 'g U' }
local ROWS = 15
local LEAST_GESTURES = 3

local Run = {}
Run.__index = Run

local function spaced(text)
  return (text:gsub('.', function(key) return (key == ' ' and '<Space>' or key) .. ' ' end))
end

function Run:type(keys)
  if self.differs then return end
  self.keys = vim.trim(self.keys .. ' ' .. keys)
  self.player:type(keys)
end

function Run:get(expression) return self.player.editor:get(expression) end
function Run:mode() return self.player.editor:mode() end

--- Of two matches that mirror each other about the cursor, leap may take either first.
function Run:has_tie(text)
  local cursor, seen = self.player.editor:cursor(), {}
  for line, content in ipairs(self.player.editor:lines()) do
    for column in content:lower():gmatch('()' .. vim.pesc(text:lower())) do
      local place = math.abs(line - cursor[1]) .. ' ' .. math.abs(column - 1 - cursor[2])
      if seen[place] then return true end
      seen[place] = true
    end
  end
end

--- Some text in view to aim at: its line and column, and its first `length` characters.
function Run:aim(length)
  local top, lines = self:get("vim.fn.line('w0')"), self.player.editor:lines()
  for _ = 1, 50 do
    local line = self.random:int(top, math.min(top + ROWS - 1, #lines))
    local column = self.random:int(1, math.min(#lines[line], 100))
    local text = lines[line]:sub(column, column + length - 1)
    -- flash's matches do not overlap.
    local is_odd = self.name == 'flash' and text:find('%-%-') or self.name == 'leap' and self:has_tie(text)
    if #text == length and text:find('^%S') and not is_odd then
      return line, column, self.random:chance(0.3) and self:get('vim.o.ignorecase') and text:lower() or text
    end
  end
  return top, 1, ('e'):rep(length)
end

--- Types the label at a place, or else `instead`.
function Run:follow(line, column, instead)
  self:type(self.player:label_at(line, column) and ('@%d,%d'):format(line, column) or instead)
end

--- flash's `t` and `T` pass over a target at the edge of a line, and some of those in a run of spaces.
function Run:is_at_an_edge(key, target)
  if self.name ~= 'flash' or key:lower() == 'f' then return false end
  local pattern = (key == 't' and '\\V\\^%s' or '\\V%s\\$'):format(target)
  return target == '<Space>' or self.player.editor:get("vim.fn.search(..., 'ncw')", pattern) > 0
end

function Run:count_ahead(target, is_backward)
  local lines, cursor = self.player.editor:lines(), self.player.editor:cursor()
  local before = table.concat(lines, '\n', 1, cursor[1] - 1) .. lines[cursor[1]]:sub(1, cursor[2])
  local after = lines[cursor[1]]:sub(cursor[2] + 2) .. table.concat(lines, '\n', cursor[1] + 1)
  return #vim.split(is_backward and before or after, target == '<Space>' and ' ' or target, { plain = true }) - 1
end

function Run:note_repeat()
  if self.latest and self:is_at_an_edge(unpack(self.latest)) then self.differs = true end
end

--- `f`, `F`, `t` or `T`, with a target unless the key has repeated the last one.
function Run:find(is_after_operator)
  local key, before = self.random:pick({ 'f', 'f', 't', 't', 'F', 'T' }), self.player.editor:cursor()
  local count = self.random:chance(0.15) and 2 or 1
  self:type((count == 2 and '2 ' or '') .. key)
  if self.player:is_asking() then
    local targets = vim.tbl_filter(function(target) return not self:is_at_an_edge(key, target) end, TARGETS)
    local target = self.random:chance(0.06) and '<Esc>' or self.random:pick(targets)
    local misses = self.name == 'flash' and self:count_ahead(target, key:find('%u')) < count
    self:type(target)
    if misses and is_after_operator then self.differs = true end
    self.latest = target ~= '<Esc>' and not misses and { key, target } or nil
    -- flash's `.` takes the latest target, and not that of the change.
    if self.name == 'flash' and self.change and self.change.kind ~= 'search' then self.change = nil end
    self.is_spent = vim.deep_equal(before, self.player.editor:cursor())
    return
  end
  -- flash goes on repeating after a miss or an operator, and its reversed motions take other text.
  self.differs = self.is_spent or (is_after_operator and key:find('%u') ~= nil)
  self:note_repeat()
  if not is_after_operator and self.random:chance(0.3) then self:type(self.random:pick(TARGETS)) end
end

function Run:find_again(is_after_operator)
  if not self.latest then return self:find(is_after_operator) end
  local before = self.player.editor:cursor()
  self:type(self.random:pick(is_after_operator and { ';' } or { ';', ';', ',', '2 ;' }))
  self.is_spent = vim.deep_equal(before, self.player.editor:cursor())
  self:note_repeat()
end

local searches = {}

function searches.flash(self, key)
  local length = self.random:int(1, 3)
  local line, column, text = self:aim(length)
  self:type((key or 's') .. ' ' .. spaced(text))
  if self.random:chance(0.1) then return self:type('<Esc>') end
  if self.random:chance(0.35) then return self:type('<CR>') end
  self:follow(line, column + length, '<CR>')
end

function searches.leap(self)
  local line, column, text = self:aim(2)
  if self.has_searched and self.random:chance(0.1) then
    self:type('s <CR>')
    -- leap draws these labels a cell to the left.
    return self.player:is_asking() and self:type(self.random:pick({ '<CR>', '<Esc>' })) or nil
  elseif self.random:chance(0.15) then
    self:type('s ' .. spaced(text:sub(1, 1)))
    self:type(self.player:is_asking() and self.random:chance(0.7) and '<CR>' or '<Esc>')
  else
    self:type('s ' .. spaced(text:sub(1, 1)))
    -- After a first character with no match, leap runs the second as a command.
    self.differs = not self.player:is_asking()
    self:type(spaced(text:sub(2)))
    self.has_searched = true
  end
  if not self.player:is_asking() then return end
  local instead = self.random:pick({ '<CR>', '<Esc>' })
  if self.random:chance(0.3) then return self:type(instead) end
  self:follow(line, column + 2, instead)
end

function Run:motion(is_after_operator)
  local kind = self.random:int(1, 10)
  if kind <= 4 then return searches[self.name](self) or 'search' end
  return (kind <= 8 and self.find or self.find_again)(self, is_after_operator)
end

function Run:operate()
  local operator, before = self.random:pick(OPERATORS), self.player.editor:cursor()
  local tick = self:get('vim.b.changedtick')
  local yanks = self:get('vim.g.yanks')
  self:type(operator)
  local kind = self:motion(true)
  local after = self.player.editor:cursor()
  local is_backward = after[1] < before[1] or after[2] < before[2]
  if self.name == 'flash' and kind == 'search' and is_backward then self.differs = true end
  local has_acted = self:get('vim.b.changedtick') ~= tick or self:get('vim.g.yanks') ~= yanks
  -- A plugin that finds nothing lets the operator act on nothing, which costs Insert mode, a register or `.`.
  local has_failed = not has_acted or self.keys:find('<Esc>$')
  if has_failed and (self.name == 'flash' or kind == 'search') then self.differs = true end
  if self:mode() == 'i' then self:type('Z <Esc>') end
  if operator == 'y' and has_acted and self.random:chance(0.7) then
    self:type('P')
    self.change = {}
  end
  if operator ~= 'y' and has_acted then self.change = { operator = operator, kind = kind } end
  self.is_spent = true
end

function Run:select()
  self:type(self.random:pick({ 'v', 'v', 'V' }))
  for _ = 1, self.random:int(1, 2) do
    self:motion()
  end
  self:type(self.random:pick({ 'd', 'd', 'y', '<Esc>', 'o' }))
  if self:mode() ~= 'n' then self:type('<Esc>') end
  self.is_spent = true
end

function Run:change_again()
  if not self.change then return self:operate() end
  local yanks = self:get('vim.g.yanks')
  self:type('.')
  -- The text of a change is inserted though nothing was found, or is taken for a query.
  self.differs = self.change.operator == 'c' and self:get('vim.g.yanks') == yanks
  if self.player:is_asking() then self:type('<Esc>') end
  self.is_spent = true
  self:note_repeat()
end

function Run:remote()
  -- The plugins forget that the cursor was keeping to the ends of lines.
  if self:get('vim.fn.winsaveview().curswant > vim.fn.col(".")') then return self:move() end
  local line, column, text = self:aim(2)
  -- The plugins come back to a column, and we to the text that was there.
  self:type(math.abs(line - self.player.editor:cursor()[1]) <= 1 and 'y' or self.random:pick({ 'y', 'd' }))
  self:type((self.name == 'flash' and 'r ' or 'g s ') .. spaced(text))
  self:follow(line, column + 2, '<Esc>')
  if self:mode() == 'no' then self:type(self.random:pick({ 'i w', '$', 'e' })) end
  self.has_searched, self.change = false, nil
end

function Run:move() self:type(self.random:pick(MOVES)) end

local GESTURES =
  { 'motion', 'motion', 'motion', 'motion', 'operate', 'operate', 'select', 'change_again', 'move', 'move' }
table.insert(GESTURES, 'remote')

local function play(player, name, random)
  local run = setmetatable({ player = player, name = name, random = random }, Run)
  local line = random:int(1, #player.TEXT)
  local options, cursor = random:pick(OPTIONS), { line, random:int(0, math.max(#player.TEXT[line] - 1, 0)) }
  player:begin(options, cursor)
  local fields = { options, table.concat(cursor, ',') }
  for _ = 1, random:int(LEAST_GESTURES, 6) do
    run.keys = ''
    run[random:pick(GESTURES)](run)
    vim.list_extend(fields, { (run.differs and '~ ' or '') .. run.keys, player:outcome() })
    if run.differs then break end
  end
  return fields
end

return function(player, name, seed)
  local random, fields = Random.new(seed), {}
  while #fields < 2 + 2 * LEAST_GESTURES do
    fields = play(player, name, random)
  end
  return table.concat(fields, '\t')
end
