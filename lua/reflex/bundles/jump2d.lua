-- Generated from the files below by `npm run build`. Do not edit.
require("reflex.bundles.shared")

package.preload["jump2d.builtins"] = function()
-- Generated from src/jump2d/builtins.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local throwError = require("reflex.core.message.notify").throwError
____exports.modeNames = {}
function ____exports.loadMode(name)
	return require("jump2d.modes." .. name).mode
end
function ____exports.scannerNamed(name)
	return ____exports.loadMode(name).scan or throwError("jump2d", ("the spotter of `" .. name) .. "` works only by itself, given to `start`")
end
local function spotterOf(name)
	local function spotter(lineNumber)
		return require("jump2d.line").scanWhole(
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
		inner_object = incremental("inner_object"),
		around_object = incremental("around_object"),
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
local caseOption = require("reflex.core.config.case").caseOption
local defaults = require("reflex.core.config.schema").defaults
local checkKeys = require("reflex.core.input.mappings").checkKeys
local scriptsOption = require("reflex.core.sounds.syllable").scriptsOption
local characters = require("reflex.core.text.utf8").characters
local DEFAULT_LABELS = "abcdefghijklmnopqrstuvwxyz"
local SAFE_LABELS = "sfnut/SFNLHMUGTZ?"
local function checkLabels(labels)
	for ____, key in ipairs(characters(labels)) do
		local byte = string.byte(key, 1)
		if #key == 1 and (byte < 32 or byte > 126) then
			return ("should be printable, which byte " .. tostring(byte)) .. " is not"
		end
	end
	return labels == "" and "should not be empty" or nil
end
function ____exports.labelKeys(labels)
	local keys = {}
	local seen = {}
	local repeated
	for ____, key in ipairs(characters(labels)) do
		if seen[key] ~= nil then
			if repeated == nil then
				repeated = key
			end
		else
			keys[#keys + 1] = key
		end
		seen[key] = true
	end
	return keys, repeated
end
local function warnOfRepeat(labels)
	local ____, repeated = ____exports.labelKeys(labels)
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
local function count(usual, doc)
	return {
		type = "number",
		default = usual,
		check = function(value)
			local ____temp_1
			if value >= 0 then
				____temp_1 = nil
			else
				____temp_1 = "should not be negative"
			end
			return ____temp_1
		end,
		doc = doc
	}
end
local function choice(values, doc)
	return {type = "string", values = values, default = values[1], doc = doc}
end
local function keys(usual, doc)
	return {
		type = {"string", "table"},
		default = usual,
		check = function(given)
			local ____temp_2
			if type(given) == "string" then
				____temp_2 = nil
			else
				____temp_2 = checkStrings(given)
			end
			return ____temp_2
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
		label_position = choice({"start", "before", "after"}, "Where a label is drawn: on its spot, just before it, or just after the match of a query. Other spots have nothing for it to come after."),
		backdrop = flag(false, "Dim the text that the jump can reach."),
		preview = choice({"all", "word_edges"}, "Which matches of `two_characters` are shown before the second character: all, or those at either end of a word."),
		uppercase = flag(false, "Show labels in capitals. They are still typed in lower case."),
		dim = flag(false, "Dim the lines that have a spot."),
		n_steps_ahead = count(0, "How many keys of a label to show after its next one.")
	}},
	direction = choice({"both", "forward", "backward"}, "Which side of the cursor has spots, on its own line too. Other windows are not affected."),
	land = choice({"start", "end", "till"}, "Where the cursor lands: on the first or the last character of the match, or short of it as |t| and |T| do."),
	inclusive = flag(false, "A forward operator also takes the character that it lands on."),
	autojump = {type = {"boolean", "string"}, values = {false, "lone", "nearest", "safe"}, default = false, doc = "When to jump without waiting for a label; see |jump2d-autojump|."},
	on_cancel = choice({"stay", "return"}, "What <Esc> does: it only removes the labels, or it also ends Visual mode and undoes an automatic jump."),
	first_match = choice({"nearest", "next"}, "The match of `search` that <CR> takes at first: the nearest, or the next after the cursor, as in |/|."),
	dot_repeat = choice({"ask", "same"}, "Whether |.| shows the labels of the query again, or goes as many matches the same way as before."),
	min_length = count(1, "Labels and automatic jumps wait for so many characters of a query."),
	long_labels_from = count(1, "In `search`, labels of several keys wait for so many characters. Until then only the nearest matches have a label."),
	match = {fields = {
		mode = choice({"literal", "regex", "fuzzy"}, "How the query of `search`, `remote` and `query` is read; see |jump2d-matching|."),
		case = caseOption("auto", "in a query"),
		at_cursor = flag(true, "Whether `search`, `remote` and `two_characters` find a match at the cursor, or on its line under |V| and |o_V|."),
		within_runs = flag(true, "Whether `two_characters` finds `--` all along a row of dashes, and not only at its start."),
		within_words = flag(true, "Whether a match may begin in the middle of a word, as 'iskeyword' has them."),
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
	window_filter = {type = "function", doc = "Called with a window's id; the window takes part if the result is true. It replaces the rule that leaves out hovers."},
	allowed_lines = {fields = {
		blank = flag(true, "Give each blank line one spot. The spotter is never asked about such a line."),
		cursor_before = flag(true, "Use the lines above each window's cursor."),
		cursor_at = flag(true, "Use the line of each window's cursor."),
		cursor_after = flag(true, "Use the lines below each window's cursor."),
		fold = flag(true, "Give each closed fold one spot. The spotter is never asked about its lines.")
	}},
	label_order = {type = "string", values = {"even", "nearest", "beeline"}, doc = "Which spots get the shortest labels; see |jump2d-labels|. When unset, each mode chooses."},
	safe_labels = {type = "string", default = SAFE_LABELS, check = checkLabels, doc = "The first keys of the labels that stay after an automatic jump."},
	query = {type = {"string", "function"}, doc = "The text that a query starts with, or a function that returns it."},
	input = {type = "string", doc = "Keys that `remote` types on arrival; see |jump2d-remote-input|."},
	paste = flag(false, "Put what a remote yank or delete took, once the cursor is back; see |jump2d-paste|."),
	spotter = {type = "function", doc = "Finds the spots in a line; see |jump2d-spotters|. Without one, |jump2d.default_spotter()| is used."},
	targets = {type = "function", doc = "Returns the places to label, in place of a spotter; see |jump2d-targets|."},
	action = {type = "function", doc = "Called with the chosen spot, in place of the jump; see |jump2d-action|."},
	hooks = {fields = {before_start = {type = "function", doc = "Called before spots are looked for. It may change the table given to |jump2d.start()|, or call |jump2d.stop()|."}, after_jump = {type = "function", doc = "Called after a jump that was not cancelled."}}},
	silent = flag(false, "Show no prompt, reminder or notice. Errors are still shown.")
}
local byMode = {}
for ____, name in ipairs({
	"around_object",
	"column",
	"default",
	"diagnostic",
	"inner_object",
	"line_start",
	"query",
	"remote",
	"search",
	"single_character",
	"treesitter",
	"treesitter_search",
	"two_characters",
	"window",
	"word_end",
	"word_start"
}) do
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
____exports.settings = {config = defaults(____exports.schema)}
return ____exports
end

package.preload["jump2d.paint.groups"] = function()
-- Generated from src/jump2d/paint/groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reflex.core.color.groups")
local colorOf = ____groups.colorOf
local isSameGroup = ____groups.isSameGroup
local provideGroups = ____groups.provideGroups
local ____label = require("reflex.core.color.label")
local LABEL_BLOCK = ____label.LABEL_BLOCK
local updateLabelGroup = ____label.updateLabelGroup
local toPalette = require("reflex.core.color.palette").toPalette
local rowCallbacks = require("reflex.core.decorations").rowCallbacks
local BACKDROP = "ReflexBackdrop"
local BACKDROPS = "FlashBackdrop LeapBackdrop HopUnmatched Comment"
local GREY = 8421504
____exports.NAMESPACE = "reflex.jump2d"
local function defaultGroups()
	local dark = vim.o.background == "dark"
	local fg, bg = unpack(dark and ({"White", "Black"}) or ({"Black", "White"}), 1, 2)
	local cterm = {bold = true, nocombine = true}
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
		Jump2dLabel = {link = LABEL_BLOCK},
		Jump2dLabelPrefix = {link = "Jump2dLabel"},
		Jump2dLabelAhead = {link = "Jump2dLabel"},
		Jump2dMatch = {link = "Search"},
		Jump2dMatchNearest = {link = "IncSearch"}
	}
end
local function updateBackdrop()
	local function firstColor(depth)
		for group in string.gmatch(BACKDROPS, "%w+") do
			local color = colorOf(group, "fg", depth)
			if color ~= nil then
				return color
			end
		end
		return GREY
	end
	local fg, ctermfg = firstColor("gui"), toPalette(firstColor("cterm"))
	if colorOf(BACKDROP, "fg", "gui") ~= fg or toPalette(colorOf(BACKDROP, "fg", "cterm") or 0) ~= ctermfg then
		vim.api.nvim_set_hl(0, BACKDROP, {fg = fg, ctermfg = ctermfg})
	end
end
function ____exports.updateGroups()
	updateBackdrop()
	updateLabelGroup(LABEL_BLOCK)
end
function ____exports.backdropGroup()
	return isSameGroup("MiniJump2dDim", "Comment") and BACKDROP or "MiniJump2dDim"
end
____exports.provider = {}
function ____exports.prepareScreen()
	provideGroups("jump2d", defaultGroups, ____exports.updateGroups)
	if ____exports.provider.isRegistered then
		return
	end
	____exports.provider.isRegistered = true
	local callbacks = rowCallbacks(function(window, _, row)
		local ____opt_0 = ____exports.provider.painter
		return ____opt_0 and ____opt_0.paint(window, row)
	end)
	callbacks.on_start = function() return ____exports.provider.painter ~= nil end
	callbacks.on_win = function(_, window, buffer)
		local ____opt_2 = ____exports.provider.painter
		return (____opt_2 and ____opt_2.enter(window, buffer)) == true
	end
	vim.api.nvim_set_decoration_provider(
		vim.api.nvim_create_namespace(____exports.NAMESPACE),
		callbacks
	)
end
return ____exports
end

package.preload["jump2d.run.setup"] = function()
-- Generated from src/jump2d/run/setup.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local setMappings = require("reflex.core.input.mappings").setMappings
local settings = require("jump2d.config").settings
local prepareScreen = require("jump2d.paint.groups").prepareScreen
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

package.preload["reflex.core.color.label"] = function()
-- Generated from src/reflex/core/color/label.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____groups = require("reflex.core.color.groups")
local attributeOf = ____groups.attributeOf
local colorOf = ____groups.colorOf
local ____palette = require("reflex.core.color.palette")
local fromPalette = ____palette.fromPalette
local toPalette = ____palette.toPalette
local ____rgb = require("reflex.core.color.rgb")
local difference = ____rgb.difference
local isDarkColor = ____rgb.isDarkColor
____exports.LABEL_BLOCK = "ReflexLabel"
local LABEL_GROUPS = "MiniJump2dSpot FlashLabel LeapLabel LeapLabelPrimary HopNextKey"
local NEIGHBOURS = "CursorLine NormalFloat Visual Jump2dMatch Jump2dMatchNearest"
local OWN_COLORS = {
	14090335,
	65415,
	8847615,
	65535,
	16776960,
	255,
	16777215,
	0
}
local LEAST_DIFFERENCE = 15
local AMPLE_DIFFERENCE = 22
local BLACK, WHITE = 0, 16777215
local function channelsOf(group, depth)
	return attributeOf(group, "reverse", depth) == "1" and ({"fg", "bg"}) or ({"bg", "fg"})
end
local function neighbours(depth)
	local isDark = vim.o.background == "dark"
	local normal = {
		bg = colorOf("Normal", "bg", depth) or (isDark and BLACK or WHITE),
		fg = colorOf("Normal", "fg", depth) or (isDark and WHITE or BLACK)
	}
	local colors = {normal.bg}
	for group in string.gmatch(NEIGHBOURS, "%w+") do
		local fill = unpack(
			channelsOf(group, depth),
			1,
			1
		)
		local own = colorOf(group, fill, depth)
		colors[#colors + 1] = own or normal[fill]
		if own == nil and fill == "fg" then
			colors[#colors + 1] = colorOf("ReflexBackdrop", "fg", depth) or normal.fg
		end
	end
	return colors
end
local function blockColor(groups, depth, wish)
	local others = neighbours(depth)
	local function gap(color)
		local least = math.huge
		for ____, other in ipairs(others) do
			least = math.min(
				least,
				difference(color, other)
			)
		end
		return least
	end
	for group in string.gmatch(groups, "%w+") do
		for ____, channel in ipairs(vim.fn.hlexists(group) == 1 and channelsOf(group, depth) or ({})) do
			local given = colorOf(group, channel, depth) or BLACK
			local color = depth == "gui" and given or fromPalette(toPalette(given))
			if given ~= BLACK and given ~= WHITE and gap(color) >= LEAST_DIFFERENCE then
				return color
			end
		end
	end
	if wish ~= nil and gap(wish) >= LEAST_DIFFERENCE then
		return wish
	end
	local best = BLACK
	for ____, color in ipairs(OWN_COLORS) do
		if gap(color) >= AMPLE_DIFFERENCE then
			return color
		end
		if gap(color) > gap(best) then
			best = color
		end
	end
	return best
end
function ____exports.updateLabelGroup(group, favourite)
	if favourite == nil then
		favourite = ""
	end
	local groups = (favourite .. " ") .. LABEL_GROUPS
	local bg = blockColor(groups, "gui")
	local ctermbg = blockColor(
		groups,
		"cterm",
		fromPalette(toPalette(bg))
	)
	if colorOf(group, "bg", "gui") == bg and colorOf(group, "bg", "cterm") == ctermbg then
		return
	end
	local function letterOn(block)
		return isDarkColor(block) and WHITE or BLACK
	end
	vim.api.nvim_set_hl(
		0,
		group,
		{
			fg = letterOn(bg),
			bg = bg,
			bold = true,
			nocombine = true,
			ctermfg = toPalette(letterOn(ctermbg)),
			ctermbg = toPalette(ctermbg),
			cterm = {bold = true, nocombine = true}
		}
	)
end
return ____exports
end

package.preload["reflex.core.text.utf8"] = function()
-- Generated from src/reflex/core/text/utf8.ts by `npm run build`. Do not edit.
local ____exports = {}
local function isContinuation(byte)
	return byte ~= nil and byte >= 128 and byte < 192
end
local function byteAt(text, position)
	return string.byte(text, position)
end
function ____exports.characterLength(text, position)
	local lead, second, third, fourth = string.byte(text, position, position + 3)
	if lead == nil then
		lead = 0
	end
	if second == nil then
		second = 0
	end
	if third == nil then
		third = 0
	end
	if fourth == nil then
		fourth = 0
	end
	if lead < 194 or lead > 244 or second < 128 or second >= 192 then
		return 1
	end
	if lead < 224 then
		return 2
	end
	if third < 128 or third >= 192 then
		return 1
	end
	if lead < 240 then
		return 3
	end
	return isContinuation(fourth) and 4 or 1
end
function ____exports.characterStart(text, position)
	local start = position
	while start > 1 and position - start < 3 and isContinuation(byteAt(text, start)) do
		start = start - 1
	end
	return start + ____exports.characterLength(text, start) > position and start or position
end
function ____exports.codePointAt(text, position)
	local length = ____exports.characterLength(text, position)
	local lead = byteAt(text, position) or 0
	if length == 1 then
		return lead
	end
	local codePoint = lead % 2 ^ (7 - length)
	do
		local offset = 1
		while offset < length do
			codePoint = codePoint * 64 + (byteAt(text, position + offset) or 0) % 64
			offset = offset + 1
		end
	end
	return codePoint
end
function ____exports.cutAt(text, bytes)
	return string.sub(
		text,
		1,
		____exports.characterStart(text, bytes + 1) - 1
	)
end
function ____exports.firstCharacter(text)
	return #text <= 1 and text or string.sub(
		text,
		1,
		string.byte(text) < 128 and 1 or ____exports.characterLength(text, 1)
	)
end
function ____exports.characters(text)
	local result = {}
	do
		local position, count = 1, 0
		while position <= #text do
			local next = position + (string.byte(text, position) < 128 and 1 or ____exports.characterLength(text, position))
			result[count + 1] = string.sub(text, position, next - 1)
			position = next
			count = count + 1
		end
	end
	return result
end
return ____exports
end
