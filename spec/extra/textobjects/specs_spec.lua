local Editor = require('spec.support.editor')
local hosts = require('spec.extra.textobjects.hosts')

-- Text, keys, the text after them, and diagnostics.
local EXAMPLES = {
  buffer = {
    { '/ a/|b/ /', 'daB', '' },
    { '/ a/|b/ /', 'ciBx<Esc>', '/x/ /' },
    { '|/é😀', 'diB', '/' },
    { ' /|/ ', 'diB', ' // ' },
    { '', 'daB', '' },
    { '', 'caBx<Esc>', 'x' },
  },
  line = {
    { 'a/ \tb |c/d', 'daL', 'a//d' },
    { 'a/ \tb |c/d', 'diL', 'a/ \t/d' },
    { 'a/|/b', 'diL', 'a//b' },
    { 'a/|/b', 'daL', 'a//b' },
    { 'a/|  /b', 'diL', 'a/  /b' },
    { 'a/|/b', 'ciLx<Esc>', 'a/x/b' },
    { 'a/|  /b', 'ciLx<Esc>', 'a/  x/b' },
    { '|aa//cc', 'd2aL', '/cc' },
    { ' |aa/bb/cc', 'd2iL', ' /cc' },
    { 'aa/|bb/cc', 'd9aL', 'aa/' },
    { '|aé/b', 'viLd', '/b' },
  },
  number = {
    { '|a -1.5 b', 'daN', 'a  b' },
    { '|a -1.5 b', 'diN', 'a -.5 b' },
    { '-12.5|0 7', 'daN', ' 7' },
    { '-12.5|0 7', 'diN', '-12. 7' },
    { '|1. 7', 'daN', '. 7' },
    { '1.2.|3', 'daN', '1.2.' },
    { '1| 2', 'diN', '1 ' },
    { '1 |x//é22', 'ciNy<Esc>', '1 x//éy' },
    { '|x 1/2/3/4', 'd3iN', 'x 1/2//4' },
    { '|10 20 30', 'd2aN', '10  30' },
    { '|10 20 30', 'viNiNd', '10  30' },
    { '|a 1 b 22', 'ciNx<Esc>.', 'a x b x' },
    { '1 |x', 'diN', '1 x' },
  },
  indent = {
    { 'if/  |a/  b/end', 'diI', 'if/  /end' },
    { 'if/  |a/  b/end', 'ciIx<Esc>', 'if/  x/end' },
    { 'x/if/  |a/end/y', 'daI', 'x//y' },
    { 'if//  |a//end', 'ciIx<Esc>', 'if/x/end' },
    { 'f/  if/    |a/  end/end', 'diI', 'f/  if/    /  end/end' },
    { 'f/  if/    |a/  end/end', 'd2iI', 'f/  /end' },
    { 'f/  if/    |ab/  end/end', 'viIiId', 'f/  /end' },
    { '|x/if/  a/end', 'diI', 'x/if/  /end' },
    { 'f/\ta/  \t|b/\tc/end', 'diI', 'f/\t/end' },
    { '|a//b', 'diI', 'a//b' },
    { 'if/  |a/  b', 'diI', 'if/  ' },
    { 'x/if/  |a/', 'daI', 'x//' },
    { 'f/  if/    |a', 'd2iI', 'f/  ' },
    { '  |a/  b/end', 'diI', '  /end' },
    { '  |a/  b', 'diI', '  a/  b' },
  },
  diagnostic = {
    { '|a bad c', 'diD', 'a  c', { { 0, 2, 0, 5 } } },
    { '|a bad c', 'daD', 'a  c', { { 0, 2, 0, 5 } } },
    { '|a bad/next', 'diD', 'a /next', { { 0, 2, 0, 99 } } },
    { '|a bad/next', 'diD', 'a /next', { { 0, 2, 1, 0 } } },
    { '|a bad/next', 'diD', 'a xt', { { 0, 2, 1, 2 } } },
    { '|a bad/next', 'diD', 'a ', { { 0, 2, 7, 2 } } },
    { '|a/next', 'diD', 'a/next', { { 0, 5, 0, 9 } } },
    { '|/next', 'diD', '/next', { { 0, 0, 0, 1 } } },
    { '|a bad', 'diD', 'a bad', { { 0, 2, 0, 2 } } },
    { '|a é😀 c', 'diD', 'a  c', { { 0, 2, 0, 8 } } },
    { '|a warn error', 'diE', 'a warn ', { { 0, 2, 0, 6, 2 }, { 0, 7, 0, 12 } } },
    { 'a (b |c) d', 'diD', 'a (b ) d', { { 0, 2, 0, 7 }, { 0, 5, 0, 6 } } },
  },
}

local function check(editor, examples)
  for _, example in ipairs(examples) do
    hosts.fill(editor, example[1])
    hosts.diagnose(editor, example[4] or {})
    editor:keys(example[2])
    assert.equal(example[3], hosts.text(editor), example[1] .. ' ' .. example[2])
    assert.equal('n', editor:mode())
  end
  assert.equal('', editor:get('vim.v.errmsg'))
end

describe('gen_ai_spec', function()
  after_each(Editor.stop_all)

  for name, examples in pairs(EXAMPLES) do
    it(name .. ' selects what it names', function() check(hosts.start_own(), examples) end)

    it(name .. ' selects the same in mini.ai', function() check(hosts.start_mini(), examples) end)
  end

  it(
    'serves the next and last searches of mini.ai',
    function()
      check(hosts.start_mini(), {
        { '1/2/|3/4/5', 'd2ilN', '/2/3/4/5' },
        { '1/2/|3/4/5', 'd2inN', '1/2/3/4/' },
        { 'if/  a/end/|x', 'dilI', 'if/  /end/x' },
      })
    end
  )

  it("measures indents by 'tabstop'", function()
    local editor = hosts.start_own()
    check(editor, { { '    a/\t|b/    c', 'diI', '    a/\t/    c' } })
    editor:cmd('set tabstop=4')
    check(editor, { { '    a/\t|b/    c', 'diI', '    a/\tb/    c' } })
  end)

  it("selects in Visual mode, whatever 'selectmode' says", function()
    local editor = hosts.start_own()
    editor:cmd('set selectmode=cmd,key')
    check(editor, { { '|x 123 y', 'diN', 'x  y' } })
    assert.equal('cmd,key', editor:get('vim.o.selectmode'))
  end)

  it('finds a diagnostic where it is shown, after edits', function()
    -- No diagnostic is on the line right after an edit, as Neovim 0.7 would show it at its old place again.
    for _, case in ipairs({
      { { { 1, 2, 1, 5 }, { 3, 0, 3, 4 } }, 'underline', 'Onew<Esc>jjI12<Esc>gg', 'new/top/12a  c/mid/next' },
      { { { 1, 2, 2, 2 } }, 'underline', 'Onew<Esc>', 'new/top/a d/next' },
      { { { 1, 2, 1, 5 } }, 'virtual_text', 'Onew<Esc>', 'new/top/a  c/mid/next' },
    }) do
      local editor = hosts.start_own()
      hosts.fill(editor, '|top/a bad c/mid/next')
      hosts.diagnose(editor, case[1])
      editor:lua('vim.diagnostic.config({ [...] = true, update_in_insert = true })', case[2])
      editor:keys(case[3], 'diD')
      assert.equal(case[4], hosts.text(editor))
    end
  end)

  it('refuses a severity that is no severity', function()
    local problem = Editor.start():get("select(2, pcall(require('extra').gen_ai_spec.diagnostic, true))")
    assert.equal('(extra) `severity` should be number or string or table, not boolean true', problem)
  end)
end)
