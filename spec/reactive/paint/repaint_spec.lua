local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local S = require('spec.reactive.support')
local peer = require('spec.support.peers')
local A, B, eq = S.A, S.B, assert.are.same

if vim.fn.has('nvim-0.10') == 0 then return pending('single lines are repainted only from 0.10') end

local ADAPTIVE = 'R.setup { builtin = { adaptive = true } }'
local THREE = 'R.setup { builtin = { cursorline = true, cursor = true, modemsg = true } }'

describe('reactive repaints', function()
  after_each(Editor.stop_all)

  for name, setup in pairs({
    adaptive = ADAPTIVE,
    ['the fixed builtins'] = THREE,
    ['global groups'] = [[P { modes = { [{ 'i', 'no', 'R' }] = { hl = { CursorLine = { bg = A }, Cursor = { bg = B } } },
      v = { hl = { CursorLineNr = { fg = A } } } } }]],
    ['colours that are new each time'] = [[local count = 0
      P { modes = { [{ 'n', 'i' }] = { winhl = function() count = count + 1 return W(count).winhl end } } }]],
    catppuccin = "R.setup { load = { 'catppuccin-mocha-cursor', 'catppuccin-mocha-cursorline' } }",
  }) do
    it('one line for each mode change under ' .. name .. ', from the first', function()
      if name == 'catppuccin' and not peer(name) then return pending('needs catppuccin') end
      local e = S.start_split(setup, { plugins = { Editor.root, name == 'catppuccin' and peer(name) or nil } })
      -- A global CursorLine shows in both windows.
      local most = name == 'global groups' and 2 or 1
      for _, key in ipairs({ 'i', '<Esc>', 'v', 'V', '<Esc>', 'd', '<Esc>', 'y', '<Esc>', 'R', '<Esc>' }) do
        local lines = S.repainted(e, key)
        assert(lines <= most, ('%s repainted %d lines'):format(key, lines))
      end
      eq({}, e:notifications())
    end)
  end

  it(
    'one line in a single window too',
    function() eq(1, S.repainted(S.start_split("vim.cmd('only!') " .. ADAPTIVE), 'i')) end
  )

  it('what bare Neovim does for an edit, and at most the line of the cursor', function()
    local bare, e = S.start_split(''), S.start_split(ADAPTIVE)
    for _, keys in ipairs({ { 'x' }, { 'dw' }, { 'yy' }, { 'ix<Esc>' }, { 'cwa<Esc>' } }) do
      assert(S.repainted(e, unpack(keys)) <= S.repainted(bare, unpack(keys)) + 1, keys[1])
    end
  end)

  it('one line to colour the mode message and the cursor', function()
    local e = S.start_split(THREE)
    for keys, colour in pairs({ i = '#7fd99a', R = '#f590c8' }) do
      eq({ 1, colour, colour }, { S.repainted(e, keys), e:fg(20, 4), S.cursor_colour(e) })
      eq({ 1 }, { S.repainted(e, '<Esc>'), S.cursor_colour(e) })
    end
  end)

  it('one line for a state, and one a window for a change of window', function()
    local e = S.start_split(ADAPTIVE .. " P { states = { [{ 'jump', 'jump2d', 'mine' }] = W(A) } }")
    for _, command in ipairs({
      'doautocmd User MiniJumpStart',
      'doautocmd User MiniJumpStop',
      'doautocmd User Jump2dStart',
      'doautocmd User Jump2dStop',
      "lua R.set_state('mine', true)",
    }) do
      eq(1, S.repainted(e, '<Cmd>' .. command .. '<CR>'), command)
    end
    eq(2, S.repainted(e, '<C-w>w'))
  end)

  it('the whole window when a visible part links to the line', function()
    local e =
      S.start_split("vim.cmd('set colorcolumn=20 | hi! link ColorColumn CursorLine') P { modes = { i = W(A) } }")
    e:keys('i')
    eq(A, e:bg(9, 24))
  end)

  it('no text that links to the selection, which keeps its colour', function()
    local e = S.start([[vim.cmd('highlight Visual guibg=' .. B .. ' | highlight link Reference Visual')
      vim.fn.matchadd('Reference', 'three') P { modes = { v = { winhl = { Visual = { bg = A } } } } }]])
    e:keys('vl')
    eq({ A, B }, { e:bg(1, 1), e:bg(1, 10) })
  end)
end)

