// What users of mini.nvim expect of a module: a `config` that can be assigned to, and variables that change the
// module for one buffer or turn it off.
import { resolve, type Schema } from './schema';

/** Makes `holder` the table that `require` returns, so that a `config` assigned to it is seen by the module's files. */
export function expose<Holder extends object, Members extends object>(
  holder: Holder,
  members: Members,
): Holder & Members {
  const api = holder as Record<string, unknown>;
  for (const [name, member] of pairs(members as Record<string, unknown>)) api[name] = member;
  return holder as Holder & Members;
}

type MiniModule = 'jump' | 'jump2d';

export function isDisabled(module: MiniModule): boolean {
  const name = `mini${module}_disable`;
  return vim.g[name] === true || vim.b[name] === true;
}

export function withBufferConfig<Config>(module: MiniModule, schema: Schema<Config>, config: Config): Config {
  const name = `mini${module}_config`;
  const local = vim.b[name];
  return local === undefined ? config : resolve(module, schema, local, `vim.b.${name}`, config);
}
