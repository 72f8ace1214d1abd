import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { root } from '../project';

export type Command = [program: string, ...args: string[]];

/** Runs every command, even after one fails, so that one run shows all that is wrong. */
export function runAll(commands: Record<string, Command>): void {
  const env = { ...process.env, PATH: `${join(root, 'node_modules/.bin')}${delimiter}${process.env.PATH ?? ''}` };
  for (const [name, [program, ...args]] of Object.entries(commands)) {
    const { status } = spawnSync(program, args, { env, stdio: ['ignore', 'inherit', 'inherit'] });
    console.log(`${status === 0 ? 'ok  ' : 'FAIL'} ${name}`);
    if (status !== 0) process.exitCode = 1;
  }
}
