// Calls the presets' `from` and `to`. The mode is followed here because ModeChanged misses some changes.
import { isVisual } from '../../reflex/core/mode';
import { enabledPresets } from '../preset/registry';
import { skippedKinds } from '../snapshot/builder';
import { noteModeChange } from '../snapshot/situation';
import { latestCommand } from '../snapshot/typed';

const known = { mode: 'n', showsEndedSelection: false };

export function knownMode(): string {
  return known.mode;
}

export function startInMode(mode: string): void {
  known.mode = mode;
}

/** Neovim leaves the selection on screen during `:`, though it has ended. A redraw would remove it. */
export function showsEndedSelection(): boolean {
  return known.showsEndedSelection;
}

export function enterMode(to: string): void {
  const from = known.mode;
  if (from === to) return;
  known.mode = to;
  noteModeChange(from, to);
  const keys = isVisual(from) && to === 'n' ? latestCommand()?.keys : undefined;
  if (to !== 'c') known.showsEndedSelection = keys === ':' || keys === '!';
  for (const preset of enabledPresets()) {
    const leave = preset.rules.modes?.[from]?.from;
    const enter = preset.rules.modes?.[to]?.to;
    if (leave === undefined && enter === undefined) continue;
    const skipped = skippedKinds(preset);
    if (skipped.winhl && skipped.hl) continue;
    leave?.({ from, to });
    enter?.({ from, to });
  }
}

export function hasModeCallbacks(): boolean {
  for (const { rules } of enabledPresets()) {
    for (const [, rule] of pairs(rules.modes ?? {})) if (rule.from !== undefined || rule.to !== undefined) return true;
  }
  return false;
}
