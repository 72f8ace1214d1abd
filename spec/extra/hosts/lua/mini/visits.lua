-- A stand-in for mini.visits. It lists an index that it is given, and tracks nothing.
local M = { gen_sort = {} }
local index = {}

function M.setup() _G.MiniVisits = M end
function M.set_index(new) index = new end

local function visits_in(cwd, filter)
  cwd = cwd ~= '' and vim.fn.fnamemodify(cwd or '.', ':p:h') or nil
  local found = {}
  for directory, visits in pairs(index) do
    for path, visit in pairs((not cwd or cwd == directory) and visits or {}) do
      visit = vim.tbl_extend('error', visit, { path = path })
      local counts = type(filter) == 'string' and (visit.labels or {})[filter]
        or type(filter) ~= 'string' and filter(visit)
      if counts then table.insert(found, visit) end
    end
  end
  return found
end

function M.gen_sort.default(opts)
  return function(visits)
    local cost = {}
    for field, weight in pairs({ count = 1 - opts.recency_weight, latest = opts.recency_weight }) do
      table.sort(visits, function(a, b) return a[field] > b[field] end)
      for rank, visit in ipairs(visits) do
        cost[visit] = (cost[visit] or 0) + rank * weight
      end
    end
    table.sort(visits, function(a, b) return cost[a] < cost[b] end)
    return visits
  end
end

function M.list_paths(cwd, opts)
  return vim.tbl_map(function(visit) return visit.path end, opts.sort(visits_in(cwd, opts.filter)))
end

function M.list_labels(path, cwd, opts)
  local counts = {}
  for _, visit in ipairs(visits_in(cwd, opts.filter)) do
    for label in pairs((path == '' or vim.fn.fnamemodify(path, ':p') == visit.path) and visit.labels or {}) do
      counts[label] = (counts[label] or 0) + 1
    end
  end
  local labels = vim.tbl_keys(counts)
  table.sort(labels, function(a, b) return counts[a] > counts[b] or counts[a] == counts[b] and a < b end)
  return labels
end

return M
