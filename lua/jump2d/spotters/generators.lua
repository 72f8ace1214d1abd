-- Generated from src/jump2d/spotters/generators.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local describeValue = require("reflex.core.config.readers").describeValue
local expectArgument = require("reflex.core.config.schema").expectArgument
local throwError = require("reflex.core.message.notify").throwError
local find = require("reflex.core.text.pattern").find
local characterStart = require("reflex.core.text.utf8").characterStart
local vimMatches = require("jump2d.line").vimMatches
local ____user = require("jump2d.spotters.user")
local scannerOf = ____user.scannerOf
local spotterFor = ____user.spotterFor
local function luaMatches(text, pattern, side, limit)
    local positions = {}
    local isAnchored = vim.startswith(pattern, "^")
    do
        local from = 1
        while from <= limit do
            local first, last, capture = find(text, pattern, from)
            if first == nil or last == nil then
                break
            end
            local position = side == "start" and first or (side == "end" and math.max(first, last) or capture)
            if type(position) ~= "number" then
                throwError("jump2d", ("with side \"none\", the first capture of " .. pattern) .. " should be ()")
            end
            local at = characterStart(
                text,
                math.max(
                    math.min(position, #text),
                    1
                )
            )
            if at ~= positions[#positions] then
                positions[#positions + 1] = at
            end
            if isAnchored then
                break
            end
            from = math.max(first, last) + 1
        end
    end
    return positions
end
function ____exports.fromLuaPattern(pattern, side)
    if pattern == nil then
        pattern = "[^%s%p]+"
    end
    if side == nil then
        side = "start"
    end
    expectArgument("jump2d", "pattern", pattern, {type = "string"})
    expectArgument("jump2d", "side", side, {type = "string", values = {"start", "end", "none"}})
    local atStart = vim.startswith(pattern, "^")
    local atEnd = string.sub(pattern, -1) == "$" and string.sub(pattern, -2) ~= "%$"
    return spotterFor(function(____bindingPattern0)
        local last
        local isCut
        local offset
        local text
        local number
        number = ____bindingPattern0.number
        text = ____bindingPattern0.text
        offset = ____bindingPattern0.offset
        isCut = ____bindingPattern0.isCut
        last = ____bindingPattern0.last
        if not (atStart and offset > 0) and not (atEnd and isCut) then
            return luaMatches(text, pattern, side, last)
        end
        return __TS__ArrayMap(
            luaMatches(
                vim.fn.getline(number),
                pattern,
                side,
                offset + last
            ),
            function(____, column) return column - offset end
        )
    end)
end
function ____exports.fromVimPattern(pattern)
    if pattern == nil then
        pattern = "\\k\\+"
    end
    expectArgument("jump2d", "pattern", pattern, {type = "string"})
    local isValid, problem = pcall(vim.regex, pattern)
    if not isValid then
        throwError("jump2d", "`pattern` is not a Vim pattern: " .. problem)
    end
    return spotterFor(function(line) return __TS__ArrayMap(
        vimMatches(line, pattern),
        function(____, ____bindingPattern0)
            local at
            at = ____bindingPattern0[1]
            return at
        end
    ) end)
end
function ____exports.union(...)
    local spotters = {}
    for index = 1, select("#", ...) do
        local spotter = select(index, ...)
        if not vim.is_callable(spotter) then
            throwError(
                "jump2d",
                "each spotter should be callable, not " .. describeValue(spotter)
            )
        end
        spotters[#spotters + 1] = spotter
    end
    local function scan(line)
        local found = {}
        for ____, spotter in ipairs(spotters) do
            for ____, at in ipairs(scannerOf(spotter)(line)) do
                found[at] = true
            end
        end
        local positions = vim.tbl_keys(found)
        table.sort(positions)
        return positions
    end
    return spotterFor(scan)
end
return ____exports
