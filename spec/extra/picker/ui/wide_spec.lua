-- The preview beside the list, and the mouse.
local S = require('spec.extra.picker.support')

describe('on a wide screen', function()
  local editor
  before_each(function()
    local long = table.concat(vim.tbl_map(function(number) return 'row ' .. number end, vim.fn.range(1, 99)), '\n')
    local files = { ['a.c'] = '/* note */', ['b.txt'] = long, c = '/* plain */' }
    editor = S.start({ cwd = S.folder(files), height = 20 })
    editor:request('nvim_ui_try_resize', 130, 20)
    editor:cmd('set mouse=a mousetime=0 | hi Comment guifg=#0000ff')
    S.open(editor, "{ items = { 'a.c', 'b.txt', 'c' } }")
    S.wait_for_text(editor, '/* note */')
  end)
  after_each(S.clean_up)

  local function position_of(text)
    for row = 1, #editor.grid.rows do
      local at = editor:row(row):find(text, 1, true)
      if at then return row, vim.fn.strchars(editor:row(row):sub(1, at - 1)) + 1 end
    end
  end

  local function mouse(button, action, row, col)
    editor:request('nvim_input_mouse', button, action, '', 0, row - 1, col - 1)
    editor:settle()
  end

  local function click(row, col)
    mouse('left', 'press', row, col)
    mouse('left', 'release', row, col)
  end

  it('the preview is beside the list, in its own syntax, and follows the current item', function()
    assert.matches('^a%.c +│  1 /%* note', S.body(editor)[1])
    assert.same('#0000ff', editor:fg(position_of('note')))
    editor:keys('<C-p>')
    S.wait_for_text(editor, '/* plain */')
    assert.not_same('#0000ff', editor:fg(position_of('plain')))
    editor:keys('zz')
    editor:wait_for(function() return not position_of('plain') end)
  end)

  it('the preview scrolls by keys and by the wheel', function()
    editor:keys('<C-n>')
    S.wait_for_text(editor, 'row 1 ')
    editor:keys('<S-Down>')
    assert.matches(' 7 row 7$', S.body(editor)[1])
    mouse('wheel', 'up', position_of('row 7'))
    assert.matches(' 4 row 4$', S.body(editor)[1])
  end)

  it('the preview goes with <Tab>, with a narrow screen and with `side_preview`', function()
    editor:keys('<Tab>')
    assert.same({ 'a.c', 'b.txt', 'c' }, S.body(editor))
    editor:keys('<Tab>')
    S.wait_for_text(editor, '/* note */')
    editor:request('nvim_ui_try_resize', 80, 20)
    editor:wait_for(function() return vim.deep_equal({ 'a.c', 'b.txt', 'c' }, S.body(editor)) end)
    editor:keys('<Esc>')
    editor:request('nvim_ui_try_resize', 130, 20)
    editor:lua("require('extra').setup({ picker = { side_preview = false } })")
    S.open(editor, "{ items = { 'a.c' } }")
    assert.same({ 'a.c' }, S.body(editor))
  end)

  it('no colour scheme is tried on unasked', function()
    editor:keys('<Esc>', ':Pick colorschemes<CR>')
    assert.same('blue', S.body(editor)[1])
  end)

  it('a click or the wheel moves, and a double click chooses', function()
    click(position_of('b.txt'))
    S.wait_for_text(editor, 'row 1 ')
    mouse('wheel', 'down', position_of('b.txt'))
    S.wait_for_text(editor, '/* plain */')
    editor:cmd('set mousetime=60000')
    local row, col = position_of('a.c')
    click(row, col)
    click(row, col)
    assert.same({ 'a.c', 'n' }, { S.result(editor), editor:mode() })
  end)

  it('a click on the frame does nothing, and one outside it cancels', function()
    click(position_of('┘'))
    click(position_of('┌'))
    assert.is_false(editor:get('done'))
    click(1, 1)
    assert.is_nil(S.result(editor))
  end)
end)
