-- Generated from src/jump/search/latest.ts by `npm run build`. Do not edit.
local ____exports = {}
local glyphAt = require("reflex.text.glyphs").glyphAt
local ____state = require("jump.state")
local isNewerSearch = ____state.isNewerSearch
local latestSearch = ____state.latestSearch
local recordSearch = ____state.recordSearch
local state = ____state.state
function ____exports.remember(search)
    recordSearch(state, search)
    vim.fn.setcharsearch({char = "", forward = 1, ["until"] = 0})
    vim.fn.setcharsearch({char = search.target, forward = search.backward and 0 or 1, ["until"] = search.till and 1 or 0})
    state.builtinSearch = vim.fn.getcharsearch()
end
function ____exports.recall()
    local builtin = vim.fn.getcharsearch()
    if isNewerSearch(state, builtin) then
        ____exports.remember({
            target = glyphAt(builtin.char, 1),
            backward = builtin.forward == 0,
            till = builtin["until"] == 1
        })
    end
    return latestSearch(state)
end
return ____exports
