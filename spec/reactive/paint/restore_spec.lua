local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, B, C, PLAIN, line, eq = S.A, S.B, S.C, S.PLAIN, S.line, assert.are.same

describe('reactive gives back', function()
  after_each(Editor.stop_all)

  local TITLE = 'P { modes = { i = { hl = { Title = { bg = A, italic = true } } } } }'
  local WINDOWS = 'P { modes = { n = W(A), i = W(C) }, static = { winhl = { inactive = W(B).winhl } } }'

  it('a global group, whatever it was', function()
    local e = S.start(TITLE)
    for _, command in ipairs({
      'highlight Title guifg=#123456 gui=bold cterm=NONE ctermfg=3',
      'highlight Title guisp=#654321 gui=NONE cterm=underline blend=5',
      'highlight Title guifg=SeaGreen',
      'highlight! link Title Comment',
      'highlight default link Title Search',
      '',
    }) do
      e:cmd('highlight clear Title | ' .. command)
      local before = S.group(e, 'Title')
      e:keys('i')
      eq(A, S.color(e, 'Title', 'bg'))
      e:keys('<Esc>')
      eq(before, S.group(e, 'Title'))
    end
  end)

  it('Normal', function()
    local e =
      S.start("vim.cmd('highlight Normal guibg=#111111') P { modes = { i = { hl = { Normal = { bg = A } } } } }")
    local before = S.group(e, 'Normal')
    e:keys('i')
    eq(A, S.color(e, 'Normal', 'bg'))
    e:keys('<Esc>')
    eq(before, S.group(e, 'Normal'))
  end)

  it("the new scheme's group", function()
    local plain = Editor.start()
    plain:cmd('colorscheme desert')
    local e = S.start('P { modes = { [{ "i", "R" }] = { hl = { StatusLine = { bg = A } } } } }')
    e:keys('i<Esc>', ':colorscheme desert<CR>')
    eq(S.group(plain, 'StatusLine'), S.group(e, 'StatusLine'))
    e:keys('R', '<Cmd>colorscheme blue | colorscheme desert<CR>')
    eq(A, S.color(e, 'StatusLine', 'bg'))
    e:keys('<Esc>')
    eq(S.color(plain, 'StatusLine', 'bg'), S.color(e, 'StatusLine', 'bg'))
  end)

  it('what someone changed in a group while it was overridden', function()
    local e = S.start("vim.cmd('highlight Title guifg=#123456') " .. TITLE)
    e:keys('i', '<Cmd>highlight Title guisp=#654321<CR>', '<Esc>')
    eq(
      { '#123456', '', '#654321' },
      { S.color(e, 'Title', 'fg'), S.color(e, 'Title', 'bg'), S.color(e, 'Title', 'sp') }
    )
    e:keys('i', "<Cmd>lua vim.api.nvim_set_hl(0, 'Title', { fg = B })<CR>", '<Esc>')
    eq('Title xxx guifg=' .. B, S.group(e, 'Title'))
  end)

  it("the entries of 'winhighlight'", function()
    local e = S.start('P { modes = { i = W(A) } }')
    for _, value in ipairs({ 'Normal:Pmenu', 'CursorLine:PmenuSel', 'Normal:Pmenu,EndOfBuffer:' }) do
      e:cmd('setlocal winhighlight=' .. value)
      e:keys('i')
      eq(A, line(e))
      e:keys('<Esc>')
      eq(value, S.winhl(e))
    end
  end)

  it('an entry that it hid, through splits, schemes and additions', function()
    local e = S.start("vim.cmd('setlocal winhighlight=CursorLine:PmenuSel') " .. WINDOWS)
    e:cmd('vsplit | colorscheme desert')
    eq({ A, B }, { line(e), e:bg(1, 38) })
    e:cmd("let &l:winhighlight .= ',Search:Title'")
    if e:has('nvim-0.8') then e:lua("vim.opt_local.winhighlight:append({ Search = 'Title' })") end
    eq(A, line(e))
    e:cmd('ReactiveStop')
    eq('CursorLine:PmenuSel,Search:Title', S.winhl(e))
    e:cmd('wincmd l')
    eq('CursorLine:PmenuSel', S.winhl(e))
  end)

  it('an unfocused float', function()
    local e = S.start(WINDOWS)
    local open = "vim.api.nvim_open_win(..., false, { relative = 'editor', row = 4, col = 4, width = 9, height = 2 })"
    local menu, copy = e:get(open, e:get('vim.api.nvim_create_buf(false, true)')), e:get(open, 0)
    e:lua("vim.api.nvim_win_set_option(..., 'winhighlight', 'CursorLine:PmenuSel')", menu)
    e:cmd('vsplit')
    e:keys('i')
    eq({ 'CursorLine:PmenuSel', '', C }, { S.winhl(e, menu), S.winhl(e, copy), line(e) })
  end)

  it('the options of hidden buffers and other tabs, after a stop', function()
    local e = S.start(WINDOWS)
    e:cmd("set hidden | enew | let &winhighlight = trim(&winhighlight . ',Search:Title', ',') | tab split")
    e:cmd('ReactiveStop')
    for _, command in ipairs({ 'tabprevious', 'buffer 1', 'new' }) do
      e:cmd(command)
      assert.is_nil(S.winhl(e):find('Reactive'))
    end
  end)

  it("'guicursor', 'cursorline' and ModeMsg", function()
    local STATE =
      [[{ vim.o.guicursor, vim.wo.cursorline, vim.wo.cursorlineopt, vim.fn.synIDattr(vim.fn.hlID('ModeMsg'), 'fg#') }]]
    for _, builtin in ipairs({ 'cursor = true, modemsg = true, cursorline = true', 'adaptive = true' }) do
      for _, command in ipairs({ 'ReactiveStop', 'Reactive disable_all' }) do
        local e = S.start("vim.cmd('set nocursorline | highlight ModeMsg guifg=#123456')")
        local before = e:get(STATE)
        e:lua('R.setup { builtin = { ' .. builtin .. ' } }')
        e:keys(':vsplit<CR>', 'i')
        for index, value in ipairs(e:get(STATE)) do
          assert.are_not.equal(before[index], value)
        end
        e:keys('<Cmd>' .. command .. '<CR>')
        eq(before, e:get(STATE))
        e:keys('<Esc><C-w>l')
        eq(before, e:get(STATE))
      end
    end
  end)

  it('the cursor line that a sidebar or a preview turned on for itself', function()
    local e = S.start("vim.cmd('set nocursorline') R.setup { builtin = { cursorline = true } }")
    local preview = e:lua([[
      local window = vim.api.nvim_open_win(0, false, { relative = 'editor', row = 4, col = 4, width = 9, height = 2 })
      vim.api.nvim_win_call(window, function() vim.cmd('setlocal cursorline') end)
      return window]])
    e:cmd('vnew | noautocmd setlocal buftype=nofile cursorline')
    e:cmd('ReactiveStop')
    eq({ true, true }, { e:get('vim.wo.cursorline'), e:get('vim.wo[...].cursorline', preview) })
  end)

  it("a theme's own ReactiveCursor entry", function()
    local e = S.start('R.setup { builtin = { cursor = true } }')
    local before = e:get('vim.o.guicursor')
    e:keys('i', '<Cmd>set guicursor+=a:ReactiveCursor<CR>', '<Cmd>ReactiveStop<CR>')
    eq(before .. ',a:ReactiveCursor', e:get('vim.o.guicursor'))
  end)

  it('the column that j and k aim for', function()
    local e = S.start('P { modes = { n = W(A), v = W(B) } }')
    e:keys('9|j', 'v', 'j')
    eq({ 3, 8 }, e:cursor())
  end)

  it('the messages on the screen', function()
    local e =
      S.start('R.setup { builtin = { adaptive = true } } P { priority = 1, modes = { c = W(A) } }', { height = 14 })
    e:set_lines({ 'a', 'b', 'c', 'd' })
    e.expects_enter_prompt = true
    e:keys(':ls<CR>', ':')
    S.contains(e:screen(), '[No Name]"')
    e:keys('<Esc>', 'y', '3j')
    S.contains(e:screen(), '4 lines yanked')
    e:keys(':')
    eq(A, line(e))
  end)

  describe('and shows the present state after', function()
    it(':highlight clear', function()
      local e = S.start('P { modes = { n = { winhl = W(A).winhl, hl = { Title = { fg = B } } } } }')
      e:keys(':highlight clear<CR>')
      eq({ A, B }, { line(e), S.color(e, 'Title', 'fg') })
    end)

    it('a scheme that is missing', function()
      local e = S.start('P { static = { hl = { Title = { fg = B } } } }')
      e:cmd('silent! colorscheme nowhere')
      eq(B, S.color(e, 'Title', 'fg'))
    end)

    it('a change of buffer, or of window without autocommands', function()
      local e = S.start(WINDOWS)
      e:keys(':vsplit<CR>', ':enew<CR>')
      eq({ A, B }, { line(e), e:bg(1, 38) })
      e:keys(':noautocmd wincmd l<CR>')
      eq({ B, A }, { line(e), e:bg(1, 38) })
      e:lua("vim.api.nvim_win_call(vim.fn.win_getid(1), function() vim.cmd('buffer 1 | normal! yl') end)")
      eq({ B, A }, { line(e), e:bg(1, 38) })
    end)

    it('a restored session', function()
      local file, session = vim.fn.tempname(), vim.fn.tempname()
      local e = S.start("vim.cmd('setlocal winhighlight=CursorLine:PmenuSel') " .. WINDOWS)
      e:cmd(('silent write %s | vsplit | set sessionoptions+=localoptions | mksession %s'):format(file, session))
      e = S.start('P { modes = { i = W(C) } }')
      e:cmd('bwipeout! | silent source ' .. session)
      vim.fn.delete(file)
      vim.fn.delete(session)
      for _, window in ipairs(e:get('vim.api.nvim_list_wins()')) do
        eq('CursorLine:PmenuSel', S.winhl(e, window))
      end
    end)
  end)
end)

