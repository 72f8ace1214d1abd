local Editor = require('spec.support.editor')
local Support = require('spec.jump2d.support')

describe('targets', function()
  after_each(Editor.stop_all)

  it('are labelled in the order given, if they can be seen, and reach `action` with their own fields', function()
    local editor = Support.start(vim.split('111\n222' .. ('\n'):rep(20), '\n'))
    Support.map(
      editor,
      [[{
      targets = function() return { { line = 2, column = 2, own = 'x' }, { line = 20 }, { win_id = 1000, line = 1 }, { win_id = 7, line = 1 } } end,
      action = function(spot) _G.chosen = spot end }]]
    )
    editor:keys('Q')
    assert.same({ 'b11', '2a2' }, Support.rows(editor, 2))
    editor:keys('a')
    assert.same({ win_id = 1000, buf_id = 1, line = 2, column = 2, own = 'x' }, editor:get('chosen'))
  end)

  it('may be the rows of a menu, from Insert mode', function()
    local editor = Support.start({ '' })
    editor:lua([[
      local buffer = vim.api.nvim_create_buf(false, true)
      vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { ' 1', ' 2' })
      local menu = vim.api.nvim_open_win(buffer, false, { relative = 'editor', row = 2, col = 0, width = 5, height = 2, focusable = false })
      vim.keymap.set('i', '<F2>', function()
        MiniJump2d.start({
          targets = function() return { { win_id = menu, line = 1 }, { win_id = menu, line = 2 } } end,
          action = function(spot) _G.row = spot.line end,
        })
      end)]])
    editor:keys('i<F2>')
    assert.same({ 'a1', 'b2' }, { editor:row(3), editor:row(4) })
    editor:keys('b', 'c')
    assert.same({ 2, { 'c' } }, { editor:get('row'), editor:lines() })
  end)

  it('are a motion', function()
    local editor = Support.start(
      { '12345' },
      { config = '{ targets = function() return { { line = 1, column = 3 } } end }' }
    )
    editor:keys('d<CR>', '.')
    assert.same({ '5' }, editor:lines())
  end)

  for result, expected in pairs({
    ['1'] = '`targets` should return a list, not number 1',
    ['{ 1 }'] = '`targets()[1]` should be table, not number 1',
    ['{ {} }'] = '`targets()[1].line` should be number, not nil',
    ['{ { line = 1, column = 1.5 } }'] = '`targets()[1].column` should be whole',
  }) do
    it('name what is wrong with ' .. result, function()
      local editor = Support.start({ '1' }, { config = ('{ targets = function() return %s end }'):format(result) })
      editor:keys('<CR>')
      assert.same({ '(jump2d) ' .. expected }, editor:notifications())
    end)
  end
end)

describe('windows', function()
  after_each(Editor.stop_all)

  it('take part as `window_filter` says', function()
    local editor = Support.start(
      { '111' },
      { config = '{ window_filter = function(win) return win == 1000 end }', cmd = 'split' }
    )
    editor:keys('<CR>')
    assert.same({ '111', 'a1b' }, { editor:row(1), editor:row(6) })
  end)

  it('are labelled themselves, and keep their cursors', function()
    local editor = Support.start({ '111', '222' }, { mode = 'window', cursor = { 2, 1 }, cmd = 'new' })
    editor:keys('s')
    assert.same({ 'a', 'b11' }, { editor:row(1), editor:row(6) })
    editor:keys('b')
    assert.same({ 1000, { 2, 1 } }, { editor:get('vim.fn.win_getid()'), editor:cursor() })
  end)

  it('other than the current one come last in the order of nearness', function()
    local editor = Support.start({ '0 1', '', '1' }, { mode = 'search', cmd = 'belowright split' })
    editor:keys('s1')
    assert.same({ '0 c', 'd', '0 a', 'b' }, { editor:row(1), editor:row(3), editor:row(5), editor:row(7) })
  end)
end)
