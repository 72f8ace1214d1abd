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

/** What to type on a system where the scripts cannot unpack the tool themselves. */
export function installCommand(tool: 'neovim' | 'busted' | 'luacheck'): string {
  if (tool === 'neovim') return `${packageManager()} neovim`;
  return `${packageManager()} luajit luarocks && luarocks --lua-version=5.1 --local install ${tool}`;
}
