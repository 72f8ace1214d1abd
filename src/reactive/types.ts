/** A key is a name, or a list of names that share the value. */
type ByName<Value> = LuaMap<string | string[], Value>;

/** A colour of a highlight group, as the colour scheme defines it. */
export interface GroupColor {
  /** The group to read; its links are followed. */
  group: string;
  /** Which of its colours; by default, the one being set. */
  attr?: 'fg' | 'bg' | 'sp';
}

/** A mix of two colours. */
export interface BlendedColor {
  /** The two colours. */
  blend: Color[];
  /** The share of the first, from 0 to 1; 0.5 by default. */
  amount?: number;
}

/** `'#rrggbb'`, a colour name, a number, `''` or `'none'` for no colour, or a colour from the scheme. */
export type Color = string | number | GroupColor | BlendedColor;

/** What `nvim_set_hl()` takes, with colours that may come from the scheme. */
export interface Highlight {
  /** Text colour. */
  fg?: Color;
  /** Background colour. */
  bg?: Color;
  /** Colour of underlines. */
  sp?: Color;
  /** Text colour without 'termguicolors'. */
  ctermfg?: string | number;
  /** Background colour without 'termguicolors'. */
  ctermbg?: string | number;
  /** Attributes without 'termguicolors'. */
  cterm?: Record<string, boolean>;
  /** Transparency in floats and menus, from 0 to 100. */
  blend?: number;
  /** Bold text. */
  bold?: boolean;
  /** Italic text. */
  italic?: boolean;
  /** The terminal's standout mode. */
  standout?: boolean;
  /** A straight underline. */
  underline?: boolean;
  /** A curly underline. */
  undercurl?: boolean;
  /** A double underline. */
  underdouble?: boolean;
  /** A dotted underline. */
  underdotted?: boolean;
  /** A dashed underline. */
  underdashed?: boolean;
  /** A line through the text. */
  strikethrough?: boolean;
  /** Swaps the text and background colours. */
  reverse?: boolean;
  /** Replaces the attributes underneath instead of adding to them. */
  nocombine?: boolean;
  /** The group to look like. */
  link?: string;
  /** Starts from the scheme's own definition of the group instead of replacing it. */
  extend?: boolean;
}

/** Highlights by group name. A string is a link. */
export type Highlights = Record<string, Highlight | string>;

/** Called at every update; nil means no highlights. */
export type HighlightsFunction = (this: void) => Highlights | undefined;

/** The modes on either side of a mode change. */
export interface ModeChange {
  /** The mode left. */
  from: string;
  /** The mode entered. */
  to: string;
}

export type ModeCallback = (this: void, modes: ModeChange) => void;
export type SkipFunction = (this: void) => boolean | undefined;
export type WindowPredicate = (this: void, window: number, buffer: number) => boolean | undefined;
export type InitFunction = (this: void, preset: Preset) => void;

/** A switch for each kind of highlight. */
export interface KindSwitches {
  /** For window highlights. */
  winhl?: boolean;
  /** For global highlights. */
  hl?: boolean;
}

/** A `skip` for each kind of highlight. */
export interface SkipFunctions {
  /** For window highlights. */
  winhl?: SkipFunction;
  /** For global highlights. */
  hl?: SkipFunction;
}

/** What a state or a custom operator paints. */
export interface HighlightConfig {
  /** Highlights of the current window. */
  winhl?: Highlights | HighlightsFunction;
  /** Global highlights. */
  hl?: Highlights | HighlightsFunction;
}

/** What an operator paints. */
export interface OperatorConfig extends HighlightConfig {
  /** Under `g@`: by a name given to `set_opfunc`, a value of 'operatorfunc', or `comment`. A key may be a list. */
  opfuncs?: ByName<HighlightConfig>;
}

/** What a mode paints and calls. */
export interface ModeConfig extends HighlightConfig {
  /** In Operator-pending modes: by operator. A key may be a list. */
  operators?: ByName<OperatorConfig>;
  /** In exactly this mode, inherits nothing from its prefixes in the preset. */
  exact?: boolean | KindSwitches;
  /** Is not inherited by longer modes. */
  frozen?: boolean | KindSwitches;
  /** Called on leaving exactly this mode. */
  from?: ModeCallback;
  /** Called on entering exactly this mode. */
  to?: ModeCallback;
}

/** Window highlights that do not depend on the mode. */
export interface StaticWindows {
  /** For the current window, where no mode says otherwise. */
  active?: Highlights | HighlightsFunction;
  /** For the other windows, floats aside. */
  inactive?: Highlights | HighlightsFunction;
}

/** What is painted where no mode or state says otherwise. */
export interface StaticConfig {
  /** Global highlights. */
  hl?: Highlights | HighlightsFunction;
  /** Window highlights. */
  winhl?: StaticWindows;
}

/** The fields of a preset that `setup` can override. */
export interface PresetConfig {
  /** Stays disabled until it is enabled. */
  lazy?: boolean;
  /** Decides between presets; 0 by default, and the first added wins a tie. */
  priority?: number;
  /** While it returns true, the preset does nothing. */
  skip?: SkipFunction | SkipFunctions;
  /** Called for each window; true leaves that window alone. */
  skip_window?: WindowPredicate;
  /** Called once, when the preset is registered. */
  init?: InitFunction;
  /** By mode, as `mode(1)` names it. A key may be a list. */
  modes?: ByName<ModeConfig>;
  /** By state. A key may be a list. */
  states?: ByName<HighlightConfig>;
  /** Fallbacks, and the look of inactive windows. */
  static?: StaticConfig;
  /** Turns 'cursorline' on in the windows of files, while the preset is in force. */
  set_cursorline?: boolean;
  /** Makes the cursor use the group `ReactiveCursor`, while the preset is in force. */
  set_cursor?: boolean;
}

