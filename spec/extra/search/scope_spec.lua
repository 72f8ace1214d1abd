-- The result does not depend on which tool is installed, and no amount of it harms the editor.
local Driver = require('spec.extra.sources.driver')
local Random = require('spec.support.random')
local Repository = require('spec.extra.git.repository')
local Tools = require('spec.extra.search.tools')
local uv = vim.uv or vim.loop

local function each_tool(tools, define) Tools.each(describe, pending, tools, define) end

--- Each of the files holds `hit`.
local function project(names, ignored)
  local repository = Repository.new()
  for _, name in ipairs(names) do
    repository:write({ [name] = 'hit\n' })
  end
  repository:write({ ['.gitignore'] = ignored })
  return repository
end

local function paths(editor, picker, options)
  return vim.fn.sort(vim.tbl_map(function(item) return item.path or item end, editor:items(picker, options)))
end

for picker, tools in pairs({ files = { 'rg', 'fd', 'git', 'fallback' }, grep = { 'rg', 'git', 'fallback' } }) do
  describe('the files of ' .. picker, function()
    after_each(Driver.clean_up)

    each_tool(tools, function(with_tool)
      local function options(more) return with_tool((picker == 'grep' and "pattern = '.', " or '') .. (more or '')) end
      local function lister(cwd)
        local editor = Driver.start({ cwd = cwd })
        return function(more) return paths(editor, picker, options(more)) end
      end

      it('are those on disk, in submodules too', function()
        local repository, library = project({ 'a', 'b' }), Repository.new()
        library:commit('first', { ['in.c'] = 'hit\n' })
        repository:git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', library.root, 'lib')
        repository:commit('first', {})
        os.remove(repository.root .. '/b')
        assert.same({ 'a', 'lib/in.c' }, lister(repository.root)())
      end)

      it('are there inside an ignored directory', function()
        local repository = project({ 'node_modules/x/a.js', 'node_modules/x/d/b.js' }, 'node_modules/')
        assert.same({ 'a.js', 'd/b.js' }, lister(repository.root .. '/node_modules/x')())
      end)

      it('are narrowed by `globs`, and never widened', function()
        local list = lister(project({ 'a.md', 'd/b.md', 'src/c.tsx', 'src/build/x.md', 'src/.h.md' }, 'build/').root)
        for globs, expected in pairs({
          ["'**/*.md'"] = { 'a.md', 'd/b.md' },
          ["'*.{md,tsx}'"] = { 'a.md', 'd/b.md', 'src/c.tsx' },
          ["'src/**'"] = { 'src/c.tsx' },
          ["'!d'"] = { 'a.md', 'src/c.tsx' },
          ["'*.md', '!d/**'"] = { 'a.md' },
        }) do
          assert.same(expected, list(('globs = { %s }, hidden = false'):format(globs)), globs)
        end
      end)

      it('take in the hidden and the ignored on request, but never .git', function()
        local list = lister(project({ 'a', '.github/workflows/ci.yml', 'out/b' }, 'out/').root)
        assert.same({ 'a' }, list())
        assert.same({ '.github/workflows/ci.yml', '.gitignore', 'a' }, list('hidden = true'))
        assert.same({ 'a', 'out/b' }, list('ignored = true'))
        assert.same({ '.github/workflows/ci.yml', '.gitignore', 'a', 'out/b' }, list('hidden = true, ignored = true'))
      end)
    end)
  end)
end

