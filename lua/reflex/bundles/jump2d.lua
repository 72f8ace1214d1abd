-- Generated from the files below by `npm run build`. Do not edit.
require("reflex.bundles.shared")

package.preload["jump2d.builtins"] = function()
-- Generated from src/jump2d/builtins.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local throwError = require("reflex.notify").throwError
____exports.modeNames = {}
function ____exports.loadMode(name)
	return require("jump2d.modes." .. name).mode
end
function ____exports.scannerNamed(name)
	return ____exports.loadMode(name).scan or throwError("jump2d", ("the spotter of `" .. name) .. "` works only by itself, given to `start`")
end
local function spotterOf(name)
	local function spotter(lineNumber)
		return require("jump2d.spotters.whole-line").scanWhole(
			____exports.scannerNamed(name),
			lineNumber
		)
	end
	____exports.modeNames[spotter] = name
	return spotter
end
local function hookOf(name, hook)
	return function()
		local ____opt_2 = ____exports.loadMode(name).hooks
		local ____opt_0 = ____opt_2 and ____opt_2[hook]
		return ____opt_0 and ____opt_0()
	end
end
local function prompted(name)
	return {
		spotter = spotterOf(name),
		allowed_lines = {blank = false, fold = false},
		hooks = {before_start = hookOf(name, "before_start")}
	}
end
local function incremental(name)
	return {
		spotter = spotterOf(name),
		view = {n_steps_ahead = 2}
	}
end
____exports.defaultSpotter = spotterOf("default")
function ____exports.newBuiltinOptions()
	return {
		default = {spotter = ____exports.defaultSpotter},
		line_start = {
			spotter = spotterOf("line_start"),
			hooks = {after_jump = hookOf("line_start", "after_jump")}
		},
		word_start = {spotter = spotterOf("word_start")},
		word_end = {
			spotter = spotterOf("word_end"),
			allowed_lines = {blank = false}
		},
		column = {spotter = spotterOf("column")},
		diagnostic = {spotter = spotterOf("diagnostic")},
		single_character = prompted("single_character"),
		query = prompted("query"),
		two_characters = incremental("two_characters"),
		search = incremental("search"),
		remote = incremental("remote"),
		treesitter = {spotter = spotterOf("treesitter")},
		treesitter_search = incremental("treesitter_search"),
		window = {spotter = spotterOf("window")}
	}
end
____exports.builtinOptions = ____exports.newBuiltinOptions()
return ____exports
end

package.preload["jump2d.config"] = function()
-- Generated from src/jump2d/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____schema = require("reflex.config.schema")
local defaults = ____schema.defaults
local schema = require("jump2d.schema").schema
____exports.settings = {config = defaults(schema)}
return ____exports
end

package.preload["jump2d.schema"] = function()
-- Generated from src/jump2d/schema.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local checkKeys = require("reflex.input.mappings").checkKeys
local scriptsOption = require("reflex.config.scripts").scriptsOption
local builtinOptions = require("jump2d.builtins").builtinOptions
local DEFAULT_LABELS = "abcdefghijklmnopqrstuvwxyz"
local SAFE_LABELS = "sfnut/SFNLHMUGTZ?"
local function checkLabels(labels)
	if labels == DEFAULT_LABELS or labels == SAFE_LABELS then
		return nil
	end
	return require("jump2d.labels.generate").findFault(labels)
end
local function warnOfRepeat(labels)
	if labels == DEFAULT_LABELS then
		return nil
	end
	local ____, repeated = require("jump2d.labels.generate").labelKeys(labels)
	local ____temp_0
	if repeated == nil then
		____temp_0 = nil
	else
		____temp_0 = ("repeats \"" .. repeated) .. "\", which is used once"
	end
	return ____temp_0
end
local function checkStrings(list)
	for key, entry in pairs(list) do
		if type(key) ~= "number" or type(entry) ~= "string" then
			return "should be a list of strings"
		end
	end
	return nil
end
local function flag(value, doc)
	return {type = "boolean", default = value, doc = doc}
end
local function keys(usual, doc)
	return {
		type = {"string", "table"},
		default = usual,
		check = function(given)
			local ____temp_1
			if type(given) == "string" then
				____temp_1 = nil
			else
				____temp_1 = checkStrings(given)
			end
			return ____temp_1
		end,
		doc = doc
	}
