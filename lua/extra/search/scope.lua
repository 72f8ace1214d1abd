-- Generated from src/extra/search/scope.ts by `npm run build`. Do not edit.
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local find = require("reflex.core.text.pattern").find
local checkNames = require("extra.options").checkNames
local globFilter = require("extra.search.globs").globFilter
____exports.scopeOptions = {globs = {type = "table", default = {}, check = checkNames}, hidden = {type = "boolean"}, ignored = {type = "boolean"}}
--- The keys that change the scope while its picker is open.
function ____exports.scopeSwitches(scope)
    local function switchFor(key, label)
        return {
            key = key,
            label = label,
            isOn = function() return scope[label] == true end,
            flip = function()
                local ____temp_0 = not scope[label]
                scope[label] = ____temp_0
                return ____temp_0
            end
        }
    end
    return {
        toggle_hidden = switchFor("<M-h>", "hidden"),
        toggle_ignored = switchFor("<M-i>", "ignored")
    }
end
--- For rg and fd. What is not set is left to the user's config file for ripgrep.
function ____exports.scopeFlags(____bindingPattern0)
    local ignored
    local hidden
    local tool
    tool = ____bindingPattern0.tool
    hidden = ____bindingPattern0.hidden
    ignored = ____bindingPattern0.ignored
    local flags = {tool == "rg" and "--glob=!.git" or "--exclude=.git"}
    if hidden then
        flags[#flags + 1] = "--hidden"
    end
    if ignored then
        flags[#flags + 1] = "--no-ignore"
    end
    if tool == "rg" and ignored == false then
        flags[#flags + 1] = "--ignore"
    end
    return flags
end
local function isHidden(path)
    return string.sub(path, 1, 1) == "." or (find(path, "/.", 1, true)) ~= nil
end
--- Whether a relative path that the tool has found is wanted.
function ____exports.pathFilter(____bindingPattern0)
    local globs
    local hidden
    local tool
    tool = ____bindingPattern0.tool
    hidden = ____bindingPattern0.hidden
    globs = ____bindingPattern0.globs
    local ____hidden_1 = hidden
    if ____hidden_1 == nil then
        ____hidden_1 = tool == "rg"
    end
    local showsHidden = ____hidden_1
    local passesGlobs = globFilter(globs)
    return function(path) return (not isHidden(path) or showsHidden and not __TS__StringIncludes(("/" .. path) .. "/", "/.git/")) and passesGlobs(path) end
end
return ____exports
