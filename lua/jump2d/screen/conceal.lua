-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____compat = require("jump2d.compat")
local extmarksIn = ____compat.extmarksIn
local highlightQuery = ____compat.highlightQuery
local ____cursor = require("jump2d.cursor")
local isVisual = ____cursor.isVisual
local ____regex = require("jump2d.match.regex")
local vimMatches = ____regex.vimMatches
local ____glyphs = require("jump2d.screen.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local function onLine(row, fromRow, fromCol, toRow, toCol, substitute)
    return {fromRow < row and 1 or fromCol + 1, toRow > row and math.huge or (toRow < row and 0 or toCol + 1), substitute}
end
local function byExtmarks(____bindingPattern0, found)
    local text
    local offset
    local number
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    text = ____bindingPattern0.text
    local row = number - 1
    for ____, ____value in ipairs(extmarksIn({row, offset}, {row, offset + #text})) do
        local fromRow = ____value[2]
        local fromCol = ____value[3]
        local details = ____value[4]
        local ____details_0 = details
        local conceal = ____details_0.conceal
        local end_row = ____details_0.end_row
        if end_row == nil then
            end_row = fromRow
        end
        local end_col = ____details_0.end_col
        if end_col == nil then
            end_col = fromCol
        end
        if type(conceal) == "string" then
            found[#found + 1] = onLine(
                row,
                fromRow,
                fromCol,
                end_row,
                end_col,
                conceal
            )
        end
    end
end
local function byTreesitter(____bindingPattern0, found)
    local number
    local buffer
    buffer = ____bindingPattern0.buffer
    number = ____bindingPattern0.number
    local highlighters = _G.package.loaded["vim.treesitter.highlighter"]
    local row = number - 1
    local ____opt_1 = highlighters and highlighters.active[buffer]
    if ____opt_1 ~= nil then
        ____opt_1.tree:for_each_tree(function(tree, parser)
            local firstRow, ____, lastRow = tree:root():range()
            local ____temp_2
            if firstRow <= row and row <= lastRow then
                ____temp_2 = highlightQuery(parser:lang())
            else
                ____temp_2 = nil
            end
            local query = ____temp_2
            if not query then
                return
            end
            for capture, node, metadata in query:iter_captures(
                tree:root(),
                buffer,
                row,
                row + 1
            ) do
                do
                    local __continue10
                    repeat
                        local ____metadata_conceal_5 = metadata.conceal
                        if ____metadata_conceal_5 == nil then
                            local ____opt_3 = metadata[capture]
                            ____metadata_conceal_5 = ____opt_3 and ____opt_3.conceal
                        end
                        local substitute = ____metadata_conceal_5
                        if substitute == nil then
                            __continue10 = true
                            break
                        end
                        local fromRow, fromCol, toRow, toCol = node:range()
                        found[#found + 1] = onLine(
                            row,
                            fromRow,
                            fromCol,
                            toRow,
                            toCol,
                            substitute
                        )
                        __continue10 = true
                    until true
                    if not __continue10 then
                        break
                    end
                end
            end
        end)
    end
end
local function byMatches(line, found)
    for ____, ____value in ipairs(vim.fn.getmatches()) do
        local group = ____value.group
        local pattern = ____value.pattern
        local conceal = ____value.conceal
        if conceal == nil then
            conceal = ""
        end
        do
            local __continue13
            repeat
                if group ~= "Conceal" or pattern == nil then
                    __continue13 = true
                    break
                end
                for ____, ____value in ipairs(vimMatches(line, "\\C" .. pattern)) do
                    local at = ____value[1]
                    local after = ____value[2]
                    found[#found + 1] = {line.offset + at, line.offset + after, conceal}
                end
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
end
local function bySyntax(____bindingPattern0, found)
    local first
    local text
    local offset
    local number
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    text = ____bindingPattern0.text
    first = ____bindingPattern0.first
    local open
    local openRegion = 0
    do
        local at = first
        while at <= #text do
            local isConcealed, substitute, region = unpack(
                vim.fn.synconcealed(number, offset + at),
                1,
                3
            )
            if isConcealed == 0 then
                open = nil
            elseif open and region == openRegion then
                open[2] = offset + at + 1
            else
                open, openRegion = {offset + at, offset + at + 1, substitute}, region
                found[#found + 1] = open
            end
            at = glyphEnd(text, at)
        end
    end
end
local function isRevealed(____bindingPattern0)
    local cursor
    local number
    local origin
    local window
    window = ____bindingPattern0.window
    origin = ____bindingPattern0.origin
    number = ____bindingPattern0.number
    cursor = ____bindingPattern0.cursor
    if window ~= origin then
        return false
    end
    local visual = isVisual()
    local otherEnd = visual and vim.fn.line("v") or cursor[1]
    if number < math.min(cursor[1], otherEnd) or number > math.max(cursor[1], otherEnd) then
        return false
    end
    return not __TS__StringIncludes(
        vim.wo.concealcursor,
        visual and "v" or (vim.api.nvim_get_mode().mode == "c" and "c" or "n")
    )
end
local function widen(line, covering)
    local ____line_9 = line
    local text = ____line_9.text
    local offset = ____line_9.offset
    local last = ____line_9.last
    local level = vim.wo.conceallevel
    local room = 0
    do
        local at = line.first
        while at <= #text and room >= 0 do
            local width = vim.api.nvim_strwidth(glyphAt(text, at))
            local part = covering(offset + at)
            local hasSubstitute = (part and part[1]) == offset + at and (level == 1 or level == 2 and part[3] ~= "")
            room = room + ((at <= last and width or 0) - (not part and width or (hasSubstitute and 1 or 0)))
            if room >= 0 then
                line.last = math.max(line.last, at)
            end
            at = glyphEnd(text, at)
        end
    end
end
function ____exports.applyConceal(line, wraps)
    if isRevealed(line) then
        return
    end
    local found = {}
    for ____, source in ipairs({byExtmarks, byTreesitter, byMatches, bySyntax}) do
        source(line, found)
    end
    if #found == 0 then
        return
    end
    local function covering(column)
        return __TS__ArrayFind(
            found,
            function(____, ____bindingPattern0)
                local after
                local from
                from = ____bindingPattern0[1]
                after = ____bindingPattern0[2]
                return from <= column and column < after
            end
        )
    end
    line.isHidden = function(column) return covering(column) ~= nil end
    if not wraps and line.last < #line.text then
        widen(line, covering)
    end
end
return ____exports
