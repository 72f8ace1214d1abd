import { existsSync } from 'node:fs';

function packageManager(): string {
  if (process.platform === 'darwin') return 'brew install';
  if (process.platform === 'win32') return 'scoop install';
  if (existsSync('/etc/arch-release')) return 'sudo pacman -S';
  if (existsSync('/etc/alpine-release')) return 'sudo apk add';
  if (existsSync('/etc/zypp')) return 'sudo zypper install';
  if (existsSync('/etc/NIXOS')) return 'nix-shell -p';
  return process.platform === 'freebsd' ? 'sudo pkg install' : 'sudo dnf install';
}

const UNTESTED = '\nThis advice is untested: the specs have been run only on Debian.';

/** What to type on a system where the scripts cannot unpack the tool themselves. */
export function installCommand(tool: 'neovim' | 'busted' | 'luacheck'): string {
  if (tool === 'neovim') return `${packageManager()} neovim${UNTESTED}`;
  // The specs use `cp`, `ln` and shell scripts.
  if (process.platform === 'win32') return `wsl --install Debian, and run this command again in there${UNTESTED}`;
  // Homebrew's luarocks is built for a newer Lua. `--local` installs under ~/.luarocks, where the scripts look.
  const lua = process.platform === 'darwin' ? ' --lua-dir="$(brew --prefix luajit)"' : '';
  return `${packageManager()} luajit luarocks && luarocks --lua-version=5.1${lua} --local install ${tool}${UNTESTED}`;
}
