// npm run bench -- [folder of peers] [--only=all|suite,suite]. By default, the gestures and start-up.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import type { Suite } from './bench/harness';
import { filesUnder } from './outputs';
import { fail, userPath } from './project';
import { findNeovim } from './tools/neovim';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const peers = positionals[0] === undefined ? undefined : userPath(positionals[0]);
if (peers !== undefined && !existsSync(peers)) fail(`The folder of peers, ${peers}, does not exist.`);

const suites = filesUnder('scripts/bench/suites').map((file) => basename(file, '.ts'));
const chosen = values.only === 'all' ? suites : (values.only?.split(',') ?? ['gestures', 'startup']);
for (const name of chosen) if (!suites.includes(name)) fail(`No suite "${name}". There are: ${suites.join(', ')}.`);

const version = execFileSync(findNeovim(), ['--version'], { encoding: 'utf8' }).split('\n')[0] ?? '';
console.log(`${version}, ${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}. Medians, and their ratio to the first row.`);
for (const name of chosen) {
  const { run } = (await import(`./bench/suites/${name}.ts`)) as { run: Suite };
  await run(peers);
}
