-- Generated from src/jump/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____matching = require("reflex.core.config.matching")
local caseOption = ____matching.caseOption
local scriptsOption = ____matching.scriptsOption
local ____settings = require("reflex.core.config.settings")
local settingsOf = ____settings.settingsOf
local withBufferConfig = ____settings.withBufferConfig
local checkKeys = require("reflex.core.input.mappings").checkKeys
local showFailure = require("reflex.core.message.notify").showFailure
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
local settings = settingsOf("jump")
--- The options for this buffer. Bad ones do not throw, or the target that follows would run as a command.
function ____exports.currentConfig()
    local ok, result = require("reflex.core.errors").tryCall(function() return withBufferConfig("jump", ____exports.schema, settings.config) end)
    if ok then
        return result
    end
    showFailure("jump", result)
    return settings.config
end
return ____exports
