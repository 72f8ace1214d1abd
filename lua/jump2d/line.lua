-- Generated from src/jump2d/line.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local expectArgument = require("reflex.core.config.schema").expectArgument
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local contains = require("reflex.core.text.pattern").contains
____exports.ALL_ASCII = "^[-]*$"
____exports.BLANK = "^[ \t]*$"
function ____exports.withoutNul(text)
    return __TS__StringIncludes(text, "\0") and (string.gsub(text, "%z", "\n")) or text
end
--- Up to `length` bytes of a line, after its first `offset`.
function ____exports.readText(buffer, lineNumber, offset, length)
    return ____exports.withoutNul(vim.api.nvim_buf_get_text(
        buffer,
        lineNumber - 1,
        offset,
        lineNumber - 1,
        offset + length,
        {}
    )[1])
end
--- Returns a function that reads the whole of a line of the current buffer, for code that cannot work on a part.
function ____exports.lineReader()
    local window, buffer = vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf()
    local tick, cursor = vim.api.nvim_buf_get_changedtick(0), vim.api.nvim_win_get_cursor(0)
    return function(number)
        local text = vim.fn.getline(number)
        local isBlank, isAscii = contains(text, ____exports.BLANK), contains(text, ____exports.ALL_ASCII)
        return {
            window = window,
            buffer = buffer,
            tick = tick,
            cursor = cursor,
            origin = window,
            number = number,
            text = text,
            offset = 0,
            isCut = false,
            first = 1,
            last = #text + 1,
            isBlank = isBlank,
            isAscii = isAscii
        }
    end
end
--- Whether the window still shows the text that was read. A log that grows at its end keeps its labels.
function ____exports.isIntact(____bindingPattern0)
    local text
    local offset
    local number
    local tick
    local buffer
    local window
    window = ____bindingPattern0.window
    buffer = ____bindingPattern0.buffer
    tick = ____bindingPattern0.tick
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    text = ____bindingPattern0.text
    if not vim.api.nvim_win_is_valid(window) or vim.api.nvim_win_get_buf(window) ~= buffer then
        return false
    end
    if vim.api.nvim_buf_get_changedtick(buffer) == tick then
        return true
    end
    local ok, now = pcall(
        ____exports.readText,
        buffer,
        number,
        offset,
        #text
    )
    return ok and now == text
end
--- The matches up to the end of the view. As with `/`, each is looked for after the one before.
function ____exports.vimMatches(____bindingPattern0, pattern)
    local last
    local text
    text = ____bindingPattern0.text
    last = ____bindingPattern0.last
    local matches = {}
    do
        local from = 1
        while from <= last do
            local ____, start, ____end = unpack(
                vim.fn.matchstrpos(text, pattern, from - 1, 1),
                1,
                3
            )
            if start < 0 or start >= last then
                break
            end
            local at = glyphStart(text, start + 1)
            local ____opt_0 = matches[#matches]
            if at ~= (____opt_0 and ____opt_0[1]) then
                matches[#matches + 1] = {
                    at,
                    math.max(____end + 1, at)
                }
            end
            from = math.max(
                ____end > start and ____end + 1 or glyphEnd(text, start + 1),
                from + 1
            )
        end
    end
    return matches
end
--- What one of our spotters does when a user's code calls it.
function ____exports.scanWhole(scan, lineNumber)
    expectArgument("jump2d", "line_num", lineNumber, {type = "number"})
    return scan(____exports.lineReader()(lineNumber))
end
return ____exports
