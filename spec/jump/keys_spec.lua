local Editor = require('spec.support.editor')
local start = require('spec.jump.support')

local ACUTE = '\204\129'

describe('jump', function()
  local editor
  lazy_setup(function() editor = start() end)
  lazy_teardown(Editor.stop_all)

  --- In `before` and `after`, `^` stands before the cursor. An `after` without one says nothing of the cursor.
  local function gives(before, keys, after, command)
    local function show(text) return vim.fn.strtrans((text:gsub('%z', '\\0'):gsub('\n', '\\n'))) end
    it(('%s: %s gives %s %s'):format(show(before), show(keys), show(after), show(command or '')), function()
      editor:keys('<C-\\><C-n>')
      editor:cmd('enew! | set noic noscs keymap= iminsert=0 ve= selection& cpo& report=99 | messages clear')
      local head = vim.split(before:match('^[^^]*'), '\n')
      editor:set_lines(vim.split(before:gsub('%^', ''), '\n'), { #head, #head[#head] })
      editor:cmd(command or '')
      editor:keys(keys)
      local lines, cursor = editor:lines(), editor:cursor()
      local line = lines[cursor[1]]
      if after:find('^', 1, true) then lines[cursor[1]] = line:sub(1, cursor[2]) .. '^' .. line:sub(cursor[2] + 1) end
      assert.equal(after, table.concat(lines, '\n'))
      assert.equal('n', editor:mode())
      assert.equal('', editor:messages())
    end)
  end

  describe('does as the built-in keys do:', function()
    gives('abcdef^gh', 'dFd', 'abc^gh')
    gives('f(^a) g(b)', 'ct)Z<Esc>', 'f(^Z) g(b)')
    gives('^axbxcx', '2tx', 'ax^bxcx')
    gives('^a.b.c.d.e.f', 'f.3;', 'a.b.c.d^.e.f')
    gives('^a.b.c.d.e.f', '2f.;', 'a.b.c^.d.e.f')
    gives('^a.b.c.d', 'f.;,', 'a^.b.c.d')
    gives('^abcdef', 'dvfd', '^def')
    gives('^abc äx', 'f<C-k>a:', 'abc ^äx')
    gives('^abc фx', 'fa', 'abc ^фx', 'set keymap=russian-jcukenwin')
    gives('^a,b;c,d', '@q', 'a,b^c,d', "let @q = 'f,f;x'")
    gives('^a.bc', 'cf.Z<Esc>.', '^Zbc')
    gives('^a.b.cxd.e.f', 'df.fx.', 'b.c^e.f')
    gives('^ab.cd', 'i<C-o>f.Z<Esc>', 'ab^Z.cd')
    gives('^あいうえお', 'dtえ', '^えお')
    gives('^a.b,c.d,', 'f.<Cmd>normal! f,<CR>;', 'a.b,c.d^,')
    gives('^a.b.c', 'f.<Cmd>normal! ;<CR>', 'a.b^.c')
    gives('^a.b\nc\nd', 'zfjdf.', '^d')
    gives('^a.b.c', 'f<Left>l', 'a^.b.c')
  end)

  describe('changes nothing on a miss or a cancel:', function()
    for _, keys in ipairs({ 'cfz', '>fz', 'gUfz', 'dFz', 'dVtz', 'cf<Esc>', 'cf<Left>', 'df<C-k><Esc>' }) do
      gives('a^bc\nd', keys, 'a^bc\nd')
    end
    gives('^a.b.c', 'd3f.', '^a.b.c')
    gives('^abc def', 'yiwyfz$p', 'abc defabc')
    gives('^abc def', 'xdfz.', '^c def')
    gives('^abc def', 'xdf<Esc>.', '^c def')
    gives('^abc', '@q', '^abc', "let @q = 'fzx'")
    gives('^abc', '@q', '^abc', "let @q = 'dfzx'")
    gives('z ^abc', 'fzfc', 'z ab^c')
    gives('^abc', 'i<C-o>dfzZ<Esc>', '^Zabc')
    gives('^abc', 'i<C-o>df<Esc>Z<Esc>', '^Zabc')

    describe('by `.`:', function()
      gives('^a.bc', 'df..$p', 'bca.')
      gives('^a.bc', 'df.@q', '^bc', "let @q = '.x'")
      gives('^a.bc', 'df.<Cmd>silent! normal .<CR>', '^bc')
      gives('^a.bc', 'cf.x<CR>y<Esc><Cmd>silent! normal .<CR>', 'x\n^ybc')
      gives('^a.bc', "df.<Cmd>lua vim.cmd('normal .')<CR>", '^bc')
      gives(
        '^a.b\ncd\ne.f',
        'df.<Cmd>global/^/normal .<CR>',
        'b\ncd\nf',
        "let b:minijump_config = {'multiline': v:false}"
      )
      gives('^a.b.cd', 'df.$.0.', '^cd')
    end)
  end)

  describe('crosses lines:', function()
    gives('^ab\n\ncxd\nx', 'fx', 'ab\n\nc^xd\nx')
    gives('^ab\n\ncxd\nx', '2fx', 'ab\n\ncxd\n^x')
    gives('x\naxb\n\nc^d', 'Fx;', '^x\naxb\n\ncd')
    gives('^ab\nxc\nx', 'tx', 'a^b\nxc\nx')
    gives('^ab\nxc\nx', 'tx;', 'ab\nx^c\nx')
    gives('ax\nbx\nc^d', 'Tx', 'ax\nb^x\ncd')
    gives('ax\nbx\nc^d', 'Tx;', 'a^x\nbx\ncd')
    gives('a^b\ncxd', 'dfx', 'a^d')
    gives('a^b\ncxd', 'dvfx', 'a^xd')
    gives('a^b\nxd', 'dvfx', 'a\nxd')
    gives('a^b\nxd', 'dtx', 'a\nxd')
    gives('a^b\nxd', 'vtxd', 'a^xd')
    gives('ax\nbc^d', 'dTx', 'ax\n^d')
    gives('axb\nc^d', 'dFx', 'a^d')
    gives('a^b\ncxd\ne', 'dVfx', '^e')
    gives('a^bc\ndexf', 'd<C-v>fx', 'a\ndf')
    gives('^a.b\nc.d\ne.f\ng.h', 'cf.Z<Esc>2.', 'Zf\ng.h')
    gives('^a.b\nc.d\ne.f', 'f.d;.', 'af')
    gives('a.b^c.d.e.f.g', 'f.d;$F..', 'a.bce.g')
    gives('^ab\ncxd', 'vfxd', '^d', 'set selection=exclusive')
    gives('^a\nb\nxc\nd', 'fxx', 'a\nb\n^c\nd', '2,4fold')
    gives('^a' .. ('\n'):rep(70) .. 'X\nx', 'fxrZ', 'a' .. ('\n'):rep(70) .. 'Z\nx', 'set ignorecase')
  end)

  describe('repeats when a key is pressed again:', function()
    gives('^a.b.c.d', 'f.ff', 'a.b.c^.d')
    gives('^a.b.c.d', 'f.2fF', 'a.b^.c.d')
    gives('^a.b.c.d', 't.t', 'a.^b.c.d', 'set cpoptions+=;')
    gives('^a.b.c.d', 'f.ffF;', 'a^.b.c.d')
    gives('^a.b.c', 'f.fffF', 'a^.b.c')
    gives('^a.b.c.d', 'vf.fd', '^c.d')

    describe('but not after anything else:', function()
      gives('^a.b.c', 'f.lhfc', 'a.b.^c')
      gives('^a.b.c', 'f.r,fc', 'a,b.^c')
      gives('^a.b.c', 'f.v<Esc>fc', 'a.b.^c')
      gives('^a.b.cd', 'f.dfc', 'a^d')
      gives('^a.b.c', 'yf.fc', 'a.b.^c')
      gives('^a.b.c', 'qqf.fcq', 'a.b.^c')
      gives('^a.b.c', 'f.@q', 'a.b.^c', "let @q = 'fc'")
      gives('^a.b.c', '@qfc', 'a.b.^c', "let @q = 'f.'")
      gives('^a.b.c', '<Cmd>normal f.lfc<CR>', 'a.b.^c')
    end)
  end)

  describe('follows the rules for case:', function()
    gives('^xäÄ', 'fÄ', 'xä^Ä', 'set ignorecase smartcase')
    gives('^xÄä', 'fä', 'x^Ää', 'set ignorecase smartcase')
    gives('^xäÄ', 'fÄ', 'x^äÄ', 'set ignorecase')
    gives('^xAa', 'fa', 'xA^a', 'set smartcase')
    gives('^xİi', 'fi', 'xİ^i', 'set ignorecase')
    gives('^xiİ', 'fİ', 'xi^İ', 'set ignorecase')
    gives('^xAa', 'fa', 'xA^a', "set ignorecase | let b:minijump_config = {'case': 'match'}")
    gives('^xaA', 'fA', 'x^aA', "let b:minijump_config = {'case': 'ignore'}")
    gives('^xAba', 'dvta', '^xAba', 'set ignorecase')
  end)

  describe('takes any text as text:', function()
    for _, target in ipairs({ '\\', '/', '[', '.', '*', '~', '$', '"', "'", '|', '%', 'р', '😀', '\t' }) do
      gives('^a\nb' .. target .. 'c\nd' .. target .. 'e', 'df' .. target .. '.', '^e')
    end
    gives('^a\nb\0c', 'f<C-j>', 'a\nb^\0c')
    gives('^\0\228\128\n\255\0x', 'fx', '\0\228\128\n\255\0^x')
    gives('^a\n\228ä', 'fä', 'a\n\228^ä')
    gives('^a\nä\n\164', "<Cmd>lua MiniJump.jump('\\164', false, false, 1)<CR>", 'a\nä\n^\164')
    gives('^a\nbe' .. ACUTE .. 'c', 'dfe', '^c')
    gives('^a\nee' .. ACUTE, 'fe' .. ACUTE, 'a\ne^e' .. ACUTE)
    gives('^a\ne' .. ACUTE .. 'x', 'tx', 'a\n^e' .. ACUTE .. 'x')
    gives('e' .. ACUTE .. 'x\n^a', 'Te', 'e' .. ACUTE .. '^x\na')
  end)

  for name, file in pairs({
    CRLF = { 'a\r\nb\195\164c\r\n', '++ff=dos', 'c\r\n' },
    ['Latin-1'] = { 'a\nb\228c\n', '++enc=latin1', 'c\n' },
    ['UTF-16'] = { 'a\0\n\0b\0\228\0c\0\n\0', '++enc=utf-16le', 'c\0\n\0' },
  }) do
    it('works in a file opened as ' .. name, function()
      local path = vim.fn.tempname()
      local handle = assert(io.open(path, 'wb'))
      handle:write(file[1])
      handle:close()
      editor:cmd(('silent edit! %s %s'):format(file[2], path))
      editor:keys('dfä')
      editor:cmd('silent write')
      handle = assert(io.open(path, 'rb'))
      assert.equal(file[3], handle:read('*a'))
      handle:close()
      os.remove(path)
    end)
  end
end)
