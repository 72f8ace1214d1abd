local load_pure = require('spec.support.pure')
local Random = require('spec.support.random')
local accents, perception = load_pure('reactive.builtin.accents'), load_pure('reactive.color.perception')

describe('the choice of accents', function()
  it('keeps the accents of the cursor line apart in hue, whatever the scheme has', function()
    for seed = 1, 300 do
      local random, candidates = Random.new(seed), {}
      for index = 1, random:int(0, 8) do
        candidates[index] = random:int(0, 0xffffff)
      end
      local chosen = accents.chooseAccents({}, { yank = candidates[1] }, candidates, random:chance(0.5))
      local hues =
        { chosen.delete, chosen.insert, chosen.yank, chosen.replace, chosen.change, chosen.command, chosen.format }
      hues = vim.tbl_map(perception.hue, hues)
      for first = 1, 6 do
        for second = first + 1, 7 do
          assert(perception.hueGap(hues[first], hues[second]) >= 24, 'seed ' .. seed)
        end
      end
    end
  end)

  it('takes the colour nearest in hue, but no grey', function()
    local chosen = accents.chooseAccents({}, {}, { 0x808880, 0x90c040, 0x40c048 }, true)
    assert.equal(0x40c048, chosen.insert)
  end)
end)