describe('a search', function()
  after_each(Driver.clean_up)

  each_tool({ 'rg', 'git', 'fallback' }, function(options)
    it('finds the end of a line with CRLF', function()
      local repository = project({})
      repository:write({ f = 'one end\r\nend not\r\n' })
      local editor = Driver.start({ cwd = repository.root })
      assert.same({ 'f│1│5│one end' }, editor:texts('grep', options("pattern = 'end$'")))
    end)

    it("gives the reason for a bad pattern in the backend 'select'", function()
      local editor = Driver.start({ cwd = project({ 'a' }).root, backend = 'select' })
      assert.matches('[Uu]n[cm]', editor:refusal('grep', options("pattern = 'foo('")))
    end)

    it('warns at most once in mini.pick while a pattern is half typed', function()
      local repository = project({})
      repository:write({ f = 'fa, b' })
      local editor = Driver.start({ cwd = repository.root, backend = 'mini' })
      editor:open('grep_live', options())
      for key in ('f(a, b)'):gmatch('.') do
        editor:keys(key)
        vim.wait(60)
      end
      editor:sees('fa, b')
      assert.is_true(#editor:notifications() <= 1)
    end)
  end)

  each_tool({ 'rg' }, function(options)
    it('is the same whatever the config says of the output', function()
      local repository, home = project({}), Driver.directory()
      repository:write({ f = 'hit\nafter\n\n\n\nhit\n' })
      Driver.write(home .. '/rc', '--after-context=1\n--before-context=2\n--heading\n--pretty\n--hidden\n')
      local editor = Driver.start({ cwd = repository.root, env = { RIPGREP_CONFIG_PATH = home .. '/rc' } })
      assert.same({ 'f│1│1│hit', 'f│6│1│hit' }, editor:texts('grep', options("pattern = 'hit|refs'")))
    end)

    it("has ripgrep's meaning for random globs", function()
      local names = { 'a.c', 'b.h', 'a/a.c', 'a/b.h', 'a/b/a.c', 'b/ab', 'b/a/b.c' }
      local root = project(names).root
      local pieces = { 'a', 'b', '*', '*', '?', '/', '**/', '.c', '.{c,h}', '[ab]' }
      for seed = 1, 120 do
        local random, globs, argv = Random.new(seed), {}, { 'sh', '-c', 'cd "$0" && rg --files "$@" .', root }
        for index = 1, random:int(1, 2) do
          local glob =
            random:text(pieces, 1, 3):gsub('%*%*%*+', '*'):gsub('([^/])%*%*', '%1*'):gsub('%*%*([^/])', '*%1')
          globs[index] = random:pick({ '', '', '!' }) .. glob:gsub('//+', '/'):gsub('^/$', 'a')
          table.insert(argv, '--glob=' .. globs[index])
        end
        local expected = vim.tbl_map(function(line) return line:sub(3) end, vim.fn.systemlist(argv))
        expected = vim.tbl_filter(function(name) return vim.tbl_contains(names, name) end, expected)
        local passing = vim.tbl_filter(require('extra.search.globs').globFilter(globs), names)
        assert.same(vim.fn.sort(expected), vim.fn.sort(passing), table.concat(globs, ' '))
      end
    end)
  end)

  each_tool({ 'rg', 'fd', 'git', 'fallback' }, function(options)
    it('lists files in the same order each time', function()
      local names = vim.tbl_map(function(number) return ('d%d/f%d'):format(number % 30, number) end, vim.fn.range(300))
      local editor = Driver.start({ cwd = project(names).root })
      local first = editor:items('files', options())
      for _ = 1, 4 do
        assert.same(first, editor:items('files', options()))
      end
    end)
  end)

  Driver.each_backend(describe, function(start)
    for picker, query in pairs({ files = 'txt', grep_live = 'hit' }) do
      it(('%s switches with <M-h> and <M-i>, and keeps the query'):format(picker), function()
        local editor = start({ cwd = project({ 'shown.txt', '.dot.txt', 'out.txt', '.no' }, 'out*').root })
        local function switch(key, expected)
          editor:keys(key)
          editor:wait_for(function()
            -- mini.pick 0.13 redraws after a key, and not when items come.
            editor:keys('<C-n>')
            local found = {}
            for name in editor:screen():gmatch('%l+%.txt') do
              table.insert(found, name)
            end
            return table.concat(vim.fn.sort(found), ' ') == expected
          end, expected)
        end
        editor:open(picker)
        switch(query, 'shown.txt')
        switch('<M-h>', 'dot.txt shown.txt')
        if editor.backend == 'builtin' then editor:sees('+hidden') end
        switch('<M-i>', 'dot.txt out.txt shown.txt')
        switch('<M-h>', 'out.txt shown.txt')
      end)
    end
  end)
end)

describe('the memory of a search', function()
  after_each(Driver.clean_up)

  local function megabytes(editor, field)
    local status = table.concat(vim.fn.readfile(('/proc/%d/status'):format(editor.process:get_pid())), '\n')
    return tonumber(status:match(field .. ':%s*(%d+)')) / 1000
  end

  for _, length in ipairs({ 1, 400 }) do
    it(('has a limit, at which an endless search in lines of %d bytes stops and says so'):format(length), function()
      local line = 'f@1:1:' .. ('e'):rep(length)
      local editor = Driver.start({ env = { PATH = Tools.fake('rg', ("yes %s | tr @ '\\0'"):format(line)) } })
      editor:open('grep_live')
      editor:keys('e')
      vim.wait(30000, function() return editor:notifications()[1] end, 50)
      editor:wait_for(function() return not editor:screen():find('─ …') end, 'the end')
      assert.same({ '(extra) a search stops at 64 MB of matches, or at 500000 in one file' }, editor:notifications())
      if uv.fs_stat('/proc/self') then assert.is_true(megabytes(editor, 'VmHWM') < 500) end
    end)
  end

  each_tool({ 'rg', 'git' }, function(options)
    it('does not grow with the length of a line', function()
      if not uv.fs_stat('/proc/self') then return pending('needs /proc') end
      local repository = project({})
      repository:write({ f = 'hit' .. ('x'):rep(30e6) .. '\nhit\n' })
      local editor = Driver.start({ cwd = repository.root })
      local before = megabytes(editor, 'VmHWM')
      editor:open('grep', options("pattern = 'hit'"), '─ 2/2')
      assert.is_true(megabytes(editor, 'VmHWM') - before < 90)
    end)
  end)
end)
