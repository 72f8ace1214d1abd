-- Generated from the files below by `npm run build`. Do not edit.
require("reflex.bundles.shared")

package.preload["reactive.builtin.modes"] = function()
-- Generated from src/reactive/builtin/modes.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.once(make)
	local value
	return function()
		local ____value_0 = value
		if ____value_0 == nil then
			____value_0 = make()
		end
		value = ____value_0
		return value
	end
end
function ____exports.lazyRule(____bindingPattern0)
	local hl
	local winhl
	winhl = ____bindingPattern0.winhl
	hl = ____bindingPattern0.hl
	return {
		winhl = winhl and ____exports.once(winhl),
		hl = hl and ____exports.once(hl),
		isLazy = true
	}
end
function ____exports.modesByAccent(ruleFor)
	local visual, select = ruleFor("visual"), ruleFor("select")
	local operators = {
		d = ruleFor("delete"),
		y = ruleFor("yank"),
		c = ruleFor("change")
	}
	local other = ruleFor("format")
	if (operators.d and operators.y and operators.c) == nil then
		for name in string.gmatch("g~ gu gU ! = gq gw g? > < zf g@", "%S+") do
			operators[name] = other
		end
		other = nil
	end
	return {
		n = ruleFor("normal"),
		no = {winhl = other and other.winhl, hl = other and other.hl, isLazy = true, operators = operators},
		i = ruleFor("insert"),
		R = ruleFor("replace"),
		c = ruleFor("command"),
		t = ruleFor("terminal"),
		v = visual,
		V = visual,
		[""] = visual,
		s = select,
		S = select,
		[""] = select
	}
end
return ____exports
end

package.preload["reactive.compat"] = function()
-- Generated from src/reactive/compat.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local ____mode = require("reflex.core.mode")
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
____exports.IDLE_EVENT = has.safeState and "SafeState" or "CursorMoved"
function ____exports.getWindowOption(window, name, scope)
	if scope == nil then
		scope = "local"
	end
	if scope == "local" then
		if has.windowOptionApi then
			return vim.api.nvim_get_option_value(name, {win = window})
		end
		return vim.wo[window][name]
	end
	return vim.api.nvim_win_call(
		window,
		function() return vim.api.nvim_get_option_value(name, {scope = scope}) end
	)
end
function ____exports.setWindowOption(window, name, value, scope)
	if scope == nil then
		scope = "local"
	end
	if has.windowOptionApi and scope == "local" then
		vim.api.nvim_set_option_value(name, value, {scope = scope, win = window})
		return
	end
	vim.api.nvim_win_call(
		window,
		function()
			local ____vim_fn_winsaveview_result_0 = vim.fn.winsaveview()
			local curswant = ____vim_fn_winsaveview_result_0.curswant
			vim.api.nvim_set_option_value(name, value, {scope = scope})
			vim.fn.winrestview({curswant = curswant})
		end
	)
end
function ____exports.wasSetLocally(window, name)
	local infoOf = vim.api.nvim_get_option_info2
	if infoOf == nil then
		local report = vim.api.nvim_win_call(
			window,
			function() return vim.fn.execute(("verbose setlocal " .. name) .. "?") end
		)
		return vim.api.nvim_get_option_info(name).last_set_sid == 0 and (string.find(report, "\t", nil, true) or 0) - 1 >= 0
	end
	local own, global = infoOf(name, {win = window}), infoOf(name, {scope = "global"})
	local isInherited = own.last_set_sid == global.last_set_sid and own.last_set_linenr == global.last_set_linenr
	return own.last_set_sid ~= 0 and not isInherited
end
function ____exports.waitsWithoutRedraw(mode)
	return mode == "c" or mode == "cr" or not has.redrawWhileOperatorWaits and isOperatorPending(mode)
end
local keys = {answeredPrompt = false, endsOperator = false, takesCharacter = false}
function ____exports.isFalseModeChange(from, to)
	if has.exactModeChanges then
		return false
	end
	local isFalse = not keys.endsOperator and to == "n" and isOperatorPending(from)
	keys.endsOperator = false
	return isFalse
end
function ____exports.showsMessages()
	if has.state then
		return vim.fn.state("s") ~= ""
	end
	return keys.answeredPrompt or (string.match(
		vim.fn.getcmdtype(),
		"[@>-]"
	)) ~= nil
end
function ____exports.noteKey(key, fullMode)
	if has.exactModeChanges and has.state then
		return
	end
	local forcesMotion = isVisual(key) and not keys.takesCharacter
	keys.takesCharacter = isOperatorPending(fullMode) and not keys.takesCharacter and (string.match(key, "^[fFtT'`]$")) ~= nil
	keys.endsOperator = not forcesMotion
	local mode = string.sub(fullMode, 1, 1)
	if mode == "r" then
		keys.answeredPrompt = key == ":"
	elseif mode ~= "c" and key ~= ":" then
		keys.answeredPrompt = false
	elseif key == "\r" or key == "" or key == "" then
		keys.answeredPrompt = false
	end
end
return ____exports
end

package.preload["reactive.config"] = function()
-- Generated from src/reactive/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function builtin(doc)
	return {type = {"boolean", "table"}, doc = doc}
end
local function checkConfigs(configs)
	for name, value in pairs(configs) do
		if type(name) ~= "string" then
			return "should have the names of presets as its keys"
		end
		if type(value) ~= "boolean" and type(value) ~= "table" then
			return (("should hold a boolean or table for \"" .. name) .. "\", not ") .. type(value)
		end
	end
	return nil
end
local function checkNames(names)
	if type(names) == "string" then
		return nil
	end
	for index, name in pairs(names) do
		if type(index) ~= "number" or type(name) ~= "string" then
			return "should be a name or a list of names"
		end
	end
	return nil
end
____exports.schema = {
	builtin = {fields = {
		adaptive = builtin("Tints taken from the colour scheme. A table holds overrides and |reactive-adaptive| options."),
		cursorline = builtin("Fixed colours for the cursor line and the selection. A table holds overrides."),
		cursor = builtin("Fixed colours for the cursor. A table holds overrides."),
		dim = builtin("Fades the text of inactive windows. A table holds overrides and |reactive-dim| options."),
		glow = builtin("Shows what an operation touched. A table holds overrides and |reactive-glow| options."),
		modemsg = builtin("Fixed colours for the message of 'showmode'. A table holds overrides.")
	}},
	configs = {type = "table", check = checkConfigs, doc = "By preset name: `true` enables, `false` disables, and a table is merged over the preset. " .. "The preset may be added before or after."},
	load = {type = {"string", "table"}, check = checkNames, doc = "One or more names to pass to |reactive.load_preset()|."}
}
return ____exports
end

package.preload["reactive.paint.namespaces"] = function()
-- Generated from src/reactive/paint/namespaces.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local getWindowOption = require("reactive.compat").getWindowOption
local ____winhighlight = require("reactive.winhighlight")
local entriesOf = ____winhighlight.entriesOf
local SENTINEL = ____winhighlight.SENTINEL
local POOL_SIZE = 8
local pool = {}
local ofOption = {}
local function shownIn(winid)
	return vim.api.nvim_get_hl_ns({winid = winid})
end
function ____exports.isPooled(namespace)
	for ____, id in ipairs(pool) do
		if id == namespace then
			return true
		end
	end
	return false
