-- A seeded generator that gives the same numbers on every Lua, so that a failing seed can be replayed.
local Random = {}
Random.__index = Random

local MODULUS = 2147483647

function Random.new(seed)
  local self = setmetatable({ state = seed % (MODULUS - 1) + 1 }, Random)
  -- Neighbouring seeds start alike.
  for _ = 1, 3 do
    self:int(0, 1)
  end
  return self
end

function Random:int(least, most)
  self.state = self.state * 48271 % MODULUS
  return least + math.floor(self.state / MODULUS * (most - least + 1))
end

function Random:chance(probability) return self:int(0, 9999) < probability * 10000 end
function Random:pick(list) return list[self:int(1, #list)] end

--- Between `least` and `most` of the `pieces`, joined.
function Random:text(pieces, least, most)
  local chosen = {}
  for index = 1, self:int(least, most) do
    chosen[index] = self:pick(pieces)
  end
  return table.concat(chosen)
end

return Random
