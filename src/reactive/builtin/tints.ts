// Turns accents into colours that go behind text and keep it readable.
import { blend } from '../../reflex/core/color/palette';
import { distance, isDarkColor, luminance, type Rgb } from '../../reflex/core/color/rgb';
import { contrast, hue, READABLE, recolored, withContrast, withLuminanceOf } from '../color/perception';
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

/** `opacity` of the accent over the background, or more where that is needed to tell it from `others`. */
export function tintOf(
  mix: Mixer,
  accent: Rgb,
  opacity: number,
  { text, background }: NormalColors,
  others: Rgb[],
): Rgb {
  // A scheme that is itself below the standard is not made much worse.
  const own = contrast(text, background);
  const least = own >= READABLE ? READABLE : own * 0.9;
  const isLight = luminance(background) > luminance(text);
  let [best, bestGap] = [background, -1];
  for (let step = 0; step <= 10 && bestGap < LEAST_DISTANCE; step++) {
    const color = withContrast(mix(accent, background, Math.min(1, opacity * (1 + step / 4))), text, least, isLight);
    let gap = Infinity;
    for (const other of others) gap = Math.min(gap, distance(color, other));
    if (gap > bestGap) [best, bestGap] = [color, gap];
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
