// npm test -- [spec files or folders] [--filter=PATTERN] [--peers=FOLDER] [--nvim=0.7,0.12] [--furnished=all|NAME,…] [--no-build]
import { execFile, spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { filesUnder } from './outputs';
import { root, userPath } from './project';
import { findNeovim } from './tools/neovim';
import { rockArguments } from './tools/rocks';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    filter: { type: 'string' },
    peers: { type: 'string' },
    nvim: { type: 'string' },
    furnished: { type: 'string' },
    'no-build': { type: 'boolean' },
  },
});

const totals = { passed: 0, failed: 0, skipped: 0 };

/** The specs of the modules that read keys also run in editors as people have them (spec/support/furnishing.lua). */
const FURNISHINGS = ['cmdheight0', 'ui2', 'external', 'neighbour'];
const READS_KEYS = /^spec\/(reflex\/core\/input|jump|jump2d|extra\/(picker|backends|command|textobjects))\//;

/** `all` is for the first and the last of the versions. */
function furnishingsOf(file: string, isFirstOrLast: boolean): (string | undefined)[] {
  if (options.furnished === undefined || (options.furnished === 'all' && !isFirstOrLast)) return [undefined];
  const names = options.furnished === 'all' ? FURNISHINGS : options.furnished.split(',');
  return [...(options.furnished === 'all' ? [undefined] : []), ...(READS_KEYS.test(file) ? names : [])];
}

function specFiles(): string[] {
  const paths = positionals.length > 0 ? positionals.map((path) => relative(root, userPath(path))) : ['spec'];
  return paths.flatMap((path) =>
    statSync(path).isFile() ? [path] : filesUnder(path).filter((file) => file.endsWith('_spec.lua')),
  );
}

/**
 * Reads busted's TAP output. A run that ends without its plan has crashed, and counts as a failure. So does a file
 * that neither runs nor skips anything.
 */
function report(file: string, output: string, seconds: number): void {
  const lines = output.split(/\r?\n/);
  const skipped = lines.filter((line) => /^ok \d+ - # SKIP/.test(line)).length;
  const passed = lines.filter((line) => line.startsWith('ok ')).length - skipped;
  const finished = lines.some((line) => /^1\.\.\d+$/.test(line) && (line !== '1..0' || options.filter !== undefined));
  const failed = lines.filter((line) => line.startsWith('not ok ')).length + (finished ? 0 : 1);
  totals.passed += passed;
  totals.failed += failed;
  totals.skipped += skipped;
  const skips = skipped > 0 ? `, ${skipped} skipped` : '';
  console.log(
    `${failed > 0 ? 'FAIL' : 'ok  '} ${file} (${passed}/${passed + failed}${skips}, ${seconds.toFixed(1)} s)`,
  );
  if (failed > 0) console.log(lines.filter((line) => !line.startsWith('ok ')).join('\n'));
}

function runFile(nvim: string, file: string, furnished: string | undefined): Promise<void> {
  const filter = options.filter === undefined ? [] : [`--filter=${options.filter}`];
  const args = rockArguments('busted', ['--output=TAP', ...filter, file]);
  const env = { ...process.env, REFLEX_FURNISHED: furnished, REFLEX_PEERS: options.peers && userPath(options.peers) };
  const start = performance.now();
  return new Promise((done) => {
    execFile(nvim, args, { env, maxBuffer: Infinity }, (_, stdout, stderr) => {
      report(
        furnished === undefined ? file : `${file} [${furnished}]`,
        `${stdout}\n${stderr}`,
        (performance.now() - start) / 1000,
      );
      done();
    }).stdin?.end();
  });
}

function canFurnish(nvim: string, name: string): boolean {
  const check = `lua os.exit(vim.fn.has(dofile('spec/support/furnishing.lua')['${name}'].needs))`;
  return spawnSync(nvim, ['--headless', '--clean', '-c', check, '-c', 'cquit 2']).status !== 0;
}

if (options['no-build'] !== true) await import('./build');

const choices = options.nvim?.split(',') ?? [undefined];
for (const choice of choices) {
  const isFirstOrLast = choice === choices[0] || choice === choices.at(-1);
  const nvim = findNeovim(choice);
  console.log(`Neovim: ${choice ?? nvim}`);
  const queue = specFiles()
    .flatMap((file) => furnishingsOf(file, isFirstOrLast).map((furnished) => ({ file, furnished })))
    .filter(({ furnished }) => furnished === undefined || canFurnish(nvim, furnished));
  const worker = async () => {
    for (let run = queue.shift(); run !== undefined; run = queue.shift()) await runFile(nvim, run.file, run.furnished);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
}

console.log(
  `${totals.passed} passed, ${totals.failed} failed${totals.skipped > 0 ? `, ${totals.skipped} skipped` : ''}`,
);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
