local Random = require('spec.support.random')
local S = require('spec.extra.picker.support')
local decode = require('extra.picker.preview.decode')

local function numbered(count)
  local lines = {}
  for number = 1, count do
    lines[number] = ('line %d %s\n'):format(number, ('.'):rep(30))
  end
  return table.concat(lines)
end

describe('the preview', function()
  after_each(S.clean_up)

  local function preview(files, place, setup)
    local editor = S.start({ cwd = S.folder(files) })
    editor:cmd('hi MiniPickPreviewLine guibg=#00ff00 | hi MiniPickPreviewRegion guibg=#fe0101')
    editor:cmd(setup or '')
    S.open(editor, ("{ items = { { text = 'item', %s } } }"):format(place or "path = 'f'"))
    editor:keys('<Tab>')
    return editor
  end

  for name, case in pairs({
    CRLF = { 'é\r\nb\r\n', { 'é', 'b' } },
    ['a byte-order mark'] = { '\239\187\191é\nb', { 'é', 'b' } },
    ['UTF-16LE'] = { '\255\254\233\0\r\0\n\0\61\216\0\222', { 'é', '😀' } },
    ['UTF-16BE'] = { '\254\255\0\233\0\n\4\31', { 'é', 'П' } },
    ['UTF-16 without a mark'] = { 'a\0\n\0b\0', { 'a', 'b' } },
    ['Latin-1'] = { 'caf\233\n', { 'café' } },
    ['a binary file'] = { '\127ELF\0\0\0', { '-- Binary file --' } },
    ['an empty file'] = { '', { '' } },
  }) do
    it('reads ' .. name, function() assert.same(case[2], S.previewed(preview({ f = case[1] }))) end)
  end

  it("reads the first of 'fileencodings' that fits the whole file", function()
    local setup = 'set fileencodings=ucs-bom,utf-8,cp1251'
    assert.same({ 'привет' }, S.previewed(preview({ f = '\239\240\232\226\229\242\n' }, nil, setup)))
    assert.same({ 'Г©', 'п' }, S.previewed(preview({ f = 'é\n\239\n' }, nil, setup)))
    assert.same('é', S.previewed(preview({ f = 'é\n' .. ('éé\n'):rep(50000) }, nil, setup))[1])
    assert.same({ 'あ' }, S.previewed(preview({ f = '\130\160\n' }, nil, 'set fileencodings=utf-8,euc-jp,cp932')))
  end)

  it('has the file for a title, and numbers its lines', function()
    local editor = preview({ ['d/f'] = 'a\nb\n' }, "path = 'd/f'")
    assert.same({ 'd/f 1/1', { '  1 a', '  2 b' } }, { S.status(editor), S.body(editor) })
  end)

  it(
    'lists a directory',
    function() assert.same({ 'a', 'b/' }, S.previewed(preview({ ['f/a'] = '', ['f/b/c'] = '' }))) end
  )

  it('opens neither a missing file nor a pipe', function()
    assert.same({ '-- Not a readable file --' }, S.previewed(preview({})))
    assert.same({ '-- Not a readable file --' }, S.previewed(preview({}, nil, "call system(['mkfifo', 'f'])")))
  end)

  it('centres and marks the place, and holds only the lines near it', function()
    local editor = preview({ f = numbered(50000) }, "path = 'f', lnum = 40000, col = 6, end_col = 11")
    assert.matches('^line 40000', S.previewed(editor)[5])
    assert.same({ '40000' }, editor:runs('bg', '#fe0101'))
    assert.matches('line $', editor:runs('bg', '#00ff00')[1])
    if editor:has('nvim-0.9') then assert.matches('^40000 line', S.body(editor)[5]) end
    assert.same(1001, editor:get("vim.api.nvim_buf_line_count(vim.fn.bufnr('$'))"))
    editor:keys('<C-f>')
    assert.matches('^line 4000%d', S.previewed(editor)[1])
  end)

  it('gives up on a place far into a huge file, and cuts a huge line', function()
    local huge = ('é'):rep(5e6) .. '\nend'
    assert.matches('^%-%- Too far into a large file', S.previewed(preview({ f = huge }, "path = 'f', lnum = 2"))[1])
    assert.same({ ('é'):rep(500) }, preview({ f = huge }):get("vim.fn.getbufline(vim.fn.bufnr('$'), 1, '$')"))
  end)

  it(
    'shows the end of a file that has become shorter than the place',
    function()
      assert.same(
        { 'a', 'b' },
        S.previewed(preview({ f = 'a\nb\n' }, "path = 'f', lnum = 9000, col = 50, end_lnum = 1"))
      )
    end
  )

  it(
    'shows the unsaved text of a loaded file',
    function() assert.same({ 'new' }, S.previewed(preview({ f = 'old' }, nil, "edit f | call setline(1, 'new')"))) end
  )

  it('colours syntax without a FileType event', function()
    local editor =
      preview({ ['f.c'] = '/* note */' }, "path = 'f.c'", 'hi Comment guifg=#0101fe | au FileType * let g:fired = 1')
    assert.same({ '/* note */' }, editor:runs('fg', '#0101fe'))
    assert.is_nil(editor:get('vim.g.fired'))
  end)

  it('turns any bytes into bounded lines', function()
    local pieces = { '\255\254', '\254\255', '\0', '\n', '\r', 'a', '\216', '\220', 'é', '\240\159', '\128' }
    for seed = 1, 2000 do
      local text = decode.decodeFile(Random.new(seed):text(pieces, 0, 14))
      for _, line in ipairs(text and decode.sliceLines(text, 1, 3, 6) or {}) do
        assert.is_true(#line <= 6 and not line:find('\n'), 'seed ' .. seed)
      end
    end
  end)
end)
