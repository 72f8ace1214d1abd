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
      -- The first jump defines the labels' colours, which repaints everything.
      editor:keys('s', '<Esc>')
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

describe("tree-sitter's colours under a backdrop", function()
  after_each(Editor.stop_all)
  if vim.fn.has('nvim-0.10') == 0 then return pending('needs 0.10') end

  local function start(options, language, lines)
    local config = ('{ view = { backdrop = true }, %s }'):format(options or '')
    local editor = Support.start(lines or { 'local A = 1', 'local B = 2' }, { mode = 'search', config = config })
    editor:cmd('highlight @keyword guifg=#fe0101 gui=bold')
    editor:lua('vim.treesitter.start(0, ...)', language or 'lua')
    return editor
  end

  local function cells(editor)
    local all = {}
    for row = 1, 8 do
      for col = 1, 40 do
        table.insert(all, { editor:char(row, col), editor:attr(row, col) })
      end
    end
    return all
  end

  local OWN_METHOD = "rawget(vim.treesitter.highlighter.active[1], 'for_each_highlight_state') ~= nil"

  it('are not worked out, and all come back', function()
    local editor = start()
    editor:cmd('vsplit')
    local before = cells(editor)
    editor:keys('s', '2')
    assert.same({}, { editor:attr(1, 1).bold, editor:attr(1, 22).bold })
    editor:keys('<Esc>')
    assert.same({ before, false }, { cells(editor), editor:get(OWN_METHOD) })
  end)

  it('stay in a window on the same buffer that the jump does not reach', function()
    local editor = start()
    editor:cmd('vsplit')
    editor:keys('ds', '2')
    editor:cmd('redraw!')
    assert.same({ 'local', 'local' }, editor:runs('fg', '#fe0101'))
  end)

  it('stay on the side of the cursor that is not dimmed, and under a backdrop with no colour', function()
    local editor = start("direction = 'backward'")
    editor:keys('j', 's')
    assert.same({ 'local' }, editor:runs('fg', '#fe0101'))
    editor = start()
    editor:cmd('highlight MiniJump2dDim gui=italic')
    editor:keys('s')
    assert.same({ 'local', 'local' }, editor:runs('fg', '#fe0101'))
  end)

  it('stay where they conceal', function()
    local editor = start(nil, 'markdown', { '', '**12** `34`' })
    editor:cmd('set conceallevel=2')
    editor:keys('s', '3')
    assert.equal('12 a4', editor:row(2))
  end)

  it('come back after a scroll by another plugin, and when it has wrapped the same method', function()
    local editor = start(nil, 'lua', vim.split(('local A = 1\n'):rep(30), '\n'))
    editor:keys('s')
    editor:lua([[
      local highlighter = vim.treesitter.highlighter.active[1]
      local inner = highlighter.for_each_highlight_state
      highlighter.for_each_highlight_state = function(...) return inner(...) end
      vim.fn.winrestview({ topline = 15, lnum = 15 })]])
    editor:keys('<Esc>')
    assert.equal(8, #editor:runs('fg', '#fe0101'))
  end)
end)
