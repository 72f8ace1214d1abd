-- Colour schemes, buffers, help, manual pages, and what every picker makes of bad options.
local Driver = require('spec.extra.sources.driver')
local uv = vim.uv or vim.loop

local LOOK = [[{
  vim.g.colors_name or false, vim.o.background, vim.g.terminal_color_1 or false,
  vim.fn.execute('highlight Normal'), vim.fn.execute('highlight Title'), vim.fn.execute('highlight Mine'),
  vim.fn.execute('highlight Search'),
}]]

--- A `man` that knows one page, in every way that Neovim asks.
local MAN = [==[#!/bin/sh
case "$*" in
  -k*) printf '%s\n' '[ (1)  - check things' 'not a page' 'ls, dir(1, 1p) - list things' ;;
  *-w*) echo "$(dirname "$0")/man1/[.1" ;;
  *) printf 'N\bNA\bAME\n  the \033[1mpage\033[0m\n' ;;
esac
]==]

describe('pickers', function()
  after_each(Driver.clean_up)

  Driver.each_backend(describe, function(start)
    local function with_schemes()
      local editor = start()
      local scheme =
        'highlight clear | set background=light | let g:colors_name = "pale" | let g:terminal_color_1 = "red"'
      Driver.write(editor.cwd .. '/colors/pale.vim', scheme .. '\nhighlight Normal guibg=#fefefe\nhi! link Title Error')
      editor:cmd('set runtimepath+=.')
      return editor
    end

    it('try a colour scheme on, and give back the old look with its tweaks', function()
      for _, before in ipairs({ '', 'colorscheme desert', 'let g:colors_name = "no file"' }) do
        local editor = with_schemes()
        editor:cmd(before)
        editor:cmd('highlight Mine guifg=#123456 | highlight Normal guibg=#010101 | highlight! link Search Mine')
        local look = editor:get(LOOK)
        editor:open('colorschemes', "{ names = { 'pale' }, preview_hl_groups = { 'Visual' } }", 'pale')
        editor:keys('<Tab>')
        editor:sees('Visual')
        assert.equal('pale', editor:get('vim.g.colors_name'))
        editor:close('<Esc>')
        assert.same(look, editor:get(LOOK))
      end
    end)

    it('apply the chosen colour scheme, untouched by those tried before', function()
      local editor = with_schemes()
      Driver.write(editor.cwd .. '/colors/plain.vim', 'let g:colors_name = "plain"')
      editor:open('colorschemes', "{ names = { 'pale', 'plain' } }", 'pale')
      editor:keys('<Tab>')
      editor:wait_for(function() return editor:get('vim.o.background') == 'light' end, 'the preview')
      editor:keys('<Tab>', '<C-n>')
      editor:close()
      assert.same({ 'plain', 'dark' }, editor:get('{ vim.g.colors_name, vim.o.background }'))
      assert.is_true(vim.tbl_contains(editor:items('colorschemes'), 'pale'))
    end)

    it('list buffers', function()
      local editor = start()
      editor:cmd("edit one | edit two | call bufadd('unlisted')")
      assert.same({ 'one', 'two' }, editor:texts('buffers'))
      assert.same(
        { 'one', 'unlisted' },
        editor:texts('buffers', '{ include_current = false, include_unlisted = true }')
      )
      editor:pick('buffers', nil, 'one')
      assert.equal(editor.cwd .. '/one', editor:file())
    end)

    it('preview help, and open it in one new window', function()
      local editor = start()
      local LAYOUT = '{ vim.fn.winlayout()[1], #vim.api.nvim_list_wins(), vim.bo.buftype }'
      for key, layout in pairs({ ['<CR>'] = 'col', ['<C-v>'] = 'row', ['<C-t>'] = 'leaf' }) do
        editor:open('help')
        editor:narrow('i_CTRL-X_CTRL-]')
        editor:keys('<Tab>')
        editor:sees('Search for the first tag')
        editor:close(key)
        assert.same({ layout, 2, 'help' }, editor:get(LAYOUT))
        assert.matches('*i_CTRL-X_CTRL-]*', editor:get("vim.fn.getline('.')"), 1, true)
        editor:cmd('close')
      end
    end)

    it('preview a manual page, and open it in the same window', function()
      local bin = Driver.directory()
      Driver.write(bin .. '/man', MAN)
      Driver.write(bin .. '/man1/[.1', '')
      uv.fs_chmod(bin .. '/man', 493)
      local editor = start({ env = { PATH = bin .. ':' .. vim.env.PATH } })
      assert.same({ '[ (1)  - check things', 'ls, dir(1, 1p) - list things' }, editor:items('manpages'))
      editor:open('manpages', nil, 'check things')
      editor:keys('<Tab>')
      editor:sees('NAME')
      editor:sees('the page')
      editor:close()
      assert.same({ 'man://[(1)', 'NAME' }, { editor:file(), editor:lines()[1] })
      assert.same({ 'man', 1 }, editor:get('{ vim.bo.filetype, #vim.api.nvim_list_wins() }'))
    end)
  end)

  it(
    'say that `man` is missing',
    function()
      assert.matches(
        'needs the `man` program',
        Driver.start({ env = { PATH = Driver.directory() } }):refusal('manpages')
      )
    end
  )

  it('refuse a bad option by its name', function()
    local editor = Driver.start()
    for _, case in ipairs({
      { 'list', {}, '`list.scope` is needed: "quickfix" or' },
      { 'lsp', {}, '`lsp.scope` is needed' },
      { 'history', { scope = 'c' }, '`history.scope` should be' },
      { 'git_hunks', { n_context = -1 }, '`git_hunks.n_context` should be a whole number' },
      { 'git_files', { path = '' }, '`git_files.path` should be the path' },
      { 'explorer', { cwd = 'missing' }, '`explorer.cwd` is not a directory: missing' },
      { 'colorschemes', { names = { 'a\nquit' } }, '`colorschemes.names` should be a list of names' },
      { 'visit_paths', { recency_weight = 2 }, 'from 0 to 1' },
      { 'registers', 'text', '`registers` should be table' },
    }) do
      local call = "select(2, pcall(require('extra').pickers[select(1, ...)], select(2, ...)))"
      assert.matches(case[3], editor:get(call, case[1], case[2]), 1, true)
    end
  end)
end)
