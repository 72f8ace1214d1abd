local Driver = require('spec.extra.sources.driver')

local REFERENCES, SYMBOLS = 'textDocument/references', 'workspace/symbol'

local function range(line, from, to)
  return { start = { line = line, character = from }, ['end'] = { line = line, character = to } }
end

local function location(editor, name, ...)
  return { uri = vim.uri_from_fname(editor.cwd .. '/' .. name), range = range(...) }
end

local function symbol(editor, name, line)
  return { name = name, kind = 12, location = location(editor, 'f', line, 0, 1) }
end

local function edit(editor)
  Driver.write(editor.cwd .. '/f', '😀é foo\nsecond\n')
  editor:cmd('edit f | call cursor(1, 8)')
  return editor
end

--- Attaches a server to the current buffer. Returns a function from a method to the parameters that it was sent with.
local function serve(editor, plan)
  plan.log, plan.encoding = Driver.directory() .. '/log', plan.encoding or 'utf-16'
  local id = editor:get(
    [[(function(script, plan, encoding)
      local config = {
        name = 'server' .. math.random(1e9),
        cmd = { vim.v.progpath, '--clean', '-n', '--headless', '--cmd', 'lua dofile(vim.env.SCRIPT)' },
        cmd_env = { SCRIPT = script, SERVER = plan },
        offset_encoding = encoding,
      }
      local id = (vim.lsp.start or vim.lsp.start_client)(config)
      vim.lsp.buf_attach_client(0, id)
      return id
    end)(...)]],
    Driver.root .. '/spec/extra/lsp/server.lua',
    vim.json.encode(plan),
    plan.encoding
  )
  editor:wait_for(function() return editor:get('(vim.lsp.get_client_by_id(...) or {}).initialized', id) end, 'a server')
  return function(method)
    local messages = vim.tbl_map(vim.json.decode, vim.fn.readfile(plan.log))
    messages = vim.tbl_filter(function(message) return message.method == method end, messages)
    return vim.tbl_map(function(message) return message.params end, messages)
  end
end

