-- Generated from src/ by `npm run build`. Do not edit.
---@meta

---@class reactive.Api
---@field setup fun(config?: reactive.UserConfig) # Turns on builtin presets, configures any preset, and loads preset files.
---@field add_preset fun(preset: reactive.Preset) # Registers a preset, or merges it into the one of the same name.
---@field load_preset fun(name: string) # Registers the preset that `lua/reactive/presets/<name>.lua` returns.
---@field set_opfunc fun(name: string) # Names the custom operator that is about to start, for `opfuncs`.
---@field set_state fun(name: string, on: boolean) # Enters or leaves a state, which presets colour through `states`.
---@field snapshot fun(): reactive.Snapshot # What is painted now, as plain data. `User ReactiveChanged` fires when it changes.

---@class reactive.UserConfig
---@field builtin? reactive.Builtins # The builtin presets to use.
---@field configs? reactive.UserConfig.configs # By preset name: true enables, false disables, and a table overrides.
---@field load? string|string[] # Presets to load from `lua/reactive/presets/`.

---@class reactive.Builtins
---@field adaptive? boolean|reactive.AdaptiveConfig # Tints taken from the colour scheme, for all of the parts below and more.
---@field cursorline? boolean|reactive.PresetConfig # Fixed colours for the cursor line and the selection.
---@field cursor? boolean|reactive.PresetConfig # Fixed colours for the cursor.
---@field modemsg? boolean|reactive.PresetConfig # Fixed colours for the mode message.
---@field dim? boolean|reactive.DimConfig # Fades the text of inactive windows.
---@field glow? boolean|reactive.GlowConfig # Shows for a moment the text that an operation touched.

---@class reactive.AdaptiveConfig: reactive.AdaptiveOptions, reactive.PresetConfig

---@class reactive.AdaptiveOptions
---@field accents? reactive.Accents # Accents in place of those taken from the scheme.
---@field opacity? number|reactive.AdaptiveOptions.opacity # The share of accent in a tint, from 0 to 1, for all accents or by name. Without it, a line keeps its lightness.
---@field background? string|number|reactive.GroupColor|reactive.BlendedColor # The colour that accents are blended into; Normal's background by default.
---@field parts? reactive.AdaptiveParts # What to tint.
---@field number_style? reactive.Highlight # Added to the highlight of the line number, as in `{ bold = true }`.
---@field files_only? boolean # Leaves sidebars, dashboards, prompts and other buffers that are not files alone; true by default.
---@field hide_inactive? boolean # Hides the cursor line in inactive windows.
---@field ignore? string[]|(fun(window: number, buffer: number): boolean|nil) # Filetypes to leave alone, or a function called for each window.

---@class reactive.Accents
---@field normal? string|number|false|reactive.GroupColor|reactive.BlendedColor # Normal mode, which by default keeps the scheme's look.
---@field insert? string|number|false|reactive.GroupColor|reactive.BlendedColor # Insert mode.
---@field replace? string|number|false|reactive.GroupColor|reactive.BlendedColor # Replace mode.
---@field visual? string|number|false|reactive.GroupColor|reactive.BlendedColor # Visual mode.
---@field select? string|number|false|reactive.GroupColor|reactive.BlendedColor # Select mode.
---@field command? string|number|false|reactive.GroupColor|reactive.BlendedColor # Command-line mode.
---@field terminal? string|number|false|reactive.GroupColor|reactive.BlendedColor # Terminal mode, which by default keeps the scheme's look.
---@field delete? string|number|false|reactive.GroupColor|reactive.BlendedColor # The operator `d`.
---@field yank? string|number|false|reactive.GroupColor|reactive.BlendedColor # The operator `y`.
---@field change? string|number|false|reactive.GroupColor|reactive.BlendedColor # The operator `c`.
---@field format? string|number|false|reactive.GroupColor|reactive.BlendedColor # Every other operator.

---@class reactive.GroupColor
---@field group string # The group to read; its links are followed.
---@field attr? "fg"|"bg"|"sp" # Which of its colours; by default, the one being set.

---@class reactive.BlendedColor
---@field blend (string|number|reactive.GroupColor|reactive.BlendedColor)[] # The two colours.
---@field amount? number # The share of the first, from 0 to 1; 0.5 by default.

---@alias reactive.AdaptiveOptions.opacity table<string, number>

---@class reactive.AdaptiveParts
---@field cursorline? boolean # The cursor line.
---@field number? boolean # Its number.
---@field sign? boolean # Its sign cells.
---@field fold? boolean # Its fold cells.
---@field selection? boolean # The Visual and Select area.
---@field cursor? boolean # The cursor.
---@field modemsg? boolean # The mode message.
---@field inactive? boolean # The quieter look of inactive windows.

---@class reactive.Highlight
---@field fg? string|number|reactive.GroupColor|reactive.BlendedColor # Text colour.
---@field bg? string|number|reactive.GroupColor|reactive.BlendedColor # Background colour.
---@field sp? string|number|reactive.GroupColor|reactive.BlendedColor # Colour of underlines.
---@field ctermfg? string|number # Text colour without 'termguicolors'.
---@field ctermbg? string|number # Background colour without 'termguicolors'.
---@field cterm? reactive.Highlight.cterm # Attributes without 'termguicolors'.
---@field blend? number # Transparency in floats and menus, from 0 to 100.
---@field bold? boolean # Bold text.
---@field italic? boolean # Italic text.
---@field standout? boolean # The terminal's standout mode.
---@field underline? boolean # A straight underline.
---@field undercurl? boolean # A curly underline.
---@field underdouble? boolean # A double underline.
---@field underdotted? boolean # A dotted underline.
---@field underdashed? boolean # A dashed underline.
---@field strikethrough? boolean # A line through the text.
---@field reverse? boolean # Swaps the text and background colours.
---@field nocombine? boolean # Replaces the attributes underneath instead of adding to them.
---@field link? string # The group to look like.
---@field extend? boolean # Starts from the scheme's own definition of the group instead of replacing it.

