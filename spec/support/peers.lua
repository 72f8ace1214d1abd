--- The path of another plugin in the folder given by `npm test -- --peers=FOLDER`, if it is there.
return function(name)
  local path = vim.env.REFLEX_PEERS and vim.env.REFLEX_PEERS .. '/' .. name
  return path and vim.fn.isdirectory(path) == 1 and path or nil
end
