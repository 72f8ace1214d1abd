local schema = require('reflex.core.config.schema')

local fields = {
  labels = {
    type = 'string',
    default = 'abc',
    check = function(value) return value == '' and 'must not be empty' or nil end,
  },
  case = { type = 'string', values = { 'auto', 'match' }, default = 'auto' },
  hook = { type = 'function' },
  view = { fields = { dim = { type = 'boolean', default = true }, steps = { type = 'number', default = 0 } } },
}

describe('schema', function()
  local function errors(given) return schema.findProblems(fields, given, 'config').errors end

  it('lays the given options over the base and the defaults', function()
    local config = schema.resolve('jump', fields, { view = { dim = false } }, 'config', { labels = 'xy' })
    assert.same({ labels = 'xy', case = 'auto', view = { dim = false, steps = 0 } }, config)
  end)

  it('names the path, the expected type and what was given', function()
    assert.same({ '`config.view.dim` should be boolean, not string "a"' }, errors({ view = { dim = 'a' } }))
    assert.same({ '`config.view` should be table, not number 1' }, errors({ view = 1 }))
    assert.same({ '`config` should be table, not boolean false' }, errors(false))
    assert.same({ '`config.case` should be "auto" or "match", not string "x"' }, errors({ case = 'x' }))
    assert.same({ '`config.labels` must not be empty' }, errors({ labels = '' }))
  end)

  it('throws without a position', function()
    local _, problem = pcall(schema.resolve, 'jump', fields, { labels = 1 }, 'config')
    assert.equal('(jump) `config.labels` should be string, not number 1', problem)
  end)

  it(
    'takes a callable table for a function',
    function() assert.same({}, errors({ hook = setmetatable({}, { __call = print }) })) end
  )

  it('suggests the nearest name for an unknown key', function()
    local problems = schema.findProblems(fields, { view = { stesp = 1 } }, 'config')
    assert.same({ 'unknown option `config.view.stesp`; did you mean `steps`?' }, problems.warnings)
  end)
end)