---@alias reactive.Highlight.cterm table<string, boolean>

---@class reactive.PresetConfig
---@field lazy? boolean # Stays disabled until it is enabled.
---@field priority? number # Decides between presets; 0 by default, and the first added wins a tie.
---@field skip? reactive.SkipFunctions|(fun(): boolean|nil) # While it returns true, the preset does nothing.
---@field skip_window? fun(window: number, buffer: number): boolean|nil # Called for each window; true leaves that window alone.
---@field init? fun(preset: reactive.Preset) # Called once, when the preset is registered.
---@field modes? reactive.PresetConfig.modes # By mode, as `mode(1)` names it. A key may be a list.
---@field states? reactive.OperatorConfig.opfuncs # By state. A key may be a list.
---@field static? reactive.StaticConfig # Fallbacks, and the look of inactive windows.
---@field set_cursorline? boolean # Turns 'cursorline' on in the windows of files, while the preset is in force.
---@field set_cursor? boolean # Makes the cursor use the group `ReactiveCursor`, while the preset is in force.

---@class reactive.SkipFunctions
---@field winhl? fun(): boolean|nil # For window highlights.
---@field hl? fun(): boolean|nil # For global highlights.

---@class reactive.Preset: reactive.PresetConfig
---@field name string # Unique among presets.

---@alias reactive.PresetConfig.modes table<string|string[], reactive.ModeConfig>

---@class reactive.ModeConfig: reactive.HighlightConfig
---@field operators? reactive.ModeConfig.operators # In Operator-pending modes: by operator. A key may be a list.
---@field exact? boolean|reactive.KindSwitches # In exactly this mode, inherits nothing from its prefixes in the preset.
---@field frozen? boolean|reactive.KindSwitches # Is not inherited by longer modes.
---@field from? fun(modes: reactive.ModeChange) # Called on leaving exactly this mode.
---@field to? fun(modes: reactive.ModeChange) # Called on entering exactly this mode.

---@class reactive.HighlightConfig
---@field winhl? reactive.Highlights|(fun(): nil|reactive.Highlights) # Highlights of the current window.
---@field hl? reactive.Highlights|(fun(): nil|reactive.Highlights) # Global highlights.

---@alias reactive.Highlights table<string, string|reactive.Highlight>

---@alias reactive.ModeConfig.operators table<string|string[], reactive.OperatorConfig>

---@class reactive.OperatorConfig: reactive.HighlightConfig
---@field opfuncs? reactive.OperatorConfig.opfuncs # Under `g@`: by a name given to `set_opfunc`, a value of 'operatorfunc', or `comment`. A key may be a list.

---@alias reactive.OperatorConfig.opfuncs table<string|string[], reactive.HighlightConfig>

---@class reactive.KindSwitches
---@field winhl? boolean # For window highlights.
---@field hl? boolean # For global highlights.

---@class reactive.ModeChange
---@field from string # The mode left.
---@field to string # The mode entered.

---@class reactive.StaticConfig
---@field hl? reactive.Highlights|(fun(): nil|reactive.Highlights) # Global highlights.
---@field winhl? reactive.StaticWindows # Window highlights.

---@class reactive.StaticWindows
---@field active? reactive.Highlights|(fun(): nil|reactive.Highlights) # For the current window, where no mode says otherwise.
---@field inactive? reactive.Highlights|(fun(): nil|reactive.Highlights) # For the other windows, floats aside.

---@class reactive.DimConfig: reactive.DimOptions, reactive.PresetConfig

---@class reactive.DimOptions
---@field amount? number # How far text fades toward the background, from 0 to 1; 0.45 by default.
---@field keep? string[] # Groups that keep their colours. A `*` at the end of a name stands for any ending.
---@field diff? boolean # Also dims diff windows.
---@field floats? boolean # Also dims floats.
---@field unfocused? boolean # Also dims the current window while Neovim has no focus.

---@class reactive.GlowConfig: reactive.GlowOptions, reactive.PresetConfig

---@class reactive.GlowOptions
---@field duration? number # In milliseconds; 300 by default.
---@field yank? boolean # Shows what was yanked.
---@field put? boolean # Shows what was put.
---@field undo? boolean # Shows what an undo brought back.
---@field redo? boolean # Shows what a redo brought back.
---@field format? boolean # Shows the lines that `=`, `gq` or `gw` worked on.

---@alias reactive.UserConfig.configs table<string, boolean|reactive.PresetConfig>

---@class reactive.Snapshot
---@field mode string # As `mode(1)` names it; empty while stopped.
---@field operator? string # The pending operator.
---@field states string[] # The active states, the latest first.
---@field winhl reactive.Snapshot.winhl # The highlights of the current window, by group.
---@field hl reactive.Snapshot.winhl # The global highlights, by group.

---@alias reactive.Snapshot.winhl table<string, reactive.Highlight>

