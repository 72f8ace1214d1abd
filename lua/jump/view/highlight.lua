-- Generated from src/jump/view/highlight.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayIncludes = require("reflex.lualib").__TS__ArrayIncludes
local ____exports = {}
local despiteInterrupt = require("reflex.input.interrupt").despiteInterrupt
local needleOf = require("jump.search.case").needleOf
local patternOf = require("jump.search.pattern").patternOf
local state = require("jump.state").state
local WIDE_CHARACTER = ((("[" .. string.char(227)) .. "-") .. string.char(233)) .. "].."
--- By group, because the id of a match is lost if `<C-c>` comes while it is added.
function ____exports.removeMatches(window, groups)
    despiteInterrupt(function()
        if not vim.api.nvim_win_is_valid(window) then
            return
        end
        for ____, ____value in ipairs(vim.fn.getmatches(window)) do
            local id = ____value.id
            local group = ____value.group
            if __TS__ArrayIncludes(groups, group) then
                vim.fn.matchdelete(id, window)
            end
        end
    end)
end
function ____exports.clearHighlight()
    local ____temp_0 = state.highlight or ({})
    local window = ____temp_0.window
    local pattern = ____temp_0.pattern
    local marks = ____temp_0.marks
    if window ~= nil and pattern ~= nil then
        ____exports.removeMatches(window, {"MiniJump"})
    end
    if marks then
        for ____, remove in pairs(marks) do
            despiteInterrupt(remove)
        end
    end
    state.highlight = nil
end
--- No pattern can tell a sound, so those characters in view that have it are listed.
local function heardInView(____bindingPattern0)
    local isHeardAt
    isHeardAt = ____bindingPattern0.isHeardAt
    if not isHeardAt then
        return ""
    end
    local heard = {}
    for ____, text in ipairs(vim.api.nvim_buf_get_lines(
        0,
        vim.fn.line("w0") - 1,
        vim.fn.line("w$") + 1,
        false
    )) do
        for character in string.gmatch(text, WIDE_CHARACTER) do
            if isHeardAt(character, 1) then
                heard[character] = true
            end
        end
    end
    local characters = vim.tbl_keys(heard)
    table.sort(characters)
    return table.concat(characters)
end
function ____exports.highlight(____bindingPattern0, config)
    local till
    local backward
    local target
    target = ____bindingPattern0.target
    backward = ____bindingPattern0.backward
    till = ____bindingPattern0.till
    local scope = config.multiline and "" or ("\\%" .. tostring(vim.fn.line("."))) .. "l"
    local reachable = till and not backward and "\\%^\\@!" or ""
    local needle = needleOf(target, config)
    local heard = heardInView(needle)
    if heard ~= "" then
        local ____needle_parts__1_1 = needle.parts[1]
        ____needle_parts__1_1[#____needle_parts__1_1 + 1] = heard
    end
    local pattern = (("\\V\\C" .. scope) .. reachable) .. patternOf(needle)
    local window = vim.api.nvim_get_current_win()
    local ____opt_2 = state.highlight
    if (____opt_2 and ____opt_2.window) == window and state.highlight.pattern == pattern then
        return
    end
    ____exports.clearHighlight()
    state.highlight = {window = window, pattern = pattern}
    vim.fn.matchadd("MiniJump", pattern)
end
return ____exports
