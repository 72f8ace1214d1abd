local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, PLAIN, line, eq = S.A, S.PLAIN, S.line, assert.are.same

--- Records each write of a highlight or an option.
local SPY = [[
  writes = {}
  for _, name in ipairs({ 'nvim_set_hl', 'nvim_set_option_value', 'nvim_set_option', 'nvim_win_set_option' }) do
    local real = vim.api[name]
    vim.api[name] = function(...) table.insert(writes, name) return real(...) end
  end]]

describe('the cost of reactive', function()
  after_each(Editor.stop_all)

  it('is no write for a mode change that alters nothing', function()
    local e = S.start(
      [[R.setup { builtin = { adaptive = true } } vim.cmd('vsplit')
      P { static = { hl = function() return { Title = { fg = A } } end, winhl = { active = function() return { Search = { fg = A } } end } } }]]
    )
    e:keys('v')
    e:lua(SPY)
    e:keys('V', '<C-v>', 'v')
    e:keys('<Cmd>let g:mode = mode()<CR>')
    eq({ 'v', {} }, { e:get('vim.g.mode'), e:get('writes') })
    e:keys('<Esc>')
    assert.are_not.same({}, e:get('writes'))
  end)

  it('is no new definition for a window highlight that was shown before', function()
    local e =
      S.start('P { modes = { n = { winhl = { LineNr = { fg = A } } }, i = { winhl = { LineNr = { fg = B } } } } }')
    e:keys('i', '<Esc>')
    e:lua(SPY)
    e:keys('i', '<Esc>')
    eq({ 'nvim_set_option_value', 'nvim_set_option_value' }, e:get('writes'))
  end)

  it('grows neither memory nor groups in 100,000 painted mode changes', function()
    local e = S.start([[
      paints = 0
      R.setup { builtin = { cursor = true } }
      P { modes = { v = { winhl = function() paints = paints + 1 return W(paints).winhl end } } }
      function churn(count)
        for step = 1, count / 2 do
          vim.cmd('normal! v\27')
          -- A pause, without which painting would wait for the end.
          if step % 20 == 0 then R.setup() end
        end
        if jit then jit.flush() end
        collectgarbage() collectgarbage()
        return { kilobytes = collectgarbage('count'), groups = #vim.fn.getcompletion('', 'highlight') }
      end]])
    local before, after = e:get('churn(2000)'), nil
    for _ = 1, 10 do
      after = e:get('churn(10000)')
    end
    assert.is_true(e:get('paints') >= 51000)
    eq(before.groups, after.groups)
    assert(after.kilobytes - before.kilobytes < 100, vim.inspect({ before, after }))
  end)

  it('is one paint for a macro or a long :normal, which may end in any mode', function()
    local e =
      S.start('paints = 0 P { modes = { i = { winhl = function() paints = paints + 1 return W(A).winhl end } } }')
    e:lua("vim.fn.setreg('q', ('ix\\27'):rep(50) .. 'iy')")
    e:keys('@q')
    eq(A, e:bg(2, 1) or e:bg(1, 1))
    assert.is_true(e:get('paints') <= 2)
    e:keys('<Esc>u')
    eq(PLAIN, line(e))
    e:cmd("for i in range(1000) | execute 'normal! i' | endfor")
    assert.is_true(e:get('paints') < 100)
    e:keys('i')
    eq(A, line(e))
  end)

  it('is nothing while Neovim waits, even if the colours change at every update', function()
    local e = S.start([[paints = 0
      local function changing() paints = paints + 1 return W(paints).winhl end
      P { static = { winhl = { active = changing } } }]])
    for _, keys in ipairs({ ':', 'd', 'i<C-o>', 'v' }) do
      e:keys('<Esc><Esc>', keys)
      e:get('paints')
      local before = e:get('paints')
      e:settle()
      eq(before, e:get('paints'), keys)
    end
  end)

  it('still includes every from and to in a macro', function()
    local e =
      S.start("calls = 0 P { modes = { i = { to = function() calls = calls + 1 end } } } vim.fn.setreg('q', 'i\\27')")
    e:keys('200@q')
    eq(200, e:get('calls'))
  end)

  it('listens to modes again if <C-c> breaks that off after a macro', function()
    local e = S.start('P { modes = { i = W(A) } }')
    e:lua([[local create = vim.api.nvim_create_autocmd
      vim.api.nvim_create_autocmd = function()
        vim.api.nvim_create_autocmd = create
        interrupted = true
        error('Keyboard interrupt')
      end]])
    e:cmd([[let @q = "ix\<Esc>"]])
    e:keys('@q', 'j')
    local LISTENERS = "#vim.api.nvim_get_autocmds({ group = 'reflex.reactive', event = 'ModeChanged' })"
    assert.same({ true, 1 }, { e:get('interrupted'), e:get(LISTENERS) })
  end)

  it('is only the bookkeeping until Neovim has started', function()
    local setup = "lua require('reactive').setup { builtin = { cursor = true } } loaded = vim.tbl_keys(package.loaded)"
    local loaded = Editor.start({ args = { '--cmd', setup } }):get('loaded')
    loaded = vim.tbl_filter(function(name) return name:find('^reactive') or name == 'reflex.lualib' end, loaded)
    table.sort(loaded)
    eq({
      'reactive',
      'reactive.config',
      'reactive.preset.registry',
      'reactive.runtime.lifecycle',
      'reactive.runtime.setup',
    }, loaded)
  end)
end)
