-- Generated from src/jump2d/modes/treesitter.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____compat = require("reflex.compat")
local parserOf = ____compat.parserOf
local ____landing = require("jump2d.run.landing")
local selectRange = ____landing.selectRange
local ____ask = require("jump2d.labels.ask")
local askForLabel = ____ask.askForLabel
local ____assign = require("jump2d.labels.assign")
local label = ____assign.label
local ____glyphs = require("reflex.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____viewport = require("jump2d.screen.viewport")
local visibleLines = ____viewport.visibleLines
local ____spots = require("jump2d.screen.spots")
local isSeen = ____spots.isSeen
local ____syntax = require("jump2d.match.syntax")
local nodesAtCursor = ____syntax.nodesAtCursor
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
--- Hands out the cells in view, each to one label.
local function cellsOf(lines)
    local taken = {}
    return function(target, side, exactly)
        local number = side == "start" and target.line or (target.end_line or target.line)
        local column = side == "start" and target.column or (target.end_column or target.column)
        local line = __TS__ArrayFind(
            lines,
            function(____, each) return (each.foldEnd or each.number) >= number end
        ) or lines[#lines]
        if not line then
            return nil
        end
        local text = line.text
        local first = line.first
        local last = line.last
        local function claim(at)
            if not isSeen(line, at) or taken[(tostring(line.number) .. ":") .. tostring(at)] ~= nil then
                return nil
            end
            taken[(tostring(line.number) .. ":") .. tostring(at)] = true
            return {line = line, at = at, label = "", target = target}
        end
        local wanted = glyphStart(text, line.number == number and column - line.offset or (line.number > number and first or last))
        if exactly then
            local ____temp_0
            if line.number == number then
                ____temp_0 = claim(wanted)
            else
                ____temp_0 = nil
            end
            return ____temp_0
        end
        local from = glyphStart(
            text,
            math.max(
                math.min(wanted, last),
                first
            )
        )
        local spot
        do
            local at = from
            while not spot and at <= last do
                spot = claim(at)
                at = glyphEnd(text, at)
            end
        end
        do
            local at = from
            while not spot and at >= first do
                spot = claim(at)
                at = glyphStart(text, at - 1)
            end
        end
        return spot
    end
end
local function begin(jump)
    local filetype = vim.bo.filetype
    local parser = parserOf(0) or throwError("jump2d", ("There is no tree-sitter parser for filetype \"" .. filetype) .. "\".")
    local claim = cellsOf(visibleLines(jump.window))
    local nodes = __TS__ArrayMap(
        nodesAtCursor(parser),
        function(____, target) return {
            target = target,
            start = claim(target, "start", true),
            ["end"] = claim(target, "end", true)
        } end
    )
    for ____, node in ipairs(nodes) do
        if not node.start and not node["end"] then
            node.start = claim(node.target, "start", false)
        end
    end
    local leaders = {}
    local twins = {}
    for ____, ____value in ipairs(nodes) do
        local target = ____value.target
        local start = ____value.start
        local ____end = ____value["end"]
        do
            local __continue18
            repeat
                local isOneCell = target.line == target.end_line and target.column == target.end_column
                local leader = start or ____end
                if not leader then
                    __continue18 = true
                    break
                end
                local ____temp_2
                if start and ____end then
                    ____temp_2 = ____end
                else
                    local ____isOneCell_1
                    if isOneCell then
                        ____isOneCell_1 = nil
                    else
                        ____isOneCell_1 = claim(target, start and "end" or "start", false)
                    end
                    ____temp_2 = ____isOneCell_1
                end
                local twin = ____temp_2
                leaders[#leaders + 1] = leader
                if twin then
                    twins[twin] = leader
                end
                __continue18 = true
            until true
            if not __continue18 then
                break
            end
        end
    end
    if #leaders == 0 then
        throwError("jump2d", "There is no syntax node at the cursor.")
    end
    label(leaders, jump)
    for twin, leader in pairs(twins) do
        twin.label = leader.label
        leaders[#leaders + 1] = twin
    end
    return __TS__ObjectAssign(
        {},
        askForLabel(leaders),
        {askAgain = function() return begin(jump) end}
    )
end
____exports.mode = {
    begin = begin,
    land = function(spot, ____bindingPattern0)
        local editorMode
        editorMode = ____bindingPattern0.editorMode
        return selectRange(spot, editorMode)
    end
}
return ____exports
