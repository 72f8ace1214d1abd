-- Chosen keys through a profile and through the plugin that it stands for, the tree-sitter modes among them.
local Editor = require('spec.support.editor')
local Player = require('spec.parity.player')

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
    'S <Esc> x',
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
    's i t',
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

--- Some of the differences that the help lists.
local DIFFERENCES = {
  flash = { 's p x <BS> <Esc>', 'd s e x t @2,18', 'S d', '2 2 G $ t e', 'f Z f e', 'd f e f x', 'd f e f m .' },
  leap = { 's Z x', '2 s i t', 'v R y v R l d', 's i <BS> x' },
}

describe('a profile', function()
  after_each(Editor.stop_all)

  local function play(player, keys)
    player:begin('', { 3, 9 })
    player:type(keys .. ' <Esc> <Esc>')
    return player:outcome()
  end

  local function compare(title, all, check)
    for name, sequences in pairs(all) do
      for _, keys in ipairs(sequences) do
        it(title:format(name, keys), function()
          local theirs = Player.theirs(name)
          if not theirs then return pending(('needs %s.nvim among the peers, and 0.12'):format(name)) end
          check(play(theirs, keys), play(Player.ours(name), keys))
        end)
      end
    end
  end

  compare('does what %s does for %s', SEQUENCES, function(...) assert.equal(...) end)
  compare('differs from %s for %s', DIFFERENCES, function(...) assert.not_equal(...) end)
end)
