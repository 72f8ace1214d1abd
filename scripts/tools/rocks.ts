// busted and luacheck run inside Neovim, so they need no Lua of their own.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fail } from '../project';
import { hasApt, unpack } from './debian';
import { installCommand } from './install-command';

const ROCKS = {
  busted: { debian: 'lua-busted', start: "require('busted.runner')({ standalone = false })" },
  luacheck: { debian: 'lua-check', start: "require('luacheck.main')" },
};
type Rock = keyof typeof ROCKS;

const PREFIXES = [join(homedir(), '.luarocks'), '/usr/local', '/opt/homebrew', '/usr'];

function findPrefix(rock: Rock): string {
  const installed = PREFIXES.find((prefix) => existsSync(join(prefix, 'share/lua/5.1', rock)));
  if (installed !== undefined) return installed;
  if (!hasApt()) fail(`${rock} is missing. Install it with:\n  ${installCommand(rock)}`);
  return join(unpack({ name: rock, packages: [ROCKS[rock].debian] }), 'usr');
}

/** Arguments that make Neovim run the rock's command line with `args`. */
export function rockArguments(rock: Rock, args: string[]): string[] {
  const prefix = findPrefix(rock);
  const lib = join(prefix, 'lib');
  const multiarch = existsSync(lib) ? readdirSync(lib).filter((name) => name.includes('-linux-')) : [];
  const settings = {
    path: `${prefix}/share/lua/5.1/?.lua;${prefix}/share/lua/5.1/?/init.lua;`,
    cpath: ['.', '../lib64', ...multiarch].map((folder) => `${join(lib, folder)}/lua/5.1/?.so;`).join(''),
    args,
  };
  const program = [
    `local given = vim.json.decode([==[${JSON.stringify(settings)}]==])`,
    'package.path, package.cpath = given.path .. package.path, given.cpath .. package.cpath',
    `_G.arg = given.args; _G.arg[0] = '${rock}'`,
    `local ok, problem = pcall(function() ${ROCKS[rock].start} end)`,
    "if not ok then io.stderr:write(tostring(problem), '\\n') end",
    'os.exit(ok and 0 or 1)',
  ];
  return ['--headless', '--clean', '-n', '-c', `lua ${program.join('; ')}`];
}
