local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, B, PLAIN, line, eq = S.A, S.B, S.PLAIN, S.line, assert.are.same

local TWO = [[
  P { modes = { n = W(A), no = { operators = { d = W(C) } } } }
  P { name = 'my own', lazy = true, priority = 2, modes = { n = W(B) } }]]

local function output(e, command) return vim.split(vim.trim(e:get('vim.fn.execute(...)', command)), '\n') end

describe(':Reactive', function()
  after_each(Editor.stop_all)

  it('switches presets', function()
    local e = S.start(TWO)
    for _, step in ipairs({
      { 'enable my own', B },
      { 'toggle my own', A },
      { 'disable p', PLAIN },
      { 'enable_all', B },
      { 'disable_all', PLAIN },
    }) do
      e:keys(':Reactive ' .. step[1] .. '<CR>')
      eq(step[2], line(e))
    end
  end)

  it('says what it would have understood', function()
    local e = S.start(TWO)
    for arguments, hint in pairs({
      enable = 'p, my own',
      ['enable typo'] = 'p, my own',
      [''] = 'enable_all',
      ['inspect zz'] = 'not a mode',
      ['inspect i d'] = 'no d',
    }) do
      e:capture_notifications()
      e:cmd('Reactive ' .. arguments)
      S.contains(S.message(e), hint)
    end
  end)

  it('completes', function()
    local e = S.start(TWO)
    for typed, choices in pairs({
      dis = { 'disable', 'disable_all' },
      ['disable '] = { 'p' },
      ['enable '] = { 'my own' },
      ['toggle my o'] = { 'own' },
      ['inspect no gq'] = { 'gq' },
      ['list '] = {},
    }) do
      eq(choices, e:get("vim.fn.getcompletion(..., 'cmdline')", 'Reactive ' .. typed))
    end
  end)

  it(
    'lists presets',
    function()
      eq({ 'my own  disabled  priority 2', 'p       enabled   priority 0' }, output(S.start(TWO), 'Reactive list'))
    end
  )

  it('explains a mode', function()
    local e =
      S.start(TWO .. " vim.cmd('Reactive enable_all') P { modes = { ['\\22'] = { hl = { Title = 'Search' } } } }")
    e.expects_enter_prompt = true
    eq({
      'Mode no, operator d',
      'Current window',
      '  CursorLine  bg=#0000cc',
      '    from p: modes.no.operators.d',
      '    over my own: modes.n',
      '    over p: modes.n',
    }, output(e, 'Reactive inspect no d'))
    eq({ 'Mode ^V', 'Global', '  Title  link=Search', '    from p: modes.^V' }, output(e, 'Reactive inspect ^V'))
    e:keys(':Reactive inspect<CR>')
    S.contains(e:screen(), 'Mode n\n', 'from my own: modes.n')
  end)
end)

describe('the health of reactive', function()
  after_each(Editor.stop_all)

  for name, case in pairs({
    ['a good setup'] = { 'R.setup { builtin = { adaptive = true } }', 'ok', 'adaptive' },
    ['a bare setup'] = { 'R.setup()', 'warn', 'nothing is shown' },
    ['a bad colour'] = { "P { modes = { i = W('#12') } }", 'error', '#12' },
    ['a config without a preset'] = { 'R.setup { configs = { typo = true } }', 'warn', 'typo' },
    ['the cursor in winhl'] = {
      'P { modes = { no = { operators = { d = { winhl = { Cursor = {} } } } } } }',
      'warn',
      'Cursor',
    },
    ['no true colour'] = { 'P {} vim.o.termguicolors = false', 'warn', 'termguicolors' },
  }) do
    it('reports ' .. name, function()
      local first = S.start(case[1]):get("require('reflex.health.reactive').findings()")
      local found = vim.tbl_filter(function(finding) return finding.level == case[2] end, first)
      S.contains(found[1].text, case[3])
    end)
  end
end)
