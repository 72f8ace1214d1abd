// Turns accents into colours that go behind text and keep it readable.
import { blend, distance, type Rgb } from '../color';
import { contrast, extremeBeyond, READABLE, withContrast } from './perception';

// This runs once for each scheme, and compiling it would take LuaJIT five times as long as running it.
jit?.off(true, true);

/** The scheme's Normal colours. */
export interface Ground {
  text: Rgb;
  background: Rgb;
}

/** Nearer than this, two tints look alike. */
const LEAST_DISTANCE = 10;

/** `opacity` of the accent over the background, or more where that is needed to tell it from `others`. */
export function tint(accent: Rgb, opacity: number, { text, background }: Ground, others: Rgb[] = []): Rgb {
  // A scheme that is itself below the standard is not made much worse.
  const own = contrast(text, background);
  const least = own >= READABLE ? READABLE : own * 0.9;
  const end = extremeBeyond(background, text);
  let [best, bestGap] = [background, -1];
  for (let step = 0; step <= 10 && bestGap < LEAST_DISTANCE; step++) {
    const color = withContrast(blend(accent, background, Math.min(1, opacity * (1 + step / 4))), text, least, end);
    let gap = Infinity;
    for (const other of others) gap = Math.min(gap, distance(color, other));
    if (gap > bestGap) [best, bestGap] = [color, gap];
  }
  return best;
}

/** The accent as the colour of text on `background`. */
export function ink(accent: Rgb, background: Rgb, { text }: Ground): Rgb {
  return withContrast(accent, background, READABLE, extremeBeyond(text, background));
}
