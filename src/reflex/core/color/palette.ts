// Mixing colours, and the 256-colour palette.
import { channels, distance, type Rgb } from './rgb';

export function fromChannels(red: number, green: number, blue: number): Rgb {
  return Math.floor(red + 0.5) * 0x10000 + Math.floor(green + 0.5) * 0x100 + Math.floor(blue + 0.5);
}

/** `amount` of `first`, and the rest of `second`. */
export function blend(first: Rgb, second: Rgb, amount: number): Rgb {
  const [r1, g1, b1] = channels(first);
  const [r2, g2, b2] = channels(second);
  return fromChannels(r2 + (r1 - r2) * amount, g2 + (g1 - g2) * amount, b2 + (b1 - b2) * amount);
}

/** xterm's first sixteen colours. Terminals differ, so these are only read, never chosen. */
const ANSI = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

function cubeLevel(step: number): number {
  return step === 0 ? 0 : 55 + 40 * step;
}

function cubeStep(level: number): number {
  return level < 48 ? 0 : Math.max(1, Math.floor((level - 35) / 40));
}

/** The colour at an index of the 256-colour palette. */
export function fromPalette(index: number): Rgb {
  if (index < 16) return ANSI[index]!;
  if (index >= 232) return (8 + 10 * (index - 232)) * 0x010101;
  const cell = index - 16;
  return fromChannels(cubeLevel(Math.floor(cell / 36)), cubeLevel(Math.floor(cell / 6) % 6), cubeLevel(cell % 6));
}

/** The index of the nearest colour in the 256-colour palette. */
export function toPalette(color: Rgb): number {
  const [red, green, blue] = channels(color);
  const cube = 16 + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue);
  const grey = 232 + Math.min(23, Math.max(0, Math.floor(((red + green + blue) / 3 - 3) / 10)));
  return distance(fromPalette(grey), color) < distance(fromPalette(cube), color) ? grey : cube;
}
