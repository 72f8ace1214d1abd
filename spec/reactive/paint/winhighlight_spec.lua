local Random = require('spec.support.random')
local winhighlight = require('reactive.winhighlight')

local FIRST = { { 'CursorLine', 'ReactiveWindow1' }, { 'Visual', 'ReactiveWindow22' } }
local SECOND = { { 'Search', 'ReactiveWindow3' } }

describe("the text of 'winhighlight'", function()
  it('has our entries last, and spelled apart from those that they hide', function()
    local expected = 'Visual:A,CursorLine:ReactiveWindow1,visual:ReactiveWindow22'
    assert.are.equal(expected, winhighlight.withOurs('Search:ReactiveWindow9,Visual:A', FIRST, true))
  end)

  it('keeps all else, whatever it is', function()
    local pieces =
      { ',', ':', 'CursorLine', 'Visual:A', 'ReactiveWindow', 'ReactiveWindowX', '@a.b', '%', '\0', '\255', ' ' }
    for seed = 1, 5000 do
      local random = Random.new(seed)
      local theirs, ignores_case = random:text(pieces, 0, 8):gsub(',+$', ''), random:chance(0.5)
      local painted = winhighlight.withOurs(theirs, FIRST, ignores_case)
      assert.are.equal(painted, winhighlight.withOurs(painted, FIRST, ignores_case))
      assert.are.equal(theirs, winhighlight.withoutOurs(winhighlight.withOurs(painted, SECOND, ignores_case)))
    end
  end)

  it(
    'does not double a comma at the end',
    function() assert.are.equal('Normal:A,Search:ReactiveWindow3', winhighlight.withOurs('Normal:A,', SECOND, true)) end
  )
end)
