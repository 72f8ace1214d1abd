local Random = require('spec.support.random')
local S = require('spec.extra.picker.support')

local function parse(text)
  return require('extra.command.arguments').parseArguments(
    text,
    function(value) return value end,
    function(name) return name == 'text' end
  )
end

describe('the arguments of :Pick', function()
  for text, expected in pairs({
    [''] = {},
    [ [[ scope='current' a="b c" ]] ] = { scope = 'current', a = 'b c' },
    ['n=0 w=-0.5 yes=true no=false none=nil'] = { n = 0, w = -0.5, yes = true, no = false },
    ['text=404 n=404'] = { text = '404', n = 404 },
    ["scope=current cwd=.. empty=''"] = { scope = 'current', cwd = '..', empty = '' },
    [ [[a='it\'s\ so' b='C:\dir']] ] = { a = "it's so", b = [[C:\dir]] },
    ["names={'a', 'b'} get_opts={ severity = {min=2} }"] = {
      names = { 'a', 'b' },
      get_opts = { severity = { min = 2 } },
    },
  }) do
    it('reads ' .. text, function() assert.same(expected, parse(text)) end)
  end

  for text, message in pairs({
    scope = 'expected name=value at `scope`',
    ['a='] = 'expected a value at the end',
    ["a='b"] = "expected a closing ' at the end",
    ['a={1'] = 'expected a value at the end',
    ['a=1}'] = 'expected name=value at `}`',
    ['a=os.exit(1)'] = 'expected a space at `(1)`',
    ['a=' .. ('{'):rep(11)] = 'expected fewer nested tables at the end',
  }) do
    it('refuses ' .. text, function() assert.same({ false, message }, { pcall(parse, text) }) end)
  end

  it('are read or refused, whatever they are', function()
    local pieces =
      { 'a=', 'a', '=', "'", '"', '\\', '{', '}', ',', ' ', '1', '.', '-', '%', '(', 'nil', '\0', '\255', '\n' }
    for seed = 1, 5000 do
      local text = 'a=' .. Random.new(seed):text(pieces, 0, 10)
      local ok, result = pcall(parse, text)
      assert.is_true(ok and type(result) == 'table' or result:find('^expected ') ~= nil, text)
    end
  end)

  it('give back any string that was quoted', function()
    for seed = 1, 500 do
      local value = Random.new(seed):text({ 'a', "'", '"', '\\', ' ', '}', ',', 'n', '\255' }, 0, 8)
      local quoted = "'" .. value:gsub("[\\']", '\\%0') .. "'"
      assert.same({ a = value, b = { value } }, parse(('a=%s b={%s}'):format(quoted, quoted)))
    end
  end)
end)

describe(':Pick', function()
  after_each(S.clean_up)

  it('expands a whole value that names the file or the word, and nothing else', function()
    local editor = S.start({ cwd = S.folder({ ["it's a.txt"] = 'word' }), args = { "it's a.txt" } })
    editor:lua('MiniExtra.pickers.own = function(opts) _G.given = opts end')
    editor:keys([[:Pick own path='%' root=%:r word='<lt>cword>' text='100%' shell='`touch x`'<CR>]])
    assert.same(
      { path = "it's a.txt", root = "it's a", word = 'word', text = '100%', shell = '`touch x`' },
      editor:get('given')
    )
  end)

  it('gives one message for each mistake, and runs no Lua', function()
    local editor = S.start()
    for _, arguments in ipairs({ 'buf_line', 'buf_lines scope=1', "buf_lines a=rawset(_G,'ran',1)", "buf_lines a='%'" }) do
      editor:keys(':Pick ' .. arguments .. '<CR>')
    end
    assert.same({
      '(extra) no picker `buf_line`; did you mean `buf_lines`?',
      '(extra) `buf_lines.scope` should be "all" or "current", not string "1"',
      "(extra) :Pick buf_lines: expected a space at `(_G,'ran',1)`",
      '(extra) :Pick buf_lines: `%` stands for nothing here',
    }, editor:notifications())
    assert.is_nil(editor:get('ran'))
  end)

  it('completes names, options, values and paths', function()
    local editor = S.start({ cwd = S.folder({ ['a b/f'] = '' }) })
    for line, expected in pairs({
      ['Pick git_'] = { 'git_branches', 'git_commits', 'git_files', 'git_hunks', 'git_status' },
      ['Pick buf_lines '] = { 'cwd=', 'preserve_order=', 'query=', 'scope=' },
      ["Pick buf_lines scope='all' "] = { 'cwd=', 'preserve_order=', 'query=' },
      ['Pick buf_lines scope='] = { "scope='all'", "scope='current'" },
      ["silent Pick buf_lines scope='c"] = { "scope='current'" },
      ['Pick buf_lines preserve_order=t'] = { 'preserve_order=true' },
      ["Pick explorer cwd='a"] = { [[cwd='a\ b/']] },
      ['Pick explorer '] = { 'cwd=', 'query=' },
      ['Pick unknown '] = {},
    }) do
      editor:keys(':' .. line .. '<C-a>')
      local completed = editor:get('vim.fn.getcmdline()')
      assert.same(line:match('.* ') .. table.concat(expected, ' '), (completed:gsub('\1$', '')))
      editor:keys('<C-c>')
    end
  end)

  it('lists the pickers when it is alone, and opens the chosen one', function()
    local editor = S.start()
    editor:keys(':Pick<CR>', "'lsp")
    assert.is_true(vim.tbl_contains(S.body(editor), 'lsp scope=references'))
    editor:keys('<C-u>buf_lines<CR>')
    S.wait_for_status(editor, 'Buffer lines (all) 1/1')
  end)

  it('takes `cwd` and `query`, and digits as a pattern', function()
    local editor = S.start({ cwd = S.folder({ top = '404', ['sub/a'] = 'not 404\n', ['sub/b'] = '' }) })
    editor:keys(':Pick files cwd=sub query=b<CR>')
    editor:wait_for(function() return S.status(editor):find('%) 1/2$') end)
    assert.same({ '> b▏', { 'b' } }, { S.prompt(editor), S.body(editor) })
    editor:keys('<Esc>', ':Pick grep cwd=sub pattern=404<CR>')
    editor:wait_for(function() return S.status(editor):find('404 1/1$') end)
    assert.same({ { 'a:1 not 404' }, {} }, { S.body(editor), editor:notifications() })
    editor:keys('<Esc>', ':Pick files cwd=missing<CR>')
    assert.matches('`files.cwd` is not a directory', editor:notifications()[1], 1, true)
  end)

  it('is not made where there is one', function()
    local editor = S.start({ setup = "vim.cmd('command Pick let g:own = 1'); require('extra').setup()" })
    editor:cmd('Pick')
    assert.same(1, editor:get('vim.g.own'))
  end)
end)
