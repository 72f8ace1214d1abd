local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')
local rows = Support.rows

local function starter(mode)
  return function(lines, opts) return Support.start(lines, vim.tbl_extend('keep', opts or {}, { mode = mode })) end
end

describe("jump2d's search", function()
  local start = starter('search')
  after_each(Editor.stop_all)

  it('labels and highlights matches as they are typed, and never jumps by itself', function()
    local editor = start({ '0 123 124 15' })
    editor:keys('s1')
    assert.equal('0 a23 b24 c5', editor:row(1))
    editor:keys('24')
    assert.same({ '0 123 b24 15', 'Search: 124' }, { editor:row(1), editor:prompt() })
    assert.not_same(editor:attr(1, 1), editor:attr(1, 9))
    editor:keys('b')
    assert.same({ { 1, 6 } }, { editor:cursor(), editor:prompt() })
  end)

  it('shows its prompt in Visual mode, and the mode again after it', function()
    local editor = start({ '0 12' }, { furnished = false })
    editor:keys('vs', '1')
    assert.equal('Search: 1', editor:prompt())
    editor:keys('a')
    assert.same({ 'v', '-- VISUAL --' }, { editor:mode(), editor:row(10):sub(1, 12) })
  end)

  it('uses no label that could continue the query, nor one that soon might', function()
    local editor = start({ '0 1a 1bc' })
    editor:keys('s1')
    assert.equal('0 da ebc', editor:row(1))
    editor:keys('bc', 'e')
    assert.same({ 1, 5 }, editor:cursor())
  end)

  it('finds other keys when every label could continue the query', function()
    local editor = start({ '0 1a 1b' }, { config = '{ labels = "ab" }' })
    editor:keys('s1', 'B')
    assert.same({ 1, 5 }, editor:cursor())
  end)

  it('reaches each of more matches than labels', function()
    local editor = start({ '0 1a 1 1 1 1 1 1' }, { config = '{ labels = "abc" }', cmd = 'set background=dark' })
    for col = 3, 16 do
      if editor:char(1, col) == '1' then
        editor:keys('0s1')
        Support.follow(editor, 1, col)
        assert.same({ 1, col - 1 }, editor:cursor())
      end
    end
  end)

  it('lets any text in view be typed out, and moves a one-key label only to get out of the way', function()
    local editor = start({ '' }, { config = '{ labels = "abcdefgh" }' })
    editor:cmd('highlight Jump2dLabel guibg=#123456 gui=bold | highlight Jump2dLabelPrefix guibg=#654321 gui=bold')
    editor:cmd('highlight Jump2dLabelAhead guibg=#654321')
    local function labels()
      local found = {}
      for col = 1, 39 do
        if editor:attr(1, col).bold then found[col] = editor:char(1, col) end
        found[-col] = editor:bg(1, col) == '#123456' or nil
      end
      return found
    end
    for seed = 1, 25 do
      local random = Random.new(seed)
      local line = random:text({ 'a', 'b', 'c', 'ab', ' ' }, 12, 19)
      local from, earlier = random:int(1, #line - 4), {}
      editor:set_lines({ line })
      editor:keys('s')
      for to = from, from + 3 do
        local query = line:sub(from, to)
        editor:keys(line:sub(to, to))
        local now = labels()
        assert.is_string(now[from], 'seed ' .. seed)
        for col, key in pairs(now) do
          if col > 0 then assert.is_nil(line:find(query .. key, 1, true)) end
          if col > 0 and earlier[-col] and not line:find(query .. earlier[col], 1, true) then
            assert.equal(earlier[col], key)
          end
        end
        earlier = now
      end
      editor:keys('<Esc>')
    end
  end)

  it('finds text in a fold that is drawn as its first line, and opens it', function()
    if vim.fn.has('nvim-0.10') == 0 then return pending("needs an empty 'foldtext' to show the line") end
    local editor = start({ '0', '1 45', '45', '0' }, { cmd = 'set foldtext= fillchars=fold:\\  | 2,3fold | 1' })
    editor:keys('s45')
    assert.same({ '0', '1 a5', '0' }, rows(editor, 3))
    editor:keys('<CR>')
    assert.same({ { 2, 2 }, -1 }, { editor:cursor(), editor:get('vim.fn.foldclosed(2)') })
  end)

  it('sees a fold that was closed, and text that was changed, since the last key', function()
    local editor = start({ '0', '12', '12', '0' })
    editor:keys('s1')
    editor:cmd('2,3fold')
    editor:keys('2')
    assert.equal('Search: 12  (no match)', editor:prompt())
    editor:cmd('call setline(4, "0 123")')
    editor:keys('3', '<CR>')
    assert.same({ 4, 2 }, editor:cursor())
  end)

  it('survives a typo, and <BS> brings the same labels back', function()
    local editor = start({ '0 12 13 12' })
    editor:keys('s12')
    assert.equal('0 a2 13 c2', editor:row(1))
    editor:keys('9')
    assert.same({ '0 12 13 12', 'Search: 129  (no match)' }, { editor:row(1), editor:prompt() })
    editor:keys('<BS>')
    assert.equal('0 a2 13 c2', editor:row(1))
    editor:keys('<BS>')
    assert.equal('0 a2 b3 c2', editor:row(1))
  end)

  it('takes the nearest match on Enter, and the nth with a count', function()
    local editor = start({ '1', '0', '0 1', '1', '0', '0', '1' }, { cursor = { 3, 0 } })
    editor:keys('s1<CR>')
    assert.same({ 3, 2 }, editor:cursor())
    editor:keys('0', '3s1')
    assert.same({ '1', '0', '0 1' }, rows(editor, 3))
    editor:keys('<CR>')
    assert.same({ 1, 0 }, editor:cursor())
  end)

  it('gives near matches the short labels, unless the order is even', function()
    local editor = start({ '1  1  1  0' }, { config = '{ labels = "ab" }', cursor = { 1, 9 } })
    editor:keys('s1')
    assert.equal('b  b  a  0', editor:row(1))
    editor:keys('<Esc>')
    editor:lua('MiniJump2d.config.label_order = "even"')
    editor:keys('s1')
    assert.equal('a  a  b  0', editor:row(1))
  end)

  it('labels other windows last, even where their cursor is nearer to a match', function()
    local editor = start({ '01' }, { cmd = "vnew | call setline(1, ['0', '', '1'])" })
    editor:keys('s1')
    assert.same({ 'a', 'b' }, { editor:char(3, 1), editor:char(1, 23) })
  end)

  it('serves the starts of words first among many matches, unless told an order', function()
    local line = ('x1'):rep(11)
    local editor = start({ line, line, line, line, '1' })
    editor:keys('s1')
    assert.equal('a', editor:row(5))
    editor:keys('<Esc>')
    editor:lua('MiniJump2d.config.label_order = "nearest"')
    editor:keys('s1')
    assert.equal('xa', editor:row(1):sub(1, 2))
  end)

  it('so does an automatic jump, once its labels run short', function()
    local function label_after(count)
      local editor = start({ '0 ' .. ('x12'):rep(count), '12' })
      editor:lua("MiniJump2d.config.autojump = 'nearest' MiniJump2d.config.safe_labels = 'sfn'")
      editor:keys('s1')
      return editor:row(2)
    end
    assert.same({ 'n2', 's2' }, { label_after(3), label_after(4) })
  end)

  it('repeats with its query, whatever that holds', function()
    local editor = start({ "0 <'|1 <'|2 <'|3 <'|4 <'|5" })
    editor:keys("ds<lt>'|", 'a', '.')
    assert.equal("e'|1 a'|2 b'|3 c'|4 d'|5", editor:row(1))
    editor:keys('a', '2.')
    assert.same({ "<'|4 <'|5" }, editor:lines())
  end)

  it('is resumed with its query', function()
    local editor = start({ '0 12 13 12' })
    editor:lua('MiniJump2d.resume()')
    assert.same({ '(jump2d) There is no jump to resume.' }, editor:notifications())
    editor:keys('s12', 'a', '0', 's', '<Esc>', ':lua MiniJump2d.resume()<CR>')
    assert.equal('0 a2 13 b2', editor:row(1))
    editor:keys('<Esc>', ':Jump2d single_character<CR>', '3', '0', ':Jump2d resume<CR>')
    assert.same({ 1, 6 }, editor:cursor())
  end)

  it("takes a query through 'keymap', and labels beside it", function()
    local editor = start({ '0 фи фц' }, { cmd = 'set keymap=russian-jcukenwin' })
    editor:keys('sa')
    assert.equal('0 aи cц', editor:row(1))
    editor:keys('b', 'a')
    assert.same({ 1, 2 }, editor:cursor())
  end)

  for _, case in ipairs({
    { 'literal text', '{}', '0 1.3 123', '1.', '0 a.3 123' },
    { 'a pattern', '{ mode = "regex" }', '0 1.3 123 1', '1.3', '0 a.3 b23 1' },
    { 'a pattern with a class', '{ mode = "regex" }', '0 1. 12', '1\\d', '0 1. b2' },
    { 'a fuzzy query', '{ mode = "fuzzy" }', '0 1_2_3 31', '13', '0 a_2_3 31' },
    { 'accents and widths', '{}', '0 e é ｅ e\204\129 E', 'e', '0 a b c  d E' },
    { 'only the typed accent', '{}', '0 e é è e\204\129', 'é', '0 e a è b' },
    { 'no accents', '{ accents = false }', '0 e é ｅ', 'e', '0 a é ｅ' },
    { 'equivalents', [[{ equivalents = { "'`", '`"' } }]], [[0 ' " `]], "'", '0 a b c' },
  }) do
    local name, match, line, query, expected = unpack(case)
    it('finds ' .. name, function()
      local editor = start({ line }, { config = ('{ match = %s }'):format(match) })
      editor:keys('s' .. query)
      assert.equal(expected, editor:row(1))
    end)
  end

  it('leaves accents apart in the modes of mini.jump2d, unless asked', function()
    local editor = start({ '0 e é' }, { mode = 'single-character' })
    editor:keys('se')
    assert.same({ 1, 2 }, editor:cursor())
    editor:lua('MiniJump2d.config.match.accents = true')
    editor:keys('se')
    assert.equal('0 a b', editor:row(1))
  end)

  it('takes any query in any kind of matching without an error', function()
    local editor = start({ '' })
    local text = { 'a', 'A', 'é', '字', ' ', '\t', '\0', '\255', '\226\130', '\204\129', '[', '\\', '%', '😀' }
    local keys =
      { 'a', 'A', 'é', '字', ' ', '<Nul>', '<BS>', '<Left>', '<C-u>', '<C-k>', '[', '\\', '%', '(', '*', '~' }
    vim.list_extend(keys, { '\\|', '\\zs', '\\{', '\\v', '$', '^', '<lt>', '\\_.', '\\@<lt>=' })
    for seed = 1, 90 do
      local random = Random.new(seed)
      editor:set_lines({ random:text(text, 0, 30), random:text(text, 0, 30) })
      editor:lua(
        'MiniJump2d.setup(...)',
        { labels = '123', match = { mode = random:pick({ 'literal', 'regex', 'fuzzy' }) } }
      )
      editor:cmd('set ' .. random:pick({ 'ignorecase smartcase', 'noignorecase' }))
      local before = Support.snapshot(editor)
      editor:keys('cs' .. random:text(keys, 1, 6), '<Esc>', '<Esc>')
      assert.same(before, Support.snapshot(editor), 'seed ' .. seed)
      assert.same({ {}, '' }, { editor:notifications(), editor:messages() }, 'seed ' .. seed)
    end
  end)
end)

describe("jump2d's two_characters", function()
  local start = starter('two-characters')
  after_each(Editor.stop_all)

  it('previews after one character the labels that the second makes live', function()
    local editor = start({ '0 12 13 12 14 13' })
    editor:keys('s1')
    assert.equal('0 a2 a3 b2 14 b3', editor:row(1))
    editor:keys('3')
    assert.equal('0 12 a3 12 14 b3', editor:row(1))
    editor:keys('b')
    assert.same({ 1, 14 }, editor:cursor())
  end)

  it('jumps to a lone match, with a space for the end of a line', function()
    local editor = start({ '0 12 13 1' })
    editor:keys('s13')
    assert.same({ 1, 5 }, editor:cursor())
    editor:keys('s1 ')
    assert.same({ 1, 8 }, editor:cursor())
  end)

  it('swallows the second character of a miss', function()
    local editor = start({ '12' })
    editor:keys('s9x')
    assert.same({ { '12' }, 1 }, { editor:lines(), #editor:notifications() })
  end)

  it('takes a count, and repeats with its query', function()
    local editor = start({ '0 12a 12b 12c 12d 12e' })
    editor:keys('d2s12')
    assert.same({ '12b 12c 12d 12e' }, editor:lines())
    editor:keys('.')
    assert.same({ '12d 12e' }, editor:lines())
  end)
end)

describe("jump2d's labels in / and ?", function()
  local function start(lines, cmd) return Support.start(lines, { config = '{ search_labels = true }', cmd = cmd }) end
  after_each(Editor.stop_all)

  it('are off by default', function()
    local editor = Support.start({ '0 12 12' })
    editor:keys('/1')
    assert.equal('0 12 12', editor:row(1))
  end)

  for _, options in ipairs({ 'incsearch', 'noincsearch' }) do
    it('end the search at their match, with ' .. options, function()
      local editor = start({ '0 12 12', '12 12' }, 'set ' .. options)
      Support.record_events(editor)
      editor:keys('/', '1', '2')
      assert.same({ '0 a2 b2', 'c2 d2' }, rows(editor, 2))
      editor:keys('c')
      assert.same({ '0 12 12', { 2, 0 }, 'n' }, { editor:row(1), editor:cursor(), editor:mode() })
      assert.same({ '12', '12' }, editor:get('{ vim.fn.getreg("/"), vim.fn.histget("/") }'))
      assert.same({ 'Start', 'Jump', 'Stop' }, editor:get('events'))
      assert.equal(options == 'incsearch', editor:get('vim.o.incsearch'))
      editor:keys('n')
      assert.same({ 2, 3 }, editor:cursor())
      editor:keys('<C-o><C-o>')
      assert.same({ 1, 0 }, editor:cursor())
    end)
  end

  it('work backward, and after an operator', function()
    local editor = start({ '1 1 1 1 0' })
    editor:keys('$', 'd?', '1', 'c')
    assert.same({ '1 0' }, editor:lines())
  end)

  it('may take several keys', function()
    local editor = start({ '0 1 1 1' })
    editor:lua('MiniJump2d.config.labels = "ab"')
    editor:keys('/', '1', 'b', 'b')
    assert.same({ { 1, 6 }, '1' }, { editor:cursor(), editor:get('vim.fn.getreg("/")') })
  end)

  it('leave alone a pattern that goes on out of view, an offset, and a script', function()
    local editor = start(vim.split('0 12 12' .. ('\n'):rep(30) .. '12a', '\n'))
    editor:keys('/', '1', '2', 'a', '<CR>')
    assert.same({ 31, 0 }, editor:cursor())
    editor:keys('gg/', '1', '2', '/', 'e', '<CR>')
    assert.same({ 1, 3 }, editor:cursor())
    editor:cmd('silent! execute "normal 0/12c\\r"')
    assert.same({ { 1, 0 }, '12c' }, { editor:cursor(), editor:get('vim.fn.getreg("/")') })
  end)

  for name, type_b in pairs({
    history = function(editor) editor:keys('<Up>') end,
    ['a register'] = function(editor) editor:keys('<C-r>', 'a') end,
    ['a paste'] = function(editor) editor:request('nvim_paste', 'b', true, -1) end,
    ['a mapping'] = function(editor) editor:keys(editor:has('nvim-0.10') and '<F2>' or '<Up>') end,
  }) do
    it('are not typed by ' .. name, function()
      local editor = start({ '0 12 12' }, 'let @a = "b" | call histadd("/", "12b") | cnoremap <F2> b')
      editor:keys('d/', '1', '2')
      assert.equal('0 a2 b2', editor:row(1))
      type_b(editor)
      editor:wait_for(function() return editor:get('vim.fn.getcmdline()') == '12b' end)
      assert.same({ '0 12 12' }, editor:lines())
    end)
  end

  it('lead to their own match beside wildtrigger()', function()
    if vim.fn.exists('*wildtrigger') == 0 then return pending('needs wildtrigger()') end
    local editor = start({ '0', '12', '12', '12' }, 'set wildmode=noselect:lastused,full wildoptions=pum')
    editor:cmd([[autocmd CmdlineChanged [:\/\?] call wildtrigger()]])
    editor:keys('/', '1', 'c')
    assert.same({ { 4, 0 }, '1' }, { editor:cursor(), editor:get('vim.fn.getreg("/")') })
    editor:keys('gg', 'c/', '1', 'b', 'X')
    assert.same({ 'X', '12', '12' }, editor:lines())
  end)

  it("are typed through 'keymap'", function()
    local editor = start({ '0', 'ф', 'ф' }, 'set keymap=russian-jcukenwin')
    editor:keys('/', 'a')
    editor:keys(editor:char(3, 1))
    assert.same({ { 3, 0 }, 'n' }, { editor:cursor(), editor:mode() })
  end)

  it("are typed through 'langmap', unless the pattern goes on with that key", function()
    local editor = start({ '0', '12', '12 12ф' }, 'set langmap=иb,фa')
    editor:keys('/', '1', '2', 'и')
    assert.same({ { 3, 0 }, 'n' }, { editor:cursor(), editor:mode() })
    editor:keys('gg/', '1', '2', 'ф')
    assert.equal('12ф', editor:get('vim.fn.getcmdline()'))
  end)

  it('go away with a cancelled search', function()
    local editor = start({ '0 1 1' })
    Support.record_events(editor)
    editor:keys('/', '1', '<C-c>')
    assert.same({ '0 1 1', { 'Start', 'Stop' } }, { editor:row(1), editor:get('events') })
  end)
end)
