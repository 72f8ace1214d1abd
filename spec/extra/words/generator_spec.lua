local Editor = require('spec.support.editor')
local hosts = require('spec.extra.words.hosts')

local WORDS = "{ w = words({ 'TODO', 'café', 'Привет', 'a.b', 'NB:', '注意', 'TODO' }, 'Red') }"
local SHOWN = {
  '[TODO] [TODO],[TODO] todo TODOs 1TODO _[TODO]_',
  '[café] cafés écafé éTODOé éTODO TODOé',
  '“[TODO]” —[TODO]… «[TODO]» 😀[TODO] 是[TODO]项',
  '[Привет], Приветы яПривет aПривет ŁTODO',
  '[a.b] axb [NB:]x xNB: 请[注意]这',
  'TODO\204\129 e\204\129TODO [TODO]',
}

describe('gen_highlighter.words', function()
  after_each(Editor.stop_all)

  for _, host in ipairs({ 'own', 'mini' }) do
    describe(host == 'own' and 'alone' or 'in mini.hipatterns', function()
      local start = hosts['start_' .. host]

      it('marks whole words as they are written, in any script', function()
        local editor = start(WORDS, vim.tbl_map(function(line) return (line:gsub('[][]', '')) end, SHOWN))
        editor:wait_for(function() return editor:bg(1, 1) end)
        for row, expected in ipairs(SHOWN) do
          assert.equal(expected, hosts.shown(editor, row))
        end
      end)

      it('takes NUL and invalid UTF-8 for no part of a word', function()
        local editor = start("{ w = words({ 'TODO', 'a\\0b' }, 'Red') }", { '\0TODO\255 \200TODO a\0b' })
        editor:wait_for(function() return editor:bg(1, 3) end)
        assert.equal('^@[TODO]<ff> <c8>[TODO] [a^@b]', hosts.shown(editor, 1))
      end)

      it('calls functions for the group and the extmark with the match', function()
        local editor = start(
          [[{ w = words({ 'ab', 'skip' }, function(buffer, match, data)
            if match == 'skip' then return end
            _G.group_call = { buffer, match, vim.deepcopy(data) }
            return 'Red'
          end, function(buffer, match, data)
            _G.extmark_call = { buffer, match, data }
            return { hl_group = data.hl_group, end_row = data.line - 1, end_col = data.to_col + 2 }
          end) }]],
          { 'skip ab cd' }
        )
        editor:wait_for(function() return editor:bg(1, 6) end)
        assert.equal('skip [ab c]d', hosts.shown(editor, 1))
        local data = { full_match = 'ab', line = 1, from_col = 6, to_col = 7 }
        assert.same({ 1, 'ab', data }, editor:get('_G.group_call'))
        data.hl_group = 'Red'
        assert.same({ 1, 'ab', data }, editor:get('_G.extmark_call'))
      end)

      it('adds a table of extmark options', function()
        local editor = start("{ w = words({ 'ab' }, 'Red', { virt_text = { { '!' } } }) }", { 'ab cd' })
        editor:wait_for(function() return editor:bg(1, 1) end)
        assert.equal('[ab] cd !', hosts.shown(editor, 1))
      end)
    end)
  end

  it('refuses wrong arguments by name', function()
    local editor = Editor.start()
    for arguments, message in pairs({
      ["'TODO', 'Red'"] = '`words` should be table, not string "TODO"',
      ["{ a = 'b' }, 'Red'"] = '`words` should be a list of strings',
      ["{ 'a', 2 }, 'Red'"] = '`words[2]` should be string, not number 2',
      ["{ '' }, 'Red'"] = '`words[1]` should not be empty',
      ["{ 'a' }"] = '`group` should be string or function, not nil',
      ["{ 'a' }, 'Red', 1"] = '`extmark_opts` should be table or function, not number 1',
    }) do
      local call = ("select(2, pcall(require('extra').gen_highlighter.words, %s))"):format(arguments)
      assert.equal('(extra) ' .. message, editor:get(call))
    end
  end)
end)
