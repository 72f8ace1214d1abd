-- The file that one means comes first.
local Driver = require('spec.extra.sources.driver')
local S = require('spec.extra.picker.support')

local function start(names)
  local editor = Driver.start()
  for _, name in ipairs(names) do
    Driver.write(editor.cwd .. '/' .. name, 'text')
  end
  return editor
end

describe('files', function()
  after_each(Driver.clean_up)

  it("has this run's files first, then those of earlier runs, and the current one last", function()
    local editor = start({ 'a', 'b', 'c', 'd', 'e', 'f' })
    editor:lua('vim.v.oldfiles = ...', { editor.cwd .. '/gone', editor.cwd .. '/f', '/etc/passwd', editor.cwd .. '/c' })
    editor:keys(':edit c<CR>', ':edit e<CR>', ':edit d<CR>', ':edit a<CR>')
    assert.same({ 'd', 'e', 'c', 'f', 'b', 'a' }, editor:items('files'))
  end)

  it('has no recent file that it would not list', function()
    local editor = start({ 'a.c', 'b.h', '.secret.c', 'out/x.c' })
    Driver.write(editor.cwd .. '/.ignore', 'out/')
    editor:keys(':edit b.h<CR>', ':edit .secret.c<CR>', ':edit out/x.c<CR>', ':edit new.c<CR>', ':enew<CR>')
    assert.same({ 'a.c' }, editor:items('files', "{ globs = { '*.c' } }"))
  end)

  it('favours a recent file among matches, but not over a name typed in full', function()
    local editor = start({ 'index.ts', 'src/deep/index.ts', 'src/line_dex.ts', 'other' })
    editor:keys(':edit src/line_dex.ts<CR>', ':edit src/deep/index.ts<CR>', ':edit other<CR>')
    for query, first in pairs({ ind = 'src/deep/index.ts', ['index.ts'] = 'index.ts', li = 'src/line_dex.ts' }) do
      editor:open('files', nil, '4/4')
      editor:keys(query)
      assert.same(first, S.body(editor)[1])
      editor:close('<Esc>')
    end
  end)

  it('does not put the current file before an equal match', function()
    local editor = start({ 'a/init.lua', 'b/init.lua' })
    editor:cmd('edit a/init.lua')
    editor:open('files', nil, '2/2')
    editor:keys('init')
    assert.same({ 'b/init.lua', 'a/init.lua' }, S.body(editor))
  end)
end)

describe('buffers', function()
  after_each(Driver.clean_up)

  Driver.each_backend(describe, function(start_in)
    it('starts with the previous buffer, and shows which are modified', function()
      local editor = start_in()
      editor:keys(':edit one<CR>', ':edit two<CR>', 'ix<Esc>', ':edit three<CR>', ':edit four<CR>', ':buffer one<CR>')
      assert.same({ 'four', 'three', 'two', 'one' }, editor:texts('buffers'))
      editor:open('buffers', nil, 'two [+]')
      assert.same(1, select(2, editor:screen():gsub('%[%+%]', '')))
      editor:close()
      assert.same(editor.cwd .. '/four', editor:file())
    end)
  end)
end)
