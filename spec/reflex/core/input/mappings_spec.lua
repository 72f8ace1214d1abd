local Editor = require('spec.support.editor')

describe('mappings', function()
  local editor
  local function map(keys)
    local binding = "{ modes = { 'n' }, keys = ..., action = function() return 'x' end, expr = true, desc = 'Ours' }"
    editor:lua("require('reflex.core.input.mappings').setMappings('jump', { " .. binding .. ' })', keys)
  end

  before_each(function()
    editor = Editor.start()
    editor:set_lines({ 'abc' })
  end)
  after_each(Editor.stop_all)

  it('replace those of an earlier setup', function()
    map('+')
    map('-')
    editor:keys('+')
    assert.equal('abc', editor:row(1))
    editor:keys('-')
    assert.equal('bc', editor:row(1))
  end)

  it('leave a key that the user has mapped since', function()
    map('+')
    editor:cmd('nnoremap + D')
    map('')
    editor:keys('+')
    assert.equal('', editor:row(1))
  end)
end)
