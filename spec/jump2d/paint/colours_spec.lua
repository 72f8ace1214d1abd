local Editor = require('spec.support.editor')
local contrast = require('spec.reactive.support').contrast
local peer = require('spec.support.peers')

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

local function oklab(colour)
  local rgb = {}
  for index = 1, 3 do
    local level = tonumber(colour:sub(2 * index, 2 * index + 1), 16) / 255
    rgb[index] = level <= 0.04045 and level / 12.92 or ((level + 0.055) / 1.055) ^ 2.4
  end
  local function mix(values, a, b, c) return a * values[1] + b * values[2] + c * values[3] end
  local cones = {
    mix(rgb, 0.41222147, 0.53633254, 0.05144599) ^ (1 / 3),
    mix(rgb, 0.2119035, 0.68069955, 0.10739696) ^ (1 / 3),
    mix(rgb, 0.08830246, 0.28171884, 0.6299787) ^ (1 / 3),
  }
  return mix(cones, 0.21045426, 0.79361779, -0.00407205),
    mix(cones, 1.9779985, -2.42859221, 0.45059371),
    mix(cones, 0.02590404, 0.78277177, -0.80867577)
end

local function difference(first, second)
  local l1, a1, b1 = oklab(first)
  local l2, a2, b2 = oklab(second)
  return 100 * math.sqrt((l1 - l2) ^ 2 + (a1 - a2) ^ 2 + (b1 - b2) ^ 2)
end

local ANSI =
  '000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff'

local function from_palette(index)
  if index < 16 then return '#' .. ANSI:sub(7 * index + 1, 7 * index + 6) end
  if index >= 232 then return '#' .. ('%02x'):format(8 + 10 * (index - 232)):rep(3) end
  local function level(step) return step == 0 and 0 or 55 + 40 * step end
  local cell = index - 16
  return ('#%02x%02x%02x'):format(level(math.floor(cell / 36)), level(math.floor(cell / 6) % 6), level(cell % 6))
end

--- The letter and the fill of a cell as a terminal shows them.
local function shown(editor, depth, row, col)
  local style = depth == 'gui' and editor:attr(row, col) or editor:cterm_attr(row, col)
  local is_dark = editor:get('vim.o.background') == 'dark'
  local function colour(channel, own, otherwise)
    local normal = editor:get("vim.fn.synIDattr(vim.fn.hlID('Normal'), ...)", channel .. '#', depth)
    if depth == 'gui' then return own and ('#%06x'):format(own) or normal:match('^#.*') or otherwise end
    own = own or tonumber(normal)
    return own and from_palette(own) or otherwise
  end
  local fg = colour('fg', style.foreground, is_dark and '#ffffff' or '#000000')
  local bg = colour('bg', style.background, is_dark and '#000000' or '#ffffff')
  if style.reverse then return bg, fg end
  return fg, bg
end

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
