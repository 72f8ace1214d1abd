local Editor = require('spec.support.editor')
local Random = require('spec.support.random')
local Support = require('spec.jump2d.support')

local CONFIG = "{ match = { scripts = { 'pinyin', 'kana' } } }"

describe('Latin letters find', function()
  after_each(Editor.stop_all)

  local function finds(editor, text, query)
    editor:set_lines({ '0' .. text })
    editor:keys('s' .. query .. '<CR>')
    return editor:cursor()[2] == 1
  end

  for text, queries in pairs({
    ['中文'] = 'z zh zw zhw zhongw zhongwen zwen zho 中w',
    ['银行'] = 'yh yx yinhang yinxing',
    ['重庆'] = 'cq zq chongqing',
    ['绿色'] = 'lv lvse ls',
    ['西安'] = 'xian xa',
    ['學習'] = 'xx xuexi',
    ['vim中文'] = 'vimzw',
    ['ひらがな'] = 'h hi hir hiragana',
    ['カタカナ'] = 'katakana',
    ['しつじ'] = 'shitsuji situzi',
    ['きょう'] = 'kyou ky',
    ['がっこう'] = 'gakkou',
    ['コーヒー'] = 'ko-hi- koohii',
    ['ほん'] = 'hon honn',
  }) do
    it(text .. ' by ' .. queries, function()
      local editor = Support.start({ '' }, { mode = 'search', config = CONFIG })
      for query in queries:gmatch('%S+') do
        assert.is_true(finds(editor, text, query), query)
      end
    end)
  end

  it('nothing by half a syllable in the middle, or with the option off', function()
    local editor = Support.start({ '' }, { mode = 'search', config = CONFIG })
    editor:lua('MiniJump2d.config.min_length = 99')
    assert.same({ false, false }, { finds(editor, '中文', 'zhow'), finds(editor, 'ひら', 'hr') })
    editor:lua("MiniJump2d.config.match.scripts = { 'kana' }")
    assert.is_false(finds(editor, '中文', 'z'))
  end)

  for mode, keys in pairs({ ['two-characters'] = 'szw', ['single-character'] = 'sz', query = 'szhongwen<CR>' }) do
    it('them in ' .. mode, function()
      local editor = Support.start({ '0 好 中文' }, { mode = mode, config = CONFIG })
      editor:keys(keys)
      assert.same({ 1, 6 }, editor:cursor())
    end)
  end

  it('them in a fuzzy query', function()
    local editor = Support.start(
      { '0 中好文' },
      { mode = 'search', config = "{ match = { mode = 'fuzzy', scripts = { 'pinyin' } } }" }
    )
    editor:keys('szw<CR>')
    assert.same({ 1, 2 }, editor:cursor())
  end)

  it('any text in view, with no label in the way', function()
    local WORDS = {
      { '中', 'zhong', 'z' },
      { '文', 'wen', 'w' },
      { '长', 'chang', 'ch' },
      { '啊', 'a' },
      { 'し', 'shi', 'si' },
      { 'キャ', 'kya' },
      { 'b', 'b' },
    }
    local editor = Support.start({ '' }, { mode = 'search', config = CONFIG })
    for seed = 1, 30 do
      local random, text, query = Random.new(seed), '', ''
      for _ = 1, 4 do
        local word = random:pick(WORDS)
        text, query = text .. word[1], query .. word[random:int(2, #word)]
      end
      editor:set_lines({ '0' .. text, text })
      editor:keys('s', unpack(vim.split(query, '')))
      assert.equal('Search: ' .. query, editor:prompt(), 'seed ' .. seed)
      editor:keys('<Esc>')
    end
  end)
end)
