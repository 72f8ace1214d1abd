// Dimming inactive windows, on a highlighted screen: setting it up, and changing windows.
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../../editor/editor';
import { OURS, present, printMedians, race, type Contender, type Suite } from '../harness';

const SCREEN = { width: 240, height: 65 };
/** The peers do part of their work on timers. */
const AFTERMATH_MS = 150;

const SCHEME = 'tokyonight.nvim';

const CONTENDERS: Contender[] = [
  { name: 'reflex, dim', plugins: [OURS], setup: "require('reactive').setup { builtin = { dim = true } }" },
  { name: 'tint.nvim', plugins: ['tint.nvim'], setup: "require('tint').setup()" },
  { name: 'vimade', plugins: ['vimade'], setup: "require('vimade').setup { ncmode = 'windows' }" },
  // Neovim's own way to give inactive windows another look: the least that any of them could cost.
  { name: 'NormalNC alone', plugins: [], setup: "vim.cmd('highlight NormalNC guifg=#808080')" },
].map((contender) => ({ ...contender, plugins: [SCHEME, ...contender.plugins] }));

const USE_SCHEME =
  "require('tokyonight').setup { cache = false, plugins = { all = true } } vim.cmd.colorscheme('tokyonight') ";

async function openFiles(editor: Editor): Promise<void> {
  await editor.lua(`
    local folder = vim.env.VIMRUNTIME .. '/lua/vim/lsp/'
    vim.cmd(('edit %sutil.lua | 300 | vsplit %sbuf.lua | 200'):format(folder, folder))`);
  await editor.settle();
}

async function processorTime(editor: Editor, act: () => Promise<unknown>): Promise<number> {
  const start = await editor.lua<number>('return os.clock()');
  await act();
  await sleep(AFTERMATH_MS);
  return ((await editor.lua<number>('return os.clock()')) - start) * 1000;
}

/** Each round is a new Neovim, since a file loads only once. */
async function raceSetUp(peers: string | undefined): Promise<void> {
  console.log('\nSetting up dimming, until the other window is dimmed; 240×65, two windows of Lua');
  const runners = present(CONTENDERS, peers).map((contender) => ({ ...contender, samples: Array<number>() }));
  for (let round = 0; round < 15; round++) {
    for (const { plugins, setup = '', samples } of runners) {
      const editor = await Editor.start({ ...SCREEN, plugins: plugins.slice(0, 1) });
      await editor.lua(USE_SCHEME);
      await openFiles(editor);
      await sleep(AFTERMATH_MS);
      const load = plugins.slice(1).map((folder) => {
        const path = JSON.stringify(folder);
        return `vim.opt.rtp:prepend(${path})
          for _, script in ipairs(vim.fn.globpath(${path}, 'plugin/*', true, true)) do vim.cmd.source(script) end`;
      });
      // At start-up every window is painted anyway.
      const lua = `vim.cmd('highlight Repaint guifg=red') ${load.join('\n')}\n${setup}`;
      samples.push(await processorTime(editor, () => editor.lua(lua)));
      editor.stop();
    }
  }
  printMedians(runners, 'ms CPU');
}

export const run: Suite = async (peers) => {
  await raceSetUp(peers);
  await race(peers, {
    title: 'Changing windows with dimming on',
    contenders: CONTENDERS.map((each) => ({ ...each, setup: USE_SCHEME + (each.setup ?? '') })),
    editor: SCREEN,
    prepare: openFiles,
    measure: (editor) => processorTime(editor, () => editor.keys('<C-w>w')),
    rounds: 31,
    unit: 'ms CPU',
  });
};
