// The groups that 'winhighlight' points to. Each look is defined once, because to define a group repaints every
// window, whereas to change the option repaints one.
import { readGroup, writeGroup } from '../compat';
import { interpretThisFile } from '../interpret';
import type { Claim } from '../snapshot/builder';
import { GROUP_PREFIX } from './winhighlight';

interpretThisFile();

interface Slot {
  name: string;
  /** Its definition as text, or empty. */
  look: string;
  lastPaint: number;
}

/** `:highlight clear` fires no event, and shows only in that this group is gone. */
const WITNESS = `${GROUP_PREFIX}0`;

const looks = setmetatable(new LuaMap<object, string>(), { __mode: 'k' });
/** A rule whose colours keep changing redefines its own slots, so their number is bounded. */
const slotsByRule = new LuaMap<string, Slot[]>();
let slotsByLook = new LuaMap<string, Slot>();
let slotCount = 0;
let paintCount = 0;

function lookOf(definition: object): string {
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

function spareSlot({ winner, group }: Claim): Slot {
  const rule = `${winner.preset.name}\0${winner.path}\0${group}`;
  const slots = slotsByRule.get(rule) ?? [];
  slotsByRule.set(rule, slots);
  for (const slot of slots) if (slot.lastPaint !== paintCount) return slot;
  const slot = { name: `${GROUP_PREFIX}${++slotCount}`, look: '', lastPaint: 0 };
  slots.push(slot);
  return slot;
}

/** Frees the groups that the last paint used. */
export function beginPaint(): void {
  paintCount++;
}

/** The name of a group with this definition. Throws what Neovim refuses. */
export function windowGroup(claim: Claim, definition: HighlightDefinition): string {
  const look = lookOf(definition);
  let slot = slotsByLook.get(look);
  if (slot === undefined) {
    slot = spareSlot(claim);
    writeGroup(slot.name, definition);
    if (slotsByLook.get(slot.look) === slot) slotsByLook.delete(slot.look);
    slot.look = look;
    slotsByLook.set(look, slot);
  }
  slot.lastPaint = paintCount;
  return slot.name;
}

export function groupsWereCleared(): boolean {
  return !readGroup(WITNESS).bold;
}

/** Starts afresh after `groupsWereCleared`. */
export function resetGroups(): void {
  slotsByLook = new LuaMap();
  vim.api.nvim_set_hl(0, WITNESS, { bold: true });
}

/** Neovim cannot delete a group, so each keeps its name for the next start. */
export function clearGroups(): void {
  for (let index = 0; index <= slotCount; index++) vim.api.nvim_set_hl(0, `${GROUP_PREFIX}${index}`, {});
}
