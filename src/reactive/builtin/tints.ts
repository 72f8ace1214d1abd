// Turns accents into colours that go behind text and keep it readable.
import { blend } from '../../reflex/core/color/palette';
import { difference, distance, isDarkColor, luminance, type Rgb } from '../../reflex/core/color/rgb';
import { contrast, hue, READABLE, recolored, shadesOf, withContrast, withLuminanceOf } from '../color/perception';
import type { NormalColors } from '../color/theme';

/** Nearer than this, two tints look alike. */
const LEAST_DISTANCE = 14;

/** The chroma of a vivid tint at full opacity. */
const VIVID_CHROMA = 230;

/** A way to lay `opacity` of an accent over a background. */
export type Mixer = (this: void, accent: Rgb, background: Rgb, opacity: number) => Rgb;

/** A plain blend of a pastel accent is mud, and takes its hue from the background. This keeps the accent's. */
export const vividBlend: Mixer = (accent, background, opacity) => {
  const plain = blend(accent, background, opacity);
  return blend(recolored(plain, hue(accent), VIVID_CHROMA * opacity), plain, 0.65);
};

/** `color`, moved away from the text if that does not read on it. A scheme below the standard is not made much worse. */
function readable(color: Rgb, { text, background }: NormalColors): Rgb {
  const own = contrast(text, background);
  return withContrast(color, text, own >= READABLE ? READABLE : own * 0.9, luminance(background) > luminance(text));
}

/** `opacity` of the accent over the background, or more where that is needed to tell it from `others`. */
export function tintOf(mix: Mixer, accent: Rgb, opacity: number, normal: NormalColors, others: Rgb[]): Rgb {
  let [best, bestGap] = [normal.background, -1];
  for (let step = 0; step <= 10 && bestGap < LEAST_DISTANCE; step++) {
    const color = readable(mix(accent, normal.background, Math.min(1, opacity * (1 + step / 4))), normal);
    let gap = Infinity;
    for (const other of others) gap = Math.min(gap, distance(color, other));
    if (gap > bestGap) [best, bestGap] = [color, gap];
  }
  return best;
}

/** In Oklab: how far a line's tint is from grey, and how far from the other lines. */
const [TINT_CHROMA, CLEAR_DIFFERENCE] = [5.5, 4.5];
/** The share of its contrast that text keeps on a tint, and the contrast that is always enough. */
const [KEPT_CONTRAST, AMPLE_CONTRAST] = [0.905, 7];
/** By how much a tint's contrast with black may differ from the line's, and its hue from the accent's. Best first. */
const [LIGHTER_BY, TURNS] = [
  [1, 1.04, 0.96, 1.09, 0.92, 1.2, 0.83, 1.4],
  [0, -12, 12, -24, 24],
];

/** The weakest of these shades that is plainly coloured, as a strength. */
function tintStrength(shade: (strength: number) => Rgb): number {
  let [least, most] = [0, 1];
  for (let steps = 0; steps < 6; steps++) {
    const middle = (least + most) / 2;
    if (difference(shade(middle), shade(0)) < TINT_CHROMA) least = middle;
    else most = middle;
  }
  return most;
}

/** From 1 up, `color` is told from all `others` at a glance. Near black, Oklab sees more than a screen shows. */
function clarity(color: Rgb, others: Rgb[]): number {
  let least = Infinity;
  for (const other of others) {
    least = Math.min(least, difference(color, other) / CLEAR_DIFFERENCE, distance(color, other) / LEAST_DISTANCE);
  }
  return least;
}

/**
 * The scheme's cursor line in the hue of the accent. It is as light as before, so all text reads as well on it.
 * Lightness and hue give way only where it would look like one of `others`, and never at the cost of text or comments.
 */
export function lineTint(accent: Rgb, line: Rgb, normal: NormalColors, comment: Rgb, others: Rgb[]): Rgb {
  const keeps = (text: Rgb, color: Rgb) =>
    contrast(text, color) >= Math.min(AMPLE_CONTRAST, KEPT_CONTRAST * contrast(text, line));
  // Some schemes' own line is hard to read on.
  const mended = readable(line, normal);
  const start = keeps(comment, mended) ? mended : line;
  const leastContrast = Math.min(READABLE, contrast(normal.text, start));
  const isLegible = (color: Rgb) =>
    keeps(normal.text, color) && keeps(comment, color) && contrast(normal.text, color) >= leastContrast;
  let [best, bestClarity] = [line, -1];
  for (const factor of LIGHTER_BY) {
    const level = (luminance(start) + 0.05) * factor - 0.05;
    for (const turn of level > 0 && level < 1 ? TURNS : []) {
      const shade = shadesOf((hue(accent) + turn) % 360, level);
      const least = tintStrength(shade);
      for (const boost of [1, 1.3, 1.6]) {
        const color = shade(Math.min(1, least * boost));
        const score = clarity(color, others);
        if (score > bestClarity && isLegible(color)) [best, bestClarity] = [color, score];
        if (bestClarity >= 1) return best;
      }
    }
  }
  return best;
}

/** The scheme's selection, leaning toward the accent. Its lightness is kept, and so the contrast of all text on it. */
export function selectionTint(accent: Rgb, own: Rgb, opacity: number): Rgb {
  return withLuminanceOf(blend(accent, own, Math.min(1, opacity)), own);
}

/** The accent as the colour of text on `background`. */
export function foreground(accent: Rgb, background: Rgb): Rgb {
  return withContrast(accent, background, READABLE, isDarkColor(background));
}
