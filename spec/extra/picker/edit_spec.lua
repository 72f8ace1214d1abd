-- Choosing does what `:edit` and a jump would do.
local S = require('spec.extra.picker.support')

local LISTED =
  'vim.tbl_map(function(buffer) return vim.fn.bufname(buffer.bufnr) end, vim.fn.getbufinfo({ buflisted = 1 }))'
local PLACE = "{ items = { { text = 'f', path = 'f', lnum = 3 } } }"

describe('choosing a place', function()
  after_each(S.clean_up)

  local editor, folder
  before_each(function()
    folder = S.folder({ f = 'a\nb\nc\n', ['swap/.keep'] = '' })
    editor = S.start({ cwd = folder, width = 100, height = 40 })
  end)

  describe('whose file has a swap file', function()
    local SWAP = 'set updatecount=200 directory=swap// swapfile'
    before_each(function()
      local crashed = S.start({ cwd = folder })
      crashed:cmd(SWAP .. " | edit f | call setline(1, 'unsaved') | silent preserve")
      crashed:stop()
      editor:cmd(SWAP)
      editor.expects_enter_prompt = true
    end)

    local function answer(key)
      editor:keys('<CR>')
      editor:wait_for(
        function()
          return (editor:screen() .. table.concat(editor.grid.messages)):find('E325') or editor:mode():find('^[rc]')
        end,
        'the question'
      )
      editor:keys(key)
      if editor:mode() == 'r' then editor:keys('<CR>') end
    end

    it("asks Neovim's own question, and then goes to the line", function()
      S.open(editor, PLACE)
      answer('o')
      assert.same({ { 3, 0 }, true, { 'f' } }, { editor:cursor(), editor:get('vim.bo.readonly'), editor:get(LISTED) })
    end)

    it('stays where it was after "Quit"', function()
      editor:set_lines({ 'x', 'y', 'z' })
      S.open(editor, PLACE)
      answer('q')
      assert.same({ { 1, 0 }, { 'x', 'y', 'z' } }, { editor:cursor(), editor:lines() })
    end)

    it('asks for a line of a buffer that was not loaded', function()
      editor:cmd('badd f')
      S.call(editor, 'buf_lines()')
      editor:keys('c')
      answer('o')
      assert.same({ { 3, 0 }, true }, { editor:cursor(), editor:get('vim.bo.readonly') })
    end)

    it("takes the answer of the user's own autocommand", function()
      editor:cmd("autocmd SwapExists * let v:swapchoice = 'o'")
      S.open(editor, PLACE)
      editor:keys('<CR>')
      assert.same({ { 3, 0 }, true }, { editor:cursor(), editor:get('vim.bo.readonly') })
    end)
  end)

  it('takes the empty buffer of a fresh editor', function()
    S.open(editor, PLACE)
    editor:keys('<CR>')
    assert.same({ 'f' }, editor:get(LISTED))
  end)

  it('keeps the changes of the current file', function()
    editor:cmd("edit f | call setline(1, 'new')")
    S.open(editor, PLACE)
    editor:keys('<CR>')
    assert.same({ { 'new', 'b', 'c' }, { 3, 0 }, {} }, { editor:lines(), editor:cursor(), editor:notifications() })
  end)

  it('leaves a jump to the very column', function()
    editor:set_lines({ 'one two', 'three' }, { 1, 4 })
    S.call(editor, 'buf_lines()')
    editor:keys('three<CR>', '<C-o>')
    assert.same({ 1, 4 }, editor:cursor())
  end)

  it('says so when the file was deleted meanwhile', function()
    S.open(editor, PLACE)
    os.remove(folder .. '/f')
    editor:keys('<CR>')
    assert.same({ { '(extra) f no longer exists' }, { '' } }, { editor:notifications(), editor:get(LISTED) })
  end)

  it("gives a callback's new windows no directory of their own making", function()
    editor:cmd('lcd .')
    S.open(
      editor,
      "{ items = { '.keep' } }",
      "{ source = { cwd = 'swap', choose = function(item) vim.cmd('split ' .. item) end } }"
    )
    editor:keys('<CR>')
    assert.same(
      { folder, folder, 'swap/.keep' },
      editor:get("{ vim.fn.getcwd(1), vim.fn.getcwd(2), vim.fn.expand('%:.') }")
    )
    assert.same({ folder .. '/swap/.keep', folder }, editor:get("{ vim.fn.expand('%:p'), vim.loop.cwd() }"))
  end)
end)
