local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')
local start, rows = Support.start, Support.rows

local NO_SPOTS = { '(jump2d) There is nothing to jump to.' }

local function needs(version)
  if vim.fn.has('nvim-' .. version) == 1 then return it end
  return function(name) pending(name .. ' (needs Neovim ' .. version .. ')') end
end

local function add_mark(editor, row, col, options)
  editor:lua('vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace("spec"), ...)', row, col, options)
end

--- How many spots there are on a character, whether or not their labels could be seen.
local function count_spots(editor, character)
  return editor:get(
    [[#require('jump2d.screen.spots').findSpots(
      require('jump2d.run.launch').newJump({}),
      require('jump2d.spotters.user').scannerOf(MiniJump2d.gen_spotter.pattern(...)))]],
    character
  )
end

describe('what jump2d labels', function()
  after_each(Editor.stop_all)

  it('differs between two windows on one buffer', function()
    local editor = start({ '111' }, { cmd = 'split' })
    editor:keys('<CR>')
    assert.same({ 'a1b', 'c1d' }, { editor:row(1), editor:row(6) })
    editor:keys('d')
    assert.same({ 2, { 1, 2 } }, { editor:get('vim.fn.winnr()'), editor:cursor() })
  end)

  it('leaves out text beyond the edges', function()
    local editor = start({ '111' .. (' '):rep(60) .. '2' }, { cmd = 'set nowrap' })
    editor:keys('s2')
    assert.same(NO_SPOTS, editor:notifications())
    editor:keys('$', 's1')
    assert.equal(2, #editor:notifications())
  end)

  it('is exactly what the screen shows, however it is cut', function()
    local editor = start({ '' })
    local has_smoothscroll = editor:has('nvim-0.10')
    for seed = 1, 60 do
      local random = Random.new(seed)
      local lines = {}
      for row = 1, 12 do
        lines[row] = random:text({ 'x', 'x', 'x', ' ', '\t', '字', 'é', '.' }, 0, random:pick({ 10, 60, 150 }))
      end
      local options = random:pick({ 'wrap', 'nowrap' }) .. ' ' .. random:pick({ 'signcolumn=yes', 'signcolumn=no' })
      options = options .. ' display=' .. random:pick({ 'lastline', 'truncate', '' })
      if has_smoothscroll then options = options .. random:pick({ ' smoothscroll', ' nosmoothscroll' }) end
      editor:set_lines(lines)
      editor:cmd('set ' .. options)
      editor:keys(
        random:int(1, 12) .. 'G' .. random:int(1, 120) .. '|' .. random:pick({ '', '<C-e>', '2<C-e>' }),
        '<C-l>'
      )
      local _, shown = table.concat(rows(editor, 8)):gsub('x', '')
      assert.equal(shown, count_spots(editor, 'x'), ('seed %d: %s\n%s'):format(seed, options, editor:screen()))
    end
  end)

  it('includes the shown rows of a last line that does not fit', function()
    local editor = start({ '1', '', '', '', '', '', '', '1' .. (' '):rep(50) .. '1 1' })
    editor:keys('s1')
    assert.same({ 'a', 'b' }, { editor:char(1, 1), editor:char(8, 1) })
    editor:keys('c')
    assert.same({ 1, 0 }, editor:cursor())
  end)

  needs('0.10')("leaves out the rows that 'smoothscroll' hides", function()
    local editor = start({ '1' .. (' '):rep(49) .. '1 1', '2' }, { cmd = 'set smoothscroll', cursor = { 2, 0 } })
    editor:keys('<C-e>', 's1')
    assert.equal('<<<       a b', editor:row(1))
  end)

  local function open_float(editor, text, config)
    config = vim.tbl_extend('keep', config, { relative = 'editor', row = 0, col = 4, width = 3, height = 1 })
    editor:lua(
      [[local text, config = ...
      local buffer = vim.api.nvim_create_buf(false, true)
      vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { text })
      vim.api.nvim_open_win(buffer, false, config)]],
      text,
      config
    )
  end

  for _, wrap in ipairs({ 'wrap', 'nowrap' }) do
    it('follows text that conceal moves out from under a float, or under one, with ' .. wrap, function()
      local editor = start({ '0', '______1 0 1 0 1' }, { cmd = 'syntax match Hidden /_/ conceal' })
      editor:cmd('set conceallevel=3 ' .. wrap)
      editor:lua([[vim.api.nvim_open_win(vim.api.nvim_create_buf(false, true), false,
        { relative = 'editor', row = 1, col = 4, width = 3, height = 1, focusable = false })]])
      editor:keys('s1')
      assert.equal('a 0     b', editor:row(2))
    end)
  end

  needs('0.10')('leaves out a hidden float', function()
    local editor = start({ '1' })
    open_float(editor, '2', { hide = true })
    editor:keys('s2')
    assert.same(NO_SPOTS, editor:notifications())
  end)

  it('takes a float, but not the text under it', function()
    local editor = start({ '1 1 1 1 1' })
    open_float(editor, '212', {})
    editor:keys('s1')
    assert.equal('a b 2d2 c', editor:row(1))
  end)

  needs('0.10')('sits after an inline hint', function()
    local editor = start({ '1(22)' })
    add_mark(editor, 0, 2, { virt_text = { { 'XX: ' } }, virt_text_pos = 'inline' })
    editor:keys('s2')
    assert.equal('1(XX: ab)', editor:row(1))
  end)

  needs('0.10')('leaves out text that a hint pushes off the screen', function()
    local editor = start({ '1 2' }, { cmd = 'set nowrap' })
    add_mark(editor, 0, 1, { virt_text = { { ('X'):rep(50) } }, virt_text_pos = 'inline' })
    editor:keys('s2')
    assert.same(NO_SPOTS, editor:notifications())
  end)

  for source, conceal in pairs({
    syntax = function(editor) editor:cmd('syntax match Hidden /(1)/ conceal') end,
    match = function(editor) editor:cmd('call matchadd("Conceal", "(1)", 10, -1, {"conceal": ""})') end,
    extmark = function(editor) add_mark(editor, 1, 2, { end_col = 5, conceal = '' }) end,
  }) do
    (source == 'extmark' and needs('0.10') or it)('leaves out text concealed by ' .. source, function()
      local editor = start({ '2', '1 (1)3 1' }, { cmd = 'set conceallevel=2' })
      conceal(editor)
      editor:keys('s1')
      assert.equal('a 3 b', editor:row(2))
      editor:keys('a', 's1')
      assert.equal('a (b)3 c', editor:row(2))
    end)
  end

  needs('0.10')('leaves out text concealed by tree-sitter', function()
    local editor = start({ '2', '', '[1](1) 1' }, { cmd = 'set conceallevel=2' })
    editor:lua('vim.treesitter.start(0, "markdown"); vim.treesitter.get_parser(0, "markdown"):parse(true)')
    editor:keys('s1')
    assert.equal('a b', editor:row(3))
  end)

  needs('0.11')('leaves out a concealed line', function()
    local editor = start({ '1', '1', '1' }, { cmd = 'set conceallevel=2' })
    add_mark(editor, 1, 0, { conceal_lines = '' })
    editor:keys('s1')
    assert.same({ 'a', 'b', '~' }, rows(editor, 3))
  end)

  it('includes text that conceal brings into view', function()
    local editor = start({ '2', '1' .. ('_'):rep(50) .. '1' }, { cmd = 'set nowrap conceallevel=2' })
    editor:cmd('syntax match Hidden /_\\+/ conceal')
    editor:keys('s1')
    assert.equal('ab', editor:row(2))
  end)

  it('is the letter, not its combining accent', function()
    local editor = start({ '1e\204\129 2e\204\129' })
    editor:keys('<CR>')
    assert.equal('ab cd', editor:row(1))
    editor:keys('d')
    assert.same({ 1, 6 }, editor:cursor())
  end)

  it('keeps wide characters aligned, with spots around their punctuation', function()
    local editor = start({ '今日は、天気です。明日も、晴れ。' })
    editor:keys('<CR>')
    assert.equal('a 日b 、c 気でd 。e 日f 、g h i', editor:row(1))
  end)

  it('is one spot for a blank line or a closed fold, which the jump opens', function()
    local editor = start({ '1', '', '22', '33', '4' }, { cmd = '3,4fold' })
    editor:keys('<CR>')
    assert.same({ 'a', 'b', 'c', 'd' }, vim.tbl_map(function(row) return row:sub(1, 1) end, rows(editor, 4)))
    editor:keys('c')
    assert.same({ '22', { 3, 0 } }, { editor:row(3), editor:cursor() })
  end)

  it('comes from the part of a long line that is in view', function()
    local editor = start({ ('11 '):rep(40000) }, { cmd = 'set nowrap', cursor = { 1, 60000 } })
    editor:keys('zs', '<CR>')
    assert.equal('aa bc de', editor:row(1):sub(1, 8))
    editor:keys('d')
    assert.same({ 1, 60006 }, editor:cursor())
  end)

  it('looks the same on a long wrapped line, which is drawn a row at a time', function()
    local editor = start({ ('11 2.33 '):rep(900) }, { height = 24, cmd = 'set number | syntax match Number /3/' })
    local function cells()
      editor:keys('<CR>')
      local grid = vim.deepcopy(vim.list_slice(editor.grid.rows, 1, 22))
      editor:keys('<Esc>')
      return grid
    end
    for _, keys in ipairs({ '0', '5000|' }) do
      editor:keys(keys)
      local by_row = cells()
      -- This changes nothing in such a line, but has each label drawn by itself.
      editor:cmd('set breakindent')
      assert.same(cells(), by_row)
      assert.matches('%l', by_row[9][9].text .. by_row[9][10].text)
      editor:cmd('set nobreakindent')
    end
  end)

  it('copes with NUL and invalid UTF-8', function()
    local editor = start({ '1\0 2 \255\128 \226\130 2' })
    for _, mode in ipairs({ 'default', 'word_start', 'word_end', 'line_start', 'column' }) do
      editor:keys(':Jump2d ' .. mode .. '<CR>', '<Esc>')
    end
    editor:keys('s2')
    assert.equal('1^@ a <ff><80> <e2><82> b', editor:row(1))
    editor:keys('b')
    assert.same({ { 1, 11 }, {} }, { editor:cursor(), editor:notifications() })
  end)

  for _, format in ipairs({ '++ff=dos', '++enc=utf-16', '++enc=latin1' }) do
    it('is the same in a file opened with ' .. format, function()
      local path = vim.fn.tempname()
      local editor = start({ '1é 2é', '3' })
      editor:cmd(('silent write %s %s | silent edit! %s %s'):format(format, path, format, path))
      os.remove(path)
      editor:keys('sé')
      assert.same({ '1a 2b', '3' }, rows(editor, 2))
    end)
  end
end)
