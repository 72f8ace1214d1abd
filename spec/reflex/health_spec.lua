local Editor = require('spec.support.editor')
local folders = require('spec.support.folders')
local peer = require('spec.support.peers')

describe(':checkhealth reflex', function()
  after_each(Editor.stop_all)

  --- The report after running `config`, with the level of each finding spelled alike on every Neovim.
  local function report(config, opts)
    local editor = Editor.start(vim.tbl_extend('force', { width = 120 }, opts or {}))
    editor:capture_notifications()
    editor:lua(config)
    editor:cmd('silent checkhealth reflex')
    return editor:wait_for(function()
      local text = table.concat(editor:lines(), '\n'):gsub('(%u%u):', '%1')
      return text:find('\n[# ]*extra') and text
    end, 'the report')
  end

  local function assert_says(text, ...)
    for _, finding in ipairs({ ... }) do
      assert(text:find(finding, 1, true), ('"%s" is not in:\n%s'):format(finding, text))
    end
  end

  it('finds nothing wrong with a sound config', function()
    local text = report([[
      require('reactive').setup({ builtin = { cursorline = true } })
      for _, module in ipairs({ 'jump2d', 'jump', 'extra' }) do require(module).setup({}) end
    ]])
    assert_says(text, 'OK NVIM v0.', 'OK git version', 'OK picker backend in use: builtin', 'conflict: <CR>')
    assert.is_nil(text:match('WARNING.*') or text:match('ERROR.*'))
    assert.equal(vim.fn.has('nvim-0.10') == 0, text:find('Neovim lacks') ~= nil)
  end)

  it('leaves unused modules unloaded', function() assert.equal(4, select(2, report(''):gsub('not loaded', ''))) end)

  it('reports invalid and unknown config', function()
    local text = report([[
      pcall(require('jump').setup, { delay = { highlight = 'soon' } })
      require('jump2d').setup({ lables = 'ab' })
      require('reactive').setup({ laod = 'x' })
      vim.b.minijump2d_config = { silent = 1 }
    ]])
    assert_says(
      text,
      'ERROR `config.delay.highlight` should be number',
      'WARNING unknown option `config.lables`; did you mean `labels`?',
      'WARNING unknown option `config.laod`; did you mean `load`?',
      'ERROR `vim.b[1].minijump2d_config.silent` should be boolean'
    )
  end)

  it('reports a refused setup after a jump too', function()
    local text = report("pcall(require('jump2d').setup, { labels = 1 }) require('jump2d').start()")
    assert_says(text, 'ERROR `config.labels` should be string')
  end)

  it('reports a bare setup', function() assert_says(report("require('reactive').setup()"), 'nothing is shown') end)

  it("reports a Cursor group in winhl, and 'termguicolors'", function()
    local text = report([[
      vim.o.termguicolors = false
      require('reactive').add_preset({ name = 'p', modes = { i = { winhl = { Cursor = { bg = 'red' } } } } })
    ]])
    assert_says(text, 'WARNING preset "p" has Cursor in `winhl`', "WARNING 'termguicolors' is off")
  end)

  it('reports mapping conflicts', function()
    local text = report("require('jump').setup() vim.cmd('nnoremap f x') vim.cmd('nnoremap tt x')")
    assert_says(text, 'f in mode n has since been taken by the mapping to `x`', 'because tt is mapped too')
  end)

  it('reports a mapping that a setup replaced, or left alone', function()
    local text = report("vim.cmd('nnoremap ; :') require('jump').setup() require('jump').setup()")
    assert_says(text, 'WARNING ; in mode n replaced the mapping to `:`', "set it to `''` in `mappings`")
    text = report("vim.cmd('noremap ; :') require('reflex').setup()")
    assert_says(text, 'WARNING ; in mode n, x, o is left to the mapping to `:`')
  end)

  it("names the plugin that delays a user's <Plug> mapping", function()
    local other = folders.create({ ['lua/mini/surround.lua'] = "vim.keymap.set('n', 'sa', function() end)" })
    local config = "require('jump2d') vim.cmd('map s <Plug>(jump2d-search)') require('mini.surround')"
    local text = report(config, { plugins = { other, Editor.root } })
    assert_says(text, "s in mode n waits for 'timeoutlen', because sa is mapped too, by mini.surround")
  end)

  for name, mapping in pairs({
    flash = "function() require('flash').jump() end",
    leap = "'<Plug>(leap)'",
    hop = "'<Cmd>HopChar2<CR>'",
  }) do
    it('names the keys that ' .. name .. ' has', function()
      local text =
        report(("require('reflex').setup({ profile = 'flash' }) vim.keymap.set('n', 's', %s)"):format(mapping))
      assert_says(
        text,
        name .. '.nvim has the keys s,',
        's in mode n has since been taken by ' .. name,
        'enabled = false'
      )
    end)
  end

  it('finds that the real flash.nvim has taken f', function()
    local flash = vim.fn.has('nvim-0.10') == 1 and peer('flash.nvim')
    if not flash then return pending('needs flash.nvim among the peers, and 0.10') end
    local text = report("require('flash').setup() require('reflex').setup()", { plugins = { flash, Editor.root } })
    assert_says(text, 'f in mode n, x, o is left to flash.nvim')
  end)

  for _, name in ipairs({ 'modes', 'modicator' }) do
    it('reports ' .. name .. ' beside reactive', function()
      local text = report(("require('reflex').setup() package.loaded.%s = {}"):format(name))
      assert_says(text, 'WARNING ' .. name .. '.nvim is loaded beside reactive', 'reactive = false')
    end)
  end

  it(
    'reports tint beside reactive, and offers dim',
    function()
      assert_says(
        report("require('reflex').setup() package.loaded.tint = {}"),
        'WARNING tint.nvim gives',
        'reactive-dim'
      )
    end
  )

  it('reports the originals loaded beside ours', function()
    local other = folders.create({ ['lua/reactive/init.lua'] = '', ['lua/mini/jump.lua'] = 'return {}' })
    local text = report("require('jump') require('mini.jump')", { plugins = { other, Editor.root } })
    assert_says(text, 'ERROR two plugins provide `reactive`', 'WARNING mini.jump is loaded beside jump')
  end)

  it('reports a missing git and a backend that cannot run', function()
    local text = report("require('extra').setup({ picker = { backend = 'mini' } }) vim.env.PATH = '/nowhere'")
    assert_says(text, 'WARNING git is not installed', "ERROR the backend 'mini' needs mini.pick")
  end)
end)