/** A named set of highlights. */
export interface Preset extends PresetConfig {
  /** Unique among presets. */
  name: string;
}

/** A colour for each mode and kind of operator. False leaves that one as the scheme has it. */
export interface Accents {
  /** Normal mode, which by default keeps the scheme's look. */
  normal?: Color | false;
  /** Insert mode. */
  insert?: Color | false;
  /** Replace mode. */
  replace?: Color | false;
  /** Visual mode. */
  visual?: Color | false;
  /** Select mode. */
  select?: Color | false;
  /** Command-line mode. */
  command?: Color | false;
  /** Terminal mode, which by default keeps the scheme's look. */
  terminal?: Color | false;
  /** The operator `d`. */
  delete?: Color | false;
  /** The operator `y`. */
  yank?: Color | false;
  /** The operator `c`. */
  change?: Color | false;
  /** Every other operator. */
  format?: Color | false;
}

/** What `adaptive` tints; each is on by default. */
export interface AdaptiveParts {
  /** The cursor line. */
  cursorline?: boolean;
  /** Its number. */
  number?: boolean;
  /** Its sign cells. */
  sign?: boolean;
  /** Its fold cells. */
  fold?: boolean;
  /** The Visual and Select area. */
  selection?: boolean;
  /** The cursor. */
  cursor?: boolean;
  /** The mode message. */
  modemsg?: boolean;
  /** The quieter look of inactive windows. */
  inactive?: boolean;
}

/** The options of the builtin `adaptive`. */
export interface AdaptiveOptions {
  /** Accents in place of those taken from the scheme. */
  accents?: Accents;
  /** The share of accent in a tint, from 0 to 1, for all accents or by name. Without it, a line keeps its lightness. */
  opacity?: number | Record<string, number>;
  /** The colour that accents are blended into; Normal's background by default. */
  background?: Color;
  /** What to tint. */
  parts?: AdaptiveParts;
  /** Added to the highlight of the line number, as in `{ bold = true }`. */
  number_style?: Highlight;
  /** Leaves sidebars, dashboards, prompts and other buffers that are not files alone; true by default. */
  files_only?: boolean;
  /** Hides the cursor line in inactive windows. */
  hide_inactive?: boolean;
  /** Filetypes to leave alone, or a function called for each window. */
  ignore?: string[] | WindowPredicate;
}

/** The options of `adaptive`, and overrides of its preset. */
export interface AdaptiveConfig extends AdaptiveOptions, PresetConfig {}

/** The options of the builtin `dim`. */
export interface DimOptions {
  /** How far text fades toward the background, from 0 to 1; 0.45 by default. */
  amount?: number;
  /** Groups that keep their colours. A `*` at the end of a name stands for any ending. */
  keep?: string[];
  /** Also dims diff windows. */
  diff?: boolean;
  /** Also dims floats. */
  floats?: boolean;
  /** Also dims the current window while Neovim has no focus. */
  unfocused?: boolean;
}

/** The options of `dim`, and overrides of its preset. */
export interface DimConfig extends DimOptions, PresetConfig {}

/** The options of the builtin `glow`. Each operation is on by default. */
export interface GlowOptions {
  /** In milliseconds; 300 by default. */
  duration?: number;
  /** Shows what was yanked. */
  yank?: boolean;
  /** Shows what was put. */
  put?: boolean;
  /** Shows what an undo brought back. */
  undo?: boolean;
  /** Shows what a redo brought back. */
  redo?: boolean;
  /** Shows the lines that `=`, `gq` or `gw` worked on. */
  format?: boolean;
}

/** The options of `glow`, and overrides of its preset. */
export interface GlowConfig extends GlowOptions, PresetConfig {}

/** Each is true, or a table of overrides. */
export interface Builtins {
  /** Tints taken from the colour scheme, for all of the parts below and more. */
  adaptive?: boolean | AdaptiveConfig;
  /** Fixed colours for the cursor line and the selection. */
  cursorline?: boolean | PresetConfig;
  /** Fixed colours for the cursor. */
  cursor?: boolean | PresetConfig;
  /** Fixed colours for the mode message. */
  modemsg?: boolean | PresetConfig;
  /** Fades the text of inactive windows. */
  dim?: boolean | DimConfig;
  /** Shows for a moment the text that an operation touched. */
  glow?: boolean | GlowConfig;
}

/** What `setup` takes. */
export interface UserConfig {
  /** The builtin presets to use. */
  builtin?: Builtins;
  /** By preset name: true enables, false disables, and a table overrides. */
  configs?: Record<string, boolean | PresetConfig>;
  /** Presets to load from `lua/reactive/presets/`. */
  load?: string | string[];
}

/** What is painted now. Colours are `'#rrggbb'` or names, as `nvim_set_hl()` takes them. */
export interface Snapshot {
  /** As `mode(1)` names it; empty while stopped. */
  mode: string;
  /** The pending operator. */
  operator?: string;
  /** The active states, the latest first. */
  states: string[];
  /** The highlights of the current window, by group. */
  winhl: Record<string, Highlight>;
  /** The global highlights, by group. */
  hl: Record<string, Highlight>;
}
