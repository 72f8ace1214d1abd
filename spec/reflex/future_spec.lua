-- A later Neovim, played by this one: without what it does not promise, and with the changes announced for 0.13.
local Editor = require('spec.support.editor')
local folders = require('spec.support.folders')

local function since(version) return vim.fn.has('nvim-' .. version) == 1 and it or pending end

--- `change` runs before the plugin loads.
local function start(change, config, lines)
  local editor = Editor.start({ width = 60 })
  editor:capture_notifications()
  editor:lua(change)
  editor:cmd('set cursorline | hi Normal guifg=#c8c8c8 guibg=#000000 | hi CursorLine guibg=#333333')
  editor:set_lines(lines or { '111', '222' })
  editor:lua(("require('reflex').setup(%s)"):format(config or '{}'))
  return editor
end

local function assert_health_says(editor, text)
  local findings = vim.inspect(editor:get("require('reflex.health.neovim').neovimFindings()"))
  assert(findings:find('no longer has ' .. text, 1, true), findings)
end

local function assert_line_follows_mode(editor)
  local normal = editor:bg(1, 10)
  editor:keys('i')
  assert.are_not.equal(normal, editor:bg(1, 10))
  editor:keys('<Esc>')
  assert.equal(normal, editor:bg(1, 10))
end

describe('on a Neovim without', function()
  after_each(Editor.stop_all)

  describe('nvim__redraw()', function()
    local CHANGE = 'vim.api.nvim__redraw = nil'

    it('labels come and go', function()
      local editor = start(CHANGE)
      editor:keys('<CR>')
      assert.same({ 'a1b', 'c2d' }, { editor:row(1), editor:row(2) })
      editor:keys('<Esc>')
      assert.same({ '111', '222' }, { editor:row(1), editor:row(2) })
    end)

    since('0.12')('the line follows the mode, other windows are dimmed, and the health check tells', function()
      local editor = start(CHANGE, '{ reactive = { builtin = { adaptive = true, dim = { amount = 0.5 } } } }')
      editor:cmd('vsplit')
      assert.equal('#646464', editor:fg(2, 32))
      assert_line_follows_mode(editor)
      assert_health_says(editor, '`nvim__redraw()`')
    end)
  end)

  since('0.10')("a namespace for 'winhighlight', the line follows the mode and the health check tells", function()
    local editor = start([[vim.o.winhighlight = 'Search:Title'
      vim.api.nvim_get_hl_ns = function(of) return of.winid and -1 or 0 end]])
    assert_line_follows_mode(editor)
    assert_health_says(editor, "a namespace for 'winhighlight'")
  end)

  since('0.10')('nvim__ns_set(), the labels of nodes stay in their window and the health check tells', function()
    local change = 'vim.api.nvim__ns_set, vim.api.nvim__win_add_ns = nil, nil'
    local editor = start(change, "{ keys = { S = { jump = 'treesitter' } } }", { 'f(11, 22)' })
    editor:cmd('set filetype=lua | split | call cursor(1, 3)')
    editor:keys('S')
    assert.are_not.equal('f(11, 22)', editor:row(1))
    assert.equal('f(11, 22)', editor:row(6))
    assert_health_says(editor, '`nvim__ns_set()`')
  end)

  since('0.10')("the highlighter's private method, the health check tells", function()
    local editor =
      start("require('vim.treesitter.highlighter').for_each_highlight_state = nil", "{ profile = 'flash' }")
    assert_health_says(editor, "tree-sitter's `for_each_highlight_state()`")
  end)

  it('assert_fails(), a wait outlasts an error and the health check tells', function()
    local editor = start([[local exists = vim.fn.exists
      vim.fn.exists = function(name) return name == '*assert_fails' and 0 or exists(name) end
      vim.fn.assert_fails = function() error('E117') end]])
    editor:keys('f')
    editor.expects_enter_prompt = true
    editor:lua("vim.defer_fn(function() error('boom') end, 1)")
    editor:wait_for(function() return editor:mode() == 'n' and editor:messages():find('boom') end)
    editor:keys('2')
    editor:wait_for(function() return editor:cursor()[1] == 2 end)
    assert.same({}, editor:notifications())
    assert_health_says(editor, '`assert_fails()`')
  end)

  since('0.12')("ui2's variable, the health check tells", function()
    local runtime = folders.create({ ['lua/vim/_core/ui2/messages.lua'] = 'return {}' })
    assert_health_says(start(('vim.opt.rtp:prepend(%q)'):format(runtime)), "ui2's `cmd_on_key`")
  end)
end)

describe('on 0.13, where', function()
  after_each(Editor.stop_all)

  describe('vim.on_key() does not hear the keys of getchar(),', function()
    local CHANGE = [[
      local on_key, getcharstr, is_reading = vim.on_key, vim.fn.getcharstr, false
      vim.fn.getcharstr = function(...)
        is_reading = true
        local ok, key = pcall(getcharstr, ...)
        is_reading = false
        return ok and key or error(key, 0)
      end
      vim.on_key = function(listen, ...)
        return on_key(listen and function(...) if not is_reading then listen(...) end end, ...)
      end]]

    it('<Esc> at the labels of `f` ends the repeat', function()
      local editor = start(CHANGE, '{ jump = { labels = true } }', { '1.2.3x4' })
      editor:keys('f.', '<Esc>', 'fx')
      assert.same({ { '1.2.3x4' }, { 1, 5 } }, { editor:lines(), editor:cursor() })
    end)

    since('0.10')('a remote command that asks for its key comes back', function()
      local editor = start(CHANGE, "{ keys = { R = { jump = 'remote' } } }", { '0', '45 6' })
      editor:lua("vim.keymap.set('n', 'Q', function() vim.fn.setline('.', vim.fn.getcharstr()) end)")
      editor:keys('R45', '<CR>', 'Q', '7')
      assert.same({ { '0', '7' }, { 1, 0 } }, { editor:lines(), editor:cursor() })
    end)
  end)

  it('screenpos() follows conceal, a float hides the text that is under it', function()
    local editor = start(
      [[local screenpos = vim.fn.screenpos
      vim.fn.screenpos = function(window, line, col)
        local position = screenpos(window, line, col)
        if line == 2 then position.col = math.max(position.col - 6, 1) end
        return position
      end]],
      "{ keys = { s = { jump = 'single_character' } } }",
      { '0', '______1 0 1 0 1' }
    )
    editor:cmd('set conceallevel=3 | syntax match Hidden /_/ conceal')
    editor:lua([[vim.api.nvim_open_win(vim.api.nvim_create_buf(false, true), false,
      { relative = 'editor', row = 1, col = 4, width = 3, height = 1, focusable = false })]])
    editor:keys('s1')
    assert.equal('a 0     b', editor:row(2))
  end)

  it('vim.uri.to_fname() replaces vim.uri_to_fname(), a picker opens a URI', function()
    local path = folders.create({ ['a b'] = '45' }) .. '/a b'
    local editor = start([[vim.uri = { to_fname = vim.uri_to_fname }
      vim.uri_to_fname = function() error('deprecated') end]])
    editor:lua(
      [[local items = { { text = 'it', path = ... } }
      vim.keymap.set('n', 'P', function() MiniExtra.pickers.oldfiles({}, { source = { items = items } }) end)]],
      vim.uri_from_fname(path)
    )
    editor:keys('P', '<CR>')
    assert.same({ '45' }, editor:lines())
  end)
end)
