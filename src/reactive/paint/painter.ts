// Writes a frame to the editor, and only what differs.
import type { Kind } from '../preset/rules';
import type { Claim, Frame, WindowFrame } from '../snapshot/builder';
import { giveBackWindow, setCursorGroup, setCursorLine, setRemaps } from './options';
import { borrow, giveBackGroups } from './globals';
import { remappable } from './groups';
import { beginPaint, clearGroups, windowGroup } from './window-groups';
import type { Remap } from './winhighlight';
import { interpretThisFile } from '../interpret';
import defer * as problems from '../preset/problems';

interpretThisFile();

function refuse({ winner, group }: Claim, kind: Kind, problem: string): void {
  problems.recordRefusal(winner.preset.name, `${winner.path}.${kind}.${group}`, problem);
}

function paintGlobals({ globals, wantsCursor }: Frame): void {
  const kept = new LuaSet<string>();
  for (const claim of globals) {
    const [ok, problem] = pcall(borrow, claim.group, claim.definition);
    if (ok) kept.add(string.lower(claim.group));
    else refuse(claim, 'hl', problem);
  }
  giveBackGroups(kept);
  setCursorGroup(wantsCursor && kept.has('reactivecursor'));
}

function paintWindow({ window, claims }: WindowFrame): boolean {
  const remaps: Remap[] = [];
  for (const claim of claims) {
    const group = remappable(claim.group);
    if (group === undefined) continue;
    const [ok, result] = pcall(windowGroup, claim);
    if (ok) remaps.push([group, result]);
    else refuse(claim, 'winhl', result);
  }
  return setRemaps(window.id, remaps);
}

/** Returns whether any window's highlights changed. */
export function paint(frame: Frame, setsCursorLine: boolean): boolean {
  beginPaint();
  paintGlobals(frame);
  let changed = false;
  for (const each of frame.windows) {
    // A preset's function may have closed it.
    if (!vim.api.nvim_win_is_valid(each.window.id)) continue;
    if (paintWindow(each)) changed = true;
    if (setsCursorLine) setCursorLine(each.window.id, each.wantsCursorLine);
  }
  return changed;
}

export function giveBackOptions(): void {
  setCursorGroup(false);
  for (const window of vim.api.nvim_list_wins()) giveBackWindow(window);
}

export function unpaint(): void {
  giveBackGroups();
  giveBackOptions();
  clearGroups();
}
