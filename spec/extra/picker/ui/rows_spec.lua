-- A row shows why it is there.
local Colours = require('spec.support.colours')
local Random = require('spec.support.random')
local S = require('spec.extra.picker.support')
local rows = require('extra.picker.ui.row')

local DEEP = 'service/src/main/java/com/example/shop/order/internal/'
local RED, BLUE, GREY = '#fe0101', '#0101fe', '#777777'

local function start(files, width)
  local editor = S.start({ cwd = S.folder(files or {}), width = width or 120, height = 40 })
  editor:cmd(('hi MiniPickMatchRanges guifg=%s | hi MiniPickPreviewRegion guibg=%s'):format(RED, RED))
  return editor
end

--- The rows of the list, without the preview beside it.
local function listed(editor, count)
  return editor:wait_for(function()
    local texts = vim.tbl_map(function(row) return vim.trim(vim.split(row, '│')[1]) end, S.body(editor))
    texts = vim.tbl_filter(function(text) return text ~= '' end, texts)
    return #texts == count and vim.fn.sort(texts)
  end)
end

describe('a row', function()
  after_each(S.clean_up)

  for _, width in ipairs({ 60, 80, 120, 200 }) do
    local files = { [DEEP .. 'Mapper.java'] = '        int pin1;\n', [DEEP .. 'Store.java'] = '\t\tint pin2;\n' }

    it(('shows the name of a file in a deep folder, at %d columns'):format(width), function()
      local editor = start(files, width)
      S.call(editor, 'files()')
      local found = listed(editor, 2)
      assert.matches('^service/.*/Mapper%.java$', found[1])
      assert.matches('^service/.*/Store%.java$', found[2])
    end)

    it(('shows a line without its indent, at %d columns'):format(width), function()
      local editor = start(files, width)
      S.call(editor, 'grep_live()')
      editor:keys('pin[12]')
      local found = listed(editor, 2)
      assert.matches('/Mapper%.java:1 int pin1;$', found[1])
      assert.matches('/Store%.java:1 int pin2;$', found[2])
    end)
  end

  for _, length in ipairs({ 0, 200, 3000 }) do
    it(('and the preview mark the whole of a match, %d bytes into its line'):format(length), function()
      local editor = start({ f = ('é '):rep(length / 3) .. 'one needle two\n' })
      S.call(editor, 'grep_live()')
      editor:keys('ne+dle')
      editor:wait_for(function() return editor:runs('fg', RED)[1] end)
      assert.same({ 'needle' }, editor:runs('fg', RED))
      editor:wait_for(function() return editor:runs('bg', RED)[1] end)
      assert.same({ 'needle' }, editor:runs('bg', RED))
    end)
  end

  it('keeps the folder that matched', function()
    local editor = start({ [DEEP .. 'AbstractOrderLineMapper.java'] = '' })
    S.call(editor, 'files()')
    assert.is_nil(listed(editor, 1)[1]:find('main'))
    editor:keys("'main")
    assert.same({ 'main' }, editor:runs('fg', RED))
  end)

  it('has a quiet folder, and the place in its own colour', function()
    local editor = start({ ['d/f'] = '\nword\n' }, 80)
    editor:cmd(('hi ExtraPickerFolder guifg=%s | hi ExtraPickerPlace guifg=%s'):format(GREY, BLUE))
    S.call(editor, "grep({ pattern = 'word' })")
    assert.same({ 'd/f:2 word' }, listed(editor, 1))
    assert.same({ { 'd/', ':' }, { '2 ' } }, { editor:runs('fg', GREY), editor:runs('fg', BLUE) })
  end)

  it('of a buffer is previewed where that was left', function()
    local editor = start({ long = table.concat(vim.fn.range(1001, 1300), '\n') })
    editor:cmd('edit long | 200 | edit other')
    S.call(editor, 'buffers()')
    S.wait_for_text(editor, '1200')
  end)

  it('shows its match and fits its file, whatever the text and the width', function()
    local letters = { 'a', 'bc', 'é', '漢', ' ', '.' }
    for seed = 1, 400 do
      local random = Random.new(seed)
      local path = random:text({ 'dir/', 'é漢/', 'a/' }, 0, 14) .. random:text(letters, 1, 40)
      local before, width = path .. '│' .. random:text(letters, 0, 150), random:int(36, 120)
      local item = { text = before .. 'HIT' .. random:text(letters, 0, 150), matches = { { #before, #before + 3 } } }
      item.parts = { pathTo = #path, lnum = random:int(1, 9999), textFrom = #path + #'│' }
      item.spans = { { group = 'Match', from = #before, to = #before + 3 } }
      local row = rows.layOut({ item }, width)[1]
      local span = vim.tbl_filter(function(each) return each.group == 'Match' end, row.spans)[1]
      assert.same('HIT', row.text:sub(span.from + 1, span.to), seed)
      assert.is_true(vim.api.nvim_strwidth(row.text:sub(1, span.to)) <= width, seed)
    end
  end)
end)

describe('the window', function()
  after_each(S.clean_up)

  it('shows both ends of a long prompt', function()
    local editor = start()
    editor:lua('_G.prompt = ...', 'First ' .. ('word '):rep(22) .. 'last')
    editor:keys('<Cmd>lua MiniExtra.ui_select({ 1 }, { prompt = prompt }, function() end)<CR>')
    assert.matches('^First .* last 1/1$', S.status(editor))
  end)

  for _, depth in ipairs({ 'gui', 'cterm' }) do
    it('can be read with no colour scheme, in ' .. depth, function()
      local editor = S.start()
      editor:lua('vim.o.termguicolors = ...', depth == 'gui')
      S.open(editor, "{ items = { 'ab', 'ac' }, choose = print }")
      editor:keys('a')
      for _, cell in ipairs({ { 1, 1 }, { 2, 4 }, { 3, 20 }, { 4, 2 }, { 4, 3 }, { 5, 2 }, { 5, 3 } }) do
        local fg, bg = Colours.shown(editor, depth, unpack(cell))
        assert.is_true(Colours.difference(fg, bg) > 40, ('%s on %s'):format(fg, bg))
        assert.is_true(Colours.difference(bg, '#ff00ff') > 25, bg)
      end
    end)
  end
end)
