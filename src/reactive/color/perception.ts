// How colours look: their hue, their strength, and how well text reads on them.
import { fromChannels, fromPalette } from '../../reflex/core/color/palette';
import { channels, chroma, linear, luminance, type Rgb } from '../../reflex/core/color/rgb';

/** WCAG's least contrast for body text. */
export const READABLE = 4.5;

/** WCAG's least contrast for large text. */
const LEGIBLE = 3;

export function contrast(first: Rgb, second: Rgb): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** In degrees: red is 0, green 120 and blue 240. */
export function hue(color: Rgb): number {
  const [red, green, blue] = channels(color);
  return math.deg(math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue)) % 360;
}

export function hueGap(first: number, second: number): number {
  return 180 - Math.abs(Math.abs(first - second) - 180);
}

/** A colour of this hue whose channels run from `least` to `most`. */
export function fromHue(degrees: number, least: number, most: number): Rgb {
  const level = (peak: number) => least + (most - least) * Math.min(1, Math.max(0, 2 - hueGap(degrees, peak) / 60));
  return fromChannels(level(0), level(120), level(240));
}

/** The same lightness, at another hue and chroma. */
export function recolored(color: Rgb, degrees: number, strength: number): Rgb {
  const [red, green, blue] = channels(color);
  const middle = (Math.max(red, green, blue) + Math.min(red, green, blue)) / 2;
  const least = Math.max(0, Math.min(255 - strength, middle - strength / 2));
  return fromHue(degrees, least, least + strength);
}

/** Unlike a blend with black or white, a shift keeps the chroma for as long as there is room. */
function shifted(color: Rgb, by: number): Rgb {
  const [red, green, blue] = channels(color);
  const shift = (channel: number) => Math.max(0, Math.min(255, channel + by));
  return fromChannels(shift(red), shift(green), shift(blue));
}

/** `color`, made lighter or darker no more than it takes to have `least` contrast with `other`. */
export function withContrast(color: Rgb, other: Rgb, least: number, lighter: boolean): Rgb {
  let by = 0;
  while (Math.abs(by) < 255 && contrast(shifted(color, by), other) < least) by += lighter ? 3 : -3;
  return shifted(color, by);
}

/** `color`, made lighter or darker until any text has the same contrast with it as with `model`. */
export function withLuminanceOf(color: Rgb, model: Rgb): Rgb {
  let [least, most] = [-255, 255];
  while (least < most) {
    const middle = Math.floor((least + most) / 2);
    if (luminance(shifted(color, middle)) < luminance(model)) least = middle + 1;
    else most = middle;
  }
  return shifted(color, least);
}

function fromLinear(light: number): number {
  return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
}

/** The colours of one hue and one luminance, from grey at 0 to the strongest that there is at 1. */
export function shadesOf(degrees: number, level: number): (strength: number) => Rgb {
  const pure = fromHue(degrees, 40, 215);
  const [red, green, blue] = channels(pure);
  const steps = [linear(red) - luminance(pure), linear(green) - luminance(pure), linear(blue) - luminance(pure)];
  let room = Infinity;
  for (const step of steps) if (step !== 0) room = Math.min(room, (step > 0 ? 1 - level : -level) / step);
  return (strength) => {
    const channel = (index: number) => fromLinear(Math.max(level + steps[index]! * room * strength, 0));
    return fromChannels(channel(0), channel(1), channel(2));
  };
}

/**
 * The colour of the 256-colour palette that best shows `accent` behind `text`, and is not `taken`. The nearest to a
 * faint tint would be the same grey for every accent.
 */
export function paletteTint(accent: Rgb, text: Rgb, background: Rgb, taken: LuaSet<number>): number {
  const least = Math.min(READABLE, contrast(text, background));
  const wanted = hue(accent);
  let [best, bestCost] = [16, Infinity];
  for (let index = 16; index < 256; index++) {
    const color = fromPalette(index);
    if (color === background || taken.has(index)) continue;
    // A grey is better than the wrong hue, which would pass for another accent.
    const offHue = chroma(color) === 0 ? 90 : hueGap(hue(color), wanted) * 1.5;
    let cost = offHue + 30 * Math.abs(contrast(color, background) - 1.5) + chroma(color) / 8;
    if (cost >= bestCost) continue;
    const legibility = contrast(color, text);
    // The palette has few dark colours, so a little contrast is given up for the right hue.
    if (legibility < least) cost += legibility >= LEGIBLE ? 10 * (least - legibility) : 10000 - 1000 * legibility;
    if (cost < bestCost) [best, bestCost] = [index, cost];
  }
  return best;
}
