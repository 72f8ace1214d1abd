-- Scratch folders, which Neovim removes when it exits, and commands to fill them.
local folders = {}

--- A new folder holding `files`, a table from relative path to text.
function folders.create(files)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder, 'p')
  for path, text in pairs(files or {}) do
    vim.fn.mkdir(vim.fn.fnamemodify(folder .. '/' .. path, ':h'), 'p')
    local file = assert(io.open(folder .. '/' .. path, 'wb'))
    file:write(text)
    file:close()
  end
  return folder
end

--- The command's output. It must succeed.
function folders.run(command)
  local output = vim.fn.system(command)
  assert(vim.v.shell_error == 0, table.concat(command, ' ') .. '\n' .. output)
  return output
end

return folders
