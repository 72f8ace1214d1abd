-- Generated from the files below by `npm run build`. Do not edit.

package.preload["reflex.core.color.groups"] = function()
-- Generated from src/reflex/core/color/groups.ts by `npm run build`. Do not edit.
local ____exports = {}
local fromPalette = require("reflex.core.color.palette").fromPalette
function ____exports.attributeOf(group, name, depth)
	return vim.fn.synIDattr(
		vim.fn.synIDtrans(vim.fn.hlID(group)),
		name,
		depth
	)
end
function ____exports.colorOf(group, channel, depth)
	local name = ____exports.attributeOf(group, channel .. "#", depth)
	if name == "" then
		return nil
	end
	local color = depth == "gui" and vim.api.nvim_get_color_by_name(name) or fromPalette(tonumber(name) or 0)
	local ____temp_0
	if color < 0 then
		____temp_0 = nil
	else
		____temp_0 = color
	end
	return ____temp_0
end
function ____exports.isSameGroup(first, second)
	return vim.fn.synIDtrans(vim.fn.hlID(first)) == vim.fn.synIDtrans(vim.fn.hlID(second))
end
function ____exports.provideGroups(owner, groups, after)
	local function define()
		for name, definition in pairs(groups()) do
			definition.default = true
			vim.api.nvim_set_hl(0, name, definition)
		end
		if after ~= nil then
			after()
		end
	end
	define()
	local group = vim.api.nvim_create_augroup(("reflex." .. owner) .. ".groups", {clear = true})
	vim.api.nvim_create_autocmd("ColorScheme", {group = group, desc = "Default highlights of " .. owner, callback = define})
end
return ____exports
end

package.preload["reflex.core.color.palette"] = function()
-- Generated from src/reflex/core/color/palette.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____rgb = require("reflex.core.color.rgb")
local channels = ____rgb.channels
local distance = ____rgb.distance
function ____exports.fromChannels(red, green, blue)
	return math.floor(red + 0.5) * 65536 + math.floor(green + 0.5) * 256 + math.floor(blue + 0.5)
end
function ____exports.blend(first, second, amount)
	local r1, g1, b1 = channels(first)
	local r2, g2, b2 = channels(second)
	return ____exports.fromChannels(r2 + (r1 - r2) * amount, g2 + (g1 - g2) * amount, b2 + (b1 - b2) * amount)
end
local ANSI = {
	0,
	13434880,
	52480,
	13487360,
	238,
	13435085,
	52685,
	15066597,
	8355711,
	16711680,
	65280,
	16776960,
	6053119,
	16711935,
	65535,
	16777215
}
local function cubeLevel(step)
	return step == 0 and 0 or 55 + 40 * step
end
local function cubeStep(level)
	return level < 48 and 0 or math.max(
		1,
		math.floor((level - 35) / 40)
	)
end
function ____exports.fromPalette(index)
	if index < 16 then
		return ANSI[index + 1]
	end
	if index >= 232 then
		return (8 + 10 * (index - 232)) * 65793
	end
	local cell = index - 16
	return ____exports.fromChannels(
		cubeLevel(math.floor(cell / 36)),
		cubeLevel(math.floor(cell / 6) % 6),
		cubeLevel(cell % 6)
	)
end
function ____exports.toPalette(color)
	local red, green, blue = channels(color)
	local cube = 16 + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue)
	local grey = 232 + math.min(
		23,
		math.max(
			0,
			math.floor(((red + green + blue) / 3 - 3) / 10)
		)
	)
	return distance(
		____exports.fromPalette(grey),
		color
	) < distance(
		____exports.fromPalette(cube),
		color
	) and grey or cube
end
return ____exports
end

package.preload["reflex.core.color.rgb"] = function()
-- Generated from src/reflex/core/color/rgb.ts by `npm run build`. Do not edit.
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
function ____exports.linear(channel)
	local level = channel / 255
	return level <= 0.04045 and level / 12.92 or ((level + 0.055) / 1.055) ^ 2.4
