local Editor = require('spec.support.editor')

describe('reading a character', function()
  local editor

  before_each(function()
    editor = Editor.start()
    editor:lua([[
        _G.read = {}
        vim.keymap.set('n', 'Q', function() table.insert(read, require('reflex.core.input.character').readCharacter() or false) end)
      ]])
    editor:set_lines({ 'abcdef' })
  end)
  after_each(Editor.stop_all)

  local function read(...)
    editor:keys(...)
    return editor:lua('local result = read; read = {}; return result')
  end

  local function use_entries()
    editor:cmd('set iminsert=1 timeoutlen=60000')
    for _, entry in ipairs({ 's с', 'sh ш', 'shch щ', 'lo ё', '<lt>, «', '<expr> e "é"', 'r р', 'р ю' }) do
      editor:cmd('lnoremap <buffer> ' .. entry)
    end
  end

  it(
    'gives text as typed',
    function() assert.same({ 'a', 'р', '😀', '\t', '<', ' ' }, read('QaQрQ😀Q<Tab>Q<lt>Q<S-Space>')) end
  )

  it('gives nothing for <Esc> and <C-c>, with no message', function()
    assert.same({ false, false, 'a' }, read('Q<Esc>', 'Q', '<C-c>', 'Qa'))
    assert.equal('', editor:messages())
  end)

  it('tells special keys from text', function()
    editor:keys('Q<Left>Q<C-Left>Qр')
    assert.same({ true, true, false }, editor:get("vim.tbl_map(require('reflex.core.keys').isSpecialKey, read)"))
  end)

  it('reads digraphs', function()
    assert.same({ 'ä', 'р', false, false, false }, read('Q<C-k>a:Q<C-k>r=Q<C-k><Esc>Q<C-k>a<Esc>Q<C-k><Left>'))
    assert.same({ 'd' }, read('Q<C-k>語d'))
    editor:cmd('set cpoptions+=D')
    assert.same({ '\v' }, read('Q<C-k>'))
  end)

  it('keeps composing characters with their base, and leaves other keys to run', function()
    editor:cmd('nnoremap р $')
    assert.same({ 'e\204\129', 'e' }, read('Qe\204\129', 'Qeр'))
    assert.same({ 1, 5 }, editor:cursor())
  end)

  it("follows 'keymap' while it is on", function()
    editor:cmd('set keymap=russian-jcukenwin')
    assert.same({ 'ф', 'р', 'Б', '1' }, read('QaQhQ<lt>Q1'))
    editor:cmd('set iminsert=0')
    assert.same({ 'a' }, read('Qa'))
  end)

  it('takes the longest entry', function()
    use_entries()
    assert.same({ 'щ', 'ё', '«', 'é', 'р', 'ю' }, read('Q', 's', 'h', 'c', 'h', 'QloQ<lt>,QeQrQр'))
  end)

  it('leaves the keys after an entry to run, in order', function()
    use_entries()
    assert.same({ 'с', 'l' }, read('Qsl', 'Ql<Right>'))
    assert.same({ 1, 2 }, editor:cursor())
    assert.same({ 'ш' }, read('QshclZ<Esc>'))
    assert.same({ 'abZdef' }, editor:lines())
  end)

  it('records such keys once', function()
    use_entries()
    editor:keys('qqQslq')
    assert.equal('Qsl', editor:get('vim.fn.getreg("q")'))
  end)

  it("settles for the shorter entry after 'timeoutlen'", function()
    use_entries()
    editor:cmd('set timeoutlen=10')
    editor:keys('Qsh')
    assert.equal('ш', editor:wait_for(function() return editor:get('read[1]') end))
  end)

  it('is cancelled in the middle of an entry', function()
    use_entries()
    assert.same({ false, false, 'ё' }, read('Qs<Esc>', 'Qs', '<C-c>', 'Qlo'))
  end)
end)
