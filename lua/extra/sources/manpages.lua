-- Generated from src/extra/sources/manpages.ts by `npm run build`. Do not edit.
local __TS__ArrayFilter = require("reflex.lualib").__TS__ArrayFilter
local ____exports = {}
local showWarning = require("reflex.core.message.notify").showWarning
local readNoOptions = require("extra.options").readNoOptions
local startJob = require("extra.process.job").startJob
local outputPreview = require("extra.process.output").outputPreview
--- Reads `ls (1) - list`, as man-db writes it, and `ls, dir(1, 1p) - list`, as the BSDs do.
local function pageOf(entry)
    local name, section = string.match(entry, "^([^%s,(]+)[^(]*%(([^%s,)]+)")
    local ____temp_0
    if name == nil or section == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {name = name, section = section}
    end
    return ____temp_0
end
local CONTINUATION = (string.char(128) .. "-") .. string.char(191)
local OVERSTRUCK = ((("[^" .. CONTINUATION) .. "][") .. CONTINUATION) .. "]*\b"
--- Takes out bold and underline, which come as overstrikes or as escape sequences.
local function plainText(line)
    local unstruck = string.gsub(line, OVERSTRUCK, "")
    local plain = string.gsub(unstruck, "%[[%d;]*m", "")
    return plain
end
local function listPages(picker)
    local count = 0
    local stop = startJob(
        {argv = {"man", "-k", "."}, env = {MANWIDTH = "999", MANPAGER = "cat"}},
        function(lines)
            local entries = __TS__ArrayFilter(
                lines,
                function(____, line) return pageOf(line) ~= nil end
            )
            count = count + #entries
            picker.addItems(entries)
        end,
        function(_, stderr)
            local ____temp_1
            if count > 0 then
                ____temp_1 = picker.finish()
            else
                ____temp_1 = picker.fail("`man -k` lists no pages: " .. stderr)
            end
            return ____temp_1
        end
    )
    picker.onClose(stop)
end
____exports.source = function(given)
    readNoOptions("manpages", given)
    if vim.fn.executable("man") == 0 or vim.fn.exists(":Man") ~= 2 then
        showWarning("extra", "The manpages picker needs the `man` program and the :Man command")
        return nil
    end
    local preview = outputPreview("man", plainText)
    return {
        name = "Manpages",
        start = listPages,
        onClose = preview.stop,
        preview = function(buffer, entry)
            local page = pageOf(entry)
            local window = vim.fn.bufwinid(buffer)
            local env = {
                MANPAGER = "cat",
                MANWIDTH = tostring(vim.api.nvim_win_get_width(math.max(window, 0)))
            }
            if page then
                preview.show(buffer, {argv = {"man", "--", page.section, page.name}, env = env})
            end
        end,
        choose = function(entry)
            local page = pageOf(entry)
            if page then
                vim.cmd("edit " .. vim.fn.fnameescape(((("man://" .. page.name) .. "(") .. page.section) .. ")"))
            end
        end
    }
end
return ____exports
