// A mode whose `before_start` hook asks for a query, and whose spotter finds it. Users may combine the two with their own.
import type { Matcher } from '../match/matcher';
import { matcherFor } from '../match/query';
import { CLASSIC, type Jump, type Mode, type Scanner } from '../mode';
import { currentJump, stop } from '../run/loop';
import type { MatchMode } from '../types';

export function promptedMode(ask: (jump: Jump) => string | undefined, matchMode?: MatchMode): Mode {
  let matcher: Matcher | undefined;

  const before_start = (): void => {
    const jump = currentJump();
    if (!jump) return;
    jump.query ??= ask(jump);
    if (jump.query === undefined) stop();
    else matcher = matcherFor(jump, jump.query, matchMode);
  };

  const scan: Scanner = (line) => {
    const positions: number[] = [];
    let covered = 0;
    for (const [at, after] of matcher?.find(line) ?? []) {
      if (at < covered) continue;
      positions.push(at);
      covered = after;
    }
    return positions;
  };

  return { scan, hooks: { before_start }, defaults: CLASSIC };
}
