-- The monkey's child: all four modules with everything on, and what the checks need to see inside it.
local uv = vim.uv or vim.loop
local root = debug.getinfo(1, 'S').source:match('^@(.*)/spec/monkey/')
local is_old = vim.fn.has('nvim-0.11') == 0
local monkey = { errors = {}, timers = {}, jumps = 0, open_jumps = {}, schemes = {} }

--- E565 and E523 say that someone waits for a key where text and windows may not change.
local function is_lock(text) return text:find('E565') or text:find('E523') end

vim.notify = function(text, level)
  if level == vim.log.levels.ERROR and (text:find('%.lua') or is_lock(text)) then table.insert(monkey.errors, text) end
end

local new_timer = uv.new_timer
uv.new_timer = function()
  local timer, maker = new_timer(), debug.traceback()
  -- `dim` may owe one scan of the groups, within half a second.
  if maker:find('lua/reactive/paint/dim') then return timer end
  if maker:find('lua/jump') or maker:find('lua/extra') or maker:find('lua/re[af]') then monkey.timers[timer] = maker end
  return timer
end

local function on(event, pattern, callback)
  vim.api.nvim_create_autocmd(event, { pattern = pattern, callback = callback })
end
on('User', 'Jump2dJump', function() monkey.jumps = monkey.jumps + 1 end)
on('User', 'Jump2dStart', function() table.insert(monkey.open_jumps, debug.traceback()) end)
on('User', 'Jump2dStop', function() table.remove(monkey.open_jumps) end)

-- A colour that nothing else has gives away a label left on screen.
monkey.label_colour = '#fe01fe'
local function mark_labels()
  for _, group in ipairs({ 'MiniJump2dSpot', 'MiniJump2dSpotUnique', 'MiniJump2dSpotAhead', 'MiniJump' }) do
    vim.api.nvim_set_hl(0, group, { bg = monkey.label_colour })
  end
end
mark_labels()
on('ColorScheme', '*', function(event)
  table.insert(monkey.schemes, event.match)
  mark_labels()
end)

-- Without the flag S, a search overruns a buffer of Neovim 0.7 when the screen is narrow.
vim.cmd('set cursorline hidden nomore noswapfile shortmess+=sSWF report=9999 belloff=all timeoutlen=0')

local extra = require('extra')
require('reactive').setup({
  builtin = { adaptive = true, cursorline = true, cursor = true, modemsg = true, dim = true, glow = { duration = 1 } },
})
require('jump2d').setup({
  search_labels = true,
  view = { dim = true, n_steps_ahead = 1 },
  modes = { two_characters = { autojump = 'nearest', inclusive = true }, treesitter = { autojump = 'nearest' } },
})
require('jump').setup({ hints = true, delay = { highlight = 0 } })
extra.setup({
  textobjects = {
    B = extra.gen_ai_spec.buffer(),
    D = extra.gen_ai_spec.diagnostic(),
    I = extra.gen_ai_spec.indent(),
    L = extra.gen_ai_spec.line(),
    N = extra.gen_ai_spec.number(),
  },
  highlighters = { todo = extra.gen_highlighter.words({ 'TODO', 'café' }, 'Todo') },
})

local moves = dofile(root .. '/spec/monkey/moves.lua')
for key, mode in pairs(moves.JUMP_MODES) do
  vim.keymap.set({ 'n', 'x', 'o' }, key, '<Plug>(jump2d-' .. mode .. ')')
end
for key, picker in pairs(moves.PICKERS) do
  vim.keymap.set('n', key, '<Cmd>Pick ' .. picker .. '<CR>')
end
-- A key that no gesture of ours takes for a label or a cancel. It must never get past a prompt.
vim.keymap.set(
  { 'n', 'x', 'o', 'i' },
  '§',
  function() table.insert(monkey.errors, 'a key meant for us ran as a command') end
)
vim.keymap.set('o', 'r', '<Plug>(jump2d-remote)')
vim.keymap.set('n', '<S-F11>', function() require('jump2d').resume() end)
-- Set afresh each time, so that the monkey cannot record a macro that calls itself.
vim.keymap.set('n', '<S-F12>', "<Cmd>let @z = 'feldtaj'<CR>@z")

