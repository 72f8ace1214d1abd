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

  local UNBUNDLED = [[vim.tbl_filter(function(name)
    return (name:find('^re[af][cl]%a+%.') or name:find('^jump2?d?%.') or name:find('^extra%.'))
      and not name:find('bundles') and not package.preload[name]
  end, vim.tbl_keys(package.loaded))]]

  it('reads its files from the bundles, and does without the runtime library of the compiler', function()
    editor:lua("require('reflex').setup({})")
    assert.same({ 'reactive.builtin.adaptive' }, editor:get(UNBUNDLED))
    assert.same({}, loaded('lualib'))
  end)

  it('reads each file by itself under vim.g.reflex_debug', function()
    editor:lua("vim.g.reflex_debug = true require('reflex').setup({})")
    assert.same({}, loaded('bundles'))
    local source = editor:get("debug.getinfo(require('jump2d.run.setup').install, 'S').source")
    assert.matches('lua/jump2d/run/setup%.lua$', source)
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
