-- Generated from the files below by `npm run build`. Do not edit.
require("reflex.bundles.shared")

package.preload["jump.config"] = function()
-- Generated from src/jump/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local provideGroups = require("reflex.core.color.groups").provideGroups
local caseOption = require("reflex.core.config.case").caseOption
local defaults = require("reflex.core.config.schema").defaults
local checkKeys = require("reflex.core.input.mappings").checkKeys
local showFailure = require("reflex.core.message.notify").showFailure
local scriptsOption = require("reflex.core.sounds.syllable").scriptsOption
local function key(keys, doc)
	return {type = "string", default = keys, check = checkKeys, doc = doc}
end
local function delay(milliseconds, doc)
	return {
		type = "number",
		default = milliseconds,
		check = function(value)
			local ____temp_0
			if value >= 0 then
				____temp_0 = nil
			else
				____temp_0 = "should be 0 or more"
			end
			return ____temp_0
		end,
		doc = doc
	}
end
____exports.schema = {
	mappings = {fields = {
		forward = key("f", "Jumps to the next occurrence of a character. For any mapping, an empty string maps no key."),
		backward = key("F", "Jumps to the previous occurrence."),
		forward_till = key("t", "Jumps to just before the next occurrence."),
		backward_till = key("T", "Jumps to just after the previous occurrence."),
		repeat_jump = key(";", "Repeats the latest jump."),
		repeat_jump_back = key(",", "Repeats the latest jump in the opposite direction. Unless you name it here, the comma is left alone when it is mapped already or is a leader key.")
	}},
	delay = {fields = {
		highlight = delay(250, "Milliseconds from a jump until the occurrences of its target are highlighted."),
		idle_stop = delay(10000000, "Milliseconds from a jump until jumping stops by itself.")
	}},
	multiline = {type = "boolean", default = true, doc = "Whether a jump may leave the cursor's line."},
	case = caseOption("auto", "in a target"),
	repeat_with = {type = "string", values = {"any", "same", "none"}, default = "any", doc = "Which of `f`, `F`, `t` and `T` take no character right after a jump, and repeat it; see |jump-repeating|."},
	highlight = {type = "string", values = {"all", "ahead", "none"}, default = "all", doc = "Which occurrences of the target are highlighted after a jump: all, in `MiniJump`; those that `;` leads to, as blocks in `JumpTarget`; or none."},
	hints = {type = "boolean", default = false, doc = "Whether to mark the best target in each word while a jump waits for one. See |jump-hints|."},
	labels = {type = {"boolean", "string"}, default = false, doc = "Whether further targets in view get labels, which act as counts; see |jump-labels|. A string gives their keys."},
	match = {fields = {scripts = scriptsOption("Any of `'pinyin'` and `'kana'`: a letter also finds the characters whose sound it begins, as `z` finds 中.")}},
	silent = {type = "boolean", default = false, doc = "Whether to show errors only, and no reminder to type a target."}
}
provideGroups(
	"jump",
	function() return {
		MiniJump = {link = "SpellRare"},
		JumpTarget = {link = "ReflexTarget"},
		JumpHintFirst = {link = "IncSearch"},
		JumpHintSecond = {link = "DiffText"},
		JumpHintLater = {link = "Underlined"},
		JumpLabel = {link = "IncSearch"}
	} end
)
____exports.settings = {config = defaults(____exports.schema)}
function ____exports.currentConfig()
	local ok, result = require("reflex.core.errors").tryCall(function() return require("reflex.core.config.mini").withBufferConfig("jump", ____exports.schema, ____exports.settings.config) end)
	if ok then
		return result
	end
	showFailure("jump", result)
	return ____exports.settings.config
end
return ____exports
end

package.preload["jump.state"] = function()
-- Generated from src/jump/state.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.newState()
	return {latest = {backward = false, till = false, n_times = 1, jumping = false}}
end
____exports.state = ____exports.newState()
function ____exports.recordSearch(____bindingPattern0, ____bindingPattern1)
	local latest
	latest = ____bindingPattern0.latest
	local till
	local backward
	local target
	target = ____bindingPattern1.target
	backward = ____bindingPattern1.backward
	till = ____bindingPattern1.till
	latest.target, latest.backward, latest.till = target, backward, till
end
function ____exports.recordCount(____bindingPattern0, count, mode)
	local latest
	latest = ____bindingPattern0.latest
	latest.n_times, latest.mode = count, mode
end
function ____exports.latestSearch(____bindingPattern0)
	local till
	local backward
	local target
	target = ____bindingPattern0.latest.target
	backward = ____bindingPattern0.latest.backward
	till = ____bindingPattern0.latest.till
	local ____temp_0
	if target == nil then
		____temp_0 = nil
	else
		____temp_0 = {target = target, backward = backward, till = till}
	end
	return ____temp_0
end
function ____exports.isNewerSearch(____bindingPattern0, ____bindingPattern1)
	local known
	known = ____bindingPattern0.builtinSearch
	local ____until
	local forward
	local char
	char = ____bindingPattern1.char
	forward = ____bindingPattern1.forward
	____until = ____bindingPattern1["until"]
	return char ~= "" and ((known and known.char) ~= char or known.forward ~= forward or known["until"] ~= ____until)
end
function ____exports.whileShowing(____bindingPattern0, shown, run)
	local latest
	latest = ____bindingPattern0.latest
	local ____latest_3 = latest
	local target = ____latest_3.target
	local backward = ____latest_3.backward
	local till = ____latest_3.till
	local n_times = ____latest_3.n_times
	local mode = ____latest_3.mode
	for name, value in pairs(shown) do
		latest[name] = value
	end
	run()
	latest.target, latest.backward, latest.till, latest.n_times, latest.mode = target, backward, till, n_times, mode
end
function ____exports.setJumping(own, jumping)
	local wasJumping = own.jumping ~= nil
	own.jumping = jumping
	own.latest.jumping = jumping ~= nil
	return wasJumping
end
function ____exports.isRepeatable(____bindingPattern0)
	local jumping
	local latest
	latest = ____bindingPattern0.latest
	jumping = ____bindingPattern0.jumping
	return latest.jumping and (jumping and jumping.isRepeatable) == true
end
function ____exports.hasMovedOn(____bindingPattern0, situation, mode)
	local jumping
	jumping = ____bindingPattern0.jumping
	if not jumping then
		return false
	end
	if jumping.situation == nil then
		if string.sub(mode, 1, 2) == "no" then
			return false
		end
		jumping.situation, jumping.mode = situation, "n"
	end
	return jumping.situation ~= situation or mode ~= (jumping.mode or mode) and mode ~= "c"
end
return ____exports
end