---@class jump2d.Api
---@field config jump2d.UserConfig # The options in force.
---@field setup fun(config?: jump2d.UserConfig) # Sets the options, maps the key and defines the global `MiniJump2d`.
---@field start fun(opts?: jump2d.StartOptions) # Labels the spots, waits for a label and jumps there.
---@field stop fun() # Cancels the jump in progress.
---@field resume fun() # Runs the last jump again, with its query.
---@field builtin_opts jump2d.BuiltinOptions # Ready-made options for `start`, one for each mode.
---@field default_spotter fun(line_num: number, args: jump2d.SpotterArgs): number[] # Finds the ends of words, and changes of case or punctuation in them.
---@field gen_spotter jump2d.Api.gen_spotter # Functions that make spotters.
---@field gen_pattern_spotter fun(pattern?: string, side?: "none"|"end"|"start"): fun(line_num: number, args: jump2d.SpotterArgs): number[] # The older name of `gen_spotter.pattern`.
---@field gen_union_spotter fun(...: (fun(line_num: number, args: jump2d.SpotterArgs): number[])): fun(line_num: number, args: jump2d.SpotterArgs): number[] # The older name of `gen_spotter.union`.

---@class jump2d.UserConfig: jump2d.JumpConfig
---@field modes? jump2d.UserConfig.modes # Options for one mode, by its name.
---@field mappings? jump2d.Mappings # The keys that `setup` maps.
---@field search_labels? boolean # Label the matches of `/` and `?`.

---@class jump2d.JumpConfig
---@field spotter? fun(line_num: number, args: jump2d.SpotterArgs): number[] # Finds the spots in a line.
---@field targets? fun(): jump2d.Target[] # Returns the places to label, in place of a spotter.
---@field window_filter? fun(win_id: number): boolean|nil # Says whether a window takes part.
---@field direction? "backward"|"forward"|"both" # Which side of the cursor has spots.
---@field land? "end"|"start"|"till" # Where in a match the cursor lands.
---@field inclusive? boolean # Whether a forward operator takes the character that it lands on.
---@field autojump? false|"nearest"|"lone"|"safe" # When to jump without waiting for a label.
---@field on_cancel? "stay"|"return" # Whether a cancel also ends Visual mode and undoes an automatic jump.
---@field first_match? "next"|"nearest" # The match of `search` that Enter takes at first.
---@field dot_repeat? "same"|"ask" # Whether `.` asks for a label again, or goes as many matches the same way.
---@field safe_labels? string # The first keys of the labels that are shown after an automatic jump.
---@field min_length? number # How many characters of a query come before any label.
---@field long_labels_from? number # How many characters of a query come before labels of several keys.
---@field query? string|(fun(): nil|string) # The query to start with.
---@field input? string # Keys that `remote` types on arrival.
---@field paste? boolean # Whether to put what a remote yank or delete took, once the cursor is back.
---@field keys? jump2d.Keys # The keys that step through the matches.
---@field repeat_keys? boolean # Whether `;` and `,` go on through the matches until the next `f`.
---@field labels? string # The characters that labels are made of.
---@field label_order? "even"|"nearest"|"beeline" # Which spots get the shortest labels.
---@field view? jump2d.ViewConfig # What is drawn.
---@field allowed_lines? jump2d.AllowedLines # Which lines have spots.
---@field allowed_windows? jump2d.AllowedWindows # Which windows have spots.
---@field match? jump2d.MatchConfig # How typed text is matched.
---@field hooks? jump2d.Hooks # Functions called around a jump.
---@field action? fun(spot: jump2d.ChosenSpot) # Called with the chosen spot, in place of the jump.
---@field silent? boolean # Show no message but errors.

---@class jump2d.SpotterArgs
---@field win_id number # The window that shows the line. It is current during the call.
---@field win_id_init number # The window that was current when the jump began.

---@class jump2d.Target
---@field win_id? number # Its window; the current one by default.
---@field line number # Its line, from 1.
---@field column? number # Its byte column, from 1; 1 by default.
---@field [string] any

---@class jump2d.Keys
---@field next? string|string[] # Steps to the next match.
---@field previous? string|string[] # Steps to the previous match.
---@field accept? string|string[] # Takes the current match.
---@field grow? string|string[] # In `treesitter`, selects the enclosing node.
---@field shrink? string|string[] # In `treesitter`, selects the enclosed node.

---@class jump2d.ViewConfig
---@field dim? boolean # Dim the lines that have a spot.
---@field n_steps_ahead? number # How many keys of a label to show after its next one.
---@field label_position? "before"|"after"|"start" # Where a label is drawn, in relation to its match.
---@field uppercase? boolean # Show labels in capitals. They are still typed in lower case.
---@field backdrop? boolean # Dim the text that the jump can reach.
---@field preview? "all"|"word_edges" # Which matches of `two_characters` are shown before the second character.

---@class jump2d.AllowedLines
---@field blank? boolean # Give each blank line one spot.
---@field cursor_before? boolean # Use the lines above the cursor.
---@field cursor_at? boolean # Use the cursor's line.
---@field cursor_after? boolean # Use the lines below the cursor.
---@field fold? boolean # Give each closed fold one spot.

---@class jump2d.AllowedWindows
---@field current? boolean # Use the current window.
---@field not_current? boolean # Use the other windows of the tab page.

---@class jump2d.MatchConfig
---@field mode? "regex"|"literal"|"fuzzy" # How a query is read.
---@field case? "auto"|"smart"|"ignore"|"match"|"vim"|"respect" # Whether case counts.
---@field at_cursor? boolean # Whether there can be a match at the cursor, or on its line in a linewise selection.
---@field within_runs? boolean # Whether `two_characters` finds `--` all along a row of dashes, and not only at its start.
---@field within_words? boolean # Whether a match may begin in the middle of a word.
---@field accents? boolean # Whether a plain character also finds its accented and wide forms.
---@field equivalents? string[] # Strings whose characters all find each other.
---@field scripts? ("pinyin"|"kana")[] # The scripts that Latin letters find by their sound.

---@class jump2d.Hooks
---@field before_start? fun() # Called before spots are looked for.
---@field after_jump? fun() # Called after a jump that was not cancelled.

