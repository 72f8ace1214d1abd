local Editor = require('spec.support.editor')

--- An editor with `jump` set up from the Lua text `config`, which logs the `User` events in `events`.
return function(config, opts)
  local editor = Editor.start(opts)
  editor:capture_notifications()
  editor:lua([[
    _G.events, _G.states = {}, {}
    vim.api.nvim_create_autocmd('User', { pattern = 'MiniJump*', callback = function(event)
      table.insert(events, (event.match:gsub('MiniJump', '')))
      table.insert(states, vim.deepcopy(require('jump').state))
    end })
  ]])
  if config ~= false then editor:lua(("require('jump').setup(%s)"):format(config or '')) end
  return editor
end
