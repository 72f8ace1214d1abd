local Editor = require('spec.support.editor')
local Support = require('spec.jump2d.support')
local peer = require('spec.support.peers')
local recipe = require('spec.support.recipe')

describe('the recipe', function()
  after_each(Editor.stop_all)

  local DIAGNOSE =
    "vim.diagnostic.set(vim.api.nvim_create_namespace('d'), 0, { { lnum = 0, col = 2, message = 'odd' } })"

  local PRINTED, HAS_DATA = "trim(execute('messages'))", vim.fn.has('nvim-0.8') == 1

  -- Each is a heading, a line, keys, an expression, its value, and Lua to run first.
  for _, case in ipairs({
    { 'Search forward and backward', '1 0 1', { 'wS1a' }, "col('.')", 1 },
    { 'Search only the starts', '0 21 é1 -1', { 's1a' }, "col('.')", 11 },
    { 'Jump to a line', '0', { 'yypp', 'dglb' }, "line('$')", 1 },
    { 'Labels on textobjects', '0 "1" (2)', { 'yir"a', 'P', 'dar(a' }, "getline('.')", '10 "1" ' },
    { 'Copy or move text', '0 12', { 'dp1a', 'iw' }, "getline('.')", '012 ' },
    { 'Operate on a whole line', '0 12', { 'gs1a', 'd', 'ygs2a' }, '@0', '0 2\n' },
    { 'Label the word under the cursor', '12 12', { 'g*a' }, "col('.')", 4 },
    { 'Home-row labels', '0 1 1', { 's1s' }, "col('.')", 5 },
    { 'Jump as soon as one match', '0 123', { 's12' }, "col('.')", 3 },
    { 'A `t` for two', '000 12', { 'dx12' }, "getline('.')", '12' },
    { 'Go on to the next match', '0 1 1', { 's1a', ';' }, "col('.')", 5 },
    { 'Step through the matches', '0 1 1', { 's1<Tab><CR>' }, "col('.')", 5 },
    { 'Pick a window', '0', { '<C-w>s', '<C-w>gb' }, 'winnr()', 2 },
    { 'Label only the windows of files', '111', { ':new | set buftype=nofile<CR>', '<CR>b' }, "col('.')", 3 },
    { 'Give one command', '0 12', { 'gs1adiw' }, "getline('.')", '0 ' },
    {
      'Say what a remote',
      '0 12',
      { ':omap r <lt>Plug>(jump2d-remote)<CR>', 'yr1aiw' },
      PRINTED,
      HAS_DATA and '12' or '',
    },
    { 'Show a diagnostic', '0 12', { 'gl' }, "trim(execute('messages'))[-3:]", 'odd', DIAGNOSE },
    { 'Find Chinese and Japanese', '0 中し', { 'szs<CR>', 'fs' }, "col('.')", 6 },
  }) do
    it(case[1] .. ' works', function()
      local editor = Support.start({ case[2] }, { mode = 'search', furnished = false })
      editor:lua(recipe('jump2d-recipes.txt', case[1]) .. '\n' .. (case[6] or ''))
      editor:keys(unpack(case[3]))
      assert.equal(case[5], editor:get('vim.fn.eval(...)', case[4]))
    end)
  end

  for name, host in pairs({
    ['telescope.nvim'] = {
      { 'telescope.nvim', 'plenary.nvim' },
      "require('telescope.builtin').current_buffer_fuzzy_find()",
    },
    ['snacks.nvim'] = { { 'snacks.nvim' }, "Snacks.picker.lines({ layout = 'select' })" },
    ['mini.pick'] = { { 'mini.nvim' }, "require('extra').pickers.buf_lines({ scope = 'current' })" },
  }) do
    it('labels the rows of ' .. name, function()
      local plugins = vim.tbl_map(peer, host[1])
      if #plugins < #host[1] or vim.fn.has('nvim-0.11') == 0 then
        return pending('needs it among the peers, and 0.11')
      end
      local editor =
        Editor.start({ plugins = { Editor.root, unpack(plugins) }, width = 100, height = 30, furnished = false })
      editor:set_lines({ ' 111', ' 222', ' 333' })
      local is_snacks = name == 'snacks.nvim'
      local lazy_spec = "require('snacks').setup((function() %s end)().opts)"
      editor:lua(
        is_snacks and lazy_spec:format(recipe('reflex.txt', "LazyVim's labels")) or recipe('jump2d-recipes.txt', name)
      )
      editor:lua(('vim.schedule(function() %s end)'):format(host[2]))
      editor:wait_for(function() return select(2, editor:screen():gsub('333', '')) > 1 end)
      editor:keys(is_snacks and '<M-s>' or '<C-j>', 'c')
      editor:wait_for(function() return editor:mode() == 'n' and editor:cursor()[1] == 3 end)
      assert.same({ ' 111', ' 222', ' 333' }, editor:lines())
    end)
  end
end)
