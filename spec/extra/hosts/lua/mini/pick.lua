-- A stand-in for mini.pick. It has no default preview or choice, as `extra` brings its own.
local M = { config = { source = {}, window = {} }, registry = {}, builtin = {} }
local LONG_LIST = 50000
local active, latest

local function text_of(item) return type(item) == 'table' and item.text or item end
local function items_at(indexes)
  return vim.tbl_map(function(index) return active.items[index] end, indexes)
end
local function current() return active.items[active.matches[active.at] or 0] end

function M.default_match(texts, indexes, query, opts)
  local prompt, widths = table.concat(query), {}
  local chunks = prompt:find("^['^]") and { prompt:sub(2) } or query
  local pattern = (query[1] == '^' and '^' or '') .. table.concat(vim.tbl_map(vim.pesc, chunks), '.-')
  local matches = vim.tbl_filter(function(index)
    local first, last = texts[index]:find(pattern)
    widths[index] = first and (opts and opts.preserve_order and 0 or last - first)
    return first ~= nil
  end, indexes)
  table.sort(matches, function(a, b) return widths[a] < widths[b] or widths[a] == widths[b] and a < b end)
  return matches
end

function M.default_show(buffer, items, _, opts)
  local lines = vim.tbl_map(function(item)
    local icon = opts
      and opts.show_icons
      and (_G.MiniIcons and item.path and _G.MiniIcons.get('file', item.path) or ' ')
    return (icon and icon .. ' ' or '') .. text_of(item):gsub('%z', '│'):gsub('[\r\n]', ' ')
  end, items)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines)
end

function M.refresh()
  if not active or active.is_stopped then return end
  local buffer, source = vim.api.nvim_create_buf(false, true), active.opts.source
  vim.bo[buffer].bufhidden = 'wipe'
  vim.api.nvim_win_set_buf(active.window, buffer)
  if active.previews and current() then
    source.preview(buffer, current())
    vim.api.nvim_buf_attach(buffer, false, { on_lines = vim.schedule_wrap(function() vim.cmd('redraw') end) })
  else
    local shown = vim.list_slice(active.matches, 1, vim.api.nvim_win_get_height(active.window))
    local show = source.show or M.default_show
    show(buffer, items_at(shown), active.query)
  end
  vim.cmd('redraw')
end

