local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')
local start, rows = Support.start, Support.rows

describe('a jump2d jump', function()
  after_each(Editor.stop_all)

  it('labels the screen, jumps, and adds to the jumplist', function()
    local editor = start({ '111 222 333' }, { cursor = { 1, 1 } })
    editor:keys('<CR>')
    assert.equal('a1b c2d e3f', editor:row(1))
    editor:keys('e')
    assert.same({ '111 222 333', { 1, 8 } }, { editor:row(1), editor:cursor() })
    editor:keys('``')
    assert.same({ 1, 1 }, editor:cursor())
  end)

  it('narrows the labels key by key', function()
    local editor = start({ '1111111111' }, { config = '{ labels = "abc" }' })
    editor:keys('s1')
    assert.equal('aaaabbbccc', editor:row(1))
    editor:keys('a')
    assert.equal('aabc111111', editor:row(1))
    editor:keys('a', 'b')
    assert.same({ 1, 1 }, editor:cursor())
  end)

  it('takes a lone spot at once, the first on Enter, and none on another key', function()
    local editor = start({ '1 2 3 3' })
    editor:keys('s2')
    assert.same({ 1, 2 }, editor:cursor())
    editor:keys('s3', '<CR>')
    assert.same({ 1, 4 }, editor:cursor())
    editor:keys('<CR>', 'x')
    assert.same({ '1 2 3 3', { 1, 4 } }, { editor:row(1), editor:cursor() })
  end)

  it('reaches the spot under whichever label is followed', function()
    local editor = start({ '' })
    for seed = 1, 12 do
      local random = Random.new(seed)
      local lines = {}
      for row = 1, 6 do
        lines[row] = '1' .. random:text({ '1', '2', ' ' }, 0, 30)
      end
      local row = random:int(1, 6)
      local col = lines[row]:match('.*()1')
      editor:set_lines(lines)
      local config = { labels = ('abcdefg'):sub(1, random:int(2, 7)), label_order = random:pick({ 'even', 'nearest' }) }
      editor:lua('vim.o.background = "dark"; MiniJump2d.setup(...)', config)
      editor:keys('s1')
      Support.follow(editor, row, col)
      assert.same({ row, col - 1 }, editor:cursor())
    end
  end)

  it('extends a selection', function()
    local editor = start({ '111 222 333' })
    editor:keys('v<CR>', 'd', 'd')
    assert.same({ ' 333' }, editor:lines())
  end)

  it('is an exclusive motion, for which `.` asks again', function()
    local editor = start({ '111 222 333' })
    editor:keys('d<CR>', 'c')
    assert.same({ '222 333' }, editor:lines())
    editor:keys('.')
    assert.equal('a2b c3d', editor:row(1))
    editor:keys('b')
    assert.same({ '2 333' }, editor:lines())
    editor:keys('dv<CR>', 'b')
    assert.same({ '33' }, editor:lines())
  end)

  it('repeats a change without reading its text as labels', function()
    local editor = start({ '111 222 333' })
    editor:keys('c<CR>', 'c', 'b <Esc>', 'w', '.')
    assert.equal('a b2c d3e', editor:row(1))
    editor:keys('d')
    assert.same({ 'b b 333' }, editor:lines())
    editor:keys('.', '<Esc>')
    assert.same({ { 'b b 333' }, 'n' }, { editor:lines(), editor:mode() })
  end)

  it('plays in a macro, which a miss ends', function()
    local editor = start({ '1 2 3', '1 2 3', '1 3' })
    editor:keys('qq', 'ds2', 'x', 'q')
    editor:keys('a', '<Esc>')
    editor:set_lines({ '1 2 3' })
    editor:keys('@q')
    assert.same({ ' 3' }, editor:lines())
    editor:keys('@q')
    assert.same({ ' 3' }, editor:lines())
  end)

  describe('that is cancelled', function()
    for _, keys in ipairs({
      { 'c<CR>', '<Esc>' },
      { '><CR>', '<Esc>' },
      { 'y<CR>', '<C-c>' },
      { 'd<CR>', '9' },
      { 'cs', '<Esc>' },
      { 'cs', '9' },
      { 'ds', '<Left>' },
      { '<CR>', '<C-c>' },
      { 'cQ', '<Esc>' },
      { 'yQ', '<C-c>' },
      { '>Q', '9' },
    }) do
      it('changes nothing: ' .. table.concat(keys), function()
        local editor = start({ '0111 222 333' })
        Support.map(editor, '{}')
        editor:keys('x')
        local before = Support.snapshot(editor)
        editor:keys(unpack(keys))
        assert.same(before, Support.snapshot(editor))
        assert.equal('111 222 333', editor:row(1))
        editor:keys('.')
        assert.same({ '11 222 333' }, editor:lines())
        assert.equal('', editor:messages())
      end)
    end
  end)

  it('offers only the current window to an operator or a selection', function()
    local editor = start({ '111' }, { cmd = 'split' })
    for _, keys in ipairs({ 'd<CR>', 'v<CR>' }) do
      editor:keys(keys)
      assert.same({ 'a1b', '111' }, { editor:row(1), editor:row(6) })
      editor:keys('<Esc>', '<Esc>')
    end
  end)

  it('works in the command-line window, where Enter keeps its meaning', function()
    local editor = start({ '1 1' })
    editor:keys('q:', 'ilet g:x = 1<Esc>0', 's1')
    assert.equal(10, editor:cursor()[2])
    editor:keys('<CR>')
    assert.same({ 1, '', {} }, { editor:get('vim.g.x'), editor:messages(), editor:notifications() })
  end)

  it('leaves Enter to the quickfix window', function()
    local editor = start({ '1', '2' }, { cmd = 'call setqflist([{"bufnr": 1, "lnum": 2}]) | copen 2' })
    editor:keys('<CR>')
    assert.same({ '', { 2, 0 } }, { editor:get('vim.bo.buftype'), editor:cursor() })
  end)

  it('works from i_CTRL-O', function()
    local editor = start({ '111 222' })
    editor:keys('i<C-o><CR>', 'c', 'x')
    assert.same({ { '111 x222' }, 'i' }, { editor:lines(), editor:mode() })
  end)

  it('works from Terminal mode', function()
    local editor = start({ '1 2' })
    editor:cmd('tmap <F2> <Plug>(jump2d-single-character)')
    editor:cmd('tnoremap <F3> <Cmd>lua MiniJump2d.start(MiniJump2d.builtin_opts.single_character)<CR>')
    editor:cmd('new')
    editor:lua([[vim.api.nvim_chan_send(vim.api.nvim_open_term(0, {}), '7 8 9')]])
    editor:wait_for(function() return editor:row(1) == '7 8 9' end)
    editor:keys('i', '<F2>', '8')
    assert.same({ 'nt', { 1, 2 } }, { editor:mode(), editor:cursor() })
    editor:keys('i', '<F3>', '2')
    assert.same({ 'n', { '1 2' }, { 1, 2 } }, { editor:mode(), editor:lines(), editor:cursor() })
    assert.same({}, editor:notifications())
  end)

  it('uses a repeated label once, with a warning', function()
    local editor = start({ '111 222' }, { config = '{ labels = "abacbd" }' })
    editor:keys('<CR>')
    assert.equal('a1b c2d', editor:row(1))
    assert.same({ '(jump2d) `config.labels` repeats "a", which is used once' }, editor:notifications())
  end)

  it('shows and takes labels in any script', function()
    local editor = start({ '111 222 333' }, { config = '{ labels = "абвгде" }' })
    editor:keys('<CR>')
    assert.equal('а1б в2г д3е', editor:row(1))
    editor:keys('г')
    assert.same({ 1, 6 }, editor:cursor())
  end)

  it("follows 'keymap' for the character, and 'langmap' for the label", function()
    local editor = start({ '1 ф 2' }, { cmd = 'set keymap=russian-jcukenwin langmap=фис;abc' })
    editor:keys('sa')
    assert.same({ 1, 2 }, editor:cursor())
    editor:keys('<CR>', 'с')
    assert.same({ 1, 5 }, editor:cursor())
  end)

  it("follows 'ignorecase' and 'smartcase'", function()
    local editor = start({ '1 x X' }, { cmd = 'set ignorecase smartcase' })
    editor:keys('sx')
    assert.equal('1 a b', editor:row(1))
    editor:keys('<Esc>', 'sX')
    assert.same({ 1, 4 }, editor:cursor())
  end)

  describe('that goes wrong', function()
    for name, options in pairs({
      before_start = '{ hooks = { before_start = function() error("oops", 0) end } }',
      after_jump = '{ hooks = { after_jump = function() error("oops", 0) end }, spotter = MiniJump2d.gen_spotter.pattern("^1"), allowed_windows = { current = false } }',
      spotter = '{ spotter = function() error("oops", 0) end }',
    }) do
      it('gives one message for an error in ' .. name, function()
        local editor = start({ '111' }, { cmd = 'split | wincmd j' })
        Support.record_events(editor)
        Support.map(editor, options)
        editor:keys('Q')
        assert.same({ '(jump2d) oops' }, editor:notifications())
        local events = editor:get('events')
        assert.equal('Stop', events[#events])
        editor:keys('<CR>')
        assert.equal('a1b', editor:row(1))
      end)
    end

    for _, change in ipairs({ '%delete', 'call setline(1, "3")', 'enew!', 'new | wincmd p | close!', 'bwipeout!' }) do
      it('survives :' .. change, function()
        local editor = start({ '111', '222' })
        editor:keys('<CR>')
        editor:cmd(change .. ' | redraw')
        editor:keys('b')
        assert.same({ '(jump2d) The text under that label has changed.' }, editor:notifications())
        editor:set_lines({ '111' })
        editor:keys('<CR>')
        assert.equal('a1b', editor:row(1))
        assert.is_nil(editor:messages():find('rror'))
      end)
    end

    it('keeps the labels of a buffer that only grows', function()
      local editor = start({ '111' })
      editor:keys('<CR>')
      editor:cmd('call append("$", "2") | redraw')
      editor:keys('b')
      assert.same({ 1, 2 }, editor:cursor())
    end)
  end)

  it('ends at `stop`, and takes no later key', function()
    local editor = start({ '123' })
    editor:keys('<CR>')
    editor:lua('MiniJump2d.stop()')
    assert.same({ '123' }, rows(editor, 1))
    editor:keys('x')
    assert.same({ '23' }, editor:lines())
  end)

  it('reminds a user who hesitates', function()
    local editor = start({ '111' })
    editor:keys('<CR>')
    editor:wait_for(function() return editor:prompt() == '(jump2d) Type a label' end)
    editor:keys('a')
    assert.is_nil(editor:prompt())
  end)
end)
