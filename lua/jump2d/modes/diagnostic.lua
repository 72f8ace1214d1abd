-- Generated from src/jump2d/modes/diagnostic.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local offerScanned = require("jump2d.labels.offer").offerScanned
local function diagnosticsOf(buffer)
    return vim.diagnostic.get(buffer)
end
--- A closed fold has one spot for all the diagnostics in it.
local function scanner(read)
    return function(____bindingPattern0)
        local text
        local offset
        local foldEnd
        local number
        local buffer
        buffer = ____bindingPattern0.buffer
        number = ____bindingPattern0.number
        foldEnd = ____bindingPattern0.foldEnd
        offset = ____bindingPattern0.offset
        text = ____bindingPattern0.text
        local here = __TS__ArrayFilter(
            read(buffer),
            function(____, ____bindingPattern0)
                local lnum
                lnum = ____bindingPattern0.lnum
                return lnum + 1 >= number and lnum < (foldEnd or number)
            end
        )
        local positions = __TS__ArrayMap(
            here,
            function(____, ____bindingPattern0)
                local col
                col = ____bindingPattern0.col
                return foldEnd == nil and math.max(
                    math.min(col + 1 - offset, #text),
                    1
                ) or 1
            end
        )
        table.sort(positions)
        return positions
    end
end
____exports.mode = {
    scan = scanner(diagnosticsOf),
    begin = function(jump)
        local known = {}
        local scan = scanner(function(buffer)
            local ____known_0, ____buffer_1 = known, buffer
            if ____known_0[____buffer_1] == nil then
                ____known_0[____buffer_1] = diagnosticsOf(buffer)
            end
            return known[buffer]
        end)
        local ____jump_options_allowed_lines_3 = jump.options.allowed_lines
        local blank = ____jump_options_allowed_lines_3.blank
        local fold = ____jump_options_allowed_lines_3.fold
        local function scanAllowed(line)
            local ____temp_4
            if line.foldEnd == nil then
                ____temp_4 = blank or not line.isBlank
            else
                ____temp_4 = fold
            end
            return ____temp_4 and scan(line) or ({})
        end
        return offerScanned(jump, scanAllowed)
    end
}
return ____exports
