local Random = require('spec.support.random')
local regions = require('extra.textobjects.regions')

describe('indent scopes', function()
  local function width(line) return line:find('%S') and #line:match('^ *') end

  --- Straight from the definition, in quadratic time.
  local function borders(lines)
    local found = {}
    for top = 1, #lines do
      local has_body = false
      for bottom = top + 1, width(lines[top]) and #lines or 0 do
        if width(lines[bottom]) and width(lines[bottom]) <= width(lines[top]) then
          if has_body then table.insert(found, { top, bottom }) end
          break
        end
        has_body = has_body or width(lines[bottom]) ~= nil
      end
    end
    return found
  end

  it('agree with their definition, in order of their first line', function()
    local random = Random.new(1)
    for _ = 1, 500 do
      local lines = { '' }
      -- The ends of the buffer, which may stand for a border, are left out.
      for index = 2, random:int(2, 12) do
        lines[index] = (' '):rep(random:int(0, 4)) .. random:pick({ '', 'x', 'x' })
      end
      local scopes = regions.scopeRegions(function(line) return lines[line] end, 2, #lines, 8, 'a', 99)
      assert.same(borders(lines), vim.tbl_map(function(scope) return { scope.from.line, scope.to.line } end, scopes))
    end
  end)
end)
