local Driver = require('spec.extra.sources.driver')
local Repository = require('spec.extra.git.repository')
local uv = vim.uv or vim.loop

local PICKERS = { 'git_branches', 'git_commits', 'git_files', 'git_hunks' }
local ODD_NAMES =
  { 'a b.txt', 'é.txt', '1', '~', '$HOME', '%', '-x', 'q"\\', 'tab\there', 'new\nline', 'a|b', 'x:1:2' }

local function places(items)
  return vim.tbl_map(function(item) return item.path .. ':' .. item.lnum end, items)
end

describe('git pickers', function()
  after_each(Driver.clean_up)

  Driver.each_backend(describe, function(start)
    it('open any file name, and a hunk at its first change', function()
      local repository = Repository.with_changed(ODD_NAMES)
      local editor = start({ cwd = repository.root })
      for _, name in ipairs(ODD_NAMES) do
        local options = ('{ path = %q }'):format('./' .. name)
        editor:open('git_hunks', options, '-1,2 +1,2')
        editor:close()
        assert.same({ repository.root .. '/' .. name, { 2, 0 } }, { editor:file(), editor:cursor() })
        editor:cmd('bwipeout')
      end
      for _, name in ipairs({ '1', '~', 'x:1:2', 'é.txt' }) do
        editor:open('git_files', ('{ path = %q }'):format('./' .. name), name:find('^é') and name or './' .. name)
        editor:close()
        assert.same({ 'a', 'B' }, editor:lines())
        editor:cmd('bwipeout')
      end
    end)

    it('preview a hunk and a file', function()
      local repository = Repository.with_changed({ 'f' })
      local editor = start({ cwd = repository.root })
      editor:open('git_hunks', nil, ' -1,2 +1,2')
      editor:keys('<Tab>')
      editor:sees('+++ b/f')
      editor:close()
      assert.same({ '@@ -1,2 +1,2 @@', ' a', '-b', '+B' }, editor:result().hunk)
      repository:commit('second', { ['added file'] = 'saved text' })
      editor:open('git_files', nil, 'added file')
      editor:keys('<Tab>')
      editor:sees('saved text')
    end)

    it('list what has changed, each file with its diff', function()
      local repository = Repository.with_changed({ 'changed', 'gone', 'sub/staged' })
      repository:write({ old = 'a text that stays the same\n' })
      repository:git('add', 'old')
      repository:git('commit', '-qm', 'second')
      repository:git('mv', 'old', 'moved here')
      repository:git('add', 'sub')
      os.remove(repository.root .. '/gone')
      repository:write({ ['d/fresh'] = 'brand new\n' })
      local editor = start({ cwd = repository.root .. '/sub' })
      local expected = { ' M changed', ' D gone', 'R  moved here', 'M  sub/staged', '?? d/fresh' }
      assert.same(expected, editor:texts('git_status'))
      for name, line in pairs({
        changed = '+B',
        gone = '-a',
        moved = 'rename from old',
        staged = '-b',
        fresh = '+brand',
      }) do
        editor:open('git_status', nil, 'fresh')
        editor:narrow(name)
        editor:keys('<Tab>')
        editor:sees(line)
        editor:close('<Esc>')
      end
      editor:open('git_status', nil, 'changed')
      editor:close()
      assert.same({ repository.root .. '/changed', {} }, { editor:file(), editor:notifications() })
    end)

    it('show the log of a detached HEAD, and of a branch named like a directory', function()
      local repository = Repository.new()
      local first = repository:commit('oldest', { ['docs/f'] = '' })
      local second = repository:commit('middle', {})
      repository:git('branch', 'docs')
      repository:git('checkout', '-q', '--detach')
      local third = repository:commit('newest', {})
      local editor = start({ cwd = repository.root })
      editor:open('git_branches', nil, '* (')
      editor:keys('<Tab>')
      editor:sees(first .. ' oldest')
      editor:close()
      editor:sees(first .. ' oldest')
      assert.same({ third .. ' newest', second .. ' middle', first .. ' oldest' }, editor:lines())
      editor:open('git_branches', nil, 'docs')
      editor:narrow('docs')
      editor:close()
      editor:sees(first .. ' oldest')
      assert.same({ second .. ' middle', first .. ' oldest' }, editor:lines())
      assert.is_false(editor:get('vim.bo.modifiable'))
    end)

    it('show a commit as plain text, even when a branch has its short hash for a name', function()
      local repository = Repository.new()
      local hash = repository:commit('wanted', { f = 'one\r\n' })
      repository:commit('other', { f = 'two\r\n' })
      repository:git('branch', hash)
      repository:git('config', 'color.ui', 'always')
      repository:git('config', 'format.pretty', 'oneline')
      local editor = start({ cwd = repository.root })
      editor:open('git_commits', nil, 'wanted')
      editor:narrow('wanted')
      editor:keys('<Tab>')
      editor:sees('+one')
      editor:close()
      editor:sees('+one')
      local lines = editor:lines()
      assert.same({ 'commit ' .. hash, '+one' }, { lines[1]:sub(1, 7 + #hash), lines[#lines] })
      assert.same({ hash .. ' wanted', 'git' }, { editor:result(), editor:get('vim.bo.filetype') })
    end)

    it('stream, and end git and its children on closing', function()
      local repository, bin = Repository.new(), Driver.directory()
      Driver.write(bin .. '/git', "#!/bin/sh\nsleep 60 &\necho $! > child\nprintf 'early\\0'\nwait\n")
      uv.fs_chmod(bin .. '/git', 493)
      local editor = start({ cwd = repository.root, env = { PATH = bin .. ':' .. vim.env.PATH } })
      editor:open('git_files', nil, 'early')
      local child = vim.fn.readfile(repository.root .. '/child')[1]
      local function is_running() return vim.fn.system({ 'ps', '-o', 'stat=', '-p', child }):find('^%s*[^Z%s]') end
      assert.truthy(is_running())
      editor:close('<Esc>')
      editor:wait_for(function() return not is_running() end, 'git to end')
      assert.same({}, editor:notifications())
    end)

    it('end the git of a preview on closing, and that of a chosen commit with its buffer', function()
      local repository, bin = Repository.new(), Driver.directory()
      local script =
        'case "$*" in *" show "*) echo $$ > pid; echo patch; exec sleep 60 ;; *) printf "abc abc subject\\0" ;; esac'
      Driver.write(bin .. '/git', '#!/bin/sh\n' .. script)
      uv.fs_chmod(bin .. '/git', 493)
      local editor = start({ cwd = repository.root, env = { PATH = bin .. ':' .. vim.env.PATH } })
      local function has_no_job() return not uv.kill(tonumber(vim.fn.readfile(repository.root .. '/pid')[1]), 0) end
      editor:open('git_commits', nil, 'subject')
      editor:keys('<Tab>')
      editor:sees('patch')
      editor:close('<Esc>')
      editor:wait_for(has_no_job, 'the preview to end')
      editor:open('git_commits', nil, 'subject')
      editor:close()
      editor:sees('patch')
      assert.is_false(has_no_job())
      editor:cmd('bwipeout')
      editor:wait_for(has_no_job, 'git to end')
    end)

    it('give one message without git, a repository or a commit', function()
      local cases = {
        ['not on $PATH'] = { env = { PATH = Driver.directory() } },
        ['Not in a git repository'] = {},
        ['No commits yet'] = { cwd = Repository.new().root },
      }
      for message, opts in pairs(cases) do
        local editor = start(opts)
        for _, name in ipairs(PICKERS) do
          assert.matches(message, editor:refusal(name), 1, true)
        end
      end
    end)
  end)

  it('list the same, whatever the configuration', function()
    local repository = Repository.new()
    repository:commit('é first', { ['dir/é f'] = 'a\n\nb\n1\n2\n3\n4\n5\n6\n7\n8\nc\n', crlf = 'a\r\nb\r\n' })
    repository:write({ ['dir/é f'] = 'a\n\nB\n1\n2\n3\n4\n5\n6\n7\n8\nC\n', crlf = 'a\r\nB\r\n' })
    -- A signature that cannot be checked still makes git print about it.
    local signature = 'gpgsig -----BEGIN PGP SIGNATURE-----\n x\n -----END PGP SIGNATURE-----'
    local signed = repository:git('cat-file', 'commit', 'HEAD'):gsub('\n\n', '\n' .. signature .. '\n\n', 1)
    repository:write({ ['.git/signed'] = signed, ['.git/info/attributes'] = '* diff=odd' })
    repository:git('update-ref', 'HEAD', repository:git('hash-object', '-w', '-t', 'commit', '.git/signed'))
    local function everything(env)
      local editor = Driver.start({ cwd = repository.root .. '/dir', env = env })
      local lists = vim.tbl_map(function(name) return editor:items(name) end, PICKERS)
      -- The padding depends on which hunks arrive together.
      for _, hunk in ipairs(lists[4]) do
        hunk.text = hunk.text:gsub(' +', ' ')
      end
      return lists
    end
    local plain = everything()
    assert.same({ 'crlf:2', 'dir/é f:3', 'dir/é f:12' }, places(plain[4]))
    assert.same({ '@@ -1,2 +1,2 @@', ' a\r', '-b\r', '+B\r' }, plain[4][1].hunk)
    repository:write({
      ['.git/config'] = [[
        [core]
        repositoryformatversion = 0
        quotePath = true
        [color]
        ui = always
        diff = always
        branch = always
        [column]
        ui = always
        [diff]
        noprefix = true
        mnemonicPrefix = true
        relative = true
        context = 9
        interHunkContext = 9
        suppressBlankEmpty = true
        external = false
        [diff "odd"]
        textconv = tac
        [log]
        showSignature = true
        decorate = full
        [gpg]
        program = echo
        [format]
        pretty = fuller
        [i18n]
        logOutputEncoding = latin1
      ]],
    })
    assert.same(plain, everything({ GIT_DIFF_OPTS = '-u9', GIT_GLOB_PATHSPECS = '1' }))
  end)

  it('follow the settings that choose and order items', function()
    local repository = Repository.new()
    repository:commit('first', { old = 'a\nb\nc\n' })
    repository:git('mv', 'old', 'new')
    repository:commit('moved', {})
    repository:git('branch', 'zeta')
    repository:git('mv', 'new', 'newer')
    for name, value in pairs({ ['branch.sort'] = '-refname', ['log.follow'] = 'true', ['diff.renames'] = 'false' }) do
      repository:git('config', name, value)
    end
    local editor = Driver.start({ cwd = repository.root })
    assert.matches('zeta', editor:items('git_branches')[1])
    assert.equal(2, #editor:items('git_commits', "{ path = 'new' }"))
    assert.same({ 'new:1', 'newer:1' }, places(editor:items('git_hunks', "{ scope = 'staged' }")))
  end)

  it('put a hunk where its line is now, after changes on disk and in the buffer', function()
    local repository = Repository.new()
    repository:commit('first', { f = '1\n2\n3\n4\n5\n6\n' })
    repository:write({ f = '1\n2\n3\n4\nfive\n6\n' })
    repository:git('add', 'f')
    repository:write({ f = '1\nx\ny\n2\n3\n4\nfive\n6\nz\n' })
    local editor = Driver.start({ cwd = repository.root })
    assert.same({ 'f:7' }, places(editor:items('git_hunks', "{ scope = 'staged' }")))
    editor:cmd('edit f | 1delete')
    assert.same({ 'f:6' }, places(editor:items('git_hunks', "{ scope = 'staged' }")))
    assert.same({ 'f:1', 'f:8' }, places(editor:items('git_hunks', '{ n_context = 0 }')))
  end)

  it('find a work tree that is apart from its repository', function()
    local repository, elsewhere = Repository.with_changed({ 'f', 'sub/g' }), Driver.directory()
    repository:git('config', 'core.worktree', repository.root)
    assert(os.rename(repository.root .. '/.git', elsewhere .. '/.git'))
    for _, opts in ipairs({
      { cwd = repository.root .. '/sub', env = { GIT_DIR = elsewhere .. '/.git' } },
      { cwd = elsewhere, env = { GIT_DIR = '.git' } },
      { cwd = elsewhere },
    }) do
      local editor = Driver.start(opts)
      editor:open('git_hunks', nil, 'sub/g')
      editor:close()
      assert.same({ repository.root .. '/f', { 2, 0 } }, { editor:file(), editor:cursor() })
    end
  end)

  it('list the hunks of a binary file through `textconv`', function()
    local repository = Repository.new()
    repository:commit('first', { data = '\0a\nb\n', text = 'a\n', ['.git/info/attributes'] = '* diff=shown' })
    repository:write({ data = '\0a\nB\n', text = 'A\n' })
    repository:git('config', 'diff.shown.textconv', 'cat -v')
    assert.same({ 'text:1', 'data:2' }, places(Driver.start({ cwd = repository.root }):items('git_hunks')))
  end)

  it('have hunks that apply, in a file with CRLF', function()
    local repository = Repository.new()
    repository:commit('first', { f = 'a\r\nb\r\n' })
    repository:write({ f = 'a\r\nB\r\n' })
    local item = Driver.start({ cwd = repository.root }):items('git_hunks')[1]
    repository:write({ ['.git/patch'] = table.concat(vim.list_extend(item.header, item.hunk), '\n') .. '\n' })
    repository:git('apply', '--cached', '.git/patch')
    assert.equal('', repository:git('diff'))
  end)

  it('list a conflict once, with a hunk at it', function()
    local repository = Repository.new()
    repository:commit('base', { f = 'a\nb\nc\n', g = 'a\n' })
    repository:git('checkout', '-q', '-b', 'side')
    repository:commit('side', { f = 'a\ntheirs\nc\n' })
    repository:git('checkout', '-q', 'main')
    repository:commit('main', { f = 'a\nours\nc\n' })
    repository:try('merge', 'side')
    repository:write({ g = 'A\n' })
    local editor = Driver.start({ cwd = repository.root })
    assert.same({ 'f', 'g' }, editor:items('git_files'))
    assert.same({ 'f', 'g' }, editor:items('git_files', "{ scope = 'modified' }"))
    assert.same({ 'f:2', 'g:1' }, places(editor:items('git_hunks')))
    assert.same({}, editor:items('git_hunks', "{ scope = 'staged' }"))
  end)

  it('put a deleted line on the nearest one left', function()
    local repository = Repository.new()
    repository:commit('first', { first = 'a\nb\nc\n', last = 'a\nb\nc\n', whole = 'a\n', signs = 'a\n-- x\n' })
    repository:write({ first = 'b\nc\n', last = 'a\nb\n', signs = 'a\n++ b/y' })
    os.remove(repository.root .. '/whole')
    local editor = Driver.start({ cwd = repository.root })
    for _, options in ipairs({ '{ n_context = 0 }', '{}' }) do
      assert.same({ 'first:1', 'last:2', 'signs:2', 'whole:1' }, places(editor:items('git_hunks', options)))
    end
  end)

  it('take a path as a name, never as a pattern', function()
    local repository = Repository.with_changed({ '[id].ts', 'i.ts', ':(top)x', 'sub/g' })
    repository:commit('only i', { ['[id].ts'] = 'a\nb\n', [':(top)x'] = 'a\nb\n' })
    repository:write({ ['[id].ts'] = 'a\nB\n', ['i.ts'] = '' })
    local editor = Driver.start({ cwd = repository.root })
    assert.same({ '[id].ts:2' }, places(editor:items('git_hunks', "{ path = '[id].ts' }")))
    assert.same({ '[id].ts' }, editor:items('git_files', "{ path = '[id].ts' }"))
    assert.equal(1, #editor:items('git_commits', "{ path = '[id].ts' }"))
    assert.equal(1, #editor:items('git_commits', "{ path = ':(top)x' }"))
    assert.same({ 'g' }, editor:items('git_files', "{ path = 'sub' }"))
    assert.matches('No such file', editor:refusal('git_commits', "{ path = 'typo/x' }"))
    vim.fn.delete(repository.root .. '/sub', 'rf')
    assert.equal(2, #editor:items('git_commits', "{ path = 'sub/g' }"))
  end)

  it('have every scope', function()
    local repository = Repository.with_changed({ 'changed', 'gone', 'staged' })
    repository:write({ new = '', ['x.log'] = '', ['.git/info/exclude'] = '*.log' })
    repository:git('add', 'staged')
    repository:git('update-ref', 'refs/remotes/origin/main', 'HEAD')
    repository:git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/main')
    os.remove(repository.root .. '/gone')
    local editor = Driver.start({ cwd = repository.root })
    local function listed(name, scope) return editor:texts(name, ('{ scope = %q }'):format(scope)) end
    assert.same({ 'changed', 'gone', 'staged' }, listed('git_files', 'tracked'))
    assert.same({ 'changed', 'gone' }, listed('git_files', 'modified'))
    assert.same({ 'new' }, listed('git_files', 'untracked'))
    assert.same({ 'x.log' }, listed('git_files', 'ignored'))
    assert.same({ 'gone' }, listed('git_files', 'deleted'))
    assert.same({ 'changed │ -1,2 +1,2 │ ', 'gone    │ -1,2 +0,0 │ ' }, listed('git_hunks', 'unstaged'))
    assert.same({ 'staged │ -1,2 +1,2 │ ' }, listed('git_hunks', 'staged'))
    local tip = repository:git('log', '--format=%h %s')
    assert.same({ '* main ' .. tip }, listed('git_branches', 'local'))
    assert.same({ '  origin/HEAD -> origin/main', '  origin/main ' .. tip }, listed('git_branches', 'remotes'))
    assert.equal('  remotes/origin/main ' .. tip, listed('git_branches', 'all')[3])
  end)

  it('work in a worktree, a bare repository, through a link, and before the first commit', function()
    local repository, elsewhere = Repository.with_changed({ 'f' }), Driver.directory()
    repository:git('worktree', 'add', '-q', elsewhere .. '/tree')
    repository:git('clone', '-q', '--bare', '.', elsewhere .. '/bare')
    uv.fs_symlink(repository.root .. '/f', elsewhere .. '/link')
    local editor = Driver.start({ cwd = elsewhere })
    assert.same({ 'f' }, editor:items('git_files', "{ path = 'tree' }"))
    assert.equal(1, #editor:items('git_commits', "{ path = 'bare' }"))
    assert.matches('work tree', editor:refusal('git_hunks', "{ path = 'bare' }"))
    assert.same({ 'f:2' }, places(editor:items('git_hunks', "{ path = 'link' }")))
    local fresh = Repository.new()
    fresh:write({ f = 'a\n' })
    fresh:git('add', 'f')
    assert.same({ 'f:1' }, places(editor:items('git_hunks', ("{ scope = 'staged', path = %q }"):format(fresh.root))))
    Driver.write(elsewhere .. '/broken/.git', 'gitdir: nowhere')
    assert.matches('not a git repository', editor:refusal('git_hunks', "{ path = 'broken' }"))
  end)
end)
