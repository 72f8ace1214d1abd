// What highlighting words costs as the text grows around a screenful.
import type { Editor } from '../../editor/editor';
import { OURS, race, type Contender, type Suite } from '../harness';

const highlighters = (module: string) =>
  `{ todo = require('${module}').gen_highlighter.words({ 'TODO', 'FIXME', 'NOTE' }, 'MiniHipatternsTodo') }`;

const CONTENDERS: Contender[] = [
  {
    name: 'reflex.nvim',
    plugins: [OURS],
    setup: `require('extra').setup({ highlighters = ${highlighters('extra')} })`,
  },
  {
    name: 'mini.hipatterns',
    plugins: ['mini.nvim'],
    // Its default delay of 200 ms would be counted against it, and is no work.
    setup: `require('mini.hipatterns').setup({
      highlighters = ${highlighters('mini.extra')}, delay = { text_change = 0, scroll = 0 },
    })`,
  },
  { name: 'bare Neovim', plugins: [] },
];

/** Neovim's own Lua, with a word to mark on every tenth line, as `_G.text`. */
const MAKE_TEXT = `
  local count, joined = ...
  local source = vim.fn.readfile(vim.env.VIMRUNTIME .. '/lua/vim/lsp.lua')
  _G.text = {}
  for index = 1, count do
    _G.text[index] = source[index % #source + 1] .. (index % 10 == 0 and ' -- TODO' or '')
  end
  if joined then _G.text = { table.concat(_G.text, ' ') } end
  vim.o.undolevels = -1
  vim.api.nvim_buf_set_lines(0, 0, -1, true, _G.text)`;

const TEXTS = [
  { title: '100 lines', lines: 100, joined: false },
  { title: '100,000 lines', lines: 100_000, joined: false },
  { title: '30,000 lines joined into one', lines: 30_000, joined: true },
];

/** Processor time counts the work that follows a timer or a redraw, wherever a plugin puts it. */
async function processorTime(editor: Editor, keys: string): Promise<number> {
  const now = () => editor.lua<number>('return os.clock() * 1000');
  const start = await now();
  await editor.keys(keys);
  await now();
  await editor.settle();
  return (await now()) - start;
}

export const run: Suite = async (peers) => {
  for (const { title, lines, joined } of TEXTS) {
    const common = {
      contenders: CONTENDERS,
      editor: { width: 120, height: 50 },
      prepare: async (editor: Editor) => {
        await editor.lua(MAKE_TEXT, lines, joined);
        await editor.settle();
      },
      rounds: 7,
    };
    await race(peers, {
      ...common,
      title: `Words: processor time to replace all the text and show it, ${title}`,
      measure: (editor) => processorTime(editor, '<Cmd>lua vim.api.nvim_buf_set_lines(0, 0, -1, true, text)<CR>'),
    });
    await race(peers, {
      ...common,
      title: `Words: processor time to change one character, ${title}`,
      measure: (editor, round) => processorTime(editor, round % 2 === 0 ? 'rx' : 'ry'),
    });
  }
};
