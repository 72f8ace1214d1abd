// Which plugin a mapping belongs to.
import { sourceOf } from '../core/input/mappings';
import { contains } from '../core/text/pattern';

/** The plugins that want the same keys as `jump2d` and `jump`, by their Lua module. */
export const JUMPERS = ['flash', 'leap', 'hop'];

/** Stripped, a function's bytecode holds its strings but not its path. */
const dump = string.dump as (this: void, callback: unknown, strip: boolean) => string;

function pluginOfFile(path: string): string | undefined {
  const [mini] = string.match(path, '/lua/mini/(%w+)%.lua$');
  if (mini !== undefined) return `mini.${mini}`;
  const [folder] = string.match(path, '([^/]+)/lua/');
  return vim.startswith(path, `@${vim.fn.stdpath('config')}/`) ? undefined : folder;
}

/** A function that a config wrote, or that lazy.nvim put in its place, still names the plugin that it calls. */
export function jumperOf(mapping: Mapping): string | undefined {
  const { desc = '', rhs = '', callback } = mapping;
  const [isDumped, code] = pcall(() => dump(callback, true));
  const [commands] = string.gsub(rhs, 'Hop%u', 'hop ');
  const clues = string.lower(`${desc} ${commands} ${pluginOfFile(sourceOf(mapping)) ?? ''} ${isDumped ? code : ''}`);
  const name = JUMPERS.find((jumper) => contains(clues, `%f[%a]${jumper}%f[%A]`));
  return name === undefined ? undefined : `${name}.nvim`;
}

/** As in "flash.nvim" or "your mapping to `:`". */
export function ownerOf(mapping: Mapping): string {
  const { desc, rhs } = mapping;
  const [mini] = string.match(rhs ?? '', 'Mini(%u%w+)');
  const plugin =
    jumperOf(mapping) ?? pluginOfFile(sourceOf(mapping)) ?? (mini === undefined ? mini : `mini.${string.lower(mini)}`);
  const what = desc === undefined ? `to \`${rhs ?? 'a Lua function'}\`` : `"${desc}"`;
  return plugin === undefined ? `the mapping ${what}` : `${plugin} (mapping ${what})`;
}

/** A function that the config wrote, or plain keys. Plugins map to <Plug>, to code, or to nothing. */
export function isUsersOwn(mapping: Mapping): boolean {
  const { callback, rhs = '' } = mapping;
  if (jumperOf(mapping) !== undefined) return false;
  if (callback) return vim.startswith(sourceOf(mapping), `@${vim.fn.stdpath('config')}/`);
  if (vim.startswith(rhs, '<Plug>(jump')) return true;
  return (
    rhs !== '' && !['<nop>', '<plug>', '<snr>', '<sid>', 'lua', '#'].some((sign) => string.lower(rhs).includes(sign))
  );
}
