local Editor = require('spec.support.editor')

describe("another plugin's config, given to require('reflex').setup,", function()
  after_each(Editor.stop_all)

  local function setup(config)
    local editor = Editor.start({ furnished = false })
    editor:capture_notifications()
    editor:lua(("_G.config = %s; _G.copy = vim.deepcopy(config); require('reflex').setup(config)"):format(config))
    return editor
  end

  --- `a.b = 1` as `a = { b = 1 }`. A bare name gets `value`.
  local function nested(setting, value)
    local path, own = setting:match('^(%S+) ?=? ?(.*)')
    local opened, depth = path:gsub('%.', ' = { ')
    return ('{ %s = %s%s }'):format(opened, own ~= '' and own or value, (' }'):rep(depth))
  end

  for config, expected in pairs({
    ["labels = 'asdf'"] = { '`labels` is `jump2d.labels` here' },
    ['modes = { char = { enabled = false } }'] = {
      '`modes.char.enabled = false` of flash.nvim is `jump = false` here',
    },
    ['jump = { autojump = true, silent = true }'] = {
      "`jump.autojump = true` of flash.nvim is `jump2d.autojump = 'lone'` here",
    },
    ["keys = { next_target = '<enter>', gw = { jump = 'word_start' } }"] = {
      '`keys.next_target` of leap.nvim is `jump2d.keys.next` here',
    },
    ['label = { rainbow = { enabled = true, shade = 5 } }, jump = { history = true, nohlsearch = true }'] = {
      'there is no option like `jump.history`, `jump.nohlsearch`, `label.rainbow.enabled` and 1 more; see :help reflex-translations',
    },
    ['jump3d = {}, label = {}'] = { 'unknown option `config.jump3d`; did you mean `jump2d`?' },
  }) do
    it('is answered, and the rest is set up: ' .. config, function()
      local editor = setup(("{ profile = 'flash', %s }"):format(config))
      assert.same({ '(reflex) ' .. expected[1] }, editor:notifications())
      assert.is_true(editor:get('vim.deep_equal(config, copy)'))
      editor:set_lines({ '0 12 34' })
      editor:keys('s1a', 'f4')
      assert.same({ 1, 6 }, editor:cursor())
    end)
  end

  it('is answered as the help says, with an option that we have', function()
    local editor, rows = setup('{}'), 0
    local help = table.concat(vim.fn.readfile(Editor.root .. '/doc/reflex.txt'), '\n')
    for theirs, ours in help:match('%*reflex%-translations%*(.-)%*reflex%-profile'):gmatch('\n  `(.-)` +`(.-)`') do
      editor:lua(("require('reflex').setup(%s)"):format(nested(theirs, 'true')))
      rows = rows + 1
      local said = editor:notifications()[rows]
      assert.is_truthy(said:find(('`%s`'):format(theirs), 1, true) and said:find(('`%s`'):format(ours), 1, true), said)
      -- No option of ours takes a thread, so a bare name that we know is an error, and not a warning.
      local is_taken =
        editor:get(("(pcall(require('reflex').setup, %s))"):format(nested(ours, 'coroutine.create(function() end)')))
      editor:settle()
      assert.same({ ours:find('=') ~= nil, rows }, { is_taken, #editor:notifications() }, ours)
    end
    assert.is_true(rows >= 12)
  end)
end)