end
____exports.jumpSchema = {
	labels = {
		type = "string",
		default = DEFAULT_LABELS,
		check = checkLabels,
		warn = warnOfRepeat,
		doc = "The characters that labels are made of, in order."
	},
	view = {fields = {
		label_position = {type = "string", values = {"start", "before", "after"}, default = "start", doc = "Where a label is drawn: on the start of its match, just before it, or just after it."},
		backdrop = flag(false, "Dim all the text in play."),
		uppercase = flag(false, "Show labels in capitals. They are still typed in lower case."),
		dim = flag(false, "Dim the lines that have a spot."),
		n_steps_ahead = {
			type = "number",
			default = 0,
			check = function(steps)
				local ____temp_2
				if steps >= 0 then
					____temp_2 = nil
				else
					____temp_2 = "should not be negative"
				end
				return ____temp_2
			end,
			doc = "How many keys of a label to show after its next one."
		}
	}},
	direction = {type = "string", values = {"both", "forward", "backward"}, default = "both", doc = "Which side of the cursor has spots, from its very column. Other windows are not affected."},
	land = {type = "string", values = {"start", "end", "till"}, default = "start", doc = "Where the cursor lands: on the first or the last character of the match, or short of it as |t| and |T| do."},
	inclusive = flag(false, "A forward operator also takes the character that it lands on."),
	autojump = {type = {"boolean", "string"}, values = {false, "lone", "nearest"}, default = false, doc = "When to jump without waiting for a label; see |jump2d-autojump|."},
	min_length = {
		type = "number",
		default = 1,
		check = function(length)
			local ____temp_3
			if length >= 0 then
				____temp_3 = nil
			else
				____temp_3 = "should not be negative"
			end
			return ____temp_3
		end,
		doc = "Labels and automatic jumps wait for so many characters of a query."
	},
	match = {fields = {
		mode = {type = "string", values = {"literal", "regex", "fuzzy"}, default = "literal", doc = "How the query of `search`, `remote` and `query` is read; see |jump2d-matching|."},
		scripts = scriptsOption("Any of `'pinyin'` and `'kana'`, to find them by sound; see |jump2d-sounds|."),
		accents = {type = "boolean", doc = "Whether a plain character also finds its accented and wide forms. When unset, each mode chooses."},
		equivalents = {type = "table", default = {}, check = checkStrings, doc = "Strings whose characters all find each other, such as `{ '([{', ')]}' }`."}
	}},
	keys = {fields = {
		next = keys("<C-n>", "Steps to the next match. Each of these is a key or a list of keys, and `''` is none."),
		previous = keys("<C-p>", "Steps to the previous match."),
		accept = keys("<CR>", "Takes the current match."),
		grow = keys(";", "In `treesitter`, selects the enclosing node."),
		shrink = keys(",", "In `treesitter`, selects the enclosed node.")
	}},
	repeat_keys = flag(false, "After a jump, `;` and `,` go on through its matches until the next `f`."),
	allowed_windows = {fields = {
		current = flag(true, "Use the current window."),
		not_current = flag(true, "Use the other windows of the tab page.")
	}},
	window_filter = {type = "function", doc = "Called with a window's id; the window takes part if the result is true. It replaces the rule that leaves out hovers and menus."},
	allowed_lines = {fields = {
		blank = flag(true, "Give each blank line one spot. The spotter is never asked about such a line."),
		cursor_before = flag(true, "Use the lines above each window's cursor."),
		cursor_at = flag(true, "Use the line of each window's cursor."),
		cursor_after = flag(true, "Use the lines below each window's cursor."),
		fold = flag(true, "Give each closed fold one spot. The spotter is never asked about its lines.")
	}},
	label_order = {type = "string", values = {"even", "nearest"}, doc = "Which spots get the shortest labels; see |jump2d-labels|. When unset, each mode chooses."},
	safe_labels = {type = "string", default = SAFE_LABELS, check = checkLabels, doc = "The first keys of the labels that stay after an automatic jump."},
	query = {type = {"string", "function"}, doc = "The text that a query starts with, or a function that returns it."},
	spotter = {type = "function", doc = "Finds the spots in a line; see |jump2d-spotters|. Without one, |jump2d.default_spotter()| is used."},
	targets = {type = "function", doc = "Returns the places to label, in place of a spotter; see |jump2d-targets|."},
	action = {type = "function", doc = "Called with the chosen spot, in place of the jump; see |jump2d-action|."},
	hooks = {fields = {before_start = {type = "function", doc = "Called before spots are looked for. It may change the table given to |jump2d.start()|, or call |jump2d.stop()|."}, after_jump = {type = "function", doc = "Called after a jump that was not cancelled."}}},
	silent = flag(false, "Show no prompt, reminder or notice. Errors are still shown.")
}
local byMode = {}
for name in pairs(builtinOptions) do
	byMode[name] = {type = "table", shape = ____exports.jumpSchema}
