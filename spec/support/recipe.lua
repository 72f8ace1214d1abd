local Editor = require('spec.support.editor')

--- The Lua example under a heading of a help file.
return function(file, heading)
  local help = table.concat(vim.fn.readfile(('%s/doc/%s'):format(Editor.root, file)), '\n')
  return (assert(help:match('\n' .. vim.pesc(heading) .. '[^\n]* ~\n.->lua\n(.-)\n<'), 'no recipe: ' .. heading))
end
