-- Generated from src/extra/words/painter.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____lasting = require("extra.words.lasting")
local checkLasting = ____lasting.checkLasting
local mustLast = ____lasting.mustLast
local requestLasting = ____lasting.requestLasting
local ____marks = require("extra.words.marks")
local searchesOf = ____marks.searchesOf
local visitMarks = ____marks.visitMarks
local ____provider = require("extra.words.provider")
local namespace = ____provider.namespace
--- The window being drawn, and how far drawing has come.
local buffer = 0
local searches = {}
local drawn = {line = 0, col = 0}
--- Whether there is anything to look for in the window that is drawn next.
function ____exports.beginWindow(shown)
    buffer = shown
    searches = searchesOf(buffer)
    drawn = {line = 0, col = 0}
    checkLasting(buffer, #searches > 0)
    return #searches > 0
end
function ____exports.paint(line, fromCol, toCol)
    local drawnCol = drawn.line == line and drawn.col or 0
    drawn = {line = line, col = toCol}
    visitMarks(
        buffer,
        searches,
        {line = line, fromCol = fromCol, toCol = toCol},
        function(____bindingPattern0, options)
            local col
            col = ____bindingPattern0.from_col
            if col <= drawnCol or col > toCol then
                return
            end
            if mustLast(options) then
                requestLasting(buffer, line, col)
            else
                options.ephemeral = true
                vim.api.nvim_buf_set_extmark(
                    buffer,
                    namespace,
                    line - 1,
                    col - 1,
                    options
                )
            end
        end
    )
end
return ____exports
