// The variables by which mini.nvim's modules are changed for one buffer, or turned off.
import { resolve, type Schema } from './schema';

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
