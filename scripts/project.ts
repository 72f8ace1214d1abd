import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(new URL('..', import.meta.url)));

export const MODULES = ['reactive', 'jump2d', 'jump', 'extra', 'reflex'];

/** A path that the user typed. npm changes to the project's root before it runs a script. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
