-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local search, isChanging, isReachable, insertAt, keysFor, decided
local ____interrupt = require("reflex.interrupt")
local unlessInterrupted = ____interrupt.unlessInterrupted
local ____message = require("reflex.message")
local reportFailure = ____message.reportFailure
local ____motion = require("reflex.motion")
local dropOperator = ____motion.dropOperator
local FAILING_MOTION = ____motion.FAILING_MOTION
local motionKeys = ____motion.motionKeys
local ____mode = require("reflex.mode")
local isVisual = ____mode.isVisual
local ____position = require("reflex.position")
local compare = ____position.compare
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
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
function search(kind, key)
    local spec = mappedSpec(key)
    if not spec then
        return nil
    end
    local ok, result = pcall(function() return findTarget(
        spec,
        kind,
        key,
        referenceRegion()
    ) end)
    if ok then
        return result
    end
    reportFailure(
        "extra",
        ((("textobject `" .. kind) .. key) .. "` failed: ") .. tostring(result)
    )
    return nil
end
function isChanging()
    return vim.v.operator == "c" and not isVisual()
end
function isReachable(span)
    return not isEmpty(span) or isChanging() and compare(
        span.start,
        positionOf(".")
    ) == 0
end
function insertAt(____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.start.line
    col = ____bindingPattern0.start.col
    return keycodes((((("<C-\\><C-n><Cmd>call cursor(" .. tostring(line)) .. ", ") .. tostring(col)) .. ")<CR>") .. (col > #readLine(line) and "a" or "i"))
end
function keysFor(kind, key)
    local span = search(kind, key)
    if not span then
        return FAILING_MOTION
    end
    if not isReachable(span) then
        return isChanging() and insertAt(span) or FAILING_MOTION
    end
    decided = span
    return motionKeys(((("v:lua.require'extra.textobjects.motion'.move('" .. kind) .. "', ") .. tostring(vim.fn.char2nr(key))) .. ")")
end
function ____exports.decide(kind, key)
    return unlessInterrupted(function() return keysFor(kind, key) end) or FAILING_MOTION
end
function ____exports.move(kind, codePoint)
    local span = decided or search(
        kind,
        vim.fn.nr2char(codePoint)
    )
    decided = nil
    local hasMoved = unlessInterrupted(function()
        if not span or not isReachable(span) then
            return false
        end
        if not isEmpty(span) then
            selectSpan(span)
        end
        return true
    end)
    if not hasMoved then
        dropOperator()
    end
    return hasMoved == true
end
return ____exports
