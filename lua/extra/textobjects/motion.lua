-- Generated from src/extra/textobjects/motion.ts by `npm run build`. Do not edit.
local ____exports = {}
local tryCall = require("reflex.core.errors").tryCall
local motionKeys = require("reflex.core.input.motion").motionKeys
local keycodes = require("reflex.core.keys").keycodes
local showFailure = require("reflex.core.message.notify").showFailure
local isVisual = require("reflex.core.mode").isVisual
local ____position = require("reflex.core.text.position")
local compare = ____position.compare
local lineText = ____position.lineText
local isEmpty = require("extra.textobjects.search").isEmpty
local ____selection = require("extra.textobjects.selection")
local positionOf = ____selection.positionOf
local referenceRegion = ____selection.referenceRegion
local selectRange = ____selection.selectRange
local findTarget = require("extra.textobjects.target").findTarget
local function search(kind, key, spec)
    if not spec then
        return nil
    end
    local ok, result = tryCall(function() return findTarget(
        spec,
        kind,
        key,
        referenceRegion()
    ) end)
    if ok then
        return result
    end
    showFailure(
        "extra",
        ((("textobject `" .. kind) .. key) .. "` failed: ") .. tostring(result)
    )
    return nil
end
local function isChanging()
    return vim.v.operator == "c" and not isVisual()
end
--- No motion is both empty and away from the cursor, so `c` gives way to a plain insert there.
local function insertAt(____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.start.line
    col = ____bindingPattern0.start.col
    local keys = (((("<C-\\><C-n><Cmd>call cursor(" .. tostring(line)) .. ", ") .. tostring(col)) .. ")<CR>") .. (col > #lineText(0, line) and "a" or "i")
    vim.api.nvim_feedkeys(
        keycodes(keys),
        "in",
        false
    )
end
--- Of an empty range, only `c` can make something: a motion that stays put makes it insert.
local function move(____bindingPattern0)
    local isRepeat
    local range
    range = ____bindingPattern0.range
    isRepeat = ____bindingPattern0.isRepeat
    if not isEmpty(range) then
        selectRange(range)
    elseif not isChanging() then
        return false
    elseif compare(
        range.start,
        positionOf(".")
    ) ~= 0 then
        return not isRepeat and (function() return insertAt(range) end)
    end
    return true
end
--- The keys that the mapping stands for.
function ____exports.keysFor(kind, key, currentSpec)
    local function choose(isRepeat)
        local range = search(
            kind,
            key,
            currentSpec()
        )
        return range and ({range = range, isRepeat = isRepeat})
    end
    return motionKeys({module = "extra", choose = choose, move = move})
end
return ____exports
