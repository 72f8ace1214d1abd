--- Returns a function that types keys, and returns how many lines of splits each has repainted.
return function(editor)
  editor:lua([[
    _G.repainted = 0
    vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('repaints'), {
      on_line = function(_, window)
        if vim.api.nvim_win_get_config(window).relative == '' then _G.repainted = _G.repainted + 1 end
      end,
    })]])
  return function(...)
    return vim.tbl_map(function(keys)
      editor:lua('_G.repainted = 0')
      editor:keys(keys)
      return editor:get('_G.repainted')
    end, { ... })
  end
end
