// One update: reads the editor, builds the frame, and has it painted.
import { has } from '../../reflex/core/compat';
import { isOperatorPending } from '../../reflex/core/mode';
import type { Depth } from '../color/theme';
import { paint, type Cause } from '../paint/painter';
import { enabledPresets, invalidate } from '../preset/registry';
import type { NamedRules } from '../preset/rules';
import { areConstant, buildFrame, type Frame } from '../snapshot/builder';
import { currentSituation, readWindows } from '../snapshot/situation';
import type { GlowOptions, Highlight, Snapshot } from '../types';
import defer * as groups from '../color/groups';
import defer * as theme from '../color/theme';
import defer * as operations from '../glow/operations';
import defer * as redraw from '../paint/redraw';
import defer * as restore from '../paint/restore';
import defer * as windowGroups from '../paint/window-groups';

export interface Outcome {
  screenChanged: boolean;
  snapshotChanged: boolean;
}

const BLANK: Snapshot = { mode: '', states: [], winhl: {}, hl: {} };

/** What a mode change can use again, until any other update. `frames` is by mode and operator. */
interface Reusable {
  presets: readonly NamedRules[];
  buffer: BufferId;
  frames?: LuaMap<string, Frame>;
}

const shown: { snapshot: Snapshot; reusable?: Reusable; glow?: GlowOptions } = { snapshot: BLANK };

export function currentSnapshot(): Snapshot {
  return vim.deepcopy(shown.snapshot);
}

/** Until a colour has been asked for, there is nothing that could be out of date. */
export function isThemeStale(depth: Depth): boolean {
  return _G.package.loaded['reactive.color.theme'] !== undefined && theme.isThemeStale(depth);
}

export function themeChanged(): void {
  if (groups.groupsWereCleared()) windowGroups.forgetLooks();
  theme.forgetTheme();
  invalidate();
}

function define(group: string, style: Highlight): HighlightDefinition {
  return theme.definitionOf(group, style);
}

function replaceSnapshot(next: Snapshot): boolean {
  const changed = shown.snapshot.mode !== next.mode || !vim.deep_equal(shown.snapshot, next);
  shown.snapshot = next;
  return changed;
}

function setGlow(options: GlowOptions | undefined): void {
  if ((options ?? shown.glow) !== undefined) operations.setGlow(options);
  shown.glow = options;
}

function frameFor(windows: WindowId[], mode: string): Frame {
  return buildFrame(enabledPresets(), currentSituation(mode), readWindows(windows), define);
}

/** With constant presets, a mode change concerns only the current window, and has been worked out before. */
function modeFrame(mode: string): Frame | undefined {
  const [presets, buffer] = [enabledPresets(), vim.api.nvim_get_current_buf()];
  if (shown.reusable?.presets !== presets || shown.reusable.buffer !== buffer) {
    shown.reusable = { presets, buffer, frames: areConstant(presets) ? new LuaMap() : undefined };
  }
  const { frames } = shown.reusable;
  const operator = isOperatorPending(mode) ? vim.v.operator : '';
  if (frames === undefined || operator === 'g@') return undefined;
  const key = `${mode} ${operator}`;
  const frame = frames.get(key) ?? frameFor([vim.api.nvim_get_current_win()], mode);
  frames.set(key, frame);
  return frame;
}

export function update(mode: string, cause: Cause): Outcome {
  const isFrequent = cause === 'mode' || cause === 'window';
  const mustLook = !has.privateRedraw || redraw.takeRepaint() || !isFrequent;
  if (mustLook && isThemeStale('all')) themeChanged();
  if (cause !== 'mode') shown.reusable = undefined;
  const known = cause === 'mode' && !mustLook ? modeFrame(mode) : undefined;
  const frame =
    known ?? frameFor(cause === 'setup' ? vim.api.nvim_list_wins() : vim.api.nvim_tabpage_list_wins(0), mode);
  setGlow(frame.glow);
  return {
    screenChanged: paint(frame, known === undefined ? cause : 'known mode'),
    snapshotChanged: replaceSnapshot(frame.snapshot),
  };
}

/** A change of a state that no preset colours is one of the snapshot alone. Returns whether this was such a change. */
export function noteUnpaintedState(name: string): boolean {
  const [presets, { mode, states }] = [enabledPresets(), currentSituation()];
  if (name === 'unfocused' || mode !== shown.snapshot.mode || !areConstant(presets)) return false;
  for (const { rules } of presets) if (rules.states?.[name] !== undefined) return false;
  shown.reusable = undefined;
  shown.snapshot = { ...shown.snapshot, states: [...states] };
  return true;
}

/** Restores everything, and returns whether that changed the snapshot. */
export function clear(): boolean {
  setGlow(undefined);
  themeChanged();
  restore.restoreAll();
  return replaceSnapshot(BLANK);
}
