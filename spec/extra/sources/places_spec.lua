-- The pickers whose items lead to a place.
local Driver = require('spec.extra.sources.driver')
local Repository = require('spec.extra.git.repository')
local uv = vim.uv or vim.loop

local DIAGNOSE = [[
  local namespace = vim.api.nvim_create_namespace('spec')
  vim.diagnostic.config({ virtual_text = false })
  vim.diagnostic.set(namespace, vim.fn.bufadd('other'), { { lnum = 1, col = 1, severity = 1, message = 'two\nlines' } })
  vim.diagnostic.set(namespace, 0, { { lnum = 0, col = 0, severity = 2, message = 'warning' } })
]]

describe('a place', function()
  after_each(Driver.clean_up)

  Driver.each_backend(describe, function(start)
    it('of a diagnostic opens as a listed buffer', function()
      local editor = start()
      Driver.write(editor.cwd .. '/other', 'one\ntwo\n')
      editor:cmd('edit f')
      editor:lua(DIAGNOSE)
      editor:pick('diagnostic', nil, 'two lines')
      assert.same({ editor.cwd .. '/other', { 2, 1 } }, { editor:file(), editor:cursor() })
      assert.is_true(editor:get('vim.bo.buflisted'))
    end)

    it('in the quickfix list may lack a column, or be a pattern, a screen column or stale', function()
      local editor = start()
      Driver.write(editor.cwd .. '/f', 'one\n\ttwo\nthree\n')
      editor:lua('vim.fn.setqflist(...)', {
        { filename = 'f', lnum = 2, text = 'line' },
        { filename = 'f', pattern = '^thr', text = 'pattern' },
        { filename = 'f', lnum = 2, col = 10, vcol = 1, text = 'cells' },
        { filename = 'f', lnum = 99, text = 'stale' },
        { text = 'remark' },
      })
      for _, case in ipairs({ { 'line', 2, 0 }, { 'pattern', 3, 0 }, { 'cells', 2, 2 }, { 'stale', 3, 0 } }) do
        editor:pick('list', "{ scope = 'quickfix' }", case[1])
        assert.same({ case[2], case[3] }, editor:cursor())
      end
      editor:open('list', "{ scope = 'quickfix' }", 'remark')
      editor:narrow('remark')
      editor:keys('<CR>')
      assert.is_false(editor:get('_G.closed'))
      editor:close('<Esc>')
      assert.same({ { 3, 0 }, {} }, { editor:cursor(), editor:notifications() })
    end)

    it('under the home directory opens from a mark or an old file', function()
      local home = Driver.directory()
      Driver.write(home .. '/f', 'one\ntwo\n')
      local earlier = Driver.start({ env = { HOME = home } })
      earlier:cmd('edit ~/f | call cursor(2, 2) | normal! mA')
      earlier:cmd('set shadafile=~/shada | wshada')
      local editor = start({ env = { HOME = home } })
      editor:cmd('set shadafile=~/shada | rshada!')
      editor:pick('marks', "{ scope = 'global' }", 'A │ ~/f│2│2')
      assert.same({ home .. '/f', { 2, 1 } }, { editor:file(), editor:cursor() })
      editor:cmd('bwipeout')
      editor:pick('oldfiles', nil, '~/f')
      assert.equal(home .. '/f', editor:file())
    end)

    it('among old files opens with any `source.cwd`', function()
      local editor = start()
      Driver.write(editor.cwd .. '/sub/f', '')
      editor:lua('vim.v.oldfiles = ...', { editor.cwd .. '/sub/f' })
      editor:pick('oldfiles', "nil, { source = { cwd = 'sub' } }", 'f')
      assert.equal(editor.cwd .. '/sub/f', editor:file())
    end)

    it("is shown after its file's icon", function()
      if not Driver.has_icons then return pending('needs mini.icons') end
      local repository = Repository.with_changed({ 'f.lua' })
      local editor = start({ mini = true, cwd = repository.root })
      editor:lua("require('mini.icons').setup({ style = 'ascii' })")
      editor:cmd("edit f.lua | call setqflist([{'bufnr': 1, 'lnum': 2, 'col': 1, 'text': 'here'}])")
      for _, case in ipairs({
        { 'buf_lines', nil, 'L f.lua' },
        { 'buffers', nil, 'L f.lua' },
        { 'files', nil, 'L f.lua' },
        { 'git_hunks', nil, 'L f.lua' },
        { 'list', "{ scope = 'quickfix' }", 'L ' .. editor:place('f.lua', 2, 1) .. 'here' },
      }) do
        editor:open(case[1], case[2], '│' .. case[3])
        editor:close('<Esc>')
      end
    end)

    it('is found by exploring', function()
      local editor = start()
      Driver.write(editor.cwd .. '/sub dir/inner%', 'the text')
      editor:open('explorer', nil, 'sub dir/')
      editor:narrow('sub')
      editor:keys('<CR>')
      editor:sees('inner%')
      editor:keys('<CR>')
      editor:sees('sub dir/')
      editor:keys('<C-n>', '<CR>')
      editor:sees('inner%')
      editor:keys('<C-n>', '<Tab>')
      editor:sees('the text')
      editor:close()
      assert.same({ fs_type = 'file', path = editor.cwd .. '/sub dir/inner%', text = 'inner%' }, editor:result())
      assert.same({ { 'the text' }, editor.cwd }, { editor:lines(), editor:get('vim.fn.getcwd()') })
    end)

    it('of a node is listed before the buffer was ever parsed', function()
      if vim.fn.has('nvim-0.10') == 0 then return pending('needs a bundled tree-sitter parser') end
      local editor = start()
      editor:set_lines({ 'int a;', 'int b = 42;' })
      editor:cmd('noautocmd set filetype=c')
      editor:pick('treesitter', nil, '  number_literal (2│9 - 2│11)')
      assert.same({ 2, 8 }, editor:cursor())
    end)

    it('of our own highlighter is listed', function()
      local editor = start()
      assert.matches('mini.hipatterns', editor:refusal('hipatterns'))
      editor:lua(
        [[local extra = require('extra')
        local todo = extra.gen_highlighter.words({ 'TODO' }, 'Error')
        extra.setup({ picker = { backend = ... }, highlighters = { todo = todo } })]],
        editor.backend
      )
      editor:set_lines({ 'a', 'b TODO' })
      editor:pick('hipatterns', nil, 'todo │ Buffer_1│2│3│b TODO')
      assert.same({ 2, 2 }, editor:cursor())
    end)

    it('is found among the visits of mini.visits, by path or by label', function()
      local editor = start({ mini = true })
      Driver.write(editor.cwd .. '/often', 'often text')
      Driver.write(editor.cwd .. '/lately', 'lately text')
      editor:lua([[
        require('mini.visits').setup({ silent = true, track = { event = '' }, store = { autowrite = false } })
        local cwd = vim.fn.getcwd()
        MiniVisits.set_index({
          [cwd] = {
            [cwd .. '/often'] = { count = 9, latest = 1 },
            [cwd .. '/lately'] = { count = 1, latest = 9, labels = { core = true } },
          },
          ['/elsewhere'] = { ['/elsewhere/f'] = { count = 2, latest = 2, labels = { far = true } } },
        })
      ]])
      assert.same({ 'often', 'lately' }, editor:items('visit_paths', '{ recency_weight = 0 }'))
      assert.same(
        { 'lately', '/elsewhere/f', 'often' },
        editor:items('visit_paths', "{ recency_weight = 1, cwd = '' }")
      )
      assert.same({ 'lately' }, editor:items('visit_paths', "{ filter = 'core' }"))
      assert.equal(1, #editor:items('visit_paths', '{ sort = function(visits) return { visits[1] } end }'))
      assert.same({ 'core', 'far' }, editor:items('visit_labels', "{ cwd = '' }"))
      assert.same({ 'far' }, editor:items('visit_labels', "{ cwd = '', filter = function(v) return v.count == 2 end }"))
      assert.same({}, editor:items('visit_labels', "{ path = 'often' }"))
      vim.fn.mkdir(editor.cwd .. '/sub')
      editor:pick('visit_paths', "nil, { source = { cwd = 'sub' } }", 'often')
      assert.same({ 'often text' }, editor:lines())
      editor:open('visit_labels', nil, 'core')
      editor:keys('<Tab>')
      editor:sees('lately')
      editor:keys('<Tab>', '<CR>')
      editor:sees('lately')
      editor:keys('<Tab>')
      editor:sees('lately text')
      editor:close()
      assert.same({ 'lately', { 'lately text' } }, { editor:result(), editor:lines() })
    end)
  end)

  it('of a diagnostic is filtered and sorted', function()
    local editor = Driver.start()
    editor:cmd('edit f')
    editor:lua(DIAGNOSE)
    assert.same({ 'E │ other │ two lines', 'W │ f     │ warning' }, editor:texts('diagnostic'))
    assert.equal('W │ f     │ warning', editor:texts('diagnostic', "{ sort_by = 'path' }")[1])
    assert.equal(2, #editor:texts('diagnostic', "{ sort_by = 'none' }"))
    assert.same({ 'W │ f │ warning' }, editor:texts('diagnostic', "{ scope = 'current' }"))
    assert.same({ 'E │ other │ two lines' }, editor:texts('diagnostic', '{ get_opts = { severity = 1 } }'))
    assert.equal(0, editor:get('vim.diagnostic.get(0)[1].lnum'))
  end)

  it('in a list ends within its buffer', function()
    local editor = Driver.start()
    editor:set_lines({ 'one', 'two' })
    editor:cmd("call setqflist([{'bufnr': 1, 'lnum': 1, 'end_lnum': 9, 'end_col': 1}])")
    local item = editor:items('list', "{ scope = 'quickfix' }")[1]
    assert.same({ 2, 4 }, { item.end_lnum, item.end_col })
  end)

  it('comes from each list and kind of mark', function()
    local editor = Driver.start()
    editor:cmd('edit f | clearjumps')
    editor:keys('ione<CR>two<Esc>', 'rO', 'ma', 'ggG', 'V<Esc>')
    editor:cmd("call setloclist(0, [{'bufnr': 1, 'lnum': 1, 'col': 2, 'text': 'here'}])")
    assert.same({ 'f│1│2│ here' }, editor:texts('list', "{ scope = 'location' }"))
    assert.same({ 'f│1│3', 'f│2│3' }, editor:texts('list', "{ scope = 'jump' }"))
    assert.same({ 'f│2│3' }, editor:texts('list', "{ scope = 'change' }"))
    local marks = editor:texts('marks', "{ scope = 'buf' }")
    assert.same({ 'a │ 2│3', '> │ 2│3' }, { marks[1], marks[#marks] })
    assert.same({}, editor:texts('marks', "{ scope = 'global' }"))
  end)

  it('in the explorer is filtered and sorted', function()
    local editor = Driver.start()
    for _, name in ipairs({ 'B', 'a', 'z/f', '!/f' }) do
      Driver.write(editor.cwd .. '/' .. name, '')
    end
    uv.fs_symlink('z', editor.cwd .. '/link')
    uv.fs_symlink('nowhere', editor.cwd .. '/dangling')
    assert.same({ '..', '!/', 'link/', 'z/', 'a', 'B', 'dangling' }, editor:texts('explorer'))
    assert.same({ 'f' }, editor:texts('explorer', "{ cwd = 'z', filter = function(i) return i.fs_type == 'file' end }"))
    assert.same({ '..' }, editor:texts('explorer', '{ sort = function(items) return { items[1] } end }'))
    assert.equal(editor.cwd, editor:items('explorer', "{ cwd = 'z/../z/' }")[1].path)
    assert.equal(vim.fn.fnamemodify(editor.cwd, ':h'), editor:items('explorer', "{ cwd = 'z/..' }")[1].path)
  end)

  it('among old files must be readable, and may have to be under the current directory', function()
    local parent = Driver.directory()
    Driver.write(parent .. '/a/f', '')
    Driver.write(parent .. '/ab/f', '')
    local editor = Driver.start({ cwd = parent .. '/a' })
    editor:lua('vim.v.oldfiles = ...', { parent .. '/ab/f', parent .. '/gone', parent .. '/a/f', parent })
    assert.same({ parent .. '/ab/f', 'f' }, editor:items('oldfiles'))
    assert.same({ 'f' }, editor:items('oldfiles', '{ current_dir = true }'))
  end)

  it('of every node comes in order, batch after batch', function()
    local editor = Driver.start()
    assert.matches('no tree%-sitter parser', editor:refusal('treesitter'))
    if vim.fn.has('nvim-0.10') == 0 then return pending('needs a bundled tree-sitter parser') end
    editor:set_lines(vim.fn['repeat']({ 'int a;' }, 3000))
    editor:cmd('noautocmd set filetype=c')
    local items = editor:items('treesitter')
    assert.same({ 9000, ' identifier (3000│5 - 3000│6)' }, { #items, items[9000].text })
  end)

  it('of mini.hipatterns is listed beside ours', function()
    local editor = Driver.start({ mini = true })
    editor:set_lines({ 'TODO NOTE' })
    editor:lua([[
      require('mini.hipatterns').setup({ highlighters = { theirs = { pattern = 'TODO', group = 'Error' } } })
      require('extra').setup({ highlighters = { ours = { pattern = 'NOTE', group = 'Title' } } })
    ]])
    editor:wait_for(function() return editor:get('#MiniHipatterns.get_matches(0) == 1') end, 'the highlight')
    assert.same(
      { 'theirs │ Buffer_1│1│1│TODO NOTE', 'ours   │ Buffer_1│1│6│TODO NOTE' },
      editor:texts('hipatterns')
    )
    assert.equal(1, #editor:texts('hipatterns', "{ highlighters = { 'ours' } }"))
    editor:cmd('enew')
    assert.same({}, editor:texts('hipatterns', "{ scope = 'current' }"))
  end)

  it('among visits needs mini.visits', function()
    local editor = Driver.start()
    assert.matches('needs mini.visits', editor:refusal('visit_paths'))
    assert.matches('needs mini.visits', editor:refusal('visit_labels'))
  end)
end)
