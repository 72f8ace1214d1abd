local Editor = require('spec.support.editor')
local Support = require('spec.jump2d.support')
local rows = Support.rows

--- Runs `check` with the options given in each of the three places, for the mode on `s`.
local function in_each_place(name, mode, options, lines, cursor, check)
  for _, place in ipairs({ 'setup', 'modes', 'start' }) do
    it(('%s, from %s'):format(name, place), function()
      local config = ({ setup = options, modes = ('{ modes = { %s = %s } }'):format(mode, options) })[place]
      local editor = Support.start(lines, { mode = mode:gsub('_', '-'), config = config, cursor = cursor })
      if place == 'start' then
        Support.map(editor, ("vim.tbl_deep_extend('force', MiniJump2d.builtin_opts.%s, %s)"):format(mode, options))
        editor:cmd('map s Q')
      end
      check(editor)
      assert.same({}, vim.tbl_filter(function(text) return not text:find('nothing') end, editor:notifications()))
    end)
  end
end

describe('where a jump goes:', function()
  after_each(Editor.stop_all)

  in_each_place(
    'forward, from the very column',
    'search',
    "{ direction = 'forward' }",
    { '1', '1 1 1', '1 1' },
    { 2, 2 },
    function(editor)
      editor:keys('s1')
      assert.same({ '1', '1 1 a', 'b c' }, rows(editor, 3))
    end
  )

  in_each_place(
    'backward',
    'word_start',
    "{ direction = 'backward' }",
    { '1', '1 1 1', '1' },
    { 2, 2 },
    function(editor)
      editor:keys('s')
      assert.same({ 'a', 'b 1 1', '1' }, rows(editor, 3))
    end
  )

  for _, mode in ipairs({ 'search', 'two_characters', 'query' }) do
    local keys = mode == 'two_characters' and 's45' or 's45<CR>'
    in_each_place('to the end in ' .. mode, mode, "{ land = 'end' }", { '0 45 6' }, nil, function(editor)
      editor:keys(keys)
      assert.same({ 1, 3 }, editor:cursor())
    end)
    in_each_place('short of the match in ' .. mode, mode, "{ land = 'till' }", { '0 45 6' }, nil, function(editor)
      editor:keys(keys)
      assert.same({ 1, 1 }, editor:cursor())
      editor:keys('$', keys)
      assert.same({ 1, 4 }, editor:cursor())
    end)
  end

  for keys, expected in pairs({
    ['ds4<CR>'] = '5 é',
    ['dvs4<CR>'] = '45 é',
    ['dsé<CR>'] = '',
    ['$ds4<CR>'] = '0 é',
  }) do
    in_each_place('inclusive ' .. keys, 'search', '{ inclusive = true }', { '0 45 é', '7' }, nil, function(editor)
      editor:keys(keys)
      assert.same({ expected, '7' }, editor:lines())
    end)
  end

  in_each_place('to a lone match', 'search', "{ autojump = 'lone' }", { '0 12 13' }, nil, function(editor)
    editor:keys('s1')
    assert.same({ 1, 0 }, editor:cursor())
    editor:keys('3', 'x')
    assert.same({ '0 12 3' }, editor:lines())
  end)

  in_each_place(
    'to the nearest, with labels on the rest',
    'two_characters',
    "{ autojump = 'nearest' }",
    { '0 12 12 12' },
    nil,
    function(editor)
      editor:keys('s1')
      assert.equal('0 12 s2 f2', editor:row(1))
      editor:keys('2')
      assert.same({ '0 12 s2 f2', { 1, 2 } }, { editor:row(1), editor:cursor() })
      editor:keys('f')
      assert.same({ '0 12 12 12', { 1, 8 } }, { editor:row(1), editor:cursor() })
      editor:keys('``')
      assert.same({ 1, 0 }, editor:cursor())
      editor:keys('s12', 'x')
      assert.same({ '0 2 12 12' }, editor:lines())
      -- An operator acts once, so it waits for a label.
      editor:keys('0', 'ds12', 'b')
      assert.same({ '12' }, editor:lines())
    end
  )

  it('after an automatic jump, a macro replays the label and the command alike', function()
    local editor = Support.start(
      { '0 12 12 12', '0 12 12 12' },
      { mode = 'two-characters', config = "{ autojump = 'nearest', direction = 'forward' }" }
    )
    editor:keys('qq', 's12', 's', 'x', '0s12', 'rX', 'j0', 'q', '@q')
    assert.same({ '0 X2 2 12', '0 X2 2 12' }, editor:lines())
  end)

  in_each_place('no labels before min_length', 'search', '{ min_length = 2 }', { '0 12 12' }, nil, function(editor)
    editor:keys('s1')
    assert.equal('0 12 12', editor:row(1))
    editor:keys('a')
    assert.equal('Search: 1a  (no match)', editor:prompt())
    editor:keys('<BS>2')
    assert.equal('0 a2 b2', editor:row(1))
  end)

  in_each_place(
    'a query that is preset',
    'search',
    "{ query = function() return vim.fn.expand('<cword>') end }",
    { '12 3 12 12' },
    nil,
    function(editor)
      editor:keys('s')
      assert.same({ 'c2 3 a2 b2', 'Search: 12' }, { editor:row(1), editor:prompt() })
    end
  )

  it('a query alone starts a search', function()
    local editor = Support.start({ '0 12 12' })
    Support.map(editor, "{ query = '12' }")
    editor:keys('Q', 'b')
    assert.same({ 1, 5 }, editor:cursor())
  end)

  in_each_place(
    'through the matches, by keys of choice',
    'search',
    "{ keys = { next = { '<Tab>', '<C-j>' }, accept = '<Space>' } }",
    { '1', '0 1', '1 1' },
    { 2, 0 },
    function(editor)
      editor:keys('s1', '<Tab>', '<C-j>', '<Space>')
      assert.same({ 3, 2 }, editor:cursor())
      editor:keys('2G0', 's1', '<C-p>', '<C-p>', '<Space>')
      assert.same({ 3, 2 }, editor:cursor())
    end
  )

  it('the current match is shown, in any mode', function()
    local editor = Support.start({ '0 12 12' }, { mode = 'search', cmd = 'highlight IncSearch gui=NONE guibg=#123456' })
    editor:keys('s12', '<C-n>')
    assert.same({ false, true }, { editor:bg(1, 4) == '#123456', editor:bg(1, 7) == '#123456' })
    editor:keys('<Esc>', '<CR>', '<C-n>')
    assert.equal('#123456', editor:bg(1, 3))
    editor:keys('<CR>')
    assert.same({ 1, 2 }, editor:cursor())
  end)

  it("a mode's options beat what its builtin ships with, and lose to the caller's", function()
    local editor = Support.start({ '11 11 11' }, {
      mode = 'search',
      config = "{ labels = 'xy', modes = { search = { labels = 'ab', view = { n_steps_ahead = 0 } } } }",
    })
    editor:keys('s11')
    assert.equal('b1 a1 b1', editor:row(1))
    Support.map(editor, "vim.tbl_extend('force', MiniJump2d.builtin_opts.search, { labels = 'cde' })")
    editor:keys('<Esc>', 'Q11')
    assert.matches('^[cde]1 [cde]1 [cde]1$', editor:row(1))
  end)
end)

