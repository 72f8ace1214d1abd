--- Loads a module, and all that it requires, where there is no `vim`.
local function load_pure(name)
  local chunk = assert(loadfile(('lua/%s.lua'):format((name:gsub('%.', '/')))))
  local globals = setmetatable({ require = load_pure }, {
    __index = function(_, key)
      assert(key ~= 'vim' and key ~= '_G', name .. ' reaches for the editor')
      return _G[key]
    end,
  })
  return setfenv(chunk, globals)()
end

return load_pure
