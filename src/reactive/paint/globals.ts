// Defines the global groups that presets claim, at a moment when that repaints least.
import { has } from '../../reflex/core/compat';
import { groupsWereCleared, isGroupName, isLineGroup, rereadInterface } from '../color/groups';
import { adoptChanges, forgetOriginals, overrideGroup, overrides, restoreGroup } from '../color/originals';
import type { Claim } from '../snapshot/claims';
import defer * as links from '../color/links';
import defer * as problems from '../preset/problems';
import defer * as redraw from './redraw';

/** By the group's name in lower case: the claim to define, or false for a group to restore. */
type Changes = LuaMap<string, Claim | false>;

function changesFor(claims: Claim[]): Changes {
  const changes: Changes = new LuaMap();
  for (const [name] of overrides) changes.set(name, false);
  for (const claim of claims) {
    const name = string.lower(claim.group);
    // A builtin need not colour a message that is not shown.
    if (name === 'modemsg' && claim.winner.preset.rules.yields && !vim.o.showmode) continue;
    const override = overrides.get(name);
    if (override !== undefined && vim.deep_equal(override.wanted, claim.definition)) adoptChanges(override);
    if (vim.deep_equal(override?.wanted, claim.definition)) changes.delete(name);
    else if (isGroupName(name)) changes.set(name, claim);
  }
  return changes;
}

function apply(changes: Changes): void {
  for (const [name, claim] of changes) {
    const override = overrides.get(name);
    if (claim !== false) {
      if (override !== undefined) adoptChanges(override);
      const [ok, problem] = pcall(overrideGroup, name, claim.group, claim.definition);
      if (!ok) problems.recordRefusal(claim, 'hl', problem);
    } else if (override !== undefined) {
      restoreGroup(override);
      overrides.delete(name);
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
    redraw.previewModeMessage(message === false ? overrides.get('modemsg')!.original : message.definition);
  }
}

/**
 * Defines the claimed groups, restores the others, and returns whether that changes any. Where it `mayWait`, small
 * changes are made during the next redraw, which spares the repaint of every window.
 */
export function paintGlobals(claims: Claim[], mayWait: boolean, isModeChange: boolean): boolean {
  if (has.privateRedraw) redraw.atNextRedraw(undefined);
  const changes = changesFor(claims);
  if (changes.isEmpty()) return false;
  for (const [name] of changes) mayWait &&= isSmall(name, isModeChange);
  if (mayWait) applyInRedraw(changes);
  else apply(changes);
  return true;
}

export function restoreGroups(): void {
  if (groupsWereCleared()) forgetOriginals();
  paintGlobals([], false, false);
}