---@class jump2d.ChosenSpot
---@field win_id number # Its window.
---@field buf_id number # Its buffer.
---@field line number # Its line, from 1.
---@field column number # Its byte column, from 1.
---@field end_line? number # The last line of a match or syntax node.
---@field end_column? number # The last byte of a match or syntax node, from 1.

---@class jump2d.UserConfig.modes
---@field default? jump2d.JumpConfig # Ends of words, and changes of case or punctuation in them.
---@field line_start? jump2d.JumpConfig # The first non-blank character of each line.
---@field word_start? jump2d.JumpConfig # The first character of each keyword.
---@field word_end? jump2d.JumpConfig # The last character of each keyword.
---@field column? jump2d.JumpConfig # The cursor's column on each line.
---@field diagnostic? jump2d.JumpConfig # The start of each diagnostic.
---@field single_character? jump2d.JumpConfig # Each match of one typed character.
---@field two_characters? jump2d.JumpConfig # Each match of two typed characters.
---@field query? jump2d.JumpConfig # Each match of a query that ends with Enter.
---@field search? jump2d.JumpConfig # Each match of a query, labelled as it is typed.
---@field treesitter? jump2d.JumpConfig # Selects one of the syntax nodes around the cursor.
---@field treesitter_search? jump2d.JumpConfig # Selects one of the syntax nodes around the matches of a query.
---@field remote? jump2d.JumpConfig # Runs an operator or a command somewhere else, and comes back.
---@field inner_object? jump2d.JumpConfig # Labels a textobject wherever it is, acts on the inside of one, and comes back.
---@field around_object? jump2d.JumpConfig # As `inner_object`, for the whole of the textobject.
---@field window? jump2d.JumpConfig # Each window.

---@class jump2d.Mappings
---@field start_jumping? string # The key that starts a jump, or `''` for none.

---@class jump2d.StartOptions: jump2d.JumpConfig
---@field hl_group? string # The highlight group of a label's next key.
---@field hl_group_ahead? string # The highlight group of a label's later keys.
---@field hl_group_dim? string # The highlight group of dimmed lines.
---@field hl_group_unique? string # The highlight group of a label's last key.

---@class jump2d.BuiltinOptions
---@field default jump2d.StartOptions # Ends of words, and changes of case or punctuation in them.
---@field line_start jump2d.StartOptions # The first non-blank character of each line.
---@field word_start jump2d.StartOptions # The first character of each keyword.
---@field word_end jump2d.StartOptions # The last character of each keyword.
---@field column jump2d.StartOptions # The cursor's column on each line.
---@field diagnostic jump2d.StartOptions # The start of each diagnostic.
---@field single_character jump2d.StartOptions # Each match of one typed character.
---@field two_characters jump2d.StartOptions # Each match of two typed characters.
---@field query jump2d.StartOptions # Each match of a query that ends with Enter.
---@field search jump2d.StartOptions # Each match of a query, labelled as it is typed.
---@field treesitter jump2d.StartOptions # Selects one of the syntax nodes around the cursor.
---@field treesitter_search jump2d.StartOptions # Selects one of the syntax nodes around the matches of a query.
---@field remote jump2d.StartOptions # Runs an operator or a command somewhere else, and comes back.
---@field inner_object jump2d.StartOptions # Labels a textobject wherever it is, acts on the inside of one, and comes back.
---@field around_object jump2d.StartOptions # As `inner_object`, for the whole of the textobject.
---@field window jump2d.StartOptions # Each window.

---@class jump2d.Api.gen_spotter
---@field pattern fun(pattern?: string, side?: "none"|"end"|"start"): fun(line_num: number, args: jump2d.SpotterArgs): number[]
---@field vimpattern fun(pattern?: string): fun(line_num: number, args: jump2d.SpotterArgs): number[]
---@field union fun(...: (fun(line_num: number, args: jump2d.SpotterArgs): number[])): fun(line_num: number, args: jump2d.SpotterArgs): number[]

---@class jump.Api
---@field config jump.Config # The options in force.
---@field state jump.State # The latest jump.
---@field setup fun(config?: jump.UserConfig) # Applies `config` over the defaults, maps the keys and sets the global `MiniJump`.
---@field jump fun(target?: string, backward?: boolean, till?: boolean, n_times?: number) # Jumps to `target`. What is left out is taken from `state`.
---@field smart_jump fun(backward?: boolean, till?: boolean) # Repeats the jump that was just made, or else asks for a target.
---@field expr_jump fun(backward?: boolean, till?: boolean): string # Asks for a target and jumps, as the result of an `<expr>` mapping in Operator-pending mode.
---@field stop_jumping fun() # Removes the highlights, and makes the next jump ask for a target.

---@class jump.Config
---@field mappings jump.JumpMappings # Keys to map; an empty string maps none.
---@field delay jump.JumpDelay # When highlights appear, and when jumping stops.
---@field multiline boolean # Whether a jump may leave the cursor's line.
---@field case "auto"|"smart"|"ignore"|"match"|"vim"|"respect" # Whether case matters; `auto` follows 'ignorecase' and 'smartcase'.
---@field repeat_with "none"|"any"|"same" # Which of `f`, `F`, `t` and `T` repeat the jump that was just made.
---@field highlight "none"|"all"|"ahead" # Which occurrences of the target are highlighted after a jump.
---@field hints boolean # Whether to mark the best target in each word while a jump waits for one.
---@field labels boolean|string # Whether further targets in view get labels; a string gives their keys.
---@field match jump.JumpMatch # What else a target finds.
---@field silent boolean # Whether to show errors only.

