local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local eq = assert.are.same

local TEXT = { 'one café two', 'a日本語 b', 'x', 'last line' }

local function start(options, lines)
  local e = S.start(
    ("vim.cmd('set nocursorline nohlsearch report=9999999 shortmess+=F') R.setup { builtin = { glow = { duration = 60000, %s } } }"):format(
      options or ''
    ),
    { width = 60 }
  )
  e:set_lines(lines or TEXT)
  e:cmd('let &undolevels = &undolevels')
  return e
end

--- The text on screen that has the operation's colour, by row.
local function glowing(e, operation)
  local colour, rows = S.color(e, 'ReactiveGlow' .. operation, 'bg'), {}
  for row = 1, 8 do
    local text = ''
    for col = 1, e.grid.width do
      if e:bg(row, col) == colour then text = text .. e:char(row, col) end
    end
    if text ~= '' then table.insert(rows, text) end
  end
  return table.concat(rows, '|')
end

describe('the builtin glow', function()
  after_each(Editor.stop_all)

  for _, case in ipairs({
    { 'Yank', 'café', 'wyiw' },
    { 'Yank', 'one ', 'yw' },
    { 'Yank', 'one café two|a日本語 b', 'yj' },
    { 'Yank', 'two|a日', '$bvj0ly' },
    { 'Yank', 'ne c|日本|ast ', 'l<C-v>3j0llll', 'y' },
    { 'Yank', 'e café two|日本語 b|st line', 'll<C-v>3j$y' },
    { 'Yank', '', 'dw' },
    { 'Put', 'café', 'wyiw', 'jP' },
    { 'Put', 'x', '2jyy', 'ggp', '.' },
    { 'Put', 'one|         a日', '<C-v>jly', 'G$p' },
    { 'Put', 'one', 'yiw', 'Gviwp' },
    { 'Put', 'x', '2jyy', ':$put<CR>' },
    { 'Put', '', 'rp' },
    { 'Undo', 'café ', 'wdw', 'u' },
    { 'Undo', 'e|e', ':1s/e/E/g|4s/e/E/<CR>', ':undo<CR>' },
    { 'Undo', '', 'x', 'x' },
    { 'Redo', '語é', 'A語é<Esc>', 'u', '<C-r>' },
    { 'Redo', '', 'A語<Esc>Aé<Esc>' },
    { 'Format', 'one café two a日本語 b', 'gqj' },
    { 'Format', 'one café two a日本語 b', 'Vjgq' },
  }) do
    it(('shows %q as %s after %s'):format(case[2], case[1], table.concat(case, ' ', 3)), function()
      local e = start()
      e:keys(unpack(case, 3))
      eq({ case[2], '' }, { glowing(e, case[1]), e:get('vim.v.errmsg') })
    end)
  end

  it("has the hue of adaptive's accent", function()
    local e = start()
    e:lua("R.setup { builtin = { adaptive = { accents = { yank = '#0000ff' } } } }")
    assert.matches('^#[01]%x[01]%x[4-9]%x$', S.color(e, 'ReactiveGlowYank', 'bg'))
  end)

  it("maps nothing, and sees another plugin's p", function()
    local e = start()
    eq('', e:get("vim.fn.maparg('p') .. vim.fn.maparg('u')"))
    e:lua("vim.keymap.set('n', 'p', function() vim.cmd('normal! p') end)")
    e:keys('yiw', 'p')
    eq('one', glowing(e, 'Put'))
  end)

  for _, case in ipairs({
    { 'one', 'n', '<Cmd>put<CR>' },
    { 'one', 'n', '<Cmd>$put!<CR>' },
    { 'one', 'n', '<Cmd>$put<CR>' },
    { '42', 'n', '<Cmd>silent put =6*7<CR>' },
    { 'é日', 'n', "<Cmd>call nvim_put(['é日'], 'c', v:true, v:false)<CR>" },
    { 'a|b', 'n', "<Cmd>lua vim.cmd('normal! j') vim.api.nvim_put({ 'a', 'b' }, 'l', true, true)<CR>" },
    { '', 'n', "<Cmd>call append(1, 'one')<CR>" },
    { '', 'n', '<Cmd>normal! ione<CR>' },
    { '', 'n', '<Cmd>move 2<CR>' },
    { '', 'x', "<Cmd>lua vim.api.nvim_buf_set_lines(0, 1, 2, true, { 'new' })<CR>", 'vip' },
    { '', 'x', "<Cmd>call setline(2, 'new')<CR>", 'vap' },
  }) do
    it(('shows %q as put by the mapping %s'):format(case[1], case[3]), function()
      local e = start()
      e:lua('vim.keymap.set(...)', case[2], 'Q', case[3])
      e:keys('yiw', (case[4] or '') .. 'Q')
      eq(case[1], glowing(e, 'Put'))
    end)
  end

  it('shows in the current window alone', function()
    local e = start()
    e:keys(':vsplit<CR>', 'jyy')
    eq('a日本語 b', glowing(e, 'Yank'))
  end)

  it('is silent in a macro, and not after it', function()
    local e = start()
    e:lua("vim.fn.setreg('q', 'yiwp')")
    e:keys('@q')
    eq({ '', '' }, { glowing(e, 'Yank'), glowing(e, 'Put') })
    e:keys('p')
    eq('one', glowing(e, 'Put'))
  end)

  it('ends after its duration, at a stop, and has a switch for each operation', function()
    local e = start('put = false')
    e:keys('yy')
    e:cmd('ReactiveStop')
    eq({}, e:get("vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace('reflex.reactive.glow'), 0, -1, {})"))
    e:cmd('ReactiveStart')
    e:keys('p')
    eq('', glowing(e, 'Put'))
    e:lua('R.setup { builtin = { glow = { duration = 20 } } }')
    e:keys('yy')
    e:wait_for(function() return glowing(e, 'Yank') == '' end)
    e:wait_for(function() return #e:get('vim.fn.timer_info()') == 0 end)
  end)

  it('costs by the screen, however large the change', function()
    local e = start('', vim.fn['repeat']({ 'some text' }, 5000))
    e:lua([[calls = 0
      local set, number = vim.api.nvim_buf_set_extmark, vim.fn.changenr
      vim.api.nvim_buf_set_extmark = function(...) calls = calls + 1 return set(...) end
      vim.fn.changenr = function() calls = calls + 1 return number() end]])
    e:keys('<C-v>Gly')
    eq(('so|'):rep(8):sub(1, -2), glowing(e, 'Yank'))
    e:keys(':%s/some/any/<CR>', 'u')
    S.contains(glowing(e, 'Undo'), 'some')
    assert(e:get('calls') < 600)
  end)
end)
