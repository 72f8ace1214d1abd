-- The same keys through a profile and through the plugin that it stands for.
local Editor = require('spec.support.editor')
local peer = require('spec.support.peers')

local LINES = {
  'local function total(items, extra)',
  '  local sum = extra or 0',
  '  for _, item in ipairs(items) do',
  '    sum = sum + item.price * item.count',
  '  end',
  '  print("Total: " .. sum)',
  '  return math.floor(sum), quota',
  'end',
}

local THEIRS = {
  flash = [[
    local flash = require('flash')
    flash.setup({})
    vim.keymap.set({ 'n', 'x', 'o' }, 's', function() flash.jump() end)
    vim.keymap.set({ 'n', 'x', 'o' }, 'S', function() flash.treesitter() end)
    vim.keymap.set('o', 'r', function() flash.remote() end)
    vim.keymap.set({ 'n', 'x', 'o' }, '<C-Space>', function()
      flash.treesitter({ actions = { ['<c-space>'] = 'next', ['<BS>'] = 'prev' } })
    end)]],
  leap = [[
    vim.keymap.set({ 'n', 'x', 'o' }, 's', '<Plug>(leap)')
    vim.keymap.set('n', 'S', '<Plug>(leap-from-window)')
    vim.keymap.set({ 'n', 'o' }, 'gs', function() require('leap.remote').action() end)
    vim.keymap.set({ 'x', 'o' }, 'R', function()
      require('leap.treesitter').select({ opts = require('leap.user').with_traversal_keys('R', 'r') })
    end)]],
}

--- Each begins on the `i` of `item` in line 3. `@L,C` is the label that is drawn at that line and column.
local SEQUENCES = {
  flash = {
    's q u @7,29',
    's p r @6,5',
    's t o t @1,19',
    's s u m @4,8',
    's f l o <CR>',
    's i t <CR>',
    's z z <Esc>',
    's p r <BS> <Esc>',
    's <Esc> x',
    'd s p r i c @4,26',
    'd s c o u @4,38',
    'c s i p a @3,21 X <Esc>',
    'y s d o @3,34 P',
    'g U s i p @3,20',
    'd s <Esc>',
    'v s p r i c @4,26 d',
    'v s e x t @2,18 d',
    'V s m a t @7,13 d',
    's q u @7,29 <C-o>',
    'y r q u @7,29 i w P',
    'd r m a t @7,13 i w',
    'S <CR> d',
    'S ; <CR> d',
    'S ; ; , <CR> y P',
    '<C-Space> <C-Space> <C-Space> <BS> <CR> d',
    'f p',
    'f p f f',
    'f s ; ; ,',
    'd t ( u d f *',
    'F x x',
  },
  leap = {
    's q u',
    's f l',
    's c o',
    's e n @8,3',
    's s u',
    's s u @6,24',
    's t o',
    's e x',
    's e n <CR>',
    's e n <BS>',
    's z z',
    's <Esc> x',
    's q <Esc> x',
    's q u x',
    's e n d w',
    's d o',
    's 0 <Space>',
    'd s i p',
    'd s f l',
    'd s f u',
    'd s p r @4,24',
    'c s i p X <Esc>',
    'y s d o P',
    'g U s i p',
    'd s <Esc>',
    'v s f l d',
    'V s m a d',
    's q u <C-o>',
    'y g s q u <CR> i w P',
    'v R R d',
  },
}

--- One for each difference that the help lists.
local DIFFERENCES = {
  flash = { 's p x <BS> <Esc>', 'd s e x t @2,18', 'S d' },
  leap = { 's p r' },
}

describe('a profile', function()
  after_each(Editor.stop_all)

  local function play(editor, sequence)
    editor:cmd('set cmdheight=2 | setfiletype lua')
    editor:set_lines(LINES, { 3, 9 })
    editor:cmd('let &undolevels = &undolevels')
    for key in sequence:gmatch('%S+') do
      local row, col = key:match('^@(%d+),(%d+)$')
      editor:keys(row and editor:char(tonumber(row), tonumber(col)) or key)
    end
    editor:keys('<Esc>', '<Esc>')
    return { lines = editor:lines(), cursor = editor:cursor() }
  end

  local function compare(title, all, check)
    for name, sequences in pairs(all) do
      for _, sequence in ipairs(sequences) do
        it(title:format(name, sequence), function()
          local folder = vim.fn.has('nvim-0.11') == 1 and peer(name .. '.nvim')
          if not folder then return pending(('needs %s.nvim among the peers, and 0.11'):format(name)) end
          local ours = Editor.start({ width = 60, height = 14, furnished = false })
          ours:lua("require('reflex').setup({ profile = ... })", name)
          local theirs = Editor.start({ width = 60, height = 14, furnished = false, plugins = { folder } })
          theirs:lua(THEIRS[name])
          check(play(theirs, sequence), play(ours, sequence))
        end)
      end
    end
  end

  compare('does what %s does for %s', SEQUENCES, function(...) assert.same(...) end)
  compare('differs from %s for %s', DIFFERENCES, function(...) assert.not_same(...) end)
end)
