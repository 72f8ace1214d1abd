local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local peer = require('spec.support.peers')
local A, B, PLAIN, line, eq = S.A, S.B, S.PLAIN, S.line, assert.are.same

local function adaptive(options) return ('R.setup { builtin = { adaptive = { %s } } } '):format(options or '') end
local BOTH = { adaptive = adaptive(), cursorline = 'R.setup { builtin = { cursorline = true } } ' }
local NO_LINE = "vim.cmd('set nocursorline') "

local function tint(e, ...)
  e:keys(...)
  local colour = e:bg(1, 16)
  e:keys('<Esc>')
  return colour
end

describe('the user, the scheme and other plugins have the last word', function()
  after_each(Editor.stop_all)

  for name, setup in pairs(BOTH) do
    it("on 'cursorline' under " .. name, function()
      for _, case in ipairs({
        { '', ':set nocursorline<CR>', ':enew!<CR>' },
        { '', ':setlocal nocursorline<CR>' },
        { NO_LINE, ':set nocursorline<CR>', ':enew!<CR>' },
        { NO_LINE, ':setlocal cursorline<CR>', ':setlocal nocursorline<CR>' },
        { '', ':autocmd WinLeave * set nocursorline<CR>', ':vsplit<CR>', '<C-w>l' },
      }) do
        local e = S.start(case[1] .. setup)
        e:keys(unpack(case, 2))
        e:keys('i', '<Esc>', ':<CR>')
        eq(false, e:get('vim.wo.cursorline'), table.concat(case))
      end
    end)

    it("on 'cursorline' in a filetype under " .. name, function()
      local e = Editor.start({ args = { '--cmd', 'autocmd FileType text setlocal nocursorline', 'new.txt' } })
      e:lua("R = require('reactive') " .. setup)
      for _, step in ipairs({ { 'new.txt', false }, { 'new.c', true }, { 'other.txt', false } }) do
        e:cmd('silent edit ' .. step[1])
        eq(step[2], e:get('vim.wo.cursorline'), step[1])
      end
    end)

    it('on a cleared CursorLine under ' .. name, function()
      local e = S.start(setup)
      e:keys(':highlight clear CursorLine<CR>', ':vsplit<CR>')
      eq({}, { line(e), e:bg(1, 38) })
    end)

    it("on a sidebar's selected row under " .. name, function()
      for _, buftype in ipairs({ 'nofile', '' }) do
        local e = S.start(setup .. "vim.cmd('highlight Picked ctermbg=99 guibg=' .. B)")
        e:keys(':vnew | setlocal winhl=CursorLine:Picked bt=' .. buftype .. '<CR>', '<C-w>l')
        eq({ B, 99 }, { line(e), e:cterm_attr(1, 16).background })
      end
    end)
  end

  it('on a hidden cursor', function()
    local e = S.start(adaptive("accents = { normal = 'red' }"))
    local before = e:get('vim.o.guicursor')
    e:cmd('highlight Hidden blend=100 gui=nocombine | highlight link Picker Hidden | set guicursor=a:Picker')
    e:keys('i')
    eq('a:Picker', e:get('vim.o.guicursor'))
    e:lua('vim.o.guicursor = ...', before)
    S.contains(e:get('vim.o.guicursor'), 'ReactiveCursor')
  end)

  it('with :highlight after start-up', function()
    local e = S.start(adaptive() .. "vim.cmd('vsplit')")
    local inactive = e:bg(1, 38)
    e:keys('i', '<Esc>')
    e:cmd('highlight ModesInsert guibg=#20d0a0 | highlight CursorLine guibg=#555566')
    e:keys('i')
    eq('#20d0a0', S.cursor_colour(e))
    assert.are_not.equal(inactive, e:bg(1, 38))
  end)

  it('and the health check tells of tint.nvim', function()
    if not (peer('tint.nvim') and vim.fn.has('nvim-0.10') == 1) then return pending('needs tint.nvim and 0.10') end
    local e = S.start(adaptive() .. "require('tint').setup()", { plugins = { Editor.root, peer('tint.nvim') } })
    S.contains(vim.inspect(e:get("require('reflex.health.reactive').findings()")), 'tint.nvim', 'reactive-dim')
  end)

  it('with an accent that is false', function()
    local e = S.start(adaptive('accents = { insert = false, delete = false }'))
    eq({ PLAIN, PLAIN, {} }, { tint(e, 'i'), tint(e, 'd'), e:notifications() })
    assert.are_not.equal(PLAIN, tint(e, 'gU'))
  end)

  it('in buffers that are not files, unless asked', function()
    local SCRATCH = "vim.bo.buftype = 'nofile' "
    local e = S.start(SCRATCH .. adaptive())
    e:keys('i')
    eq({ PLAIN, {} }, { line(e), e:get('R.snapshot().hl') })
    assert.are_not.equal(PLAIN, tint(S.start(SCRATCH .. adaptive('files_only = false')), 'i'))
  end)

  it('with hide_inactive', function()
    local e = S.start(adaptive('hide_inactive = true') .. "vim.cmd('vsplit')")
    eq({ PLAIN }, { line(e), e:bg(1, 38) })
  end)
end)

