// The groups that 'winhighlight' points to. Each look is defined once, because to define a group repaints every
// window, whereas to change the option repaints one.
import { remappable, writeGroup } from '../color/groups';
import type { Frame } from '../snapshot/builder';
import type { Claim } from '../snapshot/claims';
import { GROUP_PREFIX, type Remap } from '../winhighlight';
import defer * as problems from '../preset/problems';

interface Slot {
  name: string;
  /** Its definition as text, or empty. */
  look: string;
  /** The latest that used it. */
  frame?: Frame;
}

const looks = setmetatable(new LuaMap<object, string>(), { __mode: 'k' });
/** A rule whose colours keep changing redefines its own slots, so their number is bounded. */
const slotsByRule = new LuaMap<string, Slot[]>();
const slotsByLook = new LuaMap<string, Slot>();
const counts = { slots: 0 };

/** A definition as text. */
export function lookOf(definition: object): string {
  let look = looks.get(definition);
  if (look !== undefined) return look;
  const words: string[] = [];
  for (const [key, value] of pairs(definition as Record<string, unknown>)) {
    words.push(`${key}=${type(value) === 'table' ? lookOf(value) : tostring(value)}`);
  }
  table.sort(words);
  look = `{${table.concat(words, ' ')}}`;
  looks.set(definition, look);
  return look;
}

function spareSlot({ winner, group }: Claim, frame: Frame): Slot {
  const rule = `${winner.preset.name}\0${winner.path}\0${group}`;
  const slots = slotsByRule.get(rule) ?? [];
  slotsByRule.set(rule, slots);
  for (const slot of slots) if (slot.frame !== frame) return slot;
  const slot = { name: `${GROUP_PREFIX}${++counts.slots}`, look: '' };
  slots.push(slot);
  return slot;
}

/** The name of a group with the claim's definition. Throws what Neovim refuses. */
function windowGroup(claim: Claim, frame: Frame): string {
  const { definition } = claim;
  const look = lookOf(definition);
  let slot = slotsByLook.get(look);
  if (slot === undefined) {
    slot = spareSlot(claim, frame);
    writeGroup(slot.name, definition);
    if (slotsByLook.get(slot.look) === slot) slotsByLook.delete(slot.look);
    slot.look = look;
    slotsByLook.set(look, slot);
  }
  slot.frame = frame;
  return slot.name;
}

/** Returns nil if Neovim will not have the claim. */
export function remapFor(claim: Claim, frame: Frame): Remap | undefined {
  const group = remappable(claim.group);
  if (group === undefined) return undefined;
  const [ok, result] = pcall(windowGroup, claim, frame);
  if (ok) return [group, result];
  problems.recordRefusal(claim, 'winhl', result);
  return undefined;
}

/** After `:highlight clear`, each look must be defined again. */
export function forgetLooks(): void {
  for (const [look] of slotsByLook) slotsByLook.delete(look);
}

/** Neovim cannot delete a group, so each keeps its name for the next start. */
export function clearGroups(): void {
  forgetLooks();
  for (let index = 0; index <= counts.slots; index++) vim.api.nvim_set_hl(0, `${GROUP_PREFIX}${index}`, {});
}
