-- Generated from src/extra/picker/choose.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local placeOf = ____item.placeOf
local textOf = ____item.textOf
--- `own` is the user's `source.choose`. `at` is the line that the query names.
function ____exports.chooseItem(source, item, own, at)
    if at == nil then
        at = {}
    end
    if own then
        own(item)
    elseif source.choose then
        source.choose(item)
    else
        require("extra.picker.edit").goToPlace(
            __TS__ObjectAssign(
                {},
                placeOf(source, item) or ({}),
                at
            ),
            source.tagName
        )
    end
end
--- The items that point somewhere become a new quickfix list. Returns whether any does.
function ____exports.toQuickfix(source, items, query)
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
                local ____oneLine_4 = oneLine
                local ____string_sub_3 = string.sub
                local ____textOf_result_2 = textOf(item)
                local ____opt_0 = source.parts
                local text = ____oneLine_4(____string_sub_3(
                    ____textOf_result_2,
                    (____opt_0 and ____opt_0(item).textFrom or 0) + 1
                ))
                entries[#entries + 1] = {
                    bufnr = bufnr,
                    filename = path,
                    lnum = lnum,
                    col = col,
                    end_lnum = end_lnum,
                    end_col = end_col,
                    text = text
                }
                __continue7 = true
            until true
            if not __continue7 then
                break
            end
        end
    end
    if #entries == 0 then
        return false
    end
    vim.fn.setqflist({}, " ", {title = query == "" and source.name or (source.name .. ": ") .. query, items = entries})
    vim.cmd("copen")
    return true
end
--- If none of them points anywhere, the first is chosen.
function ____exports.chooseMarked(source, items, query)
    if not ____exports.toQuickfix(source, items, query) and items[1] ~= nil then
        ____exports.chooseItem(source, items[1])
    end
end
return ____exports
