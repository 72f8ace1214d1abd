-- Random keys go through `jump` and through a clean Neovim, which must end up alike.
local Editor = require('spec.support.editor')
local Random = require('spec.support.random')

local SEEDS = tonumber(vim.env.REFLEX_SEEDS) or 200
local ACUTE = '\204\129'

local PREPARE = [[
  -- Stands between two jumps, so that the second asks for a target.
  vim.keymap.set({ 'n', 'x' }, '<F5>', function() return MiniJump and MiniJump.stop_jumping() end)
  vim.cmd('function! Operator(type)\n call add(g:calls, [a:type, getpos("\'["), getpos("\']")])\n endfunction')
  local defaults = 'selection& virtualedit& cpoptions& foldopen& whichwrap& langmap& keymap& iminsert=0 startofline&'

  function _G.arrange(case)
    vim.cmd('messages clear | enew! | setlocal bufhidden=wipe | set operatorfunc=Operator report=99 noshowmode ' .. defaults)
    vim.fn.setline(1, '__')
    vim.cmd('normal! x')
    vim.api.nvim_buf_set_lines(0, 0, -1, true, case.lines)
    for name in ('"-0123456789aq'):gmatch('.') do vim.fn.setreg(name, '') end
    vim.fn.setreg('q', case.macro)
    vim.fn.setcharsearch({ char = '' })
    vim.fn.setcharsearch({ char = 'a', forward = 1, ['until'] = 0 })
    vim.g.calls = {}
    vim.cmd('set ' .. case.options)
    if case.fold then vim.cmd('%fold') end
    vim.fn.cursor(case.cursor[1], case.cursor[2])
  end

  function _G.outcome()
    local result = { lines = vim.api.nvim_buf_get_lines(0, 0, -1, true), mode = vim.fn.mode(1), calls = vim.g.calls }
    result.cursor, result.anchor = table.concat(vim.fn.getpos('.'), ' '), table.concat(vim.fn.getpos('v'), ' ')
    result.fold = vim.fn.foldclosed('.')
    -- On a tab it depends on when Neovim last redrew.
    result.wanted_column = vim.fn.getline('.'):byte(vim.fn.col('.')) == 9 or vim.fn.winsaveview().curswant
    result.search, result.error = vim.fn.getcharsearch(), vim.fn.execute('messages'):match('E%d+.*') or ''
    -- Neovim leaves bytes of earlier targets behind it.
    result.search.char = vim.fn.char2nr(result.search.char)
    for name in ('"-01a.'):gmatch('.') do result['@' .. name] = vim.fn.getregtype(name) .. vim.fn.getreg(name) end
    for name in ("[]<>'.^"):gmatch('.') do result["'" .. name] = table.concat(vim.fn.getpos("'" .. name), ' ') end
    return result
  end
]]

local TEXT =
  { 'a', 'a', 'b', 'A', '.', '.', ' ', '\t', '\\', '<', '|', 'ä', 'р', 'あ', 'o' .. ACUTE, '\0', '\228', '\128' }
local NARROW = { 'a', 'a', 'a', '.', '.', 'b', 'A', ' ', '<Tab>', '\\', '<lt>', '|', '<C-j>', 'z', '<Esc>' }
local WIDE = vim.list_extend({ 'ä', 'ä', 'р', 'あ', 'o' .. ACUTE, '<C-k>a:', 'h' }, NARROW)
local OPERATORS = { 'd', 'd', 'c', 'y', 'gU', 'g~', '>', 'g@' }
local OPTIONS = {
  'selection=exclusive',
  'selection=old',
  'virtualedit=all',
  'virtualedit=onemore',
  'virtualedit=block',
  'cpoptions+=;',
  'cpoptions+=y',
  'cpoptions+=E',
  'foldopen=',
  'whichwrap=h,l',
  'langmap=ba',
  'startofline',
}

local function sometimes(random, probability, choices) return random:chance(probability) and random:pick(choices) or '' end

local function motion(random, targets)
  local count = sometimes(random, 0.25, { '2', '2', '3' })
  if random:chance(0.3) then return count .. random:pick({ ';', ',' }) end
  return count .. random:pick({ 'f', 'F', 't', 'T' }) .. random:pick(targets)
end

local function operation(random, targets)
  local operator = random:pick(OPERATORS)
  local prefix = sometimes(random, 0.15, { '"a' }) .. sometimes(random, 0.1, { '2' })
  local force = sometimes(random, 0.25, { 'v', 'v', 'V', '<C-v>' })
  return prefix .. operator .. force .. motion(random, targets) .. (operator == 'c' and 'Z<Esc>' or '')
end

local function selection(random, targets)
  local keys = random:pick({ 'v', 'v', 'V', '<C-v>' })
  for _ = 1, random:int(1, 3) do
    keys = keys .. motion(random, targets) .. '<F5>' .. sometimes(random, 0.2, { 'o', 'l', 'e' })
  end
  return keys
end

