local Editor = require('spec.support.editor')
local S = require('spec.reactive.support')
local A, PLAIN, line, eq = S.A, S.PLAIN, S.line, assert.are.same

local THREE = 'R.setup { builtin = { cursorline = true, cursor = true, modemsg = true } }'
local ADAPTIVE = 'R.setup { builtin = { adaptive = true } }'
local DISTINCT = { 'i', 'c', 'd', 'y', 'R', 'gU' }

--- Checks that the colours behind the first word differ from each other and from `normal`, and that `text` reads on them.
local function check_tints(e, text, normal, background_at, label, more)
  local seen, least = { normal }, S.contrast(text, normal) >= 4.5 and 4.5 or 1
  if e:get('vim.o.termguicolors') == false then least = 3 end
  -- Black text on a dark grey line, which cannot be mended without a loss to its red comments.
  if label == 'delek dark' then least = 1 end
  for index, keys in ipairs(vim.list_extend(vim.deepcopy(DISTINCT), more)) do
    e:keys(keys)
    local tint = background_at(e)
    local where = ('%s, %s: %s on %s'):format(label, keys, text, tostring(tint))
    assert(tint and S.contrast(text, tint) >= least, where)
    for _, other in ipairs((index <= 4 or keys == ':') and seen or { normal }) do
      assert(S.distance(tint, other) >= 8, where .. ' is like ' .. other)
    end
    if index <= 4 then table.insert(seen, tint) end
    e:keys('<Esc>0')
  end
end

--- With the same lightness as the scheme's selection, every syntax group keeps the contrast that it has on that.
local function check_selection(e, label)
  local own = S.color(e, 'Visual', 'bg')
  if
    not own:find('^#') or e:get("vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.hlID('Visual')), 'reverse', 'gui')") ~= ''
  then
    return
  end
  for _, keys in ipairs({ 'vl', 'gh<Right>' }) do
    e:keys(keys)
    local tint = e:bg(1, 1)
    assert(S.contrast(own, tint) < 1.05 and S.distance(own, tint) < 75, ('%s: %s for %s'):format(label, tint, own))
    e:keys('<Esc>0')
  end
end

local function true_colour(e) return e:bg(1, 1) end
local function palette_colour(e) return S.palette(e:cterm_attr(1, 1).background) end

local function check_scheme(e, label)
  local dark = e:get('vim.o.background') == 'dark'
  local text, normal = S.color(e, 'Normal', 'fg'), S.color(e, 'Normal', 'bg')
  text, normal =
    text ~= '' and text or dark and '#ffffff' or '#000000', normal ~= '' and normal or dark and '#000000' or '#ffffff'
  check_tints(e, text, normal, true_colour, label, { ':' })
  check_selection(e, label)
end

describe('the fixed builtins', function()
  after_each(Editor.stop_all)

  for background, colours in pairs({ dark = { '#e0e2ea', '#14161b' }, light = { '#1c1c1c', '#ffffff' } }) do
    it('are visible and readable on a ' .. background .. ' background, with and without true colour', function()
      local e = S.start("vim.cmd('set nocursorline') " .. THREE)
      e:cmd('set background=' .. background)
      check_tints(e, colours[1], colours[2], true_colour, background, { 'vl', 'gh<Right>' })
      e:cmd('set notermguicolors')
      check_tints(e, colours[1], colours[2], palette_colour, background, { 'vl', 'gh<Right>' })
    end)
  end

  it('colour the mode message and the cursor, also after a new scheme', function()
    local e = S.start(THREE)
    e:cmd('colorscheme desert')
    for keys, colour in pairs({ i = '#7fd99a', R = '#f590c8', v = '#b9a0ff' }) do
      e:keys(keys)
      eq({ colour, colour }, { e:fg(10, 4), S.color(e, 'ReactiveCursor', 'bg') })
      S.contains(e:get('vim.o.guicursor'), 'a:ReactiveCursor')
      e:keys('<Esc>')
    end
  end)

  it('take overrides from builtin and from configs', function()
    eq(A, line(S.start('R.setup { builtin = { cursorline = { modes = { n = W(A) } } } }')))
    eq(
      A,
      line(S.start('R.setup { builtin = { cursorline = true }, configs = { cursorline = { modes = { n = W(A) } } } }'))
    )
  end)

  it('can be turned off by a second setup', function()
    local e = S.start(THREE .. ' R.setup { builtin = { cursorline = false } }')
    e:keys('i')
    eq(PLAIN, line(e))
  end)

  it('respect :set nocursorline', function()
    local e = S.start("vim.cmd('set nocursorline') " .. THREE)
    e:keys(':set nocursorline<CR>', 'i')
    eq(false, e:get('vim.wo.cursorline'))
  end)
end)

