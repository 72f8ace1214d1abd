-- Generated from src/extra/textobjects/finders.ts by `npm run build`. Do not edit.
local ____exports = {}
local lineText = require("reflex.core.text.position").lineText
local shownDiagnostics = require("extra.diagnostics").shownDiagnostics
local cachedLines = require("extra.lines").cachedLines
local ____regions = require("extra.textobjects.regions")
local bufferRegion = ____regions.bufferRegion
local diagnosticRegion = ____regions.diagnosticRegion
local linesRegion = ____regions.linesRegion
local numberRegions = ____regions.numberRegions
local outermostBorder = ____regions.outermostBorder
local scopeRegions = ____regions.scopeRegions
local function lineCount()
    return vim.api.nvim_buf_line_count(0)
end
local function cursorLine()
    return vim.api.nvim_win_get_cursor(0)[1]
end
function ____exports.findBuffer(kind)
    return bufferRegion(
        cachedLines(0),
        lineCount(),
        kind
    )
end
function ____exports.findLines(kind, count)
    local first = cursorLine()
    return linesRegion(
        cachedLines(0),
        first,
        math.min(
            first + math.max(count, 1) - 1,
            lineCount()
        ),
        kind
    )
end
function ____exports.findDiagnostics(severity)
    local read = cachedLines(0)
    local regions = {}
    for ____, range in ipairs(shownDiagnostics(0, {severity = severity})) do
        local region = diagnosticRegion(
            read,
            lineCount(),
            range
        )
        if region then
            regions[#regions + 1] = region
        end
    end
    return regions
end
--- The lines of the reference, and the furthest ones that the host would look at.
local function searchedLines(____bindingPattern0)
    local reach
    local reference
    reference = ____bindingPattern0.reference_region
    reach = ____bindingPattern0.n_lines
    if reach == nil then
        reach = math.huge
    end
    local first = reference and reference.from.line or cursorLine()
    local ____opt_2 = reference and reference.to
    local last = ____opt_2 and ____opt_2.line or first
    return {
        first = first,
        last = last,
        top = math.max(first - reach, 1),
        bottom = math.min(
            last + reach,
            lineCount()
        )
    }
end
--- The scopes around the reference, and as many above and below as the count can reach. With no search, all.
function ____exports.findScopes(kind, search)
    local read = cachedLines(0)
    if not search then
        return scopeRegions(
            read,
            1,
            lineCount(),
            vim.bo.tabstop,
            kind,
            lineCount()
        )
    end
    local ____searchedLines_result_6 = searchedLines(search)
    local first = ____searchedLines_result_6.first
    local last = ____searchedLines_result_6.last
    local top = ____searchedLines_result_6.top
    local bottom = ____searchedLines_result_6.bottom
    local count = (search.n_times or 1) + 1
    local from = outermostBorder(
        read,
        first,
        math.max(top - 1, 1),
        count
    )
    local to = outermostBorder(
        read,
        last,
        math.min(
            bottom + 1,
            lineCount()
        ),
        count
    )
    return scopeRegions(
        read,
        from,
        to,
        vim.bo.tabstop,
        kind,
        lineCount()
    )
end
--- The numbers on the lines of the reference, and as many above and below as the count can reach.
function ____exports.findNumbers(kind, search)
    local ____searchedLines_result_7 = searchedLines(search)
    local first = ____searchedLines_result_7.first
    local last = ____searchedLines_result_7.last
    local top = ____searchedLines_result_7.top
    local bottom = ____searchedLines_result_7.bottom
    local regions = {}
    local function collect(from, to, step, wanted)
        local enough = #regions + wanted
        for line = from, to, step do
            for ____, region in ipairs(numberRegions(
                lineText(0, line),
                line,
                kind
            )) do
                regions[#regions + 1] = region
            end
            if #regions >= enough then
                return
            end
        end
    end
    collect(first - 1, top, -1, search.n_times or 1)
    collect(first, last, 1, math.huge)
    collect(last + 1, bottom, 1, search.n_times or 1)
    return regions
end
return ____exports