end
____exports.schema = {
	mappings = {fields = {start_jumping = {type = "string", default = "<CR>", check = checkKeys, doc = "Starts a jump in Normal, Visual and Operator-pending mode. `''` maps nothing."}}},
	search_labels = flag(false, "Label the matches of `/` and `?`; see |jump2d-search-labels|."),
	modes = {type = "table", shape = byMode, doc = "Any of the other options for one mode, by its name; see |jump2d-modes|."}
}
for name, entry in pairs(____exports.jumpSchema) do
	____exports.schema[name] = entry
end
return ____exports
end

package.preload["jump2d.screen.groups"] = function()
-- Generated from src/jump2d/screen/groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____color = require("reflex.color")
local chroma = ____color.chroma
local distance = ____color.distance
local isDarkColor = ____color.isDarkColor
local ACCENT_GROUPS = "DiagnosticError Statement Constant Function Type Special String Identifier"
local PINK, BLUE = 16711804, 47103
local LEAST_CHROMA = 70
local LEAST_DISTANCE = 70
local function colorOf(group, channel)
	return vim.api.nvim_get_color_by_name(vim.fn.synIDattr(
		vim.fn.synIDtrans(vim.fn.hlID(group)),
		channel,
		"gui"
	))
end
local function mostVivid(colors, others)
	local best
	for ____, color in ipairs(colors) do
		local isApt = color >= 0 and chroma(color) > (best == nil and LEAST_CHROMA or chroma(best))
		for ____, other in ipairs(others) do
			if isApt then
				isApt = other < 0 or distance(color, other) >= LEAST_DISTANCE
			end
		end
		if isApt then
			best = color
		end
	end
	return best
end
local function labelOn(bg, ctermbg, bold)
	if bold == nil then
		bold = true
	end
	local cterm = {bold = bold, nocombine = true}
	return {
		fg = isDarkColor(bg) and 16777215 or 0,
		bg = bg,
		bold = bold,
		nocombine = true,
		ctermfg = 231,
		ctermbg = ctermbg,
		cterm = cterm
	}
