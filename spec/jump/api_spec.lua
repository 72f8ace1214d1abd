local Editor = require('spec.support.editor')
local start = require('spec.jump.support')

describe('jump', function()
  after_each(Editor.stop_all)

  local function mapped(editor, keys, mode) return editor:get('vim.fn.maparg(...)', keys, mode or 'n') ~= '' end
  local function fails(editor, code) return select(2, pcall(editor.lua, editor, code)) end

  describe('setup', function()
    it('maps in Normal, Visual and Operator-pending mode, and loads no more than that needs', function()
      local editor = start()
      for key in ('fFtT;,'):gmatch('.') do
        local modes = vim.tbl_filter(function(mode) return mapped(editor, key, mode) end, { 'n', 'x', 'o', 's', 'i' })
        assert.same({ 'n', 'x', 'o' }, modes)
      end
      assert.is_true(editor:get("MiniJump == require('jump')"))
      assert.is_nil(editor:get("package.loaded['jump.keys'] or package.loaded['reflex.lualib']"))
    end)

    it('replaces the mappings of an earlier call', function()
      local editor = start()
      editor:lua("MiniJump.setup({ mappings = { forward = 's', backward = '' } })")
      assert.same(
        { false, false, true, true },
        vim.tbl_map(function(key) return mapped(editor, key) end, { 'f', 'F', 's', ',' })
      )
    end)

    for _, claim in ipairs({ "let mapleader = ','", "let maplocalleader = ','", 'xnoremap , y' }) do
      it('leaves the comma alone after `' .. claim .. '`, unless asked', function()
        local editor = start(false)
        editor:cmd(claim)
        editor:lua("require('jump').setup()")
        assert.is_false(mapped(editor, ','))
        editor:lua("require('jump').setup({ mappings = { repeat_jump_back = ',' } })")
        assert.is_true(mapped(editor, ','))
      end)
    end

    it('lets another key have the comma', function()
      local editor = start("{ mappings = { repeat_jump = ',' } }")
      editor:set_lines({ 'a.b', 'c.d' })
      editor:keys('f.,')
      assert.same({ 2, 1 }, editor:cursor())
    end)

    it('names a wrong option', function()
      local editor = start(false)
      assert.matches('config.case` should be "auto" or', fails(editor, "require('jump').setup({ case = 'clever' })"))
      assert.matches('should be 0 or more', fails(editor, "require('jump').setup({ delay = { highlight = -1 } })"))
      assert.is_false(mapped(editor, 'f'))
    end)
  end)

  it('has <Plug> mappings that need no setup', function()
    local editor = start(false)
    local plugs = { 'forward', 'repeat', 'repeat-back', 'forward-till', 'backward', 'backward-till' }
    for index, name in ipairs(plugs) do
      editor:cmd(('map <F%d> <Plug>(jump-%s)'):format(index, name))
    end
    editor:set_lines({ 'ab.', 'cd.', 'efg' })
    local steps = { { '<F1>.', 1, 2 }, { '<F2>', 2, 2 }, { '<F3>', 1, 2 }, { '0<F4>g', 3, 1 }, { '$<F5>c', 2, 0 } }
    for _, step in ipairs(vim.list_extend(steps, { { '$<F6>a', 1, 1 } })) do
      editor:keys(step[1])
      assert.same({ step[2], step[3] }, editor:cursor())
    end
    editor:keys('d<F1>f')
    assert.same({ 'ag' }, editor:lines())
  end)

  for _, scope in ipairs({ 'g', 'b' }) do
    it(('is the built-in key under %s:minijump_disable'):format(scope), function()
      local editor = start()
      editor:cmd(('let %s:minijump_disable = v:true'):format(scope))
      editor:set_lines({ 'a.b.c.d', 'x' })
      editor:keys('fx', '2f.', 'd;')
      editor:lua("MiniJump.jump('x')")
      assert.same({ { 'a.bd', 'x' }, { 1, 3 }, {} }, { editor:lines(), editor:cursor(), editor:get('events') })
    end)
  end

  it('reports a wrong buffer config, and does not run the target as a command', function()
    local editor = start()
    editor:set_lines({ 'one two', 'a we' })
    editor:cmd("let b:minijump_config = {'multiline': 'no'}")
    editor:keys('dfw')
    assert.same({ 'o', 'a we' }, editor:lines())
    assert.matches('^%(jump%) `vim.b.minijump_config.multiline` should be boolean', editor:notifications()[1])
  end)

  it('follows later changes to `config`', function()
    local editor = start()
    editor:set_lines({ 'a', 'x' })
    editor:lua('MiniJump.config.multiline = false')
    editor:keys('fx')
    assert.same({ 1, 0 }, editor:cursor())
  end)

  it('jump() takes a string, and takes the rest from `state`', function()
    local editor = start()
    editor:set_lines({ 'a ab', 'a AB ab ab ab' })
    editor:lua('MiniJump.jump()')
    assert.same({ '(jump) There is no earlier target to jump to' }, editor:notifications())
    editor:lua("MiniJump.jump('ab', false, false, 2)")
    assert.same({ 2, 5 }, editor:cursor())
    editor:lua('MiniJump.jump()')
    assert.same({ 2, 11 }, editor:cursor())
    editor:lua('vim.o.ignorecase = true; MiniJump.jump(nil, true, true, 3)')
    assert.same({ 2, 4 }, editor:cursor())
    local state = { target = 'ab', backward = true, till = true, n_times = 3, mode = 'n', jumping = true }
    assert.same(state, editor:get('MiniJump.state'))
    editor:keys(';')
    assert.same({ 1, 3 }, editor:cursor())
  end)

  it('jump() names a wrong argument', function()
    local editor = start()
    assert.matches('`target` should be string', fails(editor, 'MiniJump.jump(1)'))
    assert.matches('`till` should be boolean', fails(editor, "MiniJump.jump('a', true, 1)"))
    assert.matches('`n_times` should be a whole number', fails(editor, "MiniJump.jump('a', true, true, 0)"))
  end)

  for _, rhs in ipairs({
    '<Cmd>lua MiniJump.smart_jump(false, false)<CR>',
    ':lua MiniJump.smart_jump(false, false)<CR>',
  }) do
    it('smart_jump() asks, then repeats, from ' .. rhs, function()
      local editor = start()
      editor:cmd('noremap <silent> s ' .. rhs)
      editor:set_lines({ 'a.b', 'c.d.e' })
      editor:keys('s', '.', 's')
      assert.same({ 2, 1 }, editor:cursor())
      editor:keys('ds', 'd')
      assert.same({ 'a.b', 'c.e' }, editor:lines())
    end)
  end

  it('expr_jump() serves both kinds of <expr> mapping', function()
    local editor = start()
    editor:cmd('onoremap <expr> s v:lua.MiniJump.expr_jump(v:false, v:false)')
    editor:lua("vim.keymap.set('o', 'S', function() return MiniJump.expr_jump(false, true) end, { expr = true })")
    editor:set_lines({ 'a.b', 'c.d.e.f,g' })
    editor:keys('d2s.', '.', 'dsz', 'dS,')
    assert.same({ ',g' }, editor:lines())
  end)

  for _, keys in ipairs({ 'f', 'cf' }) do
    it('is cancelled by <C-c> while ' .. keys .. ' waits', function()
      local editor = start()
      editor:set_lines({ 'abc' })
      editor:keys(keys, '<C-c>', 'l')
      assert.same(
        { { 'abc' }, { 1, 1 }, 'n', '' },
        { editor:lines(), editor:cursor(), editor:mode(), editor:messages() }
      )
    end)

    it('is interrupted by <C-c> while ' .. keys .. ' searches', function()
      local editor = start()
      local started = vim.fn.tempname()
      editor:lua(
        [[
          local started, search = ..., vim.fn.search
          vim.fn.setline(1, vim.fn['repeat']({ 'ax' }, 1000000))
          vim.fn.search = function(...)
            io.open(started, 'w'):close()
            vim.fn.search = search
            return search(...)
          end
        ]],
        started
      )
      editor:request('nvim_input', '999999' .. keys .. 'x')
      assert.is_true(vim.wait(10000, function() return vim.fn.filereadable(started) == 1 end, 1))
      editor:keys('dd<C-c>')
      os.remove(started)
      assert.same({ 1000000, { 1, 0 }, 'n' }, { editor:get("vim.fn.line('$')"), editor:cursor(), editor:mode() })
      assert.equal('', editor:messages())
    end)
  end
end)
