// Global groups belong to the colour scheme and the user. We borrow them, and keep what must be given back.
import { groupsWereCleared, isGroupName, readGroup, writeGroup } from './groups';
import { interpretThisFile } from '../interpret';

interpretThisFile();

export type Channel = 'fg' | 'bg' | 'sp';

interface Loan {
  group: string;
  original: HighlightDefinition;
  /** The original's colours as they were spelled, which may be by name. */
  spelling: Record<Channel, string>;
  wanted?: HighlightDefinition;
  /** `wanted` as Neovim reports it, which shows whether anyone has changed the group since. */
  written?: HighlightDefinition;
}

type Attributes = Record<string, unknown>;

/** By the group's name in lower case. */
const loans = new LuaMap<string, Loan>();

function spellingOf(group: string): Loan['spelling'] {
  const id = vim.fn.hlID(group);
  const spell = (channel: Channel) => vim.fn.synIDattr(id, channel, 'gui');
  return { fg: spell('fg'), bg: spell('bg'), sp: spell('sp') };
}

/** Moves what someone has changed in a borrowed group over to its original. */
function adoptChanges(loan: Loan): void {
  const { written } = loan;
  if (written === undefined) return;
  const current = readGroup(loan.group);
  if (vim.deep_equal(current, written)) return;
  // `:highlight` changes only the attributes that it names, so one of our colours is still there.
  const keeps = (color: Channel) => written[color] !== undefined && written[color] === current[color];
  if (keeps('fg') || keeps('bg') || keeps('sp')) {
    const [original, before, after] = [loan.original as Attributes, written as Attributes, current as Attributes];
    original.link = after.link;
    for (const [key] of pairs(before)) if (after[key] === undefined) original[key] = undefined;
    for (const [key, value] of pairs(after)) if (!vim.deep_equal(value, before[key])) original[key] = value;
  } else {
    loan.original = vim.deepcopy(current);
  }
  loan.written = current;
  loan.wanted = undefined;
}

function giveBack(loan: Loan): void {
  adoptChanges(loan);
  const { group, original } = loan;
  for (const [channel, name] of pairs(loan.spelling)) {
    if (vim.api.nvim_get_color_by_name(name) === original[channel]) original[channel] = name;
  }
  // Neither a link on 0.7 nor a default replaces what is there.
  if (original.link !== undefined || original.default) vim.api.nvim_set_hl(0, group, {});
  // Without `cterm`, Neovim would copy the GUI attributes to it.
  if (original.link === undefined) original.cterm ??= {};
  writeGroup(group, original);
}

/** Defines the group unless it is so already. Throws what Neovim refuses. */
export function borrow(group: string, wanted: HighlightDefinition): void {
  if (!isGroupName(group)) return;
  const name = string.lower(group);
  const earlier = loans.get(name);
  if (earlier !== undefined) adoptChanges(earlier);
  if (vim.deep_equal(earlier?.wanted, wanted)) return;
  const original = earlier?.original ?? readGroup(group);
  const spelling = earlier?.spelling ?? spellingOf(group);
  // On record before the write, which `<C-c>` may break off.
  loans.set(name, { group, original, spelling });
  writeGroup(group, wanted);
  loans.set(name, { group, original, spelling, wanted, written: readGroup(group) });
}

/** Gives back every group whose name, in lower case, is not in `kept`. */
export function giveBackGroups(kept?: LuaSet<string>): void {
  if (kept === undefined && groupsWereCleared()) forgetLoans();
  for (const [name, loan] of loans) {
    if (kept?.has(name)) continue;
    giveBack(loan);
    loans.delete(name);
  }
}

/** After `:highlight clear`, the originals are those of a scheme that is gone. */
export function forgetLoans(): void {
  for (const [name] of loans) loans.delete(name);
}

/** The group as it would be without us. */
export function ownDefinition(group: string): HighlightDefinition {
  const loan = loans.get(string.lower(group));
  if (loan === undefined) return readGroup(group);
  adoptChanges(loan);
  return loan.original;
}
