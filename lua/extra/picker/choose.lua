-- Generated from src/extra/picker/choose.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local placeOf = ____item.placeOf
local textOf = ____item.textOf
--- `own` is the user's `source.choose`.
function ____exports.chooseItem(source, item, own)
    if own then
        own(item)
    elseif source.choose then
        source.choose(item)
    else
        require("extra.picker.edit").goToPlace(
            placeOf(source, item) or ({}),
            source.tagName
        )
    end
end
--- The items that point somewhere become a new quickfix list. If none does, the first is chosen.
function ____exports.chooseMarked(source, items, query)
    local entries = {}
    for ____, item in ipairs(items) do
        do
            local __continue7
            repeat
                local place = placeOf(source, item)
                if not place then
                    __continue7 = true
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
                __continue7 = true
            until true
            if not __continue7 then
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
