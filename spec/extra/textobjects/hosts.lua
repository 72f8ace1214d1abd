-- Editors with the five textobjects on B, D, I, L and N, mapped by either host.
local Editor = require('spec.support.editor')

local hosts = { mini = require('spec.extra.hosts.init').mini }

local SPECS = [[
  local gen = require('extra').gen_ai_spec
  local specs = { B = gen.buffer(), D = gen.diagnostic(), I = gen.indent(), L = gen.line(), N = gen.number() }
  specs.E = gen.diagnostic(vim.diagnostic.severity.ERROR)
]]

function hosts.start_own()
  local editor = Editor.start({ width = 60 })
  editor:lua(SPECS .. "require('extra').setup({ textobjects = specs })")
  return editor
end

function hosts.start_mini()
  local editor = Editor.start({ width = 60, plugins = { Editor.root, hosts.mini } })
  -- On Neovim 0.7, its warning about the version would wait for Enter.
  editor:capture_notifications()
  editor:lua(SPECS .. "require('mini.ai').setup({ custom_textobjects = specs, silent = true })")
  return editor
end

--- Lines are parted by `/`, and `|` stands before the cursor.
function hosts.fill(editor, text)
  local lines, cursor = vim.split(text, '/', { plain = true }), nil
  for index, line in ipairs(lines) do
    local col = line:find('|', 1, true)
    if col then
      lines[index], cursor = line:sub(1, col - 1) .. line:sub(col + 1), { index, col - 1 }
    end
  end
  editor:set_lines(lines, cursor)
end

function hosts.text(editor) return table.concat(editor:lines(), '/') end

--- Each range is `{ lnum, col, end_lnum, end_col, severity }`.
function hosts.diagnose(editor, ranges)
  editor:lua(
    [[
      vim.diagnostic.config({ virtual_text = false, signs = false, underline = false })
      vim.diagnostic.set(vim.api.nvim_create_namespace('spec'), 0, vim.tbl_map(function(r)
        return { lnum = r[1], col = r[2], end_lnum = r[3], end_col = r[4], severity = r[5] or 1, message = 'm' }
      end, ...))
    ]],
    ranges
  )
end

return hosts
