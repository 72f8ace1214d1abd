-- A stand-in for mini.ai, for specs that are functions. Like it, it does not clamp what they return.
local M = { specs = {} }

local function offset(position) return vim.fn.line2byte(position.line) + position.col end
local function position_of(mark) return { line = vim.fn.line(mark), col = vim.fn.col(mark) } end
local function bounds(region) return offset(region.from), region.to and offset(region.to) or offset(region.from) - 1 end

--- The narrowest region around the reference, else the closest in the direction of the search.
local function step(regions, reference, method)
  local first, last = bounds(reference)
  local best, best_cost
  for _, region in ipairs(regions) do
    local from, to = bounds(region)
    local cost
    if method == 'prev' then
      cost = to < first and first - to
    elseif method ~= 'next' and from <= first and to >= math.max(first, last) then
      cost = to - from
    else
      cost = from > first and 1e6 + from - first
    end
    local is_selected = reference.to and from >= first and to <= last
    if cost and not is_selected and (not best or cost < best_cost) then
      best, best_cost = region, cost
    end
  end
  return best
end

local function find(kind, key, method, count)
  local reference = { from = position_of('v') }
  if not vim.deep_equal(reference.from, position_of('.')) then reference.to = position_of('.') end
  local opts = { n_times = count, n_lines = 50, search_method = method, reference_region = reference }
  local found = M.specs[key](kind, key, opts)
  if not found or found.from then return found end
  for _ = 1, count do
    reference = reference and step(found, reference, method)
  end
  return reference
end

function M.select(...)
  local region = find(...)
  if vim.fn.mode() ~= 'v' then vim.cmd('normal! v') end
  local virtualedit = vim.o.virtualedit
  vim.o.virtualedit = 'onemore'
  vim.fn.cursor(region.from.line, region.from.col)
  vim.schedule(function() vim.o.virtualedit = virtualedit end)
  vim.cmd('normal! o')
  vim.fn.cursor(region.to.line, region.to.col)
end

function M.setup(config)
  M.specs = config.custom_textobjects
  for key in pairs(M.specs) do
    for _, kind in ipairs({ 'a', 'i' }) do
      for infix, method in pairs({ [''] = 'cover_or_next', n = 'next', l = 'prev' }) do
        vim.keymap.set({ 'o', 'x' }, kind .. infix .. key, function()
          local region = find(kind, key, method, vim.v.count1)
          if not region or not region.to and vim.v.operator ~= 'c' then return '<Esc>' end
          if not region.to then
            local line, col = region.from.line, region.from.col
            return ('<Esc><Cmd>call cursor(%d, %d)<CR>%s'):format(line, col, col > #vim.fn.getline(line) and 'a' or 'i')
          end
          return ("<Cmd>lua require('mini.ai').select(%q, %q, %q, %d)<CR>"):format(kind, key, method, vim.v.count1)
        end, { expr = true })
      end
    end
  end
end

return M
