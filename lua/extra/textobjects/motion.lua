-- Generated from src/extra/textobjects/motion.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____notify = require("reflex.notify")
local showFailure = ____notify.showFailure
local ____motion = require("reflex.input.motion")
local motionKeys = ____motion.motionKeys
local ____mode = require("reflex.mode")
local isVisual = ____mode.isVisual
local ____position = require("reflex.text.position")
local compare = ____position.compare
local ____keycodes = require("reflex.input.keycodes")
local keycodes = ____keycodes.keycodes
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____finders = require("extra.textobjects.finders")
local readLine = ____finders.readLine
local ____mappings = require("extra.textobjects.mappings")
local mappedSpec = ____mappings.mappedSpec
local ____search = require("extra.textobjects.search")
local isEmpty = ____search.isEmpty
local ____selection = require("extra.textobjects.selection")
local positionOf = ____selection.positionOf
local referenceRegion = ____selection.referenceRegion
local selectSpan = ____selection.selectSpan
local ____target = require("extra.textobjects.target")
local findTarget = ____target.findTarget
local function search(kind, key)
    local spec = mappedSpec(key)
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
    local keys = (((("<C-\\><C-n><Cmd>call cursor(" .. tostring(line)) .. ", ") .. tostring(col)) .. ")<CR>") .. (col > #readLine(line) and "a" or "i")
    vim.api.nvim_feedkeys(
        keycodes(keys),
        "in",
        false
    )
end
--- Of an empty span, only `c` can make something: a motion that stays put makes it insert.
local function move(____bindingPattern0)
    local isRepeat
    local span
    span = ____bindingPattern0.span
    isRepeat = ____bindingPattern0.isRepeat
    if not isEmpty(span) then
        selectSpan(span)
    elseif not isChanging() then
        return false
    elseif compare(
        span.start,
        positionOf(".")
    ) ~= 0 then
        return not isRepeat and (function() return insertAt(span) end)
    end
    return true
end
--- The keys that the mapping stands for.
function ____exports.keysFor(kind, key)
    local function choose(isRepeat)
        local span = search(kind, key)
        return span and ({span = span, isRepeat = isRepeat})
    end
    return motionKeys({module = "extra", choose = choose, move = move})
end
return ____exports
