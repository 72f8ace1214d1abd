// Start-up needs some fifty small files, and under `vim.loader` to find and open them takes most of its time.
// So each module first reads copies of them, from one file of its own and one that is shared.
import type { Outputs } from '../outputs';
import { MODULES } from '../project';

/** Deferred files that are loaded by the first paint all the same. */
const SOON: Record<string, string[]> = {
  reactive: [
    'reactive.runtime.setup',
    'reactive.runtime.autocommands',
    'reactive.paint.redraw',
    'reactive.paint.namespaces',
    'reactive.builtin.modes',
  ],
};
const IMPORT = /^local \w+ = require\("([^"]+)"\)(\.\w+)?$/gm;

const pathOf = (name: string) => `lua/${name.replaceAll('.', '/')}.lua`;
/** With `vim.g.reflex_debug`, a traceback names the files themselves. */
const load = (bundle: string) => `if not vim.g.reflex_debug then require("reflex.bundles.${bundle}") end\n`;

/** Keeps the first line, which names the source. */
function compact(lua: string): string {
  return lua.replace(/\n *--.*/g, '').replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4));
}

export function addBundles(outputs: Outputs, header: string): void {
  const read = (name: string): string => {
    const lua = outputs.get(pathOf(name));
    if (lua === undefined) throw new Error(`There is no ${pathOf(name)} to bundle.`);
    return lua;
  };
  const importsOf = (name: string) => Array.from(read(name).matchAll(IMPORT), (match) => match[1] ?? '');
  const write = (bundle: string, names: string[], first = ''): void => {
    const copies = names
      .toSorted()
      .map((name) => `\npackage.preload["${name}"] = function()\n${compact(read(name))}end\n`);
    outputs.set(pathOf(`reflex.bundles.${bundle}`), header + first + copies.join(''));
  };

  const needs = MODULES.map((module) => {
    const names = new Set([...importsOf(module), ...(SOON[module] ?? [])]);
    for (const name of names) for (const each of importsOf(name)) names.add(each);
    return { module, names: [...names] };
  });
  const all = needs.flatMap(({ names }) => names);
  const shared = new Set(all.filter((name, index) => all.indexOf(name) !== index));
  write('shared', [...shared]);
  for (const { module, names } of needs) {
    write(
      module,
      names.filter((name) => !shared.has(name)),
      'require("reflex.bundles.shared")\n',
    );
    outputs.set(pathOf(module), read(module).replace('\n', `\n${load(module)}`));
  }
}
