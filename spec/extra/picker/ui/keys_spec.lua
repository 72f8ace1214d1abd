local S = require('spec.extra.picker.support')

local NUMBERS = '{ items = vim.tbl_map(tostring, vim.fn.range(1, 30)), choose = function() end }'
local QUICKFIX = 'vim.tbl_map(function(entry) return { entry.lnum, entry.text } end, vim.fn.getqflist())'

describe('the keys and the window in `setup`', function()
  after_each(S.clean_up)

  local SETUP = [[require('extra').setup({ picker = {
    mappings = { move_down = { '<Tab>', '<C-d>' }, note = { char = { '<C-y>' }, func = function(item) _G.noted = item end } },
    window = { config = { width = 30, border = 'double' }, prompt_prefix = '? ' },
  } })]]

  it('hold for every picker, and a list takes the place of all the default keys', function()
    local editor = S.start({ setup = SETUP })
    S.open(editor, NUMBERS)
    S.wait_for_text(editor, '║? ▏' .. (' '):rep(27) .. '║')
    editor:keys('<Tab><C-d><C-n><C-j><Down>', '<C-y>')
    assert.same('3', editor:get('noted'))
  end)

  it("are changed only where a call's own say so", function()
    local editor = S.start({ setup = SETUP })
    S.open(
      editor,
      NUMBERS,
      "{ mappings = { move_up = '<C-d>', move_down = '<Tab>' }, window = { config = { width = 20 } } }"
    )
    S.wait_for_text(editor, '║? ▏' .. (' '):rep(17) .. '║')
    editor:keys('<Tab><Tab><C-d>', '<C-y>')
    assert.same('2', editor:get('noted'))
  end)

  it('are checked there', function()
    local editor = S.start()
    for picker, message in pairs({
      ['mappings = { stop = 1 }'] = '`config.picker.mappings` should give `stop` a key',
      ['window = { config = 1 }'] = '`config.picker.window.config` should be',
    }) do
      assert.matches(
        message,
        editor:get(('select(2, pcall(MiniExtra.setup, { picker = { %s } }))'):format(picker)),
        1,
        true
      )
    end
  end)
end)

describe('the quickfix list', function()
  after_each(S.clean_up)

  local editor
  before_each(function()
    editor = S.start({ cwd = S.folder({ f = 'alpha\nbeta\nalpha beta\n' }) })
    S.call(editor, 'grep_live()')
  end)

  local function search(query, count)
    editor:keys('<C-u>' .. query)
    editor:wait_for(function() return #S.body(editor) == count and S.body(editor)[1]:find(query) end)
  end

  it('gets all the matches with <C-q>', function()
    search('beta', 2)
    editor:keys('<C-q>')
    assert.same({ { 2, 'beta' }, { 3, 'alpha beta' } }, editor:get(QUICKFIX))
  end)

  it('gets the marks of every live query', function()
    search('alpha', 2)
    editor:keys('<C-x>')
    search('beta', 2)
    editor:keys('<C-x>')
    assert.matches('%(2 marked%)', S.status(editor))
    editor:keys('<M-CR>')
    assert.same({ { 1, 'alpha' }, { 2, 'beta' } }, editor:get(QUICKFIX))
  end)

  it('does not get a mark that was taken off under a later query', function()
    search('alpha', 2)
    editor:keys('<C-a>')
    search('beta', 2)
    editor:keys('<C-u>')
    search('alpha', 2)
    editor:keys('<C-x>', '<M-CR>')
    assert.same({ { 3, 'alpha beta' } }, editor:get(QUICKFIX))
  end)
end)

describe('<M-s>', function()
  after_each(S.clean_up)

  it("labels the rows in view in the jump's colour, and a label chooses", function()
    local editor = S.start()
    editor:cmd('hi Jump2dLabel guibg=#ff00aa')
    S.open(editor, NUMBERS)
    editor:keys('<C-p>', '<M-s>')
    assert.same(vim.split('asdfghjkl', ''), editor:runs('bg', '#ff00aa'))
    assert.same('a 22', S.body(editor)[1])
    editor:keys('d')
    assert.same('24', S.result(editor))
  end)

  it('has that colour before any jump', function()
    local editor = S.start()
    S.open(editor, NUMBERS)
    editor:keys('<M-s>')
    local fill = editor:bg(5, 2)
    assert.not_same(editor:bg(5, 4), fill)
    editor:keys('<Esc>', '<Esc>')
    editor:set_lines({ 'one', 'two two' })
    editor:lua("require('reflex').setup({ profile = 'flash', reactive = false })")
    editor:keys('st')
    assert.is_true(#editor:runs('bg', fill) > 0)
  end)

  for _, key in ipairs({ '<Esc>', '<C-c>', 'z', '1', '<Down>' }) do
    it('is taken back by ' .. key, function()
      if key == '<C-c>' and vim.fn.has('nvim-0.10') == 0 then return pending('0.7 may raise one interrupt twice') end
      local editor = S.start()
      S.open(editor, NUMBERS)
      editor:keys('3', '<M-s>', key)
      assert.same({ '> 3▏', '3' }, { S.prompt(editor), S.body(editor)[1] })
      editor:keys('<CR>')
      assert.same('3', S.result(editor))
    end)
  end
end)
