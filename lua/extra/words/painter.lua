-- Generated from src/extra/words/painter.ts by `npm run build`. Do not edit.
local ____exports = {}
local namespace = require("extra.words.highlighter").namespace
local ____marks = require("extra.words.marks")
local searchesOf = ____marks.searchesOf
local visitMarks = ____marks.visitMarks
local ____persistent = require("extra.words.persistent")
local checkPersistentMarks = ____persistent.checkPersistentMarks
local needsPersistentMark = ____persistent.needsPersistentMark
local requestPersistentMark = ____persistent.requestPersistentMark
--- The window being drawn, and how far drawing has come.
local drawing = {buffer = 0, searches = {}, line = 0, col = 0}
--- Whether there is anything to look for in the window that is drawn next.
function ____exports.beginWindow(buffer)
    local searches = searchesOf(buffer)
    drawing.buffer = buffer
    drawing.searches = searches
    drawing.line = 0
    checkPersistentMarks(buffer, #searches > 0)
    return #searches > 0
end
function ____exports.paint(line, fromCol, toCol)
    local buffer = drawing.buffer
    local searches = drawing.searches
    local drawnCol = drawing.line == line and drawing.col or 0
    drawing.line = line
    drawing.col = toCol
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
            if needsPersistentMark(options) then
                requestPersistentMark(buffer, line, col)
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
