local Editor = require('spec.support.editor')
local folders = require('spec.support.folders')
local peer = require('spec.support.peers')
local start = require('spec.support.real')

local WINDOWS = '{ vim.api.nvim_list_wins(), vim.api.nvim_list_bufs() }'

describe('the prompt', function()
  after_each(Editor.stop_all)

  for _, case in ipairs({
    { { 's', '45' }, 'Search: 45', 'a' },
    { { 's', '45' }, 'Search: 45', '<CR>' },
    { { 'Z', '4' }, 'Two characters: 4', '5' },
    { { 'Q', '45' }, 'Query: 45', '<CR>' },
  }) do
    it(('is seen, is no message, and goes: %s%s'):format(table.concat(case[1]), case[3]), function()
      local editor = start({ '0 45' })
      local before = editor:get(WINDOWS)
      editor:keys(unpack(case[1]))
      assert.equal(case[2], editor:prompt())
      assert.equal(before[1][1], editor:get('vim.api.nvim_get_current_win()'))
      editor:keys(case[3])
      assert.same({ { 1, 2 }, '' }, { editor:cursor(), editor:messages() })
      assert.is_nil(editor:screen():find(case[2]:sub(1, 5)))
      if editor.furnished ~= 'neighbour' then
        assert.same({ before, {} }, { editor:get(WINDOWS), editor.grid.messages })
      end
    end)
  end

  for key, title in pairs({ s = 'Search: ', Q = 'Query: ' }) do
    it('takes <BS>, <C-w>, <C-u> and <C-r> after ' .. key, function()
      local editor = start({ '12 34 12' })
      for _, step in ipairs({
        { key .. '12 34', '12 34' },
        { '<BS>', '12 3' },
        { '<C-w>', '12 ' },
        { '<C-u>', '' },
        { '<C-r><C-w>', '12' },
      }) do
        editor:keys(step[1])
        assert.equal(title .. step[2], editor:prompt())
      end
    end)
  end

  it('has the colours of ReflexPrompt, over those of Normal', function()
    local editor = start({ '0' })
    editor:cmd('hi Normal guibg=#000011 | hi NormalFloat guibg=#222222 | hi ReflexPrompt guifg=#ff0000')
    editor:keys('s', '0')
    local row = select(2, editor:screen():match('^(.*)Search: 0'):gsub('\n', '')) + 1
    assert.same({ '#ff0000', '#000011' }, { editor:fg(row, 9), editor:bg(row, 9) })
  end)

  it('opens and goes over the Command-line window', function()
    local editor = start({ '0' })
    editor:keys('q:', 's', '1')
    assert.equal(editor:has('nvim-0.10') and 'Search: 1  (no match)' or nil, editor:prompt())
    editor:keys('<Esc>')
    assert.same({ '' }, { editor:messages(), editor:prompt() })
  end)

  for keys, text in pairs({ s45 = 'Search: 45', f = '(jump) Type the character to jump to' }) do
    it('has the last row to itself after ' .. keys, function()
      local editor = start({ '0 45' }, { furnished = Editor.furnished ~= 'neighbour' and nil })
      editor:cmd([[set laststatus=2 statusline=%{repeat('#',&columns)}]])
      editor:keys(keys)
      editor:wait_for(function() return editor:prompt() end)
      assert.equal(text, editor:row(editor.grid.height - (editor:has('nvim-0.8') and 0 or 1)))
    end)
  end

  it('shows the end of a long query', function()
    local editor = start({ '0' })
    editor:keys('Q' .. ('1'):rep(60) .. '2')
    assert.equal(('1'):rep(38) .. '2', editor:prompt())
  end)

  it('reminds a user who hesitates, until they type', function()
    local editor = start({ '0 1' })
    editor:keys('f')
    assert.is_nil(editor:prompt())
    editor:wait_for(function() return editor:prompt() == '(jump) Type the character to jump to' end)
    editor:keys('1')
    assert.same({ { 1, 2 }, '' }, { editor:cursor(), editor:messages() })
    assert.is_nil(editor:prompt())
  end)

  for name, code in pairs({
    ['a notification'] = "vim.bo[buffer].filetype = 'notify'",
    ['a hover'] = 'vim.bo[buffer].modifiable = false',
    ['a hover in Markdown'] = "vim.bo[buffer].modifiable, vim.bo[buffer].filetype = false, 'markdown'",
    ['a float that takes no focus'] = 'config.focusable = false',
    ['a file tree'] = "vim.bo[buffer].modifiable, vim.bo[buffer].filetype = false, 'snacks_picker_list'",
    ['a menu'] = 'vim.bo[buffer].modifiable, vim.o.cursorline = false, true',
  }) do
    local is_list = name == 'a file tree' or name == 'a menu'
    it((is_list and 'gives a label to ' or 'gives no label to ') .. name, function()
      local editor = start({ '0 45 45' })
      editor:lua(([[
        local buffer, config = vim.api.nvim_create_buf(false, true), { relative = 'editor', row = 3, col = 0, width = 9, height = 1 }
        vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { '45' })
        %s
        vim.api.nvim_open_win(buffer, false, config)]]):format(code))
      editor:keys('s45')
      assert.same({ '0 a5 b5', is_list and 'c5' or '45' }, { editor:row(1), editor:row(4) })
    end)
  end

  for top, expected in ipairs({ '1 a5', '2   a5' }) do
    it('gives labels to the upper of two floats with one zindex: ' .. expected, function()
      if top == 1 and vim.fn.has('nvim-0.8') == 0 then return pending('screenstring() does not see floats') end
      local editor = start({ '0' })
      editor:lua([[
        home, windows = vim.fn.win_getid(), {}
        for index, text in ipairs({ '1 45', '2   45' }) do
          local buffer = vim.api.nvim_create_buf(false, true)
          vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { text })
          windows[index] = vim.api.nvim_open_win(buffer, false, { relative = 'editor', row = 3, col = 0, width = 9, height = 1 })
        end]])
      editor:lua('vim.fn.win_gotoid(windows[...])', top)
      editor:lua('vim.fn.win_gotoid(home)')
      assert.equal((expected:gsub('a', '4')), editor:row(4))
      editor:keys('s45')
      assert.equal(expected, editor:row(4))
      assert.is_nil(editor:screen():find('b5'))
      editor:keys('b')
      assert.equal('Search: 45b  (no match)', editor:prompt())
    end)
  end
