-- The grid that Neovim's UI events describe. Rows and columns count from 1.
local Screen = {}
Screen.__index = Screen

local BLANK = { text = ' ', style = 0 }

function Screen.new()
  return setmetatable({ rows = {}, messages = {}, styles = { [0] = {} }, cterm_styles = { [0] = {} } }, Screen)
end

local events = {}

function events.grid_resize(self, _, width, height)
  self.width, self.height = width, height
  events.grid_clear(self)
end

function events.grid_clear(self)
  self.rows = {}
  for row = 1, self.height do
    self.rows[row] = {}
    for col = 1, self.width do
      self.rows[row][col] = BLANK
    end
  end
end

function events.hl_attr_define(self, id, rgb, cterm)
  self.styles[id], self.cterm_styles[id] = rgb, cterm
end

local PASSING = { search_cmd = true, search_count = true, return_prompt = true }

--- Only a UI with `ext_messages` is sent these.
function events.msg_show(self, kind, chunks)
  local texts = vim.tbl_map(function(chunk) return chunk[2] end, chunks)
  if not PASSING[kind] and table.concat(texts) ~= '' then table.insert(self.messages, table.concat(texts)) end
end

function events.mode_info_set(self, _, shapes) self.cursor_shapes = shapes end
function events.mode_change(self, _, index) self.cursor_shape = index end
function events.grid_cursor_goto(self, _, row, col) self.cursor = { row + 1, col + 1 } end

function events.grid_line(self, _, row, col, runs)
  local style = 0
  for _, run in ipairs(runs) do
    style = run[2] or style
    local cell = { text = run[1], style = style }
    for _ = 1, run[3] or 1 do
      col = col + 1
      self.rows[row + 1][col] = cell
    end
  end
end

function events.grid_scroll(self, _, top, bottom, left, right, by)
  local first, last, step = top + 1, bottom - by, 1
  if by < 0 then
    first, last, step = bottom, top + 1 - by, -1
  end
  for row = first, last, step do
    for col = left + 1, right do
      self.rows[row][col] = self.rows[row + by][col]
    end
  end
end

function Screen:apply(batch)
  for _, event in ipairs(batch) do
    local handle = events[event[1]]
    for call = 2, handle and #event or 0 do
      handle(self, unpack(event[call]))
    end
  end
end

function Screen:text(row)
  local texts = vim.tbl_map(function(cell) return cell.text end, self.rows[row])
  return (table.concat(texts):gsub(' +$', ''))
end

return Screen
