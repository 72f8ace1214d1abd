local Editor = require('spec.support.editor')

describe('a config with junk in it', function()
  after_each(Editor.stop_all)

  for _, module in ipairs({ 'reactive', 'jump2d', 'jump', 'extra' }) do
    it('is taken or clearly refused by ' .. module, function()
      local editor = Editor.start()
      editor:capture_notifications()
      local outcomes = editor:lua(
        [[
        local root, module = ...
        local random = dofile(root .. '/spec/support/random.lua').new(7)
        local cycle = {}
        cycle.x, cycle[1] = cycle, cycle
        local JUNK = {
          true, false, 0, -1, 1.5, 0 / 0, math.huge, '', 'a', 'ab', '\0', '\255\254', '<Nop>', '%[', ('x'):rep(5000),
          print, {}, { 'a', 1 }, { [true] = 1 }, { a = {} }, cycle, vim.NIL,
        }
        local function junk(fields)
          local names, config = vim.tbl_keys(fields), {}
          table.sort(names)
          for _ = 1, random:int(1, 2) do
            local name = random:chance(0.9) and random:pick(names) or random:pick({ 'typo', 1, true, '\0' })
            local inner = fields[name] and fields[name].fields
            config[name] = inner and random:chance(0.9) and junk(inner) or random:pick(JUNK)
          end
          return config
        end
        local outcomes = { taken = 0, refused = 0, unclear = {} }
        for _ = 1, 1500 do
          local ok, problem = pcall(require(module).setup, junk(require(module .. '.config').schema))
          local kind = ok and 'taken' or 'refused'
          outcomes[kind] = outcomes[kind] + 1
          if not ok and not vim.startswith(problem, '(' .. module .. ') ') then outcomes.unclear[problem:sub(1, 200)] = true end
        end
        outcomes.unclear = vim.tbl_keys(outcomes.unclear)
        return outcomes]],
        Editor.root,
        module
      )
      assert.same({}, outcomes.unclear)
      assert.is_true(outcomes.taken > 0 and outcomes.refused > 0)
      assert.equal('', editor:get('vim.v.errmsg'))
    end)
  end
end)
