-- A stand-in for mini.hipatterns. It highlights the current buffer once, in `setup`.
local M = {}
local matches = {}

local function resolve(value, ...)
  if vim.is_callable(value) then return value(...) end
  return value
end

local function mark(buffer, id, highlighter, match, data)
  data.hl_group = resolve(highlighter.group, buffer, match, vim.deepcopy(data))
  if not data.hl_group then return end
  local opts = resolve(highlighter.extmark_opts, buffer, match, data) or { priority = 200 }
  if not vim.is_callable(highlighter.extmark_opts) then
    opts = vim.tbl_extend('keep', opts, { hl_group = data.hl_group, end_row = data.line - 1, end_col = data.to_col })
  end
  vim.api.nvim_buf_set_extmark(
    buffer,
    vim.api.nvim_create_namespace('stand-in'),
    data.line - 1,
    data.from_col - 1,
    opts
  )
  table.insert(matches, {
    bufnr = buffer,
    highlighter = id,
    lnum = data.line,
    col = data.from_col,
    end_lnum = opts.end_row and opts.end_row + 1,
    end_col = opts.end_col and opts.end_col + 1,
    hl_group = opts.hl_group,
  })
end

local function scan(buffer, id, highlighter, pattern)
  for line, text in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, -1, true)) do
    local first, last, opening, closing = text:find(pattern)
    while first do
      local from, to = opening or first, (closing or last + 1) - 1
      local data = { full_match = text:sub(first, last), line = line, from_col = from, to_col = to }
      mark(buffer, id, highlighter, text:sub(from, to), data)
      first, last, opening, closing = text:find(pattern, math.max(to, first) + 1)
    end
  end
end

function M.setup(config)
  _G.MiniHipatterns, M.buffer = M, vim.api.nvim_get_current_buf()
  for id, highlighter in pairs(config.highlighters) do
    for _, entry in ipairs(type(highlighter.pattern) == 'table' and highlighter.pattern or { highlighter.pattern }) do
      local pattern = resolve(entry, M.buffer)
      if pattern then scan(M.buffer, id, highlighter, pattern) end
    end
  end
  local function order(match) return ('%s %9d %9d'):format(match.highlighter, match.lnum, match.col) end
  table.sort(matches, function(a, b) return order(a) < order(b) end)
end

function M.get_enabled_buffers() return { M.buffer } end

function M.get_matches(buffer, ids)
  if (buffer == 0 and vim.api.nvim_get_current_buf() or buffer) ~= M.buffer then return {} end
  return vim.tbl_filter(function(match) return not ids or vim.tbl_contains(ids, match.highlighter) end, matches)
end

return M
