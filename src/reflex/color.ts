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

function linear(channel: number): number {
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
