local Driver = require('spec.extra.sources.driver')
local Random = require('spec.support.random')
local Repository = require('spec.extra.git.repository')
local branches = require('extra.sources.git_branches')
local diff = require('extra.git.diff')
local encoding = require('extra.lsp.encoding')
local highlights = require('extra.sources.support.highlights')
local records = require('extra.process.records')
local replies = require('extra.lsp.replies')

local function each_seed(count, check)
  for seed = 1, count do
    local ok, problem = pcall(check, Random.new(seed))
    if not ok then error(('seed %d: %s'):format(seed, vim.inspect(problem))) end
  end
end

describe('parsers', function()
  after_each(Driver.clean_up)

  it('cut the same records wherever the chunks end', function()
    each_seed(300, function(random)
      local splitter, found, whole = records.splitter('\0'), {}, ''
      for _ = 1, 8 do
        local chunk = random:text({ 'a', '\0', '\n', '\255' }, 0, 4)
        whole = whole .. chunk
        vim.list_extend(found, splitter.feed(chunk))
      end
      table.insert(found, splitter.rest()[1] or '')
      assert.same(vim.split(whole, '%z'), found)
    end)
  end)

  it('find the file and first change in what git makes of random names and lines', function()
    local random, repository = Random.new(1), Repository.new()
    local before, after, expected = {}, {}, {}
    for index = 1, 80 do
      local name = index .. random:text({ ' ', 'é', '"', '\\', '\t', '\n', '\1', '7', '\r', ' b', '*' }, 0, 5)
      local function lines() return random:text({ '-- a/x\n', '++ b/x\n', '@@ -1 +1 @@\n', '\n', 'diff \r\n' }, 0, 5) end
      local head, tail = lines(), lines()
      before[name], after[name] = head .. 'old\n' .. tail, head .. 'new\n' .. tail
      expected[name] = select(2, head:gsub('\n', '')) + 1
    end
    repository:commit('first', before)
    repository:write(after)
    local read, found = diff.diffReader(), {}
    local output = vim.split(repository:git('diff'), '\n')
    for index, line in ipairs(output) do
      for _, hunk in ipairs(read({ line }, index == #output)) do
        found[hunk.path] = hunk.lnum
      end
    end
    assert.same(expected, found)
  end)

  it('take any bytes for a diff, a branch or a highlight listing', function()
    local pieces =
      { '\ndiff ', '\n+++ b/f', '\n--- "a/\\777\\', '\n@@ -1 +0,0 @@', '\n@@ -,, +9, @@', '\n ', '\n', '"' }
    vim.list_extend(pieces, { '\0', '\255', '*', 'a', ' xxx ', 'links to', '=', '*\0refs/heads/\0a\0a\0\0\0' })
    each_seed(2000, function(random)
      local text = random:text(pieces, 0, 14)
      for _, hunk in ipairs(diff.diffReader()(vim.split(text, '\n'), true)) do
        assert(hunk.lnum >= 1 and hunk.path ~= '')
      end
      local branch = branches.parseBranch(text)
      assert(not branch or branch.hash:find('^%x+$') and branch.name ~= '')
      for _, group in ipairs(highlights.parseGroups(text)) do
        assert(not highlights.definingCommand(group):find('\n'))
      end
    end)
  end)

  it("convert columns both ways, in each server's encoding", function()
    local sizes = {
      a = { 1, 1 },
      ['\0'] = { 1, 1 },
      ['é'] = { 2, 1 },
      ['—'] = { 3, 1 },
      ['😀'] = { 4, 2 },
      ['\255'] = { 1, 1 },
    }
    each_seed(300, function(random)
      local head, units = '', { ['utf-8'] = 0, ['utf-16'] = 0, ['utf-32'] = random:int(0, 6) }
      for _ = 1, units['utf-32'] do
        local character = random:pick({ 'a', '\0', 'é', '—', '😀', '\255' })
        head = head .. character
        units['utf-8'], units['utf-16'] = units['utf-8'] + sizes[character][1], units['utf-16'] + sizes[character][2]
      end
      for name, count in pairs(units) do
        assert.equal(count, encoding.toUnits(head .. '😀', #head, name))
        assert.equal(#head, encoding.toByte(head .. '😀', count, name))
        assert.equal(#head, encoding.toByte(head, count + 9, name))
      end
    end)
  end)

  it('take any JSON for a reply', function()
    local keys = { 1, 2, 'uri', 'range', 'start', 'end', 'line', 'character', 'name', 'kind', 'location', 'children' }
    local leaves = { vim.NIL, true, -1, 2.5, 1e300, 'text', 'file:///f', { start = { line = 1 } } }
    local function value(random, depth)
      if depth == 0 or random:chance(0.4) then return random:pick(leaves) end
      local object = random:chance(0.5) and { uri = 'file:///f', range = leaves[#leaves] } or {}
      for _ = 1, 6 do
        object[random:pick(keys)] = value(random, depth - 1)
      end
      return object
    end
    local count = 0
    each_seed(1500, function(random)
      for _, finding in ipairs(replies.parseReply(value(random, 3), 'file:///document')) do
        count = count + 1
        assert(vim.uri_to_fname(finding.uri) and finding.start.line % 1 == 0 and finding['end'].character >= 0)
      end
    end)
    assert.is_true(count > 20)
  end)
end)
