local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, B, C, PLAIN, line, eq = S.A, S.B, S.C, S.PLAIN, S.line, assert.are.same

describe('reactive presets', function()
  after_each(Editor.stop_all)

  it('follow modes, operators and shared keys without setup', function()
    local e =
      S.start("P { modes = { [{ 'i', 'R' }] = W(A), no = { operators = { [{ 'd', 'gU' }] = W(B), y = W(C) } } } }")
    for _, step in ipairs({ { 'i', A }, { 'R', A }, { 'd', B }, { 'gU', B }, { 'y', C }, { 'dv', B }, { 'c', PLAIN } }) do
      e:keys(step[1])
      eq(step[2], line(e), step[1])
      e:keys('<Esc>')
      eq(PLAIN, line(e))
    end
    e:keys('i', '<C-c>')
    eq(PLAIN, line(e))
    e:keys('i')
    eq(A, line(e))
  end)

  it('show on the command line', function()
    local e = S.start('P { modes = { c = W(A) } }')
    e:keys(':')
    eq({ A, ':', { 10, 2 } }, { line(e), e:row(10), e.grid.cursor })
  end)

  it('show global highlights, links too', function()
    local e = S.start([[vim.cmd('highlight StatusLine gui=NONE guibg=' .. C .. ' | highlight Mine guibg=' .. B)
      P { modes = { i = { hl = { StatusLine = { bg = A } } }, v = { hl = { StatusLine = 'Mine' } } } }]])
    for _, step in ipairs({ { 'i', A }, { '<Esc>', C }, { 'v', B }, { '<Esc>', C } }) do
      e:keys(step[1])
      eq(step[2], e:bg(9, 1), step[1])
    end
  end)

  it('keep two windows apart when a function stops agreeing with another rule', function()
    local e = S.start([[colour = A
      P { static = { winhl = { active = function() return W(colour).winhl end, inactive = W(A).winhl } } }]])
    e:keys(':vsplit<CR>', '<C-w>l', ':lua colour = B<CR>')
    eq({ A, B }, { line(e), e:bg(1, 38) })
    e:keys(':lua colour = C<CR>')
    eq({ A, C }, { line(e), e:bg(1, 38) })
  end)

  it('tell v from V', function()
    local e =
      S.start('P { modes = { v = { winhl = { Visual = { bg = A } } }, V = { winhl = { Visual = { bg = B } } } } }')
    for _, step in ipairs({ { 'vll', A }, { 'V', B }, { 'v', A } }) do
      e:keys(step[1])
      eq(step[2], e:bg(1, 1))
    end
  end)

  it('merge a single key over shared keys, and a narrow shared key over a wide one', function()
    local e = S.start([[P { modes = {
      [{ 'n', 'i', 'R' }] = { winhl = { CursorLine = { bg = A, bold = true } } }, [{ 'n', 'i' }] = W(B), n = W(C),
    } }]])
    eq({ C, true }, { line(e), e:attr(1, 1).bold })
    e:keys('i')
    eq({ B, true }, { line(e), e:attr(1, 1).bold })
  end)

  it('take the winning group whole', function()
    local e = S.start('P { modes = { n = { winhl = { CursorLine = { bg = A, bold = true } } }, no = W(B) } }')
    e:keys('d')
    eq({ B }, { line(e), e:attr(1, 1).bold })
  end)

  it('go by priority, and then by the order of adding', function()
    local e = S.start("P { modes = { n = W(A) } } P { name = 'q', modes = { n = W(B) } }")
    eq(A, line(e))
    e:lua("P { name = 'r', priority = 1, modes = { n = W(C) } }")
    eq(C, line(e))
  end)

  it('merge when added again, without a second init or a change of state', function()
    local e = S.start([[
      inits = {}
      local function init(preset) table.insert(inits, preset.name) end
      P { init = init, modes = { n = { winhl = { CursorLine = { bg = A, bold = true } } } } }
      vim.cmd('Reactive disable p')
      P { init = init, modes = { n = W(B) } }]])
    eq({ PLAIN, { 'p' } }, { line(e), e:get('inits') })
    e:cmd('Reactive enable p')
    eq({ B, true }, { line(e), e:attr(1, 1).bold })
  end)

  it('are not changed by being added, even by their init', function()
    local e = S.start([[
      local key = { 'n', 'i' }
      given = { name = 'p', modes = { [key] = W(A) }, init = function(preset) preset.modes.n = W(B) end }
      before = vim.inspect(given)
      R.add_preset(given)]])
    eq({ e:get('before'), B }, { e:get('vim.inspect(given)'), line(e) })
  end)

  it('wait while lazy', function()
    for _, enable in ipairs({ "vim.cmd('Reactive enable p')", 'R.setup { configs = { p = true } }' }) do
      local e = S.start('P { lazy = true, modes = { n = W(A) } } R.setup { configs = { p = { priority = 1 } } }')
      eq(PLAIN, line(e))
      e:lua(enable)
      eq(A, line(e))
    end
  end)

  it('take configs before or after, with shared keys', function()
    local add, configure =
      'P { modes = { n = W(A) } } ', "R.setup { configs = { p = { modes = { [{ 'n', 'i' }] = W(B) } } } } "
    eq(B, line(S.start(add .. configure .. add)))
    eq(B, line(S.start(configure .. add)))
    eq(PLAIN, line(S.start('R.setup { configs = { p = false } } ' .. add)))
  end)

  it('apply static at once and to each window', function()
    local e = S.start('P { static = { winhl = { active = W(A).winhl, inactive = W(B).winhl } } }')
    eq(A, line(e))
    e:cmd('vsplit')
    eq({ A, B }, { line(e), e:bg(1, 38) })
    e:keys('<C-w>l')
    eq({ B, A }, { line(e), e:bg(1, 38) })
  end)

  it('call functions at every update, and link strings', function()
    local e = S.start([[
      vim.cmd('highlight Mine guibg=' .. C)
      P { modes = { i = { winhl = function(...) arguments = select('#', ...) return value end } } }]])
    for _, step in ipairs({
      { 'W(A).winhl', A },
      { 'nil', PLAIN },
      { "{ CursorLine = 'Mine' }", C },
      { 'W(B).winhl', B },
    }) do
      e:lua('value = ' .. step[1])
      e:keys('i')
      eq(step[2], line(e))
      e:keys('<Esc>')
    end
    eq({ 0, {} }, { e:get('arguments'), e:notifications() })
  end)

  it('take a function at each level of static', function()
    for _, static in ipairs({
      'function() return { winhl = { active = W(A).winhl } } end',
      '{ winhl = function() return { active = W(A).winhl } end }',
      '{ winhl = { active = function() return W(A).winhl end } }',
    }) do
      local e = S.start('P { static = ' .. static .. ' }')
      eq({ A, {} }, { line(e), e:notifications() })
    end
  end)

  it('do nothing while skipped', function()
    local e = S.start([[P {
      skip = function() return true end,
      static = { winhl = { active = W(A).winhl } }, modes = { i = { to = function() called = true end } },
    }]])
    e:keys('i')
    eq({ PLAIN }, { line(e), e:get('called') })
  end)

  it('skip one kind of highlight', function()
    local e = S.start([[P {
      skip = { winhl = function() return true end }, modes = { n = { winhl = W(A).winhl, hl = { Title = { fg = B } } } },
    }]])
    eq({ PLAIN, B }, { line(e), S.color(e, 'Title', 'fg') })
  end)

  it('call from and to for the exact mode, before painting', function()
    local e = S.start(
      [[
      calls = {}
      local function log(name) return function(...) table.insert(calls, { name, R.snapshot().mode, ... }) end end
      P { modes = { n = { from = log('from n') }, no = { exact = true, to = log('to no'), winhl = W(A).winhl } } }]]
    )
    e:keys('d')
    e:get('"an event while the operator waits"')
    e:keys('<Esc>')
    local modes = { from = 'n', to = 'no' }
    eq({ { 'from n', 'n', modes }, { 'to no', 'n', modes } }, e:get('calls'))
  end)

  describe('for custom operators', function()
    local OPFUNCS = [[
      function Mine() end
      vim.cmd('function! Mine(type)\nendfunction')
      P { name = 'my own preset', modes = { no = { operators = { ['g@'] = { winhl = W(C).winhl, opfuncs = {
        [{ 'é -|"', 'x' }] = W(A), [{ 'Mine', 'comment' }] = W(B),
      } } } } } }
      vim.keymap.set('n', 's', function() R.set_opfunc('é -|"') return 'g@' end, { expr = true })
      vim.keymap.set('x', 's', function() R.set_opfunc('x') return 'g@' end, { expr = true })]]

    it("match set_opfunc, for one operator, before 'operatorfunc'", function()
      local e = S.start(OPFUNCS)
      e:keys('g@')
      eq(C, line(e))
      e:keys('<Esc>', ':set operatorfunc=Mine<CR>', 's')
      eq(A, line(e))
      e:keys('l', 'g@')
      eq(B, line(e))
      e:keys('<Esc>', 'v', 's', 'g@')
      eq(B, line(e))
    end)

    it("match Neovim's own gc as comment", function()
      local e = S.start(OPFUNCS)
      if not e:has('nvim-0.10') then return pending('gc came with 0.10') end
      e:keys('gc', 'v')
      eq(B, line(e))
    end)
  end)

  describe('from files', function()
    local folder
    before_each(function()
      folder = vim.fn.tempname()
      vim.fn.mkdir(folder .. '/lua/reactive/presets', 'p')
      local function write(name, text)
        vim.fn.writefile({ text }, ('%s/lua/reactive/presets/%s.lua'):format(folder, name))
      end
      write('good', "return { name = 'good', modes = { n = W(A) } }")
      write('throws', "error('out of paint')")
      write('needy', "return require('no.such.module')")
      write('empty', '')
    end)
    after_each(function() vim.fn.delete(folder, 'rf') end)

    local function start(code) return S.start(code, { plugins = { Editor.root, folder } }) end

    it('load by setup or load_preset', function()
      eq(A, line(start("R.setup { load = 'good' }")))
      eq(A, line(start("R.load_preset('good')")))
    end)

    it('give their real error, and let the others load', function()
      local causes = { throws = 'out of paint', needy = 'no.such.module', empty = 'a table', absent = 'not found' }
      for name, cause in pairs(causes) do
        local e = start(("R.setup { load = { '%s', 'good' } }"):format(name))
        S.contains(S.message(e), name, cause)
        eq(A, line(e))
      end
    end)
  end)

  it('of catppuccin show their colours', function()
    local catppuccin = require('spec.support.peers')('catppuccin')
    if not catppuccin then return pending('needs catppuccin') end
    local e = S.start(nil, { plugins = { Editor.root, catppuccin } })
    if not e:has('nvim-0.8') then return pending('catppuccin needs 0.8') end
    for _, flavour in ipairs({ 'latte', 'frappe', 'macchiato', 'mocha' }) do
      e:cmd('Reactive disable_all')
      e:lua("R.setup { load = { ... .. '-cursor', ... .. '-cursorline' } }", 'catppuccin-' .. flavour)
      local palette = e:get("require('catppuccin.palettes').get_palette(...)", flavour)
      eq({ palette.surface0, palette.yellow }, { line(e), S.color(e, 'ReactiveCursor', 'bg') })
      e:keys('gU')
      eq(palette.surface2, line(e))
      e:keys('<Esc>', 'V')
      eq(palette.mauve, S.color(e, 'ReactiveCursor', 'bg'))
      e:keys('<Esc>')
    end
    eq({}, e:notifications())
  end)
end)
