local paths = require('reflex.text.paths')

describe('a path', function()
  it('lies under a directory of Windows with either separator, in any case', function()
    for _, directory in ipairs({ [[C:\work]], [[c:/Work/]], [[C:\work\]] }) do
      assert.equal('src/A.c', paths.pathUnder(directory, [[C:\work\src\A.c]]))
      assert.equal('src/A.c', paths.pathUnder(directory, 'c:/work/src/A.c'))
      assert.is_nil(paths.pathUnder(directory, [[C:\workshop\a.c]]))
    end
    assert.equal('a', paths.pathUnder([[\\host\share]], [[\\host\share\a]]))
  end)

  it('is made full under a directory of Windows', function()
    assert.equal([[C:\a]], paths.fullPath('a', [[C:\]]))
    assert.equal([[D:\b]], paths.fullPath([[D:\b\]], [[C:\a]]))
  end)

  it('has backslashes, colons and case as part of its name elsewhere', function()
    assert.same({ [[a\b]] }, { paths.pathUnder('/work', [[/work/a\b]]), paths.pathUnder('/work', '/Work/a') })
    assert.same(
      { '/work/c:/x', [[/work/\\x\]] },
      { paths.fullPath('c:/x', '/work'), paths.fullPath([[\\x\]], '/work') }
    )
  end)
end)
