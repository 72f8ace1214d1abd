local load_pure = require('spec.support.pure')
local spotter, utf8 = load_pure('jump2d.spotters.default'), load_pure('reflex.core.text.utf8')

local GLYPHS = {
  glyphStart = utf8.characterStart,
  glyphEnd = function(text, at) return at + utf8.characterLength(text, at) end,
}

local function spots(text, first, last, is_ascii)
  return spotter.defaultSpots({ text = text, first = first or 1, last = last or #text + 1, isAscii = is_ascii }, GLYPHS)
end

describe('the default spotter', function()
  for text, expected in pairs({
    ['111 222'] = { 1, 3, 5, 7 },
    ['abc.def'] = { 1, 3, 5, 7 },
    ['(abc)'] = { 1, 2, 4, 5 },
    ['abCDefGh'] = { 1, 3, 7, 8 },
    ['  a  '] = { 3 },
    [''] = {},
  }) do
    it(
      ('finds the same in %q by either loop'):format(text),
      function() assert.same({ expected, expected }, { spots(text, nil, nil, true), spots(text, nil, nil, false) }) end
    )
  end

  it('knows punctuation beyond ASCII', function() assert.same({ 1, 7, 13, 16 }, spots('今日は、天気')) end)

  it(
    'looks beyond the view for the ends of a word',
    function() assert.same({ 5, 7 }, spots('abcde fghij', 3, 9, true)) end
  )
end)
