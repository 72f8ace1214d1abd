// Generated from src/ by `npm run build`. Do not edit.

/// <reference types="@typescript-to-lua/language-extensions" />

declare namespace Reflex.reactive {
  interface Api {
    /** Turns on builtin presets, configures any preset, and loads preset files. */
    setup: (this: void, config?: Reflex.reactive.UserConfig) => void;
    /** Registers a preset, or merges it into the one of the same name. */
    add_preset: (this: void, preset: Reflex.reactive.Preset) => void;
    /** Registers the preset that `lua/reactive/presets/<name>.lua` returns. */
    load_preset: (this: void, name: string) => void;
    /** Names the custom operator that is about to start, for `opfuncs`. */
    set_opfunc: (this: void, name: string) => void;
    /** Enters or leaves a state, which presets colour through `states`. */
    set_state: (this: void, name: string, on: boolean) => void;
    /** What is painted now, as plain data. `User ReactiveChanged` fires when it changes. */
    snapshot: (this: void) => Reflex.reactive.Snapshot;
  }
  interface UserConfig {
    /** The builtin presets to use. */
    builtin?: Reflex.reactive.Builtins;
    /** By preset name: true enables, false disables, and a table overrides. */
    configs?: Reflex.reactive.UserConfigConfigs;
    /** Presets to load from `lua/reactive/presets/`. */
    load?: string | string[];
  }
  interface Builtins {
    /** Tints taken from the colour scheme, for all of the parts below and more. */
    adaptive?: boolean | Reflex.reactive.AdaptiveConfig;
    /** Fixed colours for the cursor line and the selection. */
    cursorline?: boolean | Reflex.reactive.PresetConfig;
    /** Fixed colours for the cursor. */
    cursor?: boolean | Reflex.reactive.PresetConfig;
    /** Fixed colours for the mode message. */
    modemsg?: boolean | Reflex.reactive.PresetConfig;
    /** Fades the text of inactive windows. */
    dim?: boolean | Reflex.reactive.DimConfig;
    /** Shows for a moment the text that an operation touched. */
    glow?: boolean | Reflex.reactive.GlowConfig;
  }
  interface AdaptiveConfig extends Reflex.reactive.AdaptiveOptions, Reflex.reactive.PresetConfig {
  }
  interface AdaptiveOptions {
    /** Accents in place of those taken from the scheme. */
    accents?: Reflex.reactive.Accents;
    /** The share of accent in a tint, from 0 to 1, for all accents or by name. Without it, a line keeps its lightness. */
    opacity?: number | Reflex.reactive.AdaptiveOptionsOpacity;
    /** The colour that accents are blended into; Normal's background by default. */
    background?: string | number | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** What to tint. */
    parts?: Reflex.reactive.AdaptiveParts;
    /** Added to the highlight of the line number, as in `{ bold = true }`. */
    number_style?: Reflex.reactive.Highlight;
    /** Leaves sidebars, dashboards, prompts and other buffers that are not files alone; true by default. */
    files_only?: boolean;
    /** Hides the cursor line in inactive windows. */
    hide_inactive?: boolean;
    /** Filetypes to leave alone, or a function called for each window. */
    ignore?: string[] | ((this: void, window: number, buffer: number) => boolean | undefined);
  }
  interface Accents {
    /** Normal mode, which by default keeps the scheme's look. */
    normal?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Insert mode. */
    insert?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Replace mode. */
    replace?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Visual mode. */
    visual?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Select mode. */
    select?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Command-line mode. */
    command?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Terminal mode, which by default keeps the scheme's look. */
    terminal?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** The operator `d`. */
    delete?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** The operator `y`. */
    yank?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** The operator `c`. */
    change?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Every other operator. */
    format?: string | number | false | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
  }
  interface GroupColor {
    /** The group to read; its links are followed. */
    group: string;
    /** Which of its colours; by default, the one being set. */
    attr?: "fg" | "bg" | "sp";
  }
  interface BlendedColor {
    /** The two colours. */
    blend: (string | number | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor)[];
    /** The share of the first, from 0 to 1; 0.5 by default. */
    amount?: number;
  }
  interface AdaptiveOptionsOpacity {
    [key: string]: number;
  }
  interface AdaptiveParts {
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
  interface Highlight {
    /** Text colour. */
    fg?: string | number | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Background colour. */
    bg?: string | number | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Colour of underlines. */
    sp?: string | number | Reflex.reactive.GroupColor | Reflex.reactive.BlendedColor;
    /** Text colour without 'termguicolors'. */
    ctermfg?: string | number;
    /** Background colour without 'termguicolors'. */
    ctermbg?: string | number;
    /** Attributes without 'termguicolors'. */
    cterm?: Reflex.reactive.HighlightCterm;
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
  interface HighlightCterm {
    [key: string]: boolean;
  }
  interface PresetConfig {
    /** Stays disabled until it is enabled. */
    lazy?: boolean;
    /** Decides between presets; 0 by default, and the first added wins a tie. */
    priority?: number;
    /** While it returns true, the preset does nothing. */
    skip?: Reflex.reactive.SkipFunctions | ((this: void) => boolean | undefined);
    /** Called for each window; true leaves that window alone. */
    skip_window?: (this: void, window: number, buffer: number) => boolean | undefined;
    /** Called once, when the preset is registered. */
    init?: (this: void, preset: Reflex.reactive.Preset) => void;
    /** By mode, as `mode(1)` names it. A key may be a list. */
    modes?: Reflex.reactive.PresetConfigModes;
    /** By state. A key may be a list. */
    states?: Reflex.reactive.OperatorConfigOpfuncs;
    /** Fallbacks, and the look of inactive windows. */
    static?: Reflex.reactive.StaticConfig;
    /** Turns 'cursorline' on in the windows of files, while the preset is in force. */
    set_cursorline?: boolean;
    /** Makes the cursor use the group `ReactiveCursor`, while the preset is in force. */
    set_cursor?: boolean;
  }
  interface SkipFunctions {
    /** For window highlights. */
    winhl?: (this: void) => boolean | undefined;
    /** For global highlights. */
    hl?: (this: void) => boolean | undefined;
  }
  interface Preset extends Reflex.reactive.PresetConfig {
    /** Unique among presets. */
    name: string;
  }
  type PresetConfigModes = Record<string, Reflex.reactive.ModeConfig> | LuaMap<string | string[], Reflex.reactive.ModeConfig>;
  interface ModeConfig extends Reflex.reactive.HighlightConfig {
    /** In Operator-pending modes: by operator. A key may be a list. */
    operators?: Reflex.reactive.ModeConfigOperators;
    /** In exactly this mode, inherits nothing from its prefixes in the preset. */
    exact?: boolean | Reflex.reactive.KindSwitches;
    /** Is not inherited by longer modes. */
    frozen?: boolean | Reflex.reactive.KindSwitches;
    /** Called on leaving exactly this mode. */
    from?: (this: void, modes: Reflex.reactive.ModeChange) => void;
    /** Called on entering exactly this mode. */
    to?: (this: void, modes: Reflex.reactive.ModeChange) => void;
  }
  interface HighlightConfig {
    /** Highlights of the current window. */
    winhl?: Reflex.reactive.Highlights | ((this: void) => undefined | Reflex.reactive.Highlights);
    /** Global highlights. */
    hl?: Reflex.reactive.Highlights | ((this: void) => undefined | Reflex.reactive.Highlights);
  }
  interface Highlights {
    [key: string]: string | Reflex.reactive.Highlight;
  }
  type ModeConfigOperators = Record<string, Reflex.reactive.OperatorConfig> | LuaMap<string | string[], Reflex.reactive.OperatorConfig>;
  interface OperatorConfig extends Reflex.reactive.HighlightConfig {
    /** Under `g@`: by a name given to `set_opfunc`, a value of 'operatorfunc', or `comment`. A key may be a list. */
    opfuncs?: Reflex.reactive.OperatorConfigOpfuncs;
  }
  type OperatorConfigOpfuncs = Record<string, Reflex.reactive.HighlightConfig> | LuaMap<string | string[], Reflex.reactive.HighlightConfig>;
  interface KindSwitches {
    /** For window highlights. */
    winhl?: boolean;
    /** For global highlights. */
    hl?: boolean;
  }
  interface ModeChange {
    /** The mode left. */
    from: string;
    /** The mode entered. */
    to: string;
  }
  interface StaticConfig {
    /** Global highlights. */
    hl?: Reflex.reactive.Highlights | ((this: void) => undefined | Reflex.reactive.Highlights);
    /** Window highlights. */
    winhl?: Reflex.reactive.StaticWindows;
  }
  interface StaticWindows {
    /** For the current window, where no mode says otherwise. */
    active?: Reflex.reactive.Highlights | ((this: void) => undefined | Reflex.reactive.Highlights);
    /** For the other windows, floats aside. */
    inactive?: Reflex.reactive.Highlights | ((this: void) => undefined | Reflex.reactive.Highlights);
  }
  interface DimConfig extends Reflex.reactive.DimOptions, Reflex.reactive.PresetConfig {
  }
  interface DimOptions {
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
  interface GlowConfig extends Reflex.reactive.GlowOptions, Reflex.reactive.PresetConfig {
  }
  interface GlowOptions {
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
  interface UserConfigConfigs {
    [key: string]: boolean | Reflex.reactive.PresetConfig;
  }
  interface Snapshot {
    /** As `mode(1)` names it; empty while stopped. */
    mode: string;
    /** The pending operator. */
    operator?: string;
    /** The active states, the latest first. */
    states: string[];
    /** The highlights of the current window, by group. */
    winhl: Reflex.reactive.SnapshotWinhl;
    /** The global highlights, by group. */
    hl: Reflex.reactive.SnapshotWinhl;
  }
  interface SnapshotWinhl {
    [key: string]: Reflex.reactive.Highlight;
  }
}

/** @noResolution */
declare module 'reactive' {
  const api: Reflex.reactive.Api;
  export = api;
}

declare namespace Reflex.jump2d {
  interface Api {
    /** The options in force. */
    config: Reflex.jump2d.UserConfig;
    /** Sets the options, maps the key and defines the global `MiniJump2d`. */
    setup: (this: void, config?: Reflex.jump2d.UserConfig) => void;
    /** Labels the spots, waits for a label and jumps there. */
    start: (this: void, opts?: Reflex.jump2d.StartOptions) => void;
    /** Cancels the jump in progress. */
    stop: (this: void) => void;
    /** Runs the last jump again, with its query. */
    resume: (this: void) => void;
    /** Ready-made options for `start`, one for each mode. */
    builtin_opts: Reflex.jump2d.BuiltinOptions;
    /** Finds the ends of words, and changes of case or punctuation in them. */
    default_spotter: (this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[];
    /** Functions that make spotters. */
    gen_spotter: Reflex.jump2d.ApiGenSpotter;
    /** The older name of `gen_spotter.pattern`. */
    gen_pattern_spotter: (this: void, pattern?: string, side?: "none" | "end" | "start") => (this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[];
    /** The older name of `gen_spotter.union`. */
    gen_union_spotter: (this: void, ...spotters: ((this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[])[]) => (this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[];
  }
  interface UserConfig extends Reflex.jump2d.JumpConfig {
    /** Options for one mode, by its name. */
    modes?: Reflex.jump2d.UserConfigModes;
    /** The keys that `setup` maps. */
    mappings?: Reflex.jump2d.Mappings;
    /** Label the matches of `/` and `?`. */
    search_labels?: boolean;
  }
  interface JumpConfig {
    /** Finds the spots in a line. */
    spotter?: (this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[];
    /** Returns the places to label, in place of a spotter. */
    targets?: (this: void) => Reflex.jump2d.Target[];
    /** Says whether a window takes part. */
    window_filter?: (this: void, win_id: number) => boolean | undefined;
    /** Which side of the cursor has spots. */
    direction?: "backward" | "forward" | "both";
    /** Where in a match the cursor lands. */
    land?: "end" | "start" | "till";
    /** Whether a forward operator takes the character that it lands on. */
    inclusive?: boolean;
    /** When to jump without waiting for a label. */
    autojump?: false | "nearest" | "lone" | "safe";
    /** Whether a cancel also ends Visual mode and undoes an automatic jump. */
    on_cancel?: "stay" | "return";
    /** The match of `search` that Enter takes at first. */
    first_match?: "next" | "nearest";
    /** Whether `.` asks for a label again, or goes as many matches the same way. */
    dot_repeat?: "same" | "ask";
    /** The first keys of the labels that are shown after an automatic jump. */
    safe_labels?: string;
    /** How many characters of a query come before any label. */
    min_length?: number;
    /** How many characters of a query come before labels of several keys. */
    long_labels_from?: number;
    /** The query to start with. */
    query?: string | ((this: void) => undefined | string);
    /** Keys that `remote` types on arrival. */
    input?: string;
    /** Whether to put what a remote yank or delete took, once the cursor is back. */
    paste?: boolean;
    /** The keys that step through the matches. */
    keys?: Reflex.jump2d.Keys;
    /** Whether `;` and `,` go on through the matches until the next `f`. */
    repeat_keys?: boolean;
    /** The characters that labels are made of. */
    labels?: string;
    /** Which spots get the shortest labels. */
    label_order?: "even" | "nearest" | "beeline";
    /** What is drawn. */
    view?: Reflex.jump2d.ViewConfig;
    /** Which lines have spots. */
    allowed_lines?: Reflex.jump2d.AllowedLines;
    /** Which windows have spots. */
    allowed_windows?: Reflex.jump2d.AllowedWindows;
    /** How typed text is matched. */
    match?: Reflex.jump2d.MatchConfig;
    /** Functions called around a jump. */
    hooks?: Reflex.jump2d.Hooks;
    /** Called with the chosen spot, in place of the jump. */
    action?: (this: void, spot: Reflex.jump2d.ChosenSpot) => void;
    /** Show no message but errors. */
    silent?: boolean;
  }
  interface SpotterArgs {
    /** The window that shows the line. It is current during the call. */
    win_id: number;
    /** The window that was current when the jump began. */
    win_id_init: number;
  }
  interface Target {
    /** Its window; the current one by default. */
    win_id?: number;
    /** Its line, from 1. */
    line: number;
    /** Its byte column, from 1; 1 by default. */
    column?: number;
    [key: string]: unknown;
  }
  interface Keys {
    /** Steps to the next match. */
    next?: string | string[];
    /** Steps to the previous match. */
    previous?: string | string[];
    /** Takes the current match. */
    accept?: string | string[];
    /** In `treesitter`, selects the enclosing node. */
    grow?: string | string[];
    /** In `treesitter`, selects the enclosed node. */
    shrink?: string | string[];
  }
  interface ViewConfig {
    /** Dim the lines that have a spot. */
    dim?: boolean;
    /** How many keys of a label to show after its next one. */
    n_steps_ahead?: number;
    /** Where a label is drawn, in relation to its match. */
    label_position?: "before" | "after" | "start";
    /** Show labels in capitals. They are still typed in lower case. */
    uppercase?: boolean;
    /** Dim the text that the jump can reach. */
    backdrop?: boolean;
    /** Which matches of `two_characters` are shown before the second character. */
    preview?: "all" | "word_edges";
  }
  interface AllowedLines {
    /** Give each blank line one spot. */
    blank?: boolean;
    /** Use the lines above the cursor. */
    cursor_before?: boolean;
    /** Use the cursor's line. */
    cursor_at?: boolean;
    /** Use the lines below the cursor. */
    cursor_after?: boolean;
    /** Give each closed fold one spot. */
    fold?: boolean;
  }
  interface AllowedWindows {
    /** Use the current window. */
    current?: boolean;
    /** Use the other windows of the tab page. */
    not_current?: boolean;
  }
  interface MatchConfig {
    /** How a query is read. */
    mode?: "regex" | "literal" | "fuzzy";
    /** Whether case counts. */
    case?: "auto" | "smart" | "ignore" | "match" | "vim" | "respect";
    /** Whether there can be a match at the cursor, or on its line in a linewise selection. */
    at_cursor?: boolean;
    /** Whether `two_characters` finds `--` all along a row of dashes, and not only at its start. */
    within_runs?: boolean;
    /** Whether a match may begin in the middle of a word. */
    within_words?: boolean;
    /** Whether a plain character also finds its accented and wide forms. */
    accents?: boolean;
    /** Strings whose characters all find each other. */
    equivalents?: string[];
    /** The scripts that Latin letters find by their sound. */
    scripts?: ("pinyin" | "kana")[];
  }
  interface Hooks {
    /** Called before spots are looked for. */
    before_start?: (this: void) => void;
    /** Called after a jump that was not cancelled. */
    after_jump?: (this: void) => void;
  }
  interface ChosenSpot {
    /** Its window. */
    win_id: number;
    /** Its buffer. */
    buf_id: number;
    /** Its line, from 1. */
    line: number;
    /** Its byte column, from 1. */
    column: number;
    /** The last line of a match or syntax node. */
    end_line?: number;
    /** The last byte of a match or syntax node, from 1. */
    end_column?: number;
  }
  interface UserConfigModes {
    /** Ends of words, and changes of case or punctuation in them. */
    default?: Reflex.jump2d.JumpConfig;
    /** The first non-blank character of each line. */
    line_start?: Reflex.jump2d.JumpConfig;
    /** The first character of each keyword. */
    word_start?: Reflex.jump2d.JumpConfig;
    /** The last character of each keyword. */
    word_end?: Reflex.jump2d.JumpConfig;
    /** The cursor's column on each line. */
    column?: Reflex.jump2d.JumpConfig;
    /** The start of each diagnostic. */
    diagnostic?: Reflex.jump2d.JumpConfig;
    /** Each match of one typed character. */
    single_character?: Reflex.jump2d.JumpConfig;
    /** Each match of two typed characters. */
    two_characters?: Reflex.jump2d.JumpConfig;
    /** Each match of a query that ends with Enter. */
    query?: Reflex.jump2d.JumpConfig;
    /** Each match of a query, labelled as it is typed. */
    search?: Reflex.jump2d.JumpConfig;
    /** Selects one of the syntax nodes around the cursor. */
    treesitter?: Reflex.jump2d.JumpConfig;
    /** Selects one of the syntax nodes around the matches of a query. */
    treesitter_search?: Reflex.jump2d.JumpConfig;
    /** Runs an operator or a command somewhere else, and comes back. */
    remote?: Reflex.jump2d.JumpConfig;
    /** Labels a textobject wherever it is, acts on the inside of one, and comes back. */
    inner_object?: Reflex.jump2d.JumpConfig;
    /** As `inner_object`, for the whole of the textobject. */
    around_object?: Reflex.jump2d.JumpConfig;
    /** Each window. */
    window?: Reflex.jump2d.JumpConfig;
  }
  interface Mappings {
    /** The key that starts a jump, or `''` for none. */
    start_jumping?: string;
  }
  interface StartOptions extends Reflex.jump2d.JumpConfig {
    /** The highlight group of a label's next key. */
    hl_group?: string;
    /** The highlight group of a label's later keys. */
    hl_group_ahead?: string;
    /** The highlight group of dimmed lines. */
    hl_group_dim?: string;
    /** The highlight group of a label's last key. */
    hl_group_unique?: string;
  }
  interface BuiltinOptions {
    /** Ends of words, and changes of case or punctuation in them. */
    default: Reflex.jump2d.StartOptions;
    /** The first non-blank character of each line. */
    line_start: Reflex.jump2d.StartOptions;
    /** The first character of each keyword. */
    word_start: Reflex.jump2d.StartOptions;
    /** The last character of each keyword. */
    word_end: Reflex.jump2d.StartOptions;
    /** The cursor's column on each line. */
    column: Reflex.jump2d.StartOptions;
    /** The start of each diagnostic. */
    diagnostic: Reflex.jump2d.StartOptions;
    /** Each match of one typed character. */
    single_character: Reflex.jump2d.StartOptions;
    /** Each match of two typed characters. */
    two_characters: Reflex.jump2d.StartOptions;
    /** Each match of a query that ends with Enter. */
    query: Reflex.jump2d.StartOptions;
    /** Each match of a query, labelled as it is typed. */
    search: Reflex.jump2d.StartOptions;
    /** Selects one of the syntax nodes around the cursor. */
    treesitter: Reflex.jump2d.StartOptions;
    /** Selects one of the syntax nodes around the matches of a query. */
    treesitter_search: Reflex.jump2d.StartOptions;
    /** Runs an operator or a command somewhere else, and comes back. */
    remote: Reflex.jump2d.StartOptions;
    /** Labels a textobject wherever it is, acts on the inside of one, and comes back. */
    inner_object: Reflex.jump2d.StartOptions;
    /** As `inner_object`, for the whole of the textobject. */
    around_object: Reflex.jump2d.StartOptions;
    /** Each window. */
    window: Reflex.jump2d.StartOptions;
  }
  interface ApiGenSpotter {
    pattern: (this: void, pattern?: string, side?: "none" | "end" | "start") => (this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[];
    vimpattern: (this: void, pattern?: string) => (this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[];
    union: (this: void, ...spotters: ((this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[])[]) => (this: void, line_num: number, args: Reflex.jump2d.SpotterArgs) => number[];
  }
}

/** @noResolution */
declare module 'jump2d' {
  const api: Reflex.jump2d.Api;
  export = api;
}

declare namespace Reflex.jump {
  interface Api {
    /** The options in force. */
    config: Reflex.jump.Config;
    /** The latest jump. */
    state: Reflex.jump.State;
    /** Applies `config` over the defaults, maps the keys and sets the global `MiniJump`. */
    setup: (this: void, config?: Reflex.jump.UserConfig) => void;
    /** Jumps to `target`. What is left out is taken from `state`. */
    jump: (this: void, target?: string, backward?: boolean, till?: boolean, n_times?: number) => void;
    /** Repeats the jump that was just made, or else asks for a target. */
    smart_jump: (this: void, backward?: boolean, till?: boolean) => void;
    /** Asks for a target and jumps, as the result of an `<expr>` mapping in Operator-pending mode. */
    expr_jump: (this: void, backward?: boolean, till?: boolean) => string;
    /** Removes the highlights, and makes the next jump ask for a target. */
    stop_jumping: (this: void) => void;
  }
  interface Config {
    /** Keys to map; an empty string maps none. */
    mappings: Reflex.jump.JumpMappings;
    /** When highlights appear, and when jumping stops. */
    delay: Reflex.jump.JumpDelay;
    /** Whether a jump may leave the cursor's line. */
    multiline: boolean;
    /** Whether case matters; `auto` follows 'ignorecase' and 'smartcase'. */
    case: "auto" | "smart" | "ignore" | "match" | "vim" | "respect";
    /** Which of `f`, `F`, `t` and `T` repeat the jump that was just made. */
    repeat_with: "none" | "any" | "same";
    /** Which occurrences of the target are highlighted after a jump. */
    highlight: "none" | "all" | "ahead";
    /** Whether to mark the best target in each word while a jump waits for one. */
    hints: boolean;
    /** Whether further targets in view get labels; a string gives their keys. */
    labels: boolean | string;
    /** What else a target finds. */
    match: Reflex.jump.JumpMatch;
    /** Whether to show errors only. */
    silent: boolean;
  }
  interface JumpMappings {
    /** Jumps to the next occurrence of a character. */
    forward: string;
    /** Jumps to the previous occurrence of a character. */
    backward: string;
    /** Jumps to just before the next occurrence. */
    forward_till: string;
    /** Jumps to just after the previous occurrence. */
    backward_till: string;
    /** Repeats the latest jump. */
    repeat_jump: string;
    /** Repeats the latest jump in the opposite direction. */
    repeat_jump_back: string;
  }
  interface JumpDelay {
    /** Milliseconds from a jump until the occurrences of its target are highlighted. */
    highlight: number;
    /** Milliseconds from a jump until jumping stops by itself. */
    idle_stop: number;
  }
  interface JumpMatch {
    /** The scripts that a Latin letter finds by their sound. */
    scripts: ("pinyin" | "kana")[];
  }
  interface State {
    /** The text that the latest jump looked for. */
    target?: string;
    /** Whether it looked backward. */
    backward: boolean;
    /** Whether it stopped short of the target. */
    till: boolean;
    /** Its count. */
    n_times: number;
    /** The mode that it was made in, as `mode(1)` gives it. */
    mode?: string;
    /** Whether jumping goes on: the cursor is still where a jump left it. */
    jumping: boolean;
  }
  interface UserConfig {
    /** Keys to map; an empty string maps none. */
    mappings?: Reflex.jump.UserConfigMappings;
    /** When highlights appear, and when jumping stops. */
    delay?: Reflex.jump.UserConfigDelay;
    /** Whether a jump may leave the cursor's line. */
    multiline?: boolean;
    /** Whether case matters; `auto` follows 'ignorecase' and 'smartcase'. */
    case?: "auto" | "smart" | "ignore" | "match" | "vim" | "respect";
    /** Which of `f`, `F`, `t` and `T` repeat the jump that was just made. */
    repeat_with?: "none" | "any" | "same";
    /** Which occurrences of the target are highlighted after a jump. */
    highlight?: "none" | "all" | "ahead";
    /** Whether to mark the best target in each word while a jump waits for one. */
    hints?: boolean;
    /** Whether further targets in view get labels; a string gives their keys. */
    labels?: boolean | string;
    /** What else a target finds. */
    match?: Reflex.jump.UserConfigMatch;
    /** Whether to show errors only. */
    silent?: boolean;
  }
  interface UserConfigMappings {
    /** Jumps to the next occurrence of a character. */
    forward?: string;
    /** Jumps to the previous occurrence of a character. */
    backward?: string;
    /** Jumps to just before the next occurrence. */
    forward_till?: string;
    /** Jumps to just after the previous occurrence. */
    backward_till?: string;
    /** Repeats the latest jump. */
    repeat_jump?: string;
    /** Repeats the latest jump in the opposite direction. */
    repeat_jump_back?: string;
  }
  interface UserConfigDelay {
    /** Milliseconds from a jump until the occurrences of its target are highlighted. */
    highlight?: number;
    /** Milliseconds from a jump until jumping stops by itself. */
    idle_stop?: number;
  }
  interface UserConfigMatch {
    /** The scripts that a Latin letter finds by their sound. */
    scripts?: ("pinyin" | "kana")[];
  }
}

/** @noResolution */
declare module 'jump' {
  const api: Reflex.jump.Api;
  export = api;
}

declare namespace Reflex.extra {
  interface Api {
    /** The options in force. */
    config: Reflex.extra.Config;
    setup: (this: void, config?: Reflex.extra.UserConfig) => void;
    ui_select: (this: void, items: unknown[], opts: Reflex.extra.UiSelectOptions, on_choice: (this: void, item?: unknown, index?: number) => void, start_opts?: Reflex.extra.StartOptions) => void;
    /** The pickers, by name. */
    pickers: Reflex.extra.Pickers;
    /** Makes textobjects, for mini.ai or for the option `textobjects`. */
    gen_ai_spec: Reflex.extra.TextobjectGenerators;
    /** Makes highlighters, for mini.hipatterns or for the option `highlighters`. */
    gen_highlighter: Reflex.extra.HighlighterGenerators;
  }
  interface Config {
    picker: Reflex.extra.ConfigPicker;
    textobjects: Reflex.extra.Textobjects;
    highlighters: Reflex.extra.Highlighters;
  }
  interface ConfigPicker {
    /** The UI that shows the pickers. `'auto'` is mini.pick if that is set up and can run, else the built-in one. */
    backend: "auto" | "builtin" | "mini" | "select";
    /** Whether case counts in a query. `'smart'`: in a word with a capital. `'auto'`: by 'ignorecase' and 'smartcase'. */
    case: "auto" | "smart" | "ignore" | "match" | "vim" | "respect";
    /** Whether the built-in picker opens with the preview beside the list, on a wide screen. */
    side_preview: boolean;
    /** The keys of the built-in picker: others for its actions, by name, and actions of your own. */
    mappings: Reflex.extra.PickerMappings;
    /** The look of the built-in picker's window. */
    window: Reflex.extra.PickerWindow;
  }
  interface PickerMappings {
    [key: string]: string | string[] | Reflex.extra.CustomKey;
  }
  interface CustomKey {
    /** The key, as in `'<C-e>'`, or a list of keys. */
    char: string | string[];
    /** A true result closes the picker. Only the built-in picker passes the current item. */
    func: (this: void, item?: string | Reflex.extra.CustomKeyFuncItem) => unknown;
  }
  interface CustomKeyFuncItem {
    text: string;
    bufnr?: number;
    path?: string;
    lnum?: number;
    col?: number;
    end_lnum?: number;
    end_col?: number;
  }
  interface PickerWindow {
    /** Fields for `nvim_open_win()`, or a function that returns them. */
    config?: Reflex.extra.PickerWindowConfig | ((this: void) => Reflex.extra.PickerWindowConfig);
    /** The text before the query. */
    prompt_prefix?: string;
    /** The text that marks where typing goes. */
    prompt_caret?: string;
  }
  interface PickerWindowConfig {
    [key: string]: unknown;
  }
  interface Textobjects {
    [key: string]: false | ((this: void, ai_type: "i" | "a", id?: string, opts?: Reflex.extra.TextobjectSearch) => undefined | Reflex.extra.Region | Reflex.extra.Region[]);
  }
  interface TextobjectSearch {
    /** The count. */
    n_times?: number;
    /** How many lines above and below are of interest. */
    n_lines?: number;
    /** How one region of a list is chosen, as in mini.ai. */
    search_method?: string;
    /** The selection, or the cursor as an empty region. */
    reference_region?: Reflex.extra.Region;
  }
  interface Region {
    /** Its first character. */
    from: Reflex.extra.RegionPosition;
    /** Its last character. An empty region has none. */
    to?: Reflex.extra.RegionPosition;
    /** The Visual mode that selects it: `v` (the default), `V` or CTRL-V. */
    vis_mode?: string;
  }
  interface RegionPosition {
    /** The line, from 1. */
    line: number;
    /** The byte column, from 1. One past the text is the line break. */
    col: number;
  }
  interface Highlighters {
    [key: string]: false | Reflex.extra.Highlighter;
  }
  interface Highlighter {
    /** Lua patterns, matched within a line. Two position captures narrow the highlight. */
    pattern: string | ((this: void, buf_id: number) => undefined | string) | (string | ((this: void, buf_id: number) => undefined | string))[];
    /** The highlight group. */
    group: string | ((this: void, buf_id: number, match: string, data: Reflex.extra.MatchData) => undefined | string);
    /** More options for the extmark of each match. Without any, the priority is 200. */
    extmark_opts?: Reflex.extra.MatchExtmark | ((this: void, buf_id: number, match: string, data: Reflex.extra.MatchData) => Reflex.extra.MatchExtmark);
  }
  interface MatchData {
    /** All that the pattern matched, which two position captures may narrow. */
    full_match: string;
    /** The line, from 1. */
    line: number;
    /** The first byte column, from 1. */
    from_col: number;
    /** The last byte column, from 1. */
    to_col: number;
    /** The group that was chosen. Only `extmark_opts` is given it. */
    hl_group?: string;
  }
  interface MatchExtmark {
    [key: string]: unknown;
  }
  interface UserConfig {
    /** How pickers are shown. */
    picker?: Reflex.extra.PickerConfig;
    /** Textobjects to map without mini.ai, by the key typed after `a` or `i`. */
    textobjects?: Reflex.extra.Textobjects;
    /** Highlighters to run without mini.hipatterns, by name. */
    highlighters?: Reflex.extra.Highlighters;
  }
  interface PickerConfig {
    /** The UI that shows the pickers. `'auto'` is mini.pick if that is set up and can run, else the built-in one. */
    backend?: "auto" | "builtin" | "mini" | "select";
    /** Whether case counts in a query. `'smart'`: in a word with a capital. `'auto'`: by 'ignorecase' and 'smartcase'. */
    case?: "auto" | "smart" | "ignore" | "match" | "vim" | "respect";
    /** Whether the built-in picker opens with the preview beside the list, on a wide screen. */
    side_preview?: boolean;
    /** The keys of the built-in picker: others for its actions, by name, and actions of your own. */
    mappings?: Reflex.extra.PickerMappings;
    /** The look of the built-in picker's window. */
    window?: Reflex.extra.PickerWindow;
  }
  interface UiSelectOptions {
    /** The title. */
    prompt?: string;
    /** Returns the text of an item; by default, `tostring`. */
    format_item?: (this: void, item: unknown) => string;
    /** Returns the preview of an item: its lines, or where it is. */
    preview_item?: (this: void, item: unknown) => undefined | string[] | Reflex.extra.SelectPreview;
    /** What the items are. Not used. */
    kind?: string;
  }
  interface SelectPreview {
    /** The buffer that holds it. */
    buf?: number;
    /** The place to show: a line from 1, and a byte column from 0. */
    pos?: number[];
    /** Where that place ends, exclusive. */
    pos_end?: number[];
  }
  interface StartOptions {
    /** Replaces parts of the picker. */
    source?: Reflex.extra.SourceOverrides;
    /** Other keys for the actions, by name, and actions of your own. */
    mappings?: Reflex.extra.PickerMappings;
    /** The look of the window. */
    window?: Reflex.extra.PickerWindow;
  }
  interface SourceOverrides {
    /** The title. */
    name?: string;
    /** The directory that relative paths are resolved against. */
    cwd?: string;
    /** Items in place of the picker's own. */
    items?: (string | Reflex.extra.CustomKeyFuncItem)[] | ((this: void) => (string | Reflex.extra.CustomKeyFuncItem)[]);
    /** Returns the indexes of the texts that match, best first. `query` is a list of characters. */
    match?: (this: void, texts: string[], indexes: number[], query: string[]) => undefined | number[];
    /** Writes one line for each of the items on screen. */
    show?: (this: void, buffer: number, items: (string | Reflex.extra.CustomKeyFuncItem)[], query: string[]) => void;
    /** Fills a scratch buffer with the preview of an item. */
    preview?: (this: void, buffer: number, item: string | Reflex.extra.CustomKeyFuncItem) => void;
    /** Acts on the chosen item. A true result keeps the picker open. */
    choose?: (this: void, item: string | Reflex.extra.CustomKeyFuncItem) => unknown;
    /** Acts on the marked items. A true result keeps the picker open. */
    choose_marked?: (this: void, items: (string | Reflex.extra.CustomKeyFuncItem)[]) => unknown;
  }
  interface Pickers {
    /** Lines of buffers. */
    buf_lines: (this: void, local_opts?: Reflex.extra.BufLinesOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Colour schemes, tried on in the preview. */
    colorschemes: (this: void, local_opts?: Reflex.extra.ColorschemesOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Ex commands, built in and user-defined. */
    commands: (this: void, local_opts?: Reflex.extra.CommonOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Diagnostics. */
    diagnostic: (this: void, local_opts?: Reflex.extra.DiagnosticOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The file system, one directory at a time. */
    explorer: (this: void, local_opts?: Reflex.extra.ExplorerOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Git branches. */
    git_branches: (this: void, local_opts?: Reflex.extra.GitBranchesOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Git commits. */
    git_commits: (this: void, local_opts?: Reflex.extra.GitCommitsOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Files of a git repository. */
    git_files: (this: void, local_opts?: Reflex.extra.GitFilesOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Changes in a git repository. */
    git_hunks: (this: void, local_opts?: Reflex.extra.GitHunksOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The files that differ from the last commit. */
    git_status: (this: void, local_opts?: Reflex.extra.GitStatusOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** What the word highlighters match. */
    hipatterns: (this: void, local_opts?: Reflex.extra.HipatternsOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Past commands, searches and inputs. */
    history: (this: void, local_opts?: Reflex.extra.HistoryOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Highlight groups. */
    hl_groups: (this: void, local_opts?: Reflex.extra.CommonOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Mappings. */
    keymaps: (this: void, local_opts?: Reflex.extra.KeymapsOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The quickfix, location, jump or change list. */
    list: (this: void, local_opts?: Reflex.extra.ListOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Locations and symbols from language servers. */
    lsp: (this: void, local_opts?: Reflex.extra.LspOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The system's manual pages. */
    manpages: (this: void, local_opts?: Reflex.extra.CommonOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Marks. */
    marks: (this: void, local_opts?: Reflex.extra.MarksOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Files edited in earlier sessions. */
    oldfiles: (this: void, local_opts?: Reflex.extra.OldfilesOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Neovim's options. */
    options: (this: void, local_opts?: Reflex.extra.OptionsOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Registers. */
    registers: (this: void, local_opts?: Reflex.extra.CommonOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Spellings of the word under the cursor. */
    spellsuggest: (this: void, local_opts?: Reflex.extra.SpellsuggestOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Tree-sitter nodes of the current buffer. */
    treesitter: (this: void, local_opts?: Reflex.extra.CommonOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Labels of mini.visits. */
    visit_labels: (this: void, local_opts?: Reflex.extra.VisitLabelsOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Paths of mini.visits. */
    visit_paths: (this: void, local_opts?: Reflex.extra.VisitPathsOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Buffers. */
    buffers: (this: void, local_opts?: Reflex.extra.BuffersOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The files under a directory. */
    files: (this: void, local_opts?: Reflex.extra.FilesOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The lines of files that match a pattern. */
    grep: (this: void, local_opts?: Reflex.extra.GrepOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The same, with the query for the pattern. */
    grep_live: (this: void, local_opts?: Reflex.extra.GrepLiveOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** Help tags. */
    help: (this: void, local_opts?: Reflex.extra.HelpOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
    /** The latest picker, as it was left. */
    resume: (this: void, local_opts?: Reflex.extra.CommonOptions, opts?: Reflex.extra.StartOptions) => undefined | string | Reflex.extra.CustomKeyFuncItem;
  }
  interface BufLinesOptions extends Reflex.extra.CommonOptions {
    /** The lines of every listed buffer (default), or of the current one. */
    scope?: "all" | "current";
    /** List matches in the lines' order, not ranked. */
    preserve_order?: boolean;
  }
  interface CommonOptions {
    /** The directory to work in, for this call; by default, the current one. */
    cwd?: string;
    /** The query to start with. */
    query?: string;
  }
  interface ColorschemesOptions extends Reflex.extra.CommonOptions {
    /** The colour schemes to pick from; by default, all. */
    names?: string[];
    /** The highlight groups that the preview shows; by default, all. */
    preview_hl_groups?: string[];
  }
  interface DiagnosticOptions extends Reflex.extra.CommonOptions {
    /** Passed to `vim.diagnostic.get()`, to choose severities or namespaces. */
    get_opts?: Reflex.extra.PickerWindowConfig;
    /** The diagnostics of every buffer (default), or of the current one. */
    scope?: "all" | "current";
    /** What decides the order first; by default, the severity. */
    sort_by?: "none" | "path" | "severity";
  }
  interface ExplorerOptions extends Reflex.extra.CommonOptions {
    /** The directory to start in; by default, the current one. */
    cwd?: string;
    /** Says whether an entry is shown. */
    filter?: (this: void, item: Reflex.extra.ExplorerItem) => boolean;
    /** Orders a directory's entries; by default, directories first and then by name. */
    sort?: (this: void, items: Reflex.extra.ExplorerItem[]) => Reflex.extra.ExplorerItem[];
  }
  interface ExplorerItem {
    /** What the entry is, after following links. */
    fs_type: "directory" | "file";
    /** The full path. */
    path: string;
    /** The name, as shown. */
    text: string;
  }
  interface GitBranchesOptions extends Reflex.extra.CommonOptions {
    /** A file or directory in the repository; by default, the current directory. */
    path?: string;
    /** Which branches are listed; by default, all. */
    scope?: "all" | "local" | "remotes";
  }
  interface GitCommitsOptions extends Reflex.extra.CommonOptions {
    /** The file or directory whose commits are listed; by default, the whole current repository. */
    path?: string;
  }
  interface GitFilesOptions extends Reflex.extra.CommonOptions {
    /** The directory whose files are listed; by default, the whole current repository. */
    path?: string;
    /** Which files are listed; by default, the tracked ones. */
    scope?: "tracked" | "modified" | "untracked" | "ignored" | "deleted";
  }
  interface GitHunksOptions extends Reflex.extra.CommonOptions {
    /** Unchanged lines around each change; 3 by default. */
    n_context?: number;
    /** The file or directory whose hunks are listed; by default, the whole current repository. */
    path?: string;
    /** Changes that are not in the index (default), or those that are. */
    scope?: "unstaged" | "staged";
  }
  interface GitStatusOptions extends Reflex.extra.CommonOptions {
    /** The file or directory whose changes are listed; by default, the whole current repository. */
    path?: string;
  }
  interface HipatternsOptions extends Reflex.extra.CommonOptions {
    /** The matches in every buffer (default), or in the current one. */
    scope?: "all" | "current";
    /** The names of the highlighters to list; by default, all. */
    highlighters?: (string | number)[];
  }
  interface HistoryOptions extends Reflex.extra.CommonOptions {
    /** A history, named as for `:history`; by default, all. */
    scope?: "all" | "cmd" | "search" | "expr" | "input" | "debug" | ":" | "/" | "?" | "=" | "@" | ">";
  }
  interface KeymapsOptions extends Reflex.extra.CommonOptions {
    /** The mode whose mappings are listed; by default, all. */
    mode?: "" | "v" | "i" | "s" | "c" | "all" | "n" | "x" | "o" | "l" | "t" | "!";
    /** Global mappings, the buffer's own, or both (default). */
    scope?: "all" | "global" | "buf";
  }
  interface ListOptions extends Reflex.extra.CommonOptions {
    /** Which of Neovim's lists is shown. */
    scope: "jump" | "quickfix" | "location" | "change";
  }
  interface LspOptions extends Reflex.extra.CommonOptions {
    /** What the language servers are asked for. */
    scope: "declaration" | "definition" | "document_symbol" | "implementation" | "references" | "type_definition" | "workspace_symbol" | "workspace_symbol_live";
    /** The query of `workspace_symbol`; by default empty, which asks for every symbol. */
    symbol_query?: string;
    /** Only symbols of these kinds, as in `{ 'Function', 'Method' }`. */
    kinds?: string[];
    /** Go straight to the result if there is only one. */
    jump_if_single?: boolean;
  }
  interface MarksOptions extends Reflex.extra.CommonOptions {
    /** Global marks, the buffer's own, or both (default). */
    scope?: "all" | "global" | "buf";
  }
  interface OldfilesOptions extends Reflex.extra.CommonOptions {
    /** Only files under the current directory. */
    current_dir?: boolean;
    /** List matches from the most recent, not ranked. */
    preserve_order?: boolean;
  }
  interface OptionsOptions extends Reflex.extra.CommonOptions {
    /** Options of one scope, or all (default). */
    scope?: "win" | "all" | "global" | "buf";
  }
  interface SpellsuggestOptions extends Reflex.extra.CommonOptions {
    /** The most suggestions to list; 25 by default. */
    n_suggestions?: number;
  }
  interface VisitLabelsOptions extends Reflex.extra.CommonOptions {
    /** The directory whose visits count; by default the current one, and `''` for all. */
    cwd?: string;
    /** A label, or a function that says whether a visit counts. */
    filter?: string | ((this: void, visit: Reflex.extra.Visit) => boolean);
    /** The file whose labels are listed; by default `''`, for all. */
    path?: string;
    /** Orders the paths that have a label. */
    sort?: (this: void, visits: Reflex.extra.Visit[]) => Reflex.extra.Visit[];
  }
  interface Visit {
    /** The full path. */
    path: string;
    /** How often it was visited. */
    count: number;
    /** When it was last visited, in seconds since the epoch. */
    latest: number;
    /** Its labels, as a set. */
    labels?: Reflex.reactive.HighlightCterm;
  }
  interface VisitPathsOptions extends Reflex.extra.CommonOptions {
    /** The directory whose visits count; by default the current one, and `''` for all. */
    cwd?: string;
    /** A label, or a function that says whether a visit counts. */
    filter?: string | ((this: void, visit: Reflex.extra.Visit) => boolean);
    /** List matches in the visits' order, not ranked. */
    preserve_order?: boolean;
    /** From 0, most frequent first, to 1, most recent first; 0.5 by default. */
    recency_weight?: number;
    /** Orders the visits, in place of `recency_weight`. */
    sort?: (this: void, visits: Reflex.extra.Visit[]) => Reflex.extra.Visit[];
  }
  interface BuffersOptions extends Reflex.extra.CommonOptions {
    /** Whether the current buffer is listed; by default it is. */
    include_current?: boolean;
    /** Whether unlisted buffers are; by default not. */
    include_unlisted?: boolean;
  }
  interface FilesOptions extends Reflex.extra.ScopeOptions {
    /** What lists the files; by default, the first of these that can. */
    tool?: "rg" | "fd" | "git" | "fallback";
  }
  interface ScopeOptions extends Reflex.extra.CommonOptions {
    /** Only the files that these match, as in ripgrep's `--glob`. They never bring back a hidden or an ignored one. */
    globs?: string[];
    /** Also the files whose name, or whose folder's, starts with a dot. */
    hidden?: boolean;
    /** Also the files that ignore files name. */
    ignored?: boolean;
  }
  interface GrepOptions extends Reflex.extra.GrepLiveOptions {
    /** What to search for. Without it, the Visual selection; without that, you are asked. */
    pattern?: string;
  }
  interface GrepLiveOptions extends Reflex.extra.ScopeOptions {
    /** What searches; by default, the first of these that can. */
    tool?: "rg" | "git" | "fallback";
    /** Whether the pattern is a regular expression (default), or plain text. */
    method?: "regex" | "plain";
  }
  interface HelpOptions extends Reflex.extra.CommonOptions {
    /** Where the help window opens; by default, in a horizontal split. */
    default_split?: "horizontal" | "vertical" | "tab";
  }
  interface TextobjectGenerators {
    /** The whole buffer; `i` leaves out the blank lines at its ends. */
    buffer: (this: void) => (this: void, ai_type: "i" | "a", id?: string, opts?: Reflex.extra.TextobjectSearch) => undefined | Reflex.extra.Region | Reflex.extra.Region[];
    /** A diagnostic, of any severity unless some are named. */
    diagnostic: (this: void, severity?: string | number | (string | number)[] | Reflex.extra.SeverityRange) => (this: void, ai_type: "i" | "a", id?: string, opts?: Reflex.extra.TextobjectSearch) => undefined | Reflex.extra.Region | Reflex.extra.Region[];
    /** Lines indented more than those around them; `a` takes those two as well. */
    indent: (this: void) => (this: void, ai_type: "i" | "a", id?: string, opts?: Reflex.extra.TextobjectSearch) => undefined | Reflex.extra.Region | Reflex.extra.Region[];
    /** The line; `i` leaves out its indent. */
    line: (this: void) => (this: void, ai_type: "i" | "a", id?: string, opts?: Reflex.extra.TextobjectSearch) => undefined | Reflex.extra.Region | Reflex.extra.Region[];
    /** Digits; `a` takes the sign and the decimals as well. */
    number: (this: void) => (this: void, ai_type: "i" | "a", id?: string, opts?: Reflex.extra.TextobjectSearch) => undefined | Reflex.extra.Region | Reflex.extra.Region[];
  }
  interface SeverityRange {
    /** The least severe one to keep. */
    min?: string | number;
    /** The most severe one to keep. */
    max?: string | number;
  }
  interface HighlighterGenerators {
    /** Highlights each of the words where it stands whole. */
    words: (this: void, words: string[], group: string | ((this: void, buf_id: number, match: string, data: Reflex.extra.MatchData) => undefined | string), extmark_opts?: Reflex.extra.MatchExtmark | ((this: void, buf_id: number, match: string, data: Reflex.extra.MatchData) => Reflex.extra.MatchExtmark)) => Reflex.extra.Highlighter;
  }
}

/** @noResolution */
declare module 'extra' {
  const api: Reflex.extra.Api;
  export = api;
}

declare namespace Reflex.reflex {
  interface Api {
    /** Sets up all four modules, and replaces no mapping of yours. */
    setup: (this: void, config?: Reflex.reflex.UserConfig) => void;
  }
  interface UserConfig extends Reflex.reactive.UserConfig {
    /** The keys and habits of another plugin. */
    profile?: "flash" | "leap";
    /** Keys that start a jump, or a list of jumps for different modes. `false` leaves out one of the profile's. */
    keys?: Reflex.reflex.Keys;
    /** The module's config, or `false` to leave it off. */
    reactive?: boolean | Reflex.reactive.UserConfig;
    /** The module's config, or `false` to leave it off. */
    jump2d?: boolean | Reflex.jump2d.UserConfig;
    /** The module's config, or `false` to leave it off. */
    jump?: boolean | Reflex.jump.UserConfig;
    /** The module's config, or `false` to leave it off. */
    extra?: boolean | Reflex.extra.UserConfig;
  }
  interface Keys {
    [key: string]: false | Reflex.reflex.JumpKey | Reflex.reflex.JumpKey[];
  }
  interface JumpKey {
    /** A mode of `jump2d`, `resume` or `toggle_search_labels`. */
    jump: "default" | "query" | "search" | "diagnostic" | "treesitter" | "resume" | "window" | "column" | "line_start" | "word_start" | "word_end" | "single_character" | "two_characters" | "treesitter_search" | "remote" | "inner_object" | "around_object" | "toggle_search_labels";
    /** The editor's modes to map it in: `n`, `x` and `o` by default. */
    mode?: string | string[];
    /** Options for this key alone. */
    options?: Reflex.jump2d.JumpConfig;
  }
}

/** @noResolution */
declare module 'reflex' {
  const api: Reflex.reflex.Api;
  export = api;
}
