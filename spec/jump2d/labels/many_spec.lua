local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')

describe('a screen with many spots', function()
  after_each(Editor.stop_all)

  local function start(config)
    local lines = vim.fn['repeat']({ '1 2 3 4 5 6', '7 é 8 9 0 1', '' }, 2)
    return Support.start(lines, { config = config, mode = 'default' })
  end

  it('shows the first keys of the labels that it shows whole, and each leads to its spot', function()
    local random, editor = Random.new(1), start("{ labels = 'abcdef' }")
    local whole = start("{ labels = 'abcdef', view = { n_steps_ahead = 1 } }")
    whole:keys('s')
    for _ = 1, 12 do
      local row, col = random:pick({ 1, 2, 4, 5 }), 2 * random:int(0, 5) + 1
      editor:keys('s')
      assert.equal(whole:char(row, col), editor:char(row, col))
      editor:keys(whole:char(row, col), whole:char(row, col + 1))
      assert.same({ row, col }, editor:get("{ vim.fn.line('.'), vim.fn.virtcol('.') }"))
    end
  end)

  it('steps through all of them, and takes one with Enter', function()
    local editor = start("{ labels = 'abcdef' }")
    editor:keys('s', '<C-p>', '<C-p>', '<CR>')
    assert.same({ 5, 11 }, editor:cursor())
  end)

  it('is cancelled by a key that begins no label', function()
    local editor = start("{ labels = 'abcdef' }")
    editor:keys('s', 'x', 'x')
    assert.equal(' 2 3 4 5 6', editor:row(1))
  end)
end)
