local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local S = require('spec.reactive.support')
local colours = require('spec.support.colours')
local peer = require('spec.support.peers')

local SCENE = [[vim.cmd('syntax match Comment /two/') R.setup { builtin = { adaptive = true } }]]

--- The line's colour, and the contrast on it of plain text and of a comment.
local function look(e)
  local text, line = colours.shown(e, 'gui', 1, 2)
  return line, { S.contrast(text, line), S.contrast(colours.shown(e, 'gui', 1, 6)) }
end

local function check(e, name)
  local line, own = look(e)
  local seen = { Normal = line }
  for index, keys in ipairs({ 'i', 'd', 'y', 'c', 'R', 'gU', ':' }) do
    e:keys(keys)
    local tint, kept = look(e)
    for at, what in ipairs({ 'text', 'a comment' }) do
      local where = ('%s, %s: %s falls from %.2f to %.2f'):format(name, keys, what, own[at], kept[at])
      assert(kept[at] >= math.min(7, 0.9 * own[at]), where)
    end
    for other, colour in pairs(index <= 4 and seen or {}) do
      assert(
        colours.difference(tint, colour) >= 3,
        ('%s: %s is %s, and %s is %s'):format(name, keys, tint, other, colour)
      )
    end
    seen[keys] = tint
    e:keys('<Esc>0')
  end
end

describe('the tints of adaptive cost no legibility, and can be told apart,', function()
  after_each(Editor.stop_all)

  it('on every scheme that Neovim bundles', function()
    local e = S.start(SCENE)
    for _, scheme in ipairs(e:get("vim.fn.getcompletion('', 'color')")) do
      for _, background in ipairs({ 'dark', 'light' }) do
        e:cmd(('highlight clear | set background=%s | colorscheme %s'):format(background, scheme))
        if e:get('vim.o.background') == background then check(e, scheme .. ' ' .. background) end
      end
    end
  end)

  for plugin, schemes in pairs({
    ['tokyonight.nvim'] = { 'tokyonight-moon', 'tokyonight-night', 'tokyonight-storm', 'tokyonight-day' },
    catppuccin = { 'catppuccin-mocha', 'catppuccin-macchiato', 'catppuccin-frappe', 'catppuccin-latte' },
    ['gruvbox.nvim'] = { 'gruvbox', 'gruvbox | set background=light' },
    ['kanagawa.nvim'] = { 'kanagawa-wave', 'kanagawa-dragon', 'kanagawa-lotus' },
    ['rose-pine'] = { 'rose-pine-main', 'rose-pine-moon', 'rose-pine-dawn' },
  }) do
    it('on ' .. plugin, function()
      if not peer(plugin) or vim.fn.has('nvim-0.10') == 0 then return pending('needs 0.10 and ' .. plugin) end
      local cache = vim.fn.tempname()
      local e = S.start(SCENE, { plugins = { Editor.root, peer(plugin) }, env = { XDG_CACHE_HOME = cache } })
      for _, scheme in ipairs(schemes) do
        e:cmd('colorscheme ' .. scheme)
        check(e, scheme)
      end
      vim.fn.delete(cache, 'rf')
    end)
  end

  it('on schemes with faint comments and a line of any hue', function()
    local e, random = S.start(SCENE), Random.new(1)
    local function near(level, spread)
      local function channel() return math.max(0, math.min(255, level + random:int(-spread, spread))) end
      return ('#%02x%02x%02x'):format(channel(), channel(), channel())
    end
    for round = 1, 24 do
      local levels =
        random:pick({ { 200, 20, 40, 100 }, { 220, 0, 12, 90 }, { 60, 250, 235, 150 }, { 0, 255, 252, 130 } })
      local scheme = ('hi Normal guifg=%s guibg=%s | hi CursorLine guibg=%s | hi Comment guifg=%s | hi String guifg=%s'):format(
        near(levels[1], 20),
        near(levels[2], 6),
        near(levels[3], 14),
        near(levels[4], 25),
        near(150, 100)
      )
      e:cmd(scheme .. ' | doautocmd ColorScheme')
      check(e, round .. ': ' .. scheme)
    end
  end)
end)