describe('after a jump', function()
  after_each(Editor.stop_all)

  local function start(config, mode)
    local lines = vim.split('0 12.12' .. ('\n'):rep(30) .. '12 .', '\n')
    return Support.start(lines, {
      mode = mode or 'search',
      config = config,
      cmd = 'map ] <Plug>(jump2d-next)\nmap [ <Plug>(jump2d-previous)\nset timeoutlen=0',
    })
  end

  it('next and previous go on through the buffer, with counts and operators', function()
    local editor = start()
    editor:keys('s12<CR>')
    for _, step in ipairs({ { ']', 1, 5 }, { ']', 31, 0 }, { ']', 1, 2 }, { '2[', 1, 5 } }) do
      editor:keys(step[1])
      assert.same({ step[2], step[3] }, editor:cursor())
    end
    editor:keys('0d]', '.')
    assert.equal('12', editor:lines()[1])
  end)

  it("they stop at the ends of the buffer under 'nowrapscan'", function()
    local editor = start()
    editor:cmd('set nowrapscan')
    editor:keys('s12<CR>', '[')
    assert.same({ 1, 2 }, editor:cursor())
    editor:keys('2]', ']')
    assert.same({ 31, 0 }, editor:cursor())
  end)

  it('they land as the jump did, in any mode', function()
    local editor = start("{ land = 'till' }", 'word-start')
    editor:keys('s', 'b', ']')
    assert.same({ 1, 4 }, editor:cursor())
  end)

  it('they say when there is nothing to go on from', function()
    local editor = start()
    editor:keys(']')
    assert.same({ '(jump2d) There is no jump to go on from.' }, editor:notifications())
  end)

  for _, jump in ipairs({ '', "require('jump').setup()" }) do
    it('; and , do the same until the next f ' .. jump, function()
      local editor = start('{ repeat_keys = true }')
      editor:lua(jump)
      editor:keys('f1', '0', 's12<CR>', ';', ';', ',')
      assert.same({ 1, 5 }, editor:cursor())
      editor:keys('0f2', ';')
      assert.same({ { 1, 6 }, {} }, { editor:cursor(), editor:get('vim.api.nvim_buf_get_keymap(0, "n")') })
    end)
  end
end)

describe('labels in / are switched', function()
  after_each(Editor.stop_all)

  it('from Normal mode and from the Command line', function()
    local editor = Support.start(
      { '0 1 1' },
      { cmd = 'map - <Plug>(jump2d-toggle-search-labels)\ncmap <C-s> <Plug>(jump2d-toggle-search-labels)' }
    )
    editor:keys('/', '1', '<C-s>')
    assert.matches('^0 %a %a$', editor:row(1))
    editor:keys('<C-s>')
    assert.equal('0 1 1', editor:row(1))
    editor:keys('<Esc>', '-', '/', '1', 'b')
    assert.same({ 1, 4 }, editor:cursor())
  end)
end)
