local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, B, C, line, eq = S.A, S.B, S.C, S.line, assert.are.same

describe('colours from the theme', function()
  after_each(Editor.stop_all)

  local function cursor_line(style) return ('P { modes = { n = { winhl = { CursorLine = %s } } } }'):format(style) end

  it('extend the group, through its links', function()
    local e =
      S.start("vim.cmd('highlight Mine guibg=#111111 guisp=#222222 gui=bold,italic | highlight! link CursorLine Mine')")
    e:lua(cursor_line("{ extend = true, bg = A, sp = 'none', italic = false }"))
    eq({ background = 0xaa0000, bold = true }, e:attr(1, 1))
  end)

  it("are the theme's own, and not what a preset made of them", function()
    local e = S.start([[
      vim.cmd('highlight Title guifg=' .. A .. ' | highlight Mine guifg=' .. B)
      P { modes = { n = { hl = { Title = { fg = { group = 'Mine' } }, Mine = { fg = { group = 'Title' } } } } } }
      vim.cmd('doautocmd ColorScheme')]])
    eq({ B, A }, { S.color(e, 'Title', 'fg'), S.color(e, 'Mine', 'fg') })
  end)

  it('blend, with Normal for what is missing, and with a fallback for 256 colours', function()
    local e = S.start("vim.cmd('highlight Normal guibg=#000040 | highlight Title guifg=#ff0000')")
    e:lua(
      cursor_line("{ bg = { blend = { { group = 'Title', attr = 'fg' }, { group = 'Nowhere' } }, amount = 0.75 } }")
    )
    eq({ '#bf0010', 124 }, { line(e), e:cterm_attr(1, 16).background })
  end)

  it('are worked out again when the scheme changes, or at the mode change after a group does', function()
    local e = S.start("vim.cmd('highlight Mine guibg=' .. A) " .. cursor_line("{ bg = { group = 'Mine' } }"))
    e:keys('j', 'i', '<Esc>')
    e:cmd('highlight Mine guibg=' .. B)
    e:keys('i', '<Esc>', 'k')
    eq(B, line(e))
    e:cmd('autocmd ColorScheme * highlight Mine guibg=' .. C)
    e:cmd('colorscheme desert')
    eq(C, line(e))
  end)

  it('survive links that go in a circle', function()
    local e = S.start(
      "vim.cmd('highlight link One Two | highlight link Two One') "
        .. cursor_line("{ bg = { group = 'One' }, bold = true }")
    )
    eq({ bold = true }, e:attr(1, 1))
  end)
end)
