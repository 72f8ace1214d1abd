local State = require('spec.support.pure')('jump.state')

describe("jump's state", function()
  local state
  before_each(function() state = State.newState() end)

  it('has no search before the first, and then the latest', function()
    assert.is_nil(State.latestSearch(state))
    State.recordSearch(state, { target = 'a', backward = true, till = false })
    State.recordCount(state, 3, 'v')
    assert.same({ target = 'a', backward = true, till = false }, State.latestSearch(state))
    assert.same({ 3, 'v' }, { state.latest.n_times, state.latest.mode })
  end)

  it('tells a built-in search that is newer than ours', function()
    assert.is_false(State.isNewerSearch(state, { char = '', forward = 1, ['until'] = 0 }))
    state.builtinSearch = { char = 'a', forward = 1, ['until'] = 0 }
    assert.is_false(State.isNewerSearch(state, { char = 'a', forward = 1, ['until'] = 0 }))
    for field, value in pairs({ char = 'b', forward = 0, ['until'] = 1 }) do
      assert.is_true(State.isNewerSearch(state, vim.tbl_extend('force', state.builtinSearch, { [field] = value })))
    end
  end)

  it('shows listeners a jump, and then forgets it', function()
    local seen
    State.whileShowing(state, { target = 'x', n_times = 2 }, function() seen = vim.deepcopy(state.latest) end)
    assert.same({ 'x', 2 }, { seen.target, seen.n_times })
    assert.same(State.newState(), state)
  end)

  it('repeats only while a repeatable jump goes on', function()
    assert.is_false(State.setJumping(state, { situation = 'here', mode = 'n', isRepeatable = true }))
    assert.is_true(State.isRepeatable(state))
    assert.is_true(State.setJumping(state, { situation = 'here', mode = 'n', isRepeatable = false }))
    assert.same({ false, true }, { State.isRepeatable(state), state.latest.jumping })
    State.setJumping(state, nil)
    assert.is_false(state.latest.jumping)
  end)

  it('has moved on with the situation or the mode, but not for the Command line', function()
    State.setJumping(state, { situation = 'here', mode = 'n' })
    for case, expected in pairs({ ['here n'] = false, ['here c'] = false, ['here v'] = true, ['there n'] = true }) do
      assert.equal(expected, State.hasMovedOn(state, case:match('(%a+) (%a+)')), case)
    end
  end)

  it('lets an operator act first', function()
    State.setJumping(state, { mode = 'nov' })
    assert.is_false(State.hasMovedOn(state, 'before', 'no'))
    assert.is_false(State.hasMovedOn(state, 'after', 'n'))
    assert.is_true(State.hasMovedOn(state, 'later', 'n'))
  end)
end)