end
function ____exports.defaultGroups()
	local dark = vim.o.background == "dark"
	local fg, bg = unpack(dark and ({"White", "Black"}) or ({"Black", "White"}), 1, 2)
	local cterm = {bold = true, nocombine = true}
	local accents = {}
	for group in string.gmatch(ACCENT_GROUPS, "%a+") do
		accents[#accents + 1] = colorOf(group, "fg#")
	end
	local taken = {
		colorOf("Search", "bg#"),
		colorOf("IncSearch", "bg#")
	}
	local last = mostVivid(accents, taken) or PINK
	taken[#taken + 1] = last
	local earlier = mostVivid(accents, taken) or mostVivid({BLUE, PINK}, {last})
	return {
		MiniJump2dSpot = {
			fg = fg,
			bg = bg,
			bold = true,
			nocombine = true,
			ctermfg = dark and 15 or 0,
			ctermbg = dark and 0 or 15,
			cterm = cterm
		},
		MiniJump2dSpotUnique = {link = "MiniJump2dSpot"},
		MiniJump2dSpotAhead = {
			fg = "Grey",
			bg = bg,
			nocombine = true,
			ctermfg = 8,
			ctermbg = dark and 0 or 15
		},
		MiniJump2dDim = {link = "Comment"},
		Jump2dLabel = labelOn(last, 161),
		Jump2dLabelPrefix = labelOn(earlier, 25),
		Jump2dLabelAhead = labelOn(earlier, 25, false),
		Jump2dMatch = {link = "Search"},
		Jump2dMatchNearest = {link = "IncSearch"}
	}
end
return ____exports
end

package.preload["jump2d.screen.prepare"] = function()
-- Generated from src/jump2d/screen/prepare.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reflex.groups")
local provideGroups = ____groups.provideGroups
local has = require("reflex.compat").has
local state = require("jump2d.state").state
local defaultGroups = require("jump2d.screen.groups").defaultGroups
____exports.NAMESPACE = "reflex.jump2d"
function ____exports.prepareScreen()
	provideGroups("jump2d", defaultGroups)
	if state.isPrepared then
		return
	end
	state.isPrepared = true
	local provider = {
		on_start = function() return state.painter ~= nil end,
		on_win = function(_, window, buffer)
			local ____opt_0 = state.painter
			return (____opt_0 and ____opt_0.enter(window, buffer)) == true
		end
	}
	if not has.rangeDecorations then
		provider.on_line = function(_, window, _buffer, row)
			local ____opt_2 = state.painter
			return ____opt_2 and ____opt_2.paint(window, row)
		end
	else
		provider.on_range = function(_, window, _buffer, fromRow, _fromCol, toRow, toCol)
			local lastRow = toCol == 0 and toRow - 1 or toRow
			for row = fromRow, lastRow do
				local ____opt_4 = state.painter
				if ____opt_4 ~= nil then
					____opt_4.paint(window, row)
				end
			end
			return lastRow + 1, 0
		end
	end
	vim.api.nvim_set_decoration_provider(
		vim.api.nvim_create_namespace(____exports.NAMESPACE),
		provider
	)
end
return ____exports
end

package.preload["jump2d.setup"] = function()
-- Generated from src/jump2d/setup.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local setMappings = require("reflex.input.mappings").setMappings
local settings = require("jump2d.config").settings
local prepareScreen = require("jump2d.screen.prepare").prepareScreen
local function watchSearches(wanted)
	local group = vim.api.nvim_create_augroup("reflex.jump2d.search_labels", {clear = true})
	if not wanted then
		return
	end
	vim.api.nvim_create_autocmd(
		"CmdlineEnter",
		{
			group = group,
			pattern = {"/", "\\?"},
			desc = "Label the matches of a search",
			callback = function() return require("jump2d.run.search-labels").attach() end
		}
	)
end
function ____exports.install(config)
	prepareScreen()
	local keys = config.mappings.start_jumping
	local function action()
		return require("jump2d.run.mappings").forMainKey(keys)
	end
	setMappings("jump2d", {{
		modes = {"n", "x", "o"},
		keys = keys,
		action = action,
		expr = true,
		desc = "Jump to a labelled spot"
	}})
	watchSearches(config.search_labels)
end
function ____exports.toggleSearchLabels()
	local wanted = settings.config.search_labels ~= true
	settings.config.search_labels = wanted
	watchSearches(wanted)
	if (string.match(
		vim.fn.getcmdtype(),
		"[/?]"
	)) ~= nil then
		(wanted and require("jump2d.run.search-labels").attach or require("jump2d.run.search-labels").detach)()
	end
end
return ____exports
end

package.preload["jump2d.state"] = function()
-- Generated from src/jump2d/state.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
____exports.state = {}
return ____exports
end

package.preload["reflex.color"] = function()
-- Generated from src/reflex/color.ts by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.channels(color)
	return math.floor(color / 65536), math.floor(color / 256) % 256, color % 256
end
function ____exports.distance(first, second)
	local r1, g1, b1 = ____exports.channels(first)
	local r2, g2, b2 = ____exports.channels(second)
	return math.sqrt((r1 - r2) ^ 2 + (g1 - g2) ^ 2 + (b1 - b2) ^ 2)
end
function ____exports.chroma(color)
	local red, green, blue = ____exports.channels(color)
	return math.max(red, green, blue) - math.min(red, green, blue)
end
local function linear(channel)
	local level = channel / 255
	return level <= 0.04045 and level / 12.92 or ((level + 0.055) / 1.055) ^ 2.4
end
function ____exports.luminance(color)
	local red, green, blue = ____exports.channels(color)
	return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
end
function ____exports.isDarkColor(color)
	return ____exports.luminance(color) < 0.18
end
return ____exports
end
