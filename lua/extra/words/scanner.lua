-- Generated from src/extra/words/scanner.ts by `npm run build`. Do not edit.
local ____exports = {}
local find = require("reflex.core.text.pattern").find
local DEFAULT_OPTIONS = {priority = 200}
--- The text around the match that a group function is being asked about, which spares it reading the buffer.
____exports.sliceOfMatch = {}
setmetatable(____exports.sliceOfMatch, {__mode = "k"})
function ____exports.patternsFor(____bindingPattern0, buffer)
    local pattern
    pattern = ____bindingPattern0.pattern
    local isSingle = type(pattern) == "string" or vim.is_callable(pattern)
    local patterns = {}
    for ____, entry in ipairs(isSingle and ({pattern}) or pattern) do
        local resolved = type(entry) == "string" and entry or entry(buffer)
        if resolved ~= nil then
            patterns[#patterns + 1] = resolved
        end
    end
    return patterns
end
local function markOptions(highlighter, buffer, match, data)
    local ____highlighter_0 = highlighter
    local group = ____highlighter_0.group
    local extra = ____highlighter_0.extmark_opts
    if extra == nil then
        extra = DEFAULT_OPTIONS
    end
    data.hl_group = type(group) == "string" and group or group(buffer, match, data)
    if data.hl_group == nil then
        return nil
    end
    local isComputed = vim.is_callable(extra)
    local options = isComputed and ({}) or ({hl_group = data.hl_group, end_row = data.line - 1, end_col = data.to_col})
    local given = isComputed and extra(buffer, match, data) or extra
    for name, value in pairs(given) do
        options[name] = value
    end
    return options
end
--- Visits each match of `pattern`, which is one of the highlighter's. Throws what its functions throw.
function ____exports.scan(highlighter, pattern, buffer, slice, visit)
    local ____slice_1 = slice
    local line = ____slice_1.line
    local text = ____slice_1.text
    local offset = ____slice_1.offset
    local position = 1
    while position <= #text do
        local first, last, opening, closing = find(text, pattern, position)
        if first == nil or last == nil then
            return
        end
        if type(opening) == "string" or type(closing) == "string" then
            error("a pattern may capture only positions, as in `a()b()c`", 0)
        end
        local from = opening or first
        local to = (closing or last + 1) - 1
        local touchesCut = first == 1 and offset > 0 or last == #text and slice.isCutShort
        if from <= to and not touchesCut then
            local data = {
                full_match = string.sub(text, first, last),
                line = line,
                from_col = offset + from,
                to_col = offset + to
            }
            ____exports.sliceOfMatch[data] = slice
            local options = markOptions(
                highlighter,
                buffer,
                string.sub(text, from, to),
                data
            )
            if options then
                visit(data, options)
            end
        end
        if string.sub(pattern, 1, 1) == "^" then
            return
        end
        position = math.max(to + 1, first + 1)
    end
end
return ____exports