end
local function addToPool()
	local id = vim.api.nvim_create_namespace("reflex.reactive.window." .. tostring(#pool + 1))
	vim.api.nvim_set_hl(id, SENTINEL, {})
	pool[#pool + 1] = id
	return id
end
function ____exports.givePooled(window)
	while #pool < POOL_SIZE do
		addToPool()
	end
	local taken = {}
	for ____, other in ipairs(vim.api.nvim_list_wins()) do
		taken[shownIn(other)] = true
	end
	local free
	for ____, id in ipairs(pool) do
		if not (taken[id] ~= nil) then
			if free == nil then
				free = id
			end
		end
	end
	vim.api.nvim_win_set_hl_ns(
		window,
		free or addToPool()
	)
end
function ____exports.removePooled(window)
	vim.api.nvim_win_set_hl_ns(window, -1)
end
function ____exports.hidesWinhighlight()
	for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
		if ____exports.isPooled(shownIn(window)) and getWindowOption(window, "winhighlight") ~= "" then
			return true
		end
	end
	return false
end
function ____exports.namespaceOf(window)
	local namespace = shownIn(window)
	if namespace <= 0 or ofOption[window] == namespace or ____exports.isPooled(namespace) then
		return namespace
	end
	for other in pairs(ofOption) do
		if not vim.api.nvim_win_is_valid(other) then
			ofOption[other] = nil
		end
	end
	ofOption[window] = namespace
	return namespace
end
function ____exports.isForeign(window, namespace)
	if namespace <= 0 or ofOption[window] == namespace or ____exports.isPooled(namespace) then
		return false
	end
	for ____, id in pairs(vim.api.nvim_get_namespaces()) do
		if id == namespace then
			return true
		end
	end
	local entries = entriesOf(getWindowOption(window, "winhighlight"))
	if next(entries) == nil then
		return true
	end
	for group, ____temp_2 in pairs(vim.api.nvim_get_hl(namespace, {})) do
		local link
		link = ____temp_2.link
		local ____opt_0 = entries[string.lower(group)]
		if (____opt_0 and string.lower(entries[string.lower(group)])) ~= string.lower(link or "") then
			return true
		end
	end
	____exports.namespaceOf(window)
	return false
end
return ____exports
end

package.preload["reactive.paint.options"] = function()
-- Generated from src/reactive/paint/options.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local ____compat = require("reactive.compat")
local getWindowOption = ____compat.getWindowOption
local setWindowOption = ____compat.setWindowOption
local wasSetLocally = ____compat.wasSetLocally
local ____winhighlight = require("reactive.winhighlight")
local PLACEHOLDER = ____winhighlight.PLACEHOLDER
local withOurs = ____winhighlight.withOurs
local CURSOR_ENTRY = ",a:ReactiveCursor/ReactiveCursor"
local USUAL_LINE_PARTS = "both"
local OUR_LINE_PARTS = "line,both"
function ____exports.setRemaps(window, remaps, needsNamespace, force)
	local current = getWindowOption(window, "winhighlight")
	local wanted = withOurs(current, remaps, has.modernHighlights)
	if wanted == "" and needsNamespace then
		wanted = PLACEHOLDER
	end
	if wanted == current and not force then
		return false
	end
	setWindowOption(window, "winhighlight", wanted)
	return true
end
local cursorLine = {isWanted = false, isTheirs = false, restored = {}}
local function wasTurnedOff(window)
	return not (cursorLine.restored[vim.api.nvim_win_get_buf(window)] ~= nil) and wasSetLocally(window, "cursorline")
end
function ____exports.setCursorLine(window, wanted)
	if not cursorLine.isWanted then
		cursorLine.isWanted = wanted
	end
	local parts = getWindowOption(window, "cursorlineopt")
	if parts ~= (wanted and USUAL_LINE_PARTS or OUR_LINE_PARTS) or wanted and cursorLine.isTheirs then
		return
	end
	local isOnGlobally = getWindowOption(window, "cursorline", "global") == true
	if wanted then
		cursorLine.isTheirs = isOnGlobally
		if isOnGlobally or getWindowOption(window, "cursorline") == true or wasTurnedOff(window) then
			return
		end
	end
	setWindowOption(window, "cursorlineopt", wanted and OUR_LINE_PARTS or USUAL_LINE_PARTS)
	if isOnGlobally then
		return
	end
	setWindowOption(window, "cursorline", wanted)
	if not wanted then
		cursorLine.restored[vim.api.nvim_win_get_buf(window)] = true
	end
end
function ____exports.noteCursorLine(window, isForAll)
	if not cursorLine.isWanted then
		return
	end
	if not cursorLine.isTheirs then
		cursorLine.isTheirs = isForAll
	end
	local isOn = getWindowOption(window, "cursorline") == true
	if getWindowOption(window, "cursorlineopt") ~= (isOn and OUR_LINE_PARTS or USUAL_LINE_PARTS) then
		return
	end
	if isOn or not cursorLine.isTheirs then
		setWindowOption(window, "cursorlineopt", isOn and USUAL_LINE_PARTS or OUR_LINE_PARTS)
	end
end
local function hidesCursor(guicursor)
	for group in string.gmatch(guicursor, "[:/-](%u[%w_.@]*)") do
		if require("reactive.color.groups").readFinalGroup(group).blend == 100 then
			return true
		end
	end
	return false
end
function ____exports.setCursorGroup(wanted)
	local current = vim.o.guicursor
	local isSet = (string.find(current, CURSOR_ENTRY, nil, true) or 0) - 1 >= 0
	if current == "" or wanted == isSet or wanted and hidesCursor(current) then
		return
	end
	vim.o.guicursor = wanted and current .. CURSOR_ENTRY or (string.gsub(current, CURSOR_ENTRY, ""))
end
return ____exports
end

package.preload["reactive.paint.painter"] = function()
-- Generated from src/reactive/paint/painter.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local getWindowOption = require("reactive.compat").getWindowOption
local ____winhighlight = require("reactive.winhighlight")
local entriesOf = ____winhighlight.entriesOf
local withoutOurs = ____winhighlight.withoutOurs
local ____options = require("reactive.paint.options")
local setCursorGroup = ____options.setCursorGroup
local setCursorLine = ____options.setCursorLine
local setRemaps = ____options.setRemaps
local used = {
	globals = false,
	lineGroups = false,
	dim = false,
	pool = false,
	namespace = false
}
local last = {}
local function canUseNamespaces()
	return has.windowNamespaces and vim.api.nvim_get_hl_ns({}) <= 0
end
local function paintGlobals(____bindingPattern0, cause, mayWait)
	local wantsCursor
	local claims
	claims = ____bindingPattern0.globals
	wantsCursor = ____bindingPattern0.wantsCursor
	if not used.globals then
		used.globals = #claims > 0
	end
	if not used.globals then
		return false
	end
	local changed = require("reactive.paint.globals").paintGlobals(claims, mayWait and cause ~= "setup", cause == "mode" or cause == "known mode")
	local hasCursor = false
	for ____, ____value in ipairs(claims) do
		local group = ____value.group
		if not hasCursor then
			hasCursor = string.lower(group) == "reactivecursor"
		end
	end
	setCursorGroup(wantsCursor and hasCursor)
	return changed
end
local function theirEntries(window)
	return withoutOurs(getWindowOption(window, "winhighlight"))
end
local function withoutYielding(window, claims)
	local theirs = #claims == 0 and "" or theirEntries(window)
	if theirs == "" then
		return claims
	end
	local entries, kept = entriesOf(theirs), {}
	for ____, claim in ipairs(claims) do
		local name = string.lower(claim.group)
		local isTheirs = entries[name] ~= nil or entries.cursorline ~= nil and string.sub(name, 1, 10) == "cursorline"
		if not isTheirs or not claim.winner.preset.rules.yields then
			kept[#kept + 1] = claim
		end
	end
	return kept
end
local function lacksNamespace(winid)
	if used.namespace then
		return false
	end
	used.namespace, has.winhighlightNamespace = true, vim.api.nvim_get_hl_ns({winid = winid}) > 0
	return not has.winhighlightNamespace
end
local function paintWindow(windowFrame, frame, hasNamespaces)
	local ____windowFrame_0 = windowFrame
	local window = ____windowFrame_0.window
	local all = ____windowFrame_0.claims
	local mayChange = ____windowFrame_0.mayChange
	local ____window_1 = window
	local id = ____window_1.id
	local isCurrent = ____window_1.isCurrent
	local shown = has.windowNamespaces and vim.api.nvim_get_hl_ns({winid = id}) or 0
	if shown > 0 and require("reactive.paint.namespaces").isForeign(id, shown) then
		return false
	end
	local wasPooled = shown > 0 and require("reactive.paint.namespaces").isPooled(shown)
	local claims = isCurrent and all or withoutYielding(id, all)
	local mayWrite = hasNamespaces and has.winhighlightNamespace
	if windowFrame.dim ~= nil and mayWrite then
		used.dim = true
		if wasPooled then
			require("reactive.paint.namespaces").removePooled(id)
		end
		local changed = require("reactive.paint.dim").dimWindow(id, claims, windowFrame.dim)
		local ____lacksNamespace_result_2
		if lacksNamespace(id) then
			____lacksNamespace_result_2 = paintWindow(windowFrame, frame, hasNamespaces)
		else
			____lacksNamespace_result_2 = changed
		end
		return ____lacksNamespace_result_2
	end
	local wasDimmed = used.dim and require("reactive.paint.dim").undimWindow(id)
	local canPaintLines = mayWrite and has.privateRedraw
	local remaps = {}
	local lines = {}
	for ____, claim in ipairs(claims) do
		if canPaintLines and require("reactive.color.groups").isLineGroup(claim.group) then
			lines[#lines + 1] = claim
		else
			remaps[#remaps + 1] = require("reactive.paint.window-groups").remapFor(claim, frame)
		end
	end
	local needsNamespace = canPaintLines and (mayChange or #lines > 0)
	local isPooled = needsNamespace and has.removableNamespaces and #remaps == 0 and theirEntries(id) == ""
	local needsOption = needsNamespace and not isPooled
	if wasPooled and not isPooled then
		require("reactive.paint.namespaces").removePooled(id)
	end
	local remapped = setRemaps(id, remaps, needsOption, wasDimmed or not isPooled and wasPooled or needsOption and shown <= 0)
	if isPooled and not wasPooled then
		require("reactive.paint.namespaces").givePooled(id)
	end
	if needsOption and lacksNamespace(id) then
		return paintWindow(windowFrame, frame, hasNamespaces)
	end
	if isCurrent and needsNamespace and #remaps == 0 then
		last.linesOnly = id
	end
	if not used.pool then
		used.pool = isPooled
	end
	if not used.lineGroups then
		used.lineGroups = #lines > 0
	end
	return used.lineGroups and require("reactive.paint.line-groups").paintLines(id, lines) or remapped or isPooled ~= wasPooled
end
function ____exports.hidesWinhighlight()
	return used.pool and require("reactive.paint.namespaces").hidesWinhighlight()
end
local function hasOnlyLines(____bindingPattern0)
	local claims
	local window
	window = ____bindingPattern0.window
	claims = ____bindingPattern0.claims
	for ____, ____value in ipairs(claims) do
		local group = ____value.group
		if not require("reactive.color.groups").isLineGroup(group) then
			return false
		end
	end
	return window.id == last.linesOnly
end
function ____exports.paint(frame, cause)
	local current = frame.windows[1]
	if has.privateRedraw then
		require("reactive.paint.redraw").noteRowsDrawn(frame.snapshot.mode ~= "n")
	end
	if cause == "known mode" and used.lineGroups and hasOnlyLines(current) then
		local hasNewGlobals = paintGlobals(frame, cause, true)
		return require("reactive.paint.line-groups").repaintKnown(current.window.id, current.claims) or hasNewGlobals
	end
	last.linesOnly = nil
	local hasNamespaces = canUseNamespaces()
	local changed = paintGlobals(frame, cause, hasNamespaces and has.privateRedraw)
	for ____, each in ipairs(frame.windows) do
		do
			local __continue35
			repeat
				if not vim.api.nvim_win_is_valid(each.window.id) then
					__continue35 = true
					break
				end
				if paintWindow(each, frame, hasNamespaces) then
					changed = true
				end
				if cause == "setup" or cause == "other" then
					setCursorLine(each.window.id, each.wantsCursorLine)
				end
				__continue35 = true
			until true
			if not __continue35 then
				break
			end
		end
	end
	return changed
end
return ____exports
end

package.preload["reactive.paint.redraw"] = function()
-- Generated from src/reactive/paint/redraw.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____decorations = require("reflex.core.decorations")
local invalidateLines = ____decorations.invalidateLines
local requestRedraw = ____decorations.requestRedraw
local rowCallbacks = ____decorations.rowCallbacks
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local NAMESPACE = vim.api.nvim_create_namespace("reflex.reactive")
local waiting = {windows = {}, job = nil, showsModeMessage = false}
local watch = {window = 0, row = 0, wasRepainted = true}
function ____exports.takeRepaint()
	local wasRepainted = watch.wasRepainted
	watch.wasRepainted = false
	return wasRepainted
end
local drawn = {isNoted = false, windows = {}}
function ____exports.noteRowsDrawn(isWanted)
	drawn.isNoted = isWanted
end
local function noteRow(window, buffer, row)
	if not watch.wasRepainted then
		watch.wasRepainted = window == watch.window and row == watch.row
	end
	if not drawn.isNoted then
		return
	end
	local lines = drawn.windows[window]
	if lines ~= nil then
		lines.first, lines.last = math.min(lines.first, row + 1), math.max(lines.last, row + 1)
	else
		drawn.windows[window] = {
			first = row + 1,
			last = row + 1,
			lineCount = vim.api.nvim_buf_line_count(buffer)
		}
	end
end
function ____exports.repaintLines(window, stale)
	local earlier = waiting.windows[window]
	if earlier ~= "selection" then
		waiting.windows[window] = stale
	end
	if earlier == nil then
		requestRedraw(window, "changed")
	end
end
function ____exports.previewModeMessage(definition)
	local given = vim.tbl_deep_extend("force", definition, {default = false})
	if not (pcall(vim.api.nvim_set_hl, NAMESPACE, "ModeMsg", given)) then
		return
	end
	waiting.showsModeMessage = true
	vim.api.nvim_set_hl_ns_fast(NAMESPACE)
end
function ____exports.atNextRedraw(job)
	if waiting.showsModeMessage then
		vim.api.nvim_set_hl_ns_fast(-1)
	end
	waiting.showsModeMessage = false
	waiting.job = job
	if job ~= nil then
		requestRedraw(0, "changed")
	end
end
function ____exports.runWaitingJob()
	local job = waiting.job
	if job == nil then
		return
	end
	____exports.atNextRedraw(nil)
	job()
end
local function markLines(window, stale)
	local cursor = unpack(
		vim.api.nvim_win_get_cursor(window),
		1,
		1
	)
	local first, last = cursor, cursor
	if stale == "selection" and vim.api.nvim_win_get_buf(window) == vim.api.nvim_get_current_buf() then
		local start, ____end = vim.fn.line("v"), vim.fn.line(".")
		first, last = math.min(cursor, start, ____end), math.max(cursor, start, ____end)
	end
	invalidateLines(window, first, last)
	local lines = drawn.windows[window]
	if lines == nil then
		return
	end
	drawn.windows[window] = nil
	local added = vim.api.nvim_buf_line_count(vim.api.nvim_win_get_buf(window)) - lines.lineCount
	invalidateLines(
		window,
		math.max(
			lines.first + math.min(added, 0),
			1
		),
		lines.last + math.max(added, 0)
	)
end
local function catchUp()
	____exports.runWaitingJob()
	for window, stale in pairs(waiting.windows) do
		if vim.api.nvim_win_is_valid(window) then
			markLines(window, stale)
		end
		waiting.windows[window] = nil
	end
end
local ____rowCallbacks_result_0 = rowCallbacks(noteRow)
local on_line = ____rowCallbacks_result_0.on_line
local on_range = ____rowCallbacks_result_0.on_range
vim.api.nvim_set_decoration_provider(
	NAMESPACE,
	{
		on_start = function()
			if waiting.job ~= nil or not (next(waiting.windows) == nil) then
				unlessInterrupted(catchUp)
			end
			if not drawn.isNoted and not (next(drawn.windows) == nil) then
				drawn.windows = {}
			end
			return drawn.isNoted or not watch.wasRepainted
		end,
		on_win = function(_, window, _buffer, topRow, bottomRow)
			if window ~= vim.api.nvim_get_current_win() then
				return drawn.isNoted
			end
			watch.window = window
			watch.row = vim.api.nvim_win_get_cursor(0)[1] == topRow + 1 and bottomRow > topRow and topRow + 1 or topRow
			if select(
				2,
				pcall(vim.fn.foldclosed, watch.row + 1)
			) ~= -1 then
				watch.wasRepainted = true
			end
			return true
		end,
		on_line = on_line,
		on_range = on_range
	}
)
return ____exports
end

package.preload["reactive.preset.registry"] = function()
-- Generated from src/reactive/preset/registry.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local entries = {}
local registered = {}
local cache = {}
function ____exports.invalidate()
	cache.enabled = nil
end
local function edit(name)
	local entry = entries[name] or ({name = name})
	entries[name] = entry
	____exports.invalidate()
	return entry
end
function ____exports.register(name, enabled)
	local entry = edit(name)
	if entry.isRegistered then
		return false
	end
	entry.isRegistered = true
	if entry.enabled == nil then
		entry.enabled = enabled
	end
	registered[#registered + 1] = entry
	return true
end
function ____exports.setBuiltin(name, make)
	edit(name).make = make
end
function ____exports.addRules(name, rules, side)
	local entry = edit(name)
	local earlier = entry.added or ({})
	entry.added = side == "over" and require("reactive.preset.merge").mergeRules(earlier, rules) or require("reactive.preset.merge").mergeRules(rules, earlier)
end
function ____exports.addOverrides(name, rules, config)
	local entry = edit(name)
	entry.overrides = require("reactive.preset.merge").mergeRules(entry.overrides or ({}), rules)
	entry.config = config
end
function ____exports.setEnabled(name, enabled)
	edit(name).enabled = enabled
end
function ____exports.isRegistered(name)
	local ____opt_0 = entries[name]
	return (____opt_0 and ____opt_0.isRegistered) == true
end
function ____exports.isEnabled(name)
	local ____opt_2 = entries[name]
	return (____opt_2 and ____opt_2.enabled) == true
end
function ____exports.isBuiltin(name)
	local ____opt_4 = entries[name]
	return (____opt_4 and ____opt_4.make) ~= nil
end
function ____exports.configOf(name)
	local ____opt_6 = entries[name]
	return ____opt_6 and ____opt_6.config
end
function ____exports.registeredNames()
	local names = {}
	for ____, ____value in ipairs(registered) do
		local name = ____value.name
		names[#names + 1] = name
	end
	return names
end
function ____exports.unknownNames()
	local names = {}
	for name, ____temp_8 in pairs(entries) do
		local enabled
		local config
		local isRegistered
		isRegistered = ____temp_8.isRegistered
		config = ____temp_8.config
		enabled = ____temp_8.enabled
		if not isRegistered and (config ~= nil or enabled) then
			names[#names + 1] = name
		end
	end
	return names
end
local function rulesOf(____bindingPattern0)
	local overrides
	local added
	local make
	make = ____bindingPattern0.make
	added = ____bindingPattern0.added
	overrides = ____bindingPattern0.overrides
	local rules = make and make()
	if added ~= nil then
		rules = rules == nil and added or require("reactive.preset.merge").mergeRules(rules, added)
	end
	return overrides == nil and (rules or ({})) or require("reactive.preset.merge").mergeRules(rules or ({}), overrides)
end
local function strongestFirst(withDisabled)
	local presets = {}
	for ____, entry in ipairs(registered) do
		do
			local __continue23
			repeat
				if not entry.enabled and not withDisabled then
					__continue23 = true
					break
				end
				local rules = rulesOf(entry)
				local position = #presets
				while position > 0 and (presets[position].rules.priority or 0) < (rules.priority or 0) do
					position = position - 1
				end
				table.insert(presets, position + 1, {name = entry.name, rules = rules})
				__continue23 = true
			until true
			if not __continue23 then
				break
			end
		end
	end
	return presets
end
function ____exports.allPresets()
	return strongestFirst(true)
end
function ____exports.enabledPresets()
	if cache.enabled == nil then
		cache.enabled = strongestFirst(false)
	end
	return cache.enabled
end
return ____exports
end

package.preload["reactive.runtime.autocommands"] = function()
-- Generated from src/reactive/runtime/autocommands.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local announce = require("reflex.core.message.events").announce
local noteCursorLine = require("reactive.paint.options").noteCursorLine
local ____situation = require("reactive.snapshot.situation")
local forgetOperator = ____situation.forgetOperator
local setState = ____situation.setState
local SENTINEL = require("reactive.winhighlight").SENTINEL
local ____modes = require("reactive.runtime.modes")
local followModes = ____modes.followModes
local listenToModes = ____modes.listenToModes
local stopFollowingModes = ____modes.stopFollowingModes
local ____scheduler = require("reactive.runtime.scheduler")
local atPause = ____scheduler.atPause
local endBurst = ____scheduler.endBurst
local GROUP = ____scheduler.GROUP
local isPainting = ____scheduler.isPainting
local isUnwatched = ____scheduler.isUnwatched
local isVisiting = ____scheduler.isVisiting
local later = ____scheduler.later
local on = ____scheduler.on
local paintNow = ____scheduler.paintNow
local setOn = ____scheduler.setOn
local ____update = require("reactive.runtime.update")
local clear = ____update.clear
local themeChanged = ____update.themeChanged
local WATCHED_OPTIONS = {
	"background",
	"buftype",
	"cursorline",
	"diff",
	"guicursor",
	"termguicolors",
	"winhighlight"
}
local STATE_EVENTS = {{"recording", "RecordingEnter", "RecordingLeave"}, {"unfocused", "FocusLost", "FocusGained"}, {"jump", "MiniJumpStart", "MiniJumpStop", true}, {"jump2d", "Jump2dStart", "Jump2dStop", true}}
local function onWindowEvent(____bindingPattern0)
	local event
	event = ____bindingPattern0.event
	if not isUnwatched() and (event == "WinEnter" or not isVisiting()) then
		paintNow("window")
	end
	later()
end
local function onOptionSet(____bindingPattern0)
	local match
	match = ____bindingPattern0.match
	if isPainting() then
		return
	end
	if match == "cursorline" then
		noteCursorLine(
			vim.api.nvim_get_current_win(),
			vim.v.option_command == "set"
		)
	else
		later()
	end
end
local function paintTheme()
	themeChanged()
	paintNow()
end
local function onColorScheme()
	paintTheme()
	atPause(paintTheme)
end
function ____exports.paintAtOnce(cause)
	endBurst()
	listenToModes()
	paintNow(cause)
end
local function listenToStates()
	for ____, ____value in ipairs(STATE_EVENTS) do
		local name = ____value[1]
		local enter = ____value[2]
		local leave = ____value[3]
		local isUserEvent = ____value[4]
		local function follow(____bindingPattern0)
			local match
			local event
			event = ____bindingPattern0.event
			match = ____bindingPattern0.match
			if not setState(name, (isUserEvent and match or event) == enter) then
				return
			end
			if name ~= "jump2d" and isUnwatched() then
				later()
			else
				paintNow()
			end
		end
		if isUserEvent then
			on("User", follow, {enter, leave})
		else
			on({enter, leave}, follow)
		end
	end
	setState(
		"recording",
		vim.fn.reg_recording() ~= ""
	)
end
function ____exports.attach()
	vim.api.nvim_create_augroup(GROUP, {clear = true})
	vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
	setOn(true)
	followModes()
	on({"WinEnter", "BufEnter", "BufWinEnter"}, onWindowEvent)
	on({"WinNew", "FileType", "TermOpen", "SessionLoadPost"}, later)
	on("OptionSet", onOptionSet, WATCHED_OPTIONS)
	on("ColorScheme", onColorScheme)
	on(
		"ColorSchemePre",
		function()
			require("reactive.paint.globals").restoreGroups()
			later()
		end
	)
	listenToStates()
	vim.api.nvim_set_hl(0, SENTINEL, {bold = true})
	____exports.paintAtOnce("setup")
end
function ____exports.detach()
	setOn(false)
	stopFollowingModes()
	vim.api.nvim_create_augroup(GROUP, {clear = true})
	for ____, ____value in ipairs(STATE_EVENTS) do
		local name = ____value[1]
		setState(name, false)
	end
	forgetOperator()
	local group = vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
	local desc = "Restore the options that highlight presets set"
	vim.api.nvim_create_autocmd(
		{"BufWinEnter", "SessionLoadPost"},
		{
			group = group,
			desc = desc,
			callback = function() return require("reactive.paint.restore").restoreOptions() end
		}
	)
	if clear() then
		announce("ReactiveChanged")
	end
end
return ____exports
end

package.preload["reactive.runtime.lifecycle"] = function()
-- Generated from src/reactive/runtime/lifecycle.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local state = {running = false, stopped = false, attached = false}
function ____exports.isRunning()
	return state.running
end
function ____exports.refresh(cause)
	if cause == nil then
		cause = "setup"
	end
	if state.attached then
		require("reactive.runtime.autocommands").paintAtOnce(cause)
	end
end
local function attach()
	if state.attached or not state.running then
		return
	end
	state.attached = true
	require("reactive.runtime.autocommands").attach()
end
function ____exports.start()
	state.running = true
	if vim.v.vim_did_enter == 1 then
		attach()
		return
	end
	local group = vim.api.nvim_create_augroup("reflex.reactive.enter", {clear = true})
	vim.api.nvim_create_autocmd("VimEnter", {group = group, once = true, desc = "Paint highlight presets", callback = attach})
end
function ____exports.stop()
	state.running = false
	state.stopped = true
	if not state.attached then
		return
	end
	state.attached = false
	require("reactive.runtime.autocommands").detach()
end
function ____exports.startOnLoad()
	if vim.fn.exists(":ReactiveStop") ~= 2 then
		vim.cmd("runtime plugin/reflex.lua")
	end
	if not state.stopped then
		____exports.start()
	end
end
return ____exports
end

package.preload["reactive.runtime.modes"] = function()
-- Generated from src/reactive/runtime/modes.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local stopListeningUntilPause, onModeChanged, state
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local tryCall = require("reflex.core.errors").tryCall
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____compat = require("reactive.compat")
local IDLE_EVENT = ____compat.IDLE_EVENT
local isFalseModeChange = ____compat.isFalseModeChange
local noteKey = ____compat.noteKey
local showsMessages = ____compat.showsMessages
local hidesWinhighlight = require("reactive.paint.painter").hidesWinhighlight
local forgetOperator = require("reactive.snapshot.situation").forgetOperator
local ____typed = require("reactive.snapshot.typed")
local forgetKeys = ____typed.forgetKeys
local isInMacro = ____typed.isInMacro
local readKey = ____typed.readKey
local ____scheduler = require("reactive.runtime.scheduler")
local atPause = ____scheduler.atPause
local GROUP = ____scheduler.GROUP
local isInBurst = ____scheduler.isInBurst
local isUnwatched = ____scheduler.isUnwatched
local isVisiting = ____scheduler.isVisiting
local later = ____scheduler.later
local on = ____scheduler.on
local paintNow = ____scheduler.paintNow
local rethrow = ____scheduler.rethrow
local ____transitions = require("reactive.runtime.transitions")
local enterMode = ____transitions.enterMode
local hasModeCallbacks = ____transitions.hasModeCallbacks
local knownMode = ____transitions.knownMode
local startInMode = ____transitions.startInMode
local isThemeStale = require("reactive.runtime.update").isThemeStale
function ____exports.listenToModes()
	if state.listener ~= nil then
		return
	end
	startInMode(currentMode())
	if not isOperatorPending(knownMode()) then
		forgetOperator()
	end
	state.listener = on("ModeChanged", onModeChanged)
end
function stopListeningUntilPause()
	if state.listener == nil then
		return
	end
	vim.api.nvim_del_autocmd(state.listener)
	state.listener = nil
	atPause(function()
		____exports.listenToModes()
		later()
	end)
end
function onModeChanged()
	local from, to = knownMode(), currentMode()
	if isFalseModeChange(from, to) or from == to then
		return
	end
	enterMode(to)
	local unwatched = isUnwatched()
	state.hasPainted = not unwatched and not isVisiting()
	if state.hasPainted then
		paintNow("mode")
	else
		later()
	end
	if from == "c" or not has.exactModeChanges and (string.match(from, "^[iR]")) ~= nil then
		later()
	end
	if unwatched and not hasModeCallbacks() then
		stopListeningUntilPause()
	end
end
state = {listener = nil, hasPainted = false, awaitsReplacement = false}
local function onKey(key)
	local mode = currentMode()
	noteKey(key, mode)
	if not has.exactModeChanges and key == "" then
		later()
	end
	local awaited = readKey(key, mode)
	if state.awaitsReplacement then
		state.awaitsReplacement = false
		paintNow(
			"mode",
			knownMode()
		)
	end
	if awaited == nil or isInBurst() or isInMacro() or isVisiting() then
		return
	end
	if awaited == "replacement" then
		if isUnwatched() then
			return
		end
		state.awaitsReplacement = true
		paintNow("mode", "R")
	end
	local hasMoreKeys = has.state and vim.fn.state("m") ~= ""
	if not hasMoreKeys and not showsMessages() then
		vim.cmd("redraw")
	end
end
local function onIdle()
	forgetKeys()
	local mustLook = not state.hasPainted
	state.hasPainted = false
	if isVisiting() or currentMode() ~= knownMode() or mustLook and isThemeStale("basics") then
		later()
	elseif mustLook and hidesWinhighlight() then
		paintNow()
	end
	____exports.listenToModes()
end
function ____exports.followModes()
	startInMode(currentMode())
	state.listener = on("ModeChanged", onModeChanged)
	on(IDLE_EVENT, onIdle)
	vim.on_key(
		function(key)
			local ok, problem = tryCall(function() return onKey(key) end)
			if not ok then
				vim.schedule(function() return rethrow(problem) end)
			end
		end,
		vim.api.nvim_create_namespace(GROUP)
	)
end
function ____exports.stopFollowingModes()
	state.listener, state.awaitsReplacement = nil, false
	vim.on_key(
		nil,
		vim.api.nvim_create_namespace(GROUP)
	)
end
return ____exports
end

package.preload["reactive.runtime.scheduler"] = function()
-- Generated from src/reactive/runtime/scheduler.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isOn, catchUp, painter, deferred, burst
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local ____errors = require("reflex.core.errors")
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local announce = require("reflex.core.message.events").announce
local currentMode = require("reflex.core.mode").currentMode
local ____compat = require("reactive.compat")
local showsMessages = ____compat.showsMessages
local waitsWithoutRedraw = ____compat.waitsWithoutRedraw
local ____transitions = require("reactive.runtime.transitions")
local enterMode = ____transitions.enterMode
local showsEndedSelection = ____transitions.showsEndedSelection
local ____update = require("reactive.runtime.update")
local clear = ____update.clear
local update = ____update.update
function isOn()
	return painter.isOn
end
function ____exports.rethrow(problem)
	if not isInterrupt(problem) then
		error(problem, 0)
	end
	painter.window = nil
end
function ____exports.paintNow(cause, mode)
	if cause == nil then
		cause = "other"
	end
	if mode == nil then
		mode = currentMode()
	end
	if not isOn() then
		return
	end
	if painter.isBusy then
		____exports.later()
		return
	end
	painter.window, painter.isBusy = vim.api.nvim_get_current_win(), true
	local ok, outcome = tryCall(function() return update(mode, cause) end)
	painter.isBusy = false
	if not ok then
		error(outcome, 0)
	end
	if not isOn() then
		clear()
		return
	end
	if outcome.screenChanged and waitsWithoutRedraw(mode) then
		deferred.needsRedraw = true
		____exports.later()
	end
	if outcome.snapshotChanged then
		announce("ReactiveChanged")
	end
end
function catchUp()
	if not isOn() then
		return
	end
	____exports.endBurst()
	enterMode(currentMode())
	____exports.paintNow()
	if not deferred.needsRedraw or not waitsWithoutRedraw(currentMode()) then
		return
	end
	if not showsMessages() and not showsEndedSelection() then
		vim.cmd("redraw")
	end
	if has.privateRedraw then
		require("reactive.paint.redraw").runWaitingJob()
	end
end
function ____exports.later()
	if deferred.isScheduled then
		return
	end
	deferred.isScheduled = true
	vim.schedule(function()
		local ok, problem = tryCall(catchUp)
		deferred.needsRedraw = false
		deferred.isScheduled = false
		if not ok then
			____exports.rethrow(problem)
		end
	end)
end
function ____exports.endBurst()
	burst.events = 0
end
____exports.GROUP = "reflex.reactive"
local BURST_LIMIT = 100
painter = {isOn = false, isBusy = false, window = nil}
deferred = {isScheduled = false, needsRedraw = false}
burst = {events = 0}
function ____exports.setOn(wanted)
	painter.isOn = wanted
end
function ____exports.isPainting()
	return painter.isBusy
end
function ____exports.isVisiting()
	return vim.api.nvim_get_current_win() ~= painter.window
end
local function runSafely(run)
	local ok, problem = tryCall(run)
	if not ok then
		____exports.rethrow(problem)
	end
end
function ____exports.on(names, listen, pattern)
	local function callback(event)
		return runSafely(function() return listen(event) end)
	end
	return vim.api.nvim_create_autocmd(names, {group = ____exports.GROUP, pattern = pattern, desc = "Paint highlight presets", callback = callback})
end
function ____exports.atPause(work)
	vim.schedule(function() return isOn() and runSafely(work) end)
end
function ____exports.isInBurst()
	return burst.events > BURST_LIMIT
end
function ____exports.isUnwatched()
	local ____burst_0, ____events_1 = burst, "events"
	local ____burst_events_2 = ____burst_0[____events_1] + 1
	____burst_0[____events_1] = ____burst_events_2
	if ____burst_events_2 == BURST_LIMIT / 2 then
		____exports.later()
	end
	return ____exports.isInBurst() or vim.fn.reg_executing() ~= ""
end
return ____exports
end

package.preload["reactive.runtime.setup"] = function()
-- Generated from src/reactive/runtime/setup.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local resolveSetup = require("reflex.core.config.schema").resolveSetup
local schema = require("reactive.config").schema
local ____registry = require("reactive.preset.registry")
local configOf = ____registry.configOf
local isBuiltin = ____registry.isBuiltin
local register = ____registry.register
local setBuiltin = ____registry.setBuiltin
local setEnabled = ____registry.setEnabled
local BUILTINS = {
	"cursorline",
	"cursor",
	"modemsg",
	"adaptive",
	"dim",
	"glow"
}
local latest = {adaptive = {}}
local function readOptions(name, config)
	if config == true then
		return {}
	end
	local ____require_result_splitConfig_result_0 = require("reactive.builtin.options").splitConfig(name, config)
	local options = ____require_result_splitConfig_result_0.options
	local overrides = ____require_result_splitConfig_result_0.overrides
	require("reactive.preset.load").override(name, overrides)
	return options
end
local function useBuiltin(name, config)
	if name == "adaptive" then
		latest.adaptive = readOptions(name, config)
		setBuiltin(
			name,
			function() return require("reactive.builtin.adaptive").makeAdaptive(latest.adaptive) end
		)
	elseif name == "dim" then
		local options = readOptions(name, config)
		setBuiltin(
			name,
			function() return {dim = options} end
		)
	elseif name == "glow" then
		local options = readOptions(name, config)
		local function hl()
			return require("reactive.builtin.adaptive-styles").glowStyles(latest.adaptive)
		end
		setBuiltin(
			name,
			function() return {
				glow = options,
				fallback = require("reactive.builtin.modes").lazyRule({hl = hl})
			} end
		)
	else
		setBuiltin(
			name,
			function() return require("reactive.builtin.fixed")[name]() end
		)
		if config ~= true then
			require("reactive.preset.load").override(name, config)
		end
	end
	setEnabled(name, config == true or config.lazy ~= true)
end
function ____exports.setup(given)
	local ____resolveSetup_result_1 = resolveSetup("reactive", schema, given)
	local builtin = ____resolveSetup_result_1.builtin
	local configs = ____resolveSetup_result_1.configs
	if configs == nil then
		configs = {}
	end
	local load = ____resolveSetup_result_1.load
	if load == nil then
		load = {}
	end
	local added = {}
	for ____, name in ipairs(BUILTINS) do
		local config = builtin[name]
		if config == false then
			if isBuiltin(name) then
				setEnabled(name, false)
			end
		elseif config ~= nil then
			useBuiltin(name, config)
			if register(name, true) then
				added[#added + 1] = name
			end
		end
	end
	for name, config in pairs(configs) do
		if type(config) == "boolean" then
			setEnabled(name, config)
		else
			require("reactive.preset.load").override(name, config)
		end
	end
	for ____, name in ipairs(added) do
		local ____opt_2 = configOf(name)
		if (____opt_2 and ____opt_2.init) ~= nil then
			require("reactive.preset.load").initialize({name = name})
		end
	end
	for ____, name in ipairs(type(load) == "string" and ({load}) or load) do
		require("reactive.preset.load").load(name)
	end
end
return ____exports
end

package.preload["reactive.runtime.transitions"] = function()
-- Generated from src/reactive/runtime/transitions.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isVisual = require("reflex.core.mode").isVisual
local enabledPresets = require("reactive.preset.registry").enabledPresets
local skippedKinds = require("reactive.snapshot.builder").skippedKinds
local noteModeChange = require("reactive.snapshot.situation").noteModeChange
local latestCommand = require("reactive.snapshot.typed").latestCommand
local known = {mode = "n", showsEndedSelection = false}
function ____exports.knownMode()
	return known.mode
end
function ____exports.startInMode(mode)
	known.mode = mode
end
function ____exports.showsEndedSelection()
	return known.showsEndedSelection
end
function ____exports.enterMode(to)
	local from = known.mode
	if from == to then
		return
	end
	known.mode = to
	noteModeChange(from, to)
	local ____temp_2
	if isVisual(from) and to == "n" then
		local ____opt_0 = latestCommand()
		____temp_2 = ____opt_0 and ____opt_0.keys
	else
		____temp_2 = nil
	end
	local keys = ____temp_2
	if to ~= "c" then
		known.showsEndedSelection = keys == ":" or keys == "!"
	end
	for ____, preset in ipairs(enabledPresets()) do
		do
			local __continue8
			repeat
				local ____opt_5 = preset.rules.modes
				local ____opt_3 = ____opt_5 and ____opt_5[from]
				local leave = ____opt_3 and ____opt_3.from
				local ____opt_9 = preset.rules.modes
				local ____opt_7 = ____opt_9 and ____opt_9[to]
				local enter = ____opt_7 and ____opt_7.to
				if leave == nil and enter == nil then
					__continue8 = true
					break
				end
				local skipped = skippedKinds(preset)
				if skipped.winhl and skipped.hl then
					__continue8 = true
					break
				end
				if leave ~= nil then
					leave({from = from, to = to})
				end
				if enter ~= nil then
					enter({from = from, to = to})
				end
				__continue8 = true
			until true
			if not __continue8 then
				break
			end
		end
	end
end
function ____exports.hasModeCallbacks()
	for ____, ____value in ipairs(enabledPresets()) do
		local rules = ____value.rules
		for ____, rule in pairs(rules.modes or ({})) do
			if rule.from ~= nil or rule.to ~= nil then
				return true
			end
		end
	end
	return false
end
return ____exports
end

package.preload["reactive.runtime.update"] = function()
-- Generated from src/reactive/runtime/update.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local isOperatorPending = require("reflex.core.mode").isOperatorPending
local paint = require("reactive.paint.painter").paint
local ____registry = require("reactive.preset.registry")
local enabledPresets = ____registry.enabledPresets
local invalidate = ____registry.invalidate
local ____builder = require("reactive.snapshot.builder")
local areConstant = ____builder.areConstant
local buildFrame = ____builder.buildFrame
local ____situation = require("reactive.snapshot.situation")
local currentSituation = ____situation.currentSituation
local readWindows = ____situation.readWindows
local BLANK = {mode = "", states = {}, winhl = {}, hl = {}}
local shown = {snapshot = BLANK}
function ____exports.currentSnapshot()
	return vim.deepcopy(shown.snapshot)
end
function ____exports.isThemeStale(depth)
	return _G.package.loaded["reactive.color.theme"] ~= nil and require("reactive.color.theme").isThemeStale(depth)
end
function ____exports.themeChanged()
	if require("reactive.color.groups").groupsWereCleared() then
		require("reactive.paint.window-groups").forgetLooks()
	end
	require("reactive.color.theme").forgetTheme()
	invalidate()
end
local function define(group, style)
	return require("reactive.color.theme").definitionOf(group, style)
end
local function replaceSnapshot(next)
	local changed = shown.snapshot.mode ~= next.mode or not vim.deep_equal(shown.snapshot, next)
	shown.snapshot = next
	return changed
end
local function setGlow(options)
	if (options or shown.glow) ~= nil then
		require("reactive.glow.operations").setGlow(options)
	end
	shown.glow = options
end
local function frameFor(windows, mode)
	return buildFrame(
		enabledPresets(),
		currentSituation(mode),
		readWindows(windows),
		define
	)
end
local function modeFrame(mode)
	local presets, buffer = enabledPresets(), vim.api.nvim_get_current_buf()
	local ____opt_0 = shown.reusable
	if (____opt_0 and ____opt_0.presets) ~= presets or shown.reusable.buffer ~= buffer then
		shown.reusable = {
			presets = presets,
			buffer = buffer,
			frames = areConstant(presets) and ({}) or nil
		}
	end
	local ____shown_reusable_2 = shown.reusable
	local frames = ____shown_reusable_2.frames
	local operator = isOperatorPending(mode) and vim.v.operator or ""
	if frames == nil or operator == "g@" then
		return nil
	end
	local key = (mode .. " ") .. operator
	local frame = frames[key] or frameFor(
		{vim.api.nvim_get_current_win()},
		mode
	)
	frames[key] = frame
	return frame
end
function ____exports.update(mode, cause)
	local isFrequent = cause == "mode" or cause == "window"
	local mustLook = not has.privateRedraw or require("reactive.paint.redraw").takeRepaint() or not isFrequent
	if mustLook and ____exports.isThemeStale("all") then
		____exports.themeChanged()
	end
	if cause ~= "mode" then
		shown.reusable = nil
	end
	local ____temp_3
	if cause == "mode" and not mustLook then
		____temp_3 = modeFrame(mode)
	else
		____temp_3 = nil
	end
	local known = ____temp_3
	local frame = known or frameFor(
		cause == "setup" and vim.api.nvim_list_wins() or vim.api.nvim_tabpage_list_wins(0),
		mode
	)
	setGlow(frame.glow)
	return {
		screenChanged = paint(frame, known == nil and cause or "known mode"),
		snapshotChanged = replaceSnapshot(frame.snapshot)
	}
end
function ____exports.clear()
	setGlow(nil)
	____exports.themeChanged()
	require("reactive.paint.restore").restoreAll()
	return replaceSnapshot(BLANK)
end
return ____exports
end

package.preload["reactive.snapshot.builder"] = function()
-- Generated from src/reactive/snapshot/builder.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____claims = require("reactive.snapshot.claims")
local activeLayers = ____claims.activeLayers
local inactiveLayers = ____claims.inactiveLayers
local settleClaims = ____claims.settleClaims
function ____exports.skippedKinds(____bindingPattern0)
	local skip
	skip = ____bindingPattern0.rules.skip
	if type(skip) ~= "function" then
		local ____opt_0 = skip and skip.winhl
		local ____temp_8 = ____opt_0 and ____opt_0()
		local ____opt_4 = skip and skip.hl
		return {
			winhl = ____temp_8,
			hl = ____opt_4 and ____opt_4()
		}
	end
	local skipped = skip()
	return {winhl = skipped, hl = skipped}
end
function ____exports.unskipped(presets)
	local result = {winhl = {}, hl = {}}
	for ____, preset in ipairs(presets) do
		local skipped = ____exports.skippedKinds(preset)
		if not skipped.winhl then
			local ____result_winhl_9 = result.winhl
			____result_winhl_9[#____result_winhl_9 + 1] = preset
		end
		if not skipped.hl then
			local ____result_hl_10 = result.hl
			____result_hl_10[#____result_hl_10 + 1] = preset
		end
	end
	return result
end
local function suits(____bindingPattern0, ____bindingPattern1)
	local buftype
	buftype = ____bindingPattern0.buftype
	local buftypes
	buftypes = ____bindingPattern1.rules.buftypes
	return buftypes == nil or buftypes[buftype] == true
end
function ____exports.absentFrom(window, presets)
	local absent
	for ____, preset in ipairs(presets) do
		local ____temp_13 = not suits(window, preset)
		if not ____temp_13 then
			local ____opt_11 = preset.rules.skip_window
			____temp_13 = ____opt_11 and ____opt_11(window.id, window.buffer)
		end
		if ____temp_13 then
			if absent == nil then
				absent = {}
			end
			absent[preset] = true
		end
	end
	return absent
end
local function anySets(field, presets, absent)
	for ____, preset in ipairs(presets) do
		if preset.rules[field] and not (absent and absent[preset] ~= nil) then
			return true
		end
	end
	return false
end
local function anyRule(rules, test)
	for ____, rule in pairs(rules or ({})) do
		if test(rule) then
			return true
		end
	end
	return false
end
local function hasWinhl(rule)
	return rule.winhl ~= nil or anyRule(rule.operators, hasWinhl) or anyRule(rule.opfuncs, hasWinhl)
end
local function anyPaintsWindows(presets, absent)
	for ____, preset in ipairs(presets) do
		local ____preset_rules_16 = preset.rules
		local modes = ____preset_rules_16.modes
		local states = ____preset_rules_16.states
		if not (absent and absent[preset] ~= nil) and (anyRule(modes, hasWinhl) or anyRule(states, hasWinhl)) then
			return true
		end
	end
	return false
end
local function dimFor(window, presets, ____bindingPattern0)
	local states
	states = ____bindingPattern0.states
	local isUnfocused = false
	for ____, state in ipairs(states) do
		if not isUnfocused then
			isUnfocused = state == "unfocused"
		end
	end
	for ____, preset in ipairs(presets) do
		do
			local __continue29
			repeat
				local ____preset_rules_19 = preset.rules
				local dim = ____preset_rules_19.dim
				if dim == nil or window.isFloat and not dim.floats or window.isDiff and not dim.diff then
					__continue29 = true
					break
				end
				if (window.isCurrent or window.isNeverIdle) and not (dim.unfocused and isUnfocused) then
					__continue29 = true
					break
				end
				if ____exports.absentFrom(window, {preset}) == nil then
					return dim
				end
				__continue29 = true
			until true
			if not __continue29 then
				break
			end
		end
	end
	return nil
end
local function buildWindows(presets, situation, windows, define)
	local frames = {}
	local active = activeLayers(presets, situation, "winhl")
	local inactive
	for ____, window in ipairs(windows) do
		if window.isFloat and not window.isCurrent then
			frames[#frames + 1] = {
				window = window,
				claims = {},
				mayChange = false,
				wantsCursorLine = false,
				dim = dimFor(window, presets, situation)
			}
		else
			local absent = ____exports.absentFrom(window, presets)
			local ____settleClaims_21 = settleClaims
			local ____window_isCurrent_20
			if window.isCurrent then
				____window_isCurrent_20 = active
			else
				inactive = inactive or inactiveLayers(presets)
				____window_isCurrent_20 = inactive
			end
			local claims = ____settleClaims_21(____window_isCurrent_20, define, absent)
			local wantsCursorLine = window.buftype == "" and not window.isFloat and anySets("set_cursorline", presets, absent)
			frames[#frames + 1] = {
				window = window,
				claims = claims,
				mayChange = not window.isFloat and anyPaintsWindows(presets, absent),
				wantsCursorLine = wantsCursorLine,
				dim = dimFor(window, presets, situation)
			}
		end
	end
	return frames
end
local function hasFunction(rule)
	if rule == nil then
		return false
	end
	if not rule.isLazy and (type(rule.winhl) == "function" or type(rule.hl) == "function") then
		return true
	end
	return anyRule(rule.operators, hasFunction) or anyRule(rule.opfuncs, hasFunction)
end
function ____exports.areConstant(presets)
	for ____, ____value in ipairs(presets) do
		local rules = ____value.rules
		if rules.skip ~= nil or rules.skip_window ~= nil then
			return false
		end
		if hasFunction(rules.fallback) or hasFunction(rules.inactive) then
			return false
		end
		if anyRule(rules.modes, hasFunction) or anyRule(rules.states, hasFunction) then
			return false
		end
	end
	return true
end
function ____exports.buildFrame(enabled, situation, facts, define)
	local presets = ____exports.unskipped(enabled)
	local global = {}
	local glow
	for ____, window in ipairs(facts) do
		for ____, preset in ipairs(window.isCurrent and presets.hl or ({})) do
			if suits(window, preset) then
				global[#global + 1] = preset
			end
			if preset.rules.glow ~= nil and ____exports.absentFrom(window, {preset}) == nil then
				glow = preset.rules.glow
			end
		end
	end
	local globals = settleClaims(
		activeLayers(global, situation, "hl"),
		define
	)
	local windows = buildWindows(presets.winhl, situation, facts, define)
	local snapshot = {
		mode = situation.mode,
		operator = situation.operator,
		states = {},
		winhl = {},
		hl = {}
	}
	for ____, state in ipairs(situation.states) do
		local ____snapshot_states_22 = snapshot.states
		____snapshot_states_22[#____snapshot_states_22 + 1] = state
	end
	for ____, ____value in ipairs(globals) do
		local group = ____value.group
		local definition = ____value.definition
		snapshot.hl[group] = definition
	end
	for ____, ____value in ipairs(windows) do
		local window = ____value.window
		local claims = ____value.claims
		if window.isCurrent then
			for ____, ____value in ipairs(claims) do
				local group = ____value.group
				local definition = ____value.definition
				snapshot.winhl[group] = definition
			end
		end
	end
	return {
		snapshot = snapshot,
		globals = globals,
		wantsCursor = anySets("set_cursor", global),
		glow = glow,
		windows = windows
	}
end
return ____exports
end

package.preload["reactive.snapshot.claims"] = function()
-- Generated from src/reactive/snapshot/claims.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function addLayer(layers, preset, path, rule, kind)
	local source = rule and rule[kind]
	if source ~= nil then
		layers[#layers + 1] = {
			preset = preset,
			path = path,
			styles = type(source) == "function" and source() or source
		}
	end
end
local function addMode(layers, preset, prefix, situation, kind)
	local ____preset_rules_2 = preset.rules
	local modes = ____preset_rules_2.modes
	local rule = modes and modes[prefix]
	if rule == nil then
		return
	end
	local ____temp_14 = prefix ~= situation.mode
	if ____temp_14 then
		local ____opt_5 = rule.frozen
		local ____temp_13 = ____opt_5 and ____opt_5[kind]
		if not ____temp_13 then
			local ____opt_9 = modes and modes[situation.mode]
			local ____opt_7 = ____opt_9 and ____opt_9.exact
			____temp_13 = ____opt_7 and ____opt_7[kind]
		end
		____temp_14 = ____temp_13
	end
	if ____temp_14 then
		return
	end
	local path = "modes." .. prefix
	local ____situation_15 = situation
	local operator = ____situation_15.operator
	local ____temp_18
	if operator ~= nil and #prefix > 1 then
		local ____opt_16 = rule.operators
		____temp_18 = ____opt_16 and ____opt_16[operator]
	else
		____temp_18 = nil
	end
	local operatorRule = ____temp_18
	if operatorRule ~= nil then
		local operatorPath = (path .. ".operators.") .. operator
		for ____, name in ipairs(situation.opfuncs) do
			local ____opt_19 = operatorRule.opfuncs
			local opfuncRule = ____opt_19 and ____opt_19[name]
			if opfuncRule ~= nil then
				addLayer(
					layers,
					preset,
					(operatorPath .. ".opfuncs.") .. name,
					opfuncRule,
					kind
				)
			end
		end
		addLayer(
			layers,
			preset,
			operatorPath,
			operatorRule,
			kind
		)
	end
	addLayer(
		layers,
		preset,
		path,
		rule,
		kind
	)
end
function ____exports.activeLayers(presets, situation, kind)
	local layers = {}
	for ____, state in ipairs(situation.states) do
		for ____, preset in ipairs(presets) do
			local ____addLayer_24 = addLayer
			local ____temp_23 = "states." .. state
			local ____opt_21 = preset.rules.states
			____addLayer_24(
				layers,
				preset,
				____temp_23,
				____opt_21 and ____opt_21[state],
				kind
			)
		end
	end
	do
		local length = #situation.mode
		while length > 0 do
			local prefix = string.sub(situation.mode, 1, length)
			for ____, preset in ipairs(presets) do
				addMode(
					layers,
					preset,
					prefix,
					situation,
					kind
				)
			end
			length = length - 1
		end
	end
	for ____, preset in ipairs(presets) do
		addLayer(
			layers,
			preset,
			"static",
			preset.rules.fallback,
			kind
		)
	end
	return layers
end
function ____exports.inactiveLayers(presets)
	local layers = {}
	for ____, preset in ipairs(presets) do
		addLayer(
			layers,
			preset,
			"static.winhl.inactive",
			preset.rules.inactive,
			"winhl"
		)
	end
	return layers
end
local function byGroup(a, b)
	return a.group < b.group
end
function ____exports.settleClaims(layers, define, absent)
	local claims = {}
	local byName = {}
	for ____, layer in ipairs(layers) do
		do
			local __continue27
			repeat
				if absent and absent[layer.preset] ~= nil then
					__continue27 = true
					break
				end
				for group, style in pairs(layer.styles) do
					local name = string.lower(group)
					local earlier = byName[name]
					if earlier == nil then
						local claim = {
							group = group,
							definition = define(group, style),
							winner = layer,
							losers = {}
						}
						byName[name] = claim
						claims[#claims + 1] = claim
					else
						local ____earlier_losers_27 = earlier.losers
						____earlier_losers_27[#____earlier_losers_27 + 1] = layer
					end
				end
				__continue27 = true
			until true
			if not __continue27 then
				break
			end
		end
	end
	table.sort(claims, byGroup)
	return claims
end
return ____exports
end

package.preload["reactive.snapshot.situation"] = function()
-- Generated from src/reactive/snapshot/situation.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
local states = {}
local opfunc = {}
function ____exports.setState(name, on)
	for position = 1, #states do
		do
			local __continue3
			repeat
				if states[position] ~= name then
					__continue3 = true
					break
				end
				if not on then
					table.remove(states, position)
				end
				return not on
			until true
			if not __continue3 then
				break
			end
		end
	end
	if on then
		table.insert(states, 1, name)
	end
	return on
end
function ____exports.nameOperator(name)
	opfunc.name = name
	opfunc.isFromVisual = isVisual()
end
function ____exports.forgetOperator()
	opfunc.name = nil
end
function ____exports.noteModeChange(from, to)
	if (isOperatorPending(from) or opfunc.isFromVisual) and not isOperatorPending(to) then
		____exports.forgetOperator()
	end
end
local function opfuncNames()
	local names = opfunc.name == nil and ({}) or ({opfunc.name})
	local ____vim_o_0 = vim.o
	local operatorfunc = ____vim_o_0.operatorfunc
	local isName = type(operatorfunc) == "string"
	if isName and operatorfunc ~= names[1] then
		names[#names + 1] = operatorfunc
	end
	local origin = isName and operatorfunc or (debug.getinfo(operatorfunc, "S").source or "")
	local isComment = (string.match(origin, "vim[./\\]_comment")) ~= nil
	if isComment and names[1] ~= "comment" then
		names[#names + 1] = "comment"
	end
	return names
end
function ____exports.currentSituation(mode)
	if mode == nil then
		mode = currentMode()
	end
	local operator = isOperatorPending(mode) and vim.v.operator or nil
	return {
		mode = mode,
		operator = operator,
		opfuncs = operator == "g@" and opfuncNames() or ({}),
		states = states
	}
end
local focus = {}
function ____exports.readWindows(ids)
	local current = vim.api.nvim_get_current_win()
	if vim.api.nvim_win_get_config(current).relative == "" then
		focus.split = current
	end
	local windows = {}
	for ____, id in ipairs(ids) do
		local buffer = vim.api.nvim_win_get_buf(id)
		local ____vim_api_nvim_win_get_config_result_1 = vim.api.nvim_win_get_config(id)
		local relative = ____vim_api_nvim_win_get_config_result_1.relative
		local focusable = ____vim_api_nvim_win_get_config_result_1.focusable
		local isCurrent, isFloat = id == current, relative ~= ""
		local isCurrentOfTab = id == vim.api.nvim_tabpage_get_win(vim.api.nvim_win_get_tabpage(id))
		local isNeverIdle = id == focus.split or isCurrentOfTab or not focusable
		windows[#windows + 1] = {
			id = id,
			buffer = buffer,
			isCurrent = isCurrent,
			isFloat = isFloat,
			isNeverIdle = isNeverIdle,
			buftype = vim.bo[buffer].buftype,
			isDiff = vim.wo[id].diff
		}
	end
	return windows
end
return ____exports
end

package.preload["reactive.snapshot.typed"] = function()
-- Generated from src/reactive/snapshot/typed.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____mode = require("reflex.core.mode")
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
local find = require("reflex.core.text.pattern").find
local TAKES_A_KEY = "fFtTmrqgzZ@[]'`\""
local OPERATOR_WAITS_ON = "fFtTiagz[]'`0123456789"
local typed = {prefix = nil, command = nil, isInMapping = false, isInMacro = false}
function ____exports.latestCommand()
	return typed.command
end
function ____exports.noteCommand(keys)
	local ____temp_0
	if keys == nil then
		____temp_0 = nil
	else
		____temp_0 = {keys = keys}
	end
	typed.command = ____temp_0
end
function ____exports.isInMacro()
	return typed.isInMacro or vim.fn.reg_executing() ~= ""
end
function ____exports.forgetKeys()
	typed.prefix = nil
	typed.isInMapping = false
end
local function isAmong(keys, key)
	return #key == 1 and (find(keys, key, 1, true)) ~= nil
end
local function finish(prefix, key)
	local keys = prefix .. key
	typed.prefix = prefix == "g" and isAmong("r'`", key) and keys or nil
	if prefix == "@" then
		typed.isInMacro = true
		vim.schedule(function()
			typed.isInMacro = false
			return false
		end)
	end
	if prefix ~= "operator" then
		____exports.noteCommand(keys)
	end
end
function ____exports.readKey(key, mode)
	if typed.prefix ~= nil then
		finish(typed.prefix, key)
	elseif string.byte(key) == 128 then
		if (string.match(
			key,
			("^." .. string.char(253)) .. "[gh]$"
		)) == nil then
			return nil
		end
		typed.isInMapping = true
		if not isOperatorPending(mode) then
			typed.command = nil
		end
	elseif isOperatorPending(mode) then
		____exports.noteCommand(vim.v.operator)
		if not isAmong(OPERATOR_WAITS_ON, key) then
			return nil
		end
		if tonumber(key) == nil then
			typed.prefix = "operator"
		end
		local ____typed_isInMapping_1
		if typed.isInMapping then
			____typed_isInMapping_1 = nil
		else
			____typed_isInMapping_1 = "motion"
		end
		return ____typed_isInMapping_1
	elseif string.sub(mode, 1, 1) == "n" or isVisual(mode) then
		____exports.noteCommand(key)
		if isAmong(TAKES_A_KEY, key) and (key ~= "q" or vim.fn.reg_recording() == "") then
			typed.prefix = key
		end
		if isAmong("ia", key) and isVisual(mode) then
			typed.prefix = key
		end
		if key == "r" and not isVisual(mode) and not typed.isInMapping then
			return "replacement"
		end
	else
		typed.command = nil
	end
	return nil
end
return ____exports
end

package.preload["reactive.winhighlight"] = function()
-- Generated from src/reactive/winhighlight.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
____exports.GROUP_PREFIX = "ReactiveWindow"
____exports.SENTINEL = ____exports.GROUP_PREFIX .. "0"
____exports.PLACEHOLDER = (____exports.GROUP_PREFIX .. ":") .. ____exports.SENTINEL
local OUR_ENTRY = (":" .. ____exports.GROUP_PREFIX) .. "%d+$"
local STALE_ENTRY = ":Reactive[^@]*@preset%."
function ____exports.withoutOurs(value)
	if (string.find(value, ":Reactive", nil, true) or 0) - 1 < 0 then
		return value
	end
	local kept = {}
	for entry in string.gmatch(value .. ",", "([^,]*),") do
		if ((string.match(entry, OUR_ENTRY)) or (string.match(entry, STALE_ENTRY))) == nil then
			kept[#kept + 1] = entry
		end
	end
	return table.concat(kept, ",")
end
function ____exports.entriesOf(value)
	local targets = {}
	for group, target in string.gmatch(value, "([^,:]+):([^,]*)") do
		targets[string.lower(group)] = target
	end
	return targets
end
function ____exports.withOurs(value, remaps, ignoresCase)
	local theirs = ____exports.withoutOurs(value)
	if #remaps == 0 then
		return theirs
	end
	local entries = theirs == "" and ({}) or ({(string.gsub(theirs, ",$", ""))})
	for ____, ____value in ipairs(remaps) do
		local group = ____value[1]
		local target = ____value[2]
		local respell = ignoresCase and theirs ~= "" and (string.find("," .. theirs, ("," .. group) .. ":", nil, true) or 0) - 1 >= 0
		entries[#entries + 1] = ((respell and string.lower(group) or group) .. ":") .. target
	end
	return table.concat(entries, ",")
end
return ____exports
end

package.preload["reflex.core.message.events"] = function()
-- Generated from src/reflex/core/message/events.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local isInterrupt = ____errors.isInterrupt
local unlessInterrupted = ____errors.unlessInterrupted
local notify = require("reflex.core.message.notify").notify
local function hasListeners()
	return vim.fn.exists("#User") == 1
end
local function fire(name, data)
	if not hasListeners() then
		return
	end
	local ____name_1 = name
	local ____has_eventData_0
	if has.eventData then
		____has_eventData_0 = data
	else
		____has_eventData_0 = nil
	end
	local options = {pattern = ____name_1, modeline = false, data = ____has_eventData_0}
	local ok, problem = pcall(vim.api.nvim_exec_autocmds, "User", options)
	if ok then
		return
	end
	if isInterrupt(problem) then
		error(problem, 0)
	end
	notify(problem, vim.log.levels.ERROR)
end
function ____exports.announce(name, data)
	local isHeard = true
	despiteInterrupt(function()
		isHeard = hasListeners()
		return isHeard
	end)
	if isHeard then
		unlessInterrupted(function() return fire(name, data) end)
	end
end
function ____exports.announceEnd(name)
	despiteInterrupt(function()
		fire(name)
		hasListeners()
	end)
end
return ____exports
end

package.preload["reflex.core.mode"] = function()
-- Generated from src/reflex/core/mode.ts by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.currentMode()
	return vim.api.nvim_get_mode().mode
end
function ____exports.isOperatorPending(mode)
	if mode == nil then
		mode = ____exports.currentMode()
	end
	return string.sub(mode, 1, 2) == "no"
end
function ____exports.isVisual(mode)
	if mode == nil then
		mode = ____exports.currentMode()
	end
	return mode == "v" or mode == "V" or mode == ""
end
function ____exports.hasSelection(mode)
	if mode == nil then
		mode = ____exports.currentMode()
	end
	return (string.match(mode, "^[vVsS]")) ~= nil
end
return ____exports
end

package.preload["reflex.core.text.pattern"] = function()
-- Generated from src/reflex/core/text/pattern.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.find = string.find
____exports.ASCII = {}
function ____exports.contains(text, pattern)
	return (____exports.find(text, pattern)) ~= nil
end
function ____exports.setOf(members)
	local set = string.gsub(members, "%W", "%%%0")
	set = string.gsub(set, "abcdefghijklmnopqrstuvwxyz", "a-z")
	set = string.gsub(set, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "A-Z")
	set = string.gsub(set, "0123456789", "0-9")
	return ("[" .. set) .. "%z]"
end
for code = 1, 127 do
	local ____exports_ASCII_0 = ____exports.ASCII
	____exports_ASCII_0[#____exports_ASCII_0 + 1] = string.char(code)
end
return ____exports
end
