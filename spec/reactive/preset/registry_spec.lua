local load_pure = require('spec.support.pure')
local eq = assert.are.same

local function line(style) return { modes = { i = { winhl = { CursorLine = style } } } } end
local function names(presets)
  return vim.tbl_map(function(preset) return preset.name end, presets)
end

describe('the preset registry', function()
  local registry
  before_each(function() registry = load_pure('reactive.preset.registry') end)

  local function add(name, rules)
    registry.register(name, true)
    registry.addRules(name, rules, 'over')
  end
  local function style() return registry.enabledPresets()[1].rules.modes.i.winhl.CursorLine end

  it('orders by priority, and then by registration', function()
    add('a', {})
    add('low', { priority = -1 })
    add('b', {})
    add('high', { priority = 2 })
    registry.setEnabled('b', false)
    eq({ 'high', 'a', 'low' }, names(registry.enabledPresets()))
    eq({ 'high', 'a', 'b', 'low' }, names(registry.allPresets()))
    eq({ 'a', 'low', 'b', 'high' }, registry.registeredNames())
  end)

  it('registers a name once, and keeps what the user said before', function()
    registry.setEnabled('p', false)
    eq({ true, false, false }, { registry.register('p', true), registry.register('p', true), registry.isEnabled('p') })
    eq({ 'p' }, registry.registeredNames())
  end)

  it('lays overrides over additions, and additions over the builtin, in any order', function()
    registry.addOverrides('p', line({ bg = 3 }), {})
    add('p', line({ bg = 2, fg = 2 }))
    registry.addRules('p', line({ fg = 9, blend = 9 }), 'under')
    registry.setBuiltin('p', function() return line({ bg = 1, fg = 1, sp = 1 }) end)
    eq({ bg = 3, fg = 2, sp = 1, blend = 9 }, style())
  end)

  it('makes a builtin again only after a change', function()
    local made = 0
    registry.register('p', true)
    registry.setBuiltin('p', function()
      made = made + 1
      return line({ bg = made })
    end)
    eq({ 1, 1 }, { style().bg, style().bg })
    registry.invalidate()
    eq(2, style().bg)
  end)

  it('knows a config that has no preset', function()
    registry.setEnabled('off', false)
    registry.addOverrides('early', {}, { priority = 1 })
    eq({ { 'early' }, {} }, { registry.unknownNames(), registry.allPresets() })
    add('early', {})
    eq({}, registry.unknownNames())
  end)
end)
