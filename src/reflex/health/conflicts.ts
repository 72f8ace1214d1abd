// Keys that do not do what the user may think.
import { bindings, clashes } from '../core/input/mappings';
import { keycodes } from '../core/keys';
import { showWarning, type ModuleName } from '../core/message/notify';
import { isUsersOwn, jumperOf, ownerOf } from './owners';
import type { Finding } from './report';

const MODES = ['n', 'x', 'o', 'i', 'c', 't'];

/** One trouble with one key in one mode. */
interface Conflict {
  keys: string;
  mode: string;
  text: string;
  advice: string;
  /** The mapping that is in the way. */
  other?: Mapping;
}

function isMapping(mapping: ListedMapping, keys: string): boolean {
  return keycodes(mapping.lhs) === keycodes(keys);
}

function cureFor(other: Mapping, otherwise: string): string {
  const jumper = jumperOf(other);
  return jumper === undefined ? otherwise : `Remove ${jumper}, or set \`enabled = false\` in its lazy.nvim spec.`;
}

function delays(keys: string, mode: string): Conflict[] {
  const longer = vim.api
    .nvim_get_keymap(mode)
    .filter((other) => !isMapping(other, keys) && vim.startswith(keycodes(other.lhs), keycodes(keys)))
    .sort((a, b) => (a.lhs < b.lhs ? -1 : 1));
  const [first] = longer;
  if (!first) return [];
  const names = longer.map(({ lhs }) => lhs).join(' ');
  const text = `waits for 'timeoutlen', because ${names} ${longer.length > 1 ? 'are' : 'is'} mapped too, by ${ownerOf(first)}`;
  return [{ keys, mode, text, other: first, advice: `Move those mappings to another prefix, or ours to another key.` }];
}

function sinceSetup(module: ModuleName): Conflict[] {
  return (bindings.get(module) ?? []).flatMap(({ keys, modes, desc }) =>
    modes.flatMap((mode) => {
      const current = vim.api.nvim_get_keymap(mode).find((mapping) => isMapping(mapping, keys));
      if (current?.desc === desc) return delays(keys, mode);
      const advice = 'Remove the other mapping, or choose another key in `setup`.';
      if (!current) return [{ keys, mode, text: 'has since been unmapped', advice: 'Call `setup` again.' }];
      return [
        {
          keys,
          mode,
          text: `has since been taken by ${ownerOf(current)}`,
          other: current,
          advice: cureFor(current, advice),
        },
      ];
    }),
  );
}

function atSetup(module: ModuleName): Conflict[] {
  const found: Conflict[] = [];
  for (const [, { module: owner, keys, mode, other, isReplaced }] of clashes) {
    if (owner !== module) continue;
    const leaveOut = module === 'reflex' ? 'set it to `false` in `keys`' : "set it to `''` in `mappings`";
    const text = `${isReplaced ? 'replaced' : 'is left to'} ${ownerOf(other)}`;
    const advice = isReplaced
      ? `To keep that, ${leaveOut}, or use require('reflex').setup(), which replaces no mapping.`
      : cureFor(other, `Remove that mapping to get ours. If you mean to keep it, ${leaveOut}.`);
    found.push({ keys, mode, text, advice, other });
  }
  return found;
}

/** The keys that users have mapped to our `<Plug>` mappings. */
function ofPlugMappings(module: ModuleName): Conflict[] {
  return MODES.flatMap((mode) =>
    vim.api
      .nvim_get_keymap(mode)
      .filter(({ rhs = '' }) => vim.startswith(rhs, `<Plug>(${module}-`))
      .flatMap(({ lhs }) => delays(lhs, mode)),
  );
}

export function conflictFindings(module: ModuleName): Finding[] {
  const conflicts = [...atSetup(module), ...sinceSetup(module), ...ofPlugMappings(module)];
  const found = new Map<string, Finding>();
  for (const { keys, text, advice } of conflicts) {
    const modes = MODES.filter((mode) =>
      conflicts.some((it) => it.mode === mode && it.keys === keys && it.text === text),
    );
    found.set(keys + text, { level: 'warn', text: `${keys} in mode ${modes.join(', ')} ${text}`, advice });
  }
  const mapped = [...new Set((bindings.get(module) ?? []).map(({ keys }) => keys))];
  if (found.size > 0 || mapped.length === 0) return [...found.values()].sort((a, b) => (a.text < b.text ? -1 : 1));
  return [{ level: 'ok', text: `mapped without conflict: ${mapped.join(' ')}` }];
}

/** Says once which keys of `reflex.setup()` a plugin is in the way of. The user knows of their own mappings. */
export function warnOfLostKeys(): void {
  // A plugin's longer mappings name it better than the <Nop> that it puts on their first key.
  const conflicts = [...atSetup('reflex'), ...sinceSetup('reflex')];
  const lost = [...conflicts.flatMap(({ keys, mode }) => delays(keys, mode)), ...conflicts].filter(
    ({ other }) => other !== undefined && !isUsersOwn(other),
  );
  const [first] = lost;
  if (!first?.other) return;
  const keys = [...new Set(lost.map((conflict) => conflict.keys))].sort().join(' and ');
  // In short lines, as a notification's window cuts off a long one.
  const cure = `Move either, or turn ours off with\n\`keys = { ['${first.keys}'] = false }\`.\nSee :checkhealth reflex`;
  showWarning('reflex', `A clash on ${keys} with ${ownerOf(first.other)}.\n${cure}`);
}