local STEPS = {
  motion,
  motion,
  operation,
  operation,
  function(random, targets) return selection(random, targets) .. random:pick({ 'y', 'd', '<Esc>' }) end,
  function(random) return 'i<C-o>' .. sometimes(random, 0.3, { 'd' }) .. motion(random, { 'a', '.' }) .. 'Z<Esc>' end,
  function(random) return random:pick({ '@q', '2@q', 'u', '$', 'l', 'j' }) end,
}

local STEPS_WITH_DOT = vim.list_extend({
  function(random, targets) return operation(random, targets) .. sometimes(random, 0.5, { '0', '$' }) .. '.' end,
  function(random, targets) return operation(random, targets) .. '.' end,
  function(random) return sometimes(random, 0.3, { '2' }) .. '.' end,
}, STEPS)

local function random_lines(random, count, pieces, least, most)
  local lines = {}
  for index = 1, count do
    lines[index] = random:text(pieces, least, most)
  end
  return lines
end

local function random_case(random, line_count)
  local case = { lines = random_lines(random, line_count, TEXT, 0, 30), keys = '' }
  case.cursor = { random:int(1, line_count), random:int(1, 24) }
  case.options = 'nowrap ' .. sometimes(random, 0.6, OPTIONS) .. ' ' .. sometimes(random, 0.3, OPTIONS)
  case.fold = line_count > 1 and random:chance(0.15)
  -- After a multibyte target, Neovim's own `.` looks for that one in place of its own. So a case has one or the other.
  local steps, targets, in_macro = STEPS_WITH_DOT, NARROW, { ' ', '\t' }
  if random:chance(0.4) then
    steps, targets, in_macro = STEPS, WIDE, { ' ', 'ä', 'あ' }
    case.options = case.options .. sometimes(random, 0.3, { ' langmap= keymap=russian-jcukenwin' })
  end
  case.macro = motion(random, in_macro) .. motion(random, in_macro) .. 'd' .. motion(random, in_macro) .. 'x'
  for _ = 1, random:int(1, 4) do
    case.keys = case.keys .. random:pick(steps)(random, targets) .. '<F5>'
  end
  case.keys = case.keys .. (random:chance(0.2) and selection(random, targets) or '')
  return case
end

describe('jump, beside a clean Neovim,', function()
  local ours, clean

  before_each(function()
    ours, clean = Editor.start({ width = 120 }), Editor.start({ width = 120, plugins = {}, furnished = false })
    ours:lua(PREPARE)
    clean:lua(PREPARE)
  end)
  after_each(Editor.stop_all)

  local function play(editor, case, keys)
    editor:request('nvim_input', '<Esc>')
    editor:request('nvim_exec_lua', 'arrange(...)', { case })
    editor:request('nvim_input', keys)
    return editor:get('outcome()')
  end

  local function assert_alike(seed, case, expected, actual)
    local differences = {}
    for name, value in pairs(expected) do
      if not vim.deep_equal(value, actual[name]) then differences[name] = { clean = value, ours = actual[name] } end
    end
    local report = { seed = seed, case = case, differences = differences }
    assert.is_nil(next(differences), vim.inspect(report, { newline = ' ', indent = '' }))
  end

  for _, setting in ipairs({ { multiline = true, lines = 1 }, { multiline = false, lines = 3 } }) do
    it(('does the same in %d lines with multiline = %s'):format(setting.lines, setting.multiline), function()
      ours:lua("require('jump').setup({ multiline = ... })", setting.multiline)
      for seed = 1, SEEDS do
        local case = random_case(Random.new(seed * 7919 + setting.lines), setting.lines)
        local expected = play(clean, case, case.keys)
        -- A documented limit: `.` after `d;` sets the Visual marks if the direction of `;` has changed meanwhile.
        if case.keys:find('[;,].*%.') then
          expected["'<"], expected["'>"] = nil, nil
        end
        assert_alike(seed, case, expected, play(ours, case, case.keys))
      end
    end)
  end

  it('crosses lines as a search for the character does', function()
    ours:lua("require('jump').setup()")
    local searches = { f = '/%s/e<CR>', F = '?%s<CR>' }
    for seed = 1, SEEDS do
      local random = Random.new(seed * 7919)
      local case = { lines = random_lines(random, 6, { 'a', 'A', 'b', 'c', ' ', 'ä', 'あ', '\t' }, 0, 5), macro = '' }
      case.cursor, case.options = { random:int(1, 6), random:int(1, 5) }, 'nowrapscan ' .. random:pick({ 'ic', 'noic' })
      local key, target = random:pick({ 'f', 'F' }), random:pick({ 'a', 'b', 'ä', 'あ' })
      local prefix = random:pick({ '', 'v', 'y', 'gU', 'g@', 'yV' }) .. sometimes(random, 0.4, { '2', '3' })
      case.keys = prefix .. key .. target
      local expected = play(clean, case, prefix .. searches[key]:format(target))
      -- A search is also a jump, has no repeat state for `;`, and says when it fails.
      expected["''"], expected.search, expected.error = nil, nil, nil
      assert_alike(seed, case, expected, play(ours, case, case.keys))
    end
  end)
end)
