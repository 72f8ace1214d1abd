// Which character of each word is the cheapest target.
import { type Position } from '../../reflex/text/position';

/** One character on the way from the cursor, in the order that a jump meets them. */
export interface Cell extends Position {
  /** The targets that stop here. The first is the one to type. */
  targets: string[];
  isKeyword: boolean;
}

export interface Hint extends Position {
  /** Of the jump key: 1 when the first jump arrives, 2 after one repeat, and so on. */
  presses: number;
}

/** One hint a word: its character with the fewest presses, and the nearest of equals. */
export function bestTargets(cells: Cell[], count: number): Hint[] {
  const hints: Hint[] = [];
  const stops = new LuaMap<string, number>();
  let best: Hint | undefined;
  for (const { line, col, targets, isKeyword } of cells) {
    if (best && (!isKeyword || line !== best.line)) {
      hints.push(best);
      best = undefined;
    }
    for (const target of targets) stops.set(target, (stops.get(target) ?? 0) + 1);
    const presses = (stops.get(targets[0]!) ?? 0) - count + 1;
    if (isKeyword && presses >= 1 && presses < (best?.presses ?? Infinity)) best = { line, col, presses };
  }
  if (best) hints.push(best);
  return hints;
}
