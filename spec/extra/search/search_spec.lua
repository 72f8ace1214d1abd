-- `files`, `grep` and `grep_live`, with each tool that this machine has.
local Driver = require('spec.extra.sources.driver')
local Random = require('spec.support.random')
local Repository = require('spec.extra.git.repository')
local Tools = require('spec.extra.search.tools')
local uv = vim.uv or vim.loop

local ODD_NAMES = { 'a b', '%', '#', '-x', '+y', 'new\nline', 'é', '~', '1', '$HOME', '[a]*', 'x│1│2│' }

local function each_tool(tools, define) Tools.each(describe, pending, tools, define) end

local function start(files, folder)
  local repository = Repository.new()
  repository:write(files)
  return Driver.start({ cwd = repository.root .. (folder or '') }), repository
end

local function sorted(list) return vim.fn.sort(list) end

describe('files', function()
  after_each(Driver.clean_up)

  each_tool({ 'rg', 'fd', 'git', 'fallback' }, function(options)
    it('respects ignore files, those above the directory too', function()
      local files = { ['.gitignore'] = '*.log\n!keep.log\nbuild/\n/sub/top\n' }
      for _, name in ipairs({ 'a.log', 'keep.log', 'build/x', 'top', 'deep/top', 'deep/build' }) do
        files['sub/' .. name] = ''
      end
      assert.same({ 'deep/build', 'deep/top', 'keep.log' }, sorted(start(files, '/sub'):items('files', options())))
    end)

    it('opens any name', function()
      local editor = start({})
      for _, name in ipairs(ODD_NAMES) do
        Driver.write(editor.cwd .. '/sub/' .. name, 'text')
        editor:cmd('cd sub')
        editor:open('files', options(), '─ 1/1')
        editor:close()
        assert.same({ editor.cwd .. '/sub/' .. name, { 'text' } }, { editor:file(), editor:lines() })
        editor:cmd('bwipeout | cd ..')
        os.remove(editor.cwd .. '/sub/' .. name)
      end
    end)
  end)

  it('ignores with no tool what git ignores', function()
    local pieces = { 'a', 'b', 'a', '*', '?', '/', '**/', '/**', '[ab]', '[!a]', '.c', '\\!' }
    local files = {}
    for _, name in ipairs({ 'a/a/a', 'a/b.c', 'a/a/b', 'b/ab/a.c', 'b/b', 'ab', 'a.c', '!a', 'b/a/ba' }) do
      files[name] = ''
    end
    local editor, repository = start(files)
    for seed = 1, 60 do
      local random, rules = Random.new(seed), {}
      for index = 1, 3 do
        -- Two stars mean something only as a whole name.
        local glob = random:text(pieces, 1, 3):gsub('%*%*%*+', '*'):gsub('([^/])%*%*', '%1*'):gsub('%*%*([^/])', '*%1')
        rules[index] = random:pick({ '', '', '!' }) .. glob
      end
      repository:write({ ['.git/info/exclude'] = table.concat(rules, '\r\n') })
      local expected =
        vim.split(repository:git('ls-files', '--others', '--exclude-standard'), '\n', { trimempty = true })
      assert.same(sorted(expected), sorted(editor:items('files', "{ tool = 'fallback' }")), table.concat(rules, ' '))
    end
  end)

  it('works with no tool, in `source.cwd`, and names a missing one', function()
    local editor = Driver.start({ env = { PATH = Driver.directory() } })
    Driver.write(editor.cwd .. '/sub/f', 'text')
    assert.matches('`rg` is not on', editor:refusal('files', "{ tool = 'rg' }"))
    editor:open('files', "nil, { source = { cwd = 'sub' } }", 'Files (fallback)')
    editor:close()
    assert.equal(editor.cwd .. '/sub/f', editor:file())
    editor:open('grep_live')
    editor:keys('tex')
    editor:sees('sub/f:1 text')
  end)

  it('takes a burst of megabytes whole and in order', function()
    local editor = start({})
    local bin = Tools.fake('rg', "seq -f 'some/folder/%g' 150000 | tr '\\n' '\\0'; printf 'last\\nname'")
    editor:lua("vim.env.PATH = ... .. ':' .. vim.env.PATH", bin)
    editor:keys(':Pick files<CR>')
    editor:wait_for(function() return editor:screen():find('150001') end)
    editor:keys('<C-p>')
    editor:wait_for(function() return editor:screen():find('folder/150000[^\n]*\n[^\n]*last') end)
  end)

  it('shows the first files while the tool still runs, and lists them again when resumed', function()
    local editor = Driver.start({
      env = { PATH = Tools.fake('rg', "printf './early\\0'; [ -e go ] && printf 'late\\0' || sleep 60") },
    })
    editor:open('files', nil, '│early')
    editor:close('<Esc>')
    Driver.write(editor.cwd .. '/go', '')
    editor:open('resume', nil, '─ 2/2')
  end)
end)

