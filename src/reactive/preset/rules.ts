// A preset once it has been read: checked, with shared keys spelled out, and with functions that never throw.
import type {
  DimOptions,
  GlowOptions,
  Highlight,
  KindSwitches,
  ModeCallback,
  SkipFunction,
  SkipFunctions,
  WindowPredicate,
} from '../types';

/** `winhl` is for one window, and `hl` is global. */
export type Kind = 'winhl' | 'hl';

/** By group name. No colour is spelled `'NONE'`. */
export type Styles = Record<string, Highlight>;
export type StyleSource = Styles | ((this: void) => Styles);

/** What a mode, operator, custom operator or state asks for. */
export interface Rule {
  winhl?: StyleSource;
  hl?: StyleSource;
  operators?: RuleMap;
  opfuncs?: RuleMap;
  exact?: KindSwitches;
  frozen?: KindSwitches;
  from?: ModeCallback;
  to?: ModeCallback;
  /** In a builtin: `winhl` and `hl` are functions only so that their colours are worked out when first shown. */
  isLazy?: boolean;
}

export type RuleMap = Record<string, Rule>;

export interface Rules {
  priority?: number;
  skip?: SkipFunction | SkipFunctions;
  skip_window?: WindowPredicate;
  set_cursorline?: boolean;
  set_cursor?: boolean;
  modes?: RuleMap;
  states?: RuleMap;
  /** `static.hl` and `static.winhl.active`. */
  fallback?: Rule;
  /** `static.winhl.inactive`. */
  inactive?: Rule;
  /** Only builtins have the rest. In a window of any other 'buftype', the preset does nothing. */
  buftypes?: Record<string, boolean | undefined>;
  /** An inactive window's own 'winhighlight' wins. */
  yields?: boolean;
  dim?: DimOptions;
  glow?: GlowOptions;
}

export interface NamedRules {
  name: string;
  rules: Rules;
}
