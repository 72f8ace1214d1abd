local Editor = require('spec.support.editor')
local Support = require('spec.jump2d.support')
local start, rows = Support.start, Support.rows

describe("jump2d's", function()
  after_each(Editor.stop_all)

  it("word modes follow 'iskeyword'", function()
    local editor = start({ '11-22 éé' }, { mode = 'word-end' })
    editor:keys('s')
    assert.equal('1a-2b éc', editor:row(1))
    editor:keys('<Esc>', ':set iskeyword+=-<CR>', ':Jump2d word_start<CR>')
    assert.equal('a1-22 bé', editor:row(1))
  end)

  it("column mode keeps to the cursor's screen column", function()
    local editor = start({ '12345', '字345', '1', '12345' }, { mode = 'column' })
    editor:keys('3l', 's')
    assert.same({ '123d5', '字3a5', 'b', '123c5' }, rows(editor, 4))
  end)

  it('diagnostic mode labels each diagnostic, on blank lines too', function()
    local editor = start({ '123', '', '', '456' }, { mode = 'diagnostic' })
    editor:lua([[
      vim.diagnostic.config({ signs = false, virtual_text = false })
      local list = { { lnum = 3, col = 9 }, { lnum = 0, col = 1 }, { lnum = 0, col = 1 }, { lnum = 2, col = 0 } }
      for _, item in ipairs(list) do item.message = 'wrong' end
      vim.diagnostic.set(vim.api.nvim_create_namespace('spec'), 0, list)
    ]])
    editor:keys('s')
    assert.same({ '1a3', '', 'b', '45c' }, rows(editor, 4))
  end)

  describe('treesitter mode', function()
    it('names a missing parser, and drops the operator', function()
      local editor = start({ '1' }, { mode = 'treesitter', cmd = 'set filetype=unheard' })
      editor:keys('cs')
      assert.same({ '(jump2d) There is no tree-sitter parser for filetype "unheard".' }, editor:notifications())
      assert.equal('n', editor:mode())
    end)

    if vim.fn.has('nvim-0.10') == 0 then return pending('selects nodes (needs the parsers of Neovim 0.10)') end

    local function start_lua(lines, cursor)
      return start(lines, { mode = 'treesitter', cmd = 'set filetype=lua', cursor = cursor })
    end

    it('labels both ends of each node, and selects one', function()
      local editor = start_lua({ 'XXX({ 111, 222 }, 3)' }, { 1, 7 })
      editor:keys('s')
      assert.equal('dXXXc(b{ a111a, 222 }b, 3)cd', editor:row(1))
      editor:keys('b', 'y')
      assert.equal('{ 111, 222 }', editor:get('vim.fn.getreg()'))
    end)

    it('grows and shrinks the selection with ; and , and leaves the next key to act on it', function()
      local editor = start_lua({ 'X({ 111, 222 }, 3)' }, { 1, 5 })
      editor:keys('s', ';')
      assert.same({ 'v', 3, 14 }, { editor:mode(), editor:get('vim.fn.col("v")'), editor:get('vim.fn.col(".")') })
      editor:keys(';', ';', ';', ',', 'd')
      assert.same({ 'X' }, editor:lines())
    end)

    it('shows the node that an operator would take', function()
      local editor = start_lua({ 'X({ 1 }, 3)' }, { 1, 4 })
      editor:cmd('highlight Visual guibg=#123456')
      editor:keys('ds', ';')
      assert.same({ 'dXc(b{ a1a }b, 3)cd', '#123456' }, { editor:row(1), editor:bg(1, 6) })
      editor:keys('<CR>')
      assert.same({ 'X(, 3)' }, editor:lines())
    end)

    it('selects at once under autojump', function()
      local editor = start_lua({ 'X({ 111 })' }, { 1, 5 })
      editor:lua("MiniJump2d.setup({ modes = { treesitter = { autojump = 'nearest' } } })")
      editor:keys('s', 'd')
      assert.same({ 'X({  })' }, editor:lines())
    end)

    it('has its labels in one window only', function()
      local editor = start_lua({ 'X(1)' }, { 1, 2 })
      editor:cmd('split')
      editor:keys('s')
      assert.same({ 'cXb(a1a)bc', 'X(1)' }, { editor:row(1), editor:row(6) })
      editor:keys('<Esc>')
      assert.equal('X(1)', editor:row(1))
    end)

    it('labels the nodes around each match of a query, in treesitter_search', function()
      local editor = start({ 'X(0)', 'Y({ 77 })' }, { mode = 'treesitter-search', cmd = 'set filetype=lua' })
      editor:keys('ds', '77')
      assert.same({ 'eX(0)', 'dYc(b{ a77a }b)cde' }, rows(editor, 2))
      editor:keys('b')
      assert.same({ 'X(0)', 'Y()' }, editor:lines())
    end)

    it('is a textobject that `.` repeats', function()
      local editor = start_lua({ 'X({ 1 }, { "é" })' }, { 1, 4 })
      editor:cmd('set selection=exclusive')
      editor:keys('cs', 'b', '0<Esc>', 'fé', '.', 'a')
      assert.same({ 'X(0, { "0" })' }, editor:lines())
    end)

    it('sees into an injected language, and out to a node that leaves the screen', function()
      local lines = vim.split('```lua\nX(123)\n' .. ('\n'):rep(20) .. '```', '\n')
      local editor = start(lines, { mode = 'treesitter', cmd = 'set filetype=markdown', cursor = { 2, 3 } })
      editor:keys('ys', 'b')
      assert.equal('(123)', editor:get('vim.fn.getreg()'))
      editor:keys('s')
      editor:keys(editor:char(1, 1), 'd')
      assert.same({ '' }, editor:lines())
    end)
  end)

  describe('remote mode', function()
    local function start_remote(lines, opts)
      local editor = start(lines, opts)
      editor:cmd('omap r <Plug>(jump2d-remote)')
      return editor
    end

    it('yanks in another window, and comes back', function()
      local editor = start_remote({ '1', '2 (345)' }, { cmd = 'new | call setline(1, "000") | normal! l' })
      editor:keys('"kyr', '4', 'a', 'i(')
      assert.same(
        { '345', 1, { 1, 1 } },
        { editor:get('vim.fn.getreg("k")'), editor:get('vim.fn.winnr()'), editor:cursor() }
      )
      assert.same({ 1, 0 }, editor:get('vim.api.nvim_win_get_cursor(1000)'))
    end)

    it('changes text in one undo step, and returns to the same character', function()
      local editor = start_remote({ '(12) 0' }, { cursor = { 1, 5 } })
      editor:keys('cr', '1', 'a', 'i(', '7777', '<Esc>')
      assert.same({ { '(7777) 0' }, { 1, 7 } }, { editor:lines(), editor:cursor() })
      editor:keys('u')
      assert.same({ '(12) 0' }, editor:lines())
    end)

    it('takes a count, and is back before the next waiting key', function()
      local editor = start_remote({ '09', '1 2 3 4' })
      editor:keys('2dr2awx')
      assert.same({ { '9', '1 4' }, '' }, { editor:lines(), editor:get('vim.fn.getreg(0)') })
      editor:keys('cr4alX<Esc>x')
      assert.same({ '', '1 X' }, editor:lines())
    end)

    it("waits for a scripted textobject and an 'operatorfunc'", function()
      local editor = start_remote({ '0', '1 (23)' })
      editor:cmd([[
        onoremap O :<C-u>normal! 0f(vi(<CR>
        function Wrap(kind)
          let mark = getcharstr()
          execute 'normal! `]a' . mark
        endfunction
        set operatorfunc=Wrap
      ]])
      editor:keys('g@r', '1', 'a', 'O', '!')
      assert.same({ { '0', '1 (23!)' }, { 1, 0 } }, { editor:lines(), editor:cursor() })
    end)

    it("works from a mapping of the user's own, and from i_CTRL-O", function()
      local editor = start_remote({ '0', '1 2' })
      Support.map(editor, 'MiniJump2d.builtin_opts.remote')
      editor:keys('dQ', '1', 'a', 'w')
      assert.same({ { '0', '2' }, { 1, 0 } }, { editor:lines(), editor:cursor() })
      editor:keys('i<C-o>yr', '2', 'a', 'l', '<C-r>"')
      assert.same({ '20', '2' }, editor:lines())
    end)

    for _, keys in ipairs({
      { '<Esc>' },
      { '2', '<C-c>' },
      { '2', 'a', '<Esc>' },
      { '2', 'a', '<C-c>' },
      { '2', 'a', 'i(' },
    }) do
      it('changes nothing when cancelled by ' .. table.concat(keys), function()
        -- With an operator pending, Neovim itself loses a <C-c> that comes as a timer runs.
        if keys[3] == '<C-c>' and Editor.furnished == 'neighbour' then return pending('needs a quiet editor') end
        local editor = start_remote({ '1 2' }, { cmd = 'new | call setline(1, "000")' })
        editor:keys('x')
        local before = Support.snapshot(editor)
        editor:keys('cr', unpack(keys))
        assert.same(before, Support.snapshot(editor))
        editor:keys('.')
        assert.same({ '0' }, editor:lines())
      end)
    end
  end)
end)
