local Editor = require('spec.support.editor')
local start = require('spec.jump.support')

local MARKS = { ['#110000'] = '*', ['#220000'] = '1', ['#330000'] = '2', ['#440000'] = '3' }

local function start_with(lines, config)
  local editor = start(config)
  for index, group in ipairs({ 'MiniJump', 'JumpHintFirst', 'JumpHintSecond', 'JumpHintLater' }) do
    editor:cmd(('highlight %s guibg=#%d%d0000'):format(group, index, index))
  end
  editor:set_lines(lines)
  return editor
end

--- A row of the screen with a sign for each of our highlights.
local function marks(editor, row)
  local signs = ''
  for col = 1, 40 do
    signs = signs .. (MARKS[editor:bg(row, col)] or ' ')
  end
  return (signs:gsub(' +$', ''))
end

describe('jumping', function()
  after_each(Editor.stop_all)

  it('highlights the target after a delay, until the cursor moves', function()
    local editor = start_with({ 'a.b.', 'c.' }, '{ delay = { highlight = 20 } }')
    editor:keys('f.')
    editor:wait_for(function() return marks(editor, 1) == ' * *' end)
    assert.equal(' *', marks(editor, 2))
    editor:keys('l')
    assert.same({ '', '' }, { marks(editor, 1), marks(editor, 2) })
  end)

  it('shows nothing before the delay is over', function()
    local editor = start_with({ 'a.b.' }, '{ delay = { highlight = math.huge } }')
    editor:keys('f.')
    assert.equal('', marks(editor, 1))
  end)

  it('highlights only what a jump can reach', function()
    local editor =
      start_with({ 'xaAe\204\129e\\', 'a' }, "{ delay = { highlight = 0 }, multiline = false, case = 'ignore' }")
    for keys, expected in pairs({ ['0fa'] = ' **', ['0fe'] = '   **', ['0f\\'] = '     *' }) do
      editor:keys(keys)
      assert.same({ expected, '' }, { marks(editor, 1), marks(editor, 2) })
    end
  end)

  it('keeps its highlight group after :colorscheme', function()
    local editor = start()
    editor:cmd('colorscheme blue')
    assert.matches('links to SpellRare', editor:get("vim.fn.execute('highlight MiniJump')"))
  end)

  it('stops when idle', function()
    local editor = start_with({ 'a.b.c' }, '{ delay = { highlight = 0, idle_stop = 20 } }')
    editor:keys('f.')
    editor:wait_for(function() return not editor:get('MiniJump.state.jumping') end)
    editor:keys('')
    assert.equal('', marks(editor, 1))
    editor:keys('fc')
    assert.same({ 1, 4 }, editor:cursor())
  end)

  it('announces each step, with `state` up to date', function()
    local editor = start_with({ 'a.b.c.d' })
    editor:keys('2t.', 'f', 'l')
    assert.same({ 'GetTarget', 'Start', 'Jump', 'Jump', 'Stop' }, editor:get('events'))
    assert.same({ backward = false, till = true, n_times = 2, mode = 'n', jumping = false }, editor:get('states[1]'))
    assert.same({ '.', true, false }, editor:get('{ states[2].target, states[2].jumping, states[5].jumping }'))
  end)

  it('leaves `state` as it was after a cancel, and after `.`', function()
    local editor = start_with({ 'a.b.c,d' })
    editor:keys('df.', 'Tz', '0')
    local before = editor:get('MiniJump.state')
    editor:keys('3f<Esc>', '.')
    assert.same({ '.', 'no' }, editor:get('{ states[#states].target, states[#states].mode }'))
    editor:lua('MiniJump.stop_jumping()')
    assert.same(before, editor:get('MiniJump.state'))
  end)

  it('always ends with Stop, and then leaves nothing to run', function()
    local editor = start_with({ 'a.b' }, '{ delay = { highlight = 0 } }')
    local endings =
      { 'l', 'x', 'i', 'v', '<C-w>v', '<C-w>c', '<Cmd>enew!<CR>', '<Cmd>bwipeout!<CR>', '<Cmd>tabnew<CR>' }
    vim.list_extend(endings, { '<Cmd>lua MiniJump.stop_jumping()<CR>', '<Cmd>call clearmatches()<CR>l', 'q:' })
    for _, jump in ipairs({ 'f.', 'yf.', 'dvf.' }) do
      for _, ending in ipairs(endings) do
        editor:cmd('silent only! | new')
        editor:set_lines({ 'a.b.c' })
        editor:lua('events = {}')
        editor:keys(jump, ending)
        assert.same({ 'GetTarget', 'Start', 'Jump', 'Stop' }, editor:get('events'), jump .. ending)
        assert.same(
          { {}, {} },
          editor:get("{ vim.api.nvim_get_autocmds({ group = 'reflex.jump.jumping' }), vim.fn.getmatches() }")
        )
        editor:keys(ending == 'q:' and ':quit<CR>' or '<Esc>')
      end
    end
  end)

  it('survives a listener that fails, or that stops it', function()
    if Editor.furnished == 'external' then
      return pending("Neovim shows the error, and 'cmdheight' cannot make room")
    end
    local editor = start_with({ 'a.b.c' })
    editor:request('nvim_ui_try_resize', 200, 30)
    editor:cmd('set cmdheight=20')
    editor:cmd('autocmd User MiniJumpStart call Missing()')
    editor:cmd('autocmd User MiniJumpJump lua MiniJump.stop_jumping()')
    editor:keys('f.', 'fc')
    assert.same({ 1, 4 }, editor:cursor())
    assert.equal('Stop', editor:get('events[#events]'))
  end)

  it('reminds of the target, unless silent', function()
    local quiet, talking = start('{ silent = true }'), start()
    quiet:keys('f')
    talking:keys('df')
    talking:wait_for(function() return talking:prompt() end)
    quiet:settle()
    assert.is_nil(quiet:screen():find('jump'))
  end)
end)

