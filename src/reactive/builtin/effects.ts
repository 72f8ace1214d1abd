// The builtins `dim` and `glow`, which do more than a preset's highlights can say.
import type { Rules } from '../preset/rules';
import type { AdaptiveOptions, DimOptions, GlowOptions } from '../types';
import { lazyRule } from './modes';
import defer * as styles from './adaptive-styles';

export function makeDim(dim: DimOptions): Rules {
  return { dim };
}

/** The accents are those of `adaptive`, whether or not that is on. */
export function makeGlow(glow: GlowOptions, adaptive: AdaptiveOptions): Rules {
  return { glow, fallback: lazyRule({ hl: () => styles.glowStyles(adaptive) }) };
}
