local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')

describe('labels on textobjects', function()
  after_each(Editor.stop_all)

  local function open(lines, cmd)
    local editor = Support.start(lines, { mode = 'inner-object', cmd = cmd, width = 30, height = 8, furnished = false })
    editor:cmd('map S <Plug>(jump2d-around-object)')
    return editor
  end

  -- Each is a name, the textobject, the text, a command, and the screen, with an x for each label.
  for _, case in ipairs({
    { 'strings', '"', { [[0 "1\"2" 3 "" "]], '"é" "4"' }, '', { [[0 x1\"2" 3 x" "]], 'xé" x4"' } },
    { "strings, by 'quoteescape'", "'", { [['1\' '2']] }, 'set quoteescape=', { [[x1\' x2']] } },
    { 'a string that begins left of the view', '`', { '`0123` `4`' }, 'set nowrap | normal! 3zl', { 'x3` x4`' } },
    { 'blocks, and no bracket without a partner', 'b', { '0((1) 2)', '(3' }, '', { '0xx1) 2)', '(3' } },
    { 'blocks that begin above', 'B', { '{', '{', '1', '} 2', '}' }, 'normal! 3Gzt', { 'x', '} x', '}' } },
    { 'tags', 't', { '<A><B/><C', '>1</C><D></A>' }, '', { 'xA><B/>xC', '>1</C><D></A>' } },
    { 'paragraphs', 'p', { '1', '2', ' ', '', ' 3', '4' }, 'normal! jzt', { 'x', '', '', 'x3', '4' } },
    {
      'concealed quotes',
      '"',
      { '', '"12": "3"' },
      [[set conceallevel=2 | call matchadd('Conceal', '"')]],
      { '', 'x2: x' },
    },
  }) do
    it('stand on ' .. case[1], function()
      local editor = open(case[3], case[4])
      editor:keys('ys' .. case[2])
      assert.same(table.concat(case[5], '\n'), (table.concat(Support.rows(editor, #case[5]), '\n'):gsub('[a-z]', 'x')))
    end)
  end

  it('wait even for a lone object, unless `autojump` is set', function()
    local editor = open({ '0 "1"' })
    editor:keys('ds"')
    assert.equal('0 a1"', editor:row(1))
    editor:keys('<Esc>', ":lua MiniJump2d.config.autojump = 'lone'<CR>", 'ds"')
    assert.same({ '0 ""' }, editor:lines())
  end)

  it("take the object's key through 'langmap'", function()
    local editor = open({ '0 "1"' }, [[let &langmap = 'Э"']])
    editor:keys('dsЭa')
    assert.same({ '0 ""' }, editor:lines())
  end)

  local function brackets(open_, close)
    local pair = open_ .. close
    return { open_, open_, close, close, pair, '\\' .. open_ }, { '"', "'" .. close .. "'" }
  end
  local function quotes(quote) return { quote, quote, quote, '\\' .. quote, '\\\\', quote .. quote } end
  local KINDS = {
    { names = '"', quotes('"'), at = '"' },
    { names = "'", quotes("'"), at = "'" },
    { names = '`', quotes('`'), at = '`' },
    { names = '()b', brackets('(', ')') },
    { names = '[]', brackets('[', ']') },
    { names = '{}B', brackets('{', '}') },
    { names = '<>', brackets('<', '>') },
    { names = 't', { '<A>', '</A>', '<A 1>1</A>', '<C/>' }, { '<B 1>', '</B>', '<D>' } },
    { names = 'p', { '1', '1', '1' } },
  }

  --- By "row col" on screen, what Neovim yanks from there, and for a cell that counts, which object that is.
  local ASK_NEOVIM = [[
    local side, name, at = ...
    local view, cells = vim.fn.winsaveview(), {}
    for line = vim.fn.line('w0'), vim.fn.line('w$') do
      for col, character in ipairs(vim.fn.split(vim.fn.getline(line), '\\zs')) do
        local byte = vim.fn.byteidx(vim.fn.getline(line), col - 1) + 1
        vim.fn.cursor(line, byte)
        vim.fn.setreg('"', {})
        vim.cmd('silent! normal! y' .. side .. name)
        local cell = { text = vim.fn.getreg('"') }
        vim.fn.cursor(line, byte)
        vim.cmd('silent! normal! v' .. (name == 'p' and 'i' or 'a') .. name .. '\27')
        local from, to = vim.fn.getpos("'<"), vim.fn.getpos("'>")
        local is_ahead = from[2] > line or from[2] == line and from[3] > byte
        local is_wanted = name == 'p' and vim.fn.getline(line):find('%S') or name ~= 'p' and (at or character) == character
        if is_wanted and not is_ahead and not vim.deep_equal(from, to) then cell.object = from[2] .. ' ' .. from[3] end
        cells[(line - view.topline + 1) .. ' ' .. col] = cell
      end
    end
    vim.fn.winrestview(view)
    return cells]]

  for _, kind in ipairs(KINDS) do
    it(("give each of Neovim's objects for %s once, and exactly"):format(kind.names), function()
      local editor, labelled = open({ '' }), 0
      for seed = 1, 8 do
        local random, lines = Random.new(seed), {}
        local pieces = vim.list_extend({ ' ', '0', 'é' }, kind[1])
        -- Neovim pairs quoted brackets and crossed tags by where it starts from, so those need every opener in view.
        local top = random:int(1, 3)
        if top == 1 then vim.list_extend(pieces, kind[2] or {}) end
        for index = 1, 8 do
          lines[index] = random:text(pieces, 0, kind.names == 'p' and 2 or kind.at and 5 or 3)
        end
        local side, at = random:pick({ 'i', 'a' }), random:int(1, #kind.names)
        local name = kind.names:sub(at, at)
        editor:set_lines(lines)
        editor:keys(top .. 'Gzt')
        local cells, home = editor:lua(ASK_NEOVIM, side, name, kind.at), editor:cursor()
        local keys = (side == 'i' and 'ys' or 'yS') .. name:gsub('<', '<lt>')
        local where = ('seed %d, %s%s in\n%s'):format(seed, side, name, table.concat(lines, '\n'))

        editor:keys(keys)
        local labels, wanted, found = {}, {}, {}
        for place, cell in pairs(cells) do
          local row, col = place:match('(%d+) (%d+)')
          labels[place] = editor:char(tonumber(row), tonumber(col)):match('^[a-z]$')
          if cell.object then wanted[cell.object] = 1 end
          if labels[place] then found[cell.object or place] = (found[cell.object or place] or 0) + 1 end
        end
        editor:keys('<Esc>')
        assert.same(wanted, found, where)
        for place, label in pairs(labels) do
          editor:cmd([[call setreg('"', [])]])
          editor:keys(keys .. label)
          assert.same({ cells[place].text, home }, { editor:get([[vim.fn.getreg('"')]]), editor:cursor() }, where)
          labelled = labelled + 1
        end
      end
      assert.is_true(labelled >= 8)
    end)
  end
end)