---@class jump.JumpMappings
---@field forward string # Jumps to the next occurrence of a character.
---@field backward string # Jumps to the previous occurrence of a character.
---@field forward_till string # Jumps to just before the next occurrence.
---@field backward_till string # Jumps to just after the previous occurrence.
---@field repeat_jump string # Repeats the latest jump.
---@field repeat_jump_back string # Repeats the latest jump in the opposite direction.

---@class jump.JumpDelay
---@field highlight number # Milliseconds from a jump until the occurrences of its target are highlighted.
---@field idle_stop number # Milliseconds from a jump until jumping stops by itself.

---@class jump.JumpMatch
---@field scripts ("pinyin"|"kana")[] # The scripts that a Latin letter finds by their sound.

---@class jump.State
---@field target? string # The text that the latest jump looked for.
---@field backward boolean # Whether it looked backward.
---@field till boolean # Whether it stopped short of the target.
---@field n_times number # Its count.
---@field mode? string # The mode that it was made in, as `mode(1)` gives it.
---@field jumping boolean # Whether jumping goes on: the cursor is still where a jump left it.

---@class jump.UserConfig
---@field mappings? jump.UserConfig.mappings # Keys to map; an empty string maps none.
---@field delay? jump.UserConfig.delay # When highlights appear, and when jumping stops.
---@field multiline? boolean # Whether a jump may leave the cursor's line.
---@field case? "auto"|"smart"|"ignore"|"match"|"vim"|"respect" # Whether case matters; `auto` follows 'ignorecase' and 'smartcase'.
---@field repeat_with? "none"|"any"|"same" # Which of `f`, `F`, `t` and `T` repeat the jump that was just made.
---@field highlight? "none"|"all"|"ahead" # Which occurrences of the target are highlighted after a jump.
---@field hints? boolean # Whether to mark the best target in each word while a jump waits for one.
---@field labels? boolean|string # Whether further targets in view get labels; a string gives their keys.
---@field match? jump.UserConfig.match # What else a target finds.
---@field silent? boolean # Whether to show errors only.

---@class jump.UserConfig.mappings
---@field forward? string # Jumps to the next occurrence of a character.
---@field backward? string # Jumps to the previous occurrence of a character.
---@field forward_till? string # Jumps to just before the next occurrence.
---@field backward_till? string # Jumps to just after the previous occurrence.
---@field repeat_jump? string # Repeats the latest jump.
---@field repeat_jump_back? string # Repeats the latest jump in the opposite direction.

---@class jump.UserConfig.delay
---@field highlight? number # Milliseconds from a jump until the occurrences of its target are highlighted.
---@field idle_stop? number # Milliseconds from a jump until jumping stops by itself.

---@class jump.UserConfig.match
---@field scripts? ("pinyin"|"kana")[] # The scripts that a Latin letter finds by their sound.

---@class extra.Api
---@field config extra.Config # The options in force.
---@field setup fun(config?: extra.UserConfig)
---@field ui_select fun(items: any[], opts: extra.UiSelectOptions, on_choice: (fun(item?: any, index?: number)), start_opts?: extra.StartOptions)
---@field pickers extra.Pickers # The pickers, by name.
---@field gen_ai_spec extra.TextobjectGenerators # Makes textobjects, for mini.ai or for the option `textobjects`.
---@field gen_highlighter extra.HighlighterGenerators # Makes highlighters, for mini.hipatterns or for the option `highlighters`.

---@class extra.Config
---@field picker extra.Config.picker
---@field textobjects extra.Textobjects
---@field highlighters extra.Highlighters

---@class extra.Config.picker
---@field backend "auto"|"builtin"|"mini"|"select" # The UI that shows the pickers. `'auto'` is mini.pick if that is set up and can run, else the built-in one.
---@field case "auto"|"smart"|"ignore"|"match"|"vim"|"respect" # Whether case counts in a query. `'smart'`: in a word with a capital. `'auto'`: by 'ignorecase' and 'smartcase'.
---@field side_preview boolean # Whether the built-in picker opens with the preview beside the list, on a wide screen.
---@field mappings extra.PickerMappings # The keys of the built-in picker: others for its actions, by name, and actions of your own.
---@field window extra.PickerWindow # The look of the built-in picker's window.

---@alias extra.PickerMappings table<string, string|string[]|extra.CustomKey>

---@class extra.CustomKey
---@field char string|string[] # The key, as in `'<C-e>'`, or a list of keys.
---@field func fun(item?: string|extra.CustomKey.func.item): any # A true result closes the picker. Only the built-in picker passes the current item.

---@class extra.CustomKey.func.item
---@field text string
---@field bufnr? number
---@field path? string
---@field lnum? number
---@field col? number
---@field end_lnum? number
---@field end_col? number

---@class extra.PickerWindow
---@field config? extra.PickerWindow.config|(fun(): extra.PickerWindow.config) # Fields for `nvim_open_win()`, or a function that returns them.
---@field prompt_prefix? string # The text before the query.
---@field prompt_caret? string # The text that marks where typing goes.

---@alias extra.PickerWindow.config table<string, any>

---@alias extra.Textobjects table<string, false|(fun(ai_type: "i"|"a", id?: string, opts?: extra.TextobjectSearch): nil|extra.Region|extra.Region[])>

---@class extra.TextobjectSearch
---@field n_times? number # The count.
---@field n_lines? number # How many lines above and below are of interest.
---@field search_method? string # How one region of a list is chosen, as in mini.ai.
---@field reference_region? extra.Region # The selection, or the cursor as an empty region.