describe('grep', function()
  after_each(Driver.clean_up)

  each_tool({ 'rg', 'git', 'fallback' }, function(options)
    local function found(editor, more) return sorted(editor:texts('grep', options(more))) end

    it('finds patterns and text, with smart case, in the files asked for', function()
      local editor =
        start({ ['a.c'] = 'é Foo\nf.o\n', ['d/b.h'] = 'foo\n', ['.gitignore'] = 'no', no = 'foo', bin = 'foo\0' })
      assert.same({ 'a.c│1│4│é Foo', 'd/b.h│1│1│foo' }, found(editor, "pattern = 'fo+'"))
      assert.same({ 'a.c│1│4│é Foo' }, found(editor, "pattern = 'Fo'"))
      assert.same({ 'a.c│2│1│f.o' }, found(editor, "pattern = 'f.o', method = 'plain'"))
      assert.same({ 'd/b.h│1│1│foo' }, found(editor, "pattern = 'foo', globs = { '*.h' }"))
      assert.same({ 'd/b.h│1│1│foo' }, found(editor, "pattern = 'foo', globs = { '!*.c' }"))
      editor:lua("require('extra').setup({ picker = { case = 'respect' } })")
      assert.same({ 'd/b.h│1│1│foo' }, found(editor, "pattern = 'foo'"))
    end)

    it('takes a pattern for nothing but a pattern', function()
      local editor = start({ f = '--help <$(touch ran);`x`>\n' })
      for _, pattern in ipairs({ '--help', '<$(touch ran);`x`>' }) do
        assert.equal(1, #found(editor, ("pattern = %q, method = 'plain'"):format(pattern)))
      end
      assert.equal(1, #found(editor, "pattern = 'help <.*>'"))
      assert.is_nil(uv.fs_stat(editor.cwd .. '/ran'))
    end)

    it('finds the place in any name and encoding', function()
      local files = { crlf = 'é hit\r\n', latin = '\233 hit\n', mark = '\239\187\191é hit\n' }
      for _, name in ipairs(ODD_NAMES) do
        files[name] = 'é hit\n'
      end
      local places = {}
      for _, item in ipairs(start(files):items('grep', options("pattern = 'hit'"))) do
        places[item.path] = item.text:sub(#item.path + 1)
        assert.same({ 1, 4 }, { item.lnum, item.col }, item.path)
      end
      assert.same(vim.tbl_map(function() return '│1│4│é hit' end, files), places)
    end)

    it('says why a live pattern is bad, and stays open', function()
      local editor = start({ f = 'one\ntwo\n' })
      editor:open('grep_live', options())
      editor:keys('(tw')
      editor:wait_for(function() return editor:screen():find('[Uu]nclosed') or editor:screen():find('Unmatched') end)
      editor:keys(')')
      editor:sees('f:2 two')
      editor:close()
      assert.same({ { 2, 0 }, {} }, { editor:cursor(), editor:notifications() })
    end)
  end)

  for _, name in ipairs({ 'grep', 'grep_live' }) do
    for keys, expected in pairs({ ['wvE'] = 2, ['$vb'] = 2, ['V'] = 1, ['wvj'] = 2, ['w<C-v>jl'] = 3 }) do
      it(('%s takes the text that %s has selected'):format(name, keys), function()
        local editor = start({ f = 'a f.(é) z*é\nb f.(é) z*é!\nfx(é) f. zé\n' })
        editor:cmd('edit f')
        editor:keys(keys)
        editor:open(name, nil, ('─ %d/%d'):format(expected, expected))
        editor:close('<Esc>')
        assert.same({ 'n', {} }, { editor:mode(), editor:notifications() })
      end)
    end
  end

  it('takes the selection in :Pick', function()
    local editor = start({ f = 'one two\nthree\ntwo\n' })
    editor:keys(':edit f<CR>', 'wve', ':Pick grep_live<CR>')
    editor:sees('> two▏')
    editor:sees('f:3 two')
  end)

  it('asks for the pattern', function()
    local editor = start({ f = 'one\ntwo\n' })
    editor:keys(':Pick grep<CR>', 'tw<CR>')
    editor:sees('f:2 two')
  end)

  Driver.each_backend(describe, function(start_in)
    it('ends a live search that is outdated', function()
      local script = 'for last; do pattern=$word; word=$last; done\necho $$ > $pattern\n'
      local editor =
        start_in({ env = { PATH = Tools.fake('rg', script .. 'printf "f\\0001:1:for $pattern.\\n"; exec sleep 60') } })
      local function has_ended(pattern)
        return not uv.kill(tonumber(vim.fn.readfile(editor.cwd .. '/' .. pattern)[1]), 0)
      end
      editor:open('grep_live')
      editor:keys('a')
      editor:sees('for a.')
      editor:keys('b')
      editor:sees('for ab.')
      assert.is_nil(editor:screen():find('for a.', 1, true))
      editor:wait_for(function() return has_ended('a') end, 'the first search to end')
      editor:close('<Esc>')
      editor:wait_for(function() return has_ended('ab') end, 'the second search to end')
    end)
  end)
end)
