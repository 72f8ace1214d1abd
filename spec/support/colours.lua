-- Colours as '#rrggbb', and as the eye sees them.
local M = {}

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

--- In Oklab, where black is 100 from white.
function M.difference(first, second)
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
function M.shown(editor, depth, row, col)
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

return M