describe('when a mode ends, its colour leaves', function()
  after_each(Editor.stop_all)

  for kind, setup in pairs({
    ['a builtin'] = 'R.setup { builtin = { cursorline = true } }',
    ['global groups'] = 'P { modes = { i = { hl = { CursorLine = { bg = A } } }, v = { hl = { Visual = { bg = A } } } } }',
  }) do
    local function start()
      local e = S.start(setup)
      e:set_lines({ 'one two', 'three', 'four', 'five' })
      return e
    end

    for keys, row in pairs({ ['Ax <Down>'] = 3, ['Ax <C-o>gg <CR> <CR> <Up>'] = 5 }) do
      it(('a line that an extmark gives CursorLine, after %s under %s'):format(keys, kind), function()
        local e = start()
        e:lua(
          "vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace(''), 2, 0, { line_hl_group = 'CursorLine' })"
        )
        e:keys('jj', unpack(vim.split(keys .. ' <Esc>', ' ')))
        eq(S.PLAIN, e:bg(row, 20))
      end)
    end

    it('a word whose group has come to link to Visual, under ' .. kind, function()
      local e = start()
      e:cmd('hi Word guibg=#123456 | hi Visual guibg=#654321 | syntax match Word /four/')
      e:keys('v', '<Esc>')
      e:cmd('hi! link Word Visual')
      e:keys('v', 'G', 'gg', '<Esc>')
      eq('#654321', e:bg(3, 2))
    end)
  end
end)

describe("a window with no 'winhighlight'", function()
  after_each(Editor.stop_all)
  if vim.fn.has('nvim-0.11') == 1 and vim.fn.has('nvim-0.11.7') == 0 then return pending('gets one on this version') end

  it('has a namespace that is older than any popup, however late it is opened', function()
    local e = S.start(ADAPTIVE)
    local later = e:get("vim.api.nvim_create_namespace('')")
    for _ = 1, 12 do
      e:keys('<C-w>s', '<C-w>o', 'i')
      eq({ '', e:get('R.snapshot().winhl.CursorLine.bg') }, { S.winhl(e), S.line(e) })
      assert(e:get('vim.api.nvim_get_hl_ns({ winid = 0 })') < later)
      e:keys('<Esc>')
      eq(S.PLAIN, S.line(e))
    end
  end)

  it('shows one that is set without an event', function()
    local e = S.start(ADAPTIVE)
    e:keys('i', '<Esc>')
    e:cmd("hi Own guibg=#123456 | noautocmd call setwinvar(0, '&winhighlight', 'Normal:Own')")
    eq('#123456', e:bg(2, 20))
  end)
end)

describe("another plugin's namespace", function()
  after_each(Editor.stop_all)

  for kind, name in pairs({ named = 'theirs', nameless = '' }) do
    it('keeps its window and its groups, if ' .. kind, function()
      local e = S.start('P { modes = { i = W(A) } }')
      e:lua(
        "ns = vim.api.nvim_create_namespace(...) vim.api.nvim_set_hl(ns, 'CursorLine', { bg = B }) vim.api.nvim_win_set_hl_ns(0, ns)",
        name
      )
      for _, keys in ipairs({ 'i', '<Esc>', ':ReactiveStop<CR>', ':ReactiveStart<CR>' }) do
        e:keys(keys)
        eq(B, S.line(e), keys)
      end
      -- There, the window ignores 'winhighlight' from now on.
      if e:has('nvim-0.11') and not e:has('nvim-0.11.7') then return end
      e:lua('vim.api.nvim_win_set_hl_ns(0, 0)')
      e:keys('i')
      eq(A, S.line(e))
    end)
  end

  it('shows in Normal mode, if it is global', function()
    local e = S.start([[local ns = vim.api.nvim_create_namespace('theirs')
      vim.api.nvim_set_hl(ns, 'CursorLine', { bg = B }) vim.api.nvim_set_hl_ns(ns) P { modes = { i = W(A) } }]])
    eq(B, S.line(e))
    e:keys('i')
    eq(A, S.line(e))
  end)
end)