end
function ____exports.luminance(color)
	local red, green, blue = ____exports.channels(color)
	return 0.2126 * ____exports.linear(red) + 0.7152 * ____exports.linear(green) + 0.0722 * ____exports.linear(blue)
end
function ____exports.isDarkColor(color)
	return ____exports.luminance(color) < 0.18
end
local function oklab(color)
	local r, g, b = ____exports.channels(color)
	local red, green, blue = ____exports.linear(r), ____exports.linear(g), ____exports.linear(b)
	local long = (0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue) ^ (1 / 3)
	local medium = (0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue) ^ (1 / 3)
	local short = (0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue) ^ (1 / 3)
	return 0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short, 1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short, 0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short
end
function ____exports.difference(first, second)
	local l1, a1, b1 = oklab(first)
	local l2, a2, b2 = oklab(second)
	return 100 * math.sqrt((l1 - l2) ^ 2 + (a1 - a2) ^ 2 + (b1 - b2) ^ 2)
end
return ____exports
end

package.preload["reflex.core.compat"] = function()
-- Generated from src/reflex/core/compat.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.uv = vim.uv or vim.loop
local function since(version)
	return vim.fn.has("nvim-" .. version) == 1
end
local function exists(feature)
	return vim.fn.exists(feature) == 1
end
____exports.has = {
	supportedVersion = since("0.7.2"),
	modernHighlights = since("0.8"),
	eventData = since("0.8"),
	filetypeMatch = since("0.8"),
	floatTitles = since("0.9"),
	floatsOnLastRow = since("0.8"),
	modernFloats = since("0.10"),
	earlyModeChange = since("0.10"),
	exactModeChanges = since("0.10"),
	redrawWhileOperatorWaits = since("0.10"),
	windowOptionApi = since("0.10"),
	inlineText = since("0.10"),
	transparentFolds = since("0.10"),
	overlappingExtmarks = since("0.10"),
	windowNamespaces = since("0.10"),
	removableNamespaces = since("0.11.7") or since("0.10") and not since("0.11"),
	linkGlobal = since("0.12"),
	concealedLines = since("0.11"),
	errorEcho = since("0.11"),
	lspClientMethods = since("0.11"),
	safeThrottle = since("0.12"),
	ui2 = since("0.12"),
	rangeDecorations = since("0.12"),
	freshModeMessage = since("0.12"),
	safeState = exists("##SafeState"),
	smoothscroll = exists("+smoothscroll"),
	state = exists("*state"),
	statuscolumn = exists("+statuscolumn"),
	virtcol2col = exists("*virtcol2col"),
	privateRedraw = vim.api.nvim__redraw ~= nil,
	windowMarks = (vim.api.nvim__ns_set or vim.api.nvim__win_add_ns) ~= nil,
	assertFails = exists("*assert_fails"),
	winhighlightNamespace = since("0.10")
}
function ____exports.canCloseFloats()
	return ____exports.has.modernFloats or vim.fn.getcmdwintype() == ""
end
function ____exports.isBuiltIn(run)
	local function fileOf(each)
		local ____temp_0
		if type(each) == "function" then
			____temp_0 = debug.getinfo(each, "S").source
		else
			____temp_0 = ""
		end
		return ____temp_0
	end
	return fileOf(run) == fileOf(vim.defer_fn)
end
function ____exports.parserOf(buffer)
	local found, parser = pcall(function() return vim.treesitter.get_parser(buffer) end)
	local ____found_1
	if found then
		____found_1 = parser
	else
		____found_1 = nil
	end
	return ____found_1
end
return ____exports
end

package.preload["reflex.core.config.case"] = function()
-- Generated from src/reflex/core/config/case.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.caseRules(option)
	local lower = vim.fn.tolower
	if option == "auto" or option == "vim" then
		return {ignorecase = vim.o.ignorecase, smartcase = vim.o.smartcase, lower = lower}
	end
	return {ignorecase = option == "smart" or option == "ignore", smartcase = option == "smart", lower = lower}
