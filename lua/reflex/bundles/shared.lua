-- Generated from the files below by `npm run build`. Do not edit.

package.preload["reflex.compat"] = function()
-- Generated from src/reflex/compat.ts by `npm run build`. Do not edit.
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
	windowNamespaces = since("0.10") and vim.api.nvim__redraw ~= nil,
	dimming = since("0.12") or since("0.10") and not since("0.11"),
	linkGlobal = since("0.12"),
	concealedLines = since("0.11"),
	errorEcho = since("0.11"),
	lspClientMethods = since("0.11"),
	rangeDecorations = since("0.12"),
	freshModeMessage = since("0.12"),
	safeState = exists("##SafeState"),
	smoothscroll = exists("+smoothscroll"),
	state = exists("*state"),
	virtcol2col = exists("*virtcol2col")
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

package.preload["reflex.config.expose"] = function()
-- Generated from src/reflex/config/expose.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.expose(holder, members)
	local api = holder
	for name, member in pairs(members) do
		api[name] = member
	end
	return holder
end
return ____exports
end

package.preload["reflex.config.matching"] = function()
-- Generated from src/reflex/config/matching.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function check(list)
	for key, entry in pairs(list) do
		if type(key) ~= "number" or entry ~= "pinyin" and entry ~= "kana" then
			return "should be a list of \"pinyin\" and \"kana\""
		end
	end
	return nil
end
function ____exports.scriptsOption(doc)
	return {type = "table", default = {}, check = check, doc = doc}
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

package.preload["reflex.config.readers"] = function()
-- Generated from src/reflex/config/readers.ts by `npm run build`. Do not edit.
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
				require("reflex.config.nearest").nearest(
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

package.preload["reflex.config.schema"] = function()
-- Generated from src/reflex/config/schema.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local typesOf, fits, problemsOf, SECTION
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local showWarning = ____notify.showWarning
local ____readers = require("reflex.config.readers")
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
____exports.refusedConfigs = {}
function ____exports.resolve(module, schema, given, path, base)
	local ____exports_findProblems_result_26 = ____exports.findProblems(schema, given, path)
	local errors = ____exports_findProblems_result_26.errors
	local warnings = ____exports_findProblems_result_26.warnings
	if errors[1] ~= nil then
		throwError(module, errors[1])
	end
	for ____, text in ipairs(warnings) do
		if not (____exports.warningsSeen[text] ~= nil) then
			showWarning(module, text)
		end
		____exports.warningsSeen[text] = module
	end
	return overlay(schema, base, given)
end
function ____exports.resolveSetup(module, schema, given)
	____exports.refusedConfigs[module] = ____exports.findProblems(schema, given, "config").errors
	return ____exports.resolve(module, schema, given, "config")
end
return ____exports
end

package.preload["reflex.groups"] = function()
-- Generated from src/reflex/groups.ts by `npm run build`. Do not edit.
local ____exports = {}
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

package.preload["reflex.input.mappings"] = function()
-- Generated from src/reflex/input/mappings.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isBuiltIn = require("reflex.compat").isBuiltIn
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

package.preload["reflex.notify"] = function()
-- Generated from src/reflex/notify.ts by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.notify(text, level)
	vim.schedule(function() return require("reflex.message.display").display(text, level) end)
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
	if not require("reflex.input.interrupt").isInterrupt(problem) then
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

package.preload["reflex.try"] = function()
-- Generated from src/reflex/try.ts by `npm run build`. Do not edit.
local ____exports = {}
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
return ____exports
end
