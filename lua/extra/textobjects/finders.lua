-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____regions = require("extra.textobjects.regions")
local bufferRegion = ____regions.bufferRegion
local diagnosticRegion = ____regions.diagnosticRegion
local linesRegion = ____regions.linesRegion
local numberRegions = ____regions.numberRegions
local scopeRegions = ____regions.scopeRegions
local function lineCount()
    return vim.api.nvim_buf_line_count(0)
end
local function cursorLine()
    return vim.api.nvim_win_get_cursor(0)[1]
end
function ____exports.readLine(line)
    return vim.api.nvim_buf_get_lines(0, line - 1, line, false)[1] or ""
end
function ____exports.findBuffer(kind)
    return bufferRegion(
        ____exports.readLine,
        lineCount(),
        kind
    )
end
function ____exports.findLines(kind, count)
    local first = cursorLine()
    return linesRegion(
        ____exports.readLine,
        first,
        math.min(
            first + math.max(count, 1) - 1,
            lineCount()
        ),
        kind
    )
end
function ____exports.findDiagnostics(severity)
    local regions = {}
    for ____, range in ipairs(vim.diagnostic.get(0, {severity = severity})) do
        local region = diagnosticRegion(
            ____exports.readLine,
            lineCount(),
            range
        )
        if region then
            regions[#regions + 1] = region
        end
    end
    return regions
end
function ____exports.findScopes(kind)
    local lines = vim.api.nvim_buf_get_lines(0, 0, -1, true)
    return scopeRegions(
        function(line) return lines[line] or "" end,
        #lines,
        vim.bo.tabstop,
        kind
    )
end
function ____exports.findNumbers(kind, search)
    local ____opt_0 = search.reference_region
    local first = ____opt_0 and ____opt_0.from.line or cursorLine()
    local ____opt_4 = search.reference_region
    local ____opt_2 = ____opt_4 and ____opt_4.to
    local last = ____opt_2 and ____opt_2.line or first
    local reach = search.n_lines or math.huge
    local regions = {}
    local function collect(from, to, step, wanted)
        local enough = #regions + wanted
        for line = from, to, step do
            for ____, region in ipairs(numberRegions(
                ____exports.readLine(line),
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
    collect(
        first - 1,
        math.max(first - reach, 1),
        -1,
        search.n_times or 1
    )
    collect(first, last, 1, math.huge)
    collect(
        last + 1,
        math.min(
            last + reach,
            lineCount()
        ),
        1,
        search.n_times or 1
    )
    return regions
end
return ____exports
