local Editor = require('spec.support.editor')
local Support = require('spec.jump2d.support')
local peer = require('spec.support.peers')
local start = require('spec.support.real')

--- Types the keys one by one, and all at once, and from a macro, each in an editor of its own.
local function each_way(keys, prepare, check)
  for _, way in ipairs({ 'slowly', 'at once', 'from a macro' }) do
    it(('%s, %s'):format(table.concat(keys), way), function()
      local editor = prepare(way)
      if not editor then return pending('needs a newer Neovim, or a peer') end
      if way == 'from a macro' then
        editor:lua("vim.fn.setreg('q', vim.api.nvim_replace_termcodes(..., true, true, true))", table.concat(keys))
      end
      editor:keys(unpack(way == 'slowly' and keys or { way == 'at once' and table.concat(keys) or '@q' }))
      check(editor)
    end)
  end
end

describe('a remote operator', function()
  after_each(Editor.stop_all)

  for _, clipboard in ipairs({ 'unnamed', 'unnamedplus' }) do
    it('writes register 0 and the clipboard, as a plain yank does under clipboard=' .. clipboard, function()
      local editor = start({ '0 45 67' })
      editor:cmd([[let g:Copy = { lines, type -> extend(g:, { 'copied': lines }) }]])
      editor:cmd([[let g:Paste = { -> get(g:, 'copied', ['']) }]])
      editor:cmd([[let g:clipboard = { 'copy': { '+': Copy, '*': Copy }, 'paste': { '+': Paste, '*': Paste } }]])
      editor:cmd('set clipboard=' .. clipboard)
      for _, word in ipairs({ '45', '67' }) do
        editor:keys('y', 'r' .. word, '<CR>', 'iw')
        assert.same({ word, { word } }, editor:get("{ vim.fn.getreg('0'), vim.g.copied }"))
      end
    end)
  end

  describe('filters its target:', function()
    for _, keys in ipairs({
      { 'gq', 'r45', '<CR>', 'j', 'iX<Esc>' },
      { '=', 'r45', '<CR>', 'j', 'iX<Esc>' },
      { '!', 'r45', '<CR>', 'j', 'tr a b<CR>', 'iX<Esc>' },
    }) do
      each_way(keys, function()
        local editor = start({ 'a', 'a', 'a 45', 'a', 'a' })
        editor:cmd([[set formatprg=tr\ a\ b equalprg=tr\ a\ b]])
        return editor
      end, function(editor)
        editor:wait_for(function() return editor:lines()[1] == 'Xa' end)
        assert.same({ 'Xa', 'a', 'b 45', 'b', 'a' }, editor:lines())
      end)
    end
  end)

  describe('goes back to the mode that it was typed in:', function()
    for keys, expected in pairs({
      ['i <C-o> d r45 <CR> iw XY'] = { 'XY77', '0 ' },
      ['A <C-\\><C-o> d r45 <CR> iw XY'] = { '77XY', '0 ' },
      ['R <C-o> d r45 <CR> iw X'] = { 'X7', '0 ' },
      ['gR <C-o> gU r45 <CR> iw X'] = { 'X7', '0 45' },
      ['i <C-o> d r45 <CR> <Esc> X'] = { 'X77', '0 45' },
      ['c r45 <CR> iw X <C-o> 0 Y <Esc> x'] = { '7', 'Y0 X' },
      ['d r45 <CR> f5 dl'] = { '7', '0 ' },
    }) do
      each_way(vim.split(keys, ' '), function()
        -- On 0.7, only idleness shows the end of a scripted motion.
        return (vim.fn.has('nvim-0.10') == 1 or not keys:find('f5')) and start({ '77', '0 45' })
      end, function(editor) assert.same(expected, editor:lines()) end)
    end
  end)

  describe('waits for a textobject that types the operator again:', function()
    local RETYPE = [[vim.keymap.set('o', 'i', function()
      local way_out = vim.v.operator == 'c' and vim.api.nvim_replace_termcodes('<C-\\><C-n>l', true, true, true) or ''
      vim.api.nvim_feedkeys(way_out .. vim.v.operator .. 'i' .. vim.fn.getcharstr(), 'int', false)
    end)]]
    for name, code in pairs({
      ['a stand-in'] = RETYPE,
      ['mini.clue'] = "require('mini.clue').setup({ triggers = { { mode = 'o', keys = 'i' } } }) MiniClue.ensure_buf_triggers()",
    }) do
      describe(name, function()
        for keys, expected in pairs({ ['d r45 <CR> i w x'] = '0 ', ['c r45 <CR> i w X<Esc> x'] = '0 X' }) do
          each_way(vim.split(keys, ' '), function()
            local mini = peer('mini.nvim')
            if vim.fn.has('nvim-0.10') == 0 or (name == 'mini.clue' and not mini) then return nil end
            local editor = start({ '77', '0 45' }, { plugins = { Editor.root, mini } })
            editor:lua(code)
            return editor
          end, function(editor) assert.same({ '7', expected }, editor:lines()) end)
        end
      end)
    end
  end)

  describe('yanks from a terminal, and types nothing into it:', function()
    for _, keys in ipairs({ { 'y', 'r999', '<CR>', 'iw', 'P' }, { 'i<C-o>', 'y', 'r999', '<CR>', 'iw', '<C-r>0' } }) do
      each_way(keys, function()
        local editor = start({ '0' })
        editor:lua([[
          vim.cmd('nunmap P') vim.cmd('new')
          _G.received = ''
          local channel = vim.api.nvim_open_term(0, { on_input = function(_, _, _, data) _G.received = _G.received .. data end })
          vim.api.nvim_chan_send(channel, '999')
          vim.cmd('autocmd BufEnter <buffer> startinsert')
          vim.cmd('wincmd p')]])
        editor:wait_for(function() return editor:row(1) == '999' end)
        return editor
      end, function(editor) assert.same({ { '9990' }, '' }, { editor:lines(), editor:get('received') }) end)
    end
  end)

  describe('is any one command from Normal or Visual mode:', function()
    for keys, expected in pairs({
      ['diw x'] = { '89', '0  6' },
      ['x x'] = { '89', '0 5 6' },
      ['2 x x'] = { '89', '0  6' },
      ['"a p x'] = { '89', '0 4A5 6' },
      ['r X x'] = { '89', '0 X5 6' },
      ['g U U x'] = { '89', '0 45 6' },
      ['A X <Esc> x'] = { '89', '0 45 6X' },
      ['v l d x'] = { '89', '0  6' },
      ['<Esc> x'] = { '89', '0 45 6' },
      [':s/6/X/<CR> x'] = { '89', '0 45 X' },
      ['+ x'] = { '89', '0 45 X' },
    }) do
      each_way(vim.split('- 45 <CR> ' .. keys, ' '), function(way)
        -- Only a key that is typed, and known to be, shows that a script has ended.
        local is_script = keys:find('^[:+]')
        if is_script and way ~= 'slowly' and (way == 'from a macro' or vim.fn.has('nvim-0.10') == 0) then return nil end
        local editor = start({ '789', '0 45 6' })
        editor:cmd('map - <Plug>(jump2d-remote)')
        editor:cmd("let @a = 'A' | nnoremap + <Cmd>normal! $rX<CR>")
        return editor
      end, function(editor) assert.same(expected, editor:lines()) end)
    end

    it('and the selection comes back', function()
      local editor = start({ '0 45', '789' })
      editor:cmd('map - <Plug>(jump2d-remote)')
      editor:keys('jvl', '-45<CR>', 'dd', 'd')
      assert.same({ '9' }, editor:lines())
    end)

    it('such as gcc', function()
      if vim.fn.has('nvim-0.10') == 0 then return pending('needs gc') end
      local editor = start({ '789', '45' })
      editor:cmd('set commentstring=#%s | map - <Plug>(jump2d-remote)')
      editor:keys('-45<CR>gccx')
      assert.same({ '89', '#45' }, editor:lines())
    end)
  end)

  it('can be typed from Terminal mode', function()
    if vim.fn.has('nvim-0.8') == 0 then return pending('needs t_CTRL-\\_CTRL-O') end
    local editor = start({ '0 45' })
    editor:lua([[
      vim.cmd('new')
      _G.received = ''
      vim.api.nvim_open_term(0, { on_input = function(_, _, _, data) _G.received = _G.received .. data end })]])
    editor:keys('i', '<C-\\><C-o>', 'd', 'r45', '<CR>', 'iw', 'x')
    assert.same(
      { { '0 ' }, 'x', 't' },
      { editor:get("vim.fn.getbufline(1, 1, '$')"), editor:get('received'), editor:mode() }
    )
  end)
end)

