local Random = require('spec.support.random')
local labels = require('jump2d.labels.generate')

local ALPHABET = vim.fn.split('abcdefghijklmnopqrstuvwxyzабв字', '\\zs')

local function assert_distinct_paths(made)
  local sorted = vim.deepcopy(made)
  table.sort(sorted)
  for index = 2, #sorted do
    assert.is_false(vim.startswith(sorted[index], sorted[index - 1]), sorted[index - 1])
  end
end

describe('jump2d labels', function()
  it('spreads ten spots evenly over three keys', function()
    local expected = { 'aaa', 'aab', 'ab', 'ac', 'ba', 'bb', 'bc', 'ca', 'cb', 'cc' }
    assert.same(expected, labels.makeLabels(10, 'even', { 'a', 'b', 'c' }))
  end)

  it(
    'gives the first spots the shortest labels in nearest order',
    function() assert.same({ 'a', 'b', 'ca', 'cb', 'cc' }, labels.makeLabels(5, 'nearest', { 'a', 'b', 'c' })) end
  )

  it('reaches each spot by one sequence, none longer than the key count demands', function()
    for seed = 1, 300 do
      local random = Random.new(seed)
      local keys = vim.list_slice(ALPHABET, random:int(1, #ALPHABET - 1))
      local count, order = random:int(1, random:pick({ 10, 100, 1500 })), random:pick({ 'even', 'nearest' })
      local made = labels.makeLabels(count, order, keys)
      assert.equal(count, #made)
      assert_distinct_paths(made)

      local least = 1
      while (#keys) ^ least < count do
        least = least + 1
      end
      local longest = 0
      for _, label in ipairs(made) do
        local length = vim.fn.strchars(label)
        if order == 'nearest' and length < longest then error('a nearer spot has a longer label, seed ' .. seed) end
        longest = math.max(longest, length)
      end
      assert.equal(least, longest, 'seed ' .. seed)
    end
  end)

  it('adds labels that clash with none that are kept', function()
    local keys = { 'a', 'b', 'c', 'd' }
    for seed = 1, 200 do
      local random = Random.new(seed)
      local all = labels.makeLabels(random:int(2, 40), 'nearest', keys)
      table.remove(all, random:int(1, #all))
      local kept = vim.tbl_filter(function() return random:chance(0.7) end, all)
      local added = labels.makeLabels(random:int(1, 20), 'nearest', keys, labels.freeStems(kept, keys, keys))
      assert.is_true(#added > 0)
      assert_distinct_paths(vim.list_extend(added, kept))
    end
  end)
end)

describe("jump2d's reading of 'langmap'", function()
  local parse = require('jump2d.labels.layouts').parseLangmap

  it(
    'takes both forms, and escapes',
    function() assert.same({ ['ф'] = 'a', ['и'] = 'b', x = 'y', [','] = ';' }, parse('фи;ab,xy\\,\\;')) end
  )

  it('gives single characters for any text', function()
    for seed = 1, 500 do
      for from, to in pairs(parse(Random.new(seed):text({ 'a', 'ф', ',', ';', '\\', '\255' }, 0, 12))) do
        assert.same({ 1, 1 }, { vim.fn.strchars(from), vim.fn.strchars(to) })
      end
    end
  end)
end)
