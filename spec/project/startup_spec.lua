local Editor = require('spec.support.editor')

local SETUP = [[
  local extra = require('extra')
  require('reactive').setup({ builtin = { cursorline = true, cursor = true, modemsg = true } })
  require('jump2d').setup({ search_labels = ... })
  require('jump').setup({})
  extra.setup(... and {
    textobjects = { N = extra.gen_ai_spec.number() },
    highlighters = { todo = extra.gen_highlighter.words({ 'TODO' }, 'Todo') },
  } or {})
]]

describe('start-up', function()
  local editor
  before_each(function() editor = Editor.start() end)
  after_each(Editor.stop_all)

  local function loaded(pattern)
    return vim.tbl_filter(function(name) return name:find(pattern) end, editor:get('vim.tbl_keys(package.loaded)'))
  end

  it('loads no module from plugin/', function()
    assert.equal(2, editor:get("vim.fn.exists(':Jump2d')"))
    assert.same({}, vim.list_extend(loaded('^re[af][cl]'), vim.list_extend(loaded('^jump'), loaded('^extra'))))
  end)

  it('loads no picker, source or jump mode before its first use', function()
    editor:lua(SETUP, false)
    for _, pattern in ipairs({ '^extra%.sources', '^extra%.picker', '^extra%.backends', '^jump2d%.modes' }) do
      assert.same({}, loaded(pattern))
    end
    editor:keys(':Pick buf_lines<CR>', '<Esc>')
    assert.same({ 'extra.sources.buf_lines' }, loaded('^extra%.sources%.[%w_]+$'))
  end)

  describe("with the README's config", function()
    local FLASH = "vim.o.cursorline = true require('reflex').setup({ profile = 'flash' })"

    it('loads no schema, no painter and no runtime library, and has its globals, commands and groups', function()
      local names = editor:lua(FLASH .. ' return vim.tbl_keys(package.loaded)')
      for _, name in ipairs(names) do
        assert.is_nil(name:match('%.config$') or name:match('schema') or name:match('paint') or name:match('lualib'))
      end
      local READY =
        "{ MiniJump.config.repeat_with, MiniJump2d.config.land, MiniExtra.config.picker.case, vim.fn.exists(':Pick'), vim.fn.hlexists('Jump2dMatch') }"
      assert.same({ 'same', 'start', 'smart', 2, 1 }, editor:get(READY))
    end)

    it('loads no painter for a motion or a jump', function()
      editor:lua(FLASH)
      editor:set_lines({ '0 1 2' })
      editor:keys('w', 'fr', 'f2', 's', 'r', '<BS>0')
      assert.same(
        { mode = 'n', states = { 'jump2d' }, winhl = {}, hl = {} },
        editor:get("require('reactive').snapshot()")
      )
      assert.same({}, loaded('^reactive%.paint%.painter'))
    end)

    --- The screen with its colours, and the snapshot.
    local function look(code, keys)
      local own = Editor.start({ furnished = false })
      own:cmd(
        'set number noshowmode | highlight Normal guifg=#c8c8c8 guibg=#101010 | highlight CursorLine guibg=#303030'
      )
      own:set_lines({ '0 1 2' })
      own:lua(code)
      own:keys(unpack(vim.split(keys, ' ')))
      local cells = {}
      for row = 1, 8 do
        cells[row] = { own:attr(row, 1), own:attr(row, 8), own:attr(row, 30) }
      end
      return { cells, own:request('nvim_get_mode').blocking or own:get("require('reactive').snapshot()") }
    end

    for _, keys in ipairs({
      'l',
      'i',
      'd',
      'vl',
      'r',
      'rx',
      'l r',
      'mr',
      'qq',
      '<C-w>v',
      ':set<Space>nocursorline<CR> i',
      '<Cmd>set<Space>nocul<CR> <C-w>n',
    }) do
      it(('shows after %s what a painter that was loaded at once does'):format(keys), function()
        local at_once = "vim.o.cursorline = true require('reactive').setup({ builtin = { adaptive = true } })"
        assert.same(look(at_once, keys), look(FLASH, keys))
      end)
    end

    it('tells a listener of a jump, and lists its preset', function()
      editor:lua(FLASH)
      assert.same({ 'adaptive' }, editor:get("vim.fn.getcompletion('Reactive disable ', 'cmdline')"))
      editor:cmd('autocmd User ReactiveChanged let g:states = luaeval(\'require"reactive".snapshot().states\')')
      editor:keys('s')
      assert.same({ 'jump2d' }, editor:get('vim.g.states'))
    end)
  end)

  it('doubles no mapping, timer or autocommand in a second setup', function()
    editor:lua([[
      local uv, new_timer = vim.uv or vim.loop, (vim.uv or vim.loop).new_timer
      _G.timers = {}
      uv.new_timer = function() table.insert(timers, new_timer()) return timers[#timers] end
    ]])
    local COUNT = [[{
      #vim.api.nvim_get_keymap(''),
      #vim.api.nvim_get_keymap('c'),
      #vim.tbl_filter(function(timer) return not timer:is_closing() end, timers),
      #vim.split(vim.fn.execute('autocmd'), '\n'),
    }]]
    editor:lua(SETUP, true)
    local once = editor:get(COUNT)
    editor:lua(SETUP, true)
    assert.same(once, editor:get(COUNT))
  end)
end)
