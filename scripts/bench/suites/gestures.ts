// Whole gestures with the README's config, beside each peer as it comes: processor time, and repainted lines.
import { Editor } from '../../editor/editor';
import { root } from '../../project';
import { median, OURS, present, processorMs, type Contender, type Suite } from '../harness';
import { SCREEN } from '../label-jumps';

/** One process can be a fifth slower than the next for as long as it lives, so each contender gets several. */
const [PROCESSES, WARM_UP, ROUNDS] = [5, 2, 7];

/** Those of LazyVim's options that bear on drawing and matching. */
const OPTIONS = 'set cursorline number conceallevel=2 ignorecase smartcase noshowmode';
/** Stands for the key that is drawn after the target. */
const LABEL = 'LABEL';

const CODE = `
  vim.cmd('edit $VIMRUNTIME/lua/vim/lsp/util.lua | 300 | vsplit $VIMRUNTIME/lua/vim/lsp/buf.lua | set noreadonly')`;
const MARKDOWN = `
  local page = vim.fn.readfile([==[${root}/README.md]==])
  for _ = 1, 5 do vim.fn.append('$', page) end
  vim.treesitter.start(0, 'markdown')`;
const LARGE_WITH_HINTS = `
  local code = vim.fn.readfile(vim.env.VIMRUNTIME .. '/lua/vim/lsp/util.lua')
  for _ = 1, 10 do vim.fn.append('$', vim.list_extend({ 'do' }, vim.list_extend(vim.list_slice(code), { 'end' }))) end
  vim.cmd('set nowrap filetype=lua')
  local hints = vim.api.nvim_create_namespace('hints')
  for row, text in ipairs(vim.fn.getline(1, '$')) do
    local hint = { virt_text = { { 'name: ', 'LspInlayHint' } }, virt_text_pos = 'inline' }
    if text:find('%(.') then vim.api.nvim_buf_set_extmark(0, hints, row - 1, text:find('%(.'), hint) end
  end`;

const ours = (config: string): Contender => ({
  name: `reflex.nvim ${config}`,
  plugins: [OURS],
  setup: `require('reflex').setup(${config})`,
});
const peer = (name: string, setup: string, folder = name): Contender => ({ name, plugins: [folder], setup });

const FLASH = [
  ours("{ profile = 'flash' }"),
  peer('flash.nvim', "require('flash').setup({}) vim.keymap.set('n', 's', function() require('flash').jump() end)"),
];

interface Gesture {
  title: string;
  keys: string;
  contenders: Contender[];
  /** Lua that fills the screen. By default, two windows of Lua. */
  scene?: string;
  /** The text whose last match in view the jump must reach. */
  target?: string;
}

const GESTURES: Gesture[] = [
  { title: 'Three letters and a label', keys: `s p a r ${LABEL}`, target: 'par', contenders: FLASH },
  { title: 'On Markdown with conceal', keys: 's j u m <CR>', scene: MARKDOWN, contenders: FLASH },
  { title: 'In a large file with inlay hints', keys: 's l o c <CR>', scene: LARGE_WITH_HINTS, contenders: FLASH },
  { title: 'f and two repeats', keys: 'f e f f h', contenders: FLASH },
  {
    title: 'Two letters and a label',
    keys: `s p a ${LABEL}`,
    target: 'pa',
    contenders: [ours("{ profile = 'leap' }"), peer('leap.nvim', "vim.keymap.set('n', 's', '<Plug>(leap)')")],
  },
  {
    title: 'Labels on the whole screen, and two keys',
    keys: '<CR> c c <Esc>',
    contenders: [ours('{}'), peer('mini.jump2d', "require('mini.jump2d').setup()", 'mini.nvim')],
  },
  {
    title: 'Ten changes of mode',
    keys: 'i <Esc> v <Esc> d <Esc> y <Esc> R <Esc>',
    contenders: [
      ours("{ profile = 'flash' }"),
      peer('modes.nvim', "require('modes').setup()"),
      { name: 'bare Neovim', plugins: [] },
    ],
  },
];

const COUNT_LINES = `
  assert(vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()], 'the gestures need Neovim 0.10 or later')
  _G.lines = 0
  vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('lines'), { on_line = function() _G.lines = _G.lines + 1 end })`;

const FIND_TARGET = `
  local view = vim.fn.winsaveview()
  vim.fn.cursor(vim.fn.line('w$') - 1, 1)
  local line, column = unpack(vim.fn.searchpos(..., 'bn'))
  vim.fn.winrestview(view)
  local cell = vim.fn.screenpos(0, line, column)
  return { line = line, column = column, row = cell.row - 1, col = cell.col - 1 + #... }`;

type Target = Record<'line' | 'column' | 'row' | 'col', number>;

interface Sample {
  name: string;
  time: number;
  lines: number;
}

async function play(name: string, editor: Editor, gesture: Gesture): Promise<Sample> {
  await editor.lua('vim.fn.cursor(200, 1)');
  const target = gesture.target === undefined ? undefined : await editor.lua<Target>(FIND_TARGET, gesture.target);
  await editor.lua('vim.cmd.redraw() _G.lines = 0');
  await editor.settle();
  const start = await processorMs(editor);
  for (const key of gesture.keys.split(' '))
    await editor.type(key === LABEL && target ? (editor.screen.rows[target.row]?.[target.col]?.text ?? '') : key);
  const time = (await processorMs(editor)) - start;
  const { lines, line, column } = await editor.lua<Target & Sample>(
    "assert(vim.v.errmsg == '', vim.v.errmsg) return { lines = lines, line = vim.fn.line('.'), column = vim.fn.col('.') }",
  );
  if (target && (line !== target.line || column !== target.column)) throw new Error(`${name} missed its target`);
  return { name, time, lines };
}

/** Leaves out the samples of the warm-up. */
async function playInTurn(contenders: Contender[], gesture: Gesture): Promise<Sample[]> {
  const editors = new Map<string, Editor>();
  const samples: Sample[] = [];
  try {
    for (const { name, plugins, setup = '' } of contenders) {
      const editor = await Editor.start({ ...SCREEN, plugins });
      editors.set(name, editor);
      await editor.command(OPTIONS);
      await editor.lua(setup);
      await editor.lua(gesture.scene ?? CODE);
      await editor.lua(COUNT_LINES);
      // Tree-sitter parses in the background.
      await editor.command('sleep 1');
    }
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      for (const [name, editor] of editors) {
        const sample = await play(name, editor, gesture);
        if (round >= 0) samples.push(sample);
      }
    }
  } finally {
    for (const editor of editors.values()) editor.stop();
  }
  return samples;
}

export const run: Suite = async (peers) => {
  for (const gesture of GESTURES) {
    console.log(`\n${gesture.title}: ${gesture.keys}`);
    const contenders = present(gesture.contenders, peers);
    const samples: Sample[] = [];
    for (let turn = 0; turn < PROCESSES; turn++) samples.push(...(await playInTurn(contenders, gesture)));
    const medianOf = (name: string | undefined, figure: 'time' | 'lines') =>
      median(samples.filter((sample) => sample.name === name).map((sample) => sample[figure]));
    for (const { name } of contenders) {
      const time = medianOf(name, 'time');
      const ratio = (time / medianOf(contenders[0]?.name, 'time')).toFixed(2);
      console.log(
        `  ${name.padEnd(34)} ${time.toFixed(2).padStart(8)} ms CPU  ${ratio}×  ${medianOf(name, 'lines')} lines`,
      );
    }
  }
};
