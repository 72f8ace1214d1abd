local Editor = require('spec.support.editor')

local Support = {}

--- An editor with `lines`, after `setup(config)`. `s` starts `opts.mode`, `single_character` by default.
--- `config` is Lua source, so that it can hold functions.
function Support.start(lines, opts)
  opts = opts or {}
  local editor = Editor.start({ width = opts.width, height = opts.height, furnished = opts.furnished })
  editor:capture_notifications()
  editor:lua(('require("jump2d").setup(%s)'):format(opts.config or ''))
  editor:cmd(('map s <Plug>(jump2d-%s)'):format(opts.mode or 'single-character'))
  editor:set_lines(lines, opts.cursor)
  if opts.cmd then editor:cmd(opts.cmd) end
  return editor
end

--- Calls `start` from a mapping of the user's own, on `Q`. `options` is Lua source.
function Support.map(editor, options)
  editor:lua(('_G.options = %s'):format(options))
  editor:cmd('noremap Q <Cmd>lua MiniJump2d.start(options)<CR>')
end

--- The first `count` rows of the screen.
function Support.rows(editor, count) return vim.list_slice(vim.split(editor:screen(), '\n'), 1, count) end

--- Types the label that is drawn at a cell, key by key, until none is left there.
function Support.follow(editor, row, col)
  editor:keys(editor:char(row, col))
  while editor:attr(row, col).bold and editor:bg(row, col) do
    editor:keys(editor:char(row, col))
  end
end

--- Everything that a cancel must leave alone.
function Support.snapshot(editor)
  return editor:get([[{
    mode = vim.fn.mode(1),
    lines = vim.fn.getline(1, '$'),
    tick = vim.b.changedtick,
    view = vim.fn.winsaveview(),
    window = vim.fn.win_getid(),
    jumps = vim.fn.getjumplist(),
    registers = vim.tbl_map(vim.fn.getreginfo, { '"', '0', '1', '-', '/' }),
    marks = vim.tbl_map(vim.fn.getpos, { "'<", "'>", "'[", "']" }),
  }]])
end

--- Records the module's events in the global `events`.
function Support.record_events(editor)
  editor:lua([[
    _G.events = {}
    vim.api.nvim_create_autocmd('User', {
      pattern = 'Jump2d*',
      callback = function(event) table.insert(events, event.match:sub(7)) end,
    })
  ]])
end

return Support
