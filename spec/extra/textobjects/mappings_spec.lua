local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local hosts = require('spec.extra.textobjects.hosts')

describe('textobjects without mini.ai', function()
  local editor
  before_each(function() editor = hosts.start_own() end)
  after_each(Editor.stop_all)

  local function after(text, ...)
    hosts.fill(editor, text)
    editor:keys(...)
    return hosts.text(editor)
  end

  local function state()
    return editor:lua([[
      local fn = vim.fn
      return {
        fn.mode(1), fn.getline(1, '$'), fn.getpos('.'), fn.getpos("'<"), fn.getpos("'>"), fn.visualmode(),
        fn.getreg('"'), fn.getreg('-'), fn.getreg('0'), vim.b.changedtick, vim.v.errmsg,
      }
    ]])
  end

  describe('with no match', function()
    for _, keys in ipairs({ 'diN', 'caN', 'yiN', '>iI', 'gUiD', 'd9iN', '!iN', 'dViN' }) do
      it(keys .. ' keeps text, mode, registers, Visual marks and `.`', function()
        after('|one two three', 'vly', 'dw')
        local before = state()
        editor:keys(keys)
        assert.same(before, state())
        editor:keys('.')
        assert.equal('three', hosts.text(editor))
      end)
    end

    for keys, result in pairs({ diN = 'x ', ['ciNdd<Esc>'] = 'x dd', ['>iN'] = '\tx 3' }) do
      it('`.` of ' .. keys .. ' keeps them too, and still repeats later', function()
        after('|a 1/words here', keys, 'j0vly', 'w')
        local before = state()
        editor:keys('.')
        assert.same(before, state())
        assert.equal(result, after('|x 3', '.'))
      end)
    end

    it('keeps the selection', function()
      after('|one two', 'vl', 'iN')
      assert.equal('v', editor:mode())
      editor:keys('d')
      assert.equal('e two', hosts.text(editor))
    end)

    it('stops a macro, as a built-in textobject does', function()
      editor:cmd([[let @q = "ciNdd\<Esc>"]])
      assert.equal('dd dd x/y', after('|1 2 x/y', '5@q'))
      assert.equal('n', editor:mode())
    end)

    it('goes back to Insert mode after CTRL-O', function() assert.equal('xab', after('|ab', 'i<C-o>diN', 'x<Esc>')) end)
    it('lets :global go on', function() assert.equal('//', after('a//c', ':g/^/normal diL<CR>')) end)
  end)

  it('repeats with the same count, or a new one', function()
    assert.equal('a1bc3de5', after('|a1b2c3d4e5', 'd2iN', '.'))
    assert.equal('a1b2cd4e5', after('|a1b2c3d4e5', '3.'))
    assert.equal('a1b2c3de5', after('|a1b2c3d4e5', '2d2iN'))
  end)

  it('changes nothing when the count runs out of matches', function() assert.equal('1 2', after('|1 2', 'd3iN')) end)

  it('lets `.` pass over lines with no match, also under :silent! and :global', function()
    assert.equal('a /b/c', after('|a 1/b/c', 'ciN<Esc>', 'j', ':silent! normal .<CR>'))
    assert.equal(
      'ax/b/cx',
      after('|a1/b/c2', 'ciNx<Esc>u', ':silent! 1normal .<CR>', ':3normal .<CR>', ':g/b/normal .<CR>')
    )
    assert.equal('n', editor:mode())
  end)

  it('fills the register that was named', function()
    after('|x -2.5', '"ayaN')
    assert.equal('-2.5', editor:get("vim.fn.getreg('a')"))
  end)

  it('prefers the covering match, however long, and finds the next however far', function()
    assert.equal('if/ /end', after('if/' .. (' a/'):rep(200) .. ' |b/end', 'diI'))
    assert.equal(('x/'):rep(300), after('|' .. ('x/'):rep(300) .. '5', 'diN'))
  end)

  it(
    'counts an empty last line of a scope as inside it',
    function() assert.equal('if/ /else/ b/end', after('if/ a/|/else/ b/end', 'diI')) end
  )

  it('takes a digit under a new selection, and advances from one that it selected', function()
    assert.equal(' 2 3', after('|1 2 3', 'viNd'))
    assert.equal('1 2 ', after('|1 2 3', 'viN', 'iN', 'iN', 'd'))
    assert.equal(' 2 3', after('|1 2 3', 'viN', '<Esc>', 'viN', 'd'))
  end)

  it('selects from any Visual mode', function()
    assert.equal('a ', after('|a 12', 'ViNd'))
    assert.equal('a ', after('|a 12', '<C-v>iNd'))
    assert.equal('f/ /end', after('f/ if/  |a/  b/ end/end', 'VjiId'))
  end)

  it('can be forced linewise', function() assert.equal('if/end', after('if/ |a/ b/end', 'dViI')) end)

  it("follows 'selection'", function()
    editor:cmd('set selection=exclusive')
    assert.equal('a  b', after('|a 12 b', 'diN'))
    assert.equal('a /b', after('|a 12/b', 'viNd'))
    assert.equal('/cc', after('|aa//cc', 'd2aL'))
    assert.equal('10 ', after('|10 20', 'viNiNd'))
    editor:cmd('set selection=old')
    assert.equal('a /b', after('|a 12/b', 'diN'))
  end)

  it('takes only the match out of a closed fold', function()
    assert.equal('x/a /b', after('|x/a 1/b', ':2,3fold<CR>', 'gg', 'viN', 'd'))
    assert.equal('x/a /b', after('|x/a 1/b', ':2,3fold<CR>', 'gg', 'diN'))
  end)

  it('is not upset by remapped keys', function()
    editor:cmd('noremap o x| noremap v x| noremap : x')
    assert.equal('a ', after('|a 12', 'diN'))
  end)

  it('handles NUL and invalid UTF-8', function()
    assert.equal('\0\255\200', after('|\0\25512\200', 'diN'))
    assert.equal(' /b', after(' |\0\195/b', 'diL'))
  end)

  it('deletes one piece of the text, or nothing, whatever the text', function()
    local random = Random.new(4)
    for _ = 1, 150 do
      local text = random:text({ '/', '/', ' ', '\t', 'a', 'é', '1', '-', '.', '😀' }, 0, 14)
      hosts.fill(editor, text)
      hosts.diagnose(editor, { { 0, random:int(0, 5), random:int(0, 4), random:int(0, 9) } })
      local keys = random:text({ 'j', 'l' }, 0, 4) .. 'd' .. random:pick({ '', '2' }) .. random:pick({ 'a', 'i' })
      keys = keys .. random:pick({ 'B', 'D', 'I', 'L', 'N' })
      editor:cmd([[let @" = '']])
      editor:keys(keys)
      local cut, left = editor:get([[vim.fn.getreg('"')]]):gsub('\n', '/'), hosts.text(editor)
      local restores = false
      for at = 0, #left do
        restores = restores or left:sub(1, at) .. cut .. left:sub(at + 1) == text
      end
      assert.is_true(restores, text .. ' ' .. keys)
      assert.equal('n', editor:mode())
    end
    assert.equal('', editor:get('vim.v.errmsg'))
  end)

  it('finds the same scope near the cursor as among all those of the buffer', function()
    editor:lua([[
      local indent = require('extra').gen_ai_spec.indent()
      require('extra').setup({ textobjects = { I = indent, A = function(kind) return indent(kind) end } })
    ]])
    local random = Random.new(9)
    for _ = 1, 100 do
      local pieces = { 'a/', 'b/', ' c/', ' d/', '  e/', '/' }
      local text = random:text(pieces, 0, 20) .. '|' .. random:text(pieces, 1, 20)
      local keys = random:pick({ 'd', 'd2', 'd3' }) .. random:pick({ 'a', 'i' })
      assert.equal(after(text, keys .. 'A'), after(text, keys .. 'I'), text .. ' ' .. keys)
    end
  end)

  describe('setup', function()
    local function setup(textobjects)
      return editor:get(("select(2, pcall(require('extra').setup, { textobjects = %s }))"):format(textobjects))
    end

    it('replaces the mappings of an earlier call', function()
      setup("{ n = require('extra').gen_ai_spec.number(), L = false }")
      assert.equal('', editor:get("vim.fn.maparg('iN', 'o') .. vim.fn.maparg('aL', 'x')"))
      assert.equal('a ', after('|a 1', 'din'))
    end)

    it('takes any character as a key', function()
      for _, key in ipairs({ '<', '|', '\\', "'", ' ', 'é', '…' }) do
        setup(("{ [%q] = require('extra').gen_ai_spec.number() }"):format(key))
        assert.equal('a b ', after('|a 1b 2', 'di' .. (key == '<' and '<lt>' or key), '.'), key)
      end
    end)

    it('refuses a wrong entry, and keeps what was mapped', function()
      assert.matches('`config.textobjects` should be one character, not string "ab"', setup('{ ab = print }'), 1, true)
      assert.matches('should be one character, not number 1', setup('{ print }'), 1, true)
      assert.matches('`config.textobjects.N` should be function, not table', setup("{ N = { '%d' } }"), 1, true)
      assert.equal('a ', after('|a 1', 'diN'))
    end)

    it('loads nothing that selects until a key is pressed', function()
      assert.is_nil(editor:get("package.loaded['extra.textobjects.finders'] and true"))
      editor:keys('diN')
      assert.is_true(editor:get("package.loaded['extra.textobjects.finders'] and true"))
    end)

    it("asks a user's spec once, as mini.ai would, and keeps its region inside the buffer", function()
      setup([[{ X = function(...)
        _G.calls = vim.list_extend(_G.calls or {}, { { ... } })
        return { from = { line = 2, col = 2 }, to = { line = 9, col = 99 }, vis_mode = 'V' }
      end }]])
      assert.equal('ab', after('a|b/cd/ef', 'd2aX'))
      local search = { n_times = 2, n_lines = 3, search_method = 'cover_or_next' }
      search.reference_region = { from = { line = 1, col = 2 } }
      assert.same({ { 'a', 'X', search } }, editor:get('_G.calls'))
    end)

    it('reports a spec that fails, and changes nothing', function()
      editor:capture_notifications()
      setup("{ X = function() error('boom', 0) end, Y = function() return { '%d' } end }")
      assert.equal('a 1', after('|a 1', 'ciX', 'caY'))
      assert.equal('n', editor:mode())
      assert.same({
        '(extra) textobject `iX` failed: boom',
        '(extra) textobject `aY` failed: it should return regions, not string "%d"; patterns need mini.ai',
      }, editor:notifications())
    end)
  end)
end)
