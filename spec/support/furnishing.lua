-- Editors as people have them. `npm test -- --furnished=NAME` gives every child one of these.
local NEIGHBOUR = [[
  local uv = vim.uv or vim.loop
  local log = vim.api.nvim_create_buf(false, true)
  _G.neighbour = { ticks = 0, refused = {} }
  local function work()
    vim.api.nvim_buf_set_lines(log, 0, -1, true, { 'tick ' .. neighbour.ticks })
    -- Before 0.10, no float opens or closes over the Command-line window.
    if vim.fn.getcmdwintype() ~= '' then return end
    local config = { relative = 'editor', row = 0, col = 0, width = 1, height = 1, focusable = false, noautocmd = true }
    vim.cmd(('noautocmd call nvim_win_close(%d, 1)'):format(vim.api.nvim_open_win(log, false, config)))
  end
  uv.new_timer():start(0, 5, vim.schedule_wrap(function()
    -- Only while a plugin waits: elsewhere an error would ask for Enter, with or without us.
    if not debug.traceback():find('lua/reflex/core/input/wait') then return end
    neighbour.ticks = neighbour.ticks + 1
    local ok, problem = pcall(work)
    if not ok and not problem:find('Keyboard interrupt') then table.insert(neighbour.refused, problem) end
    if neighbour.ticks % 3 == 1 then error('the neighbour throws', 0) end
  end))
]]

--- `needs` is for `has()`. `lua` runs in the child, and `ui` goes to `nvim_ui_attach()`. An editor with no room for
--- messages is a row lower, so that its windows are as high as in the others.
return {
  cmdheight0 = { needs = 'nvim-0.8', lua = 'vim.o.cmdheight = 0', is_lower = true },
  -- Left alone, ui2 would open its windows at its first message, in the middle of a spec.
  ui2 = {
    needs = 'nvim-0.12',
    lua = "vim.o.cmdheight = 0 require('vim._core.ui2').enable({}) require('vim._core.ui2').check_targets()",
    is_lower = true,
  },
  external = { needs = 'nvim-0.8', ui = { ext_messages = true, ext_cmdline = true }, is_lower = true },
  neighbour = { needs = 'nvim-0.7', lua = NEIGHBOUR },
}
