// Calls the presets' `from` and `to`. The mode is followed here because ModeChanged misses some changes.
import { enabledPresets } from '../preset/registry';
import { skippedKinds } from '../snapshot/builder';
import { noteModeChange } from '../snapshot/situation';

const known = { mode: 'n' };

export function knownMode(): string {
  return known.mode;
}

export function startInMode(mode: string): void {
  known.mode = mode;
}

export function enterMode(to: string): void {
  const from = known.mode;
  if (from === to) return;
  known.mode = to;
  noteModeChange(from, to);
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
