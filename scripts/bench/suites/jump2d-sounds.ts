// What finding Chinese by its sound costs, beside typing the character itself.
import type { Editor } from '../../editor/editor';
import { OURS, race, type Contender, type Suite } from '../harness';
import { lastOf, ours, SCREEN } from '../label-jumps';

/** Common characters, in an order that is the same at each run. */
const FILL = `
  local characters = vim.fn.split('的一是不了人我在有他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可她里后小么心多天而能好都然没日于起还发成事只作当想看文无开手十用主行方又如前所本见经头面公同三已老从动两长', '\\zs')
  local lines, seed = {}, 1
  for row = 1, 63 do
    local line = {}
    for col = 1, 118 do
      seed = seed * 48271 % 2147483647
      line[col] = characters[seed % #characters + 1]
    end
    lines[row] = table.concat(line)
  end
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)`;

const LOAD = `
  for name in pairs(package.loaded) do if name:find('^reflex%.sounds') then package.loaded[name] = nil end end
  local start = os.clock()
  local read = require('reflex.core.sounds.syllable').syllableReader({ 'pinyin', 'kana' })
  read('中', 1) read('し', 1)
  return (os.clock() - start) * 1000`;

export const run: Suite = async (peers) => {
  const plain = ours('search');
  const bySound = (name: string, ...keys: string[]): Contender => ({
    ...plain,
    name,
    setup: `${plain.setup ?? ''} MiniJump2d.config.match.scripts = { 'pinyin', 'kana' }`,
    measure: lastOf('s', ...keys),
  });
  const prepare = async (editor: Editor): Promise<void> => {
    await editor.lua(FILL);
  };
  await race(peers, {
    title: 'jump2d: a key of a search on a 240×65 screen full of Chinese',
    contenders: [
      { ...plain, name: 'off, 中' },
      bySound('on, 中', '中'),
      bySound('on, w', 'w'),
      bySound('on, z', 'z'),
      bySound('on, the h of zh', 'z', 'h'),
    ],
    editor: SCREEN,
    prepare,
    measure: lastOf('s', '中'),
  });
  await race(peers, {
    title: 'Loading both tables',
    contenders: [{ name: 'reflex.nvim', plugins: [OURS] }],
    measure: (editor) => editor.lua(LOAD),
  });
};
