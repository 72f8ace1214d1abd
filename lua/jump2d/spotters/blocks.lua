-- Generated from src/jump2d/spotters/blocks.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayFilter = require("reflex.lualib").__TS__ArrayFilter
local ____exports = {}
local ESCAPE = require("reflex.core.keys").ESCAPE
local find = require("reflex.core.text.pattern").find
local compare = require("reflex.core.text.position").compare
local function selectBlock(____bindingPattern0, bracket)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    vim.fn.cursor(line, col)
    vim.cmd(("noautocmd silent! normal! va" .. bracket) .. ESCAPE)
    local start = {
        line = vim.fn.line("'<"),
        col = vim.fn.col("'<")
    }
    local ____end = {
        line = vim.fn.line("'>"),
        col = vim.fn.col("'>") - (vim.o.selection == "exclusive" and 1 or 0)
    }
    return compare(start, ____end) < 0 and ({start = start, ["end"] = ____end}) or nil
end
--- Neovim has many rules for brackets in quotes, so it is asked itself: in a copy, which spares the marks and the view.
function ____exports.bracketLookup(lines, bracket, atEnd)
    local copy = vim.api.nvim_create_buf(false, true)
    atEnd(function() return pcall(vim.api.nvim_buf_delete, copy, {force = true}) end)
    vim.api.nvim_buf_set_lines(
        copy,
        0,
        -1,
        false,
        lines
    )
    return function(position)
        local block
        vim.api.nvim_buf_call(
            copy,
            function()
                block = selectBlock(position, bracket)
            end
        )
        return block
    end
end
local function closesItself(lines, ____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    for number = line, #lines do
        local close = find(lines[number], ">", number == line and col or 1, true)
        if close ~= nil then
            return close > 1 and string.sub(lines[number], close - 1, close - 1) == "/"
        end
    end
    return true
end
--- Tags pair up by name, in either case. The blocks come in the order of their starts.
local function tagBlocks(lines)
    local blocks = {}
    local open = {}
    for line, text in ipairs(lines) do
        for at, slash, name in string.gmatch(
            string.lower(text),
            "()<(/?)([^%s<>/!]+)"
        ) do
            do
                local __continue12
                repeat
                    local ____temp_3 = {
                        line = line,
                        col = tonumber(at)
                    }
                    local ____open_0, ____name_1 = open, name
                    if ____open_0[____name_1] == nil then
                        ____open_0[____name_1] = {}
                    end
                    local start, unclosed = ____temp_3, open[name]
                    local ____temp_4
                    if slash == "/" then
                        ____temp_4 = table.remove(unclosed)
                    else
                        ____temp_4 = nil
                    end
                    local closed = ____temp_4
                    if closed then
                        closed["end"] = {line = line, col = start.col + #name + 2}
                    end
                    if slash == "/" or closesItself(lines, start) then
                        __continue12 = true
                        break
                    end
                    blocks[#blocks + 1] = {start = start}
                    unclosed[#unclosed + 1] = blocks[#blocks]
                    __continue12 = true
                until true
                if not __continue12 then
                    break
                end
            end
        end
    end
    return blocks
end
--- Neovim is not asked, as it searches the whole text again for each tag that is never closed, such as `<br>`.
function ____exports.tagLookup(lines)
    local blocks = __TS__ArrayFilter(
        tagBlocks(lines),
        function(____, ____bindingPattern0)
            local ____end
            ____end = ____bindingPattern0["end"]
            return ____end ~= nil
        end
    )
    return function(____bindingPattern0)
        local col
        local line
        line = ____bindingPattern0.line
        col = ____bindingPattern0.col
        local position = {
            line = line,
            col = math.max(col, (find(lines[line], "%S")) or 1)
        }
        local innermost
        for ____, block in ipairs(blocks) do
            if compare(block.start, position) > 0 then
                break
            end
            if compare(position, block["end"]) <= 0 then
                innermost = block
            end
        end
        return innermost
    end
end
return ____exports
