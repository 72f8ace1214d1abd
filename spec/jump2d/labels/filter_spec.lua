local filter = require('spec.support.pure')('jump2d.labels.filter')

describe('filtering by a key', function()
  local spots = { { at = 1, label = 'a' }, { at = 2, label = 'bа' }, { at = 3, label = 'bb' }, { at = 4, label = '' } }

  it(
    'chooses the spot whose label is complete',
    function() assert.equal(spots[1], filter.filterByKey(spots, 'a').chosen) end
  )

  it('leaves copies with the rest of their labels', function()
    assert.same({ left = { { at = 2, label = 'а' }, { at = 3, label = 'b' } } }, filter.filterByKey(spots, 'b'))
    assert.equal('bb', spots[3].label)
  end)

  it('returns nil for a key that begins no label', function() assert.is_nil(filter.filterByKey(spots, 'c')) end)

  it("tries the key itself, then 'langmap', then 'keymap'", function()
    local function layout(langmap, keymap)
      return { langmap = function() return langmap end, keymap = function() return keymap end }
    end
    assert.is_table(filter.filterByAnyMeaning(spots, 'a', layout('b', 'b')).chosen)
    assert.is_table(filter.filterByAnyMeaning(spots, 'x', layout('a', 'b')).chosen)
    assert.is_table(filter.filterByAnyMeaning(spots, 'x', layout('x', 'b')).left)
    assert.is_nil(filter.filterByAnyMeaning(spots, 'x', layout('y', 'z')))
  end)
end)
