-- Generated from src/jump2d/screen/line.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local contains = require("reflex.text.pattern").contains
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
return ____exports
