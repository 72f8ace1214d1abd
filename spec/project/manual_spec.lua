local Editor = require('spec.support.editor')
local peer = require('spec.support.peers')

local MODULES = { 'reactive', 'jump2d', 'jump', 'extra', 'reflex' }
local HELP_FILES = vim.fn.glob(Editor.root .. '/doc/*.txt', true, true)
local PAGES = vim.list_extend({ Editor.root .. '/README.md' }, vim.fn.glob(Editor.root .. '/doc/*.md', true, true))

--- Splits a help file into its examples, each `{ language, line, code }`, and the lines of prose.
local function read_help(path)
  local examples, prose, open = {}, {}, nil
  for number, line in ipairs(vim.fn.readfile(path)) do
    if line:find('^%S') then open = nil end
    if open then
      open.code = open.code .. line .. '\n'
    else
      table.insert(prose, line)
      local language = (' ' .. line):match(' >(%l*)$')
      open = language and { language = language, line = number, code = '' }
      table.insert(examples, open)
    end
  end
  return examples, prose
end

local function read_markdown(path)
  local examples, text = {}, table.concat(vim.fn.readfile(path), '\n')
  for position, language, code in text:gmatch('()```(%l+)\n(.-)```') do
    local line = select(2, text:sub(1, position):gsub('\n', '')) + 1
    table.insert(examples, { language = language, line = line, code = code })
  end
  return examples, text
end

local function own_tags()
  local tags = {}
  for _, line in ipairs(vim.fn.readfile(Editor.root .. '/doc/tags')) do
    tags[line:match('^[^\t]+')] = true
  end
  return tags
end

describe('the example at', function()
  after_each(Editor.stop_all)

  local PEER_OF = { mini = 'mini.nvim', lualine = 'lualine.nvim', telescope = 'telescope.nvim', snacks = 'snacks.nvim' }

  local function run(code)
    -- These install the plugin, which the specs of an install do for real.
    if code:find('<url>') then return assert(loadstring(code)) and nil end
    local plugins = { Editor.root }
    for name in code:gmatch("require%(?%s*'(%w+)") do
      if PEER_OF[name] then
        local folder = vim.fn.has('nvim-0.11') == 1 and peer(PEER_OF[name])
        if not folder then return 'needs ' .. PEER_OF[name] .. ' among the peers, and 0.11' end
        vim.list_extend(plugins, { folder, name == 'telescope' and peer('plenary.nvim') or nil })
      end
    end
    local editor = Editor.start({ plugins = plugins, width = 80, height = 24 })
    editor:capture_notifications()
    -- A spec for lazy.nvim returns functions, which cannot be sent back.
    editor:lua('assert(loadstring(...))()', code)
    editor:keys('i', '<Esc>')
    assert.same({}, editor:notifications())
    assert.equal('', editor:get('vim.v.errmsg'))
  end

  for read, paths in pairs({ [read_help] = HELP_FILES, [read_markdown] = PAGES }) do
    for _, path in ipairs(paths) do
      for _, example in ipairs((read(path))) do
        if example.language == 'lua' then
          it(('%s:%d runs'):format(vim.fn.fnamemodify(path, ':t'), example.line), function()
            local missing = run(example.code)
            if missing then pending(missing) end
          end)
        end
      end
    end
  end
end)

describe('the manual', function()
  after_each(Editor.stop_all)

  it('has no link that leads nowhere', function()
    if vim.fn.has('nvim-0.12') == 0 then return pending('links name topics of the newest Neovim') end
    local tags, broken = own_tags(), {}
    for _, line in ipairs(vim.fn.readfile(vim.env.VIMRUNTIME .. '/doc/tags')) do
      tags[line:match('^[^\t]+')] = true
    end
    for _, path in ipairs(HELP_FILES) do
      local _, prose = read_help(path)
      for link in table.concat(prose, '\n'):gsub('`[^`\n]*`', ''):gmatch('|([^%s|]+)|') do
        if not tags[link] then table.insert(broken, link) end
      end
    end
    assert.same({}, broken)
  end)

  it('links only to files and help topics that exist', function()
    local tags, broken = own_tags(), {}
    for _, path in ipairs(PAGES) do
      local _, text = read_markdown(path)
      for link in text:gmatch('%]%(([^):#]+)[)#]') do
        if not vim.loop.fs_stat(vim.fn.fnamemodify(path, ':h') .. '/' .. link) then table.insert(broken, link) end
      end
      for topic in text:gmatch('`:help ([^`]+)`') do
        if not tags[topic] then table.insert(broken, topic) end
      end
    end
    assert.same({}, broken)
  end)

  it('has a tag for every public function, command, mapping, group and event', function()
    local names = Editor.start({ plugins = {} }):lua(
      [[
      local root, modules = ...
      local function everything()
        local names = {}
        for name in pairs(vim.api.nvim_get_commands({})) do names[':' .. name] = true end
        for _, mapping in ipairs(vim.api.nvim_get_keymap('')) do names[mapping.lhs:match('^<Plug>.*') or ''] = true end
        for _, name in ipairs(vim.fn.getcompletion('', 'highlight')) do names[name] = true end
        return names
      end
      local before, names = everything(), {}
      vim.opt.rtp:prepend(root)
      for _, script in ipairs(vim.fn.globpath(root, 'plugin/*.lua', true, true)) do dofile(script) end
      for _, module in ipairs(modules) do
        require(module).setup({})
        for name, value in pairs(require(module)) do
          table.insert(names, module .. '.' .. name .. (type(value) == 'function' and '()' or ''))
          for inner, member in pairs(type(value) == 'table' and name ~= 'config' and name ~= 'state' and value or {}) do
            table.insert(names, module .. '.' .. name .. '.' .. inner .. (type(member) == 'function' and '()' or ''))
          end
        end
      end
      for name in pairs(everything()) do
        -- The groups that 'winhighlight' points to, and those that we work out from the scheme, are no one's to set.
        local is_private = name:find('^ReactiveWindow') or (name:find('^Reflex') and name ~= 'ReflexPrompt')
        if not before[name] and not is_private then table.insert(names, name) end
      end
      return names]],
      Editor.root,
      MODULES
    )
    for _, path in ipairs(vim.fn.glob(Editor.root .. '/lua/**/*.lua', true, true)) do
      for event in table.concat(vim.fn.readfile(path), '\n'):gmatch('announce%a*%("(%w+)"') do
        table.insert(names, event)
      end
    end
    for _, kind in ipairs({ 'jump2d.start()', ':Reactive', '<Plug>(jump2d-default)', 'MiniJump', 'Jump2dStop' }) do
      assert.is_true(vim.tbl_contains(names, kind), kind)
    end
    local tags = own_tags()
    -- A name that mini.nvim's help also has is tagged with a prefix.
    local function lacks_tag(name) return not (tags[name] or tags['extra-' .. name] or tags['jump-' .. name]) end
    assert.same({}, vim.tbl_filter(lacks_tag, names))
  end)
end)
