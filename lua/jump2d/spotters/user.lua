-- Generated from src/jump2d/spotters/user.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local describeValue = require("reflex.core.config.readers").describeValue
local throwError = require("reflex.core.message.notify").throwError
local ____builtins = require("jump2d.builtins")
local modeNames = ____builtins.modeNames
local scannerNamed = ____builtins.scannerNamed
local scanWhole = require("jump2d.line").scanWhole
local CLASSIC = require("jump2d.mode").CLASSIC
--- A spotter holds its scanner, so an entry lasts as long as the user keeps the spotter.
local scanners = {}
setmetatable(scanners, {__mode = "kv"})
local function askUser(spotter)
    return function(____bindingPattern0)
        local text
        local offset
        local origin
        local window
        local number
        number = ____bindingPattern0.number
        window = ____bindingPattern0.window
        origin = ____bindingPattern0.origin
        offset = ____bindingPattern0.offset
        text = ____bindingPattern0.text
        local columns = spotter(number, {win_id = window, win_id_init = origin})
        if type(columns) ~= "table" then
            throwError(
                "jump2d",
                "a spotter should return a list, not " .. describeValue(columns)
            )
        end
        local positions = {}
        local seen = {}
        for ____, column in ipairs(columns) do
            if type(column) ~= "number" or column % 1 ~= 0 then
                throwError(
                    "jump2d",
                    "a spotter should return whole numbers, not " .. describeValue(column)
                )
            end
            local at = math.min(column - offset, #text + 1)
            if not (seen[at] ~= nil) then
                positions[#positions + 1] = at
            end
            seen[at] = true
        end
        return positions
    end
end
function ____exports.scannerOf(spotter)
    local name = modeNames[spotter]
    if name == nil then
        return scanners[spotter] or askUser(spotter)
    end
    return scannerNamed(name)
end
function ____exports.modeOf(spotter)
    return {
        scan = ____exports.scannerOf(spotter),
        defaults = CLASSIC
    }
end
function ____exports.spotterFor(scan)
    local function spotter(lineNumber)
        return scanWhole(scan, lineNumber)
    end
    scanners[spotter] = scan
    return spotter
end
return ____exports
