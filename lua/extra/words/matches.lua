-- Generated from src/extra/words/matches.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____highlighter = require("extra.words.highlighter")
local highlighters = ____highlighter.highlighters
local highlightersOf = ____highlighter.highlightersOf
local runGuarded = ____highlighter.runGuarded
local ____scanner = require("extra.words.scanner")
local patternsFor = ____scanner.patternsFor
local scan = ____scanner.scan
function ____exports.highlighterNames()
    return __TS__ArrayMap(
        highlighters.active,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
local function matchesOf(entry, buffer, lines)
    local matches = {}
    local function record(____bindingPattern0, ____bindingPattern1)
        local from_col
        local line
        line = ____bindingPattern0.line
        from_col = ____bindingPattern0.from_col
        local hl_group
        local end_col
        local end_row
        end_row = ____bindingPattern1.end_row
        end_col = ____bindingPattern1.end_col
        hl_group = ____bindingPattern1.hl_group
        local ____buffer_2 = buffer
        local ____entry_name_3 = entry.name
        local ____line_4 = line
        local ____from_col_5 = from_col
        local ____temp_0
        if end_col == nil then
            ____temp_0 = nil
        else
            ____temp_0 = (end_row or line - 1) + 1
        end
        local ____temp_1
        if end_col == nil then
            ____temp_1 = nil
        else
            ____temp_1 = end_col + 1
        end
        matches[#matches + 1] = {
            bufnr = ____buffer_2,
            highlighter = ____entry_name_3,
            lnum = ____line_4,
            col = ____from_col_5,
            end_lnum = ____temp_0,
            end_col = ____temp_1,
            hl_group = type(hl_group) == "string" and hl_group or nil
        }
    end
    runGuarded(
        entry,
        function()
            local patterns = patternsFor(entry.highlighter, buffer)
            for line, text in ipairs(lines) do
                local slice = {line = line, text = text, offset = 0, isCutShort = false}
                for ____, pattern in ipairs(patterns) do
                    scan(
                        entry.highlighter,
                        pattern,
                        buffer,
                        slice,
                        record
                    )
                end
            end
        end
    )
    table.sort(
        matches,
        function(a, b)
            local ____temp_6
            if a.lnum == b.lnum then
                ____temp_6 = a.col < b.col
            else
                ____temp_6 = a.lnum < b.lnum
            end
            return ____temp_6
        end
    )
    return matches
end
--- In the order of `names`, and then by position. Unknown names are ignored.
function ____exports.highlighterMatches(buffer, names)
    if names == nil then
        names = ____exports.highlighterNames()
    end
    local bufnr = buffer == 0 and vim.api.nvim_get_current_buf() or buffer
    local active = vim.api.nvim_buf_is_loaded(bufnr) and highlightersOf(bufnr) or ({})
    if #active == 0 then
        return {}
    end
    local lines = vim.api.nvim_buf_get_lines(bufnr, 0, -1, true)
    return __TS__ArrayFlatMap(
        names,
        function(____, name)
            local entry = __TS__ArrayFind(
                active,
                function(____, candidate) return candidate.name == name end
            )
            return entry and matchesOf(entry, bufnr, lines) or ({})
        end
    )
end
return ____exports
