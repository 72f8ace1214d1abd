import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, root, userPath } from '../project';
import { debianMirror, hasApt, unpack } from './debian';
import { installCommand } from './install-command';

const NEWEST = 'forky';
const DEBIAN_SUITES: Record<string, string | undefined> = { '0.7': 'bookworm', '0.10': 'trixie', '0.12': NEWEST };

function runs(program: string): boolean {
  return spawnSync(program, ['--version']).status === 0;
}

/** Points the binary at the libc that came with it, which keeps `v:progpath` usable for child Neovims. */
function makeRunnable(folder: string): void {
  const find = (...test: string[]) =>
    execFileSync('find', [folder, ...test, '-print', '-quit'], { encoding: 'utf8' }).trim();
  const loader = find('-type', 'f', '(', '-name', 'ld-linux*.so.*', '-o', '-name', 'ld-2.*.so', ')');
  const libraries = `${dirname(find('-name', 'libuv.so.1'))}:${dirname(loader)}`;
  const patch = ['--set-interpreter', loader, '--force-rpath', '--set-rpath', libraries, join(folder, 'usr/bin/nvim')];
  execFileSync(loader, ['--library-path', libraries, join(folder, 'usr/bin/patchelf'), ...patch]);

  // Debian's binary looks for its runtime under /usr, where another version may live.
  const wrapper = 'here=${0%/*}\nVIMRUNTIME="$here/usr/share/nvim/runtime" exec "$here/usr/bin/nvim" "$@"';
  writeFileSync(join(folder, 'nvim'), `#!/bin/sh\n${wrapper}\n`, { mode: 0o755 });
}

function unpackNeovim(suite?: string): string {
  if (!hasApt()) fail(`Neovim is missing. Install it with:\n  ${installCommand('neovim')}`);
  const name = `neovim-${suite ?? 'system'}`;
  return join(unpack({ name, packages: ['neovim', 'patchelf'], suite, prepare: makeRunnable }), 'nvim');
}

/** No suite of Debian has 0.11. Unlike Debian's, conda-forge's build runs as it is. */
function installFromCondaForge(version: string): string {
  const folder = join(root, '.cache', `neovim-${version}`);
  const nvim = join(folder, 'bin/nvim');
  if (existsSync(nvim) && runs(nvim)) return nvim;
  if (!runs('micromamba'))
    fail(
      `Neovim ${version} comes from conda-forge. Install micromamba, or give the path of such a Neovim in its place.`,
    );
  console.error(`Installing Neovim ${version} into .cache/neovim-${version}`);
  const create = ['create', '-y', '-q', '-p', folder, '--override-channels', '-c', 'conda-forge', `nvim=${version}`];
  execFileSync('micromamba', create, { stdio: ['ignore', 2, 2] });
  return nvim;
}

/** The Neovim that `choice` names, as a program or as a version. By default, the one on PATH, or else the newest at hand. */
export function findNeovim(choice = process.env.REFLEX_NVIM ?? ''): string {
  if (choice === '')
    return runs('nvim') ? 'nvim' : unpackNeovim(hasApt() && debianMirror() !== undefined ? NEWEST : undefined);
  const suite = DEBIAN_SUITES[choice];
  if (suite !== undefined) return unpackNeovim(suite);
  if (/^0\.\d+(\.\d+)?$/.test(choice)) return installFromCondaForge(choice);
  const nvim = choice.includes('/') ? userPath(choice) : choice;
  return runs(nvim) ? nvim : fail(`REFLEX_NVIM is "${choice}", which does not run.`);
}
