local Random = require('spec.support.random')
local S = require('spec.extra.picker.support')

local FRUIT = "{ items = { 'apple', 'banana', 'cherry' }, choose = function(item) _G.chosen = item end }"
local LEFTOVERS = [[{
  vim.tbl_filter(function(window) return vim.wo[window].winhighlight:find('MiniPick') end, vim.api.nvim_list_wins()),
  vim.tbl_filter(function(buffer) return vim.bo[buffer].bufhidden == 'wipe' end, vim.api.nvim_list_bufs()),
  tostring(vim.paste),
}]]

describe('the built-in picker', function()
  local editor
  before_each(function() editor = S.start() end)
  after_each(S.clean_up)

  it('shows a prompt, a count and the matches, and returns the chosen one', function()
    S.open(editor, FRUIT)
    assert.same({ '> ▏', 'Test 3/3' }, { S.prompt(editor), S.status(editor) })
    editor:keys('a')
    assert.same({ '> a▏', 'Test 2/3', { 'apple', 'banana' } }, { S.prompt(editor), S.status(editor), S.body(editor) })
    editor:keys('<C-n><CR>')
    assert.same({ 'banana', 'banana' }, { S.result(editor), editor:get('chosen') })
  end)

  it('colours the matched characters, the spans, the current item and the marked', function()
    editor:cmd('hi MiniPickMatchRanges guifg=#ff0000 | hi MiniPickMatchCurrent guibg=#00ff00 | hi Own guifg=#0000ff')
    editor:cmd('hi MiniPickMatchMarked guibg=#ffff00')
    S.open(
      editor,
      "{ items = { 'abc', 'a_c' }, spans = function() return { { group = 'Own', from = 1, to = 99 } } end }"
    )
    editor:keys('ac')
    assert.same({ '#ff0000', '#0000ff', '#ff0000' }, { editor:fg(4, 2), editor:fg(4, 3), editor:fg(4, 4) })
    assert.same('#00ff00', editor:bg(4, 30))
    editor:keys('<C-x><C-n>')
    assert.same({ '#ffff00', '#00ff00' }, { editor:bg(4, 30), editor:bg(5, 30) })
  end)

  for keys, expected in pairs({
    ['<Down><Down><Up>'] = 2,
    ['<C-j><C-j><C-k>'] = 2,
    ['<C-p>'] = 30,
    ['<C-p><C-n>'] = 1,
    ['<C-f><C-f><C-b>'] = 10,
    ['<C-f><C-f><C-f><C-f>'] = 30,
    ['<C-n><C-g>'] = 1,
    ['<C-n><Home>'] = 1,
    ['<C-n>2'] = 2,
  }) do
    it('moves with ' .. keys, function()
      S.open(editor, '{ items = vim.tbl_map(tostring, vim.fn.range(1, 30)), choose = function() end }')
      editor:keys(keys)
      assert.is_true(vim.tbl_contains(S.body(editor), tostring(expected)))
      editor:keys('<CR>')
      assert.same(tostring(expected), S.result(editor))
    end)
  end

  it('edits the query', function()
    editor:set_lines({ 'word.more rest' })
    editor:cmd([[let @a = "x\ty\n"]])
    S.open(editor, FRUIT, "{ mappings = { move_up = { '<C-p>' } } }")
    for _, step in ipairs({
      { 'aé😀<Left><Left>', 'a▏é😀' },
      { '<Del><Right>', 'a😀▏' },
      { '<BS> foo.bär <C-w>', 'a foo.▏' },
      { '<C-w><Left><C-u>', '▏o' },
      { '<BS><Del><Del><F5><C-y><C-r>a', 'x y▏' },
      { '<C-u><C-r><C-w> <C-r><C-a>', 'word word.more▏' },
      { "<C-u><C-k>e'", 'é▏' },
    }) do
      editor:keys(step[1])
      assert.same('> ' .. step[2], S.prompt(editor))
    end
    editor:keys(('x'):rep(70) .. 'end')
    assert.matches('^x+end▏$', S.prompt(editor))
  end)

  it("puts a paste from the terminal in the query, and not in the user's buffer", function()
    S.open(editor, FRUIT)
    editor:request('nvim_paste', 'err', true, -1)
    S.wait_for_status(editor, 'Test 1/3')
    editor:keys('<Esc>')
    editor:request('nvim_paste', 'later', true, -1)
    assert.same({ 'later' }, editor:lines())
  end)

  it('scrolls sideways', function()
    S.open(editor, "{ items = { 'short', ('.'):rep(vim.o.columns + 10) .. 'end' } }")
    editor:keys('<C-l>')
    assert.matches('end$', S.body(editor)[2])
    editor:keys('<C-h>')
    assert.matches('%.$', S.body(editor)[2])
  end)

  it('keeps marks across queries, and restarts from the marked or the matches', function()
    S.open(editor, FRUIT)
    editor:keys('ch<C-x><C-u>a<C-a>')
    assert.same('Test 2/3 (3 marked)', S.status(editor))
    editor:keys('<C-a><C-x><M-Space>')
    assert.same({ 'apple', 'cherry' }, S.body(editor))
    editor:keys('y<C-Space>')
    assert.same({ '> ▏', 'Test 1/1' }, { S.prompt(editor), S.status(editor) })
  end)

  it('lists its keys', function()
    S.open(editor, FRUIT)
    editor:keys('<S-Tab>')
    assert.matches('caret left +<Left>', S.body(editor)[1])
    editor:keys('<S-Tab>')
    assert.same('apple', S.body(editor)[1])
  end)

  for _, key in ipairs({ '<Esc>', '<C-c>', 'zzz<CR>', '<M-CR>' }) do
    it('leaves nothing behind after ' .. key, function()
      editor:set_lines({ 'one', 'two' }, { 2, 1 })
      local before = editor:get(LEFTOVERS)
      S.open(editor, FRUIT)
      editor:keys('<Tab>', key)
      assert.is_nil(S.result(editor))
      assert.same(before, editor:get(LEFTOVERS))
      assert.same({ { 2, 1 }, 'n', '' }, { editor:cursor(), editor:mode(), editor:messages() })
    end)
  end

  it('keeps Insert mode, the selection and the Command line', function()
    editor:set_lines({ 'one two' })
    editor:keys('ve')
    S.open(editor, FRUIT)
    editor:keys('<Tab><C-f><Tab><C-l><Esc>', 'c1')
    S.open(editor, FRUIT)
    editor:keys('<Tab><C-f><CR>', '2<Esc>', ':set inccommand=<CR>', ':s/t')
    S.open(editor, FRUIT)
    assert.same('Test 3/3', S.status(editor))
    editor:keys('<CR>', 'wo/3<CR>')
    assert.same({ '12 3' }, editor:lines())
  end)

  it('is busy while items stream in, and matches them as they come', function()
    editor:cmd('hi MiniPickBorderBusy guifg=#ff0000 | hi MiniPickBorder guifg=#0000ff')
    S.open(editor, '{}')
    editor:keys('b', '<CR>')
    assert.same({ 'Test … 0/0', '#ff0000' }, { S.status(editor), editor:fg(1, 1) })
    editor:lua("picker.addItems({ 'ab', 'c' })")
    S.wait_for_status(editor, 'Test … 1/2')
    editor:lua("picker.addItems({ 'b' }); picker.finish()")
    S.wait_for_status(editor, 'Test 2/3')
    assert.same({ { 'b', 'ab' }, '#0000ff' }, { S.body(editor), editor:fg(1, 1) })
  end)

  it('stays on the item that the user moved to when better matches arrive', function()
    S.open(editor, '{ choose = function() end }')
    editor:lua("picker.addItems({ '_b', '__b' })")
    editor:keys('b', '<C-n>')
    editor:lua("picker.addItems({ 'b' })")
    S.wait_for_status(editor, 'Test … 3/3')
    editor:keys('<CR>')
    assert.same('__b', S.result(editor))
  end)

  it('has smart case by default, and other rules on request', function()
    for case, counts in pairs({ smart = { 2, 1 }, ignore = { 2, 2 }, respect = { 1, 1 }, vim = { 1, 1 } }) do
      editor:lua("require('extra').setup({ picker = { case = ... } })", case ~= 'smart' and case or nil)
      S.open(editor, "{ items = { 'a', 'A' } }")
      for index, keys in ipairs({ 'a', '<BS>A' }) do
        editor:keys(keys)
        assert.same(('Test %d/2'):format(counts[index]), S.status(editor))
      end
      editor:keys('<Esc>')
    end
  end)

  it('wraps round, marks and refines many ranked matches', function()
    S.open(editor, '{ items = vim.tbl_map(tostring, vim.fn.range(30000)), choose = function() end }')
    editor:keys('7<C-p><C-x><C-n><C-x><M-Space>')
    editor:wait_for(function() return vim.deep_equal({ '7', '29979' }, S.body(editor)) end)
    editor:keys('<Esc>')
    S.open(editor, '{ items = vim.tbl_map(tostring, vim.fn.range(30000)), choose = function() end }')
    editor:keys('7<C-a>')
    S.wait_for_status(editor, 'Test 10317/30000 (10317 marked)')
    editor:keys('<C-Space><C-p><CR>')
    assert.same('29979', S.result(editor))
  end)

  it('stays on the item that the user moved to when thousands of better ones arrive', function()
    S.open(editor, '{ choose = function() end }')
    editor:lua("picker.addItems({ 'xbx', 'xxbx' })")
    editor:keys('b', '<C-n>')
    editor:lua("picker.addItems(vim.fn['repeat']({ 'b' }, 5000))")
    S.wait_for_text(editor, 'xxbx')
    S.wait_for_status(editor, 'Test … 5002/5002')
    editor:keys('<CR>')
    assert.same('xxbx', S.result(editor))
  end)

  it('shows the icons of nvim-web-devicons', function()
    editor:lua([[package.preload['nvim-web-devicons'] = function()
      return { get_icon = function(name) return name:sub(-1), 'Own' end }
    end]])
    editor:cmd('hi Own guifg=#0000ff | file f.c')
    editor:set_lines({ 'x' })
    S.call(editor, 'buf_lines()')
    assert.same({ { 'c f.c:1 x' }, '#0000ff' }, { S.body(editor), editor:fg(4, 2) })
  end)

  it('says so when there is nothing to resume, and keeps marks when there is', function()
    S.call(editor, 'resume()')
    assert.same({ '(extra) No picker has been opened yet' }, editor:notifications())
    S.open(editor, FRUIT)
    editor:keys(
      'an<C-x><Esc>',
      '<Cmd>lua MiniExtra.ui_select({ 1 }, {}, function() end)<CR>',
      '<Esc>',
      ':Pick resume<CR>'
    )
    assert.same({ '> an▏', 'Test 1/3 (1 marked)' }, { S.prompt(editor), S.status(editor) })
  end)

  it('shows a preview that arrives late', function()
    S.open(editor, "{ items = { 'a' }, preview = function(buffer) _G.buffer = buffer end }")
    editor:keys('<Tab>')
    editor:lua("vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { 'late' })")
    S.wait_for_text(editor, 'late')
  end)

  it('follows a resize', function()
    S.open(editor, FRUIT)
    for _, size in ipairs({ { 30, 8 }, { 12, 3 }, { 70, 16 } }) do
      editor:request('nvim_ui_try_resize', size[1], size[2])
      if size[2] > 3 then
        editor:wait_for(function() return editor:row(1) == '┌' .. ('─'):rep(size[1] - 2) .. '┐' end)
        S.wait_for_status(editor, 'Test 3/3')
        assert.same({ 'apple', 'banana', 'cherry' }, S.body(editor))
      end
    end
  end)

  it('keeps the list inside the frame when that moves', function()
    editor = S.start({ width = 120, height = 40 })
    S.open(editor, FRUIT)
    assert.same({ 'apple', 'banana', 'cherry' }, S.body(editor))
    editor:request('nvim_ui_try_resize', 60, 12)
    editor:wait_for(function() return vim.startswith(editor:row(4), '│apple') end)
  end)

  it("takes nothing from the options of the user's window", function()
    editor:cmd('setlocal number signcolumn=yes foldcolumn=2 scrolloff=99 sidescrolloff=9 | silent! setlocal winbar=bar')
    S.open(editor, FRUIT)
    assert.same({ '> ▏', { 'apple', 'banana', 'cherry' } }, { S.prompt(editor), S.body(editor) })
  end)

  it('previews and chooses from Terminal mode', function()
    editor:set_lines({ 'one', 'two' })
    editor:cmd("enew | call chansend(nvim_open_term(0, {}), 'shell')")
    editor:keys('i')
    S.open(editor, "{ items = { { text = 'two', bufnr = 1, lnum = 2 } } }")
    editor:keys('<Tab>', '<C-f>', '<C-b>', '<C-l>', '<C-h>')
    assert.same({ 'one', 'two' }, S.previewed(editor))
    editor:keys('<CR>')
    assert.same({ { 'one', 'two' }, { 2, 0 }, {} }, { editor:lines(), editor:cursor(), editor:notifications() })
  end)

  it('leaves an insertion at the end of a line whole for `.` and undo', function()
    editor:keys('ia')
    S.call(editor, 'buf_lines()')
    editor:keys('<Tab>', '<C-f>', '<Esc>', 'b<Esc>', '.')
    assert.same({ 'aabb' }, editor:lines())
    editor:keys('uu')
    assert.same({ '' }, editor:lines())
  end)

  it('is cancelled quietly by <C-c> while it is busy', function()
    editor:lua("vim.fn.setline(1, vim.fn['repeat']({ 'a line of some length' }, 200000))")
    local before = editor:get(LEFTOVERS)
    for _, keys in ipairs({ 'le', 'le<C-n>', 'l<C-p>', 'le' }) do
      S.call(editor, 'buf_lines()')
      editor:request('nvim_input', keys)
      editor:keys('<C-c>')
      assert.is_nil(S.result(editor))
      assert.same({ before, '', {} }, { editor:get(LEFTOVERS), editor:messages(), editor:notifications() })
    end
  end)

  it('draws any bytes on one row', function()
    S.open(editor, [[{ items = { 'a\0b\nc\r', '\255' } }]])
    assert.same({ 'a b c', '<ff>' }, S.body(editor))
  end)

  it('closes when its source throws', function()
    editor.expects_enter_prompt = true
    local before = editor:get(LEFTOVERS)
    S.open(editor, "{ items = { 'a' }, preview = function() error('broken') end }")
    editor:keys('<Tab>', '<CR>')
    assert.matches('broken', editor:messages())
    assert.same(before, editor:get(LEFTOVERS))
  end)

  it('gives way to a picker that is opened over it', function()
    editor:set_lines({ 'one', 'two' })
    S.open(editor, FRUIT)
    editor:lua("vim.defer_fn(function() MiniExtra.pickers.buf_lines({ scope = 'current' }) end, 0)")
    S.wait_for_status(editor, 'Buffer lines (current) 2/2')
    editor:keys('tw<CR>')
    assert.is_nil(S.result(editor))
    editor:keys('x')
    assert.same({ 'one', 'wo' }, editor:lines())
  end)

  it('works in the Command-line window', function()
    if not editor:has('nvim-0.10') then return pending('needs Neovim 0.10') end
    editor:keys('q:')
    local before = editor:get(LEFTOVERS)
    S.open(editor, FRUIT)
    editor:keys('b<Tab>')
    assert.same({ 'banana' }, S.body(editor))
    editor:keys('<CR>')
    assert.same('banana', S.result(editor))
    assert.same({ {}, before }, { editor:notifications(), editor:get(LEFTOVERS) })
  end)

  it('is recorded and replayed in a macro', function()
    editor:set_lines({ 'one', 'two', 'three' })
    editor:keys('qq', ":Pick buf_lines scope='current'<CR>", 'tw', '<CR>', 'x', 'q', 'ugg', '@q')
    assert.same({ 'one', 'wo', 'three' }, editor:lines())
  end)

  it('survives random keys', function()
    local keys = vim.split(
      'a e é \' ^ $ * <Space> <BS> <Del> <Left> <Right> <C-w> <C-u> <C-n> <C-p> <C-f> <C-b> <C-h> <C-l> <C-x> <C-a> <Tab> <S-Tab> <C-Space> <M-Space> <C-r>" <C-r>! <LeftMouse>',
      ' '
    )
    editor:set_lines({ 'alpha', '', 'béta\0', ('e'):rep(3000) })
    local before = editor:get(LEFTOVERS)
    for seed = 1, 8 do
      local random = Random.new(seed)
      S.call(editor, 'buf_lines()')
      for _ = 1, 40 do
        editor:keys(random:text(keys, 1, 2))
      end
      editor:keys('<Esc>')
      assert.is_nil(S.result(editor))
      assert.same({ before, '', {} }, { editor:get(LEFTOVERS), editor:messages(), editor:notifications() })
    end
  end)
end)
