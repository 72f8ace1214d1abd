local Random = require('spec.support.random')
local snapshot = require('reactive.snapshot.builder')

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
      for _, claim in ipairs(snapshot.settleClaims(snapshot.activeLayers(presets, situation, kind))) do
        built[claim.group] = { claim.style }
        for _, loser in ipairs(claim.losers) do
          table.insert(built[claim.group], loser.styles[claim.group])
        end
      end
      assert.are.same(model(presets, situation, kind), built, 'seed ' .. seed)
    end
  end)

  it('takes names that differ in case for one group', function()
    local claims = snapshot.settleClaims({ { styles = { title = { bg = 1 } } }, { styles = { Title = { bg = 2 } } } })
    assert.are.same({ 1, { bg = 1 } }, { #claims, claims[1].style })
  end)
end)