describe('the screen', function()
  after_each(Editor.stop_all)

  local SETUPS = {
    ADAPTIVE,
    THREE,
    [[P { modes = {
        n = { winhl = { CursorLineNr = 'ErrorMsg', CursorLineFold = { bg = C } } },
        i = { winhl = { CursorLine = { bg = A, bold = true }, CursorLineSign = { bg = B }, LineNr = { fg = B } } },
        R = { hl = { CursorLine = { bg = B }, ModeMsg = { fg = A } } }, no = { winhl = { CursorLine = {} } },
        v = { winhl = { Visual = { bg = A } } }, V = { winhl = { Visual = 'Search' }, hl = { ModeMsg = 'Title' } },
      }, states = { s = { winhl = { Visual = { bg = C } }, hl = { ModeMsg = { fg = C } } } },
      static = { winhl = { inactive = W(C).winhl } } }]],
  }
  local KEYS = 'i R v V <C-v> gh <Esc> <Esc> <Esc> <Esc> d y c j j k 5j w x u G gg <C-e> <C-o> ji<Up> jv<Esc>k yy'
  KEYS = vim.split(KEYS .. ' <Down> <Up> <Insert> zfj', ' ')
  local COMMANDS = {
    'wincmd w',
    'wincmd w',
    "execute winnr('$') < 3 ? 'split' : 'close'",
    "execute 'buffer' 3 - bufnr()",
    'setlocal winhighlight=CursorLine:Search,SignColumn:Error',
    'setlocal winhighlight=',
    'set signcolumn=yes foldcolumn=1',
    'set relativenumber! wrap!',
    'set cursorcolumn!',
    'set showmode!',
    'highlight! link CursorColumn CursorLine',
    'highlight! link CursorLineNr CursorLine',
    'highlight CursorLineSign guibg=#123456',
    'colorscheme habamax',
    'colorscheme default',
    'highlight clear',
    'ReactiveToggle',
    'ReactiveStart',
    "lua R.set_state('s', #R.snapshot().states == 0)",
  }

  local function first_difference(plain, e)
    if S.cursor_colour(plain) ~= S.cursor_colour(e) then return 'the cursor differs' end
    for row = 1, e.grid.height do
      for col = 1, e.grid.width do
        if e:char(row, col) ~= plain:char(row, col) or not vim.deep_equal(e:attr(row, col), plain:attr(row, col)) then
          return ('%d,%d is %s, not %s'):format(
            row,
            col,
            vim.inspect(e:attr(row, col)),
            vim.inspect(plain:attr(row, col))
          )
        end
      end
    end
  end

  for seed = 1, tonumber(vim.env.REFLEX_REPAINT_SEEDS or '') or 3 do
    it("is cell for cell that of painting through 'winhighlight' alone, with seed " .. seed, function()
      local random, setup, log = Random.new(seed), SETUPS[seed % #SETUPS + 1], {}
      local plain = S.start_split(
        "vim.cmd('ReactiveStop') require('reflex.core.compat').has.privateRedraw = false vim.cmd('ReactiveStart') "
          .. setup
      )
      local e = S.start_split(setup)
      for step = 1, 80 do
        log[step] = random:chance(0.7) and random:pick(KEYS) or '<Cmd>silent! ' .. random:pick(COMMANDS) .. '<CR>'
        for _, editor in ipairs({ plain, e }) do
          local state = editor:request('nvim_get_mode')
          local is_busy = state.blocking or state.mode:find('^no')
          editor:keys(is_busy and log[step]:find('^<Cmd>') and '<Esc>' or log[step])
        end
        -- Only an update has them notice `:highlight`.
        for _, editor in ipairs(log[step]:find('highlight[ !]') and { plain, e } or {}) do
          editor:lua('R.setup()')
        end
        local difference = first_difference(plain, e)
        assert(not difference, ('%s after %s\n%s'):format(difference, table.concat(log, ' '), e:screen()))
      end
    end)
  end
end)
