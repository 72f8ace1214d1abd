// Offering spots to the user, unless there is nothing to ask.
import { showInfo } from '../../reflex/core/message/notify';
import { characters } from '../../reflex/core/text/utf8';
import type { Scanner } from '../line';
import type { Choice, Jump, Question, Spot, Step } from '../mode';
import { findSpots } from '../screen/spots';
import { actAsUsual, askForLabel, followLabel, stepOf, type Menu } from './ask';
import { byDistance, inLabelOrder, inNearestOrder, label } from './assign';

/** Ends a jump that has nowhere to go. */
export function miss({ options }: Jump, reason = 'There is nothing to jump to.'): void {
  if (!options.silent) showInfo('jump2d', reason);
}

/** An operator, an `action` or a remote command acts once, and in Insert mode every key is text. */
export function mayLandTwice({ editorMode, options, mode }: Jump): boolean {
  return string.match(editorMode, '^[nvV\x16]t?$')[0] !== undefined && !options.action && !mode.dropsOperator;
}

export function goesToNearest(spots: Spot[], jump: Jump): boolean {
  const { autojump, safe_labels } = jump.options;
  if (jump.count > 0 || !mayLandTwice(jump)) return false;
  if (autojump !== 'safe') return autojump === 'nearest';
  const fit = spots.length <= characters(safe_labels).length + 1;
  return fit && spots.every(({ line }) => line.window === spots[0]!.line.window);
}

/** Labels spots that are in order, with keys that nobody types after a jump. */
export function labelSafely(spots: Spot[], jump: Jump): void {
  label(spots, jump, characters(jump.options.safe_labels), 'nearest');
}

/** Takes the nearest spot, and labels the others. `keys.next` and `keys.previous` go on from there. */
export function chooseNearest(spots: Spot[], jump: Jump): Choice {
  const nearestFirst = byDistance(spots, jump);
  nearestFirst[0]!.label = '';
  labelSafely(inNearestOrder(nearestFirst.slice(1), jump, characters(jump.options.safe_labels).length), jump);
  const landOn = (index: number): Choice => {
    const spot = nearestFirst[index]!;
    const menu: Menu = {
      spots: spots.filter((each) => each !== spot),
      look: { isAfterLanding: true },
      otherwise: actAsUsual,
    };
    const answer: Question['answer'] = (input) => {
      const step = stepOf(input, jump);
      if (step !== 0) return landOn((index + step) % spots.length);
      const followed = input.kind === 'key' ? followLabel(jump, menu, input.key) : undefined;
      if (!followed) actAsUsual(input);
      return followed;
    };
    return { spot, followUp: () => ({ ...menu, answer }) };
  };
  return landOn(0);
}

/** What `autojump` makes of the matches of a query; nil if the user is to choose. */
export function autojump(spots: Spot[], jump: Jump): Choice | undefined {
  if (jump.options.autojump === false || jump.count > 0 || spots.length === 0) return undefined;
  return spots.length === 1 ? { spot: spots[0]! } : goesToNearest(spots, jump) ? chooseNearest(spots, jump) : undefined;
}

/** `find` is called again for a screen of another size. */
export function askAmong(jump: Jump, find: () => Spot[], spots = find()): Question {
  label(inLabelOrder(spots, jump), jump);
  return askForLabel(jump, { spots, askAgain: () => askAmong(jump, find) });
}

/** Takes a lone spot, and asks for a label among several. */
export function offer(jump: Jump, find: () => Spot[]): Step {
  const spots = find();
  if (spots.length === 0) miss(jump);
  if (spots.length <= 1) return spots[0] && { spot: spots[0] };
  return autojump(spots, jump) ?? askAmong(jump, find, spots);
}

export function offerScanned(jump: Jump, scan: Scanner): Step {
  return offer(jump, () => findSpots(jump, scan));
}
