// Whole gestures on a screen that tree-sitter highlights: processor time, and repainted lines.
import { readFileSync } from 'node:fs';
import { Editor } from '../../editor/editor';
import { median, OURS, pluginFolders, type Contender, type Suite } from '../harness';
import { leap, mini, ours, SCREEN } from '../label-jumps';

const [WARM_UP, ROUNDS] = [2, 15];

const contender = (name: string, plugin: string | undefined, setup: string): Contender => ({
  name,
  plugins: plugin === undefined ? [] : [plugin],
  setup,
});
const LINE = 'vim.cmd("set cursorline number noshowmode");';
const ADAPTIVE = "require('reactive').setup({ builtin = { adaptive = true } });";
const withAdaptive = (own: Contender): Contender => ({
  ...own,
  name: `${own.name} + adaptive`,
  setup: ADAPTIVE + (own.setup ?? ''),
});
const jump = contender('jump', OURS, "require('jump').setup()");
const flash = contender(
  'flash.nvim, no backdrop',
  'flash.nvim',
  "require('flash').setup({ highlight = { backdrop = false } }); vim.keymap.set('n', 's', require('flash').jump)",
);

/** What Neovim takes to repaint the rows that our keys change, with no labels and no code of ours. */
const onlyRepainting = (own: Contender): Player => ({ ...own, name: 'the same rows, only repainted', isReplay: true });

type Player = Contender & { isReplay?: boolean };

const GESTURES: [title: string, keys: string, contenders: Player[]][] = [
  [
    'Ten mode changes',
    'i <Esc> v <Esc> d <Esc> y <Esc> R <Esc>',
    [
      contender('adaptive', OURS, LINE + ADAPTIVE),
      contender('modes.nvim', 'modes.nvim', `${LINE} require('modes').setup()`),
      contender('bare Neovim', undefined, LINE),
    ],
  ],
  [
    'f, with two repeats',
    'f e f f h',
    [jump, contender('mini.jump', 'mini.nvim', "require('mini.jump').setup()"), withAdaptive(jump)],
  ],
  ['Labels, and two keys', 's c c <Esc>', [ours('default'), mini('default'), withAdaptive(ours('default'))]],
  [
    'A search for three letters',
    's p a r <Esc>',
    [ours('search'), flash, withAdaptive(ours('search')), onlyRepainting(ours('search'))],
  ],
  [
    'Two characters',
    's p a <Esc>',
    [ours('two_characters'), leap, withAdaptive(ours('two_characters')), onlyRepainting(ours('two_characters'))],
  ],
];

const OPEN_CODE = `
  vim.cmd('edit $VIMRUNTIME/lua/vim/lsp/util.lua | 300 | vsplit $VIMRUNTIME/lua/vim/lsp/buf.lua | 200 | set noreadonly')
  assert(vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()], 'the gestures need Neovim 0.10 or later')
  _G.lines = 0
  vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('lines'), { on_line = function() _G.lines = _G.lines + 1 end })
  return vim.fn.getpid()`;

interface Runner {
  name: string;
  editor: Editor;
  pid: number;
  times: number[];
  lines: number[];
}

/** Read from outside where the system allows it, since a request would wake the editor. */
async function processorMs({ editor, pid }: Runner): Promise<number> {
  if (process.platform !== 'linux') return editor.lua<number>('return os.clock() * 1000');
  return parseInt(readFileSync(`/proc/${pid}/schedstat`, 'utf8')) / 1e6;
}

/** Plays the gesture once, and then maps each key to the redraws that it asked for. */
async function replaceByReplay(editor: Editor, keys: string[]): Promise<void> {
  await editor.lua(`
    _G.redraw, _G.asked = vim.api.nvim__redraw, {}
    vim.api.nvim__redraw = function(what)
      if what.range then table.insert(asked[#asked], what) end
      redraw(what)
    end`);
  for (const key of keys) {
    await editor.lua('table.insert(asked, { key = ... })', key);
    await editor.type(key);
  }
  await editor.lua(`
    vim.api.nvim__redraw = redraw
    for _, ranges in ipairs(asked) do
      vim.keymap.set('n', ranges.key, function()
        local due = {}
        for _, what in ipairs(ranges) do
          if due[what.win] then vim.cmd.redraw() due = {} end
          due[what.win] = true
          redraw(what)
        end
      end)
    end`);
}

async function play(runner: Runner, keys: string[]): Promise<void> {
  const { editor } = runner;
  await editor.lua('vim.fn.cursor(200, 1) vim.cmd.redraw() _G.lines = 0');
  await editor.settle();
  const start = await processorMs(runner);
  for (const key of keys) await editor.type(key);
  runner.times.push((await processorMs(runner)) - start);
  runner.lines.push(await editor.lua<number>('assert(vim.v.errmsg == "", vim.v.errmsg) return _G.lines'));
}

export const run: Suite = async (peers) => {
  for (const [title, keys, contenders] of GESTURES) {
    console.log(`\n${title}: ${keys} (240×65, two windows of Lua, tree-sitter)`);
    const runners: Runner[] = [];
    try {
      for (const each of contenders) {
        const plugins = pluginFolders(each, peers);
        if (plugins === undefined) continue;
        const editor = await Editor.start({ ...SCREEN, plugins });
        runners.push({ name: each.name, editor, pid: await editor.lua<number>(OPEN_CODE), times: [], lines: [] });
        await editor.lua(each.setup ?? '');
        if (each.isReplay) await replaceByReplay(editor, keys.split(' '));
      }
      for (let round = 0; round < WARM_UP + ROUNDS; round++)
        for (const runner of runners) await play(runner, keys.split(' '));
    } finally {
      for (const { editor } of runners) editor.stop();
    }
    const medians = runners.map(({ name, times, lines }) => ({
      name,
      time: median(times.slice(WARM_UP)),
      lines: median(lines.slice(WARM_UP)),
    }));
    for (const { name, time, lines } of medians) {
      const ratio = (time / (medians[0]?.time ?? time)).toFixed(2);
      console.log(`  ${name.padEnd(32)} ${time.toFixed(2).padStart(10)} ms CPU  ${ratio}×  ${lines} lines`);
    }
  }
};
