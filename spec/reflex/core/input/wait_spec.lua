local Editor = require('spec.support.editor')
local peer = require('spec.support.peers')
local start = require('spec.support.real')

--- Runs `code` from a timer, and waits until it has.
local function from_timer(editor, code)
  editor:lua(('_G.has_run = false; vim.defer_fn(function() _G.has_run = true; %s end, 1)'):format(code))
  editor:wait_for(function() return editor:get('_G.has_run') end)
end

local OPEN_FLOAT = [[
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { 'float' })
  vim.api.nvim_open_win(buffer, false, { relative = 'editor', row = 4, col = 20, width = 5, height = 1 })
]]

local THROW_AND_SLEEP = [[
  local uv = vim.uv or vim.loop
  uv.new_timer():start(0, 0, function()
    vim.schedule(function() error('boom') end)
    uv.sleep(50)
  end)
]]

describe('while a key is awaited', function()
  after_each(Editor.stop_all)

  for _, case in ipairs({
    { 'd<CR>', 'e', '333' },
    { 'ds3', 'a', '333' },
    { 'df', '3', '33' },
    { 'dZ3', '3a', '333' },
    { 'dS', '3a', '333' },
    { 'dQ3', '<CR>a', '333' },
    { 'dr3', 'aiw', '111 222 ' },
    { 'ct', '2odd', 'odd222 333' },
  }) do
    it('a timer fills a buffer and opens a float, after ' .. case[1], function()
      local editor = start({ '111 222 333' })
      editor:keys(case[1])
      from_timer(editor, OPEN_FLOAT)
      editor:wait_for(function() return editor:row(5):find('float') end)
      editor:keys(case[2])
      assert.same({ { case[3] }, '' }, { editor:lines(), editor:messages() })
    end)
  end

  for name, code in pairs({
    ['a timer'] = "vim.defer_fn(function() error('boom') end, 1)",
    ['a Vimscript timer'] = [[vim.cmd("call timer_start(1, {-> execute('boom', '')})")]],
    ['a libuv callback'] = "(vim.uv or vim.loop).new_timer():start(1, 0, function() error('boom') end)",
    ['two callbacks'] = "vim.schedule(function() error('first') end) vim.schedule(function() error('boom') end)",
    ['a notification'] = "vim.schedule(function() vim.notify('boom', vim.log.levels.ERROR) end)",
    ['a warning of two lines'] = "vim.schedule(function() vim.notify('one\\nboom', vim.log.levels.WARN) end)",
  }) do
    for _, keys in ipairs({ 'f', 'df', 'X' }) do
      it(('the error of %s is shown, and the next key is the target of %s'):format(name, keys), function()
        local editor = start({ 'ab cd' }, { furnished = Editor.furnished ~= 'neighbour' and nil })
        editor:lua("vim.keymap.set('n', 'X', function() MiniJump.smart_jump(false, false) end)")
        editor:keys(keys)
        editor:lua(code)
        editor:wait_for(
          function() return editor:screen():find('boom') or table.concat(editor.grid.messages):find('boom') end
        )
        editor:wait_for(function() return editor:messages():find('boom') end)
        editor:keys(' ')
        assert.same(keys == 'df' and { 'cd', 0 } or { 'ab cd', 2 }, { editor:lines()[1], editor:cursor()[2] })
        assert.is_true(editor:get('vim.o.more'))
      end)
    end
  end

  for _, case in ipairs({
    { 'Pb', '<CR>', { 2, 0 } },
    { 'Pb', '<C-c>', { 1, 0 } },
    { 'Pb', '<Esc>', { 1, 0 } },
    { 'X', ' ', { 1, 1 } },
    { 'X', 'b', { 2, 0 } },
  }) do
    for name, earlier in pairs({ ['an error'] = '', ['a second error'] = "error('first')" }) do
      it(('the prompt for %s does not swallow %q after %s'):format(name, case[2], case[1]), function()
        local editor = start({ 'a a a', 'b b' })
        local may_be_external = editor.furnished == 'cmdheight0' and not editor:has('nvim-0.10')
        if case[2] == '<CR>' and (editor.furnished == 'external' or may_be_external) then
          return pending("the user's Enter cannot be told from that of a UI that shows the messages")
        end
        editor:lua("vim.keymap.set('n', 'X', function() MiniJump.smart_jump(false, false) end)")
        editor:keys(case[1])
        local type_and_throw = "vim.schedule(function() vim.api.nvim_input(%q) error('boom') end) %s"
        from_timer(editor, type_and_throw:format(case[2], earlier))
        editor:wait_for(function() return editor:get('vim.o.more') end, 'the end of the wait')
        assert.same({ { 'a a a', 'b b' }, case[3] }, { editor:lines(), editor:cursor() })
      end)
    end
  end

  it('<C-c> behind two errors ends the wait on a slow machine', function()
    local editor = start({ 'a' }, { furnished = false })
    editor:keys('P')
    editor:lua([[local uv = vim.uv or vim.loop
      uv.new_check():start(function() if vim.api.nvim_get_mode().mode == 'r' then uv.sleep(3) end end)]])
    from_timer(editor, "vim.schedule(function() vim.api.nvim_input('<C-c>') error('boom') end) error('first')")
    editor:wait_for(function() return editor:get('vim.o.more') end, 'the end of the wait')
  end)

  for name, code in pairs({
    ['a callback'] = "vim.api.nvim_feedkeys('\\r', 'n', false) vim.api.nvim_echo({ { 'a\\nb' } }, true, {})",
    ['a plugin that shows the messages'] = [[
      vim.ui_attach(vim.api.nvim_create_namespace(''), { ext_messages = true }, function(_, kind)
        if kind == 'return_prompt' then vim.api.nvim_input('<CR>') end
      end)
      vim.api.nvim_command('messages')]],
  }) do
    it(('the Enter with which %s answers a prompt chooses nothing'):format(name), function()
      local editor = start({ 'a', 'b' }, { furnished = false })
      if not editor:has('nvim-0.10') then return pending('`vim.on_key()` does not tell what was typed') end
      editor:keys('P')
      from_timer(editor, code)
      editor:keys('b')
      assert.matches('> b', editor:screen())
    end)
  end

  for _, width in ipairs({ 12, 13, 20 }) do
    it(('an error is shown in %d columns, and the wait goes on'):format(width), function()
      local editor = start({ '0 1 1' }, { furnished = false, width = width })
      editor:keys('dt')
      from_timer(editor, "error('boom')")
      editor:wait_for(function() return editor:screen():find('boom') end)
      editor:keys('1')
      assert.same({ '1 1' }, editor:lines())
    end)
  end

  it('the float of an error does not stay over the text after a resize', function()
    local editor = start({ '0 1 1' }, { furnished = false, width = 12, height = 3 })
    editor:keys('ds1')
    from_timer(editor, "error('boom')")
    editor:wait_for(function() return editor:screen():find('boom') end)
    editor:request('nvim_ui_try_resize', 70, 16)
    editor:wait_for(function() return editor.grid.height == 16 end)
    editor:keys('a')
    assert.same({ '1 1' }, editor:lines())
  end)

  it('a <Cmd> key that stops the jump ends the wait at once', function()
    local editor = start({ '0 1' })
    editor:keys('s', '1')
    assert.equal('Search: 1', editor:prompt())
    -- A request would wake the wait.
    editor:notify('nvim_input', '<Cmd>lua MiniJump2d.stop()<CR>')
    local function is_closed()
      editor:receive()
      editor:draw()
      return not editor:screen():find('Search')
    end
    assert.is_true((vim.wait(10000, is_closed, 1)))
  end)

  it('a status line that fails does not end the wait', function()
    local editor = start({ '0 1' }, { furnished = Editor.furnished ~= 'neighbour' and nil })
    editor:keys('df')
    editor:lua("function _G.fail() vim.o.statusline = '' error('boom') end vim.o.statusline = '%{v:lua.fail()}'")
    editor:keys('1')
    assert.same({ '' }, editor:lines())
    assert.matches('boom', editor:messages())
  end)

  for _, keys in ipairs({ 'P', ':Pick buf_lines<CR>' }) do
    it('an error leaves the picker of ' .. keys .. ' open', function()
      local editor = start({ 'one', 'add' })
      editor:keys(keys)
      from_timer(editor, "vim.notify('x', vim.log.levels.ERROR) error('y')")
      editor:keys('add')
      assert.matches('> add', editor:screen())
      editor:keys('<CR>')
      assert.same({ { 'one', 'add' }, { 2, 0 } }, { editor:lines(), editor:cursor() })
    end)
  end

  describe('a formatter', function()
    local FORMAT = "vim.api.nvim_buf_set_lines(0, 0, 0, true, { 'new 2' }) vim.fn.cursor(2, 5)"

    for keys, expected in pairs({
      ['ct|2odd<Esc>'] = { 'new 2', '111 odd2 3 2' },
      ['"a2df|2'] = { 'new 2', '111 ' },
      ['dVf|2'] = { 'new 2' },
      ['i<C-o>dt|2odd'] = { 'new 2', '111 odd2 3 2' },
      ['dt|2l.'] = { 'new 2', '111 22' },
      ['ds|3a'] = { 'new 2', '111 3 2' },
    }) do
      it('moves the operator with the cursor: ' .. keys, function()
        local editor = start({ '111 0 2 3 2' })
        local before, after = keys:match('(.*)|(.*)')
        editor:keys(before)
        from_timer(editor, FORMAT)
        editor:keys(after)
        assert.same(expected, editor:lines())
        if keys:find('"a') then assert.equal('0 2 3 2', editor:get("vim.fn.getreg('a')")) end
      end)
    end

    it('has the operator dropped, with a notice, if it changes the window', function()
      local editor = start({ '111 222' })
      editor:keys('df')
      from_timer(editor, "vim.cmd('new') vim.fn.setline(1, '0 2')")
      editor:keys('2')
      assert.same({ { '0 2' }, { '111 222' } }, { editor:lines(), editor:get("vim.fn.getbufline(1, 1, '$')") })
      assert.matches('operator was dropped', editor:messages())
    end)
  end)

  it('a callback that runs :normal leaves the operator its count and register', function()
    local editor = start({ '0 2 2 2' })
    editor:keys('"b2df')
    from_timer(editor, [[vim.cmd('normal! "c3yl') vim.api.nvim_feedkeys('zz', 'nx', false)]])
    editor:keys('2')
    assert.same({ { ' 2' }, '0 2 2' }, { editor:lines(), editor:get("vim.fn.getreg('b')") })
  end)

  it('a <Cmd> that a plugin sends is run, and is no key', function()
    local editor = start({ '0 2' })
    editor:keys('f', '<Cmd>let g:ran = 1<CR>', '2')
    assert.same({ { '0 2' }, { 1, 2 }, 1 }, { editor:lines(), editor:cursor(), editor:get('vim.g.ran') })
  end)

  it('an error asks for no Enter where that prompt is not `blocking`, as from 0.13', function()
    local editor = start({ '0 2' }, { furnished = false })
    editor:lua([[
      local get_mode = vim.api.nvim_get_mode
      vim.api.nvim_get_mode = function() return { mode = get_mode().mode, blocking = false } end]])
    editor:keys('s2')
    editor.expects_enter_prompt = true
    editor:lua("vim.defer_fn(function() error('boom') end, 1)")
    editor:wait_for(function() return editor:mode() == 'n' and editor:messages():find('boom') end)
    editor:keys('a')
    assert.same({ 1, 2 }, editor:cursor())
  end)

  describe('a paste', function()
    it('reaches the buffer later, if a plugin wrapped vim.paste during the wait', function()
      local editor = start({ '0 1' })
      editor:keys('f')
      from_timer(editor, 'local paste = vim.paste vim.paste = function(...) return paste(...) end')
      editor:keys('1')
      editor:request('nvim_paste', '23', true, -1)
      assert.same({ '0 123' }, editor:lines())
    end)

    for _, case in ipairs({ { 's', 'Search: 555' }, { 'Q', 'Query: 555' }, { 'Z', 'Two characters: 55' } }) do
      it('goes into the query of ' .. case[1] .. ', whole or in parts', function()
        local editor = start({ '0 5556' })
        for _, parts in ipairs({ { { '555\n', -1 } }, { { '5', 1 }, { '5', 2 }, { '5', 3 } } }) do
          editor:keys(case[1])
          for _, part in ipairs(parts) do
            editor:request('nvim_paste', part[1], true, part[2])
          end
          editor:settle()
          assert.equal(case[2], editor:prompt())
          editor:keys('<Esc>')
          assert.same({ '0 5556' }, editor:lines())
        end
      end)
    end

    it('gives `f` its target, is no label, and leaves `.` alone', function()
      local editor = start({ '90 1 1' })
      editor:keys('x', 's1')
      editor:request('nvim_paste', 'a', true, -1)
      editor:keys('')
      assert.equal('Search: 1a  (no match)', editor:prompt())
      editor:keys('<Esc>', 'f')
      editor:request('nvim_paste', '1dd', true, -1)
      editor:keys('')
      assert.same({ { '0 1 1' }, { 1, 2 } }, { editor:lines(), editor:cursor() })
      -- An older Neovim gives `.` to every paste, whatever `vim.paste` does.
      if not editor:has('nvim-0.11') then return end
      editor:keys('.')
      assert.same({ '0  1' }, editor:lines())
    end)
  end)

  it("LuaJIT's compiler stays as it is", function()
    local editor = start({ '111 222' })
    local before = editor:get('jit and jit.status()')
    editor:keys('<CR>')
    assert.equal(before, editor:get('jit and jit.status()'))
  end)

  for keys, expected in pairs({ ['<CR>'] = 'a1b', s1 = 'cab', Z1 = 'ba1' }) do
    it('a resize shows the text, and labels what comes into view: ' .. keys, function()
      local editor = start(vim.split('111' .. ('\n0'):rep(12), '\n'))
      editor:keys(keys)
      editor:request('nvim_ui_try_resize', 50, 20)
      editor:wait_for(function() return editor.grid.height == 20 and editor:row(13) ~= '' end)
      assert.equal(expected, editor:row(1))
      assert.equal(keys == '<CR>' and 'n' or '0', editor:row(13))
    end)
  end

  for _, case in ipairs({ { 'dt', '1' }, { 'ds1', 'a' }, { 'P', '<Esc>dw' } }) do
    for _, size in ipairs({ { 80, 24, 100, 30 }, { 12, 3, 70, 16 } }) do
      -- Before 0.12, these crash or hang Neovim unless `redrawdebug` has `nothrottle`.
      it(('an error and a resize to %d rows come at once, after %s'):format(size[4], case[1]), function()
        local editor = start({ '0 1 1' }, { width = size[1], height = size[2] })
        editor:keys(case[1])
        -- The resize arrives during the sleep.
        editor:request('nvim_exec_lua', THROW_AND_SLEEP, {})
        editor:notify('nvim_ui_try_resize', size[3], size[4])
        editor:wait_for(function() return editor.grid.height == size[4] end)
        editor:keys(case[2])
        assert.same({ { '1 1' }, '' }, { editor:lines(), editor:get('vim.o.redrawdebug') })
      end)
    end
  end

  it("`query` asks through a user's input(), without textlock", function()
    local editor = start({ '0 45' })
    editor:lua(("vim.fn.input = function() %s return '45' end"):format(OPEN_FLOAT))
    editor:keys('dQ')
    assert.same({ '45' }, editor:lines())
  end)

  it('`query` asks through mini.input', function()
    local mini = vim.fn.has('nvim-0.10') == 1 and peer('mini.nvim')
    if not mini then return pending('needs mini.nvim among the peers, and 0.10') end
    local editor = start({ '0 45' }, { plugins = { Editor.root, mini }, furnished = false })
    editor:lua("require('mini.input').setup()")
    editor:keys('dQ', '45', '<CR>')
    assert.same({ '45' }, editor:lines())
  end)
end)

describe('a miss or a cancel', function()
  after_each(Editor.stop_all)

  for _, macro in ipairs({ 'Z99x', 's99\rx', 'S9x', 'Q99\rx', '\r9x', 'f9x', 'f\27x', 's\27x', 'dZ99x', 'vZ99d' }) do
    it('ends the macro ' .. vim.inspect(macro), function()
      local editor = start({ '111 222' })
      editor:lua('vim.fn.setreg("q", ...)', macro)
      editor:keys('@q')
      assert.same({ '111 222' }, editor:lines())
    end)
  end

  for _, rhs in ipairs({ "'<Cmd>lua MiniJump2d.start()<CR>'", 'MiniJump2d.start' }) do
    it("drops the operator in a user's own mapping to " .. rhs, function()
      local editor = start({ '0111 222' })
      editor:lua(("vim.keymap.set('o', 'X', %s)"):format(rhs))
      editor:keys('x', '>X', '<Esc>')
      assert.same({ { '111 222' }, 'n', '' }, { editor:lines(), editor:mode(), editor:messages() })
      assert.same({}, vim.tbl_filter(function(text) return not text:find('neighbour') end, editor.grid.messages))
      editor:keys('.')
      assert.same({ '11 222' }, editor:lines())
    end)
  end
end)