---@class extra.Region
---@field from extra.RegionPosition # Its first character.
---@field to? extra.RegionPosition # Its last character. An empty region has none.
---@field vis_mode? string # The Visual mode that selects it: `v` (the default), `V` or CTRL-V.

---@class extra.RegionPosition
---@field line number # The line, from 1.
---@field col number # The byte column, from 1. One past the text is the line break.

---@alias extra.Highlighters table<string, false|extra.Highlighter>

---@class extra.Highlighter
---@field pattern string|(fun(buf_id: number): nil|string)|(string|(fun(buf_id: number): nil|string))[] # Lua patterns, matched within a line. Two position captures narrow the highlight.
---@field group string|(fun(buf_id: number, match: string, data: extra.MatchData): nil|string) # The highlight group.
---@field extmark_opts? extra.MatchExtmark|(fun(buf_id: number, match: string, data: extra.MatchData): extra.MatchExtmark) # More options for the extmark of each match. Without any, the priority is 200.

---@class extra.MatchData
---@field full_match string # All that the pattern matched, which two position captures may narrow.
---@field line number # The line, from 1.
---@field from_col number # The first byte column, from 1.
---@field to_col number # The last byte column, from 1.
---@field hl_group? string # The group that was chosen. Only `extmark_opts` is given it.

---@alias extra.MatchExtmark table<string, any>

---@class extra.UserConfig
---@field picker? extra.PickerConfig # How pickers are shown.
---@field textobjects? extra.Textobjects # Textobjects to map without mini.ai, by the key typed after `a` or `i`.
---@field highlighters? extra.Highlighters # Highlighters to run without mini.hipatterns, by name.

---@class extra.PickerConfig
---@field backend? "auto"|"builtin"|"mini"|"select" # The UI that shows the pickers. `'auto'` is mini.pick if that is set up and can run, else the built-in one.
---@field case? "auto"|"smart"|"ignore"|"match"|"vim"|"respect" # Whether case counts in a query. `'smart'`: in a word with a capital. `'auto'`: by 'ignorecase' and 'smartcase'.
---@field side_preview? boolean # Whether the built-in picker opens with the preview beside the list, on a wide screen.
---@field mappings? extra.PickerMappings # The keys of the built-in picker: others for its actions, by name, and actions of your own.
---@field window? extra.PickerWindow # The look of the built-in picker's window.

---@class extra.UiSelectOptions
---@field prompt? string # The title.
---@field format_item? fun(item: any): string # Returns the text of an item; by default, `tostring`.
---@field preview_item? fun(item: any): nil|string[]|extra.SelectPreview # Returns the preview of an item: its lines, or where it is.
---@field kind? string # What the items are. Not used.

---@class extra.SelectPreview
---@field buf? number # The buffer that holds it.
---@field pos? number[] # The place to show: a line from 1, and a byte column from 0.
---@field pos_end? number[] # Where that place ends, exclusive.

---@class extra.StartOptions
---@field source? extra.SourceOverrides # Replaces parts of the picker.
---@field mappings? extra.PickerMappings # Other keys for the actions, by name, and actions of your own.
---@field window? extra.PickerWindow # The look of the window.

---@class extra.SourceOverrides
---@field name? string # The title.
---@field cwd? string # The directory that relative paths are resolved against.
---@field items? (string|extra.CustomKey.func.item)[]|(fun(): (string|extra.CustomKey.func.item)[]) # Items in place of the picker's own.
---@field match? fun(texts: string[], indexes: number[], query: string[]): nil|number[] # Returns the indexes of the texts that match, best first. `query` is a list of characters.
---@field show? fun(buffer: number, items: (string|extra.CustomKey.func.item)[], query: string[]) # Writes one line for each of the items on screen.
---@field preview? fun(buffer: number, item: string|extra.CustomKey.func.item) # Fills a scratch buffer with the preview of an item.
---@field choose? fun(item: string|extra.CustomKey.func.item): any # Acts on the chosen item. A true result keeps the picker open.
---@field choose_marked? fun(items: (string|extra.CustomKey.func.item)[]): any # Acts on the marked items. A true result keeps the picker open.

