local Editor = require('spec.support.editor')
local count_repaints = require('spec.support.repaints')
local start = require('spec.jump.support')

local function start_with(lines, config)
  local editor = start(config or '{ labels = true }')
  editor:set_lines(lines)
  return editor
end

describe("jump's labels", function()
  after_each(Editor.stop_all)

  it('follow the jump, and act as counts', function()
    local editor = start_with({ '0.1.2', '3.4' })
    editor:keys('f.')
    assert.same({ '0.1n2', '3q4', { 1, 1 } }, { editor:row(1), editor:row(2), editor:cursor() })
    editor:keys('q')
    assert.same({ '0.1.2', { 2, 1 }, 3 }, { editor:row(1), editor:cursor(), editor:get('MiniJump.state.n_times') })
  end)

  it('leave any other key to act as usual', function()
    local editor = start_with({ '0.1.2.3' })
    editor:keys('f.', 'f', 'x')
    assert.same({ '0.12.3' }, editor:lines())
    editor:keys('0', 'ct.', 'X<Esc>')
    assert.same({ 'X.12.3' }, editor:lines())
  end)

  it('are not shown for a lone target, a count or a script', function()
    local editor = start_with({ '0.1.2,3.4.' })
    editor:keys('d2f.')
    assert.same({ '2,3.4.' }, editor:lines())
    editor:keys('df,')
    editor:cmd('normal df.')
    assert.same({ '4.' }, editor:lines())
  end)

  it('come before an operator, and `.` repeats the count', function()
    local editor = start_with({ '0.1.2.3.4.5.6' })
    editor:keys('df.')
    assert.equal('0m1n2q3z4g5H6', editor:row(1))
    editor:keys('n', '.')
    assert.same({ '4.5.6' }, editor:lines())
    editor:keys('df.', '<Esc>', 'df.', '<CR>')
    assert.same({ '5.6' }, editor:lines())
  end)

  it('replay in a macro as the count, whatever is in view', function()
    local far = '0.' .. ('\n'):rep(30) .. '.1.2'
    local editor = start_with({ '0.1.2.3' })
    editor:keys('qq', 'f.', 'q', 'rX', 'gg0dt.', 'm', 'q')
    assert.same({ '.1.2X3' }, editor:lines())
    editor:set_lines(vim.split(far, '\n'))
    editor:keys('@q')
    assert.equal('.1X2', editor:lines()[31])
  end)

  it('are not read into a macro that was recorded without one', function()
    local editor = start_with({ '0.1' })
    editor:keys('qq', 'f.', 'ma', 'x', 'q')
    editor:set_lines({ '0.1.2' })
    editor:keys('@q')
    assert.same({ '01.2' }, editor:lines())
  end)

  it('may be keys of your own', function()
    local editor = start_with({ '0.1.2.' }, "{ labels = 'ab' }")
    editor:keys('t.')
    assert.equal('0.1b2.', editor:row(1))
  end)
end)

describe('a letter finds by sound', function()
  after_each(Editor.stop_all)

  it('across lines, and highlights what it finds', function()
    local editor = start_with(
      { '0好', '', '好中z在カ' },
      "{ match = { scripts = { 'pinyin', 'kana' } }, delay = { highlight = 0 } }"
    )
    editor:cmd('highlight MiniJump guibg=#123456')
    editor:keys('fz')
    assert.same({ { 3, 3 }, '#123456' }, { editor:cursor(), editor:bg(3, 6) })
    editor:keys('2;')
    assert.same({ 3, 7 }, editor:cursor())
    editor:keys('0dtk')
    assert.equal('カ', editor:lines()[3])
  end)
end)

describe('a jump repaints', function()
  after_each(Editor.stop_all)
  if vim.fn.has('nvim-0.10') == 0 then return pending('needs 0.10') end

  it('nothing', function()
    local editor = start_with({ '0.', '1', '.', '.' }, '{ delay = { highlight = 60000 } }')
    assert.same({ 0, 0, 0, 0, 0 }, count_repaints(editor)('f', '.', 'f', ';', 'k'))
  end)

  it('no highlights that are there already', function()
    local editor = start_with({ '0.', '1', '.', '.' }, '{ delay = { highlight = 0 } }')
    assert.same({ 4, 0, 0, 4 }, count_repaints(editor)('f.', 'f', ';', 'k'))
  end)
end)
