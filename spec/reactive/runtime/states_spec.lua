local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, B, C, PLAIN, line, eq = S.A, S.B, S.C, S.PLAIN, S.line, assert.are.same

describe('reactive states', function()
  after_each(Editor.stop_all)

  it("takes an 'operatorfunc' that reads back as a Lua function", function()
    local e = S.start("P { modes = { no = { operators = { ['g@'] = W(A) } } } }")
    e:lua('vim.o = setmetatable({ operatorfunc = function() end }, { __index = vim.o, __newindex = vim.o })')
    e:keys('g@')
    assert.same({ S.A, '' }, { S.line(e), e:messages() })
  end)

  it('beat modes, and the latest entered wins', function()
    local e = S.start("P { states = { one = W(A), two = W(B) } } P { name = 'q', priority = 9, modes = { n = W(C) } }")
    for _, step in ipairs({
      { 'two', true, B },
      { 'one', true, A },
      { 'two', true, A },
      { 'one', false, B },
      { 'two', false, C },
    }) do
      e:lua('R.set_state(...)', step[1], step[2])
      eq(step[3], line(e))
    end
    S.contains(e:get("select(2, pcall(R.set_state, 'one'))"), '`on` should be boolean')
  end)

  it('follow recording and the focus', function()
    local e = S.start('P { states = { recording = W(A), unfocused = W(B) } }')
    e:keys('qq')
    eq(A, line(e))
    e:cmd('doautocmd FocusLost')
    eq(B, line(e))
    e:cmd('doautocmd FocusGained')
    e:keys('q')
    eq(PLAIN, line(e))
  end)

  it('follow the labels of jump2d', function()
    local e = S.start("require('jump2d').setup {} P { states = { jump2d = W(A) }, modes = { no = W(B) } }")
    local lines = e:lines()
    for _, keys in ipairs({ { '<CR>' }, { 'd', '<CR>' }, { 'd<CR>' } }) do
      e:keys(unpack(keys))
      eq(A, line(e))
      e:keys('<Esc>')
      eq({ PLAIN, lines }, { line(e), e:lines() })
    end
    e:keys('<CR>', 'b')
    eq({ {}, {} }, { e:get('R.snapshot().states'), e:notifications() })
  end)

  it('follow a repeating f', function()
    local e = S.start("require('jump').setup {} P { states = { jump = W(A) } }")
    e:keys('ft', 'f')
    eq({ A, { 1, 8 } }, { line(e), e:cursor() })
    e:keys('0')
    eq(PLAIN, line(e))
  end)
end)

describe('skip_window', function()
  after_each(Editor.stop_all)

  it('keeps a preset out of a window, active or not', function()
    local e = S.start([[
      P {
        skip_window = function(window, buffer)
          assert(vim.api.nvim_win_get_buf(window) == buffer)
          return vim.bo[buffer].filetype == 'tree' or vim.wo[window].diff
        end,
        modes = { n = W(A) }, static = { winhl = { inactive = W(B).winhl } },
      }]])
    e:keys(':vnew<CR>', ':set filetype=tree<CR>')
    eq({ PLAIN, B }, { line(e), e:bg(1, 38) })
    e:keys('<C-w>l')
    eq({ PLAIN, A }, { line(e), e:bg(1, 38) })
    e:cmd('diffthis')
    eq({ '', {} }, { S.winhl(e), e:notifications() })
  end)
end)

describe('the snapshot', function()
  after_each(Editor.stop_all)

  it('is plain data of its own', function()
    local e =
      S.start("P { modes = { no = { winhl = W(0xaa0000).winhl, hl = { Title = 'Search' } } } } R.set_state('s', true)")
    e:keys('d')
    e:lua("R.snapshot().winhl.CursorLine.bg = 'changed'")
    eq({
      mode = 'no',
      operator = 'd',
      states = { 's' },
      winhl = { CursorLine = { bg = A } },
      hl = { Title = { link = 'Search' } },
    }, e:get('R.snapshot()'))
  end)

  it('is announced when it changes, and only then', function()
    local e = S.start(
      [[
      P { modes = { i = W(A) } }
      seen = {}
      vim.api.nvim_create_autocmd('User', { pattern = 'ReactiveChanged', callback = function() table.insert(seen, R.snapshot().mode) end })]]
    )
    e:keys('j', '<C-w>v', '<C-w>l', 'i', 'x', '<Esc>')
    e:lua("P { modes = { R = W(B) } } R.set_state('off', false) vim.cmd('colorscheme desert')")
    eq({ 'i', 'n' }, e:get('seen'))
    e:lua("P { modes = { n = W(B) } } vim.cmd('ReactiveStop | ReactiveStop')")
    eq({ 'i', 'n', 'n', '' }, e:get('seen'))
  end)

  it('feeds the lualine recipe in the help', function()
    local lualine = require('spec.support.peers')('lualine.nvim')
    if not lualine then return pending('needs lualine.nvim') end
    local help = table.concat(vim.fn.readfile(Editor.root .. '/doc/reactive.txt'), '\n')
    local e =
      S.start(help:match('%*reactive%-lualine%*.-\n>lua\n(.-)\n<'), { plugins = { Editor.root, lualine }, width = 80 })
    for keys, text in pairs({ i = ' i ', d = ' d ', ['<C-v>'] = ' ^V ' }) do
      e:keys(keys)
      local at = e:wait_for(function() return e:row(9):find(text, 1, true) end, text)
      eq(e:get('R.snapshot().winhl.CursorLineNr.fg'), e:fg(9, vim.fn.strchars(e:row(9):sub(1, at + 1))))
      e:keys('<Esc>')
    end
  end)
end)
