local Editor = require('spec.support.editor')
local hosts = require('spec.extra.words.hosts')
local start, shown = hosts.start_own, hosts.shown

local TODO = "{ todo = words({ 'TODO' }, 'Red') }"
local COUNTING = "{ todo = words({ 'TODO' }, function() _G.calls = (_G.calls or 0) + 1; return 'Red' end) }"

describe('highlighters without mini.hipatterns', function()
  after_each(Editor.stop_all)

  it('follow typing and undo at once', function()
    local editor = start(TODO, { 'a' })
    editor:keys('A TODO')
    assert.equal('a [TODO]', shown(editor, 1))
    editor:keys('<C-g>us<Esc>')
    assert.equal('a TODOs', shown(editor, 1))
    editor:keys('u')
    assert.equal('a [TODO]', shown(editor, 1))
  end)

  it('show in every window', function()
    local editor = start(TODO, { 'TODO a' })
    editor:keys(':vnew<CR>', 'ib TODO<Esc>')
    assert.matches('^b %[TODO%] +│%[TODO%] a$', shown(editor, 1))
  end)

  it('give the MiniHipatterns groups a look, unless a theme does', function()
    local editor = start("{ words({ 'TODO' }, 'MiniHipatternsTodo') }", { 'TODO' })
    assert.is_true(editor:attr(1, 1).reverse)
    editor:cmd('colorscheme blue')
    assert.is_true(editor:attr(1, 1).reverse)
    editor:cmd('highlight MiniHipatternsTodo gui=NONE guibg=#ff0000')
    hosts.setup(editor, "{ words({ 'TODO' }, 'MiniHipatternsTodo') }")
    assert.equal('[TODO]', shown(editor, 1))
  end)

  it('are replaced by another setup', function()
    local editor = start(TODO, { 'TODO NOTE' })
    hosts.setup(editor, "{ note = words({ 'NOTE' }, 'Red'), todo = false }")
    assert.equal('TODO [NOTE]', shown(editor, 1))
    hosts.setup(editor, '{}')
    assert.equal('TODO NOTE', shown(editor, 1))
  end)

  it('leave special and disabled buffers alone', function()
    local editor = start(TODO, { 'TODO' })
    for _, command in ipairs({
      'set buftype=nofile',
      'let b:minihipatterns_disable = v:true',
      'let g:minihipatterns_disable = v:true',
    }) do
      editor:cmd('enew! | call setline(1, "TODO")')
      assert.equal('[TODO]', shown(editor, 1))
      editor:cmd(command .. ' | redraw!')
      assert.equal('TODO', shown(editor, 1))
    end
  end)

  it('do not take the cut ends of a long line for its ends', function()
    local group = 'function(_, _, data) _G.cols = _G.cols or {}; _G.cols[data.from_col] = true end'
    local editor =
      hosts.start_own(("{ w = { pattern = { '^x', 'x$' }, group = %s } }"):format(group), { ('x'):rep(90000) })
    editor:keys('45000|')
    assert.same({}, editor:get('vim.tbl_filter(function(col) return col > 1 and col < 90000 end, vim.tbl_keys(cols))'))
  end)

  it('take patterns as mini.hipatterns does', function()
    local editor = start('{}', { 'xxxxxxx' })
    for pattern, expected in pairs({
      ["'xxx'"] = '[xxxxxx]x',
      ["'x()xx()'"] = 'x[xx]x[xx]x',
      ["'x()x()x'"] = 'x[x]x[x]x[x]x',
      ["'^x'"] = '[x]xxxxxx',
      ["'y*'"] = 'xxxxxxx',
      ["{ 'x$', function(buffer) return buffer == 1 and '^xx' end, function() end }"] = '[xx]xxxx[x]',
    }) do
      hosts.setup(editor, ("{ x = { pattern = %s, group = 'Red' } }"):format(pattern))
      assert.equal(expected, shown(editor, 1), pattern)
    end
  end)

  it('refuse a wrong entry, and keep the earlier ones', function()
    local editor = start(TODO, { 'TODO' })
    for entry, message in pairs({
      ["'x'"] = '`config.highlighters.x` should be table, not string "x"',
      ["{ pattern = 'x' }"] = '`config.highlighters.x` needs a `pattern` and a `group`',
      ["{ pattern = { 1 }, group = 'Red' }"] = '`config.highlighters.x.pattern` should list strings or functions',
    }) do
      local _, problem = pcall(hosts.setup, editor, ('{ x = %s }'):format(entry))
      assert.matches(message, problem, 1, true)
    end
    editor:cmd('redraw!')
    assert.equal('[TODO]', shown(editor, 1))
  end)

  it('report a failing one once, and go on with the others', function()
    local editor = start('{}', { 'TODO', 'TODO' })
    editor:capture_notifications()
    for _, entry in ipairs({
      "{ pattern = '[', group = 'Red' }",
      "{ pattern = '(T)', group = 'Red' }",
      "words({ 'TODO' }, function() error('boom') end)",
      "words({ 'TODO' }, 'Red', { nonsense = 1 })",
      "words({ 'TODO' }, 'Red', function() end)",
    }) do
      editor:lua('_G.notifications = {}')
      hosts.setup(editor, ("{ bad = %s, todo = words({ 'TODO' }, 'Red') }"):format(entry))
      editor:cmd('redraw!')
      assert.equal('[TODO]', shown(editor, 2))
      assert.equal(1, #editor:notifications(), entry)
      assert.matches('^%(extra%) highlighter `bad` failed and was turned off: ', editor:notifications()[1])
    end
  end)

  it('keep signs and virtual lines in step with the text', function()
    local options = "{ sign_text = '!', virt_lines = { { { 'below' } } } }"
    local editor = start(("{ words({ 'TODO' }, 'Red', %s) }"):format(options), { 'a', 'TODO', 'b' })
    local function expect(rows)
      editor:wait_for(function()
        return vim.deep_equal(rows, vim.tbl_map(function(row) return shown(editor, row) end, { 1, 2, 3, 4 }))
      end, table.concat(rows, '/'))
    end
    expect({ '  a', '! [TODO]', '  below', '  b' })
    editor:keys('Ax<Esc>')
    expect({ '  ax', '! [TODO]', '  below', '  b' })
    editor:keys('jdd')
    expect({ 'ax', 'b', '~', '~' })
    editor:keys('A TODO<Esc>')
    expect({ '  ax', '! b [TODO]', '  below', '~' })
    hosts.setup(editor, '{}')
    expect({ 'ax', 'b TODO', '~', '~' })
  end)

  describe('look only at what is visible', function()
    local function calls_for_a_redraw(editor)
      editor:lua("_G.calls = 0; vim.cmd('redraw!')")
      return editor:get('_G.calls')
    end

    it('in a long buffer with a closed fold', function()
      local editor = start(COUNTING, vim.fn['repeat']({ 'TODO' }, 20000))
      editor:cmd('2,19000fold')
      assert.equal('[TODO]', shown(editor, 3))
      assert.is_true(calls_for_a_redraw(editor) < 30)
    end)

    for _, wrap in ipairs({ 'wrap', 'nowrap' }) do
      it('anywhere in a very long line, with ' .. wrap, function()
        local line = ('TODO TODOé\t語語 xTODO '):rep(8000)
        local editor = start(COUNTING, { line })
        editor:cmd('set ' .. wrap)
        for _, keys in ipairs({ '0', '900|', '3000|', '70001|', '$' }) do
          editor:keys(keys)
          assert.is_true(calls_for_a_redraw(editor) < 1000)
          local marked = 0
          for row = 1, wrap == 'wrap' and 8 or 1 do
            local text = shown(editor, row)
            assert.is_nil(text:find(' TODO ') or text:find('x%[') or text:find('%]é'), text)
            marked = marked + select(2, text:gsub('%[', ''))
          end
          assert.is_true(marked > 0, keys)
        end
      end)
    end

    it('and mark each match of a long line once, with `^` and `$` at its real ends', function()
      local highlighters = [[{
        ends = { pattern = { '^.', '.$' }, group = 'Red' },
        count = words({ 'TODO' }, 'Normal', { virt_text = { { '!' } } }),
      }]]
      local editor = start(highlighters, { ('.'):rep(997) .. 'TODO' .. ('.'):rep(2001) })
      editor:request('nvim_ui_try_resize', 100, 40)
      editor:settle()
      local screen = ''
      for row = 1, 31 do
        screen = screen .. shown(editor, row)
      end
      assert.equal('[.]' .. ('.'):rep(996) .. 'TODO' .. ('.'):rep(2000) .. '[.] !', screen)
    end)
  end)

  describe('list the matches of a whole buffer', function()
    local highlighters = "{ b = words({ 'TODO', 'café' }, 'Red'), a = words({ 'x' }, 'Error') }"
    local lines = vim.list_extend(vim.fn['repeat']({ '' }, 50), { 'café éTODO TODO', 'x' })
    local expected = {
      { bufnr = 1, highlighter = 'a', lnum = 52, col = 1, end_lnum = 52, end_col = 2, hl_group = 'Error' },
      { bufnr = 1, highlighter = 'b', lnum = 51, col = 1, end_lnum = 51, end_col = 6, hl_group = 'Red' },
      { bufnr = 1, highlighter = 'b', lnum = 51, col = 14, end_lnum = 51, end_col = 18, hl_group = 'Red' },
    }

    it('by name, and then by position', function()
      local editor = start(highlighters, lines)
      assert.same(expected, editor:get("require('extra.words.matches').highlighterMatches(0)"))
      assert.same({ expected[1] }, editor:get("require('extra.words.matches').highlighterMatches(1, { 'z', 'a' })"))
    end)

    it('as mini.hipatterns does', function()
      local mini = hosts.start_mini(highlighters, lines)
      mini:wait_for(function() return #mini:get('MiniHipatterns.get_matches(1)') == #expected end)
      assert.same(expected, mini:get('MiniHipatterns.get_matches(1)'))
    end)
  end)
end)
