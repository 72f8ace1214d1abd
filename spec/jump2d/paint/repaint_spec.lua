local Editor = require('spec.support.editor')
local Support = require('spec.jump2d.support')
local count_repaints = require('spec.support.repaints')

describe('a key of jump2d repaints the rows that change, and no others:', function()
  after_each(Editor.stop_all)
  if vim.fn.has('nvim-0.10') == 0 then return pending('needs 0.10') end

  local LINES = { '0', '12', '0', '0', '13', '0', '12', '0', '0', '123', '0' }

  for _, case in ipairs({
    { 'search', nil, { 's', '1', '2', '3', '<Esc>' }, { 0, 4, 4, 3, 1 } },
    { 'search', nil, { 's', '1', '<C-n>', 'a' }, { 0, 4, 2, 4 } },
    { 'two-characters', nil, { 's', '1', '2', '<Esc>' }, { 0, 4, 4, 3 } },
    { 'single-character', nil, { 's', '3', 'b' }, { 0, 2, 2 } },
    { 'search', '{ view = { backdrop = true } }', { 's', '3', '<Esc>' }, { 11, 2, 11 } },
  }) do
    it(case[1] .. ' ' .. table.concat(case[3]), function()
      local editor = Support.start(LINES, { mode = case[1], config = case[2], height = 16 })
      assert.same(case[4], count_repaints(editor)(unpack(case[3])))
    end)
  end
  it("and under 'cursorline' its line too, once for all rows that are at most one apart", function()
    local editor = Support.start({ '0', '0', '1', '0', '1', '0', '1' }, { mode = 'search', cmd = 'set cursorline' })
    local repaints = count_repaints(editor)
    repaints('s')
    editor:lua([[redraws = 0
      local redraw = vim.api.nvim__redraw
      vim.api.nvim__redraw = function(what) redraws = redraws + 1 redraw(what) end]])
    assert.same({ { 6 }, 1 }, { repaints('1'), editor:get('redraws') })
  end)

  it('and a state of `adaptive` adds a line at the start and at the end', function()
    local function count(lua)
      local editor = Support.start(LINES, { mode = 'search', height = 16, cmd = 'set cursorline' })
      editor:lua(lua)
      local repaints = count_repaints(editor)
      repaints('s', '<Esc>')
      return repaints('s', '3', '<Esc>')
    end
    local plain = count('')
    local adaptive = count([[require('reactive').setup({
      builtin = { adaptive = { states = { jump2d = { winhl = { CursorLine = { bg = 'red' } } } } } },
    })]])
    assert.same({ plain[1] + 1, plain[2], plain[3] + 1 }, adaptive)
  end)
end)