describe('editing from afar', function()
  after_each(Editor.stop_all)

  local KEYS = [[{
    ir = { jump = 'inner_object', mode = { 'o', 'x' } },
    ar = { jump = 'around_object', mode = { 'o', 'x' } },
    im = { jump = 'inner_object', mode = { 'o', 'x' }, options = { paste = true } },
    p = { jump = 'remote', mode = 'o', options = { paste = true } },
    P = { jump = 'remote', mode = 'o', options = { paste = true, input = '_' } },
    M = { jump = 'treesitter_search', mode = 'o', options = { paste = true } },
    gs = { { jump = 'remote', mode = 'o', options = { input = '_' } }, { jump = 'remote', options = { input = 'v' } } },
    gS = { jump = 'remote', options = { input = 'Q<Space>' } },
  }]]
  local TEXT = { '789', '0 45 "12"', '(3 (6))' }

  --- The help names it: on 0.7, a neighbour's error in Visual mode asks for Enter.
  local function is_limit(keys)
    return Editor.furnished == 'neighbour' and vim.fn.has('nvim-0.8') == 0 and keys:find('^[vV]')
  end

  local function open(lines)
    local editor = Editor.start()
    editor:capture_notifications()
    editor:lua(("require('reflex').setup({ profile = 'flash', keys = %s })"):format(KEYS))
    editor:cmd('nnoremap Q r')
    editor:set_lines(lines or TEXT)
    editor:lua([[
      _G.returns = {}
      vim.api.nvim_create_autocmd('User', { pattern = 'Jump2dReturn', callback = function(event)
        local register = (event.data or {}).register
        table.insert(returns, { vim.fn.winnr(), vim.fn.line('.'), vim.fn.getreg('"'), register })
      end })]])
    return editor
  end

  -- The last keys show where the cursor is, and that Normal mode is back.
  for keys, expected in pairs({
    ['d gs 45 <CR> x'] = '89|(3 (6))',
    ['2 d gs 45 <CR> x'] = '89',
    ['gs 45 <CR> l d x'] = '89|0  "12"|(3 (6))',
    ['gs 45 <CR> <Esc> x'] = '89|0 45 "12"|(3 (6))',
    ['gS 45 <CR> x'] = '89|0  5 "12"|(3 (6))',
    ['y p45 <CR> iw rX'] = '74X89|0 45 "12"|(3 (6))',
    ['d p45 <CR> iw rX'] = '74X89|0  "12"|(3 (6))',
    ['"a d p45 <CR> iw "aP'] = '7445589|0  "12"|(3 (6))',
    ['d P(3 <CR> x'] = '789|3 (6))|0 45 "12"',
    ['G d P789 <CR> x'] = '0 45 "12"|(3 (6))|89',
    ['yl y p45 <CR> <Esc> x'] = '89|0 45 "12"|(3 (6))',
    ['yl d p45 <CR> i[ x'] = '89|0 45 "12"|(3 (6))',
    ['yl y p45 <Esc> x'] = '89|0 45 "12"|(3 (6))',
    ['c p45 <CR> iw X<Esc> x'] = '89|0 X "12"|(3 (6))',
    ['rX y p45 <CR> iw l .'] = 'X45X9|0 45 "12"|(3 (6))',
    ['y ir " a P'] = '12789|0 45 "12"|(3 (6))',
    ['"b y ar " a "bP'] = ' "12"789|0 45 "12"|(3 (6))',
    ['d ar b s x'] = '89|0 45 "12"|(3 )',
    ['2 d ir ) s x'] = '89|0 45 "12"|()',
    ['c ir ( a X<Esc> x'] = '89|0 45 "12"|(X)',
    ['d im " a rX'] = '71X89|0 45 ""|(3 (6))',
    ['d ir w 5 <CR> x'] = '89|0  "12"|(3 (6))',
    ['v ir " a d x'] = '89|0 45 ""|(3 (6))',
    ['V ar ( s c X<Esc> x'] = '89|0 45 "12"|(3 X)',
    ['v im ( s y rX'] = '7X89|0 45 "12"|(3 (6))',
    ['v ar w 45 <CR> d x'] = '89|0 "12"|(3 (6))',
  }) do
    each_way(vim.split(keys, ' '), function(way)
      -- A cancel ends a macro, and a failed textobject also drops the keys behind it.
      local is_broken_off = keys:find('^yl') and way ~= 'slowly'
      return not is_broken_off and not is_limit(keys) and open()
    end, function(editor)
      assert.equal(expected, table.concat(editor:lines(), '|'))
      assert.same({ 'n', {} }, { editor:mode(), editor:notifications() })
    end)
  end

  for _, keys in ipairs({ { 'd', 'p45', '<CR>', 'iw' }, { 'd', 'im', '(', 's' }, { 'v', 'im', '(', 's', 'd' } }) do
    it(table.concat(keys) .. ' is undone in one step', function()
      if is_limit(keys[1]) then return pending('a limit of 0.7') end
      local editor = open()
      editor:keys('rX', unpack(keys))
      assert.not_equal('X89', editor:lines()[1])
      editor:keys('u')
      assert.same({ 'X89', TEXT[2], TEXT[3] }, editor:lines())
    end)
  end

  it('moves text between buffers, and keeps it in the register if it cannot be put', function()
    local editor = open()
    editor:cmd('new')
    editor:set_lines({ '-' })
    editor:keys('dim"', 'a')
    assert.same({ { '-12' }, '0 45 ""' }, { editor:lines(), editor:get('vim.fn.getbufline(1, 2)[1]') })
    editor:cmd('setlocal nomodifiable')
    editor:keys('dp45<CR>', 'iw')
    assert.equal('45', editor:get('vim.fn.getreg()'))
    assert.equal(1, #editor:notifications())
    assert.matches('^%(jump2d%) E21: ', editor:notifications()[1])
  end)

  it('fires Jump2dReturn once, at home and with the register set', function()
    local editor = open()
    editor:cmd('new')
    editor:keys('"ayr45', '<CR>')
    assert.same({}, editor:get('returns'))
    editor:keys('iw', 'yr45<CR>', '<Esc>', 'yr45', '<Esc>')
    assert.same({ { 1, 1, '45', editor:has('nvim-0.8') and 'a' or nil }, { 1, 1, '45' } }, editor:get('returns'))
  end)

  for _, keys in ipairs({ 'dir <Esc>', 'dir <Left>', 'dir ( <Esc>', 'cim ( 9', 'dar [', 'dir w 4 <C-c>' }) do
    it(keys .. ' costs nothing', function()
      local editor = open()
      editor:keys('vl<Esc>', 'rX', 'yl')
      local before = Support.snapshot(editor)
      editor:keys(unpack(vim.split(keys, ' ')))
      assert.same(before, Support.snapshot(editor))
      editor:keys('l.')
      assert.same({ '7XX', {} }, { editor:lines()[1], editor:get('returns') })
    end)
  end

  it('does not scroll to the place, which would start a smooth-scrolling plugin', function()
    local editor = open(vim.split(('0\n'):rep(7) .. '(45)' .. ('\n0'):rep(9), '\n'))
    editor:cmd('set scrolloff=3')
    editor:keys('dr45<CR>')
    assert.same({ 8, 1 }, editor:get("{ vim.fn.line('.'), vim.fn.line('w0') }"))
    editor:keys('iw')
    assert.same({ '()', '-1' }, { editor:lines()[8], editor:get("vim.trim(vim.fn.execute('echo &l:scrolloff'))") })
  end)

  it('keeps the selection when there is no object to label', function()
    if is_limit('v') then return pending('a limit of 0.7') end
    local editor = open()
    editor:keys('vl', 'ir[', 'd')
    assert.equal('9', editor:lines()[1])
  end)

  it("uses Neovim's textobject under a label, and the user's after a search", function()
    local editor = open()
    editor:cmd('onoremap i( iW | onoremap iX iW')
    editor:keys('yir(', 's')
    assert.equal('6', editor:get('vim.fn.getreg()'))
    editor:keys('yirX', '12<CR>')
    assert.same({ '"12"', { 1, 0 } }, { editor:get('vim.fn.getreg()'), editor:cursor() })
  end)

  describe('by treesitter_search', function()
    local function open_lua()
      if vim.fn.has('nvim-0.10') == 0 then return nil end
      local editor = open({ 'X(45)', 'Y(6)' })
      editor:cmd('set filetype=lua | new | set filetype=lua')
      editor:set_lines({ 'Z(123, 456)' }, { 1, 2 })
      return editor
    end
    for keys, expected in pairs({
      ['y R (6 <CR> P'] = { 'Z((6)123, 456)', 'X(45)', 'Y(6)' },
      ['d R (6 <CR> x'] = { 'Z(23, 456)', 'X(45)', 'Y' },
      ['c R (6 <CR> ()<Esc> x'] = { 'Z(23, 456)', 'X(45)', 'Y()' },
      ['d M (6 <CR>'] = { 'Z(1(6)23, 456)', 'X(45)', 'Y' },
      ['y M 456 <CR>'] = { 'Z(145623, 456)', 'X(45)', 'Y(6)' },
      ['d R 456 <CR> x'] = { 'Z(123, ', 'X(45)', 'Y(6)' },
    }) do
      each_way(
        vim.split(keys, ' '),
        open_lua,
        function(editor)
          assert.same(expected, vim.list_extend(editor:lines(), editor:get("vim.fn.getbufline(1, 1, '$')")))
        end
      )
    end

    it('is repeated in the current window', function()
      local editor = open_lua()
      if not editor then return pending('needs a parser') end
      editor:keys('cR45')
      editor:keys(editor:char(6, 1), '0<Esc>')
      assert.same({ 'Z(123, 456)' }, editor:lines())
      editor:keys('.', '<CR>')
      assert.same({ 'Z(123, 0)' }, editor:lines())
    end)
  end)
end)