--- `pcall`, for what Neovim may refuse for any reason but a lock.
local function attempt(...)
  local ok, result = pcall(...)
  if not ok and is_lock(result) then table.insert(monkey.errors, result) end
  return ok, result
end

--- What a neighbour's timer does. It leaves the user's window and text alone.
function monkey.disturb()
  local scratch = vim.api.nvim_create_buf(false, true)
  attempt(vim.api.nvim_buf_set_lines, scratch, 0, -1, true, { 'news' })
  attempt(vim.api.nvim_buf_delete, scratch, {})
  error('a neighbour throws', 0)
end

--- Runs an action. Neovim may refuse it, but no error may come from Lua.
function monkey.act(command)
  -- Older Neovims let a request show the Command-line window's buffer elsewhere, and then free it.
  if is_old and vim.fn.getcmdwintype() ~= '' then return end
  -- On 0.7, a search goes back to its line in whichever window is current by then.
  if vim.fn.has('nvim-0.8') == 0 and vim.fn.getcmdtype():find('[/?]') then return end
  -- Older Neovims crash when a deleted buffer leaves only a float in another tab page.
  if is_old and command:find('^b[dw]') then command = 'silent tabonly | ' .. command end
  local ok, problem = pcall(vim.api.nvim_exec, command, false)
  if ok then return end
  if is_lock(problem) or problem:match('[^\n]*'):find(root .. '/lua/', 1, true) then
    table.insert(monkey.errors, problem)
  end
end

function monkey.fill(index)
  -- Older Neovims would go back to a line that is gone: a selection's other end, or where a search began.
  if is_old and vim.fn.mode(1) ~= 'n' then return end
  -- On 0.7, the API would leave other windows on lines that are gone.
  if not attempt(vim.cmd, 'silent %delete _') then return end
  pcall(vim.api.nvim_buf_set_lines, 0, 0, -1, true, moves.TEXTS[index])
  vim.diagnostic.set(
    vim.api.nvim_create_namespace('monkey'),
    0,
    { { lnum = 0, col = 1, end_col = 4, message = 'odd' } }
  )
end

function monkey.float()
  local config = { relative = 'editor', row = 1, col = 2, width = 18, height = 4 }
  local ok, window = attempt(vim.api.nvim_open_win, is_old and vim.api.nvim_create_buf(false, true) or 0, false, config)
  if not ok then return end
  vim.w[window].monkey = true
  vim.fn.win_execute(window, 'setlocal winhighlight=NormalFloat:Pmenu')
end

--- Whatever should not be there while Neovim is at rest.
function monkey.leftovers()
  local found = monkey.errors
  monkey.errors = {}
  local messages = vim.fn.execute('messages'):gsub('a neighbour throws\nstack traceback:', ''):gsub('\n\t[^\n]*', '')
  local at = messages:find('E5108')
    or messages:find('%.lua:%d')
    or messages:find('stack traceback')
    or is_lock(messages)
  if at then table.insert(found, messages:sub(math.max(at - 150, 1), at + 600)) end
  vim.cmd('messages clear')
  local idle = 0
  for timer, maker in pairs(monkey.timers) do
    if timer:is_closing() then
      monkey.timers[timer] = nil
    elseif timer:is_active() then
      table.insert(found, 'a running timer from ' .. maker)
    else
      idle = idle + 1
    end
  end
  if idle > 3 then table.insert(found, idle .. ' timers never closed') end
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    local floating = vim.api.nvim_win_get_config(window).relative ~= ''
    if floating and not vim.w[window].monkey then table.insert(found, 'a floating window') end
  end
  if monkey.open_jumps[1] then table.insert(found, 'no Jump2dStop after ' .. monkey.open_jumps[1]) end
  return found
end

_G.monkey = monkey
