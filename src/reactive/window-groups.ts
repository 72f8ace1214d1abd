// The groups that 'winhighlight' points to. Each rule has its own, defined once, because to define a group repaints
// every window, whereas to change the option repaints one.
import { readGroup } from './compat';
import type { Claim } from './snapshot';
import { GROUP_PREFIX } from './winhighlight';

interface Slot {
  name: string;
  definition?: HighlightDefinition;
}

/** `:highlight clear` fires no event, and shows only in that this group is gone. */
const WITNESS = `${GROUP_PREFIX}0`;

const slots = new LuaMap<string, Slot>();
let slotCount = 0;

/** The name of a group with this definition. Throws what Neovim refuses. */
export function windowGroup(claim: Claim, definition: HighlightDefinition): string {
  const key = `${claim.winner.preset.name}\0${claim.winner.path}\0${claim.group}`;
  const slot = slots.get(key) ?? { name: `${GROUP_PREFIX}${++slotCount}` };
  slots.set(key, slot);
  if (!vim.deep_equal(slot.definition, definition)) vim.api.nvim_set_hl(0, slot.name, definition);
  slot.definition = definition;
  return slot.name;
}

export function groupsWereCleared(): boolean {
  return !readGroup(WITNESS).bold;
}

/** Starts afresh after `groupsWereCleared`. */
export function resetGroups(): void {
  for (const [, slot] of slots) slot.definition = undefined;
  vim.api.nvim_set_hl(0, WITNESS, { bold: true });
}

/** Neovim cannot delete a group, so each keeps its name for the next start. */
export function clearGroups(): void {
  for (const [, slot] of slots) vim.api.nvim_set_hl(0, slot.name, {});
  vim.api.nvim_set_hl(0, WITNESS, {});
}
