// Reads the editor, decides, and writes only what differs.
import { isInterrupt } from '../../reflex/input/interrupt';
import { remappable } from '../compat';
import { borrow, forgetLoans, giveBackGroups, ownDefinition } from './globals';
import { interpretThisFile } from '../interpret';
import { giveBackWindow, setCursorGroup, setCursorLine, setRemaps } from './options';
import { enabledPresets, invalidate } from '../preset/registry';
import type { Kind, NamedRules } from '../preset/rules';
import { activeLayers, inactiveLayers, settleClaims, unskipped, type Claim, type Situation } from '../snapshot/builder';
import { definitionOf, forgetTheme } from '../color/theme';
import type { Highlight, Snapshot } from '../types';
import { beginPaint, clearGroups, groupsWereCleared, resetGroups, windowGroup } from './window-groups';
import type { Remap } from './winhighlight';
import defer * as problems from '../preset/problems';

interpretThisFile();

/**
 * `colors` is the tab page without 'cursorline'. It is for a window that has just opened: whoever opened it may be
 * about to make it a sidebar with a cursor line of its own.
 */
export type Reach = 'everywhere' | 'tab' | 'colors';

const BLANK: Snapshot = { mode: '', states: [], winhl: {}, hl: {} };

let snapshot = BLANK;
let paintedTheme = '';

export function currentSnapshot(): Snapshot {
  return vim.deepcopy(snapshot);
}

export function themeChanged(): void {
  forgetTheme();
  invalidate();
}

/** What can change about a scheme without a ColorScheme event. */
function themeMark(): string {
  const { fg = '', bg = '' } = ownDefinition('Normal');
  return `${vim.o.background} ${tostring(vim.o.termguicolors)} ${fg} ${bg}`;
}

export function isThemeStale(): boolean {
  return groupsWereCleared() || themeMark() !== paintedTheme;
}

function catchUpWithTheme(): void {
  if (!isThemeStale()) return;
  if (groupsWereCleared()) {
    forgetLoans();
    resetGroups();
  }
  paintedTheme = themeMark();
  themeChanged();
}

function refused({ winner, group }: Claim, kind: Kind, problem: string): void {
  if (isInterrupt(problem)) error(problem, 0);
  const { path, verdicts } = problems.placeIn(winner.preset.name, `${winner.path}.${kind}.${group}`);
  verdicts.invalid(path, `was refused: ${problem}`);
}

function paintGlobals(presets: NamedRules[], situation: Situation, shown: Record<string, Highlight>): void {
  const kept = new LuaSet<string>();
  for (const claim of settleClaims(activeLayers(presets, situation, 'hl'))) {
    const definition = definitionOf(claim.group, claim.style);
    const [ok, problem] = pcall(borrow, claim.group, definition);
    if (!ok) {
      refused(claim, 'hl', problem);
      continue;
    }
    kept.add(string.lower(claim.group));
    shown[claim.group] = definition;
  }
  let wantsCursor = false;
  for (const { rules } of presets) wantsCursor ||= rules.set_cursor === true;
  giveBackGroups(kept);
  setCursorGroup(wantsCursor && kept.has('reactivecursor'));
}

function remapsFor(claims: Claim[], shown: Record<string, Highlight>): Remap[] {
  const remaps: Remap[] = [];
  for (const claim of claims) {
    const group = remappable(claim.group);
    if (group === undefined) continue;
    const definition = definitionOf(claim.group, claim.style);
    const [ok, result] = pcall(windowGroup, claim, definition);
    if (!ok) {
      refused(claim, 'winhl', result);
      continue;
    }
    remaps.push([group, result]);
    shown[claim.group] = definition;
  }
  return remaps;
}

/** The presets whose `skip_window` turns this window down, if any do. */
export function absentFrom(window: WindowId, presets: NamedRules[]): LuaSet<NamedRules> | undefined {
  let absent: LuaSet<NamedRules> | undefined;
  for (const preset of presets) {
    const { skip_window } = preset.rules;
    if (skip_window === undefined || !skip_window(window, vim.api.nvim_win_get_buf(window))) continue;
    absent ??= new LuaSet();
    absent.add(preset);
  }
  return absent;
}

function wantsCursorLine(window: WindowId, presets: NamedRules[], absent?: LuaSet<NamedRules>): boolean {
  for (const preset of presets) {
    if (!preset.rules.set_cursorline || absent?.has(preset)) continue;
    return vim.bo[vim.api.nvim_win_get_buf(window)]?.buftype === '';
  }
  return false;
}

/** Says whether any window's 'winhighlight' changed. */
function paintWindows(presets: NamedRules[], situation: Situation, reach: Reach, shown: Snapshot['winhl']) {
  const current = vim.api.nvim_get_current_win();
  const active = activeLayers(presets, situation, 'winhl');
  const inactive = inactiveLayers(presets);
  let changed = false;
  let usualRemaps: Remap[] | undefined;
  for (const window of reach === 'everywhere' ? vim.api.nvim_list_wins() : vim.api.nvim_tabpage_list_wins(0)) {
    // A preset's function may have closed it.
    if (!vim.api.nvim_win_is_valid(window)) continue;
    const isFloat = vim.api.nvim_win_get_config(window).relative !== '';
    let remaps: Remap[] = [];
    // An unfocused float is a menu or a preview, whose cursor line is its selection.
    const absent = isFloat && window !== current ? undefined : absentFrom(window, presets);
    if (window === current) remaps = remapsFor(settleClaims(active, absent), shown);
    else if (absent !== undefined) remaps = remapsFor(settleClaims(inactive, absent), {});
    else if (!isFloat) remaps = usualRemaps ??= remapsFor(settleClaims(inactive), {});
    if (setRemaps(window, remaps)) changed = true;
    if (reach !== 'colors') setCursorLine(window, !isFloat && wantsCursorLine(window, presets, absent));
  }
  return changed;
}

export interface Outcome {
  screenChanged: boolean;
  snapshotChanged: boolean;
}

function replaceSnapshot(next: Snapshot): boolean {
  const changed = !vim.deep_equal(snapshot, next);
  snapshot = next;
  return changed;
}

export function paint(situation: Situation, reach: Reach): Outcome {
  catchUpWithTheme();
  beginPaint();
  const presets = unskipped(enabledPresets());
  const next: Snapshot = { mode: situation.mode, operator: situation.operator, states: [], winhl: {}, hl: {} };
  for (const state of situation.states) next.states.push(state);
  paintGlobals(presets.hl, situation, next.hl);
  const remapped = paintWindows(presets.winhl, situation, reach, next.winhl);
  const screenChanged =
    remapped || !vim.deep_equal(snapshot.hl, next.hl) || !vim.deep_equal(snapshot.winhl, next.winhl);
  return { screenChanged, snapshotChanged: replaceSnapshot(next) };
}

export function giveBackGlobals(): void {
  if (groupsWereCleared()) forgetLoans();
  giveBackGroups();
}

export function giveBackOptions(): void {
  setCursorGroup(false);
  for (const window of vim.api.nvim_list_wins()) giveBackWindow(window);
}

/** Gives back everything, and says whether that changed the snapshot. */
export function unpaint(): boolean {
  giveBackGlobals();
  giveBackOptions();
  clearGroups();
  return replaceSnapshot(BLANK);
}
