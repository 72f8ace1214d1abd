import { keycodes } from '../input/keycodes';
import { bindings, type KeyBinding } from '../input/mappings';
import type { ModuleName } from '../notify';
import type { Finding } from './finding';

function describe({ desc, rhs }: Mapping): string {
  return desc ?? rhs ?? 'a Lua function';
}

function conflicts({ keys, desc }: KeyBinding, mode: string): Finding[] {
  const ours = keycodes(keys);
  const all = vim.api.nvim_get_keymap(mode);
  const current = all.find(({ lhs }) => keycodes(lhs) === ours);
  if (current?.desc !== desc) {
    const fate = current ? `mapped to something else (${describe(current)})` : 'unmapped';
    const advice = 'Choose another key in `setup`, or remove the other mapping.';
    return [{ level: 'warn', text: `${keys} in mode ${mode} has since been ${fate}`, advice }];
  }
  const longer = all.find(({ lhs }) => keycodes(lhs) !== ours && vim.startswith(keycodes(lhs), ours));
  if (!longer) return [];
  const text = `${keys} in mode ${mode} waits for 'timeoutlen', because ${longer.lhs} is mapped too`;
  return [{ level: 'warn', text, advice: 'Move one of the two to another key.' }];
}

export function conflictFindings(module: ModuleName): Finding[] {
  const mapped = bindings.get(module) ?? [];
  const found = mapped.flatMap((binding) => binding.modes.flatMap((mode) => conflicts(binding, mode)));
  if (found.length > 0 || mapped.length === 0) return found;
  const keys = mapped.map((binding) => binding.keys).filter((key, index, all) => all.indexOf(key) === index);
  return [{ level: 'ok', text: `mapped without conflict: ${keys.join(' ')}` }];
}
