-- What the monkey may do. No key here runs text as a command, writes a file or leaves Neovim.
local moves = {}

local function words(text) return vim.split(text, '%s+', { trimempty = true }) end

moves.JUMP_MODES = {
  ['<F11>'] = 'word-start',
  ['<F2>'] = 'line-start',
  ['<F3>'] = 'single-character',
  ['<F4>'] = 'search',
  ['<F5>'] = 'two-characters',
  ['<F6>'] = 'treesitter',
  ['<F7>'] = 'word-end',
  ['<F8>'] = 'column',
  ['<F9>'] = 'diagnostic',
  ['<F10>'] = 'query',
  ['<S-F7>'] = 'treesitter-search',
  ['<S-F8>'] = 'window',
  ['<S-F9>'] = 'next',
  ['<C-F1>'] = 'inner-object',
}

moves.PICKERS = {
  ['<S-F1>'] = 'buf_lines',
  ['<S-F2>'] = 'marks',
  ['<S-F3>'] = 'diagnostic',
  ['<S-F4>'] = 'hipatterns',
  ['<S-F5>'] = 'treesitter',
  ['<S-F6>'] = "list scope='jump'",
  ['<S-F10>'] = 'buffers',
}

moves.KEYS = words([[
  <Esc> <Esc> <Esc> <Esc> <Esc> <Esc> <C-c> <C-c> <CR> <CR> <CR> <CR> <BS> <Tab> <Space> <C-n> <C-x> <M-CR>
  a b c d e a b c d e h j k l w x y p u . 2 0 $ ( é 語 f F t T ; , f F t T ; , r i o v V <C-v> R gh gU g~ > <C-o> <C-k>
  aN iN aL iL aI iI iD iB i( iw / ? n q/ qy q zf zo zc zl <C-e> <C-y> <C-w>w <C-w>p gt <S-F11> <S-F12>
]])
for _, mapped in ipairs({ moves.JUMP_MODES, moves.PICKERS }) do
  local keys = vim.tbl_keys(mapped)
  table.sort(keys)
  vim.list_extend(moves.KEYS, keys)
end

--- Whole gestures, which single keys would seldom add up to.
moves.GESTURES = words([[
  <CR>aa <CR>b<CR> <F11>a<CR> <F3>aa <F4>a<CR> <F4>e<BS>c<CR> <F5>a<Space>a <F6>a <F7><CR> <F8>a <F10>e<CR>a ra<CR>iw re<CR>$
  <C-F1>(a <C-F1>pa <C-F1>we<CR>
  fa fef te; Fa, T(t iN aI /a<CR> /es <S-F1>a<CR> <S-F1><Tab><C-n> <S-F1>e<C-v> <S-F5><CR>
]])
moves.OPENINGS = { '', '', '', '2', 'd', 'c', 'y', 'v', 'V', '<C-v>', 'dv', 'i<C-o>' }

moves.TEXTS = {
  { 'local function f(a, b)', '  -- TODO: café', '  if a > -1.5 then', '\treturn (a + 22) * b', '  end', '', 'end' },
  {
    '今日は、天気です。ａｂｃ 語',
    'e\204\129a\204\129 😀 é b',
    '',
    '   ',
    'ab\0cd \255\254 e\195 \128a\r',
  },
  { ('abc de(f) 12 '):rep(400), 'a', ('語'):rep(300) },
  vim.split(('a b\n  c.d e\n'):rep(60), '\n'),
  { '' },
}

moves.ACTIONS = {
  'split',
  'vsplit',
  'close',
  'close',
  'only',
  'tab split',
  'tabonly',
  'new | lua monkey.fill(1)',
  'bnext',
  'bdelete!',
  'bwipeout!',
  'lua monkey.float()',
  '1,3fold',
  'noautocmd setlocal filetype=lua',
  'setlocal wrap!',
  'setlocal number!',
  'setlocal conceallevel=2 | syntax match Hidden /de/ conceal',
  'set ignorecase! smartcase!',
  'set selection=exclusive virtualedit=all',
  'set selection& virtualedit&',
  'colorscheme default',
  'colorscheme desert',
  'colorscheme morning',
  'Reactive toggle adaptive',
  'Reactive toggle cursor',
  'Reactive toggle dim',
  'ReactiveToggle',
  'ReactiveStart',
}
for index = 1, #moves.TEXTS do
  table.insert(moves.ACTIONS, ('lua monkey.fill(%d)'):format(index))
end

--- Each waits for more keys after an operator.
moves.WAITING_MOTIONS = words('<CR> <F11> <F3> <F4> <F4>a <F5> <F5>a <F7> <F10>a r ra f F t T f<C-k> /a')

--- Each takes the next key as text, whatever the buffer holds.
moves.PROMPTS = words('f dt cF vT <F3> d<F3> <F4> c<F4>a y<F5> d<F10> dr <S-F1>')

return moves
