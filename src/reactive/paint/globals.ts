// Global groups belong to the colour scheme and the user. We borrow them, and keep what must be given back.
import type { Claim } from '../snapshot/claims';
import { groupsWereCleared, isGroupName, isLineGroup, readGroup, rereadInterface, writeGroup } from './groups';
import { has } from '../../reflex/compat';
import defer * as problems from '../preset/problems';
import defer * as links from './links';
import defer * as redraw from './redraw';

export type Channel = 'fg' | 'bg' | 'sp';

export const CHANNELS: Channel[] = ['fg', 'bg', 'sp'];

interface Loan {
  group: string;
  original: HighlightDefinition;
  /** Those of the original's colours that were given by name. */
  spelling: Partial<Record<Channel, string>>;
  wanted?: HighlightDefinition;
  /** `wanted` as Neovim reports it, which shows whether anyone has changed the group since. */
  written?: HighlightDefinition;
}

type Attributes = Record<string, unknown>;

/** By the group's name in lower case. */
const loans = new LuaMap<string, Loan>();

/** How Neovim reports each definition that has been written. */
const readings = setmetatable(new LuaMap<HighlightDefinition, HighlightDefinition>(), { __mode: 'k' });

function spellingOf(group: string, definition: HighlightDefinition): Loan['spelling'] {
  const spelling: Loan['spelling'] = {};
  for (const channel of CHANNELS) {
    if (definition[channel] === undefined) continue;
    const text = vim.fn.synIDattr(vim.fn.hlID(group), channel, 'gui');
    if (string.sub(text, 1, 1) !== '#') spelling[channel] = text;
  }
  return spelling;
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

/** Throws what Neovim refuses. */
function borrow(name: string, { group, definition: wanted }: Claim): void {
  const earlier = loans.get(name);
  const original = earlier?.original ?? readGroup(group);
  const spelling = earlier?.spelling ?? spellingOf(group, original);
  // On record before the write, which `<C-c>` may break off.
  loans.set(name, { group, original, spelling });
  writeGroup(group, wanted);
  const written = readings.get(wanted) ?? readGroup(group);
  readings.set(wanted, written);
  loans.set(name, { group, original, spelling, wanted, written });
}

/** By the group's name in lower case: the claim to define, or false for a group to give back. */
type Changes = LuaMap<string, Claim | false>;

function changesFor(claims: Claim[]): Changes {
  const changes: Changes = new LuaMap();
  for (const [name] of loans) changes.set(name, false);
  for (const claim of claims) {
    const name = string.lower(claim.group);
    // A builtin need not colour a message that is not shown.
    if (name === 'modemsg' && claim.winner.preset.rules.yields && !vim.o.showmode) continue;
    const loan = loans.get(name);
    if (loan !== undefined && vim.deep_equal(loan.wanted, claim.definition)) adoptChanges(loan);
    if (vim.deep_equal(loan?.wanted, claim.definition)) changes.delete(name);
    else if (isGroupName(name)) changes.set(name, claim);
  }
  return changes;
}

function apply(changes: Changes): void {
  for (const [name, claim] of changes) {
    const loan = loans.get(name);
    if (claim !== false) {
      if (loan !== undefined) adoptChanges(loan);
      const [ok, problem] = pcall(borrow, name, claim);
      if (!ok) problems.recordRefusal(claim, 'hl', problem);
    } else if (loan !== undefined) {
      giveBack(loan);
      loans.delete(name);
    }
  }
}

/** Whether the group shows only in the cursor, on its line, or in the mode message that is about to be shown. */
function isSmall(name: string, isModeChange: boolean): boolean {
  if (name === 'modemsg') return isModeChange || !vim.o.showmode;
  if (!isLineGroup(name)) {
    if (name === 'termcursor') return false;
    return name === 'reactivemodemsg' || name === 'cursorim' || string.sub(name, -6) === 'cursor';
  }
  links.updateLinks();
  const { parts, others } = links.followersOf(name);
  for (const window of vim.api.nvim_tabpage_list_wins(0)) if (links.showsAny(window, parts)) return false;
  return others.length === 0;
}

function applyInRedraw(changes: Changes): void {
  let hasLines = false;
  for (const [name] of changes) hasLines ||= isLineGroup(name);
  redraw.atNextRedraw(() => {
    apply(changes);
    if (!hasLines) return;
    rereadInterface();
    for (const window of vim.api.nvim_tabpage_list_wins(0)) redraw.repaintLines(window, 'selection');
  });
  const message = changes.get('modemsg');
  if (message !== undefined && vim.o.showmode) {
    redraw.previewModeMessage(message === false ? loans.get('modemsg')!.original : message.definition);
  }
}

/**
 * Defines the claimed groups, gives back the others, and returns whether that changes any. Where it `mayWait`, small
 * changes are made during the next redraw, which spares the repaint of every window.
 */
export function paintGlobals(claims: Claim[], mayWait: boolean, isModeChange: boolean): boolean {
  if (has.windowNamespaces) redraw.atNextRedraw(undefined);
  const changes = changesFor(claims);
  if (changes.isEmpty()) return false;
  for (const [name] of changes) mayWait &&= isSmall(name, isModeChange);
  if (mayWait) applyInRedraw(changes);
  else apply(changes);
  return true;
}

export function giveBackGroups(): void {
  if (groupsWereCleared()) forgetLoans();
  paintGlobals([], false, false);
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
