local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')

local function start(lines, config, cmd, mode)
  return Support.start(lines, { mode = mode or 'search', config = config, cmd = cmd })
end

describe('a label', function()
  after_each(Editor.stop_all)

  for position, expected in pairs({ start = 'c2 a2 字b2', before = 'c2a12 b 12', after = '12c12a字12b' }) do
    it('may be drawn at ' .. position, function()
      local editor = start({ '12 12 字12' }, ("{ view = { label_position = '%s' } }"):format(position))
      editor:keys('s12')
      assert.equal(expected, editor:row(1))
      editor:keys('b')
      assert.same({ 1, 9 }, editor:cursor())
    end)
  end

  it('hides no character that is still to be typed', function()
    local editor = start({ '0 123 123 123' }, "{ labels = 'ab' }")
    editor:keys('s1')
    assert.equal('0 a23 b23 b23', editor:row(1))
    editor:keys('2')
    assert.equal('0 a23 ba3 bb3', editor:row(1))
  end)

  it("goes after its match under 'conceallevel', unless that cell is concealed", function()
    local conceal = 'setlocal conceallevel=2 | syntax match Gone /#/ conceal'
    local editor = start({ '', '1- 1#-' }, '{ view = { label_position = "after" } }', conceal)
    editor:keys('s1')
    assert.equal('1a b-', editor:row(2))
  end)

  it('may be shown in capitals, and is typed in lower case', function()
    local editor = start({ '0 1 1' }, '{ view = { uppercase = true } }')
    editor:keys('s1')
    assert.equal('0 A B', editor:row(1))
    editor:keys('b')
    assert.same({ 1, 4 }, editor:cursor())
  end)

  it('takes one key as soon as there are keys enough, and then keeps it', function()
    local editor =
      start({ '' }, "{ labels = 'abcde' }", 'hi Jump2dLabel guibg=#123456 | hi Jump2dLabelPrefix guibg=#654321')
    for seed = 1, 20 do
      local random = Random.new(seed)
      local line = '0 ' .. random:text({ '123 ', '124 ', '156 ', '157 ' }, 9, 9)
      editor:set_lines({ line })
      editor:keys('s')
      local earlier = {}
      for length = 1, 3 do
        editor:keys(('123'):sub(length, length))
        local count, short = 0, {}
        for col in line:gmatch('()' .. ('123'):sub(1, length)) do
          count = count + 1
          short[col] = editor:bg(1, col) == '#123456' and editor:char(1, col) or nil
          if earlier[col] then assert.equal(earlier[col], short[col], 'seed ' .. seed) end
        end
        if count <= 5 then assert.equal(count, vim.tbl_count(short), 'seed ' .. seed) end
        earlier = short
      end
      editor:keys('<Esc>')
    end
  end)

  it('stands on a backdrop that covers the text in play', function()
    local editor = start(
      { '5', '0 6 1', '7' },
      "{ direction = 'forward', view = { backdrop = true } }",
      'highlight Comment guifg=#123456'
    )
    editor:keys('j', 's')
    local function dimmed(row, col) return editor:fg(row, col) == '#123456' end
    assert.same({ false, false, true, true }, { dimmed(1, 1), dimmed(2, 1), dimmed(2, 3), dimmed(3, 1) })
    editor:keys('<Esc>')
    assert.is_false(dimmed(3, 1))
  end)

  it('goes after a match only, and on any other spot', function()
    local editor = start({ '111 222' }, "{ view = { label_position = 'after' } }", nil, 'word-start')
    editor:keys('s')
    assert.equal('a11 b22', editor:row(1))
  end)

  for _, options in ipairs({ 'wrap', 'nowrap', 'number' }) do
    it('shows for a match that fills its row, under ' .. options, function()
      local text = ('1'):rep(options == 'number' and 34 or 38) .. '45'
      local editor = start({ text, '0' }, "{ view = { label_position = 'after' } }", 'set ' .. options)
      editor:keys('s45')
      assert.matches('1a5$', editor:row(1))
      editor:keys('a')
      assert.same({ 1, #text - 2 }, editor:cursor())
    end)
  end

  it('stands beside its match when a tab is before it', function()
    local editor = start({ '0', '\t45', '12\t45' }, "{ view = { label_position = 'before' } }")
    editor:keys('s45')
    assert.same({ '0', '       a45', '12     b45' }, Support.rows(editor, 3))
    assert.same({ editor:attr(1, 9), editor:attr(3, 8) }, { editor:attr(2, 7), editor:attr(2, 8) })
  end)

  it('has a backdrop where Comment is empty, as under vscode-neovim, and one that is never italic', function()
    local editor =
      start({ '0 2' }, '{ view = { backdrop = true } }', 'highlight clear Comment | highlight Comment NONE')
    editor:keys('s2')
    assert.same({ '#808080', 244 }, { editor:fg(1, 1), editor:cterm_attr(1, 1).foreground })
    editor:keys('<Esc>', ':highlight Comment guifg=#123456 gui=italic<CR>', 's2')
    assert.same({ foreground = 0x123456 }, editor:attr(1, 1))
  end)
end)