describe('hints', function()
  after_each(Editor.stop_all)

  local LINES = { 'x ab ba abc a', 'd äd' }

  it('are off by default', function()
    local editor = start_with(LINES)
    editor:keys('f')
    assert.equal('', marks(editor, 1))
  end)

  for _, keys in ipairs({ 'f', 'vt', 'df' }) do
    it('mark the cheapest character of each word while ' .. keys .. ' waits', function()
      local editor = start_with(LINES, '{ hints = true }')
      editor:keys(keys)
      assert.same({ '  1  2    1 3', '1 1' }, { marks(editor, 1), marks(editor, 2) })
      editor:keys('<Esc>')
      assert.same({ '', '' }, { marks(editor, 1), marks(editor, 2) })
    end)
  end

  it('follow the direction, the count, the case and `multiline`', function()
    local editor = start_with({ 'a', 'a A a b x' }, '{ hints = true, multiline = false }')
    editor:keys('j$F')
    assert.same({ '', '2 1 1 1' }, { marks(editor, 1), marks(editor, 2) })
    editor:keys('<Esc>', '<Cmd>set ignorecase smartcase<CR>', 'F')
    assert.equal('3 1 1 1', marks(editor, 2))
    editor:keys('<Esc>', '2F')
    assert.equal('2', marks(editor, 2))
  end)

  it('tell the truth about any text', function()
    local editor = start_with({ '' }, '{ hints = true }')
    local Random = require('spec.support.random')
    local checked = 0
    for seed = 1, 15 do
      local random = Random.new(seed)
      local pieces = { 'a', 'b', 'c', 'A', 'ä', 'Ä', ' ', ' ', '.', 'e\204\129', '\0', '\255' }
      local key = random:pick({ 'f', 'F' })
      editor:set_lines({ random:text(pieces, 5, 12), random:text(pieces, 5, 12), random:text(pieces, 5, 12) }, { 2, 0 })
      editor:cmd('set ' .. random:pick({ 'noignorecase', 'ignorecase nosmartcase', 'ignorecase smartcase' }))
      editor:keys(key)
      local matches = editor:get('vim.fn.getmatches()')
      editor:keys('<Esc>')
      for _, match in ipairs(matches) do
        local presses = ({ JumpHintFirst = 1, JumpHintSecond = 2 })[match.group]
        local line, col = match.pos1[1], match.pos1[2]
        local target = editor:lines()[line]:match('^[a-zA-Z]', col) or editor:lines()[line]:match('^\195.', col)
        if presses and target then
          editor:keys('2G0' .. key .. target .. key:rep(presses - 1))
          assert.same({ line, col - 1 }, editor:cursor(), 'seed ' .. seed)
          editor:lua('MiniJump.stop_jumping()')
          checked = checked + 1
        end
      end
    end
    assert.is_true(checked >= 10)
  end)
end)