---@class extra.Pickers
---@field buf_lines fun(local_opts?: extra.BufLinesOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Lines of buffers.
---@field colorschemes fun(local_opts?: extra.ColorschemesOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Colour schemes, tried on in the preview.
---@field commands fun(local_opts?: extra.CommonOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Ex commands, built in and user-defined.
---@field diagnostic fun(local_opts?: extra.DiagnosticOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Diagnostics.
---@field explorer fun(local_opts?: extra.ExplorerOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The file system, one directory at a time.
---@field git_branches fun(local_opts?: extra.GitBranchesOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Git branches.
---@field git_commits fun(local_opts?: extra.GitCommitsOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Git commits.
---@field git_files fun(local_opts?: extra.GitFilesOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Files of a git repository.
---@field git_hunks fun(local_opts?: extra.GitHunksOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Changes in a git repository.
---@field git_status fun(local_opts?: extra.GitStatusOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The files that differ from the last commit.
---@field hipatterns fun(local_opts?: extra.HipatternsOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # What the word highlighters match.
---@field history fun(local_opts?: extra.HistoryOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Past commands, searches and inputs.
---@field hl_groups fun(local_opts?: extra.CommonOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Highlight groups.
---@field keymaps fun(local_opts?: extra.KeymapsOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Mappings.
---@field list fun(local_opts?: extra.ListOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The quickfix, location, jump or change list.
---@field lsp fun(local_opts?: extra.LspOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Locations and symbols from language servers.
---@field manpages fun(local_opts?: extra.CommonOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The system's manual pages.
---@field marks fun(local_opts?: extra.MarksOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Marks.
---@field oldfiles fun(local_opts?: extra.OldfilesOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Files edited in earlier sessions.
---@field options fun(local_opts?: extra.OptionsOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Neovim's options.
---@field registers fun(local_opts?: extra.CommonOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Registers.
---@field spellsuggest fun(local_opts?: extra.SpellsuggestOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Spellings of the word under the cursor.
---@field treesitter fun(local_opts?: extra.CommonOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Tree-sitter nodes of the current buffer.
---@field visit_labels fun(local_opts?: extra.VisitLabelsOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Labels of mini.visits.
---@field visit_paths fun(local_opts?: extra.VisitPathsOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Paths of mini.visits.
---@field buffers fun(local_opts?: extra.BuffersOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Buffers.
---@field files fun(local_opts?: extra.FilesOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The files under a directory.
---@field grep fun(local_opts?: extra.GrepOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The lines of files that match a pattern.
---@field grep_live fun(local_opts?: extra.GrepLiveOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The same, with the query for the pattern.
---@field help fun(local_opts?: extra.HelpOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # Help tags.
---@field resume fun(local_opts?: extra.CommonOptions, opts?: extra.StartOptions): nil|string|extra.CustomKey.func.item # The latest picker, as it was left.

---@class extra.BufLinesOptions: extra.CommonOptions
---@field scope? "all"|"current" # The lines of every listed buffer (default), or of the current one.
---@field preserve_order? boolean # List matches in the lines' order, not ranked.

---@class extra.CommonOptions
---@field cwd? string # The directory to work in, for this call; by default, the current one.
---@field query? string # The query to start with.

---@class extra.ColorschemesOptions: extra.CommonOptions
---@field names? string[] # The colour schemes to pick from; by default, all.
---@field preview_hl_groups? string[] # The highlight groups that the preview shows; by default, all.

---@class extra.DiagnosticOptions: extra.CommonOptions
---@field get_opts? extra.PickerWindow.config # Passed to `vim.diagnostic.get()`, to choose severities or namespaces.
---@field scope? "all"|"current" # The diagnostics of every buffer (default), or of the current one.
---@field sort_by? "none"|"path"|"severity" # What decides the order first; by default, the severity.

---@class extra.ExplorerOptions: extra.CommonOptions
---@field cwd? string # The directory to start in; by default, the current one.
---@field filter? fun(item: extra.ExplorerItem): boolean # Says whether an entry is shown.
---@field sort? fun(items: extra.ExplorerItem[]): extra.ExplorerItem[] # Orders a directory's entries; by default, directories first and then by name.

---@class extra.ExplorerItem
---@field fs_type "directory"|"file" # What the entry is, after following links.
---@field path string # The full path.
---@field text string # The name, as shown.

---@class extra.GitBranchesOptions: extra.CommonOptions
---@field path? string # A file or directory in the repository; by default, the current directory.
---@field scope? "all"|"local"|"remotes" # Which branches are listed; by default, all.

---@class extra.GitCommitsOptions: extra.CommonOptions
---@field path? string # The file or directory whose commits are listed; by default, the whole current repository.

---@class extra.GitFilesOptions: extra.CommonOptions
---@field path? string # The directory whose files are listed; by default, the whole current repository.
---@field scope? "tracked"|"modified"|"untracked"|"ignored"|"deleted" # Which files are listed; by default, the tracked ones.

---@class extra.GitHunksOptions: extra.CommonOptions
---@field n_context? number # Unchanged lines around each change; 3 by default.
---@field path? string # The file or directory whose hunks are listed; by default, the whole current repository.
---@field scope? "unstaged"|"staged" # Changes that are not in the index (default), or those that are.

---@class extra.GitStatusOptions: extra.CommonOptions
---@field path? string # The file or directory whose changes are listed; by default, the whole current repository.

---@class extra.HipatternsOptions: extra.CommonOptions
---@field scope? "all"|"current" # The matches in every buffer (default), or in the current one.
---@field highlighters? (string|number)[] # The names of the highlighters to list; by default, all.

---@class extra.HistoryOptions: extra.CommonOptions
---@field scope? "all"|"cmd"|"search"|"expr"|"input"|"debug"|":"|"/"|"?"|"="|"@"|">" # A history, named as for `:history`; by default, all.

---@class extra.KeymapsOptions: extra.CommonOptions
---@field mode? ""|"v"|"i"|"s"|"c"|"all"|"n"|"x"|"o"|"l"|"t"|"!" # The mode whose mappings are listed; by default, all.
---@field scope? "all"|"global"|"buf" # Global mappings, the buffer's own, or both (default).

---@class extra.ListOptions: extra.CommonOptions
---@field scope "jump"|"quickfix"|"location"|"change" # Which of Neovim's lists is shown.

---@class extra.LspOptions: extra.CommonOptions
---@field scope "declaration"|"definition"|"document_symbol"|"implementation"|"references"|"type_definition"|"workspace_symbol"|"workspace_symbol_live" # What the language servers are asked for.
---@field symbol_query? string # The query of `workspace_symbol`; by default empty, which asks for every symbol.
---@field kinds? string[] # Only symbols of these kinds, as in `{ 'Function', 'Method' }`.
---@field jump_if_single? boolean # Go straight to the result if there is only one.

---@class extra.MarksOptions: extra.CommonOptions
---@field scope? "all"|"global"|"buf" # Global marks, the buffer's own, or both (default).

---@class extra.OldfilesOptions: extra.CommonOptions
---@field current_dir? boolean # Only files under the current directory.
---@field preserve_order? boolean # List matches from the most recent, not ranked.

---@class extra.OptionsOptions: extra.CommonOptions
---@field scope? "win"|"all"|"global"|"buf" # Options of one scope, or all (default).

---@class extra.SpellsuggestOptions: extra.CommonOptions
---@field n_suggestions? number # The most suggestions to list; 25 by default.

---@class extra.VisitLabelsOptions: extra.CommonOptions
---@field cwd? string # The directory whose visits count; by default the current one, and `''` for all.
---@field filter? string|(fun(visit: extra.Visit): boolean) # A label, or a function that says whether a visit counts.
---@field path? string # The file whose labels are listed; by default `''`, for all.
---@field sort? fun(visits: extra.Visit[]): extra.Visit[] # Orders the paths that have a label.

---@class extra.Visit
---@field path string # The full path.
---@field count number # How often it was visited.
---@field latest number # When it was last visited, in seconds since the epoch.
---@field labels? reactive.Highlight.cterm # Its labels, as a set.

---@class extra.VisitPathsOptions: extra.CommonOptions
---@field cwd? string # The directory whose visits count; by default the current one, and `''` for all.
---@field filter? string|(fun(visit: extra.Visit): boolean) # A label, or a function that says whether a visit counts.
---@field preserve_order? boolean # List matches in the visits' order, not ranked.
---@field recency_weight? number # From 0, most frequent first, to 1, most recent first; 0.5 by default.
---@field sort? fun(visits: extra.Visit[]): extra.Visit[] # Orders the visits, in place of `recency_weight`.

---@class extra.BuffersOptions: extra.CommonOptions
---@field include_current? boolean # Whether the current buffer is listed; by default it is.
---@field include_unlisted? boolean # Whether unlisted buffers are; by default not.

---@class extra.FilesOptions: extra.ScopeOptions
---@field tool? "rg"|"fd"|"git"|"fallback" # What lists the files; by default, the first of these that can.

---@class extra.ScopeOptions: extra.CommonOptions
---@field globs? string[] # Only the files that these match, as in ripgrep's `--glob`. They never bring back a hidden or an ignored one.
---@field hidden? boolean # Also the files whose name, or whose folder's, starts with a dot.
---@field ignored? boolean # Also the files that ignore files name.

---@class extra.GrepOptions: extra.GrepLiveOptions
---@field pattern? string # What to search for. Without it, the Visual selection; without that, you are asked.

---@class extra.GrepLiveOptions: extra.ScopeOptions
---@field tool? "rg"|"git"|"fallback" # What searches; by default, the first of these that can.
---@field method? "regex"|"plain" # Whether the pattern is a regular expression (default), or plain text.

---@class extra.HelpOptions: extra.CommonOptions
---@field default_split? "horizontal"|"vertical"|"tab" # Where the help window opens; by default, in a horizontal split.

---@class extra.TextobjectGenerators
---@field buffer fun(): fun(ai_type: "i"|"a", id?: string, opts?: extra.TextobjectSearch): nil|extra.Region|extra.Region[] # The whole buffer; `i` leaves out the blank lines at its ends.
---@field diagnostic fun(severity?: string|number|(string|number)[]|extra.SeverityRange): fun(ai_type: "i"|"a", id?: string, opts?: extra.TextobjectSearch): nil|extra.Region|extra.Region[] # A diagnostic, of any severity unless some are named.
---@field indent fun(): fun(ai_type: "i"|"a", id?: string, opts?: extra.TextobjectSearch): nil|extra.Region|extra.Region[] # Lines indented more than those around them; `a` takes those two as well.
---@field line fun(): fun(ai_type: "i"|"a", id?: string, opts?: extra.TextobjectSearch): nil|extra.Region|extra.Region[] # The line; `i` leaves out its indent.
---@field number fun(): fun(ai_type: "i"|"a", id?: string, opts?: extra.TextobjectSearch): nil|extra.Region|extra.Region[] # Digits; `a` takes the sign and the decimals as well.

---@class extra.SeverityRange
---@field min? string|number # The least severe one to keep.
---@field max? string|number # The most severe one to keep.

---@class extra.HighlighterGenerators
---@field words fun(words: string[], group: string|(fun(buf_id: number, match: string, data: extra.MatchData): nil|string), extmark_opts?: extra.MatchExtmark|(fun(buf_id: number, match: string, data: extra.MatchData): extra.MatchExtmark)): extra.Highlighter # Highlights each of the words where it stands whole.

---@class reflex.Api
---@field setup fun(config?: reflex.UserConfig) # Sets up all four modules, and replaces no mapping of yours.

---@class reflex.UserConfig: reactive.UserConfig
---@field profile? "flash"|"leap" # The keys and habits of another plugin.
---@field keys? reflex.Keys # Keys that start a jump, or a list of jumps for different modes. `false` leaves out one of the profile's.
---@field reactive? boolean|reactive.UserConfig # The module's config, or `false` to leave it off.
---@field jump2d? boolean|jump2d.UserConfig # The module's config, or `false` to leave it off.
---@field jump? boolean|jump.UserConfig # The module's config, or `false` to leave it off.
---@field extra? boolean|extra.UserConfig # The module's config, or `false` to leave it off.

---@alias reflex.Keys table<string, false|reflex.JumpKey|reflex.JumpKey[]>

---@class reflex.JumpKey
---@field jump "default"|"query"|"search"|"diagnostic"|"treesitter"|"resume"|"window"|"column"|"line_start"|"word_start"|"word_end"|"single_character"|"two_characters"|"treesitter_search"|"remote"|"inner_object"|"around_object"|"toggle_search_labels" # A mode of `jump2d`, `resume` or `toggle_search_labels`.
---@field mode? string|string[] # The editor's modes to map it in: `n`, `x` and `o` by default.
---@field options? jump2d.JumpConfig # Options for this key alone.
