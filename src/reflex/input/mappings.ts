import type { ModuleName } from '../notify';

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

function unmap({ modes, keys, desc }: KeyBinding): void {
  for (const mode of modes) {
    // The user may have mapped the key to something else since.
    const current = vim.fn.maparg(keys, mode, false, true);
    if (current.desc === desc && current.buffer === 0) vim.api.nvim_del_keymap(mode, keys);
  }
}

function map({ modes, keys, action, expr, desc }: KeyBinding): void {
  const callback = typeof action === 'string' ? undefined : action;
  const options = { noremap: true, silent: true, expr, desc, callback };
  for (const mode of modes) vim.api.nvim_set_keymap(mode, keys, typeof action === 'string' ? action : '', options);
}

/** Makes `wanted` the module's mappings, in place of those of an earlier `setup`. */
export function setMappings(module: ModuleName, wanted: KeyBinding[]): void {
  for (const binding of bindings.get(module) ?? []) unmap(binding);
  const active: KeyBinding[] = [];
  for (const binding of wanted) if (binding.keys !== '') active.push(binding);
  for (const binding of active) map(binding);
  bindings.set(module, active);
}
