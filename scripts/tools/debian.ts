// Unpacks packages of Debian or Ubuntu into .cache/, without root and without touching the system.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root } from '../project';

export function hasApt(): boolean {
  return (
    existsSync('/etc/os-release') && /^ID(_LIKE)?=.*(debian|ubuntu)/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}

/** The one that this machine already uses. Ubuntu has none. */
export function debianMirror(): string | undefined {
  const targets = ['indextargets', '--no-release-info', '--format', '$(REPO_URI)'];
  return /^.*\/debian\/$/m.exec(execFileSync('apt-get', targets, { encoding: 'utf8' }))?.[0];
}

/** Options that make apt read one Debian suite. */
function suiteOptions(suite: string, state: string): string[] {
  const mirror = debianMirror();
  if (mirror === undefined) fail(`Neovim from Debian ${suite} needs a Debian mirror among apt's sources.`);
  const list = join(state, 'sources.list');
  writeFileSync(list, `deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${mirror} ${suite} main\n`);
  return [`Dir::Etc::SourceList=${list}`, 'Dir::Etc::SourceParts=/dev/null'];
}

function download(packages: string[], state: string, suite?: string): string[] {
  for (const folder of ['lists/partial', 'archives/partial']) mkdirSync(join(state, folder), { recursive: true });
  // With nothing recorded as installed, every dependency comes along.
  writeFileSync(join(state, 'status'), '');
  const options = [
    `Dir::State::Lists=${state}/lists`,
    `Dir::State::status=${state}/status`,
    `Dir::Cache=${state}`,
    'Debug::NoLocking=1',
    'APT::Sandbox::User=root',
    'Acquire::Retries=3',
    ...(suite === undefined ? [] : suiteOptions(suite, state)),
  ].flatMap((option) => ['-o', option]);
  const apt = (...args: string[]) => execFileSync('apt-get', ['-qq', ...options, ...args], { stdio: ['ignore', 2, 2] });
  try {
    apt('update');
  } catch {
    // One unreachable third-party source fails the update; the install says whether that matters.
  }
  apt('install', '-y', '--download-only', '--no-install-recommends', ...packages);
  const archives = join(state, 'archives');
  return readdirSync(archives).flatMap((file) => (file.endsWith('.deb') ? [join(archives, file)] : []));
}

export interface Bundle {
  name: string;
  packages: string[];
  /** A Debian suite. By default, the system's own sources. */
  suite?: string;
  /** Runs once, on the freshly unpacked folder. */
  prepare?: (folder: string) => void;
}

/** The folder that holds the bundle, unpacked on first use. */
export function unpack({ name, packages, suite, prepare }: Bundle): string {
  const cache = join(root, '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = join(realpathSync(cache), name);
  const ready = join(folder, 'ready');
  // Prepared files hold absolute paths, so a moved checkout starts again.
  if (existsSync(ready) && readFileSync(ready, 'utf8') === folder) return folder;

  console.error(`Unpacking ${packages.join(', ')} into .cache/${name}`);
  rmSync(folder, { recursive: true, force: true });
  const state = join(folder, 'apt');
  for (const archive of download(packages, state, suite)) execFileSync('dpkg', ['-x', archive, folder]);
  rmSync(state, { recursive: true });
  prepare?.(folder);
  writeFileSync(ready, folder);
  return folder;
}
