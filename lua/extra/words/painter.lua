-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____highlighter = require("extra.words.highlighter")
local attempt = ____highlighter.attempt
local highlightersOf = ____highlighter.highlightersOf
local ____provider = require("extra.words.provider")
local namespace = ____provider.namespace
local ____scanner = require("extra.words.scanner")
local patternsFor = ____scanner.patternsFor
local scan = ____scanner.scan
local ____slice = require("extra.words.slice")
local readSlice = ____slice.readSlice
local MARGIN = 500
local buffer = 0
local searches = {}
local drawn = {line = 0, col = 0}
function ____exports.beginWindow(shown)
    buffer = shown
    searches = {}
    drawn = {line = 0, col = 0}
    for ____, entry in ipairs(highlightersOf(buffer)) do
        attempt(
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
    return #searches > 0
end
function ____exports.paint(line, fromCol, toCol)
    local drawnCol = drawn.line == line and drawn.col or 0
    local slice = readSlice(
        buffer,
        line,
        fromCol,
        toCol,
        MARGIN
    )
    local function mark(data, options)
        if data.from_col <= drawnCol or data.from_col > toCol then
            return
        end
        options.ephemeral = true
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            line - 1,
            data.from_col - 1,
            options
        )
    end
    for ____, ____value in ipairs(searches) do
        local entry = ____value.entry
        local patterns = ____value.patterns
        attempt(
            entry,
            function()
                for ____, pattern in ipairs(patterns) do
                    scan(
                        entry.highlighter,
                        pattern,
                        buffer,
                        slice,
                        mark
                    )
                end
            end
        )
    end
    drawn = {line = line, col = toCol}
    return toCol
end
return ____exports
