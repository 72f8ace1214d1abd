local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')
local peer = require('spec.support.peers')
local start, rows, map = Support.start, Support.rows, Support.map

local function failure(editor, code) return editor:get(('select(2, pcall(function() %s end))'):format(code)) end

describe("jump2d's interface", function()
  after_each(Editor.stop_all)

  it('refuses bad options and arguments, naming the cause', function()
    local editor = start({ '' })
    for code, expected in pairs({
      ['setup({ labels = "" })'] = '`config.labels` should not be empty',
      ['setup({ labels = "a\\r" })'] = '`config.labels` should be printable, which byte 13 is not',
      ['setup({ match = { equivalents = { 1 } } })'] = '`config.match.equivalents` should be a list of strings',
      ['start({ view = { n_steps_ahead = -1 } })'] = '`opts.view.n_steps_ahead` should not be negative',
      ['gen_spotter.pattern(1)'] = '`pattern` should be string, not number 1',
      ['gen_spotter.pattern("a", 1)'] = '`side` should be "start" or "end" or "none", not number 1',
      ['gen_spotter.union(print, nil)'] = 'each spotter should be callable, not nil',
    }) do
      assert.equal('(jump2d) ' .. expected, failure(editor, 'MiniJump2d.' .. code))
    end
  end)

  it('loads no mode at setup, which may be repeated', function()
    local editor = start({ '' }, { config = '{ search_labels = true }' })
    editor:lua('MiniJump2d.setup({ mappings = { start_jumping = "S" } })')
    local loaded = editor:get('vim.tbl_keys(package.loaded)')
    loaded = vim.tbl_filter(function(name) return name:find('^jump2d') or name == 'reflex.lualib' end, loaded)
    table.sort(loaded)
    assert.same({
      'jump2d',
      'jump2d.builtins',
      'jump2d.config',
      'jump2d.run.search-hook',
    }, loaded)
    assert.same({ '', 0 }, editor:get('{ vim.fn.maparg("<CR>", "n"), vim.fn.exists("#CmdlineEnter#/") }'))
  end)

  it('has a <Plug> mapping and a command for each builtin, with no setup', function()
    local editor = Editor.start()
    editor:set_lines({ '11 22' })
    editor:cmd('nmap s <Plug>(jump2d-word-start)')
    editor:keys('s')
    assert.equal('a1 b2', editor:row(1))
    assert.is_true(editor:attr(1, 1).bold)
    editor:keys('<Esc>', ':Jump2d word_end<CR>')
    assert.equal('1a 2b', editor:row(1))
    editor:keys('<Esc>')

    local names = vim.list_extend(editor:get('vim.tbl_keys(require("jump2d").builtin_opts)'), { 'resume' })
    table.sort(names)
    assert.same(names, editor:get('vim.fn.getcompletion("Jump2d ", "cmdline")'))
    for _, name in ipairs(names) do
      assert.not_equal('', editor:get('vim.fn.maparg(..., "o")', ('<Plug>(jump2d-%s)'):format((name:gsub('_', '-')))))
    end
    editor:capture_notifications()
    editor:cmd('Jump2d wrod')
    assert.matches('no mode "wrod"', editor:notifications()[1])
  end)

  it('takes buffer options, and can be turned off', function()
    local editor = start({ '111' }, { cmd = 'let b:minijump2d_config = {"labels": "xy"}' })
    editor:keys('<CR>')
    assert.equal('x1y', editor:row(1))
    editor:keys('<Esc>')
    editor:cmd('let g:minijump2d_disable = v:true')
    editor:keys('<CR>', 'c<CR>')
    assert.same({ '111', 'n' }, { editor:row(1), editor:mode() })
  end)

  it('limits the lines', function()
    local editor = start({ '11', '', '22', '33' }, { cursor = { 3, 0 } })
    for option, expected in pairs({
      blank = { 'ab', '', 'cd', 'ef' },
      cursor_before = { '11', '', 'ab', 'cd' },
      cursor_at = { 'ab', 'c', '22', 'de' },
      cursor_after = { 'ab', 'c', 'de', '33' },
    }) do
      map(editor, ('{ allowed_lines = { %s = false } }'):format(option))
      editor:keys('Q')
      assert.same(expected, rows(editor, 4))
      editor:keys('<Esc>')
    end
  end)

  it('draws with the given groups, dims, and shows keys ahead', function()
    local editor = start({ '111 222' })
    for name, colour in pairs({ Next = '#110000', Ahead = '#220000', Unique = '#330000', Dim = '#440000' }) do
      editor:cmd(('highlight %s guifg=%s'):format(name, colour))
    end
    map(
      editor,
      [[{ labels = 'abc', view = { dim = true, n_steps_ahead = 9 },
        hl_group = 'Next', hl_group_ahead = 'Ahead', hl_group_unique = 'Unique', hl_group_dim = 'Dim' }]]
    )
    editor:keys('Q')
    assert.equal('aaabb2c', editor:row(1))
    local colours = vim.tbl_map(function(col) return editor:fg(1, col) end, { 1, 2, 5, 6 })
    assert.same({ '#110000', '#220000', '#330000', '#440000' }, colours)
  end)

  it('keeps its groups after :colorscheme', function()
    local editor = start({ '111' }, { cmd = 'colorscheme blue' })
    editor:keys('<CR>')
    assert.is_true(editor:attr(1, 1).bold)
  end)

  it("calls a user's spotter in its window, also in a union with ours", function()
    local editor = start({ '12345' }, { cmd = 'split' })
    map(
      editor,
      [[{ spotter = MiniJump2d.gen_union_spotter(MiniJump2d.gen_pattern_spotter('5'), function(...)
        _G.call = { vim.fn.win_getid(), ... }
        return { 2 }
      end) }]]
    )
    editor:keys('Q')
    assert.same({ '1a34b', '1c34d' }, { editor:row(1), editor:row(6) })
    assert.same({ 1000, 1, { win_id = 1000, win_id_init = editor:get('vim.fn.win_getid()') } }, editor:get('call'))
  end)

  it('makes spotters that users can call', function()
    local editor = start({ 'ab_c éé, D' })
    for code, expected in pairs({
      ['gen_spotter.pattern()'] = { 1, 4, 6, 12 },
      ['gen_spotter.pattern("%S+", "end")'] = { 4, 10, 12 },
      ['gen_spotter.pattern("[^%s%p]+", "end")'] = { 2, 4, 8, 12 },
      ['gen_spotter.pattern("%a()%a", "none")'] = { 2 },
      ['gen_spotter.pattern("^.")'] = { 1 },
      ['gen_spotter.vimpattern()'] = { 1, 6, 12 },
      ['gen_spotter.vimpattern([[\\k*\\zs\\k]])'] = { 4, 8, 12 },
      ['gen_spotter.union()'] = {},
      default_spotter = { 1, 2, 4, 6, 8, 10, 12 },
    }) do
      assert.same(expected, editor:get(('MiniJump2d.%s(1, {})'):format(code)), code)
    end
  end)

  it('does not take the edge of the view for the end of a line', function()
    local editor = start({ ('1'):rep(9000) }, { cmd = 'set nowrap', cursor = { 1, 4000 } })
    map(editor, '{ spotter = MiniJump2d.gen_spotter.pattern("^1+", "end") }')
    editor:keys('Q', '$', 'hQ')
    assert.same({ { 1, 8999 }, 1 }, { editor:cursor(), #editor:notifications() })
  end)

  it('lets `before_start` choose the spotter', function()
    local editor = start({ '1 2' })
    map(editor, '{ hooks = { before_start = function() options.spotter = function() return { 3 } end end } }')
    editor:keys('Q')
    assert.same({ 1, 2 }, editor:cursor())
  end)

  it('takes the parts of a builtin in `setup`', function()
    local editor = start({ '1', '  2 3' })
    editor:lua('MiniJump2d.setup(MiniJump2d.builtin_opts.line_start)')
    editor:keys('<CR>', 'b')
    assert.same({ 2, 2 }, editor:cursor())
    editor:lua('MiniJump2d.setup(vim.deepcopy(MiniJump2d.builtin_opts.single_character))')
    editor:keys('<CR>', '3')
    assert.same({ 2, 4 }, editor:cursor())
  end)

  it('asks for a query, also after an operator', function()
    local editor = start({ '1 2.3 243 2.3' }, { mode = 'query' })
    editor:keys('ds', '2.3<CR>')
    assert.equal('1 a.3 243 b.3', editor:row(1))
    editor:keys('b', 'cs', '3<Esc>')
    assert.same({ { '2.3' }, 'n' }, { editor:lines(), editor:mode() })
  end)

  it('hands the spot to `action` in place of the jump', function()
    local editor = start({ '1', ' 2' })
    map(
      editor,
      'vim.tbl_extend("force", MiniJump2d.builtin_opts.line_start, { action = function(...) _G.call = { ... } end })'
    )
    editor:keys('j0', 'Q', 'a', 'cQ', 'a')
    assert.same({ { win_id = 1000, buf_id = 1, line = 1, column = 1 } }, editor:get('call'))
    assert.same({ { 2, 0 }, 'n' }, { editor:cursor(), editor:mode() })
  end)

  it('follows each Start with a Stop', function()
    local editor = start({ '111' })
    Support.record_events(editor)
    map(editor, '{ hooks = { after_jump = function() MiniJump2d.start() end } }')
    editor:keys('<CR>', '<Esc>', 's9', 'y<CR>', 'b', 'Q', 'a', 'b')
    local expected = 'Start Stop Start Stop Start Jump Stop Start Jump Stop Start Jump Stop'
    assert.equal(expected, table.concat(editor:get('events'), ' '))
  end)

  it('says nothing when silent', function()
    local editor = start({ '1' }, { config = '{ silent = true }' })
    editor:keys('s9')
    assert.same({}, editor:notifications())
  end)

  local mini = vim.fn.has('nvim-0.10') == 1 and peer('mini.nvim')
  if not mini then return pending('shows the same labels as mini.jump2d (needs that peer, and Neovim 0.10)') end

  it('shows the same labels as mini.jump2d', function()
    local ours, theirs =
      Editor.start({ width = 100, height = 14 }), Editor.start({ plugins = { mini }, width = 100, height = 14 })
    ours:lua('require("jump2d").setup(); vim.cmd("vnew | call setline(1, 1) | new")')
    theirs:lua('require("mini.jump2d").setup(); vim.cmd("vnew | call setline(1, 1) | new")')
    local pieces = { 'a', 'bc', 'D', 'EF', '1', '_', '.', '(', ' ', ' ', '\t', 'é' }
    for seed = 1, 60 do
      local random = Random.new(seed)
      local lines = { 'a a', random:text(pieces, 0, 12), random:text(pieces, 0, 12) }
      local command = ':lua MiniJump2d.start(MiniJump2d.builtin_opts.%s)<CR>'
      command = command:format(random:pick({ 'default', 'default', 'word_start', 'line_start' }))
      local screens = vim.tbl_map(function(editor)
        editor:set_lines(lines)
        editor:keys(command)
        local screen = rows(editor, 10)
        editor:keys('<Esc>')
        return screen
      end, { theirs, ours })
      assert.same(screens[1], screens[2], vim.inspect(lines))
    end
  end)
end)
