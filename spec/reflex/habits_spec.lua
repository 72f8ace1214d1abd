-- What the users of flash.nvim and leap.nvim type and look for without thinking.
local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local rows = require('spec.jump2d.support').rows

local BLOCK = '#d7005f'
local HAS_PARSER = vim.fn.has('nvim-0.10') == 1

--- `config` is a profile's name, or Lua source. `⏎` separates the lines of `text`.
local function start(config, text, opts)
  opts = opts or {}
  local editor = Editor.start({ width = opts.width, height = opts.height })
  editor:capture_notifications()
  editor:cmd(opts.cmd or '')
  editor:lua(
    ("require('reflex').setup(%s)"):format(config:find('^{') and config or ('{ profile = %q }'):format(config))
  )
  editor:set_lines(vim.split(text, '⏎'), opts.cursor)
  return editor
end

--- The cells that have a label's colour, as `row,col`.
local function blocks(editor)
  local found = {}
  for row = 1, editor.grid.height do
    for col = 1, editor.grid.width do
      if editor:bg(row, col) == BLOCK then table.insert(found, row .. ',' .. col) end
    end
  end
  return found
end

describe('a habit', function()
  after_each(Editor.stop_all)

  local SMART_CASE, MAPPED_ESCAPE = 'set ignorecase smartcase', 'nnoremap <Esc> <Cmd>nohlsearch<CR>'

  for _, case in ipairs({
    { 'flash', '1(22, 3x) 4', 'f ( t x', { 1, 6 } },
    { 'flash', '1.2.3.4', 'f . f f F', { 1, 3 } },
    { 'flash', '1.2.3.4', 'F . f', { 1, 3 }, cursor = { 1, 6 } },
    { 'flash', '1.2.3.4', 'F . f F', { 1, 5 }, cursor = { 1, 6 } },
    { 'flash', '11.22.33.', 't . t t T', { 1, 4 } },
    { 'flash', '1.2.3.4', 'f . d f', { 1, 1 }, text = '13.4' },
    { 'leap', '1(22, 3x) 4', 'f ( f x', { 1, 7 } },
    { 'leap', '1⏎2)', 'd t )', { 1, 0 } },
    { 'leap', '1 B b', 'f b', { 1, 4 }, cmd = SMART_CASE },
    { '{}', '1.2.3x4', 'f . <Esc> f x', { 1, 5 } },
    { '{}', '1.2.3x4', 'f . <Esc> f x', { 1, 5 }, cmd = MAPPED_ESCAPE },
    { '{}', '1.2.3x4', 'f . <Esc> f x', { 1, 5 }, cmd = 'nnoremap <Esc> :noh<CR>' },
    { '{}', '1.2.3x4', 'f . <Esc> f x', { 1, 5 }, cmd = "lua vim.keymap.set('n', '<Esc>', function() end)" },
    { 'flash', '1.2.3x4', 'f . <Esc> f x', { 1, 5 }, cmd = [[nnoremap <expr> <Esc> "\<Esc>"]] },
    { 'flash', '1.2.3.4', 'f . f 1 f', { 1, 5 }, cmd = MAPPED_ESCAPE },
    { '{}', '1.2.3x4', 'f . t', { 1, 2 } },
    { 'flash', '45⏎0⏎0⏎45', 's 4 5 <CR>', { 4, 0 }, cursor = { 2, 0 } },
    { 'flash', '45⏎45⏎0', 's 4 5 <CR>', { 1, 0 }, cursor = { 3, 0 } },
    { 'flash', '1 B b', 'f b', { 1, 2 }, cmd = SMART_CASE },
    { 'flash', '1 22', 'v l s 2 <Esc> x', { 1, 1 }, text = '122' },
    { 'leap', '0⏎45', 's 4 5 g g s <CR>', { 2, 0 } },
    { 'leap', '0⏎1⏎⏎2', 's <Space> <Space> f', { 3, 0 } },
    { 'leap', '0⏎--------', 's - - x', { 2, 0 }, text = '0⏎-------' },
    { 'leap', '45 1 45 2', 'd s 4 5', { 1, 0 }, text = '5 2' },
    { 'leap', '0 45 1 45 2 45 3 45', 'd s 4 5 f .', { 1, 0 }, text = '5' },
  }) do
    it(('%s: %s on %s %s'):format(case[1], case[3], case[2], case.cmd or ''), function()
      local editor = start(case[1], case[2], case)
      editor:keys(unpack(vim.split(case[3], ' ')))
      assert.same({ case.text or case[2], case[4] }, { table.concat(editor:lines(), '⏎'), editor:cursor() })
    end)
  end

  it('of `f` shows the targets ahead as blocks, until <Esc>', function()
    local editor = start('flash', '1,2,3,4,5⏎,', { cursor = { 1, 2 }, cmd = MAPPED_ESCAPE })
    editor:keys('f,')
    assert.same({ '1,6', '1,8', '2,1' }, blocks(editor))
    assert.same(editor:attr(1, 1), editor:attr(1, 2))
    editor:keys('f')
    assert.same({ '1,8', '2,1' }, blocks(editor))
    editor:keys('<Esc>')
    assert.same({}, blocks(editor))
    editor:keys('F,')
    assert.same({ '1,2' }, blocks(editor))
    editor:keys('s')
    assert.same({}, blocks(editor))
  end)

  it('of `f` keeps the blocks right through any run of repeats, as the view scrolls', function()
    local random = Random.new(7)
    local editor = start('flash', ('0,1,⏎'):rep(12), { height = 6 })
    editor:keys('f,')
    for _ = 1, 40 do
      editor:keys(random:pick({ 'f', 'f', 'f', '2;', 'F' }))
      local line, col = unpack(editor:cursor())
      local top, bottom = unpack(editor:get("{ vim.fn.line('w0'), math.min(vim.fn.line('w$'), 12) }"))
      local ahead = {}
      for number = line, bottom do
        for _, at in ipairs({ 2, 4 }) do
          if number > line or at > col + 1 then table.insert(ahead, (number - top + 1) .. ',' .. at) end
        end
      end
      assert.same(ahead, blocks(editor))
      if line == 12 then editor:keys('gg', 'f,') end
    end
  end)

  for _, profile in ipairs({ 'flash', 'leap' }) do
    it(profile .. ' has no reminder after `f`', function()
      local editor = start(profile, '1 2')
      editor:keys('f')
      vim.wait(1200)
      assert.is_nil(editor:prompt())
    end)

    it(profile .. ' labels words on their first character', function()
      local editor = start(profile, '111 222')
      editor:keys('<Cmd>Jump2d word_start<CR>')
      assert.matches('^%a11 %a22$', editor:row(1))
    end)
  end

  it('of flash reads labels of one key, on the nearest matches, until three characters are typed', function()
    local editor = start('flash', (('1777 '):rep(12) .. '⏎'):rep(12), { width = 70, height = 16 })
    editor:keys('s1')
    assert.same({ 26, '1a77 1s77' }, { #blocks(editor), editor:row(1):sub(6, 14) })
    assert.same({ ('1777 '):rep(12):sub(1, -2), editor:attr(2, 1) }, { editor:row(12), editor:attr(12, 1) })
    editor:keys('7')
    assert.equal(52, #blocks(editor))
    editor:keys('7')
    for row = 1, 12 do
      assert.is_nil(editor:row(row):find('1777'))
    end
  end)

  it('of flash gets no capital where a small letter is free', function()
    local editor = start('flash', ('17 '):rep(13) .. ('⏎' .. ('17 '):rep(13)):rep(2) .. '⏎178')
    editor:keys('s1', '7')
    assert.matches('^17%u$', editor:row(4))
    editor:keys('8')
    assert.equal('178a', editor:row(4))
  end)

  it('of leap sees the second character, and the label where it will stay', function()
    local editor = start('leap', '0⏎1 45⏎2 45')
    editor:keys('s4')
    assert.same({ '0', '1 45', '2 45s' }, rows(editor, 3))
    editor:keys('5')
    assert.same({ '0', '1 45', '2 45s' }, rows(editor, 3))
  end)

  it('of leap sees labels only at the edges of words before the second character', function()
    local editor = start('leap', '0 45⏎45⏎1451⏎14 5⏎14 5')
    editor:keys('s4')
    assert.same({ '0 45', '45s', '1451', '14 5', '14 s' }, rows(editor, 5))
    editor:keys('5')
    assert.equal('145f', editor:row(3))
  end)

  it("of leap keeps the view under 'scrolloff' while labels remain", function()
    local lines = '45' .. ('⏎0'):rep(7) .. '⏎45' .. ('⏎0'):rep(20)
    local editor = start('leap', lines, { height = 12, cursor = { 6, 0 }, cmd = 'set scrolloff=4' })
    editor:keys('s4', '5')
    assert.same({ { 9, 0 }, '45s' }, { editor:cursor(), editor:row(1) })
    editor:keys('s')
    assert.same({ { 1, 0 }, -1, 4 }, { editor:cursor(), editor:get("vim.fn.eval('&l:so')"), editor:get('vim.go.so') })
  end)

  it('of leap stays put when the safe labels would not do for the rest', function()
    local editor = start('leap', '0' .. ('⏎45 45 45'):rep(7))
    editor:keys('s4', '5')
    assert.same({ { 1, 0 }, 21 }, { editor:cursor(), #blocks(editor) })
  end)

  it('of leap jumps at once with `S`, if one window has all the matches', function()
    local editor = start('leap', '0 45 45')
    editor:cmd('new')
    editor:keys('S4', '5')
    assert.same({ { '0 45 45' }, { 1, 2 } }, { editor:lines(), editor:cursor() })
  end)

  describe('with syntax nodes', function()
    local function start_lua(config, text, cursor)
      local editor = start(config, text, { cursor = cursor })
      editor:cmd('setfiletype lua')
      return editor
    end

    it('takes <Esc> back to Normal mode, and to the cursor', function()
      if not HAS_PARSER then return pending('needs the parsers of 0.10') end
      local editor = start_lua('flash', '_(11, 22)', { 1, 2 })
      for _, keys in ipairs({ 'S', 'S;', '<C-Space><C-Space>' }) do
        editor:keys(keys, '<Esc>')
        assert.same({ 'n', { 1, 2 } }, { editor:mode(), editor:cursor() })
      end
    end)

    it("has the first selected under `autojump = 'lone'`", function()
      if not HAS_PARSER then return pending('needs the parsers of 0.10') end
      local editor = start_lua("{ profile = 'flash', jump2d = { autojump = 'lone' } }", '_(11, 22)', { 1, 2 })
      editor:keys('S', 'y')
      assert.equal('11', editor:get('vim.fn.getreg()'))
    end)

    it('sees labels on the ends that scroll into view', function()
      if not HAS_PARSER then return pending('needs the parsers of 0.10') end
      local editor = start_lua('flash', '_ = {⏎  {' .. ('⏎    1,'):rep(30) .. '⏎  },⏎}', { 2, 2 })
      editor:keys('S', ';')
      assert.matches('\n}%a', editor:screen())
    end)
  end)
end)
