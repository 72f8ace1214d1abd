// Runs scripts/<name>.ts. Plain JavaScript, because on a fresh clone it has to install the packages first.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const installed = `${root}node_modules/.package-lock.json`;

if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(`${root}package-lock.json`).mtimeMs) {
  const options = { cwd: root, shell: process.platform === 'win32' };
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (spawnSync('npm', args, { ...options, stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);
}

const [name = '', ...args] = process.argv.slice(2);
const script = spawnSync(process.execPath, ['--import', 'tsx', `scripts/${name}.ts`, ...args], {
  cwd: root,
  stdio: 'inherit',
});
process.exit(script.status ?? 1);