describe('the lsp picker', function()
  after_each(Driver.clean_up)

  Driver.each_backend(describe, function(start)
    it('speaks to each server in its own encoding, and lists what both find once', function()
      local editor = edit(start())
      local utf16 = serve(editor, { replies = { [REFERENCES] = { location(editor, 'f', 0, 4, 7) } } })
      local utf8 =
        serve(editor, { encoding = 'utf-8', replies = { [REFERENCES] = { location(editor, 'f', 0, 7, 10) } } })
      assert.same({ 'f│1│8│ 😀é foo' }, editor:texts('lsp', "{ scope = 'references' }"))
      assert.same({ line = 0, character = 4 }, utf16(REFERENCES)[1].position)
      assert.same({ line = 0, character = 7 }, utf8(REFERENCES)[1].position)
      assert.is_true(utf8(REFERENCES)[1].context.includeDeclaration)
      editor:keys('j')
      editor:open('lsp', "{ scope = 'references' }", editor:place('f', 1, 8))
      editor:close()
      assert.same({ 1, 7 }, editor:cursor())
    end)

    it('shows a quick server before a slow one answers', function()
      local editor = edit(start())
      local signal = editor.cwd .. '/go'
      serve(editor, { replies = { [SYMBOLS] = { symbol(editor, 'quick', 0) } } })
      serve(editor, { waits_for = signal, replies = { [SYMBOLS] = { symbol(editor, 'slow', 1) } } })
      editor:open('lsp', "{ scope = 'workspace_symbol' }", '[Function] quick')
      Driver.write(signal, '')
      -- mini.pick 0.13 redraws after a key, and not when items come.
      editor:wait_for(function()
        editor:keys('<C-n>')
        return editor:screen():find('[Function] slow', 1, true)
      end, 'the slow server')
      editor:sees('[Function] quick')
    end)

    it('keeps the current item when a slower server answers with nothing', function()
      local editor = edit(start())
      local signal, found = editor.cwd .. '/go', { location(editor, 'f', 0, 0, 1), location(editor, 'f', 1, 0, 1) }
      serve(editor, { replies = { [REFERENCES] = found } })
      serve(editor, { waits_for = signal, replies = { [REFERENCES] = {} } })
      editor:open('lsp', "{ scope = 'references' }", editor:place('f', 2, 1) .. 'second')
      editor:keys('<C-n>')
      Driver.write(signal, '')
      local answered = 'vim.tbl_isempty(vim.lsp.get_client_by_id(2).requests)'
      editor:wait_for(function() return editor:get(answered) end, 'the slow server')
      editor:close()
      assert.same({ 2, 0 }, editor:cursor())
    end)

    it('goes straight to a lone result on request, and <C-t> comes back', function()
      local editor = edit(start())
      Driver.write(editor.cwd .. '/g', 'one\ntwo\n')
      local two = { location(editor, 'g', 0, 0, 1), location(editor, 'g', 1, 1, 2) }
      serve(editor, { delay = 400, replies = { ['textDocument/declaration'] = two[2] } })
      serve(editor, { replies = { ['textDocument/definition'] = two[2], [REFERENCES] = two } })
      for _, scope in ipairs({ 'definition', 'declaration' }) do
        editor:prepare('lsp', ('{ scope = %q, jump_if_single = true }'):format(scope))
        editor:close('<F2>')
        assert.same({ editor.cwd .. '/g', { 2, 1 } }, { editor:file(), editor:cursor() })
        editor:keys('<C-t>')
        assert.same({ editor.cwd .. '/f', { 1, 7 } }, { editor:file(), editor:cursor() })
      end
      editor:open('lsp', "{ scope = 'references', jump_if_single = true }", editor:place('g', 2, 2) .. 'two')
    end)

    it('finds the symbols of a buffer with no name, under their parents', function()
      local editor = start()
      editor:set_lines({ 'a', 'b', 'é c' })
      local function node(name, line, child)
        return { name = name, kind = 5, selectionRange = range(line, 2, 3), children = { child } }
      end
      serve(editor, { replies = { ['textDocument/documentSymbol'] = { node('a', 0, node('b', 1, node('c', 2))) } } })
      editor:open('lsp', "{ scope = 'document_symbol' }", '[Class] c in a.b')
      editor:narrow('c in')
      editor:close()
      assert.same({ '', { 3, 3 } }, { editor:file(), editor:cursor() })
    end)

    it('cancels on closing, and drops the reply', function()
      local editor = edit(start())
      local signal = editor.cwd .. '/go'
      local sent = serve(editor, { waits_for = signal, replies = { [SYMBOLS] = { symbol(editor, 'late', 1) } } })
      editor:open('lsp', "{ scope = 'workspace_symbol' }")
      editor:wait_for(function() return sent(SYMBOLS)[1] end, 'the request')
      editor:close('<Esc>')
      Driver.write(signal, '')
      editor:wait_for(function() return sent('$/cancelRequest')[1] end, 'the cancel')
      assert.same({ 1, {} }, { editor:get('#vim.api.nvim_list_wins()'), editor:notifications() })
      assert.is_nil(editor:screen():find('late'))
    end)

    it('sends each live query, and nothing for an empty one', function()
      local editor = edit(start())
      local sent = serve(editor, { replies = { [SYMBOLS] = { symbol(editor, 'zx', 0), symbol(editor, 'zy', 1) } } })
      editor:open('lsp', "{ scope = 'workspace_symbol_live' }")
      editor:keys('z')
      editor:sees('] zx')
      editor:keys('<BS>')
      editor:wait_for(function() return not editor:screen():find('] z') end, 'an empty list')
      editor:keys('y')
      editor:sees('] zy')
      editor:close()
      assert.same({ { query = 'z' }, { query = 'y' } }, sent(SYMBOLS))
      assert.same({ 2, 0 }, editor:cursor())
    end)
  end)

  it('waits for two servers 75 ms apart', function()
    local editor = edit(Driver.start())
    local sent = serve(editor, { replies = { [SYMBOLS] = { symbol(editor, 'ab', 1), symbol(editor, 'no', 0) } } })
    serve(editor, { delay = 75, replies = { [SYMBOLS] = { symbol(editor, 'aa', 0), symbol(editor, 'ab', 1) } } })
    local texts = editor:texts('lsp', "{ scope = 'workspace_symbol', symbol_query = 'a' }")
    table.sort(texts)
    assert.same({ 'f│1│1│ [Function] aa', 'f│2│1│ [Function] ab' }, texts)
    assert.same({ { query = 'a' } }, sent(SYMBOLS))
  end)

  it('lists only the symbols of some `kinds`', function()
    local editor = edit(Driver.start())
    local child = { name = 'method', kind = 6, selectionRange = range(1, 0, 1) }
    local class = { name = 'top', kind = 5, selectionRange = range(0, 0, 1), children = { child } }
    serve(editor, { replies = { ['textDocument/documentSymbol'] = { class }, [SYMBOLS] = { symbol(editor, 'z', 1) } } })
    local function listed(scope, kinds) return editor:texts('lsp', vim.inspect({ scope = scope, kinds = kinds })) end
    assert.same({ '[Method] method in top' }, listed('document_symbol', { 'Method', 'Function' }))
    assert.same({}, listed('workspace_symbol', { 'Class' }))
    editor:keys(':Pick lsp scope=document_symbol kinds={Metod}<CR>')
    assert.matches('did you mean "Method"', editor:notifications()[2])
  end)

  it('marks the whole of a reference in its row', function()
    local editor = edit(Driver.start())
    editor:cmd('hi MiniPickMatchRanges guifg=#fe0101')
    serve(editor, { replies = { [REFERENCES] = { location(editor, 'f', 1, 1, 4) } } })
    editor:open('lsp', "{ scope = 'references' }", 'f:2 second')
    assert.same({ 'eco' }, editor:runs('fg', '#fe0101'))
  end)

  it('is done when a server cancels the request', function()
    local editor = edit(Driver.start())
    serve(editor, { fails = 'cancelled', code = -32800, replies = { [REFERENCES] = {} } })
    editor:open('lsp', "{ scope = 'references' }", '─ 0/0')
    assert.same({}, editor:notifications())
  end)

  it('reads every scope and shape of reply', function()
    local editor = edit(Driver.start())
    local here = location(editor, 'f', 1, 2, 3)
    local child = { name = 'child', kind = 13, range = range(0, 0, 7), selectionRange = range(0, 4, 7) }
    serve(editor, {
      replies = {
        ['textDocument/declaration'] = here,
        ['textDocument/definition'] = {
          { targetUri = here.uri, targetRange = range(0, 0, 1), targetSelectionRange = here.range },
        },
        ['textDocument/implementation'] = { here },
        ['textDocument/typeDefinition'] = vim.NIL,
        ['textDocument/documentSymbol'] = {
          { name = 'top', kind = 5, selectionRange = here.range, children = { child } },
        },
        [SYMBOLS] = {
          symbol(editor, 'z', 1),
          { name = 'a', kind = 99, containerName = 'C', location = { uri = here.uri } },
        },
      },
    })
    local function listed(scope) return editor:texts('lsp', ('{ scope = %q }'):format(scope)) end
    for _, scope in ipairs({ 'declaration', 'definition', 'implementation' }) do
      assert.same({ 'f│2│3│ second' }, listed(scope))
    end
    assert.same({}, listed('type_definition'))
    assert.same({ '[Variable] child in top', '[Class] top' }, listed('document_symbol'))
    assert.same({ 'f│2│1│ [Function] z', 'f│1│1│ [Unknown] a in C' }, listed('workspace_symbol'))
    assert.matches('No language server', editor:refusal('lsp', "{ scope = 'references' }"))
  end)

  it('finds the column in files that are not open, in any encoding', function()
    local editor = edit(Driver.start())
    local files = { ['a %#'] = '\239\187\191é x\r\n', b = '\233 x\n', c = '\255\254\233\0 \0x\0\n\0' }
    for name, bytes in pairs(files) do
      Driver.write(editor.cwd .. '/' .. name, bytes)
    end
    local found = vim.tbl_map(function(name) return location(editor, name, 0, 2, 3) end, { 'gone', 'c', 'b', 'a %#' })
    serve(editor, { replies = { [REFERENCES] = vim.list_extend(found, { location(editor, 'f', 9, 0, 0) }) } })
    local expected =
      { 'a %#│1│4│ é x', 'b│1│4│ é x', 'c│1│4│ é x', 'f│2│7│ second', 'gone│1│3│ ' }
    assert.same(expected, editor:texts('lsp', "{ scope = 'references' }"))
    assert.equal(1, editor:get('#vim.api.nvim_list_bufs()'))
  end)

  it('names a server that fails or exits, and lists what the others find', function()
    local editor = edit(Driver.start())
    local replies = { [REFERENCES] = { location(editor, 'f', 1, 0, 1) } }
    serve(editor, { fails = 'index is broken', replies = replies })
    assert.matches('server%d+: index is broken', editor:refusal('lsp', "{ scope = 'references' }"))
    serve(editor, { exits = true, replies = replies })
    serve(editor, { replies = replies })
    editor:open('lsp', "{ scope = 'references' }", 'f:2 second')
    editor:wait_for(function() return (editor:notifications()[2] or ''):find('has stopped') end, 'a message')
  end)

  it('shows the icons of mini.icons', function()
    if not Driver.has_icons then return pending('needs mini.icons') end
    local editor = edit(Driver.start({ mini = true }))
    editor:lua("require('mini.icons').setup({ style = 'ascii' })")
    serve(editor, { replies = { [SYMBOLS] = { symbol(editor, 'a', 0) } } })
    local item = editor:items('lsp', "{ scope = 'workspace_symbol' }")[1]
    assert.same({ 'f│1│1│ F [Function] a', 'MiniIconsAzure' }, { item.text, item.hl })
  end)
end)