describe('what the user is looking at stays visible:', function()
  after_each(Editor.stop_all)

  it('the selection under :', function()
    local e = S.start(adaptive())
    e:keys('Vj')
    local selected = e:bg(1, 2)
    e:keys(':')
    eq({ selected, ":'<,'>" }, { e:bg(1, 2), e:row(10) })
    e:keys('<Esc>', 'k', ':')
    assert.are_not.equal(PLAIN, line(e))
  end)

  it('the number on a pale background of its own', function()
    local e =
      S.start("vim.cmd('set number | hi CursorLineNr guibg=#a0e0a0') " .. adaptive('parts = { cursorline = false }'))
    e:keys('i')
    assert(S.contrast(e:fg(1, 3), e:bg(1, 3)) >= 3)
  end)

  it("text under the fixed builtins, on a light scheme that leaves 'background' dark", function()
    local e = S.start("vim.cmd('hi Normal guifg=#545464 guibg=#f2ecbc') " .. BOTH.cursorline)
    assert(S.contrast('#545464', tint(e, 'i')) >= 4.5)
  end)

  it('a pending c, where the cursor line is blue already', function()
    local e = S.start([[vim.cmd('hi Normal guifg=#c0caf5 guibg=#1a1b26 | hi CursorLine guibg=#243050')
      vim.cmd('hi Function guifg=#7aa2f7')]] .. adaptive())
    assert(S.distance('#243050', tint(e, 'c')) >= 12)
  end)

  it('a pending y in 256 colours, as yellowish', function()
    local e = S.start("vim.cmd('set notermguicolors | hi Normal ctermfg=250 ctermbg=234') " .. adaptive())
    e:keys('y')
    eq('#5f5f00', S.palette(e:cterm_attr(1, 16).background))
  end)
end)

describe('the colour follows the mode', function()
  after_each(Editor.stop_all)

  local MODES = 'P { modes = { i = W(A), R = W(B), no = { operators = { d = W(C) } } } }'

  it('when the start of a motion comes in one burst with its operator', function()
    local e = S.start(MODES)
    for _, keys in ipairs({ 'df', 'dT', 'd2', 'dz' }) do
      e:keys(keys)
      eq(S.C, line(e), keys)
      e:keys('<Esc>')
      eq(PLAIN, line(e))
    end
  end)

  it('while r waits, but not for an r that is an argument', function()
    local e = S.start(MODES .. " vim.keymap.set('n', 'Q', function() vim.fn.getchar() vim.fn.getchar() end)")
    for _, last in ipairs({ 'x', '<Esc>', 'r' }) do
      e:keys('lr')
      eq(B, line(e))
      e:keys(last)
      eq(PLAIN, line(e))
    end
    for _, keys in ipairs({ 'fr', '"r', 'mr', 'Qr' }) do
      e:keys(keys)
      eq(PLAIN, line(e), keys)
      e:keys('<Esc>')
    end
  end)

  it('through :normal in Insert mode', function()
    local e = S.start(MODES)
    e:keys('i', '<Cmd>normal! l<CR>')
    eq(A, line(e))
  end)

  it('when a named operator is forced', function()
    local e = S.start([[P { modes = { no = { operators = { ['g@'] = { opfuncs = { mine = W(A) } } } } } }
      vim.keymap.set('n', 's', function() R.set_opfunc('mine') return 'g@' end, { expr = true })]])
    e:keys('s', 'v')
    eq(A, line(e))
  end)
end)

describe('what was written for reactive.nvim works:', function()
  after_each(Editor.stop_all)

  it('ReactiveModeMsg', function()
    local e =
      S.start('R.setup { builtin = { modemsg = { modes = { i = { hl = { ReactiveModeMsg = { fg = A } } } } } } }')
    e:keys('i')
    eq(A, e:fg(10, 4))
  end)

  it("a session's stale entry", function()
    if vim.fn.has('nvim-0.8') == 0 then return pending('0.7 refuses such a name') end
    local e = S.start('P { modes = { i = W(A) } }')
    e:cmd('setlocal winhighlight=CursorLine:ReactiveCursorLine@preset.cursorline.@mode.n,Search:Title')
    eq({ PLAIN, 'Search:Title' }, { line(e), S.winhl(e) })
  end)

  it("the commands' init", function() eq('', S.start("require('reactive.commands.init'):init()"):messages()) end)
end)