describe('the builtin adaptive', function()
  after_each(Editor.stop_all)

  it('is distinct and readable on every scheme that Neovim bundles', function()
    local e = S.start(ADAPTIVE)
    for _, scheme in ipairs(e:get("vim.fn.getcompletion('', 'color')")) do
      for _, background in ipairs({ 'dark', 'light' }) do
        e:cmd(('highlight clear | set background=%s | colorscheme %s'):format(background, scheme))
        if e:get('vim.o.background') == background then check_scheme(e, scheme .. ' ' .. background) end
      end
    end
    eq({}, e:notifications())
  end)

  it('is distinct and readable on catppuccin and tokyonight', function()
    local peer = require('spec.support.peers')
    if not (peer('catppuccin') and peer('tokyonight.nvim')) then
      return pending('needs catppuccin and tokyonight.nvim')
    end
    local cache = vim.fn.tempname()
    local e = S.start(
      ADAPTIVE,
      { plugins = { Editor.root, peer('catppuccin'), peer('tokyonight.nvim') }, env = { XDG_CACHE_HOME = cache } }
    )
    if not e:has('nvim-0.10') then return pending('they need a newer Neovim') end
    for _, scheme in ipairs({ 'catppuccin-mocha', 'catppuccin-latte', 'tokyonight-night', 'tokyonight-day' }) do
      e:cmd('colorscheme ' .. scheme)
      check_scheme(e, scheme)
    end
    vim.fn.delete(cache, 'rf')
  end)

  it('copes with a transparent Normal, no colours, barely enough contrast, and 256 colours', function()
    local e = S.start(ADAPTIVE)
    e:cmd(
      "for g in getcompletion('', 'highlight') | execute 'highlight' g 'guifg=#999999' | endfor | doautocmd ColorScheme"
    )
    for _, normal in ipairs({ 'guifg=#dddddd guibg=NONE', 'guifg=#8a8a8a guibg=#202020', 'guifg=#000000 guibg=#808080' }) do
      e:cmd('highlight CursorLine ' .. normal:match('guibg.*'))
      e:keys(':highlight Normal ' .. normal .. '<CR>')
      check_scheme(e, normal)
    end
    for background, colours in pairs({ dark = { 250, 235 }, light = { 238, 255 } }) do
      e:cmd(
        ('set background=%s notermguicolors | highlight Normal ctermfg=%d ctermbg=%d'):format(
          background,
          unpack(colours)
        )
      )
      check_tints(e, S.palette(colours[1]), S.palette(colours[2]), palette_colour, background, {})
    end
  end)

  it("takes the scheme's own colours for every part", function()
    local e = S.start([[vim.cmd('set number signcolumn=yes foldcolumn=1')
      vim.cmd('highlight Normal guifg=#ffffff guibg=#000000 | highlight String guifg=#64c864')]] .. ADAPTIVE)
    e:keys('i')
    local green = '#1f391f'
    eq({ green, green, green, green }, { e:bg(1, 1), e:bg(1, 2), e:bg(1, 6), e:bg(1, 30) })
    eq({ '#64c864', '#64c864', '#64c864' }, { e:fg(1, 6), e:fg(10, 4), S.color(e, 'ReactiveCursor', 'bg') })
    e:keys('<Esc>', ':vsplit<CR>')
    eq({ PLAIN, '#141414' }, { e:bg(1, 18), e:bg(1, 38) })
  end)

  it('takes the groups that schemes define for modes.nvim', function()
    local e = S.start("vim.cmd('highlight ModesCopy guibg=#80c0ff') " .. ADAPTIVE)
    e:keys('y')
    eq('#80c0ff', S.color(e, 'ReactiveCursor', 'bg'))
  end)

  it('takes accents, opacity, parts, filetypes and overrides', function()
    local e = S.start([[vim.cmd('set number')
      R.setup { builtin = { adaptive = {
        accents = { insert = '#c8c800' }, opacity = { insert = 0.25 }, background = '#000000', number_style = { italic = true },
        parts = { cursor = false, modemsg = false }, ignore = { 'tree' }, modes = { R = W(A) },
      } } }]])
    e:keys('i')
    eq({ '#323200', true, {} }, { line(e), e:attr(1, 3).italic, e:get('R.snapshot().hl') })
    e:keys('<Esc>R')
    eq(A, line(e))
    e:keys('<Esc>:set filetype=tree<CR>', 'i')
    eq({ PLAIN, {} }, { line(e), e:notifications() })
  end)

  it(
    'names a wrong option',
    function()
      S.contains(S.message(S.start('R.setup { builtin = { adaptive = { opacity = 15 } } }')), 'opacity', 'from 0 to 1')
    end
  )
end)
