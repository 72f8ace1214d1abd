local Editor = require('spec.support.editor')
local S = require('spec.extra.picker.support')
local peer = require('spec.support.peers')

local FRUIT = "{ items = { 'apple', 'banana' }, choose = function(item) _G.chosen = item end }"
local BACKEND = "require('extra.backends.open').backendInUse(MiniExtra.config.picker.backend).name"

--- What holds in both of the backends that have a prompt.
local function behaves_as_a_picker(start)
  local editor, folder
  before_each(function()
    folder = S.folder({ ['a b.txt'] = 'one\ntwo\nthree\n', ['1'] = 'digit\n', ['sub/%#.txt'] = 'inner\n' })
    editor = start(folder)
  end)

  it("chooses after closing, in the user's window, and cleans up once", function()
    local windows = editor:get('vim.api.nvim_list_wins()')
    S.open(
      editor,
      [[{ items = { 'apple', 'banana' },
      onClose = function(item) _G.log = _G.log or {}; table.insert(log, item) end,
      choose = function() table.insert(log, vim.api.nvim_list_wins()) end }]]
    )
    editor:keys('ban', '<CR>')
    assert.same('banana', S.result(editor))
    assert.same({ 'banana', windows }, editor:get('log'))
  end)

  it('cleans up on cancel, and drops what arrives later', function()
    S.open(editor, '{ onClose = function(item) _G.closed = { item or false } end }')
    editor:keys('<Esc>')
    assert.is_nil(S.result(editor))
    editor:lua("picker.setItems({ 'late' }); picker.fail('late')")
    assert.same({ { false }, {} }, { editor:get('closed'), editor:notifications() })
  end)

  it('closes with one message when the source fails, at once or later', function()
    editor:set_lines({ 'text' })
    S.open(editor, "{ start = function(picker) picker.fail('early') end }")
    assert.is_nil(S.result(editor))
    S.open(editor, '{}')
    editor:lua("picker.fail('late')")
    assert.is_nil(S.result(editor))
    editor:keys('x')
    assert.same({ { '(extra) early', '(extra) late' }, { 'ext' } }, { editor:notifications(), editor:lines() })
  end)

  it('shows items before the last have come', function()
    S.open(editor, '{}')
    editor:lua("picker.addItems({ 'early' })")
    S.wait_for_text(editor, 'early')
    editor:lua("picker.addItems({ 'late' }); picker.finish()")
    S.wait_for_text(editor, 'late')
  end)

  it('ends with the last list when a long one is followed at once by a short one', function()
    S.open(editor, '{ choose = function() end }')
    editor:lua("picker.setItems(vim.tbl_map(tostring, vim.fn.range(100000))); picker.setItems({ 'last' })")
    S.wait_for_text(editor, 'last')
    editor:wait_for(function() return editor:get('not (MiniPick and MiniPick.get_picker_state().is_busy)') end)
    editor:keys('<C-p><CR>')
    assert.same('last', S.result(editor))
  end)

  it('stays on the current and the marked items when the source replaces them', function()
    if editor:get('MiniPick and debug.getinfo(MiniPick.set_picker_match_inds).nparams') == 1 then
      return pending('this mini.pick cannot be told its current item')
    end
    local function list(names)
      editor:lua('picker.setItems(vim.tbl_map(function(name) return { text = name } end, ...))', names)
      S.wait_for_text(editor, names[1])
    end
    S.open(editor, '{}', '{ source = { choose_marked = function(items) _G.marked = items end } }')
    list({ 'one', 'two', 'three' })
    editor:keys('<C-x>', '<C-n>')
    list({ 'new', 'three', 'two', 'one' })
    editor:keys('<M-CR>')
    assert.same({ { text = 'two' }, { { text = 'one' } } }, { S.result(editor), editor:get('marked') })
  end)

  it('matches the lines of buffers, and not their names or numbers', function()
    editor:cmd('edit foo.txt')
    editor:set_lines({ 'a foo', 'bar', 'foo 1' })
    for _, query in ipairs({ '^foo', '1' }) do
      S.call(editor, 'buf_lines()')
      editor:keys(query)
      S.wait_for_text(editor, editor:get('MiniPick ~= nil') and 'foo.txt│3│foo 1' or 'foo.txt:3 foo 1')
      assert.is_nil(editor:screen():find('txt[:│]+[12]'))
      editor:keys('<CR>')
      assert.same(3, S.result(editor).lnum)
    end
  end)

  it("runs a user's callbacks in `source.cwd`, and leaves the directory as it was", function()
    editor:lua("function _G.note() _G.seen = (seen or '') .. vim.fn.system({ 'ls' }) end")
    S.open(
      editor,
      FRUIT,
      [[{ mappings = { note = { char = '<C-y>', func = note } }, source = {
        cwd = 'sub', items = function() note() return { 'a' } end, preview = function() note() end, choose = note } }]]
    )
    -- mini.pick 0.13 runs a mapping and the preview itself, in the current directory.
    local is_old_host = peer('mini.nvim-0.13') and not editor:has('nvim-0.10') and editor:get('MiniPick ~= nil')
    if not is_old_host then editor:keys('<C-y>', '<Tab>') end
    editor:keys('<CR>')
    S.result(editor)
    local seen = vim.split(vim.trim(editor:get('seen')), '\n')
    assert.is_true(#seen >= (is_old_host and 2 or 4))
    assert.same({ '%#.txt' }, vim.fn.uniq(seen))
    assert.same(folder, editor:get('vim.fn.getcwd()'))
  end)

  it("calls a user's `match` and `show`, which may clear mini.extra's namespace", function()
    editor:lua('_G.namespace = assert(vim.api.nvim_get_namespaces().MiniExtraPickers)')
    S.open(
      editor,
      FRUIT,
      [[{ source = {
        match = function(texts, indexes, query) return #query == 0 and indexes or { #texts } end,
        show = function(buffer, items, query)
          vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
          local lines = vim.tbl_map(function(item) return #query .. '<' .. item .. '>' end, items)
          vim.api.nvim_buf_set_lines(buffer, 0, -1, true, lines)
        end } }]]
    )
    S.wait_for_text(editor, '0<apple>')
    editor:keys('zz')
    S.wait_for_text(editor, '2<banana>')
    editor:keys('<CR>')
    assert.same('banana', S.result(editor))
  end)

  it('serves as `vim.ui.select`, and answers once', function()
    editor:lua([[
      vim.ui.select, _G.answers = require('extra').ui_select, {}
      function _G.ask()
        local opts = { prompt = 'Size:', format_item = function(item) return 'size ' .. item.size end }
        opts.preview_item = function(item) return { 'about ' .. item.size } end
        vim.ui.select({ { size = 7 }, { size = 8 } }, opts, function(...) table.insert(answers, { ... }) end)
      end]])
    editor:keys('<Cmd>lua ask()<CR>', '8')
    S.wait_for_text(editor, 'size 8')
    editor:keys('<Tab>')
    S.wait_for_text(editor, 'about 8')
    editor:keys('<CR>', '<Cmd>lua ask()<CR>', '<Esc>')
    editor:wait_for(function() return editor:get('#answers') >= 2 end)
    assert.same({ { { size = 8 }, 2 }, {} }, editor:get('answers'))
  end)

  it('resumes with the query and the current item', function()
    S.open(editor, FRUIT)
    editor:keys('a', '<C-n>', '<Esc>')
    S.call(editor, 'resume()')
    editor:keys('<CR>')
    assert.same(
      { 'banana', 'banana' },
      { S.result(editor), editor:wait_for(function() return editor:get('chosen') end) }
    )
  end)

  it('hands the query to a live source, and keeps its order', function()
    S.open(
      editor,
      [[{ items = {}, choose = function() end,
      search = function(query, picker) picker.setItems({ 'for ' .. #query, query }) end }]]
    )
    editor:keys('Ab')
    S.wait_for_text(editor, 'for 2')
    editor:keys('<C-n><CR>')
    assert.same('Ab', S.result(editor))
  end)

  it('steps into an item', function()
    S.open(
      editor,
      [[{ items = { 'sub' }, enter = function(item, picker)
      if item == 'sub' then picker.restart('Inside', vim.fn.getcwd() .. '/sub', { '%#.txt' }) end
      return item == 'sub'
    end }]]
    )
    editor:keys('su', '<CR>')
    S.wait_for_text(editor, '%#.txt')
    editor:keys('<CR>')
    assert.same({ '%#.txt', { 'inner' } }, { S.result(editor), editor:lines() })
  end)

  it("runs a source's own key, which `opts` can move", function()
    local source =
      "{ items = { 'a' }, actions = { edit = { key = '<C-e>', run = function(item) _G.edits = (edits or '') .. item end } } }"
    S.open(editor, source)
    editor:keys('<C-e>')
    S.open(editor, source, "{ mappings = { edit = '<C-y>' } }")
    editor:keys('<C-y>')
    assert.same({ 'a', 'aa' }, { S.result(editor), editor:get('edits') })
  end)

  it('takes a string for a file, even one named like a buffer', function()
    S.open(editor, "{ items = { '1' } }")
    editor:keys('<Tab>')
    S.wait_for_text(editor, 'digit')
    editor:keys('<CR>')
    assert.same({ { 'digit' }, true }, { editor:lines(), editor:get('vim.bo.buflisted') })
  end)

  for key, layout in pairs({
    ['<CR>'] = { 'leaf', 1 },
    ['<C-s>'] = { 'col', 1 },
    ['<C-v>'] = { 'row', 1 },
    ['<C-t>'] = { 'leaf', 2 },
  }) do
    it('goes to the nearest place that exists with ' .. key, function()
      S.open(editor, "{ items = { { text = 'x', path = 'a b.txt', lnum = 99, col = 0 } } }")
      editor:keys(key)
      assert.same('x', S.result(editor).text)
      assert.same({ 'a b.txt', { 3, 0 } }, { editor:get('vim.fn.bufname()'), editor:cursor() })
      assert.same(layout, editor:get('{ vim.fn.winlayout()[1], vim.fn.tabpagenr() }'))
    end)
  end

  it('sends the marked items to the quickfix list', function()
    editor:cmd('edit a\\ b.txt')
    S.call(editor, 'buf_lines({ scope = "current" })')
    editor:keys('t', '<C-a>', '<M-CR>')
    S.result(editor)
    assert.same({ 2, 3 }, editor:get('vim.tbl_map(function(entry) return entry.lnum end, vim.fn.getqflist())'))
    assert.same({ 'quickfix', 'Buffer lines (current): t' }, editor:get('{ vim.bo.buftype, vim.w.quickfix_title }'))
  end)

  it('sends all the matches there when none is marked, each with its line alone', function()
    editor:cmd('edit a\\ b.txt')
    S.call(editor, 'buf_lines()')
    S.wait_for_text(editor, 'three')
    editor:keys('t', '<M-CR>')
    S.result(editor)
    local texts = editor:get('vim.tbl_map(function(entry) return entry.text end, vim.fn.getqflist())')
    assert.same({ 'two', 'three' }, texts)
  end)

  it('starts with a `query`', function()
    S.call(editor, "files({ query = '%#', tool = 'fallback' })")
    editor:wait_for(function() return editor:screen():find('sub/') and not editor:screen():find('a b.txt') end)
    editor:keys('<CR>')
    assert.same('sub/%#.txt', S.result(editor))
  end)

  for _, event in ipairs({ 'FileType text', 'BufReadPost *.txt' }) do
    it(('goes to the place although a %s autocommand fails, and says so'):format(event), function()
      editor:cmd(('autocmd %s call Missing()'):format(event))
      S.open(editor, "{ items = { { text = 'x', path = 'a b.txt', lnum = 3 } } }")
      editor:keys('<CR>')
      S.result(editor)
      assert.same({ 'a b.txt', { 3, 0 } }, { editor:get('vim.fn.bufname()'), editor:cursor() })
      -- Neovim 0.7 drops this error in any call from Lua.
      if editor:has('nvim-0.8') then assert.matches('E117', editor:notifications()[1]) end
    end)
  end

  it('keeps the order of the lines on request', function()
    editor:set_lines({ 'x__y', 'xy' })
    for preserve_order, lnum in pairs({ ['true'] = 1, ['false'] = 2 }) do
      S.call(editor, ('buf_lines({ preserve_order = %s })'):format(preserve_order))
      editor:keys('xy', '<CR>')
      assert.same(lnum, S.result(editor).lnum)
    end
  end)

  it("matches other scripts under 'ignorecase'", function()
    editor:cmd('set ignorecase')
    editor:set_lines({ 'plain', 'École', 'Привет' })
    for query, lnum in pairs({ ['é'] = 2, ['п'] = 3 }) do
      S.call(editor, 'buf_lines()')
      editor:keys(query, '<CR>')
      assert.same(lnum, S.result(editor).lnum)
    end
  end)

  it('colours spans', function()
    editor:cmd('hi Own guifg=#0000ff')
    S.open(
      editor,
      "{ items = { 'a@' }, choose = print, spans = function() return { { group = 'Own', from = 1, to = 2 } } end }"
    )
    local row = #vim.split(editor:screen():match('^(.-)a@'), '\n')
    assert.same({ false, true }, { editor:fg(row, 2) == '#0000ff', editor:fg(row, 3) == '#0000ff' })
  end)

  it('honours `opts`', function()
    S.open(
      editor,
      FRUIT,
      [[{
      window = { config = { width = 30, border = 'double' } },
      mappings = { move_down = '<C-j>', note = { char = '<C-y>', func = function() _G.noted = true end } },
      source = {
        items = { 'kiwi', 'lime' },
        preview = function(buffer, item) vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { 'ripe ' .. item }) end,
        choose = function(item) _G.own = item; return item == 'kiwi' end,
      } }]]
    )
    editor:keys('<CR>', '<C-y>', '<C-j>', '<Tab>')
    S.wait_for_text(editor, '║ripe lime' .. (' '):rep(21) .. '║')
    editor:keys('<CR>')
    assert.same('lime', S.result(editor))
    assert.same({ 'lime', true }, editor:get('{ own, noted, chosen }'))
  end)

  it("says why a changed buffer cannot be left, with 'nohidden'", function()
    editor:cmd('set nohidden')
    editor:set_lines({ 'unsaved' })
    S.open(editor, "{ items = { '1' } }")
    editor:keys('<CR>')
    S.result(editor)
    assert.matches('^%(extra%) E37', editor:notifications()[1])
    assert.same({ 'unsaved' }, editor:lines())
  end)
end

describe('the backend', function()
  after_each(S.clean_up)

  describe('builtin', function()
    behaves_as_a_picker(function(cwd) return S.start({ cwd = cwd }) end)
  end)

  it('mini says that it needs mini.pick', function()
    local editor = S.start({ setup = "require('extra').setup({ picker = { backend = 'mini' } })" })
    editor:keys(':Pick buf_lines<CR>')
    assert.same({ "(extra) the backend 'mini' needs mini.pick to be set up" }, editor:notifications())
  end)

  describe('mini', function()
    local function start(setup, cwd) return S.start({ plugins = { Editor.root, S.mini }, setup = setup, cwd = cwd }) end
    local BOTH = "require('mini.pick').setup(); require('extra').setup()"

    describe('in use', function()
      behaves_as_a_picker(function(cwd) return start(BOTH, cwd) end)
    end)

    for _, setup in ipairs({
      BOTH,
      "require('extra').setup(); require('mini.pick').setup()",
      "local pick = require('mini.pick'); require('extra').setup(); pick.setup()",
    }) do
      it('is registered after ' .. setup, function()
        local editor = start(setup)
        -- Not `files`, whose late results mini.pick 0.13 would put into the next picker.
        editor:keys(':silent! Pick buffers<CR>', '<Esc>')
        assert.is_nil(editor:get("package.loaded['extra.sources.buffers']"))
        editor:set_lines({ 'one', 'two' })
        editor:keys(":Pick buf_lines scope='current'<CR>")
        assert.is_true(editor:get('MiniPick.is_picker_active()'))
        editor:keys('tw', '<CR>')
        assert.same({ 2, 0 }, editor:cursor())
      end)
    end

    it("leaves the user's entries and default callbacks in force", function()
      local editor = start([[
        require('mini.pick').setup({ source = { choose = function(item) _G.own = item.lnum end } })
        MiniPick.registry.marks = function() return 'own' end
        require('extra').setup()]])
      S.call(editor, 'buf_lines()')
      editor:keys('<CR>')
      assert.same({ 1, 'own' }, editor:get('{ own, MiniPick.registry.marks() }'))
    end)

    it('can be resumed', function()
      local editor = start(BOTH)
      S.open(
        editor,
        [[{ items = { 'in' }, choose = function(item) _G.chosen = item end, enter = function(item, picker)
        if item == 'in' then picker.restart('Inside', vim.fn.getcwd(), { 'leaf' }) end
        return item == 'in'
      end }]]
      )
      editor:keys('<Esc>', ':Pick resume<CR>', '<CR>')
      S.wait_for_text(editor, 'leaf')
      editor:keys('<CR>')
      assert.same('leaf', editor:wait_for(function() return editor:get('chosen') end))
    end)

    it('replaces a picker that is open', function()
      local editor = start(BOTH)
      editor:set_lines({ 'one', 'two' })
      S.open(editor, FRUIT)
      editor:lua('MiniExtra.pickers.buf_lines()')
      S.wait_for_text(editor, '│2│two')
      editor:keys('tw', '<CR>')
      assert.same({ 2, 0 }, editor:cursor())
    end)

    it('is passed over where it cannot run', function()
      if not peer('mini.nvim') then return pending('needs mini.nvim among the peers') end
      local editor = S.start({ plugins = { Editor.root, peer('mini.nvim') }, setup = BOTH })
      assert.same(editor:has('nvim-0.9') and 'mini' or 'builtin', editor:get(BACKEND))
      S.open(editor, FRUIT)
      editor:keys('<CR>')
      assert.same('apple', S.result(editor))
    end)
  end)

  describe('select', function()
    local editor
    local LATER = [[vim.ui.select = function(items, opts, done)
      _G.shown = { opts.prompt, vim.tbl_map(opts.format_item, items) }
      _G.answer = function(index) done(items[index], index) end
    end]]
    before_each(
      function() editor = S.start({ setup = "require('extra').setup({ picker = { backend = 'select' } })" }) end
    )

    it("returns what Neovim's own prompt was told", function()
      editor:set_lines({ 'one', 'two' })
      editor.expects_enter_prompt = true
      S.call(editor, 'buf_lines()')
      editor:wait_for(function() return editor:mode() ~= 'n' or editor:screen():find('Type number') end)
      editor:keys('2<CR>')
      if editor:mode() == 'r' then editor:keys('<CR>') end
      assert.same({ 2, { 2, 0 } }, { S.result(editor).lnum, editor:cursor() })
    end)

    it("waits for all the items, and chooses in the user's window", function()
      editor:lua(LATER)
      S.open(
        editor,
        '{ choose = function(item) _G.chosen = { item.text, vim.api.nvim_get_current_win() } end }',
        "{ source = { name = 'Own' } }"
      )
      editor:lua([[picker.addItems({ { text = 'a\nb' } })]])
      assert.is_nil(editor:get('shown'))
      editor:lua("picker.addItems({ { text = 'c' } }); picker.finish(); vim.cmd('new'); answer(2)")
      assert.same({ { 'Own', { 'a b', 'c' } }, { 'c', 1000 } }, editor:get('{ shown, chosen }'))
    end)

    it('asks again after a step, and cleans up on cancel', function()
      editor:lua(LATER)
      S.open(
        editor,
        "{ items = { 'in' }, enter = function(_, picker) _G.picker = picker; picker.restart('Inside', '/', { 'leaf' }); return true end }"
      )
      editor:lua('answer(1); picker.onClose(function() _G.closed = true end)')
      assert.same({ { 'Inside', { 'leaf' } } }, editor:get('{ shown, closed }'))
      editor:lua('answer()')
      assert.is_true(editor:get('closed'))
    end)

    it('asks for the query of a live source first', function()
      editor:lua(LATER)
      S.open(editor, '{ items = {}, search = function(...) _G.query, _G.picker = ... end }')
      editor:keys('abc<CR>')
      editor:lua('picker.setItems({ query })')
      assert.same({ 'Test', { 'abc' } }, editor:get('shown'))
    end)

    it('says so when there is nothing to pick', function()
      S.open(editor, '{ items = {} }')
      assert.same({ '(extra) Test: nothing to pick' }, editor:notifications())
    end)
  end)
end)
