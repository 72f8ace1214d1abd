local Editor = require('spec.support.editor')
local folders = require('spec.support.folders')

describe('reflex.d.ts', function()
  after_each(Editor.stop_all)

  local function compile(source, module)
    local folder = folders.create({
      ['init.ts'] = source,
      ['tsconfig.json'] = vim.json.encode({
        compilerOptions = {
          strict = true,
          lib = { 'ESNext' },
          types = {},
          target = 'ESNext',
          module = module,
          moduleResolution = 'bundler',
          skipDefaultLibCheck = true,
        },
        tstl = { luaTarget = '5.1' },
        files = { 'init.ts', Editor.root .. '/reflex.d.ts' },
      }),
    })
    return vim.fn.system({ Editor.root .. '/node_modules/.bin/tstl', '-p', folder .. '/tsconfig.json' }), folder
  end

  it("compiles the help's example, under TSTL's usual tsconfig", function()
    local help = table.concat(vim.fn.readfile(Editor.root .. '/doc/reflex.txt'), '\n')
    assert.equal('', (compile(assert(help:match('>ts\n(.-)\n<')))))
  end)

  it(
    'can be imported with require() too',
    function()
      assert.equal(
        '',
        (compile("import reflex = require('reflex'); reflex.setup({ jump2d: { labels: 'xy' } });", 'preserve'))
      )
    end
  )

  it('lets a TSTL config call the modules, and be called back', function()
    local output, folder = compile([[
      import * as jump2d from 'jump2d';
      import * as reactive from 'reactive';
      reactive.setup({ builtin: { cursorline: true } });
      jump2d.setup({ labels: 'xy', spotter: (line) => (line === 1 ? [1, 3] : []) });
    ]])
    assert.equal('', output)
    local editor = Editor.start()
    editor:cmd('luafile ' .. folder .. '/init.lua')
    editor:set_lines({ '111' })
    editor:keys('<CR>')
    assert.equal('x1y', editor:row(1))
  end)

  it(
    'refuses a wrong option',
    function() assert.matches('"nope"', (compile("import * as jump from 'jump'; jump.setup({ case: 'nope' });"))) end
  )
end)
