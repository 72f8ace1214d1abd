// Each round is a new Neovim, since a file loads only once.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Editor } from '../../editor/editor';
import { OURS, pluginFolders, printMedians, type Contender, type Suite } from '../harness';

const ROUNDS = 31;

function setUp(prefix: string): string {
  const jumpsAndExtra = ['jump2d', 'jump', 'extra'].map((module) => `require('${prefix}${module}').setup({})`);
  return `require('reactive').setup({ builtin = { cursorline = true, cursor = true, modemsg = true } }) ${jumpsAndExtra.join(' ')}`;
}

const CONTENDERS: Contender[] = [
  { name: 'reflex.nvim', plugins: [OURS], setup: setUp('') },
  { name: 'reflex.nvim, opts = {}: adaptive', plugins: [OURS], setup: "require('reflex').setup({})" },
  { name: 'the four originals', plugins: ['reactive.nvim', 'mini.nvim'], setup: setUp('mini.') },
];

/** Lua that puts the folders on 'runtimepath', and then times `setup` and the sourcing of their plugin/ files. */
function timed(folders: string[], setup: string): string {
  return `
    local scripts = {}
    for _, folder in ipairs(vim.json.decode([==[${JSON.stringify(folders)}]==])) do
      vim.opt.rtp:prepend(folder)
      vim.list_extend(scripts, vim.fn.globpath(folder, 'plugin/*.lua', true, true))
    end
    pcall(require, 'makes.neovim.index.the.runtimepath')
    local clock = (vim.uv or vim.loop).hrtime
    local start = clock()
    ${setup}
    for _, script in ipairs(scripts) do vim.cmd('source ' .. vim.fn.fnameescape(script)) end
    _G.elapsed = (clock() - start) / 1e6`;
}

async function sample(lua: string, when: 'config' | 'later'): Promise<number> {
  const editor = await Editor.start({ plugins: [], args: when === 'config' ? ['--cmd', `lua ${lua}`] : [] });
  if (when === 'later') await editor.lua(lua);
  const elapsed = await editor.lua<number>('return assert(_G.elapsed, vim.v.errmsg)');
  editor.stop();
  return elapsed;
}

async function compare(
  peers: string | undefined,
  title: string,
  when: 'config' | 'later',
  { withSetup = true, before = '' } = {},
) {
  console.log(`\n${title}`);
  const runners = CONTENDERS.flatMap((contender) => {
    const folders = pluginFolders(contender, peers);
    if (folders === undefined) return [];
    const lua = before + timed(folders, withSetup ? (contender.setup ?? '') : '');
    return [{ ...contender, lua, samples: Array<number>() }];
  });
  for (let round = -1; round < ROUNDS; round++) {
    for (const { lua, samples } of runners) {
      const elapsed = await sample(lua, when);
      if (round >= 0) samples.push(elapsed);
    }
  }
  printMedians(runners);
}

export const run: Suite = async (peers) => {
  await compare(peers, 'Start-up: four modules and three builtins, from init.lua', 'config');
  await compare(peers, 'Start-up: the same after VimEnter, so with the first paint', 'later');
  const cache = mkdtempSync(join(tmpdir(), 'reflex-cache-'));
  try {
    const before = `vim.env.XDG_CACHE_HOME = ${JSON.stringify(cache)} if vim.loader then vim.loader.enable() end`;
    await compare(peers, 'Start-up: with the first paint and vim.loader, as under lazy.nvim', 'later', { before });
  } finally {
    rmSync(cache, { recursive: true });
  }
  await compare(peers, 'Start-up: plugin/ alone', 'config', { withSetup: false });
};
