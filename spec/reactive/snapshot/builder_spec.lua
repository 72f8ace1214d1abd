local Random = require('spec.support.random')
local builder = require('spec.support.pure')('reactive.snapshot.builder')
local claims_of = require('spec.support.pure')('reactive.snapshot.claims')
local eq = assert.are.same

local function as_it_is(_, style) return style end

local MODES = { 'n', 'no', 'nov', 'noV', 'ni', 'niI', 'i', 'ic', 'v', 'V' }
local OPERATORS, OPFUNCS, STATES = { 'd', 'g@' }, { 'x', 'y' }, { 's', 't' }
local GROUPS = { 'One', 'Two', 'Three', 'Four' }

local function some(random, names, make)
  local result = {}
  for _, name in ipairs(names) do
    if random:chance(0.5) then result[name] = make() end
  end
  return result
end

local function random_preset(random, name)
  local function styles()
    local result = some(random, GROUPS, function() return { bg = random:int(0, 0xffffff) } end)
    return random:chance(0.2) and function() return result end or result
  end
  local function rule() return some(random, { 'hl', 'winhl' }, styles) end
  local function switches() return { hl = random:chance(0.3), winhl = random:chance(0.3) } end
  local function operator() return vim.tbl_extend('error', rule(), { opfuncs = some(random, OPFUNCS, rule) }) end
  local function mode()
    local more = { operators = some(random, OPERATORS, operator), exact = switches(), frozen = switches() }
    return vim.tbl_extend('error', rule(), more)
  end
  return {
    name = name,
    rules = { modes = some(random, MODES, mode), states = some(random, STATES, rule), fallback = rule() },
  }
end

local function random_situation(random)
  local mode = random:pick(MODES)
  local operator = mode:find('^no') and random:pick(OPERATORS) or nil
  local opfuncs = operator == 'g@' and random:pick({ {}, { 'x' }, { 'y', 'x' } }) or {}
  return { mode = mode, operator = operator, opfuncs = opfuncs, states = random:pick({ {}, {}, { 's' }, { 't', 's' } }) }
end

--- Scores every rule of every preset, and gives each group its styles from the best score down.
local function model(presets, situation, kind)
  local offers = {}
  local function offer(rule, tier, preset, depth)
    local styles = rule and rule[kind] or {}
    for group, style in pairs(type(styles) == 'function' and styles() or styles) do
      offers[group] = offers[group] or {}
      table.insert(offers[group], { score = tier * 1000 - preset * 10 + depth, style = style })
    end
  end
  for index, preset in ipairs(presets) do
    local rules = preset.rules
    offer(rules.fallback, 0, index, 0)
    for age, state in ipairs(situation.states) do
      offer(rules.states[state], 100 - age, index, 0)
    end
    local exact = rules.modes[situation.mode] and rules.modes[situation.mode].exact[kind]
    for mode, rule in pairs(rules.modes) do
      if mode == situation.mode or (vim.startswith(situation.mode, mode) and not exact and not rule.frozen[kind]) then
        offer(rule, #mode, index, 0)
        local operator = mode:find('^no') and rule.operators[situation.operator] or nil
        offer(operator, #mode, index, 1)
        for rank, name in ipairs(operator and situation.opfuncs or {}) do
          offer(operator.opfuncs[name], #mode, index, 5 - rank)
        end
      end
    end
  end
  return vim.tbl_map(function(list)
    table.sort(list, function(a, b) return a.score > b.score end)
    return vim.tbl_map(function(entry) return entry.style end, list)
  end, offers)
end

describe('the snapshot builder', function()
  it('agrees with a plain model of the rules', function()
    for seed = 1, 1500 do
      local random, presets = Random.new(seed), {}
      for index = 1, random:int(1, 3) do
        presets[index] = random_preset(random, 'p' .. index)
      end
      local situation, kind = random_situation(random), random:pick({ 'hl', 'winhl' })
      local built = {}
      for _, claim in ipairs(claims_of.settleClaims(claims_of.activeLayers(presets, situation, kind), as_it_is)) do
        built[claim.group] = { claim.definition }
        for _, loser in ipairs(claim.losers) do
          table.insert(built[claim.group], loser.styles[claim.group])
        end
      end
      assert.are.same(model(presets, situation, kind), built, 'seed ' .. seed)
    end
  end)

  it('takes names that differ in case for one group', function()
    local layers = { { styles = { title = { bg = 1 } } }, { styles = { Title = { bg = 2 } } } }
    local claims = claims_of.settleClaims(layers, as_it_is)
    eq({ 1, { bg = 1 } }, { #claims, claims[1].definition })
  end)

  describe('builds a frame', function()
    local INSERT = { mode = 'i', opfuncs = {}, states = { 's' } }
    local WINDOWS = {
      { id = 1, buffer = 11, isCurrent = true, buftype = '' },
      { id = 2, buffer = 12, buftype = '' },
      { id = 3, buffer = 13, buftype = 'nofile' },
      { id = 4, buffer = 14, isFloat = true, buftype = '' },
    }

    local function build(more)
      local rules = {
        modes = { i = { winhl = { One = { bg = 1 } }, hl = { Two = { bg = 2 } } } },
        inactive = { winhl = { One = { bg = 3 } } },
        set_cursorline = true,
        set_cursor = true,
      }
      local frame = builder.buildFrame({ { rules = vim.tbl_extend('error', rules, more) } }, INSERT, WINDOWS, as_it_is)
      local windows = vim.tbl_map(
        function(each) return { each.claims[1] and each.claims[1].definition.bg or 0, each.wantsCursorLine or false } end,
        frame.windows
      )
      return frame, windows
    end

    it('with the snapshot, and the claims of each window', function()
      local frame, windows = build({})
      eq({ mode = 'i', states = { 's' }, winhl = { One = { bg = 1 } }, hl = { Two = { bg = 2 } } }, frame.snapshot)
      eq({ { 1, true }, { 3, true }, { 3, false }, { 0, false } }, windows)
      eq(true, frame.wantsCursor)
    end)

    it('without what is skipped', function()
      local frame, windows = build({
        skip = { hl = function() return true end },
        skip_window = function(window, buffer) return window == 2 and buffer == 12 end,
      })
      eq({ {}, false, { 1, true }, { 0, false } }, { frame.snapshot.hl, frame.wantsCursor, windows[1], windows[2] })
    end)
  end)
end)