end)

describe('a message', function()
  after_each(Editor.stop_all)

  local function shown(editor) return editor:screen() .. table.concat(editor.grid.messages) end

  it('is one line that fits, and is whole in :messages', function()
    local editor = start({ '111 222' })
    editor:keys('<CR>')
    editor:lua("vim.fn.setline(1, '0')")
    editor:keys('b')
    assert.equal('(jump2d) The text under that label has changed.', editor:messages())
    editor:wait_for(function() return shown(editor):find('(jump2d) The', 1, true) end)
    if editor.furnished == 'external' then return end
    assert.matches('^%(jump2d%) The.*%.%.%..*changed%.', editor:row(editor.grid.height))
    editor:set_lines({ '111' })
    editor:keys('<CR>')
    assert.equal('a1b', editor:row(1))
    if editor:get('vim.o.cmdheight') == 0 then assert.is_nil(editor:screen():find('changed')) end
  end)

  it('is not lost while a key is awaited', function()
    local editor = start({ '0 1' }, { furnished = Editor.furnished ~= 'neighbour' and nil })
    editor:cmd("let b:minijump_config = {'hints': 1}")
    editor:keys('f')
    editor:wait_for(function() return shown(editor):find('(jump) `vim', 1, true) end)
    editor:keys('1')
    assert.same({ 1, 2 }, editor:cursor())
    assert.matches('hints` should be boolean, not number 1$', editor:messages())
  end)

  it('keeps its traceback under vim.g.reflex_debug', function()
    local editor = start({ '0' })
    editor:lua("MiniJump2d.config.spotter = function() error('oops', 0) end")
    editor:keys('<CR>')
    assert.equal('(jump2d) oops', editor:messages())
    editor:cmd('messages clear | let g:reflex_debug = v:true')
    editor:keys('<CR>')
    assert.matches(
      'oops\nstack traceback:.*lua/jump2d/',
      editor:get("vim.fn.execute('messages')") .. table.concat(editor.grid.messages)
    )
  end)

  it('is not needed for loading a preset that was added', function()
    local config = "lua require('reactive').add_preset({ name = 'mine' }) require('reactive').load_preset('mine')"
    assert.equal('', Editor.start({ args = { '--cmd', config } }):messages())
  end)

  it('asks for no Enter at start-up, however many there are', function()
    local editor = Editor.start({ args = { '--cmd', "lua require('reactive').setup({ load = { 'one', 'two' } })" } })
    assert.matches('"one" not found.*"two" not found', editor:messages())
  end)

  for _, host in ipairs({ 'the built-in picker', 'mini.pick' }) do
    it('says once why git has no commits, in ' .. host, function()
      local mini = vim.fn.has('nvim-0.10') == 1 and peer('mini.nvim')
      if host == 'mini.pick' and not mini then return pending('needs mini.nvim among the peers, and 0.10') end
      local folder = folders.create()
      folders.run({ 'git', 'init', '-q', folder })
      local editor = start(
        { '' },
        { cwd = folder, plugins = { Editor.root, mini or nil }, furnished = host == 'the built-in picker' and nil }
      )
      if host == 'mini.pick' then editor:lua("require('mini.pick').setup()") end
      editor:keys(':Pick git_commits<CR>')
      editor:wait_for(
        function() return shown(editor):find('(extra) No', 1, true) or editor.furnished == 'neighbour' end
      )
      editor:wait_for(function() return editor:messages() ~= '' end)
      assert.matches('^%(extra%) No commits yet in [^\n]*does not have any commits yet$', editor:messages())
    end)
  end
end)
