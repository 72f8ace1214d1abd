// How often the first match is the file that was meant, beside fzf, on the file lists of real repositories.
// REFLEX_REPOSITORIES and REFLEX_SEEDS, each parted by commas, replace the defaults.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Editor } from '../../editor/editor';
import { OURS, type Suite } from '../harness';

const REPOSITORIES = (process.env.REFLEX_REPOSITORIES ?? 'redis,sphinx,vite').split(',');
/** Tune on others, so that these stay a fair test. */
const SEEDS = (process.env.REFLEX_SEEDS ?? '101,102,103,104,105').split(',').map(Number);
const QUERIES_PER_SEED = 20;

const stem = (path: string) => posix.parse(path).name.toLowerCase();
const directory = (path: string) => posix.basename(posix.dirname(path)).toLowerCase();
const words = (name: string) => name.split(/[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])/).filter((word) => word !== '');

/** The query of each kind for a file. A first match is right if it has the same one, as no query can tell them apart. */
const KINDS: Record<string, (path: string) => string> = {
  stem,
  'dir stem': (path) => `${directory(path)} ${stem(path)}`,
  'stem dir': (path) => `${stem(path)} ${directory(path)}`,
  'abbreviation: starts of words': (path) =>
    [directory(path), ...words(posix.parse(path).name)].map((word) => word.slice(0, 3).toLowerCase()).join(''),
  'abbreviation: no vowels': (path) => stem(path).replace(/(?<!^)[aeiou]|[^a-z0-9]/g, ''),
};

const FIRST_MATCHES = `
  local paths, prompts = ...
  local catalogues, queries = require('extra.picker.match.catalogue'), require('extra.picker.match.query')
  local rules = require('extra.config').pickerCaseRules()
  local catalogue = catalogues.newCatalogue(queries.parseQuery('', rules), {})
  for _, batch in ipairs(require('extra.picker.match.batch').toBatches(paths)) do catalogues.addBatch(catalogue, batch) end
  return vim.tbl_map(function(prompt)
    catalogues.setQuery(catalogue, queries.parseQuery(prompt, rules))
    while catalogues.isSearching(catalogue) do catalogues.searchNextBlock(catalogue) end
    return catalogues.itemsAt(catalogue, catalogues.matchIndexes(catalogue, 0, 1))[1] or ''
  end, prompts)`;

function output(program: string, args: string[], input = ''): string {
  return spawnSync(program, args, { input, encoding: 'utf8', env: { PATH: process.env.PATH }, maxBuffer: 2 ** 30 })
    .stdout;
}

function sample(paths: string[], seed: number): string[] {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647);
  // Neighbouring seeds start alike.
  for (let turn = 0; turn < 3; turn++) next();
  return Array.from({ length: QUERIES_PER_SEED }, () => paths[next() % paths.length] ?? '');
}

function fileLists(peers: string | undefined): string[][] {
  return REPOSITORIES.flatMap((name) => {
    const folder = join(peers ?? '', name);
    if (peers !== undefined && existsSync(folder))
      return [output('git', ['-C', folder, 'ls-tree', '-rz', '--name-only', 'HEAD']).split('\0').slice(0, -1)];
    console.log(`  skipped: the repository ${name} is not in the folder of peers`);
    return [];
  });
}

export const run: Suite = async (peers) => {
  console.log(`\nRanking: right first matches in ${REPOSITORIES.join(', ')}`);
  const lists = fileLists(peers);
  const hasFzf = spawnSync('fzf', ['--version']).status === 0;
  if (!hasFzf) console.log('  skipped: fzf is not on $PATH');
  const editor = await Editor.start({ plugins: [OURS] });
  const fzf = (flags: string[]) => (paths: string[], queries: string[]) =>
    queries.map((query) => output('fzf', [...flags, `--filter=${query}`], paths.join('\n')).split('\n', 1)[0] ?? '');
  const contenders = Object.entries({
    extra: (paths: string[], queries: string[]) => editor.lua<string[]>(FIRST_MATCHES, paths, queries),
    ...(hasFzf ? { fzf: fzf([]), 'fzf --scheme=path': fzf(['--scheme=path']) } : {}),
  });
  try {
    for (const [kind, queryFor] of lists.length > 0 ? Object.entries(KINDS) : []) {
      console.log(`\n${kind}, of ${lists.length * SEEDS.length * QUERIES_PER_SEED}`);
      for (const [name, firstMatches] of contenders) {
        let right = 0;
        for (const paths of lists) {
          // These have a directory, and no sign that either query language gives a meaning.
          const targets = paths.filter((path) => /^[\w./-]+\/[\w.-]+$/.test(path));
          const queries = SEEDS.flatMap((seed) => sample(targets, seed)).map(queryFor);
          const found = await firstMatches(paths, queries);
          right += found.filter((path, index) => queryFor(path) === queries[index]).length;
        }
        console.log(`  ${name.padEnd(32)} ${String(right).padStart(10)}`);
      }
    }
  } finally {
    editor.stop();
  }
};
