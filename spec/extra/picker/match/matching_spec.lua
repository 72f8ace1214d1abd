local Random = require('spec.support.random')
local catalogues = require('extra.picker.match.catalogue')
local score = require('extra.picker.match.score')
local queries = require('extra.picker.match.query')

local function parse(prompt, case)
  return queries.parseQuery(prompt, { ignorecase = case ~= nil, smartcase = case == 'smart', lower = vim.fn.tolower })
end

local function catalogue_of(texts, preserve_order)
  local catalogue = catalogues.newCatalogue(parse(''), { preserveOrder = preserve_order })
  for _, batch in ipairs(require('extra.picker.match.batch').toBatches(texts)) do
    catalogues.addBatch(catalogue, batch)
  end
  return catalogue
end

local function find(catalogue, prompt, case, ranks)
  catalogues.setQuery(catalogue, parse(prompt, case))
  catalogues.searchNextBlock(catalogue)
  catalogues.requireRanks(catalogue, ranks or 0)
  while catalogues.isSearching(catalogue) do
    catalogues.searchNextBlock(catalogue)
  end
end

local function search(catalogue, prompt, case)
  find(catalogue, prompt, case, catalogue.size)
  return catalogues.itemsAt(catalogue, catalogues.matchIndexes(catalogue, 0, catalogue.size))
end

local function matches(texts, prompt, case) return search(catalogue_of(texts), prompt, case) end

local function holds(text, term)
  local pattern =
    table.concat(vim.tbl_map(function(chunk) return (vim.pesc(chunk):gsub('%z', '%%z')) end, term.chunks), '.-')
  return text:find((term.atStart and '^' or '') .. pattern .. (term.atEnd and '$' or '')) ~= nil
end

--- Filters by Lua patterns, scores every match by itself, and sorts.
local function reference(texts, query)
  local found, scorers = {}, vim.tbl_map(score.newScorer, query.terms)
  for index, text in ipairs(texts) do
    local subject, match = { text = text, folded = query.fold(text) }, { 0, 0, index }
    score.setSubject(subject, 1, #text)
    for number, term in ipairs(query.terms) do
      if holds(term.isCaseSensitive and text or subject.folded, term) == term.isNegated then match = nil end
      if match and not term.isNegated then
        match = { match[1] + score.termCost(scorers[number], subject), #text, index }
      end
    end
    if match and text == query.prompt and #query.terms > 0 then match = { -1, #text, index } end
    found[#found + 1] = match
  end
  table.sort(found, function(a, b)
    local field = a[1] ~= b[1] and 1 or a[2] ~= b[2] and 2 or 3
    return a[field] < b[field]
  end)
  return vim.tbl_map(function(match) return texts[match[3]] end, found)
end

describe('the first match', function()
  for prompt, texts in pairs({
    ['commands git'] = { 'src/extra/git/commands.ts', 'src/commands/digit.ts', 'gist/commands.ts' },
    readme = { 'README.md', 'read/me.c', 'readme/index.md', 'xreadme' },
    config = { 'lib/deep/down/config.h', 'fontconfig/fcfreetype.h', 'config/a.h', 'configure' },
    button = { 'src/parts/ui/Button.tsx', 'Button.test.tsx', 'IconButton.tsx' },
    gd = { 'gd', 'gD', 'g_d' },
    fb = { 'src/FooBar.c', 'fabric', 'xfbx' },
    ab = { 'xa__b ab', 'xa_b' },
    main = { 'C:\\src\\deep\\main.c', 'C:\\main\\a.c' },
  }) do
    it(
      ('for %q is %s'):format(prompt, texts[1]),
      function() assert.same(texts[1], matches(vim.fn.reverse(vim.deepcopy(texts)), prompt, 'smart')[1]) end
    )
  end
end)

describe('a query', function()
  local texts = { 'tomato', 'to-do mat', 'mat', 'moat', 'material' }
  for prompt, expected in pairs({
    [''] = texts,
    ['^'] = texts,
    [' ! '] = texts,
    mat = { 'mat', 'to-do mat', 'material', 'tomato', 'moat' },
    ["'mat"] = { 'mat', 'to-do mat', 'material', 'tomato' },
    ['^mat'] = { 'mat', 'material' },
    ['mat$'] = { 'mat', 'to-do mat' },
    ['^mat$'] = { 'mat' },
    ['mt to'] = { 'to-do mat', 'tomato' },
    ["'o\\ m"] = { 'to-do mat' },
    ['!mat'] = { 'moat' },
    ['mat !^to !l$'] = { 'mat', 'moat' },
    ['*^mat'] = {},
    ["'mat$"] = {},
    ['.'] = {},
  }) do
    it(('%q'):format(prompt), function() assert.same(expected, matches(texts, prompt)) end)
  end

  it('never matches across two items', function() assert.same({}, matches({ 'a', 'b' }, "'ab")) end)

  it(
    'keeps the order on request',
    function() assert.same({ 'a_b', 'ab' }, search(catalogue_of({ 'a_b', 'x', 'ab' }, true), 'ab')) end
  )

  it("follows 'ignorecase' and 'smartcase' in any script, beside NUL and invalid bytes", function()
    local words = { 'École\0\255', 'Привет', 'école' }
    assert.same({ 'école' }, matches(words, 'é'))
    assert.same({ 'école', words[1] }, matches(words, 'é', 'smart'))
    assert.same({ words[1] }, matches(words, 'É', 'smart'))
    assert.same({ 'école', words[1] }, matches(words, 'É', 'ignore'))
    assert.same({ 'Привет' }, matches(words, 'п', 'smart'))
    assert.same({ 'Ab Cd' }, matches({ 'ab cd', 'Ab Cd' }, 'Ab cd', 'smart'))
  end)

  it(
    'tells the matched bytes',
    function() assert.same({ { 8, 9 }, { 5, 7 } }, score.matchedRanges(parse('éo', 'ignore'), 'İé École')) end
  )

  it(
    'searches a very long line in one pass',
    function() assert.same(1, #matches({ ('a'):rep(2e6) .. '_b' }, 'aab')) end
  )

  it('agrees with an exhaustive search while random queries are typed and erased', function()
    local letters = {
      'a',
      'a',
      'a',
      'a',
      'a',
      'b',
      'b',
      'b',
      'B',
      'é',
      'É',
      'İ',
      ' ',
      '$',
      '^',
      "'",
      '*',
      '%',
      '!',
      '/',
      '.',
      ' ',
      '\0',
      '\255',
    }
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
          local expected, rank = reference(items, parse(prompt, case)), random:int(0, random:pick({ 9, 700 }))
          local label = ('seed %d, query %q'):format(seed, prompt)
          find(catalogue, prompt, case, rank + 5)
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