describe('reactive starts', function()
  after_each(Editor.stop_all)

  it('without a paint before VimEnter, or a prompt', function()
    local setup = "lua require('reactive').setup { builtin = { adaptive = { accents = { normal = 'red' } } } }"
    local args = { '--cmd', 'silent! set cmdheight=0', '--cmd', setup, '-c', 'let g:early = &winhighlight' }
    local e = Editor.start({ args = args })
    eq({ 'n', '' }, { e:mode(), e:get('vim.g.early') })
    eq(e:get("require('reactive').snapshot().winhl.CursorLine.bg"), S.line(e))
  end)

  it("when put on 'runtimepath' late and only required", function()
    local e = Editor.start({ plugins = {} })
    e:lua("vim.opt.rtp:append(...) require('reactive')", Editor.root)
    eq({ 'n', 2 }, { e:get("require('reactive').snapshot().mode"), e:get("vim.fn.exists(':Reactive')") })
  end)

  it('only when told to, after a stop', function()
    local e = S.start("vim.cmd('ReactiveStop | ReactiveStop') P { modes = { n = W(A) } }")
    eq(PLAIN, line(e))
    e:cmd('ReactiveStart | ReactiveStart')
    eq(A, line(e))
    e:cmd('ReactiveToggle')
    eq(PLAIN, line(e))
  end)

  it('and stops from autocommands and from its own callbacks', function()
    local e = S.start(
      "P { modes = { n = W(A), i = W(B), R = { winhl = W(C).winhl, to = function() vim.cmd('ReactiveStop') end } } }"
    )
    e:cmd('autocmd InsertEnter * ++once ReactiveStop')
    e:cmd('autocmd InsertLeave * ReactiveStart')
    for _, key in ipairs({ 'i', 'R' }) do
      e:keys(key)
      eq(PLAIN, line(e))
      e:keys('<Esc>')
      eq(A, line(e))
    end
  end)

  it('once, however often it is set up', function()
    local e = S.start()
    local function count()
      e:lua('R.setup { builtin = { cursor = true, adaptive = true } }')
      return #e:get("vim.fn.split(vim.fn.execute('autocmd'), 'Paint highlight presets')")
    end
    eq(count(), count())
  end)
end)
