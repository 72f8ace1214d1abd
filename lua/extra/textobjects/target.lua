-- Generated from src/extra/textobjects/target.ts by `npm run build`. Do not edit.
local ____exports = {}
local describeValue = require("reflex.core.config.readers").describeValue
local isVisual = require("reflex.core.mode").isVisual
local lineText = require("reflex.core.text.position").lineText
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local cachedLines = require("extra.lines").cachedLines
local choose = require("extra.textobjects.search").choose
local function isPosition(value)
    if type(value) ~= "table" then
        return false
    end
    local ____value_0 = value
    local line = ____value_0.line
    local col = ____value_0.col
    return type(line) == "number" and type(col) == "number"
end
local function checkedRegion(value)
    local ____temp_1
    if type(value) == "table" then
        ____temp_1 = value
    else
        ____temp_1 = {}
    end
    local from = ____temp_1.from
    local to = ____temp_1.to
    local vis_mode = ____temp_1.vis_mode
    if isPosition(from) and (to == nil or isPosition(to)) and isVisual(vis_mode or "v") then
        return value
    end
    local hint = type(value) == "string" and "; patterns need mini.ai" or ""
    error(
        ("it should return regions, not " .. describeValue(value)) .. hint,
        0
    )
end
--- Turns regions into ranges of whole characters that lie inside the buffer.
local function rangeMaker()
    local lineCount = vim.api.nvim_buf_line_count(0)
    local read = cachedLines(0)
    local function clamp(____bindingPattern0)
        local col
        local line
        line = ____bindingPattern0.line
        col = ____bindingPattern0.col
        if line < 1 then
            return {line = 1, col = 1}
        end
        if line > lineCount then
            return {
                line = lineCount,
                col = #read(lineCount) + 1
            }
        end
        return {
            line = line,
            col = characterStart(
                read(line),
                math.min(
                    math.max(col, 1),
                    #read(line) + 1
                )
            )
        }
    end
    local function after(position)
        local ____clamp_result_2 = clamp(position)
        local line = ____clamp_result_2.line
        local col = ____clamp_result_2.col
        if position.col < 1 then
            return {line = line, col = col}
        end
        if col <= #read(line) then
            return {
                line = line,
                col = col + characterLength(
                    read(line),
                    col
                )
            }
        end
        return line < lineCount and ({line = line + 1, col = 1}) or ({line = line, col = col})
    end
    return function(____bindingPattern0)
        local vis_mode
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        vis_mode = ____bindingPattern0.vis_mode
        return {
            start = clamp(from),
            stop = to and after(to) or clamp(from),
            visualMode = vis_mode
        }
    end
end
--- `reference` is the selection, or the cursor as an empty region. Throws if the spec does, or returns no regions.
function ____exports.findTarget(spec, kind, key, reference)
    local count = vim.v.count1
    local toRange = rangeMaker()
    local ____reference_3 = reference
    local from = ____reference_3.from
    local to = ____reference_3.to
    local ____from_6 = from
    local ____to_5 = to
    if ____to_5 == nil then
        local ____temp_4
        if lineText(0, from.line) == "" then
            ____temp_4 = nil
        else
            ____temp_4 = from
        end
        ____to_5 = ____temp_4
    end
    local origin = toRange({from = ____from_6, to = ____to_5})
    local found = spec(
        kind,
        key,
        {
            n_times = count,
            n_lines = vim.api.nvim_buf_line_count(0),
            search_method = "cover_or_next",
            reference_region = reference
        }
    )
    if found == nil then
        return nil
    end
    if type(found) ~= "table" or found.from ~= nil then
        return toRange(checkedRegion(found))
    end
    local ranges = {}
    for ____, region in ipairs(found) do
        ranges[#ranges + 1] = toRange(checkedRegion(region))
    end
    return choose(ranges, origin, to ~= nil, count)
end
return ____exports
