// Colours held as 0xRRGGBB.

export type Rgb = number;

export function channels(color: Rgb): LuaMultiReturn<[red: number, green: number, blue: number]> {
  return $multi(Math.floor(color / 0x10000), Math.floor(color / 0x100) % 0x100, color % 0x100);
}

export function distance(first: Rgb, second: Rgb): number {
  const [r1, g1, b1] = channels(first);
  const [r2, g2, b2] = channels(second);
  return Math.sqrt((r1 - r2) ** 2 + (g1 - g2) ** 2 + (b1 - b2) ** 2);
}

/** From 0 for grey to 255 for a pure colour. */
export function chroma(color: Rgb): number {
  const [red, green, blue] = channels(color);
  return Math.max(red, green, blue) - Math.min(red, green, blue);
}

/** The light that a channel gives, from 0 to 1. */
export function linear(channel: number): number {
  const level = channel / 255;
  return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
}

export function luminance(color: Rgb): number {
  const [red, green, blue] = channels(color);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** Whether white reads better on it than black. Either way the contrast is at least 4.5. */
export function isDarkColor(color: Rgb): boolean {
  return luminance(color) < 0.18;
}

function oklab(color: Rgb): LuaMultiReturn<[lightness: number, a: number, b: number]> {
  const [r, g, b] = channels(color);
  const [red, green, blue] = [linear(r), linear(g), linear(b)];
  const long = (0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue) ** (1 / 3);
  const medium = (0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue) ** (1 / 3);
  const short = (0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue) ** (1 / 3);
  return $multi(
    0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
    1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
    0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
  );
}

/** How unlike two colours look: their distance in Oklab, where black is 100 from white. */
export function difference(first: Rgb, second: Rgb): number {
  const [l1, a1, b1] = oklab(first);
  const [l2, a2, b2] = oklab(second);
  return 100 * Math.sqrt((l1 - l2) ** 2 + (a1 - a2) ** 2 + (b1 - b2) ** 2);
}
