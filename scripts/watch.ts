// npm run watch -- [the arguments of npm test]: builds and runs the specs at each change.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './project';

/** Saving a file gives several events. */
const SETTLE_MS = 150;

const changed = new Set(['src']);
for (const folder of ['src', 'types', 'spec'])
  watch(join(root, folder), { recursive: true }, () => changed.add(folder));

for (;;) {
  await sleep(SETTLE_MS);
  if (changed.size === 0) continue;
  const needsBuild = changed.has('src') || changed.has('types');
  changed.clear();
  const args = ['--import', 'tsx', 'scripts/test.ts', ...process.argv.slice(2), ...(needsBuild ? [] : ['--no-build'])];
  await once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }), 'exit');
  console.log('Waiting for a change.');
}