end
function ____exports.ignoresCase(typed, ____bindingPattern0)
	local lower
	local smartcase
	local ignorecase
	ignorecase = ____bindingPattern0.ignorecase
	smartcase = ____bindingPattern0.smartcase
	lower = ____bindingPattern0.lower
	return ignorecase and not (smartcase and lower(typed) ~= typed)
end
function ____exports.caseOption(usual, where)
	return {type = "string", values = {
		"auto",
		"smart",
		"ignore",
		"match",
		"vim",
		"respect"
	}, default = usual, doc = ("Whether case counts " .. where) .. "; see |reflex-case|."}
end
return ____exports
end

package.preload["reflex.core.config.mini"] = function()
-- Generated from src/reflex/core/config/mini.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local resolve = require("reflex.core.config.schema").resolve
function ____exports.expose(holder, members)
	local api = holder
	for name, member in pairs(members) do
		api[name] = member
	end
	return holder
end
function ____exports.isDisabled(module)
	local name = ("mini" .. module) .. "_disable"
	return vim.g[name] == true or vim.b[name] == true
end
function ____exports.withBufferConfig(module, schema, config)
	local name = ("mini" .. module) .. "_config"
	local ____local = vim.b[name]
	local ____temp_0
	if ____local == nil then
		____temp_0 = config
	else
		____temp_0 = resolve(
			module,
			schema,
			____local,
			"vim.b." .. name,
			config
		)
	end
	return ____temp_0
end
return ____exports
end

package.preload["reflex.core.config.readers"] = function()
-- Generated from src/reflex/core/config/readers.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.within(____bindingPattern0, key)
	local verdicts
	local path
	path = ____bindingPattern0.path
	verdicts = ____bindingPattern0.verdicts
	return {path = path == "" and key or (path .. ".") .. key, verdicts = verdicts}
end
function ____exports.reject(____bindingPattern0, text)
	local verdicts
	local path
	path = ____bindingPattern0.path
	verdicts = ____bindingPattern0.verdicts
	verdicts.invalid(path, text)
end
function ____exports.isTable(value)
	return type(value) == "table" and not vim.is_callable(value)
end
function ____exports.describeValue(value)
	if type(value) == "string" then
		return "string " .. vim.inspect(string.sub(value, 1, 40))
	end
	return (type(value) == "number" or type(value) == "boolean") and (type(value) .. " ") .. tostring(value) or type(value)
end
function ____exports.expected(what)
	return function(value, place)
		____exports.reject(
			place,
			(("should be " .. what) .. ", not ") .. ____exports.describeValue(value)
		)
		return nil
	end
end
____exports.readBoolean = function(value, place)
	local ____temp_0
	if type(value) == "boolean" then
		____temp_0 = value
	else
		____temp_0 = ____exports.expected("a boolean")(value, place)
	end
	return ____temp_0
end
function ____exports.numberBetween(least, most, what)
	return function(value, place) return type(value) == "number" and value >= least and value <= most and value or ____exports.expected(what)(value, place) end
end
____exports.readShare = ____exports.numberBetween(0, 1, "a number from 0 to 1")
____exports.ignore = function() return nil end
function ____exports.readFields(given, place, known, read)
	local result = {}
	for key, value in pairs(given) do
		local name = type(key) == "table" and "{...}" or tostring(key)
		local entry, here = known[name], ____exports.within(place, name)
		if entry == nil then
			place.verdicts.unknown(
				here.path,
				require("reflex.core.config.nearest").nearest(
					name,
					vim.tbl_keys(known)
				)
			)
		else
			result[name] = read(entry, value, here)
		end
	end
	return result
end
function ____exports.record(readers)
	local byName = readers
	return function(value, place) return ____exports.isTable(value) and ____exports.readFields(
		value,
		place,
		byName,
		function(read, field, here) return read(field, here) end
	) or ____exports.expected("a table")(value, place) end
end
return ____exports
end

