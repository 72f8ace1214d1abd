-- Generated from src/extra/sources/hipatterns.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local showWarning = require("reflex.core.message.notify").showWarning
local bufferLabel = require("reflex.core.text.paths").bufferLabel
local lineText = require("reflex.core.text.position").lineText
local ____places = require("extra.items.places")
local clamp = ____places.clamp
local lineAround = ____places.lineAround
local padderFor = ____places.padderFor
local positionParts = ____places.positionParts
local positionText = ____places.positionText
local withMatch = ____places.withMatch
local readOptions = require("extra.options").readOptions
local ____matches = require("extra.words.matches")
local highlighterMatches = ____matches.highlighterMatches
local highlighterNames = ____matches.highlighterNames
____exports.options = {scope = {type = "string", values = {"all", "current"}, default = "all"}, highlighters = {type = "table"}}
local function isShown(buffer)
    return vim.bo[buffer].buflisted or vim.fn.bufwinid(buffer) ~= -1
end
local function toItems(matches)
    local cwd = vim.fn.getcwd()
    local pad = padderFor(__TS__ArrayMap(
        matches,
        function(____, ____bindingPattern0)
            local highlighter
            highlighter = ____bindingPattern0.highlighter
            return tostring(highlighter)
        end
    ))
    return __TS__ArrayMap(
        matches,
        function(____, match)
            local ____match_0 = match
            local highlighter = ____match_0.highlighter
            local bufnr = ____match_0.bufnr
            local lnum = ____match_0.lnum
            local col = ____match_0.col
            local position = positionText(
                bufferLabel(bufnr, cwd),
                lnum,
                col
            )
            return clamp(__TS__ObjectAssign(
                {},
                match,
                {text = (((pad(tostring(highlighter)) .. " │ ") .. position) .. "│") .. lineAround(
                    lineText(bufnr, lnum),
                    col
                )}
            ))
        end
    )
end
____exports.source = function(given)
    local ____readOptions_result_1 = readOptions("hipatterns", ____exports.options, given)
    local scope = ____readOptions_result_1.scope
    local highlighters = ____readOptions_result_1.highlighters
    local mini = _G.package.loaded["mini.hipatterns"]
    if not mini and #highlighterNames() == 0 then
        showWarning("extra", "The hipatterns picker needs `highlighters` in `setup`, or mini.hipatterns")
        return nil
    end
    local current = scope == "current" and ({vim.api.nvim_get_current_buf()}) or nil
    local theirs = mini and __TS__ArrayFlatMap(
        current or mini.get_enabled_buffers(),
        function(____, buffer) return mini.get_matches(buffer, highlighters) end
    ) or ({})
    local ____opt_2 = highlighters
    local names = ____opt_2 and __TS__ArrayMap(
        highlighters,
        function(____, name) return tostring(name) end
    )
    local buffers = current or __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer) return isShown(buffer) end
    )
    local ours = __TS__ArrayFlatMap(
        buffers,
        function(____, buffer) return highlighterMatches(buffer, names) end
    )
    local ____temp_6 = ("Hipatterns matches (" .. scope) .. ")"
    local ____toItems_5 = toItems
    local ____array_4 = __TS__SparseArrayNew(unpack(theirs))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(ours)
    )
    return {
        name = ____temp_6,
        items = ____toItems_5({__TS__SparseArraySpread(____array_4)}),
        parts = function(item) return withMatch(
            positionParts(
                item,
                (string.find(item.text, " │ ", nil, true) or 0) - 1 + #" │ "
            ),
            item
        ) end,
        spans = function(____bindingPattern0)
            local hl_group
            local highlighter
            highlighter = ____bindingPattern0.highlighter
            hl_group = ____bindingPattern0.hl_group
            return hl_group == nil and ({}) or ({{
                group = hl_group,
                from = 0,
                to = #tostring(highlighter)
            }})
        end
    }
end
return ____exports
