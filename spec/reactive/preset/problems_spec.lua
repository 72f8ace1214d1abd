local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, PLAIN, line, eq = S.A, S.PLAIN, S.line, assert.are.same

describe('a bad reactive preset', function()
  after_each(Editor.stop_all)

  local GOOD = "function fail() error('boom') end P { name = 'good', modes = { i = W(A) } } "

  for field, preset in pairs({
    ['modes.i.to'] = 'modes = { i = { to = fail } }',
    ['modes.i.from'] = 'modes = { i = { from = fail } }',
    ['modes.i.winhl'] = 'modes = { i = { winhl = fail } }',
    ['static.winhl.inactive'] = 'static = { winhl = { inactive = fail } }',
    skip = 'skip = fail',
    skip_window = 'skip_window = fail',
    init = 'init = fail',
  }) do
    it('is named once when ' .. field .. ' throws', function()
      local e = S.start(GOOD .. "P { name = 'bad', " .. preset .. ' }')
      e:keys('i', '<Esc>', ':vsplit<CR>', 'i')
      eq({ A, 2 }, { line(e), e:get("vim.fn.winnr('$')") })
      S.contains(S.message(e), '"bad"', '`' .. field .. '`', 'boom')
    end)
  end

  it('has each wrong value named, and keeps the rest', function()
    local e = S.start()
    for index, case in ipairs({
      { "modes = { i = W('#eceff480') }", 'modes.i.winhl.CursorLine.bg', '#eceff480' },
      { "modes = { ['\\22'] = { hl = { Title = 3 } } }", 'modes.^V.hl.Title', 'number 3' },
      { "modes = { i = { hl = { ['no good'] = {} } } }", 'no good', 'name of a highlight group' },
      { 'modes = { i = { hl = { Title = { boold = true } } } }', 'boold', 'did you mean `bold`' },
      { 'modes = { n = { winhl = function() return 3 end } }', 'modes.n.winhl', 'number 3' },
      { "modes = { n = { hl = { Title = { ctermfg = 'Puce' } } } }", 'modes.n.hl.Title', 'refused' },
      { "modes = { n = { winhl = { Search = { ctermfg = 'Puce' } } } }", 'modes.n.winhl.Search', 'refused' },
      { 'modes = { W(A) }', 'modes', 'keys' },
      { 'mode = {}', 'mode', 'did you mean `modes`' },
      { "priority = 'high'", 'priority', 'a number' },
    }) do
      e:capture_notifications()
      e:lua(
        ("vim.cmd('Reactive disable_all') P { name = 'p%d', static = { winhl = { active = W(A).winhl } }, %s }"):format(
          index,
          case[1]
        )
      )
      S.contains(S.message(e), '"p' .. index .. '"', case[2], case[3])
      eq(A, line(e))
    end
  end)

  it("is not one with '' or 'none' for a colour", function()
    local e = S.start("P { modes = { n = { winhl = { CursorLine = { fg = '', bg = 'none', bold = true } } } } }")
    eq({ { bold = true }, {} }, { e:attr(1, 1), e:notifications() })
  end)

  it('is refused if it is nameless, cyclic, too deep or too large', function()
    local e = S.start()
    for code, cause in pairs({
      ['return 3'] = 'should be a table',
      ['return {}'] = 'needs a `name`',
      ["local p = { name = 'p', modes = {} } p.modes.n = p return p"] = 'cyclic',
      ["local t = {} for _ = 1, 1e5 do t = { t } end return { name = 'p', modes = t }"] = 'tables deep',
      ["local t = {} for _ = 1, 25 do t = { t, t, t } end return { name = 'p', modes = t }"] = 'values',
    }) do
      S.contains(e:get('select(2, pcall(R.add_preset, loadstring(...)()))', code), '(reactive)', cause)
    end
    S.contains(e:get("vim.fn.execute('Reactive list')"), 'No presets')
  end)

  it('may not return a cyclic colour', function()
    local e = S.start(
      'local c = { blend = {} } c.blend = { c, c } P { modes = { n = { winhl = function() return W(c).winhl end } } }'
    )
    S.contains(S.message(e), 'blends')
    eq(PLAIN, line(e))
  end)

  it('never breaks the engine, whatever is in it', function()
    local e = S.start([[
      -- The LuaJIT of Debian's 0.7 crashes in the machine code that it makes here, in about one run of a hundred.
      if vim.fn.has('nvim-0.8') == 0 then jit.off() end
      local Random = dofile(vim.api.nvim_get_runtime_file('spec/support/random.lua', false)[1])
      local KEYS = vim.split('modes states static n i no operators opfuncs d g@ hl winhl active inactive CursorLine Title '
        .. 'fg bg link blend group attr amount extend cterm ctermfg bold exact frozen from to skip skip_window init lazy '
        .. 'priority accents opacity parts ignore insert background number_style set_cursor', ' ')
      local LEAVES = { true, false, 0, 1, -1, 0.5, 0 / 0, 1e99, '', 'none', 'fg', 'Title', A, '\0', '\255', 'a,b:c', error, vim.NIL }
      local SHAPES = { 'modes.n.winhl.CursorLine', 'modes.i.hl.Title.bg', 'static.winhl', 'modes.no.operators.d', 'modes', '' }
      local function value(random, depth)
        if depth == 0 or random:chance(0.3) then return random:pick(LEAVES) end
        local result = {}
        for index = 1, random:int(0, 3) do
          local key = random:pick({ random:pick(KEYS), random:pick(KEYS), random:pick(KEYS), index, { random:pick(KEYS) } })
          result[key] = value(random, depth - 1)
        end
        return random:chance(0.1) and function() return result end or result
      end
      function fuzz(seed)
        local random = Random.new(seed)
        local preset, keys = value(random, 4), vim.split(random:pick(SHAPES), '.', { plain = true, trimempty = true })
        for index = #keys, 1, -1 do preset = { [keys[index] ] = preset } end
        local name = 'p' .. seed
        vim.cmd('Reactive disable_all')
        local ok, problem = pcall(random:pick({
          function() R.add_preset(type(preset) == 'table' and vim.tbl_extend('force', preset, { name = name }) or preset) end,
          function() P { name = name } R.setup { configs = { [name] = preset } } end,
          function() R.setup { builtin = { adaptive = preset } } end,
          function() R.setup { [random:pick({ 'builtin', 'configs', 'load' })] = preset } end,
        }))
        assert(ok or problem:find('^%(reactive%)'), ('seed %d: %s'):format(seed, tostring(problem)))
        vim.cmd('normal! yl')
        vim.cmd('normal! i')
        require('reflex.health.reactive').findings()
      end]])
    for first = 1, 400, 100 do
      e:lua('for seed = ..., ... + 99 do fuzz(seed) end', first)
    end
    e:cmd('ReactiveStop')
    eq({ '', '', PLAIN }, { e:messages(), S.winhl(e), line(e) })
  end)
end)

describe('reactive.runtime.setup', function()
  after_each(Editor.stop_all)

  it('does nothing with nothing', function()
    local e = S.start('R.setup() R.setup { load = {} }')
    eq({ '', {} }, { S.winhl(e), e:notifications() })
  end)

  it('names a wrong type and an unknown builtin', function()
    local e = S.start('R.setup { builtin = { cursorlin = true } }')
    S.contains(S.message(e), 'did you mean `cursorline`')
    S.contains(e:get('select(2, pcall(R.setup, { configs = { p = 1 } }))'), 'config.configs', '"p"')
  end)
end)
