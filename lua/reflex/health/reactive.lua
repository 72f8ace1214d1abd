-- Generated from src/reflex/health/reactive.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local allProblems = require("reactive.preset.problems").allProblems
local ____registry = require("reactive.preset.registry")
local enabledPresets = ____registry.enabledPresets
local isBuiltin = ____registry.isBuiltin
local isEnabled = ____registry.isEnabled
local registeredNames = ____registry.registeredNames
local unknownNames = ____registry.unknownNames
local ____lifecycle = require("reactive.runtime.lifecycle")
local isRunning = ____lifecycle.isRunning
local loadPresets = ____lifecycle.loadPresets
local has = require("reflex.core.compat").has
--- The cursor is drawn by the terminal or GUI, which knows nothing of windows.
local CURSOR_GROUPS = {"cursor", "lcursor", "cursorim", "reactivecursor"}
local function allRules(____bindingPattern0)
    local inactive
    local fallback
    local states
    local modes
    modes = ____bindingPattern0.modes
    states = ____bindingPattern0.states
    fallback = ____bindingPattern0.fallback
    inactive = ____bindingPattern0.inactive
    local under
    under = function(map) return __TS__ArrayFlatMap(
        __TS__ObjectValues(map or ({})),
        function(____, rule)
            local ____array_0 = __TS__SparseArrayNew(
                rule,
                unpack(under(rule.operators))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(under(rule.opfuncs))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end
    ) end
    local ____array_1 = __TS__SparseArrayNew(unpack(under(modes)))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(under(states))
    )
    __TS__SparseArrayPush(____array_1, fallback or ({}), inactive or ({}))
    return {__TS__SparseArraySpread(____array_1)}
end
local function cursorInWinhl(rules)
    local groups = __TS__ArrayFlatMap(
        allRules(rules),
        function(____, ____bindingPattern0)
            local winhl
            winhl = ____bindingPattern0.winhl
            if winhl == nil then
                winhl = {}
            end
            return __TS__ObjectKeys(type(winhl) == "function" and winhl() or winhl)
        end
    )
    local inUse = string.lower(vim.o.guicursor .. ",")
    return __TS__ArrayFind(
        __TS__ArraySort(groups),
        function(____, group)
            local name = string.lower(group)
            if name == "termcursor" then
                return false
            end
            return __TS__ArrayIncludes(CURSOR_GROUPS, name) or (string.match(
                inUse,
                ("[:/-]" .. vim.pesc(name)) .. "[,/-]"
            )) ~= nil
        end
    )
end
--- The names of the namespaces that other plugins have given to windows.
local function foreignNamespaces()
    local names = {}
    for name, id in pairs(vim.api.nvim_get_namespaces()) do
        names[id] = name
    end
    local found = {}
    for ____, winid in ipairs(vim.api.nvim_list_wins()) do
        do
            local __continue11
            repeat
                local id = vim.api.nvim_get_hl_ns({winid = winid})
                local name = names[id] or "one without a name"
                if vim.api.nvim_win_get_config(winid).relative ~= "" then
                    __continue11 = true
                    break
                end
                if require("reactive.paint.namespaces").isForeign(winid, id) and not __TS__ArrayIncludes(found, name) then
                    found[#found + 1] = name
                end
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
    return __TS__ArraySort(found)
end
local function namespaceFindings()
    local found = {}
    local names = has.windowNamespaces and foreignNamespaces() or ({})
    if #names > 0 or _G.package.loaded.tint ~= nil then
        local owner = _G.package.loaded.tint == nil and "another plugin" or "tint.nvim"
        local known = #names > 0 and (" (" .. table.concat(names, ", ")) .. ")" or ""
        local text = ((owner .. " gives windows a highlight namespace") .. known) .. ", which hides every preset's `winhl` there"
        found[#found + 1] = {level = "warn", text = text, advice = "If it dims windows, use the builtin `dim` in its place: :help reactive-dim"}
    end
    if not isBuiltin("dim") or not isEnabled("dim") then
        return found
    end
    if not has.winhighlightNamespace then
        found[#found + 1] = {level = "warn", text = "`dim` does nothing on this Neovim", advice = "It needs 0.10 or later."}
    elseif vim.api.nvim_get_hl_ns({}) > 0 then
        found[#found + 1] = {level = "warn", text = "`dim` does nothing while a global highlight namespace is active"}
    end
    return found
end
function ____exports.findings()
    loadPresets()
    local found = namespaceFindings()
    local function warn(text, advice)
        local ____temp_2 = #found + 1
        found[____temp_2] = {level = "warn", text = text, advice = advice}
        return ____temp_2
    end
    local presets = enabledPresets()
    for ____, ____value in ipairs(presets) do
        local name = ____value.name
        local rules = ____value.rules
        do
            local __continue22
            repeat
                local group = cursorInWinhl(rules)
                if group == nil then
                    __continue22 = true
                    break
                end
                warn(((("preset \"" .. name) .. "\" has ") .. group) .. " in `winhl`, where it cannot colour the cursor", "Move it to `hl`.")
                __continue22 = true
            until true
            if not __continue22 then
                break
            end
        end
    end
    for ____, ____value in ipairs(allProblems()) do
        local level = ____value.level
        local text = ____value.text
        found[#found + 1] = {level = level, text = text, advice = "See :help reactive-presets"}
    end
    for ____, name in ipairs(unknownNames()) do
        warn(("`configs` names \"" .. name) .. "\", but there is no such preset", "Check its spelling, or add it to `load`.")
    end
    __TS__ArraySort(
        found,
        function(____, a, b) return a.text < b.text and -1 or (a.text > b.text and 1 or 0) end
    )
    if #registeredNames() == 0 then
        warn("no preset is set up, so nothing is shown", "Try require('reactive').setup { builtin = { adaptive = true } }")
    elseif #presets == 0 then
        warn("every preset is disabled, so nothing is shown", "Run :Reactive enable_all")
    elseif not isRunning() then
        warn("stopped, so nothing is shown", "Run :ReactiveStart")
    else
        found[#found + 1] = {
            level = "ok",
            text = "presets enabled: " .. table.concat(
                __TS__ArrayMap(
                    presets,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name
                    end
                ),
                ", "
            )
        }
    end
    if #presets > 0 and not vim.o.termguicolors then
        warn("'termguicolors' is off: builtins use 256 colours, the cursor keeps its colour, and other presets need `ctermbg`", "Set vim.o.termguicolors = true, if your terminal has true colour.")
    end
    return found
end
return ____exports
