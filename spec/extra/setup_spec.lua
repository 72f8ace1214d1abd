local S = require('spec.extra.picker.support')

describe('extra', function()
  after_each(S.clean_up)

  it('sets up twice, and loads no picker or source', function()
    local editor = S.start({ setup = "require('extra').setup(); require('extra').setup({})" })
    local loaded =
      editor:get("vim.tbl_filter(function(name) return name:find('^extra') end, vim.tbl_keys(package.loaded))")
    table.sort(loaded)
    assert.same({ 'extra' }, loaded)
    assert.same({ true, 25 }, editor:get("{ MiniExtra == require('extra'), vim.tbl_count(MiniExtra.pickers) }"))
  end)

  it('has a source for each picker', function()
    for name in pairs(require('extra').pickers) do
      assert.is_function(require('extra.sources.' .. name).source)
    end
  end)

  it('opens a picker without `setup`', function()
    local editor = S.start({ setup = '' })
    S.call(editor, 'buf_lines()')
    assert.same('Buffer lines (all) 1/1', S.status(editor))
  end)

  it('names what is wrong with a config or with `opts`', function()
    local editor = S.start()
    for call, message in pairs({
      ["setup({ picker = { backend = 'fzf' } })"] = '`config.picker.backend` should be',
      ['pickers.buf_lines(nil, 1)'] = '`opts` should be table',
      ["pickers.buf_lines(nil, { source = { cwd = 'missing' } })"] = '`opts.source.cwd` is not a directory',
      ['pickers.buf_lines(nil, { source = { items = { 1 } } })'] = '`opts.source.items` should hold strings',
      ['pickers.buf_lines(nil, { mappings = { own = { 1 } } })'] = '`opts.mappings` should give `own` a key',
    }) do
      assert.matches(message, editor:get(('select(2, pcall(function() MiniExtra.%s end))'):format(call)), 1, true)
    end
  end)

  it('stops at its limit on items, and says so', function()
    local editor = S.start()
    S.open(editor, '{}')
    local batches = editor:lua([[
      local batch, batches = { text = ('x'):rep(30000), starts = vim.fn.range(1, 30001), toItem = tostring }, 1
      while picker.addBatch(batch) do batches = batches + 1 end
      return batches]])
    S.wait_for_status(editor, 'Test 2000000/2000000')
    assert.same(67, batches)
    assert.same({ '(extra) a picker holds at most 2000000 items; the rest are left out' }, editor:notifications())
  end)
end)

describe('buf_lines', function()
  after_each(S.clean_up)

  it('lists the normal listed buffers, and loads none', function()
    local editor =
      S.start({ cwd = S.folder({ a = 'one\n', b = 'two\r\nthree\r\n', c = 'unlisted\n' }), args = { 'a', 'b' } })
    editor:cmd("call bufload(bufadd('c')) | call setbufvar(nvim_create_buf(1, 0), '&buftype', 'nofile')")
    S.call(editor, 'buf_lines()')
    S.wait_for_status(editor, 'Buffer lines (all) 3/3')
    assert.same({ 'a:1 one', 'b:1 two', 'b:2 three' }, S.body(editor))
    assert.same(0, editor:get('vim.fn.bufloaded(2)'))
    editor:keys('three<CR>')
    assert.same({ text = 'b│2│three', bufnr = 2, lnum = 2 }, S.result(editor))
    assert.same({ { 'two', 'three' }, { 2, 0 } }, { editor:lines(), editor:cursor() })
    editor:keys('<C-o>')
    assert.same({ 'one' }, editor:lines())
  end)

  it('opens the fold around the chosen line', function()
    local editor = S.start()
    editor:set_lines({ 'a', 'b', 'c' })
    editor:keys('jzfjgg', ':Pick buf_lines<CR>', '<C-p><CR>')
    assert.same({ 3, -1 }, editor:get("{ vim.fn.line('.'), vim.fn.foldclosed('.') }"))
  end)

  it('reaches the last of many lines, with keys typed while it still reads', function()
    local editor = S.start()
    editor:lua("local lines = vim.fn['repeat']({ 'hay' }, 99999); lines[100000] = 'needle'; vim.fn.setline(1, lines)")
    editor:keys(":Pick buf_lines scope='current'<CR>needle<CR>x")
    editor:wait_for(function() return editor:get("vim.fn.getline('$')") == 'eedle' end)
    editor:keys(":Pick buf_lines scope='current'<CR>")
    S.wait_for_status(editor, 'Buffer lines (current) 100000/100000')
    assert.same('     1│hay', S.body(editor)[1])
    editor:keys('<C-p>')
    editor:wait_for(function() return S.body(editor)[9] == '100000│eedle' end)
    assert.same(' 99999│hay', S.body(editor)[8])
  end)
end)