package.preload["reflex.core.config.schema"] = function()
-- Generated from src/reflex/core/config/schema.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local typesOf, fits, problemsOf, SECTION
local ____notify = require("reflex.core.message.notify")
local showWarning = ____notify.showWarning
local throwError = ____notify.throwError
local ____readers = require("reflex.core.config.readers")
local expected = ____readers.expected
local readFields = ____readers.readFields
local reject = ____readers.reject
function typesOf(option)
	return type(option.type) == "string" and ({option.type}) or option.type
end
function ____exports.expectation(option)
	local choices = {}
	for ____, value in ipairs(option.values or ({})) do
		choices[#choices + 1] = vim.inspect(value)
	end
	return table.concat(
		option.values and choices or typesOf(option),
		" or "
	)
end
function fits(option, value)
	if option.values then
		for ____, allowed in ipairs(option.values) do
			if allowed == value then
				return true
			end
		end
		return false
	end
	for ____, name in ipairs(typesOf(option)) do
		local ____temp_0
		if name == "function" then
			____temp_0 = vim.is_callable(value)
		else
			____temp_0 = name == type(value)
		end
		if ____temp_0 then
			return true
		end
	end
	return false
end
function problemsOf(entry, given, path)
	local problems = {errors = {}, warnings = {}}
	local verdicts = {
		invalid = function(at, text)
			local ____problems_errors_4 = problems.errors
			local ____temp_5 = #____problems_errors_4 + 1
			____problems_errors_4[____temp_5] = (("`" .. at) .. "` ") .. text
			return ____temp_5
		end,
		unknown = function(at, suggestion)
			local ____problems_warnings_6 = problems.warnings
			local ____temp_7 = #____problems_warnings_6 + 1
			____problems_warnings_6[____temp_7] = (("unknown option `" .. at) .. "`") .. (suggestion == nil and "" or ("; did you mean `" .. suggestion) .. "`?")
			return ____temp_7
		end
	}
	local read
	read = function(own, value, place)
		local option = own.fields ~= nil and SECTION or own
		if not fits(option, value) then
			expected(____exports.expectation(option))(value, place)
		elseif own.fields ~= nil then
			readFields(value, place, own.fields, read)
		elseif own.shape then
			readFields(value, place, own.shape, read)
		else
			local ____opt_8 = option.check
			local wrong = ____opt_8 and ____opt_8(value)
			local ____temp_12
			if wrong == nil then
				local ____opt_10 = option.warn
				____temp_12 = ____opt_10 and ____opt_10(value)
			else
				____temp_12 = nil
			end
			local odd = ____temp_12
			if wrong ~= nil then
				reject(place, wrong)
			end
			if odd ~= nil then
				local ____problems_warnings_13 = problems.warnings
				____problems_warnings_13[#____problems_warnings_13 + 1] = (("`" .. place.path) .. "` ") .. odd
			end
		end
	end
	read(entry, given, {path = path, verdicts = verdicts})
	table.sort(problems.errors)
	table.sort(problems.warnings)
	return problems
end
SECTION = {type = "table"}
function ____exports.findProblems(schema, given, path)
	local ____problemsOf_3 = problemsOf
	local ____temp_2 = {fields = schema}
	local ____given_1 = given
	if ____given_1 == nil then
		____given_1 = {}
	end
	return ____problemsOf_3(____temp_2, ____given_1, path)
end
function ____exports.expectArgument(module, name, value, option)
	local wrong = unpack(
		problemsOf(option, value, name).errors,
		1,
		1
	)
	if wrong ~= nil then
		throwError(module, wrong)
	end
end
function ____exports.checkArgument(module, name, value, option)
	if value ~= nil then
		____exports.expectArgument(module, name, value, option)
	end
end
local function copyOf(value)
	local ____temp_14
	if type(value) == "table" then
		____temp_14 = vim.deepcopy(value)
	else
		____temp_14 = value
	end
	return ____temp_14
end
local function overlay(fields, base, given)
	local result = {}
	for name, entry in pairs(fields) do
		if entry.fields ~= nil then
			result[name] = overlay(entry.fields, base and base[name], given and given[name])
		else
			local ____name_25 = name
			local ____temp_23 = given and given[name]
			if ____temp_23 == nil then
				____temp_23 = base and base[name]
			end
			local ____temp_23_24 = ____temp_23
			if ____temp_23_24 == nil then
				____temp_23_24 = copyOf(entry.default)
			end
			result[____name_25] = ____temp_23_24
		end
	end
	return result
end
function ____exports.defaults(schema)
	return overlay(schema, nil, nil)
end
____exports.warningsSeen = {}
function ____exports.warnOnce(module, text)
	if not (____exports.warningsSeen[text] ~= nil) then
		showWarning(module, text)
	end
	____exports.warningsSeen[text] = module
end
____exports.refusedConfigs = {}
function ____exports.resolve(module, schema, given, path, base)
	local ____exports_findProblems_result_26 = ____exports.findProblems(schema, given, path)
	local errors = ____exports_findProblems_result_26.errors
	local warnings = ____exports_findProblems_result_26.warnings
	if errors[1] ~= nil then
		throwError(module, errors[1])
	end
	for ____, text in ipairs(warnings) do
		____exports.warnOnce(module, text)
	end
	return overlay(schema, base, given)
end
function ____exports.resolveSetup(module, schema, given)
	____exports.refusedConfigs[module] = ____exports.findProblems(schema, given, "config").errors
	return ____exports.resolve(module, schema, given, "config")
end
return ____exports
end

package.preload["reflex.core.decorations"] = function()
-- Generated from src/reflex/core/decorations.ts by `npm run build`. Do not edit.
local ____exports = {}
local has = require("reflex.core.compat").has
local invalidation = vim.api.nvim_create_namespace("reflex.redraw")
local scoped = {}
local function namespaceOf(window)
	local namespace = vim.api.nvim_create_namespace("reflex.window." .. tostring(window))
	if not (scoped[window] ~= nil) then
		local ____opt_0 = vim.api.nvim__ns_set
		if ____opt_0 ~= nil then
			____opt_0(namespace, {wins = {window}})
		end
		local ____opt_2 = vim.api.nvim__win_add_ns
		if ____opt_2 ~= nil then
			____opt_2(window, namespace)
		end
		scoped[window] = true
	end
	return namespace
end
function ____exports.setWindowMark(window, row, col, options)
	local buffer, namespace = vim.api.nvim_win_get_buf(window), namespaceOf(window)
	options.strict = false
	if vim.api.nvim__win_add_ns then
		options.scoped = true
	end
	local id = vim.api.nvim_buf_set_extmark(
		buffer,
		namespace,
		row,
		col,
		options
	)
	return function() return vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_del_extmark(buffer, namespace, id) end
end
function ____exports.invalidateLines(window, first, last)
	if has.privateRedraw then
		vim.api.nvim__redraw({win = window, range = {first - 1, last}, flush = false})
		return
	end
	local buffer = vim.api.nvim_win_get_buf(window)
	local lineCount = vim.api.nvim_buf_line_count(buffer)
	local fromRow, toRow = math.min(first, lineCount) - 1, math.min(last, lineCount)
	local mark = {end_row = toRow - 1, end_col = 0, hl_group = "Normal"}
	local id = vim.api.nvim_buf_set_extmark(
		buffer,
		invalidation,
		fromRow,
		0,
		mark
	)
	vim.api.nvim_buf_del_extmark(buffer, invalidation, id)
end
function ____exports.requestRedraw(window, lines)
	vim.api.nvim__redraw({win = window, valid = lines == "changed", flush = false})
end
function ____exports.rowCallbacks(draw)
	if not has.rangeDecorations then
		return {on_line = function(_, window, buffer, row) return draw(window, buffer, row) end}
	end
	return {on_range = function(_, window, buffer, fromRow, _fromCol, toRow, toCol)
		local lastRow = toCol == 0 and toRow - 1 or toRow
		for row = fromRow, lastRow do
			draw(window, buffer, row)
		end
		return lastRow + 1, 0
	end}
end
return ____exports
end

package.preload["reflex.core.errors"] = function()
-- Generated from src/reflex/core/errors.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local MOST_ATTEMPTS = 10
local function withTraceback(problem)
	local isWanted = type(problem) == "string" and vim.g.reflex_debug == true
	return isWanted and (string.match(problem, "stack traceback")) == nil and debug.traceback(problem, 2) or problem
end
function ____exports.tryCall(run)
	return xpcall(run, withTraceback)
end
function ____exports.withCleanUp(run, cleanUp)
	local ok, result = ____exports.tryCall(run)
	cleanUp()
	if not ok then
		error(result, 0)
	end
	return result
end
function ____exports.withCleanUps(run)
	local cleanUps = {}
	return ____exports.withCleanUp(
		function() return run(function(cleanUp) return table.insert(cleanUps, 1, cleanUp) end) end,
		function()
			for ____, cleanUp in ipairs(cleanUps) do
				cleanUp()
			end
		end
	)
end
function ____exports.isInterrupt(problem)
	return (string.match(
		tostring(problem),
		"Keyboard interrupt"
	)) ~= nil
end
function ____exports.unlessInterrupted(run)
	local ok, result = ____exports.tryCall(run)
	if ok then
		return result
	end
	if not ____exports.isInterrupt(result) then
		error(result, 0)
	end
	return nil
end
function ____exports.despiteInterrupt(run)
	local function attempt()
		run()
		return true
	end
	do
		local attempts = 0
		while attempts < MOST_ATTEMPTS do
			if ____exports.unlessInterrupted(attempt) then
				return
			end
			attempts = attempts + 1
		end
	end
end
return ____exports
end

package.preload["reflex.core.input.mappings"] = function()
-- Generated from src/reflex/core/input/mappings.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isBuiltIn = require("reflex.core.compat").isBuiltIn
local LONGEST_MAPPING = 50
function ____exports.checkKeys(keys)
	if (string.match(keys, "%z")) ~= nil then
		return "should spell a NUL as <Nul>"
	end
	local isTooLong = #keys > 1 and #vim.api.nvim_replace_termcodes(keys, true, true, true) > LONGEST_MAPPING
	return isTooLong and ("should be at most " .. tostring(LONGEST_MAPPING)) .. " bytes of keys" or nil
end
____exports.bindings = {}
____exports.clashes = {}
____exports.policy = {keepsOthers = false}
local function globalMapping(keys, mode)
	local found = vim.fn.maparg(keys, mode, false, true)
	if found.buffer ~= 1 then
		local ____temp_0
		if found.lhs == nil then
			____temp_0 = nil
		else
			____temp_0 = found
		end
		return ____temp_0
	end
	for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
		if mapping.lhs == found.lhs then
			return mapping
		end
	end
	return nil
end
function ____exports.sourceOf(____bindingPattern0)
	local callback
	callback = ____bindingPattern0.callback
	return type(callback) == "function" and (debug.getinfo(callback, "S").source or "") or ""
end
local function isDefault(mapping)
	return isBuiltIn(mapping.callback) or (string.match(
		____exports.sourceOf(mapping),
		"vim/_[%a/]*defaults"
	)) ~= nil
end
local function unmap(____bindingPattern0)
	local desc
	local keys
	local modes
	modes = ____bindingPattern0.modes
	keys = ____bindingPattern0.keys
	desc = ____bindingPattern0.desc
	for ____, mode in ipairs(modes) do
		local ____opt_1 = globalMapping(keys, mode)
		if (____opt_1 and ____opt_1.desc) == desc then
			vim.api.nvim_del_keymap(mode, keys)
		end
	end
end
local function map(module, ____bindingPattern0)
	local desc
	local expr
	local action
	local keys
	local modes
	modes = ____bindingPattern0.modes
	keys = ____bindingPattern0.keys
	action = ____bindingPattern0.action
	expr = ____bindingPattern0.expr
	desc = ____bindingPattern0.desc
	local ____temp_3
	if type(action) == "string" then
		____temp_3 = nil
	else
		____temp_3 = action
	end
	local callback = ____temp_3
	local options = {
		noremap = true,
		silent = true,
		expr = expr,
		desc = desc,
		callback = callback
	}
	local taken = {}
	for ____, mode in ipairs(modes) do
		do
			local __continue16
			repeat
				local other = globalMapping(keys, mode)
				if other and not isDefault(other) then
					____exports.clashes[mode .. keys] = {
						module = module,
						keys = keys,
						mode = mode,
						other = other,
						isReplaced = not ____exports.policy.keepsOthers
					}
					if ____exports.policy.keepsOthers then
						__continue16 = true
						break
					end
				end
				vim.api.nvim_set_keymap(
					mode,
					keys,
					type(action) == "string" and action or "",
					options
				)
				taken[#taken + 1] = mode
				__continue16 = true
			until true
			if not __continue16 then
				break
			end
		end
	end
	return {
		modes = taken,
		keys = keys,
		action = action,
		expr = expr,
		desc = desc
	}
end
function ____exports.setMappings(module, wanted)
	for ____, binding in ipairs(____exports.bindings[module] or ({})) do
		unmap(binding)
	end
	for name, clash in pairs(____exports.clashes) do
		if clash.module == module and not clash.isReplaced then
			____exports.clashes[name] = nil
		end
	end
	local active = {}
	for ____, binding in ipairs(wanted) do
		if binding.keys ~= "" then
			active[#active + 1] = map(module, binding)
		end
	end
	____exports.bindings[module] = active
end
return ____exports
end

package.preload["reflex.core.message.notify"] = function()
-- Generated from src/reflex/core/message/notify.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.notify(text, level)
	vim.schedule(function() return require("reflex.core.message.display").display(text, level) end)
end
function ____exports.showInfo(module, text)
	____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.INFO)
end
function ____exports.showWarning(module, text)
	____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.WARN)
end
function ____exports.showError(module, text)
	____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.ERROR)
end
function ____exports.showFailure(module, problem)
	if not require("reflex.core.errors").isInterrupt(problem) then
		____exports.showError(module, (string.gsub(
			tostring(problem),
			("^%(" .. module) .. "%) ",
			""
		)))
	end
end
function ____exports.throwError(module, text)
	error((("(" .. module) .. ") ") .. text, 0)
end
return ____exports
end

package.preload["reflex.core.sounds.syllable"] = function()
-- Generated from src/reflex/core/sounds/syllable.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.KANA_BYTE = 227
local NONE = {}
function ____exports.syllableReader(scripts)
	local hasPinyin, hasKana = vim.tbl_contains(scripts, "pinyin"), vim.tbl_contains(scripts, "kana")
	return function(text, at)
		if at > #text or string.byte(text, at) < ____exports.KANA_BYTE then
			return NONE
		end
		local isKana = hasKana and string.byte(text, at) == ____exports.KANA_BYTE
		local ____isKana_0
		if isKana then
			____isKana_0 = require("reflex.core.sounds.kana").kanaAt(text, at)
		else
			____isKana_0 = nil
		end
		local ____isKana_0_2 = ____isKana_0
		if ____isKana_0_2 == nil then
			local ____hasPinyin_1
			if hasPinyin then
				____hasPinyin_1 = require("reflex.core.sounds.pinyin").pinyinAt(text, at)
			else
				____hasPinyin_1 = nil
			end
			____isKana_0_2 = ____hasPinyin_1
		end
		return ____isKana_0_2 or NONE
	end
end
function ____exports.beginsWith(syllables, letter)
	local byte = #letter == 1 and string.byte(letter) or 0
	for ____, ____value in ipairs(syllables) do
		local sounds = ____value.sounds
		for ____, sound in ipairs(sounds) do
			if string.byte(sound) == byte then
				return true
			end
		end
	end
	return false
end
local function checkScripts(list)
	for key, entry in pairs(list) do
		if type(key) ~= "number" or entry ~= "pinyin" and entry ~= "kana" then
			return "should be a list of \"pinyin\" and \"kana\""
		end
	end
	return nil
end
function ____exports.scriptsOption(doc)
	return {type = "table", default = {}, check = checkScripts, doc = doc}
end
return ____exports
end
