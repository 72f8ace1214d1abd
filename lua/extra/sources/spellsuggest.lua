-- Generated from src/extra/sources/spellsuggest.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____notify = require("reflex.notify")
local showWarning = ____notify.showWarning
local ____lines = require("extra.lines")
local lineOf = ____lines.lineOf
local ____preview = require("extra.picker.preview.preview")
local noPreview = ____preview.noPreview
local ____options = require("extra.sources.support.options")
local readOptions = ____options.readOptions
local wholeNumberFrom = ____options.wholeNumberFrom
____exports.options = {n_suggestions = {
    type = "number",
    default = 25,
    check = wholeNumberFrom(1)
}}
--- Neovim allocates for as many as are asked for, and finds far fewer.
local MOST_SUGGESTIONS = 10000
--- `<cword>`, which lies under or after the cursor.
local function wordAtCursor()
    local exists, text = pcall(function() return vim.fn.expand("<cword>") end)
    if not exists or text == "" then
        return nil
    end
    local buffer = vim.api.nvim_get_current_buf()
    local lnum, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local from = (string.find(
        lineOf(buffer, lnum),
        text,
        math.max(
            math.max(0, col + 1 - #text) + 1,
            1
        ),
        true
    ) or 0) - 1
    local ____temp_0
    if from < 0 then
        ____temp_0 = nil
    else
        ____temp_0 = {text = text, buffer = buffer, lnum = lnum, from = from}
    end
    return ____temp_0
end
local function replace(____bindingPattern0, replacement)
    local from
    local lnum
    local buffer
    local text
    text = ____bindingPattern0.text
    buffer = ____bindingPattern0.buffer
    lnum = ____bindingPattern0.lnum
    from = ____bindingPattern0.from
    local to = from + #text
    if not vim.api.nvim_buf_is_loaded(buffer) or string.sub(
        lineOf(buffer, lnum),
        from + 1,
        to
    ) ~= text then
        showWarning("extra", ("\"" .. text) .. "\" was not replaced: the text has changed")
    elseif not vim.bo[buffer].modifiable then
        showWarning("extra", ("\"" .. text) .. "\" was not replaced: 'modifiable' is off")
    else
        vim.api.nvim_buf_set_text(
            buffer,
            lnum - 1,
            from,
            lnum - 1,
            to,
            {replacement}
        )
    end
end
____exports.source = function(given)
    local ____readOptions_result_1 = readOptions("spellsuggest", ____exports.options, given)
    local n_suggestions = ____readOptions_result_1.n_suggestions
    local word = wordAtCursor()
    if not word then
        showWarning("extra", "There is no word under the cursor")
        return nil
    end
    local suggestions = vim.fn.spellsuggest(
        word.text,
        math.min(n_suggestions, MOST_SUGGESTIONS)
    )
    return {
        name = ("Spell suggestions for \"" .. word.text) .. "\"",
        items = __TS__ArrayMap(
            suggestions,
            function(____, text, index) return {text = text, index = index + 1} end
        ),
        preview = noPreview,
        choose = function(____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return replace(word, text)
        end
    }
end
return ____exports
