-- Generated from src/extra/words/marks.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____highlighter = require("extra.words.highlighter")
local highlightersOf = ____highlighter.highlightersOf
local runGuarded = ____highlighter.runGuarded
local ____scanner = require("extra.words.scanner")
local patternsFor = ____scanner.patternsFor
local scan = ____scanner.scan
--- How far outside a range a match may start or end.
local MARGIN = 500
function ____exports.readSlice(buffer, ____bindingPattern0, margin)
    local toCol
    local fromCol
    local line
    line = ____bindingPattern0.line
    fromCol = ____bindingPattern0.fromCol
    toCol = ____bindingPattern0.toCol
    local offset = math.max(fromCol - 1 - margin, 0)
    local text = vim.api.nvim_buf_get_text(
        buffer,
        line - 1,
        offset,
        line - 1,
        toCol + margin,
        {}
    )[1]
    return {line = line, text = text, offset = offset, isCutShort = offset + #text == toCol + margin}
end
function ____exports.searchesOf(buffer)
    local searches = {}
    for ____, entry in ipairs(highlightersOf(buffer)) do
        runGuarded(
            entry,
            function()
                local ____temp_0 = #searches + 1
                searches[____temp_0] = {
                    entry = entry,
                    patterns = patternsFor(entry.highlighter, buffer)
                }
                return ____temp_0
            end
        )
    end
    return searches
end
--- Visits the matches in and near the range.
function ____exports.visitMarks(buffer, searches, range, visit)
    local slice = ____exports.readSlice(buffer, range, MARGIN)
    for ____, ____value in ipairs(searches) do
        local entry = ____value.entry
        local patterns = ____value.patterns
        runGuarded(
            entry,
            function()
                for ____, pattern in ipairs(patterns) do
                    scan(
                        entry.highlighter,
                        pattern,
                        buffer,
                        slice,
                        visit
                    )
                end
            end
        )
    end
end
return ____exports
