local paths = require('reflex.core.text.paths')

describe('a path', function()
  it('lies under a directory of Windows with either separator, in any case', function()
    for _, directory in ipairs({ [[C:\project]], [[c:/Project/]], [[C:\project\]] }) do
      assert.equal('src/A.c', paths.pathUnder(directory, [[C:\project\src\A.c]]))
      assert.equal('src/A.c', paths.pathUnder(directory, 'c:/project/src/A.c'))
      assert.is_nil(paths.pathUnder(directory, [[C:\projectshop\a.c]]))
    end
    assert.equal('a', paths.pathUnder([[\\host\share]], [[\\host\share\a]]))
  end)

  it('is made full under a directory of Windows', function()
    assert.equal([[C:\a]], paths.fullPath('a', [[C:\]]))
    assert.equal([[D:\b]], paths.fullPath([[D:\b\]], [[C:\a]]))
  end)

  it('has backslashes, colons and case as part of its name elsewhere', function()
    assert.same(
      { [[a\b]] },
      { paths.pathUnder('/project', [[/project/a\b]]), paths.pathUnder('/project', '/Project/a') }
    )
    assert.same(
      { '/project/c:/x', [[/project/\\x\]] },
      { paths.fullPath('c:/x', '/project'), paths.fullPath([[\\x\]], '/project') }
    )
  end)
end)
