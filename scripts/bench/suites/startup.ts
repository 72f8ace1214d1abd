// What the README's config costs at start-up and at the first search.
// Each round is a new Neovim, since a file loads only once.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Editor } from '../../editor/editor';
import { median, OURS, present, printMedians, processorMs, type Contender, type Suite } from '../harness';

const ROUNDS = 41;

const BARE: Contender = { name: 'bare Neovim', plugins: [] };
const CONTENDERS: Contender[] = [
  { name: 'reflex.nvim', plugins: [OURS], setup: "require('reflex').setup({ profile = 'flash' })" },
  {
    name: 'flash.nvim and modes.nvim',
    plugins: ['flash.nvim', 'modes.nvim'],
    setup: `require('flash').setup({}) require('modes').setup()
      vim.keymap.set({ 'n', 'x', 'o' }, 's', function() require('flash').jump() end)`,
  },
];

/** `vim.loader` is on, as under lazy.nvim. */
function config(cache: string, setup: string): string {
  return `lua vim.env.XDG_CACHE_HOME = [==[${cache}]==] vim.loader.enable() vim.o.cursorline = true
    local begun = os.clock()
    vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('frame'), {
      on_end = function() _G.elapsed = _G.elapsed or (os.clock() - begun) * 1000 end,
    })
    ${setup}`;
}

async function sample({ plugins, setup = '' }: Contender, cache: string): Promise<{ start: number; search: number }> {
  const editor = await Editor.start({ plugins, width: 150, height: 42, args: ['--cmd', config(cache, setup)] });
  try {
    const start = await editor.lua<number>("assert(vim.v.errmsg == '', vim.v.errmsg) return _G.elapsed");
    await editor.command("call setline(1, ['one two', 'two three'])");
    const before = await processorMs(editor);
    for (const key of ['s', 't']) await editor.type(key);
    return { start, search: (await processorMs(editor)) - before };
  } finally {
    editor.stop();
  }
}

export const run: Suite = async (peers) => {
  console.log('\nStart-up, from the config to the first frame, less the time of bare Neovim');
  const cache = mkdtempSync(join(tmpdir(), 'reflex-cache-'));
  const withSamples = (contender: Contender) => ({ ...contender, start: Array<number>(), search: Array<number>() });
  const [bare, runners] = [withSamples(BARE), present(CONTENDERS, peers).map(withSamples)];
  try {
    // The first round fills the cache.
    for (let round = -1; round < ROUNDS; round++) {
      for (const runner of [...runners, bare]) {
        const { start, search } = await sample(runner, cache);
        if (round < 0) continue;
        runner.start.push(start);
        runner.search.push(search);
      }
    }
  } finally {
    rmSync(cache, { recursive: true });
  }
  const floor = median(bare.start);
  printMedians(
    runners.map(({ name, start }) => ({ name, samples: start.map((time) => time - floor) })),
    'ms CPU',
  );
  console.log('\nThe first search after that, loading included: s t');
  printMedians(
    runners.map(({ name, search }) => ({ name, samples: search })),
    'ms CPU',
  );
};
