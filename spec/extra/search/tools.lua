-- The programs that list and search files, real and fake.
local Driver = require('spec.extra.sources.driver')
local uv = vim.uv or vim.loop

local Tools = {}

--- Declares specs for each tool that this machine has. `define` gets a function that writes a picker's options.
function Tools.each(describe, pending, tools, define)
  for _, tool in ipairs(tools) do
    describe('with ' .. tool, function()
      local is_there = tool == 'fallback' or vim.fn.executable(tool) + vim.fn.executable(tool .. 'find') > 0
      if not is_there then return pending('needs ' .. tool) end
      define(function(more) return ('{ tool = %q, %s }'):format(tool, more or '') end)
    end)
  end
end

--- A folder that holds only a program of this name.
function Tools.fake(name, script)
  local bin = Driver.directory()
  Driver.write(bin .. '/' .. name, '#!/bin/sh\nPATH=' .. vim.fn.shellescape(vim.env.PATH) .. '\n' .. script)
  uv.fs_chmod(bin .. '/' .. name, 493)
  return bin
end

return Tools
