local Editor = require('spec.support.editor')
local folders = require('spec.support.folders')
local peer = require('spec.support.peers')
local recipe = require('spec.support.recipe')

local CONFIG = [[
  require('reactive').add_preset({ name = 'p', modes = { i = { winhl = { CursorLine = { bg = '#123456' } } } } })
  require('jump2d').setup({})
]]

describe('an install', function()
  local scratch, unpacked, repository

  setup(function()
    scratch = folders.create()
    folders.run({ 'npm', 'pack', '--silent', '--pack-destination', scratch, Editor.root })
    folders.run({ 'tar', '-xzf', vim.fn.glob(scratch .. '/*.tgz'), '-C', scratch })
    unpacked, repository = scratch .. '/package', scratch .. '/any-name'
    folders.run({ 'cp', '-R', unpacked, repository })
    local git = { 'git', '-C', repository, '-c', 'user.name=spec', '-c', 'user.email=spec@example.invalid' }
    local allow_filter = { 'config', 'uploadpack.allowFilter', 'true' }
    for _, command in ipairs({
      { 'init', '-q' },
      allow_filter,
      { 'add', '.' },
      { 'commit', '-qm', 'All', '--no-gpg-sign' },
    }) do
      folders.run(vim.list_extend(vim.deepcopy(git), command))
    end
  end)
  teardown(function() vim.fn.delete(scratch, 'rf') end)
  after_each(Editor.stop_all)

  --- Starts from `init` in an empty home, with `packages` under pack/*/start and nothing of this checkout.
  local function start(init, packages)
    local home =
      folders.create({ ['init.lua'] = "vim.opt.packpath:prepend(vim.fn.stdpath('data') .. '/site')\n" .. init })
    local installed = home .. '/nvim/site/pack/mine/start'
    vim.fn.mkdir(installed, 'p')
    for index, folder in ipairs(packages or {}) do
      folders.run({ 'ln', '-s', folder, installed .. '/' .. index })
    end
    local env = { XDG_CONFIG_HOME = home, XDG_DATA_HOME = home, XDG_STATE_HOME = home, XDG_CACHE_HOME = home }
    local editor =
      Editor.start({ plugins = {}, args = { '-u', home .. '/init.lua' }, cwd = home, env = env, width = 200 })
    editor:wait_for(function()
      if editor:mode() == 'r' then editor:keys('<Esc>') end
      return editor:mode() == 'n' and editor:get('vim.v.vim_did_enter') == 1
    end, 'start-up')
    -- lazy.nvim shows its progress in a window of its own.
    if editor:get('vim.bo.filetype') == 'lazy' then editor:keys('q') end
    editor:cmd('set cursorline')
    editor:set_lines({ '111 222 333' })
    return editor
  end

  local function assert_works(editor)
    editor:keys('<CR>')
    editor:wait_for(function() return editor:row(1) == 'a1b c2d e3f' end, 'labels')
    editor:keys('c', 'i')
    assert.same({ 1, 4 }, editor:cursor())
    assert.equal('#123456', editor:bg(1, 20))
    editor:keys('<Esc>')
    editor:cmd('help reactive')
    assert.equal('reactive.txt', editor:get("vim.fn.expand('%:t')"))
    assert.equal('', editor:get('vim.v.errmsg'))
  end

  it('has only the public modules and reflex at the top of lua/', function()
    local names = {}
    for _, entry in ipairs(vim.fn.readdir(unpacked .. '/lua')) do
      names[entry:gsub('%.lua$', '')] = true
    end
    assert.same({ reactive = true, jump2d = true, jump = true, extra = true, reflex = true }, names)
    assert.same({}, vim.fn.glob(unpacked .. '/lua/reactive/presets*', true, true))
  end)

  it('carries the types', function()
    assert.equal(1, vim.fn.filereadable(unpacked .. '/reflex.d.ts'))
    assert.equal(1, vim.fn.filereadable(unpacked .. '/lua/reflex/annotations.lua'))
  end)

  it('works from the npm tarball under pack/*/start', function() assert_works(start(CONFIG, { unpacked })) end)

  it('works through vim.pack', function()
    if not vim.pack then return pending('this Neovim has no vim.pack') end
    assert_works(start(('vim.pack.add({ %q }, { confirm = false })\n'):format('file://' .. repository) .. CONFIG))
  end)

  it('works beside another plugin built by TSTL', function()
    local other = folders.create({
      ['tsconfig.json'] = '{ "compilerOptions": { "outDir": "lua", "rootDir": "src", "lib": ["ESNext"], "types": [] },'
        .. '"tstl": { "luaTarget": "5.1", "luaLibImport": "require-minimal" } }',
      ['src/other.ts'] = 'export const total = [1, 2, 3].reduceRight((a, b) => a + b);',
    })
    folders.run({ Editor.root .. '/node_modules/.bin/tstl', '-p', other .. '/tsconfig.json' })
    for _, init in ipairs({ "require('other')\n" .. CONFIG, CONFIG }) do
      local editor = start(init, { other, unpacked })
      assert_works(editor)
      assert.equal(6, editor:get("require('other').total"))
    end
  end)

  it('works beside the whole of mini.nvim', function()
    local mini = peer(vim.fn.has('nvim-0.10') == 1 and 'mini.nvim' or 'mini.nvim-0.13')
    if not mini then return pending('needs mini.nvim among the peers') end
    local others = 'vim.notify = function() end '
      .. "for _, name in ipairs({ 'ai', 'hipatterns', 'pick', 'statusline' }) do require('mini.' .. name).setup() end\n"
    local editor = start(others .. CONFIG, { unpacked, mini })
    assert_works(editor)
    assert.is_false(editor:get("require('mini.jump2d') == require('jump2d')"))
  end)

  --- Starts lazy.nvim with `spec`, Lua source in which `<url>` is our repository.
  local function start_lazy(spec, defaults)
    local lazy = vim.fn.has('nvim-0.8') == 1 and peer('lazy.nvim')
    if not lazy then return nil end
    -- lazy.nvim resets 'runtimepath', and does not find the parsers of an unpacked Neovim again.
    local parsers = vim.fn.fnamemodify(vim.api.nvim_get_runtime_file('parser', false)[1], ':h')
    local options = ('{ defaults = %s, performance = { rtp = { paths = { %q } } } }'):format(defaults or '{}', parsers)
    spec = spec:gsub('<url>', 'file://' .. repository)
    return start(
      ('vim.opt.rtp:prepend(%q) require("lazy").setup({ (function() %s end)() }, %s)'):format(lazy, spec, options)
    )
  end

  for name, loading in pairs({ eagerly = 'lazy = false', ['on a key'] = "keys = { '<CR>' }" }) do
    it('works through lazy.nvim, loaded ' .. name, function()
      local editor = start_lazy(("return { url = '<url>', %s, config = function() %s end }"):format(loading, CONFIG))
      if not editor then return pending('needs lazy.nvim among the peers, and 0.8') end
      assert.equal(name == 'eagerly', editor:get('package.loaded.jump2d ~= nil'))
      assert_works(editor)
    end)
  end

  local function readme_example(holding)
    for code in table.concat(vim.fn.readfile(Editor.root .. '/README.md'), '\n'):gmatch('```lua\n(.-)```') do
      if code:find(holding, 1, true) then return code end
    end
  end

  --- Searches with `key` for the `222`.
  local function assert_searches(editor, key)
    editor:wait_for(function() return editor:get('MiniJump2d ~= nil') end, 'the setup')
    editor:keys(key, '2', '<CR>')
    assert.same({ 1, 4 }, editor:cursor())
    assert.equal('', editor:get('vim.v.errmsg'))
  end

  for name, case in pairs({
    ["the README's spec"] = { readme_example('opts ='), 's' },
    ['the recipe for LazyVim'] = { recipe('reflex.txt', 'LazyVim'), 's' },
    ['the recipe for kickstart'] = { recipe('reflex.txt', 'kickstart.nvim'), 'gs' },
  }) do
    it('works through lazy.nvim with ' .. name, function()
      local editor = start_lazy(case[1])
      if not editor then return pending('needs lazy.nvim among the peers, and 0.8') end
      assert_searches(editor, case[2])
    end)

    -- LazyVim's extra for VS Code loads only the specs that ask for it.
    it('works so where plugins are lazy by default, and under VS Code: ' .. name, function()
      local editor = start_lazy(case[1], '{ lazy = true, cond = function(plugin) return plugin.vscode == true end }')
      if not editor then return pending('needs lazy.nvim among the peers, and 0.8') end
      assert_searches(editor, case[2])
    end)
  end

  it("works with the README's lines for vim.pack", function()
    if not vim.pack then return pending('this Neovim has no vim.pack') end
    local code = readme_example('vim.pack'):gsub('<url>', 'file://' .. repository)
    assert_searches(start('vim.fn.confirm = function() return 1 end\n' .. code), 's')
  end)

  it('works with the recipe for MiniMax', function()
    local mini = vim.fn.has('nvim-0.10') == 1 and peer('mini.nvim')
    if not mini then return pending('needs mini.nvim among the peers, and 0.10') end
    local code = recipe('reflex.txt', 'MiniMax'):gsub('<url>', 'file://' .. repository)
    local after = "\nMiniDeps.later(function() require('mini.pick').setup() _G.is_done = true end)"
    local editor = start("require('mini.deps').setup({ silent = true })\n" .. code .. after, { mini })
    editor:wait_for(function() return editor:get('is_done') end, 'the setup')
    assert.is_true(editor:get("MiniPick.registry.buf_lines ~= nil and MiniExtra.pickers == require('extra').pickers"))
    editor:keys('<CR>', 'c')
    assert.same({ 1, 4 }, editor:cursor())
  end)
end)
