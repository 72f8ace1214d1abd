import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, root } from './project';

/** Generated files, by path from the project's root. */
export type Outputs = Map<string, string>;

export function filesUnder(folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => statSync(join(root, path)).isFile())
    .sort();
}

export function read(path: string): string {
  return readFileSync(join(root, path), 'utf8');
}

/** Writes the outputs, and removes anything else from `ownedFolders`. With `--check`, fails where it would write. */
export function commitOutputs(outputs: Outputs, ownedFolders: string[], command: string): void {
  const changed = [...outputs].filter(([path, text]) => !existsSync(join(root, path)) || read(path) !== text);
  const strays = ownedFolders.flatMap(filesUnder).filter((path) => !outputs.has(path));
  if (process.argv.includes('--check')) {
    const stale = [...changed.map(([path]) => path), ...strays];
    if (stale.length > 0) fail(`Stale, run \`${command}\`:\n  ${stale.join('\n  ')}`);
    return;
  }
  for (const path of strays) rmSync(join(root, path));
  for (const [path, text] of changed) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}
