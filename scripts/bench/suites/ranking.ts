// How often the first match is the file that was meant, beside fzf, on the file lists of real repositories.
// Then their histories are replayed, to count the keys that recent files save.
// REFLEX_REPOSITORIES and REFLEX_SEEDS, each parted by commas, replace the defaults.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { Editor } from '../../editor/editor';
import { OURS, type Suite } from '../harness';

const REPOSITORIES = (process.env.REFLEX_REPOSITORIES ?? 'redis,sphinx,vite').split(',');
/** Tune on others, so that these stay a fair test. */
const SEEDS = (process.env.REFLEX_SEEDS ?? '101,102,103,104,105').split(',').map(Number);
const QUERIES_PER_SEED = 20;
const [COMMITS, EDITS] = [3000, 600];
/** Whoever has edited fewer is passing by. */
const LEAST_OPENED = 20;
/** A commit with more is a script's work. */
const MOST_FILES = 8;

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

/** The keys of an edited file's name, and then of its directory, until it is first. After those, one for each row. */
const KEYS_UNTIL_FIRST = `
  local paths, edit, has_history = ...
  local catalogues, queries = require('extra.picker.match.catalogue'), require('extra.picker.match.query')
  local files, rules = require('extra.sources.files'), require('extra.config').pickerCaseRules()
  local catalogue, is_known = catalogues.newCatalogue(queries.parseQuery('', rules), {}), {}
  local opened = has_history and edit.opened or {}
  for _, path in ipairs(opened) do is_known[path] = true end
  local batches = require('extra.picker.match.batch').toBatches(vim.tbl_filter(function(path) return not is_known[path] end, paths))
  if #opened > 1 then table.insert(batches, 1, files.recentBatch(vim.list_slice(opened, 2))) end
  if #opened > 0 then table.insert(batches, files.currentBatch(opened[1])) end
  for _, batch in ipairs(batches) do catalogues.addBatch(catalogue, batch) end
  local best
  for count = 0, #edit.query do
    catalogues.setQuery(catalogue, queries.parseQuery(edit.query:sub(1, count), rules))
    while catalogues.isSearching(catalogue) do catalogues.searchNextBlock(catalogue) end
    best = catalogues.itemsAt(catalogue, catalogues.matchIndexes(catalogue, 0, 20))
    if best[1] == edit.path then return count end
  end
  return #edit.query + vim.fn.index(best, edit.path) % 21`;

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

interface Repository {
  folder: string;
  paths: string[];
}

function repositories(peers: string | undefined): Repository[] {
  return REPOSITORIES.flatMap((name) => {
    const folder = join(peers ?? '', name);
    if (peers === undefined || !existsSync(folder)) {
      console.log(`  skipped: the repository ${name} is not in the folder of peers`);
      return [];
    }
    return {
      folder,
      paths: output('git', ['-C', folder, 'ls-tree', '-rz', '--name-only', 'HEAD']).split('\0').slice(0, -1),
    };
  });
}

/** Each file of the latest commits, with those that the same author had edited before it, the latest first. */
function editsOf({ folder, paths }: Repository) {
  const log = ['log', '--no-merges', '--no-renames', '--reverse', `-${COMMITS}`, '--format=%x00%ae', '--name-only'];
  const [existing, histories] = [new Set(paths), new Map<string, string[]>()];
  return output('git', ['-C', folder, ...log])
    .split('\0')
    .flatMap((commit) => {
      const [author = '', ...names] = commit.split('\n').filter((line) => line !== '');
      return (names.length > MOST_FILES ? [] : names).flatMap((path) => {
        const opened = histories.get(author) ?? [];
        if (!existing.has(path) || opened[0] === path) return [];
        histories.set(author, [path, ...opened.filter((other) => other !== path)].slice(0, 100));
        if (opened.length < LEAST_OPENED) return [];
        return { path, opened, query: `${posix.basename(path).toLowerCase()} ${directory(path)}` };
      });
    });
}

async function replay(editor: Editor, repository: Repository): Promise<void> {
  const edits = editsOf(repository).slice(-EDITS);
  console.log(`\nMean keys until the next file is first, in ${edits.length} edits of ${basename(repository.folder)}`);
  for (const hasHistory of [true, false]) {
    let total = 0;
    for (const edit of edits) total += await editor.lua<number>(KEYS_UNTIL_FIRST, repository.paths, edit, hasHistory);
    const name = hasHistory ? 'extra' : 'extra, with no recent files';
    console.log(`  ${name.padEnd(32)} ${(total / edits.length).toFixed(2).padStart(10)}`);
  }
}

export const run: Suite = async (peers) => {
  console.log(`\nRanking: right first matches in ${REPOSITORIES.join(', ')}`);
  const found = repositories(peers);
  const lists = found.map(({ paths }) => paths);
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
          const firsts = await firstMatches(paths, queries);
          right += firsts.filter((path, index) => queryFor(path) === queries[index]).length;
        }
        console.log(`  ${name.padEnd(32)} ${String(right).padStart(10)}`);
      }
    }
    for (const repository of found) await replay(editor, repository);
  } finally {
    editor.stop();
  }
};
