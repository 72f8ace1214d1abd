// One update: reads the editor, builds the frame, and has it painted.
import { definitionOf, forgetTheme, isThemeStale, noteTheme } from '../color/theme';
import { paint, unpaint } from '../paint/painter';
import { enabledPresets, invalidate } from '../preset/registry';
import { buildFrame } from '../snapshot/builder';
import { currentSituation, readWindows } from '../snapshot/situation';
import type { Snapshot } from '../types';

/**
 * `colors` is the tab page without 'cursorline'. It is for a window that has just opened: whoever opened it may be
 * about to make it a sidebar with a cursor line of its own.
 */
export type Reach = 'everywhere' | 'tab' | 'colors';

export interface Outcome {
  screenChanged: boolean;
  snapshotChanged: boolean;
}

const BLANK: Snapshot = { mode: '', states: [], winhl: {}, hl: {} };

const shown = { snapshot: BLANK };

export function currentSnapshot(): Snapshot {
  return vim.deepcopy(shown.snapshot);
}

export function themeChanged(): void {
  forgetTheme();
  invalidate();
}

function replaceSnapshot(next: Snapshot): boolean {
  const changed = !vim.deep_equal(shown.snapshot, next);
  shown.snapshot = next;
  return changed;
}

export function update(mode: string, reach: Reach): Outcome {
  if (isThemeStale()) {
    noteTheme();
    themeChanged();
  }
  const windows = readWindows(reach === 'everywhere' ? vim.api.nvim_list_wins() : vim.api.nvim_tabpage_list_wins(0));
  const frame = buildFrame(enabledPresets(), currentSituation(mode), windows, definitionOf);
  const [before, after] = [shown.snapshot, frame.snapshot];
  const screenChanged =
    paint(frame, reach !== 'colors') ||
    !vim.deep_equal(before.hl, after.hl) ||
    !vim.deep_equal(before.winhl, after.winhl);
  return { screenChanged, snapshotChanged: replaceSnapshot(after) };
}

/** Gives back everything, and returns whether that changed the snapshot. */
export function clear(): boolean {
  unpaint();
  return replaceSnapshot(BLANK);
}
