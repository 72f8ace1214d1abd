// Chooses an accent for each mode from among a scheme's colours.
import { chroma, type Rgb } from '../../reflex/core/color/rgb';
import { fromHue, hue, hueGap } from '../color/perception';
import type { AccentName } from './modes';

export type AccentColors = Partial<Record<AccentName, Rgb>>;

/**
 * The hue that people expect of each accent, and how far from it a scheme's colour may be. A selection is
 * large, and takes any of the scheme's colours rather than a foreign one.
 */
const WANTED: [accent: AccentName, hue: number, tolerance: number][] = [
  ['delete', 355, 25],
  ['insert', 125, 50],
  ['yank', 48, 20],
  ['replace', 315, 35],
  ['change', 215, 35],
  ['command', 268, 30],
  ['format', 180, 30],
  ['visual', 268, 180],
  ['select', 182, 180],
];

/** These colour the same line, so they must never be taken for each other. The first matter most. */
export const DISTINCT: AccentName[] = ['delete', 'insert', 'yank', 'change', 'replace', 'command', 'format'];

const LEAST_CHROMA = 36;
const LEAST_HUE_GAP = 24;

/**
 * Fills in what `given` lacks. Each accent is the one `suggested`, or else the best of `candidates`, the earlier
 * winning a tie. Where the scheme has nothing of the right hue, a colour is made.
 */
export function chooseAccents(given: AccentColors, suggested: AccentColors, candidates: Rgb[], isDark: boolean) {
  const accents: AccentColors = {};
  const used = new LuaSet<Rgb>();
  for (const [name, color] of pairs(given)) accents[name] = color;

  const clashes = (color: Rgb): boolean => {
    for (const name of DISTINCT) {
      const other = accents[name];
      if (other !== undefined && hueGap(hue(other), hue(color)) < LEAST_HUE_GAP) return true;
    }
    return false;
  };

  for (const [rank, [name, wanted, tolerance]] of ipairs(WANTED)) {
    if (accents[name] !== undefined) continue;
    const fits = (color: Rgb) => chroma(color) >= LEAST_CHROMA && (rank > DISTINCT.length || !clashes(color));
    let best = suggested[name];
    if (best === undefined || !fits(best)) {
      best = undefined;
      let bestCost = Infinity;
      for (const [position, color] of ipairs(candidates)) {
        const gap = hueGap(hue(color), wanted);
        const cost = gap + position + (used.has(color) ? 30 : 0);
        if (gap <= tolerance && cost < bestCost && fits(color)) [best, bestCost] = [color, cost];
      }
    }
    for (let turn = 0; best === undefined; turn++) {
      const degrees = (wanted + (turn % 2 === 0 ? -5 : 5) * turn) % 360;
      const made = isDark ? fromHue(degrees, 115, 230) : fromHue(degrees, 25, 165);
      if (fits(made)) best = made;
    }
    accents[name] = best;
    used.add(best);
  }
  return accents;
}
