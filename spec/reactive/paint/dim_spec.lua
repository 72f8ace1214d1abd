local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local eq = assert.are.same

local SCENE = [[
  vim.cmd('set nocursorline | hi Normal guifg=#c8c8c8 guibg=#000000 | hi Red guifg=#c80000 gui=bold | hi link Word Red')
  vim.cmd('windo set nonumber nocursorline | syntax match Word /^word/')
  vim.cmd('1wincmd w')
]]
local function start(options, more)
  return S.start_split(
    SCENE .. ('R.setup { builtin = { dim = { amount = 0.5, %s }, %s } }'):format(options or '', more or '')
  )
end

--- The colours of a highlighted word and of plain text, in the left or the right window.
local function left(e) return { e:fg(5, 1), e:fg(5, 8) } end
local function right(e) return { e:fg(5, 32), e:fg(5, 39) } end
local VIVID, FADED = { '#c80000' }, { '#640000', '#646464' }

describe('the builtin dim', function()
  after_each(Editor.stop_all)

  if vim.fn.has('nvim-0.10') == 0 then
    it('says in the health check that it cannot work', function()
      local e = start()
      eq(VIVID, right(e))
      S.contains(vim.inspect(e:get("require('reflex.health.reactive').findings()")), '`dim` does nothing')
    end)

    it('says what it needs when the command enables it', function()
      local e = S.start()
      e:cmd('Reactive enable dim')
      S.contains(S.message(e), 'dim', '0.10')
    end)
    return
  end

  it('fades the other window, and keeps hues and attributes', function()
    local e = start()
    eq({ VIVID, FADED, true }, { left(e), right(e), e:attr(5, 32).bold })
    e:keys('<C-w>l')
    eq({ FADED, VIVID }, { left(e), right(e) })
  end)

  it('repaints two windows once for a change of window, and reads no group', function()
    local e = start()
    e:cmd('wincmd l | split | wincmd h')
    e:lua(
      [[calls = 0
      local get = vim.api.nvim_get_hl
      vim.api.nvim_get_hl = function(id, opts) calls = calls + (opts.id == vim.fn.hlID('Red') and 1 or 0) return get(id, opts) end]]
    )
    local lines = S.repainted(e, '<C-w>l')
    e:keys('j', 'j')
    assert(lines > 20 and lines <= 18 + 9, lines)
    eq(0, e:get('calls'))
  end)

  it('follows groups that are defined or changed later, and a new scheme', function()
    local e = start()
    for _, step in ipairs({
      { 'hi Red guifg=#00c800', '#006400' },
      { 'hi @lsp.type.late guifg=#0000c8 | hi! link Word @lsp.type.late', '#000064' },
      { 'hi! link @lsp.type.late Red', '#006400' },
      { 'colorscheme desert | hi Normal guibg=#ffffff | hi! link Word Red | hi Red guifg=#ff0101', '#ff8080' },
    }) do
      e:cmd(step[1])
      e:wait_for(function() return right(e)[1] == step[2] end, step[1])
    end
  end)

  it('does not read the groups again for each redraw of a dimmed window', function()
    local e = start()
    e:lua(
      [[reads = 0
      local get = vim.api.nvim_get_hl
      vim.api.nvim_get_hl = function(id, opts) reads = reads + (opts.id == vim.fn.hlID('Red') and 1 or 0) return get(id, opts) end]]
    )
    for _ = 1, 20 do
      e:cmd('redraw!')
    end
    assert(e:get('reads') < 10, e:get('reads'))
  end)

  it('keeps the groups it is told to, and labels', function()
    eq({ '#c80000', '#646464' }, right(start("keep = { 'wo*' }")))
    local e = start()
    e:lua(
      "require('jump2d').setup {} vim.cmd('hi Flash guifg=#00ffff | hi! link MiniJump2dSpot Flash | hi! link MiniJump2dSpotUnique Flash')"
    )
    e:keys('<CR>')
    eq('#00ffff', e:fg(5, 32))
  end)

  it('skips diff windows, floats and what skip_window says', function()
    eq(VIVID, right(start('skip_window = function(window) return vim.fn.win_id2win(window) == 2 end')))
    for options, expected in pairs({ [''] = VIVID, ['diff = true'] = FADED }) do
      local e = start(options)
      e:cmd("call win_execute(win_getid(2), 'setlocal diff')")
      eq(expected, right(e))
    end
    for options, expected in pairs({ [''] = '#c80000', ['floats = true'] = '#640000' }) do
      local e = start(options)
      e:lua("float = vim.api.nvim_open_win(0, false, { relative = 'editor', row = 9, col = 9, width = 9, height = 2 })")
      eq(expected, e:fg(10, 10))
      e:lua('vim.api.nvim_set_current_win(float)')
      eq({ VIVID, FADED }, { left(e), right(e) })
    end
  end)

  it("keeps a window's 'winhighlight', and gives everything back", function()
    for _, command in ipairs({ 'ReactiveStop', 'Reactive disable dim' }) do
      local e = start()
      e:cmd("hi Side guifg=#0000c8 guibg=#000020 | call setwinvar(2, '&winhighlight', 'Normal:Side')")
      e:wait_for(function() return e:fg(5, 39) == '#000074' and e:bg(5, 39) == '#000020' end)
      e:cmd(command)
      eq({ { '#c80000', '#0000c8' }, 'Normal:Side' }, { right(e), e:get("vim.fn.getwinvar(2, '&winhighlight')") })
    end
  end)

  for name, more in pairs({ alone = '', ['with adaptive'] = 'adaptive = true' }) do
    it("leaves 'winhighlight' working in a window that it has dimmed, " .. name, function()
      local e = start('', more)
      eq(FADED, right(e))
      e:keys('<C-w>l')
      e:cmd('hi Own guibg=#123456 | setlocal cursorline winhighlight=CursorLine:Own')
      eq({ VIVID, '#123456' }, { right(e), e:bg(1, 50) })
      e:keys('<C-w>h')
      eq({ FADED, '#123456' }, { right(e), e:bg(1, 50) })
    end)
  end

  it('changes no background', function()
    local e = start()
    e:cmd(
      'hi NormalNC guifg=#00c800 guibg=#202020 | hi Panel guibg=#000040 | hi Red gui=reverse | doautocmd ColorScheme'
    )
    eq({ '#107410', '#202020' }, { e:fg(5, 39), e:bg(5, 39) })
    eq({ '#c80000', true }, { e:fg(5, 32), e:attr(5, 32).reverse })
    e:cmd("call win_execute(win_getid(2), 'setlocal winhighlight=Normal:Panel')")
    e:wait_for(function() return e:fg(5, 39) == '#006420' and e:bg(5, 39) == '#000040' end)
  end)

  it('leaves the labels of tab pages as they are', function()
    local e =
      S.start_split(SCENE .. "vim.cmd('hi TabLine guifg=#c8c800 | tabnew') R.setup { builtin = { dim = true } }")
    local function label()
      return vim.tbl_map(function(col) return e:attr(1, col) end, { 1, 2, 3, 6 })
    end
    local before = label()
    e:keys('gt', 'gt')
    eq({ before, '#c8c800' }, { label(), e:fg(1, 6) })
  end)

  it('fades the current window while Neovim has no focus, if told to', function()
    for options, expected in pairs({ [''] = VIVID, ['unfocused = true'] = FADED }) do
      local e = start(options, 'adaptive = true')
      e:request('nvim_ui_set_focus', false)
      e:wait_for(function() return e:get('R.snapshot().states[1]') end)
      e:settle()
      eq({ expected, FADED }, { left(e), right(e) })
      e:request('nvim_ui_set_focus', true)
      e:wait_for(function() return not e:get('R.snapshot().states[1]') end)
      e:keys('i')
      eq({ VIVID, FADED, e:get('R.snapshot().winhl.CursorLine.bg') }, { left(e), right(e), e:bg(3, 20) })
    end
  end)

  it('works together with adaptive', function()
    local e = start('', 'adaptive = true')
    e:keys('<C-w>l', '<C-w>h')
    eq({ FADED, '#141414' }, { right(e), e:bg(1, 50) })
    eq(1, S.repainted(e, 'i'))
    eq(e:get('R.snapshot().winhl.CursorLine.bg'), e:bg(3, 20))
  end)

  it('is switched on by the command, and then listed', function()
    local e = S.start_split(SCENE)
    e:cmd('Reactive enable_all')
    eq(VIVID, right(e))
    e:cmd('Reactive enable dim')
    eq('#6e0000', right(e)[1])
    S.contains(e:get("vim.fn.execute('Reactive list')"), 'dim  enabled')
  end)

  it('names a wrong option', function() S.contains(S.message(start("keep = 'Red'")), '"dim"', 'keep', 'a list') end)
end)
