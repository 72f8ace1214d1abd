-- Generated from src/extra/picker/choose.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____notify = require("reflex.notify")
local showError = ____notify.showError
local ____item = require("extra.picker.item")
local locate = ____item.locate
local oneLine = ____item.oneLine
local placeOf = ____item.placeOf
local textOf = ____item.textOf
local function showFile(path)
    local relative = vim.fn.fnamemodify(path, ":.")
    local name = (string.match(relative, "^[~$]")) == nil and relative or path
    if vim.fn.isdirectory(path) == 1 then
        vim.cmd("edit " .. vim.fn.fnameescape(path))
        return
    end
    local buffer = vim.fn.bufadd(name)
    vim.bo[buffer].buflisted = true
    vim.api.nvim_set_current_buf(buffer)
end
--- Shows the place in the current window, as near as its line and column still exist.
local function goToPlace(wanted)
    local place = locate(wanted)
    if not place then
        showError("extra", "the buffer of this item no longer exists")
        return
    end
    vim.cmd("mark '")
    if place.path ~= nil then
        showFile(place.path)
    elseif place.bufnr ~= nil and place.bufnr ~= vim.api.nvim_get_current_buf() then
        vim.api.nvim_set_current_buf(place.bufnr)
    end
    if place.lnum == nil then
        return
    end
    local line = math.max(
        1,
        math.min(
            place.lnum,
            vim.api.nvim_buf_line_count(0)
        )
    )
    vim.api.nvim_win_set_cursor(
        0,
        {
            line,
            math.max(0, (place.col or 1) - 1)
        }
    )
    if vim.fn.foldclosed(line) > 0 then
        vim.cmd("foldopen!")
    end
    vim.cmd("silent! normal! zz")
end
function ____exports.chooseItem(source, item)
    if source.choose then
        source.choose(item)
    else
        goToPlace(placeOf(source, item) or ({}))
    end
end
--- The items that point somewhere become a new quickfix list. If none does, the first is chosen.
function ____exports.chooseMarked(source, items, query)
    local entries = {}
    for ____, item in ipairs(items) do
        do
            local __continue14
            repeat
                local place = placeOf(source, item)
                if not place then
                    __continue14 = true
                    break
                end
                local bufnr = place.bufnr
                local path = place.path
                local lnum = place.lnum
                if lnum == nil then
                    lnum = 1
                end
                local col = place.col
                if col == nil then
                    col = 1
                end
                local end_lnum = place.end_lnum
                local end_col = place.end_col
                entries[#entries + 1] = {
                    bufnr = bufnr,
                    filename = path,
                    lnum = lnum,
                    col = col,
                    end_lnum = end_lnum,
                    end_col = end_col,
                    text = oneLine(textOf(item))
                }
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    if #entries > 0 then
        vim.fn.setqflist({}, " ", {title = query == "" and source.name or (source.name .. ": ") .. query, items = entries})
        vim.cmd("copen")
    elseif items[1] ~= nil then
        ____exports.chooseItem(source, items[1])
    end
end
return ____exports
