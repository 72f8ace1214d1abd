-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local ____message = require("reflex.message")
local report = ____message.report
local ____compat = require("extra.textobjects.compat")
local abandonOperator = ____compat.abandonOperator
local ____finders = require("extra.textobjects.finders")
local readLine = ____finders.readLine
local ____mappings = require("extra.textobjects.mappings")
local mappedSpec = ____mappings.mappedSpec
local ____search = require("extra.textobjects.search")
local compare = ____search.compare
local isEmpty = ____search.isEmpty
local ____selection = require("extra.textobjects.selection")
local positionOf = ____selection.positionOf
local referenceRegion = ____selection.referenceRegion
local selectSpan = ____selection.selectSpan
local ____target = require("extra.textobjects.target")
local findTarget = ____target.findTarget
local isVisualMode = ____target.isVisualMode
local FAILING_TEXTOBJECT = "i"
local decided
local function search(kind, key)
    local spec = mappedSpec(key)
    if not spec then
        return nil
    end
    local ok, result = pcall(
        findTarget,
        spec,
        kind,
        key,
        referenceRegion()
    )
    if ok then
        return result
    end
    report(
        "extra",
        ((("textobject `" .. kind) .. key) .. "` failed: ") .. tostring(result)
    )
    return nil
end
local function isChanging()
    return vim.v.operator == "c" and not isVisualMode(vim.api.nvim_get_mode().mode)
end
local function isReachable(span)
    return not isEmpty(span) or isChanging() and compare(
        span.start,
        positionOf(".")
    ) == 0
end
local function insertAt(____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.start.line
    col = ____bindingPattern0.start.col
    return keycodes((((("<C-\\><C-n><Cmd>call cursor(" .. tostring(line)) .. ", ") .. tostring(col)) .. ")<CR>") .. (col > #readLine(line) and "a" or "i"))
end
function ____exports.decide(kind, key)
    local span = search(kind, key)
    if not span then
        return FAILING_TEXTOBJECT
    end
    if not isReachable(span) then
        return isChanging() and insertAt(span) or FAILING_TEXTOBJECT
    end
    decided = span
    return keycodes(((("<Cmd>lua require('extra.textobjects.motion').move('" .. kind) .. "', ") .. tostring(vim.fn.char2nr(key))) .. ")<CR>")
end
function ____exports.move(kind, codePoint)
    local span = decided or search(
        kind,
        vim.fn.nr2char(codePoint)
    )
    decided = nil
    if not span or not isReachable(span) then
        abandonOperator()
    elseif not isEmpty(span) then
        selectSpan(span)
    end
end
return ____exports
