-- What people type or paste finds what they mean.
local Random = require('spec.support.random')
local S = require('spec.extra.picker.support')

local function files(names)
  local contents = {}
  for _, name in ipairs(names) do
    contents[name] = ('some text\n'):rep(9)
  end
  local folder = S.folder(contents)
  local editor = S.start({ cwd = folder, width = 80 })
  S.call(editor, "files({ tool = 'fallback' })")
  S.wait_for_status(editor, ('Files (fallback) %d/%d'):format(#names, #names))
  return editor, folder
end

describe('a query', function()
  after_each(S.clean_up)

  for query, cursor in pairs({
    ['src/a.c:5'] = { 5, 0 },
    ['./src/a.c:5:3: error: no such thing'] = { 5, 2 },
    ['ROOT/src/a.c:7:'] = { 7, 0 },
    ['a.c:'] = { 1, 0 },
    ['a.c:99'] = { 9, 0 },
  }) do
    it('names a place: ' .. query, function()
      local editor, folder = files({ 'src/a.c', 'src/a.cpp' })
      editor:keys(query:gsub('ROOT', folder) .. '<CR>')
      assert.same({ 'src/a.c', cursor }, { S.result(editor), editor:cursor() })
    end)
  end

  for name, query in pairs({
    ['cafe\204\129.md'] = 'café',
    ['\227\129\139\227\130\153.md'] = 'が',
    ['\225\132\146\225\133\161\225\134\171.md'] = '한',
    ['café.md'] = 'cafe\204\129',
  }) do
    it(('finds %q with its marks joined or apart'):format(name), function()
      local editor = files({ name, 'cafe.md' })
      editor:keys(query)
      S.wait_for_status(editor, 'Files (fallback) 1/2')
      editor:keys('<CR>')
      assert.same({ name, 9 }, { S.result(editor), #editor:lines() })
    end)
  end

  it('finds first the help tag that equals it', function()
    local editor = S.start()
    for _, tag in ipairs({ 'gd', 'gD', ':s', 'CTRL-W', 'i' }) do
      S.call(editor, 'help()')
      editor:keys(tag, '<CR>')
      assert.same(tag, S.result(editor).name)
    end
  end)

  it("finds the help of a language in 'helplang'", function()
    local editor = S.start({ cwd = S.folder({ ['doc/zork.jax'] = '*zork.txt* 説明\n\n*zork-ja*\n' }) })
    editor:cmd('set helplang=ja runtimepath+=. | helptags doc')
    S.call(editor, 'help()')
    editor:keys('zork-ja', '<CR>')
    S.result(editor)
    assert.same({ 'zork.jax', 3 }, { editor:get("vim.fn.expand('%:t')"), editor:cursor()[1] })
  end)
end)

describe('a typo', function()
  after_each(S.clean_up)
  local NAMES = { 'lib/render.c', 'lib/reader.c', 'docs/notes.md', 'docs/über.md' }

  for query, name in pairs({
    rnedre = false,
    rnxdxr = false,
    xy = false,
    ["'rendre"] = false,
    rendre = 'lib/render.c',
    renxer = 'lib/render.c',
    rendder = 'lib/render.c',
    xeader = 'lib/reader.c',
    ['docs ntoes'] = 'docs/notes.md',
    ['büer'] = 'docs/über.md',
  }) do
    it(('in %q is %s'):format(query, name and 'forgiven' or 'too much'), function()
      local editor = files(NAMES)
      editor:keys(query)
      editor:wait_for(function() return not S.status(editor):find('…') end)
      assert.same({ name or nil, name ~= false }, { S.body(editor)[1], S.status(editor):find('typo forgiven') ~= nil })
    end)
  end

  it('is forgiven for a <CR> that is typed ahead, and forgotten once it is mended', function()
    local editor = files(NAMES)
    editor:keys('rendre', '<BS><BS>')
    S.wait_for_status(editor, 'Files (fallback) 1/4')
    editor:keys('<C-u>ntoes<CR>')
    assert.same('docs/notes.md', S.result(editor))
  end)

  it('is not looked for while the item may still come', function()
    local editor = S.start()
    S.open(editor, '{}')
    editor:lua("picker.addItems({ 'from' })")
    editor:keys('form')
    assert.same('Test … 0/1', S.status(editor))
    editor:lua("picker.addItems({ 'form' }); picker.finish()")
    S.wait_for_status(editor, 'Test 1/2')
  end)

  it('of any kind, anywhere in a name, leaves that name among the matches', function()
    local random, names = Random.new(1), {}
    for index = 1, 12 do
      names[index] = random:text(vim.split('abcdefghijklmnopqrstuvw', ''), 6, 9)
    end
    local editor = files(names)
    for _ = 1, 40 do
      local name = random:pick(names)
      local at = random:int(1, #name - 1)
      local one, two = name:sub(at, at), name:sub(at + 1, at + 1)
      local query = name:sub(1, at - 1)
        .. random:pick({ two .. one, 'z' .. two, one .. 'z' .. two })
        .. name:sub(at + 2)
      editor:keys('<C-u>' .. query)
      editor:wait_for(function() return S.body(editor)[1] == name end, query)
    end
  end)
end)