function M.set_picker_query(query)
  local texts = vim.tbl_map(text_of, active.items)
  if vim.o.ignorecase then texts = vim.tbl_map(vim.fn.tolower, texts) end
  active.query, active.at = query, 1
  active.matches = (active.opts.source.match or M.default_match)(texts, vim.fn.range(1, #texts), query)
  M.refresh()
end

local function take(items)
  if not active then return end
  active.marked = {}
  active.items, active.is_busy, active.is_taking = items, false, active.is_taking and #items < LONG_LIST
  M.set_picker_query(active.query)
end

--- A long list is taken in later, over any that came meanwhile.
function M.set_picker_items(items)
  if #items < LONG_LIST then return take(items) end
  active.is_taking = true
  vim.defer_fn(function() take(items) end, 20)
end

function M.set_picker_opts(opts) active.opts = vim.tbl_deep_extend('force', active.opts, opts) end
function M.is_picker_active() return active ~= nil end
function M.get_picker_query() return active and vim.deepcopy(active.query) end
function M.get_picker_matches()
  if not active then return end
  return {
    all = vim.tbl_map(function(index) return active.items[index] end, active.matches),
    current = current(),
    current_ind = active.matches[active.at],
    all_inds = active.matches,
    marked_inds = active.marked,
  }
end

function M.set_picker_match_inds(indexes, kind)
  if kind == 'marked' then active.marked = indexes end
  if kind == 'current' then active.at = vim.fn.index(active.matches, indexes[1]) + 1 end
end

function M.get_picker_state()
  return active and { is_busy = active.is_busy or active.is_taking, windows = { target = active.target } }
end

function M.stop()
  if not active or active.is_stopped then return end
  active.is_stopped = true
  if active.is_waiting then vim.api.nvim_feedkeys('\27', 'nt', false) end
end

local function choose(split)
  if split then
    active.target = vim.api.nvim_win_call(active.target, function()
      vim.cmd(split)
      return vim.api.nvim_get_current_win()
    end)
  end
  return current() == nil or not active.opts.source.choose(current())
end

local function move(by) active.at = (active.at + by - 1) % math.max(#active.matches, 1) + 1 end

--- Each has its default key, and a function whose true result closes the picker.
local ACTIONS = {
  choose = { '<CR>', choose },
  choose_in_split = { '<C-s>', function() return choose('split') end },
  choose_in_vsplit = { '<C-v>', function() return choose('vsplit') end },
  choose_in_tabpage = { '<C-t>', function() return choose('tab split') end },
  choose_marked = { '<M-CR>', function() return not active.opts.source.choose_marked(items_at(active.marked)) end },
  delete_char = { '<BS>', function() M.set_picker_query(vim.list_slice(active.query, 1, #active.query - 1)) end },
  mark_all = {
    '<C-a>',
    function() active.marked = active.matches end,
  },
  mark = { '<C-x>', function() table.insert(active.marked, active.matches[active.at]) end },
  move_down = { '<C-n>', function() move(1) end },
  move_up = { '<C-p>', function() move(-1) end },
  toggle_preview = { '<Tab>', function() active.previews = not active.previews end },
}

local function read_keys()
  local keys, mappings = {}, active.opts.mappings or {}
  local function bind(key, run) keys[vim.api.nvim_replace_termcodes(key, true, true, true)] = run end
  for name, action in pairs(ACTIONS) do
    bind(mappings[name] or action[1], action[2])
  end
  for _, mapping in pairs(mappings) do
    if type(mapping) == 'table' then bind(mapping.char, mapping.func) end
  end
  while not active.is_stopped do
    M.refresh()
    active.is_waiting = true
    local ok, key = pcall(vim.fn.getcharstr)
    active.is_waiting = false
    if not ok or key == '\27' then return nil end
    if not keys[key] then
      M.set_picker_query(vim.list_extend(active.query, { key }))
    elseif keys[key]() then
      return current()
    end
  end
end

local function run(picker)
  active, picker.target, picker.is_stopped = picker, vim.api.nvim_get_current_win(), false
  if vim.fn.mode() == 'v' then vim.cmd('normal! \27') end
  local config = { relative = 'editor', row = 0, col = 0, style = 'minimal', border = 'single' }
  config.width, config.height = vim.o.columns - 2, vim.o.lines - 4
  config = vim.tbl_extend('force', config, picker.opts.window.config or {})
  picker.window = vim.api.nvim_open_win(vim.api.nvim_create_buf(false, true), true, config)
  local items, directory = picker.opts.source.items, vim.fn.getcwd()
  if picker.opts.source.cwd then vim.cmd('lcd ' .. vim.fn.fnameescape(picker.opts.source.cwd)) end
  if picker.is_busy and type(items) == 'function' then items = items() end
  if picker.is_busy and items then M.set_picker_items(items) end
  local chosen = read_keys()
  vim.cmd('silent doautocmd <nomodeline> User MiniPickStop')
  if picker.opts.source.cwd then vim.cmd('lcd ' .. vim.fn.fnameescape(directory)) end
  active, latest = nil, picker
  vim.api.nvim_set_current_win(picker.target)
  vim.api.nvim_win_close(picker.window, true)
  return chosen
end

function M.start(opts)
  assert(not active, 'a picker is open')
  opts = vim.tbl_deep_extend('force', M.config, opts)
  return run({ opts = opts, items = {}, matches = {}, marked = {}, query = {}, at = 1, is_busy = true })
end

function M.builtin.resume() return run(latest) end
M.registry.resume = M.builtin.resume
for _, name in ipairs({ 'buffers', 'files', 'grep', 'grep_live', 'help' }) do
  M.registry[name] = function() end
end

function M.setup(config)
  _G.MiniPick, M.config = M, vim.tbl_deep_extend('force', M.config, config or {})
  -- As in its older releases, these replace any of the same name.
  for name, picker in pairs(_G.MiniExtra and _G.MiniExtra.pickers or {}) do
    M.registry[name] = function(opts) return picker(opts) end
  end
  vim.api.nvim_create_user_command('Pick', function(call)
    local name, fields = call.args:match('^(%S+)%s*(.*)')
    M.registry[name](assert(loadstring('return {' .. fields:gsub(' ', ',') .. '}'))())
  end, { nargs = '+' })
end

return M
