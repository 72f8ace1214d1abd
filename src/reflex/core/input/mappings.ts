import type { ModuleName } from '../message/notify';
import defer * as compat from '../compat';

const LONGEST_MAPPING = 50;

export interface KeyBinding {
  modes: string[];
  /** Empty for a mapping that the user turned off. */
  keys: string;
  /** Keys to type, or a function. With `expr`, the function returns raw keys (see `keycodes`). */
  action: string | ((this: void) => unknown);
  expr?: boolean;
  desc: string;
}

/** For a schema. Neovim refuses longer keys, and asked to map a NUL it never returns. */
export function checkKeys(keys: string): string | undefined {
  if (string.match(keys, '%z')[0] !== undefined) return 'should spell a NUL as <Nul>';
  const isTooLong = keys.length > 1 && vim.api.nvim_replace_termcodes(keys, true, true, true).length > LONGEST_MAPPING;
  return isTooLong ? `should be at most ${LONGEST_MAPPING} bytes of keys` : undefined;
}

/** What each module's latest `setup` mapped. */
export const bindings = new LuaMap<ModuleName, KeyBinding[]>();

/** A mapping that was there before ours. */
export interface Clash {
  module: ModuleName;
  keys: string;
  mode: string;
  other: Mapping;
  isReplaced: boolean;
}

/** By mode and keys, for the health check. */
export const clashes = new LuaMap<string, Clash>();

export const policy = { keepsOthers: false };

/** `maparg()` prefers a buffer's own. */
function globalMapping(keys: string, mode: string): Mapping | undefined {
  const found = vim.fn.maparg(keys, mode, false, true);
  if (found.buffer !== 1) return found.lhs === undefined ? undefined : found;
  for (const mapping of vim.api.nvim_get_keymap(mode)) if (mapping.lhs === found.lhs) return mapping;
  return undefined;
}

/** The file that a mapping's function was written in. */
export function sourceOf({ callback }: Mapping): string {
  return typeof callback === 'function' ? (debug.getinfo(callback, 'S').source ?? '') : '';
}

/** Some builds keep no file names for Neovim's own functions, which then all seem to come from one. */
function isDefault(mapping: Mapping): boolean {
  return compat.isBuiltIn(mapping.callback) || string.match(sourceOf(mapping), 'vim/_[%a/]*defaults')[0] !== undefined;
}

function unmap({ modes, keys, desc }: KeyBinding): void {
  // The user may have mapped the key to something else since.
  for (const mode of modes) if (globalMapping(keys, mode)?.desc === desc) vim.api.nvim_del_keymap(mode, keys);
}

/** Returns the binding with the modes that it got. */
function map(module: ModuleName, { modes, keys, action, expr, desc }: KeyBinding): KeyBinding {
  const callback = typeof action === 'string' ? undefined : action;
  const options = { noremap: true, silent: true, expr, desc, callback };
  const taken: string[] = [];
  for (const mode of modes) {
    const other = globalMapping(keys, mode);
    if (other && !isDefault(other)) {
      clashes.set(mode + keys, { module, keys, mode, other, isReplaced: !policy.keepsOthers });
      if (policy.keepsOthers) continue;
    }
    vim.api.nvim_set_keymap(mode, keys, typeof action === 'string' ? action : '', options);
    taken.push(mode);
  }
  return { modes: taken, keys, action, expr, desc };
}

/** Makes `wanted` the module's mappings, in place of those of an earlier `setup`. */
export function setMappings(module: ModuleName, wanted: KeyBinding[]): void {
  for (const binding of bindings.get(module) ?? []) unmap(binding);
  for (const [name, clash] of clashes) if (clash.module === module && !clash.isReplaced) clashes.delete(name);
  const active: KeyBinding[] = [];
  for (const binding of wanted) if (binding.keys !== '') active.push(map(module, binding));
  bindings.set(module, active);
}
