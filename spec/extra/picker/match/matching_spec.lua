local Random = require('spec.support.random')
local catalogues = require('extra.picker.match.catalogue')
local matcher = require('extra.picker.match.matcher')
local queries = require('extra.picker.match.query')

local function parse(prompt, case)
  return queries.parseQuery(prompt, { ignorecase = case ~= nil, smartcase = case == 'smart', lower = vim.fn.tolower })
end

local function catalogue_of(texts, preserve_order)
  local catalogue = catalogues.newCatalogue(parse(''), preserve_order == true)
  for _, batch in ipairs(require('extra.picker.match.batch').toBatches(texts)) do
    catalogues.addBatch(catalogue, batch)
  end
  return catalogue
end

local function find(catalogue, prompt, case)
  catalogues.setQuery(catalogue, parse(prompt, case))
  while catalogues.isSearching(catalogue) do
    catalogues.searchNextBlock(catalogue)
  end
end

local function search(catalogue, prompt, case)
  find(catalogue, prompt, case)
  return catalogues.itemsAt(catalogue, catalogues.matchIndexes(catalogue))
end

local function matches(texts, prompt, case) return search(catalogue_of(texts), prompt, case) end

--- Tries every start in every text, and sorts.
local function reference(texts, query)
  if #query.chunks == 0 then return texts end
  local found = {}
  for index, original in ipairs(texts) do
    local text, best = query.fold(original), nil
    for start = 1, query.atStart and 1 or #text do
      local after = text:sub(start, start + #query.chunks[1] - 1) == query.chunks[1] and start or nil
      for _, chunk in ipairs(query.chunks) do
        local at = after and text:find(chunk, after, true)
        after = at and at + #chunk
      end
      if after and (not query.atEnd or after == #text + 1) and (not best or after - start < best[1]) then
        best = { after - start, start, index }
      end
    end
    found[#found + 1] = best
  end
  table.sort(found, function(a, b)
    local field = a[1] ~= b[1] and 1 or a[2] ~= b[2] and 2 or 3
    return a[field] < b[field]
  end)
  return vim.tbl_map(function(match) return texts[match[3]] end, found)
end

describe('a query', function()
  local texts = { 'tomato', 'to-do mat', 'mat', 'moat', 'material' }
  for prompt, expected in pairs({
    [''] = texts,
    ['^'] = texts,
    [' '] = texts,
    mat = { 'mat', 'material', 'tomato', 'to-do mat', 'moat' },
    ["'mat"] = { 'mat', 'material', 'tomato', 'to-do mat' },
    ['^mat'] = { 'mat', 'material' },
    ['mat$'] = { 'mat', 'to-do mat' },
    ['^mat$'] = { 'mat' },
    ['to mat'] = { 'tomato', 'to-do mat' },
    ['*o m'] = { 'to-do mat' },
    ['*^mat'] = {},
    ["'mat$"] = {},
    ['.'] = {},
  }) do
    it(('%q'):format(prompt), function() assert.same(expected, matches(texts, prompt)) end)
  end

  it('never matches across two items', function() assert.same({}, matches({ 'a', 'b' }, "'ab")) end)

  it(
    'ranks by the narrowest match in a text, not its first',
    function() assert.same({ 'a__b ab', 'a_b' }, matches({ 'a_b', 'a__b ab' }, 'ab')) end
  )

  it(
    'keeps the order on request',
    function() assert.same({ 'a_b', 'ab' }, search(catalogue_of({ 'a_b', 'x', 'ab' }, true), 'ab')) end
  )

  it("follows 'ignorecase' and 'smartcase' in any script, beside NUL and invalid bytes", function()
    local words = { 'École\0\255', 'Привет', 'école' }
    assert.same({ 'école' }, matches(words, 'é'))
    assert.same({ words[1], 'école' }, matches(words, 'é', 'smart'))
    assert.same({ words[1] }, matches(words, 'É', 'smart'))
    assert.same({ words[1], 'école' }, matches(words, 'É', 'ignore'))
    assert.same({ 'Привет' }, matches(words, 'п', 'smart'))
  end)

  it(
    'tells the matched bytes',
    function() assert.same({ { 5, 7 }, { 8, 9 } }, matcher.matchedRanges(parse('éo', 'ignore'), 'İé École')) end
  )

  it(
    'searches a very long line in one pass',
    function() assert.same(1, #matches({ ('a'):rep(2e6) .. '_b' }, 'aab')) end
  )

  it('agrees with an exhaustive search while random queries are typed and erased', function()
    local letters =
      { 'a', 'a', 'a', 'a', 'a', 'b', 'b', 'b', 'B', 'é', 'É', 'İ', ' ', '$', '^', "'", '*', '%', '\0', '\255' }
    for seed = 1, 24 do
      local random, items, typed = Random.new(seed), {}, {}
      for index = 1, seed % 4 == 0 and 2100 or 80 do
        items[index] = random:text(letters, 0, 12)
      end
      local catalogue, case = catalogue_of(items), ({ 'smart', 'ignore' })[seed % 3]
      for _ = 1, 40 do
        if random:chance(#typed / 4) then
          table.remove(typed, random:chance(0.7) and #typed or 1)
        else
          table.insert(typed, random:pick(letters))
        end
        local prompt = table.concat(typed)
        if random:chance(0.2) then
          -- The next key comes before the search has ended.
          catalogues.setQuery(catalogue, parse(prompt, case))
          catalogues.searchNextBlock(catalogue)
        else
          local expected, rank = reference(items, parse(prompt, case)), random:int(0, 90)
          local label = ('seed %d, query %q'):format(seed, prompt)
          find(catalogue, prompt, case)
          assert.same(#expected, catalogues.matchCount(catalogue), label)
          local page = catalogues.itemsAt(catalogue, catalogues.matchIndexes(catalogue, rank, 5))
          assert.same(vim.list_slice(expected, rank + 1, rank + 5), page, label)
          if random:chance(0.2) then
            assert.is_true(vim.deep_equal(expected, search(catalogue, prompt, case)), label)
          end
        end
      end
    end
  end)
end)
