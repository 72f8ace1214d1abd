-- Generated from src/jump2d/screen/highlighter.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local concealsByQuery = {}
setmetatable(concealsByQuery, {__mode = "k"})
function ____exports.highlighterOf(buffer)
    local loaded = _G.package.loaded
    local ____opt_0 = loaded["vim.treesitter.highlighter"]
    return ____opt_0 and ____opt_0.active[buffer]
end
local function hasConcealDirective(query)
    for ____, directives in pairs(query.info.patterns) do
        for ____, directive in ipairs(directives) do
            for ____, word in ipairs(directive) do
                if type(word) == "string" and __TS__StringIncludes(word, "conceal") then
                    return true
                end
            end
        end
    end
    return false
end
--- The highlights query of a language, if it can conceal text. Most cannot, and to run one takes as long as a repaint.
function ____exports.concealingQuery(language)
    local query = require("jump2d.compat").highlightQuery(language)
    if query and not (concealsByQuery[query] ~= nil) then
        concealsByQuery[query] = hasConcealDirective(query)
    end
    return query and concealsByQuery[query] == true and query or nil
end
function ____exports.canConceal(____bindingPattern0)
    local tree
    tree = ____bindingPattern0.tree
    local can = false
    tree:for_each_tree(function(_, parser)
        if not can then
            can = ____exports.concealingQuery(parser:lang()) ~= nil
        end
    end)
    return can
end
return ____exports
