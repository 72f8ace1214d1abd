-- A longer run: REFLEX_MONKEY_EVENTS=1000000 npm test -- spec/monkey. REFLEX_MONKEY_SEED gives the first seed.
local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local moves = require('spec.monkey.moves')

local EVENTS_A_SEED = 2000
local EVENTS_BETWEEN_CHECKS = 100
local SEEDS = math.ceil((tonumber(vim.env.REFLEX_MONKEY_EVENTS or '') or 4000) / EVENTS_A_SEED)
-- A long run also types ahead and interrupts at any moment, so its seeds do not always play out alike.
local RACES = vim.env.REFLEX_MONKEY_EVENTS ~= nil
local FIRST_SEED = tonumber(vim.env.REFLEX_MONKEY_SEED or '') or 1

--- Actions are sent without waiting for an answer, so that they also arrive in the middle of a jump or a picker.
local function play(editor, random, log)
  local roll = random:int(1, 100)
  if roll <= 88 then
    local gesture = '<Esc>' .. random:pick(moves.OPENINGS) .. random:pick(moves.GESTURES)
    table.insert(log, roll <= 8 and gesture or random:pick(moves.KEYS))
    editor:notify('nvim_input', log[#log])
  elseif roll <= 99 then
    table.insert(log, '[' .. random:pick(moves.ACTIONS) .. ']')
    editor:notify('nvim_exec_lua', 'monkey.act(...)', { log[#log]:sub(2, -2) })
  else
    local width, height = random:int(12, 70), random:int(4, 24)
    table.insert(log, ('[resize %dx%d]'):format(width, height))
    editor:notify('nvim_ui_try_resize', width, height)
  end
  if random:chance(0.2) or log[#log] == '<C-c>' or not RACES then editor:mode() end
end

local function come_to_rest(editor)
  editor:wait_for(function()
    editor:keys('<Esc>', '<Esc>')
    local state = editor:request('nvim_get_mode')
    if state.mode ~= 'n' or state.blocking then return false end
    -- A picker that waits for its items looks the same, with the keys that were typed ahead still to come.
    if editor:get("debug.traceback():find('input/wait') ~= nil") then return false end
    if editor:get('vim.fn.getcmdwintype()') == '' then return true end
    editor:keys('<C-c>')
  end, 'Normal mode')
  editor:lua("require('jump').stop_jumping()")
end

local function assert_nothing_left(editor, log)
  -- A limit that the help names: a pending interrupt keeps Jump2dStop from its listeners.
  local was_interrupted = vim.tbl_contains(vim.list_slice(log, math.max(#log - EVENTS_BETWEEN_CHECKS - 1, 1)), '<C-c>')
  if RACES and was_interrupted then editor:lua('monkey.open_jumps = {}') end
  assert.same({}, editor:get('monkey.leftovers()'))
  local colour = editor:get('monkey.label_colour')
  for row = 1, editor.grid.height do
    for col = 1, editor.grid.width do
      if editor:bg(row, col) == colour then error(('a label is left at row %d, column %d'):format(row, col)) end
    end
  end
end

local function assert_cancel_is_free(editor, random, log)
  local text = "{ vim.b.changedtick, vim.fn.getreg('\"'), vim.api.nvim_get_current_win() }"
  if editor:get('vim.bo.buftype') == 'quickfix' then return end
  local before, jumps = editor:get(text), editor:get('monkey.jumps')
  local keys = { random:pick({ 'd', 'c', 'y', '>', 'gU' }), random:pick(moves.WAITING_MOTIONS) }
  table.insert(keys, random:pick({ '<Esc>', '<C-c>' }))
  table.insert(log, '{' .. table.concat(keys, ' ') .. '}')
  editor:keys(unpack(keys))
  come_to_rest(editor)
  -- A lone spot is taken before the cancel arrives.
  if editor:get('monkey.jumps') == jumps then assert.same(before, editor:get(text)) end
end

--- A neighbour acts and throws while we wait, and the key that follows is still ours.
local function assert_key_is_ours(editor, random, log)
  if editor:get('vim.bo.buftype') == 'quickfix' then return end
  local keys = random:pick(moves.PROMPTS)
  table.insert(log, '{' .. keys .. ' disturbed}')
  editor:keys(keys)
  editor:lua('vim.schedule(monkey.disturb)')
  editor:keys('§')
  come_to_rest(editor)
end

local LOOKS = [[
  local looks = { guicursor = vim.o.guicursor }
  for _, name in ipairs(... or vim.fn.getcompletion('', 'highlight')) do
    local id = vim.fn.hlID(name)
    looks[name] = { vim.fn.synIDtrans(id) ~= id, vim.api.nvim_get_hl_by_name(name, true), vim.api.nvim_get_hl_by_name(name, false) }
    looks[name] = vim.inspect(looks[name])
  end
  return looks]]

local WINDOW_HIGHLIGHTS = [[
  local values = { [vim.go.winhighlight] = true }
  for _, window in ipairs(vim.api.nvim_list_wins()) do values[vim.wo[window].winhighlight] = true end
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if pcall(vim.cmd, 'silent buffer ' .. buffer) then values[vim.wo.winhighlight] = true end
  end
  values[''], values['NormalFloat:Pmenu'] = nil, nil
  return vim.tbl_keys(values)]]

local function assert_stop_gives_all_back(editor)
  editor:request('nvim_ui_try_resize', 70, 40)
  -- A window's own 'winhighlight' would show in the groups that are read.
  editor:cmd('ReactiveStop | wincmd t | tabnew | setlocal winhighlight=')
  local bare = Editor.start({ plugins = {} })
  local groups = bare:get("vim.fn.getcompletion('', 'highlight')")
  for _, scheme in ipairs(editor:get('monkey.schemes')) do
    bare:cmd('colorscheme ' .. scheme)
  end
  assert.same(bare:lua(LOOKS, groups), editor:lua(LOOKS, groups))
  assert.same({}, editor:lua(WINDOW_HIGHLIGHTS))
end

describe('a monkey with all four modules on', function()
  after_each(Editor.stop_all)

  for seed = FIRST_SEED, FIRST_SEED + SEEDS - 1 do
    it('breaks nothing with seed ' .. seed, function()
      local random, log = Random.new(seed), {}
      local editor =
        Editor.start({ width = 60, height = 16, args = { '-u', Editor.root .. '/spec/monkey/config.lua' } })
      -- The monkey's own commands may ask.
      editor.expects_enter_prompt = true
      editor:lua('monkey.fill(1)')
      local ok, problem = pcall(function()
        for event = 1, EVENTS_A_SEED do
          play(editor, random, log)
          if event % EVENTS_BETWEEN_CHECKS == 0 then
            come_to_rest(editor)
            assert_cancel_is_free(editor, random, log)
            assert_key_is_ours(editor, random, log)
            assert_nothing_left(editor, log)
          end
        end
        assert_stop_gives_all_back(editor)
      end)
      local latest = table.concat(log, ' ', math.max(1, #log - EVENTS_BETWEEN_CHECKS))
      if not ok then error(('%s\nafter %s\n%s'):format(problem.message or problem, latest, editor:screen()), 0) end
    end)
  end
end)
