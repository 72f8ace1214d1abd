-- Generated from src/extra/sources/spellsuggest.ts by `npm run build`. Do not edit.
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local showWarning = require("reflex.core.message.notify").showWarning
local lineText = require("reflex.core.text.position").lineText
local ____options = require("extra.options")
local readOptions = ____options.readOptions
local wholeNumberFrom = ____options.wholeNumberFrom
local noPreview = require("extra.picker.preview.preview").noPreview
____exports.options = {n_suggestions = {
    type = "number",
    default = 25,
    check = wholeNumberFrom(1)
}}
--- Neovim allocates for as many as are asked for, and finds far fewer.
local MOST_SUGGESTIONS = 10000
local LETTER = "%([[:lower:][:upper:][:digit:]]|[^\\x01-\\xff]&\\k)"
--- To the spell checker, an apostrophe carries a word on and an underscore does not, whatever 'iskeyword' says.
local WORD = ((("\\v" .. LETTER) .. "+%(['’]") .. LETTER) .. "+)*"
--- The word that `z=` would replace, which lies under or after the cursor.
local function wordAtCursor()
    local buffer = vim.api.nvim_get_current_buf()
    local lnum, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local line = string.gsub(
        lineText(buffer, lnum),
        "%z",
        " "
    )
    local text, from, to = "", 0, 0
    while to <= col and from >= 0 do
        text, from, to = unpack(
            vim.fn.matchstrpos(line, WORD, to, 1),
            1,
            3
        )
    end
    if from < 0 then
        return nil
    end
    do
        local rest = from
        while rest < to do
            local isChecked, found = pcall(function() return vim.fn.spellbadword(string.sub(line, rest + 1, to)) end)
            local bad = isChecked and found[1] or ""
            if bad == "" then
                break
            end
            local start = (string.find(
                line,
                bad,
                math.max(rest + 1, 1),
                true
            ) or 0) - 1
            rest = start + #bad
            if start <= math.max(col, from) and col < rest then
                return {text = bad, buffer = buffer, lnum = lnum, from = start}
            end
        end
    end
    return {text = text, buffer = buffer, lnum = lnum, from = from}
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
        lineText(buffer, lnum),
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
    local ____readOptions_result_0 = readOptions("spellsuggest", ____exports.options, given)
    local n_suggestions = ____readOptions_result_0.n_suggestions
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
        hidesPreview = true,
        choose = function(____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return replace(word, text)
        end
    }
end
return ____exports
