local Editor = require('spec.support.editor')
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
