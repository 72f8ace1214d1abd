local Editor = require('spec.support.editor')
local colours = require('spec.support.colours')
local contrast = require('spec.reactive.support').contrast
local peer = require('spec.support.peers')
local difference, shown = colours.difference, colours.shown

--- Each has the trait of a popular scheme that makes labels hard to read.
local SCHEMES = {
  ['thin letters, in the colour of the current match'] = [[
    set background=dark | hi Normal guifg=#c8d0f0 guibg=#202234 | hi Search guifg=#c8d0f0 guibg=#4068d8
    hi IncSearch gui=NONE guifg=#181820 guibg=#ff9868 | hi MiniJump2dSpot guifg=#ff9868 guibg=NONE gui=bold]],
  ['pale letters on a light background'] = [[
    set background=light | hi Normal guifg=#4c5068 guibg=#f0f0f4 | hi Search guifg=#4c5068 guibg=#a8d8f0
    hi IncSearch gui=NONE guifg=#e8e8f0 guibg=#20a8e4 | hi MiniJump2dSpot guifg=#f0c060 guibg=#f0f0f4
    hi FlashLabel guifg=#40a030 guibg=#f0f0f4]],
  ['matches in reverse video'] = [[
    set background=dark | hi Normal guifg=#ecdcb0 guibg=#282828 | hi Search guifg=#f8c030 guibg=#282828 gui=reverse
    hi IncSearch guifg=#ff8018 guibg=#282828 gui=reverse | hi MiniJump2dSpot guifg=#ff8018 guibg=NONE]],
  ['pink matches and a transparent background'] = [[
    set background=dark | hi Normal guifg=#e0e0e0 guibg=NONE | hi Search guifg=#ffffff guibg=#d81060
    hi clear IncSearch | hi IncSearch gui=reverse | hi FlashLabel guifg=#d81060]],
}

describe('a label of a query', function()
  after_each(Editor.stop_all)

  local function start(config, plugins)
    local editor = Editor.start({ plugins = plugins and { Editor.root, plugins } })
    editor:lua(("require('reflex').setup(%s)"):format(config or "{ profile = 'flash' }"))
    editor:set_lines({ '0', '45 45 0' })
    return editor
  end

  --- Both labels of `s45` are in these columns, and the matches take in columns 2 and 5.
  local function assert_blocks(editor, name, columns)
    editor:keys('s45')
    for _, depth in ipairs({ 'gui', 'cterm' }) do
      local letter, block = shown(editor, depth, 2, columns[1])
      assert.same({ letter, block }, { shown(editor, depth, 2, columns[2]) }, name)
      assert.is_true(contrast(letter, block) >= 4.5, name)
      for _, col in ipairs({ 2, 5, 7 }) do
        local gap = difference(block, select(2, shown(editor, depth, 2, col)))
        assert.is_true(gap >= 15, ('%s in %s: %s is %d from column %d'):format(name, depth, block, gap, col))
      end
    end
    editor:keys('<Esc>')
  end

  for config, columns in pairs({
    ["{ profile = 'flash' }"] = { 3, 6 },
    ["{ keys = { s = { jump = 'search' } } }"] = { 1, 4 },
  }) do
    it('is a block that reads at a glance on every bundled scheme, with ' .. config, function()
      local editor = start(config)
      for _, scheme in ipairs(editor:get("vim.fn.getcompletion('', 'color')")) do
        for _, background in ipairs({ 'dark', 'light' }) do
          editor:cmd(('highlight clear | set background=%s | colorscheme %s'):format(background, scheme))
          assert_blocks(editor, scheme .. ' ' .. background, columns)
        end
      end
    end)

    for trait, commands in pairs(SCHEMES) do
      it(('is so with %s, and %s'):format(trait, config), function()
        local editor = start(config)
        editor:cmd(commands)
        assert_blocks(editor, trait, columns)
      end)
    end

    for folder, schemes in pairs({
      ['tokyonight.nvim'] = { 'tokyonight-moon', 'tokyonight-day' },
      catppuccin = { 'catppuccin-mocha', 'catppuccin-latte' },
      ['gruvbox.nvim'] = { 'gruvbox' },
    }) do
      it(('is so on %s, with %s'):format(folder, config), function()
        if not peer(folder) or vim.fn.has('nvim-0.10') == 0 then
          return pending('needs it among the peers, and 0.10')
        end
        local editor = start(config, peer(folder))
        for _, scheme in ipairs(schemes) do
          editor:cmd('colorscheme ' .. scheme)
          assert_blocks(editor, scheme, columns)
        end
      end)
    end
  end

  for groups, expected in pairs({
    ['hi FlashLabel guibg=#00aa00 | hi LeapLabel guibg=#aa00aa'] = '#00aa00',
    ['hi LeapLabel guifg=#aa00aa'] = '#aa00aa',
    ['hi HopNextKey guifg=#aa00aa guibg=#00aa00 gui=reverse'] = '#aa00aa',
    ['hi FlashLabel guibg=#00aa00 | hi MiniJump2dSpot guifg=#aa00aa'] = '#aa00aa',
    ['hi FlashLabel guibg=#00aa00 | hi MiniJump2dSpot guifg=#aa00aa | hi Search guibg=#a000a0'] = '#00aa00',
  }) do
    it('takes its colour from ' .. groups, function()
      local editor = start()
      editor:cmd(groups)
      editor:keys('s45')
      assert.equal(expected, editor:bg(2, 3))
    end)
  end

  it("is exactly the user's Jump2dLabel or hl_group, also over the current match", function()
    local editor = start("{ keys = { s = { jump = 'search' } } }")
    editor:cmd('hi MiniJump2dSpot guifg=#aa00aa | hi Jump2dLabel guifg=#123456 | hi Mine guifg=#654321')
    editor:keys('s45')
    assert.same({ foreground = 0x123456 }, editor:attr(2, 1))
    editor:keys('<Esc>', "<Cmd>lua require('jump2d').start({ query = '45', hl_group = 'Mine' })<CR>")
    assert.same({ foreground = 0x654321 }, editor:attr(2, 1))
  end)

  it("leaves the scheme's groups to the modes of mini.jump2d", function()
    local editor = start('{}')
    editor:cmd('hi MiniJump2dSpotUnique guifg=#123456')
    editor:keys('<CR>')
    assert.same({ '#123456' }, { editor:fg(2, 1), editor:bg(2, 1) })
  end)
end)
