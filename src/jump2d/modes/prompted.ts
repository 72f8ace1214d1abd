// A mode whose `before_start` hook asks for a query, and whose spotter finds it. Users may combine the two with their own.
import { offer, offerScanned } from '../labels/offer';
import type { Scanner } from '../line';
import type { Matcher } from '../match/matcher';
import { findMatches, matcherFor } from '../match/query';
import { CLASSIC, type Finder, type Jump, type Mode, type Step } from '../mode';
import { currentJump, stop } from '../run/loop';
import { withBlanksAndFolds } from '../screen/spots';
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

  /** Matches do not overlap here, as in mini.jump2d. */
  const find: Finder = (line) => {
    let covered = 0;
    return (matcher?.find(line) ?? []).filter(([at, after]) => at >= covered && (covered = after) > 0);
  };
  const scan: Scanner = (line) => find(line).map(([at]) => at);

  // A match is shown by its label alone, unless its end matters.
  const begin = (jump: Jump): Step => {
    const { land, view } = jump.options;
    const needsEnds = land !== 'start' || view.label_position === 'after';
    return needsEnds ? offer(jump, () => findMatches(jump, find)) : offerScanned(jump, withBlanksAndFolds(jump, scan));
  };

  const finder = (jump: Jump) => matcherFor(jump, jump.query ?? '', matchMode).find;
  return { scan, begin, finder, hooks: { before_start }, defaults: CLASSIC };
}
