local Editor = require('spec.support.editor')
local recipe = require('spec.support.recipe')

describe("require('reflex').setup", function()
  after_each(Editor.stop_all)

  local function start(code, furnished)
    local editor = Editor.start({ furnished = furnished })
    editor:capture_notifications()
    editor:cmd('set cursorline')
    editor:lua(code)
    editor:set_lines({ '00 12 00', '00 12 34' })
    return editor
  end

  local function setup(config) return start(("require('reflex').setup(%s)"):format(config)) end

  local function modules(editor)
    return editor:get(
      "vim.tbl_filter(function(name) return package.loaded[name] end, { 'reactive', 'jump2d', 'jump', 'extra' })"
    )
  end

  local function tints_insert_mode(editor)
    local normal = editor:bg(1, 20)
    editor:keys('i')
    local insert = editor:bg(1, 20)
    editor:keys('<Esc>')
    return insert ~= normal
  end

  it('turns on all four modules, with adaptive', function()
    local editor = setup('{}')
    assert.is_true(tints_insert_mode(editor))
    editor:keys('f4')
    assert.same({ 2, 7 }, editor:cursor())
    editor:keys('<CR>', 'a')
    assert.same({ 1, 0 }, editor:cursor())
    assert.equal(2, editor:get("vim.fn.exists(':Pick')"))
    assert.same({}, editor:notifications())
  end)

  for _, profile in ipairs({ 'flash', 'leap' }) do
    it(('vouches for a valid profile %s, and gives each setup its own tables'):format(profile), function()
      local editor = setup(("{ profile = '%s' }"):format(profile))
      local CONFIGS = '{ MiniJump.config, MiniJump2d.config }'
      local unchecked = editor:get(CONFIGS)
      editor:lua('MiniJump2d.config.modes.treesitter.autojump = false')
      editor:lua("require('reflex').setup({ profile = ... })", profile)
      assert.same(unchecked, editor:get(CONFIGS))
      -- Given as the user's own, every option is checked.
      editor:lua("require('reflex').setup(require('reflex.setup.profiles').PROFILES[...]())", profile)
      assert.same({ unchecked, {} }, { editor:get(CONFIGS), editor:notifications() })
    end)
  end

  it('gives each module its config, and leaves off one that is false', function()
    local editor = setup("{ jump2d = { labels = 'xy' }, extra = false, reactive = false }")
    assert.same({ 'jump2d', 'jump' }, modules(editor))
    assert.equal('xy', editor:get('MiniJump2d.config.labels'))
  end)

  for _, config in ipairs({ '{ builtin = { cursorline = true } }', '{ configs = {} }', '{ load = {} }' }) do
    it('sets up reactive alone for ' .. config, function()
      local editor = setup(config)
      assert.same({ 'reactive' }, modules(editor))
      assert.equal(config:find('builtin') ~= nil, tints_insert_mode(editor))
    end)
  end

  it('replaces no mapping, also when it is called again', function()
    local editor = start([[
      vim.cmd('nnoremap ; $') vim.cmd('nnoremap s j') vim.cmd('nnoremap t j') vim.cmd('nnoremap <buffer> t l')
      for _ = 1, 2 do require('reflex').setup({ profile = 'flash' }) end
      vim.cmd('nunmap <buffer> t')]])
    editor:keys(';', 's')
    assert.same({ 2, 7 }, editor:cursor())
    assert.equal('j', editor:get("vim.fn.maparg('t', 'n')"))
    assert.equal('Jump: search', editor:get("vim.fn.maparg('s', 'x', false, true).desc"))
    editor:lua("require('jump').setup()")
    assert.equal('Repeat jump', editor:get("vim.fn.maparg(';', 'n', false, true).desc"))
  end)

  it('sets up the other modules in spite of a mistake, and names it', function()
    local editor = start("_G.problem = select(2, pcall(require('reflex').setup, { jump2d = { labels = 1 } }))")
    assert.matches('^%(jump2d%) `config.labels` should be string', editor:get('problem'))
    assert.same({ true, false }, editor:get('{ MiniJump ~= nil, MiniJump2d ~= nil }'))
  end)

  for config, message in pairs({
    ["{ profile = 'hop' }"] = '`config.profile` should be "flash" or "leap"',
    ["{ jump = 'on' }"] = '`config.jump` should be table or boolean',
    ["{ keys = { s = 'search' } }"] = '`config.keys.s` should be table',
    ['{ keys = { s = {} } }'] = '`config.keys.s.jump` should be string',
    ["{ keys = { s = { jump = 'serach' } } }"] = '`config.keys.s.jump` should be "around_object" or',
    ["{ keys = { s = { jump = 'search', mode = 'q' } } }"] = '`config.keys.s.mode` should be',
    ["{ keys = { s = { jump = 'search', options = { land = 1 } } } }"] = '`config.keys.s.options.land` should be',
    ["{ keys = { { 's' } } }"] = 'a key of config.keys` should be string',
  }) do
    it('refuses ' .. config, function()
      local editor = start(("_G.problem = select(2, pcall(require('reflex').setup, %s))"):format(config))
      assert.matches(message, editor:get('problem'), 1, true)
      assert.same({}, modules(editor))
    end)
  end

  it("lets the user's options and keys win over a profile", function()
    local editor = setup([[{
      profile = 'leap',
      jump2d = { labels = 'xy', autojump = false, view = { uppercase = true } },
      keys = { R = false, gs = { jump = 'line_start', mode = 'x' } },
    }]])
    editor:keys('s', '1', '2')
    assert.same({ '00 12X00', '00 12Y34' }, { editor:row(1), editor:row(2) })
    assert.same(
      { {}, {} },
      editor:get("{ vim.fn.maparg('R', 'x', false, true), vim.fn.maparg('gs', 'n', false, true) }")
    )
  end)

  it(
    'maps no key of a profile without jump2d',
    function() assert.equal('', setup("{ profile = 'flash', jump2d = false }"):get("vim.fn.maparg('s', 'n')")) end
  )

  it('makes a key a motion that `.` repeats and a cancel drops', function()
    local editor = setup("{ keys = { s = { jump = 'two_characters', options = { inclusive = true } } } }")
    editor:keys('ds', '<Esc>', 'ds', '3', '4')
    assert.same({ '4' }, editor:lines())
    editor:set_lines({ '56 34' })
    editor:keys('.')
    assert.same({ '4' }, editor:lines())
  end)

  it('goes on through the matches after an automatic jump, in one jump', function()
    local editor = setup("{ profile = 'leap' }")
    editor:set_lines({ '0 12 12 12' })
    editor:lua('vim.cmd(\'autocmd User Jump2dStop let g:stops = get(g:, "stops") + 1\')')
    editor:keys('s', '1', '2', '<C-n>', '<C-n>', '<C-p>')
    assert.same({ 1, 5 }, editor:cursor())
    assert.is_nil(editor:get('vim.g.stops'))
    editor:keys('x')
    assert.same({ { '0 12 2 12' }, 1 }, { editor:lines(), editor:get('vim.g.stops') })
  end)

  for _, name in ipairs({ 'flash', 'leap' }) do
    it('does with the printed options what it does with the profile ' .. name, function()
      local STATE =
        "{ MiniJump2d.config, MiniJump.config, vim.tbl_map(function(map) return map.lhs end, vim.api.nvim_get_keymap('o')) }"
      local function state(editor)
        local found = editor:get(STATE)
        table.sort(found[3])
        return found
      end
      local printed = start(recipe('reflex.txt', 'The profile ' .. name))
      assert.same(state(setup(('{ profile = %q }'):format(name))), state(printed))
    end)
  end

  it('jumps with the recipe for vscode-neovim, under a UI like it', function()
    local editor = start('vim.g.vscode = 1\n' .. recipe('reflex.txt', 'vscode-neovim'), 'external')
    assert.same({ 'jump2d', 'jump' }, modules(editor))
    editor:keys('s', '3', 'a')
    assert.same({ 2, 6 }, editor:cursor())
  end)

  it("maps a textobject over one of Neovim's own", function()
    local editor = setup("{ extra = { textobjects = { n = require('extra').gen_ai_spec.number() } } }")
    editor:keys('wdin')
    assert.equal('00  00', editor:lines()[1])
  end)

  for _, case in ipairs({
    { 'auto', 'ignorecase smartcase', 2, 6 },
    { 'vim', 'noignorecase', 4, 6 },
    { 'smart', 'noignorecase', 2, 6 },
    { 'ignore', 'noignorecase', 2, 4 },
    { 'match', 'ignorecase', 4, 6 },
    { 'respect', 'ignorecase', 4, 6 },
  }) do
    it(('takes the case %q in all three modules'):format(case[1]), function()
      local config = '{ jump = { case = %q }, extra = { picker = { case = %q } }, jump2d = { match = { case = %q } } }'
      local editor = setup(config:format(case[1], case[1], case[1]))
      editor:cmd('set ' .. case[2] .. ' | map s <Plug>(jump2d-search)')
      for _, mode in ipairs({ 'literal', 'regex' }) do
        editor:lua('MiniJump2d.config.match.mode = ...', mode)
        for _, keys in ipairs({ 'fb', 'sb<CR>' }) do
          editor:set_lines({ '0 B b B' })
          editor:keys('<Esc>', keys)
          local small = editor:cursor()[2]
          editor:keys('02l', '<Esc>', 'fB')
          assert.same({ case[3], case[4] }, { small, editor:cursor()[2] })
        end
      end
      assert.same({}, editor:notifications())
    end)
  end

  it('takes a list of jumps for one key, and says what is wrong with one', function()
    local editor = setup("{ keys = { s = { { jump = 'remote', mode = 'o' }, { jump = 'search' } } } }")
    editor:keys('ds34a', 'iw')
    assert.same({ { '00 12 00', '00 12 ' }, { 1, 0 } }, { editor:lines(), editor:cursor() })
    editor:keys('s12<CR>')
    assert.same({ 1, 3 }, editor:cursor())
    for list, message in pairs({
      ["{ jump = 'search', mode = 'o' }, { jump = 'remote', mode = { 'n', 'o' } }"] = '`config.keys.s` has two jumps for o',
      ["{ jump = 'search' }, { mode = 'o' }"] = '`config.keys.s[2].jump` should be string, not nil',
    }) do
      local code = ("select(2, pcall(require('reflex').setup, { keys = { s = { %s } } }))"):format(list)
      assert.equal('(reflex) ' .. message, editor:get(code))
    end
  end)

  describe('says which key of the profile', function()
    local PROFILE = "require('reflex').setup({ profile = 'flash' })\n"
    local SURROUND = "vim.cmd('nnoremap s <Nop>') vim.cmd('nnoremap sa <Cmd>lua MiniSurround.add()<CR>')\n"

    for when, code in pairs({ before = SURROUND .. PROFILE, after = PROFILE .. SURROUND }) do
      it('a plugin has taken ' .. when .. ' it, once', function()
        local editor = start(code .. (when == 'before' and PROFILE or ''))
        editor:wait_for(function() return #editor:notifications() > 0 end)
        assert.equal(1, #editor:notifications())
        assert.matches("^%(reflex%) A clash on s with mini.surround .*%['s'%] = false", editor:notifications()[1])
      end)
    end

    for whose, code in pairs({
      ['the user has mapped'] = "vim.cmd('nnoremap S :%s/') " .. PROFILE,
      ['the user has left out'] = SURROUND .. "require('reflex').setup({ profile = 'flash', keys = { s = false } })",
    }) do
      it('is lost, but not one that ' .. whose, function()
        local editor = start(code .. ' vim.defer_fn(function() _G.is_late = true end, 600)')
        editor:wait_for(function() return editor:get('_G.is_late') end)
        assert.same({}, editor:notifications())
      end)
    end
  end)
end)
