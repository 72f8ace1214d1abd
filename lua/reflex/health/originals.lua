-- Generated from src/reflex/health/originals.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local Set = ____lualib.Set
local __TS__New = ____lualib.__TS__New
local __TS__Spread = ____lualib.__TS__Spread
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____owners = require("reflex.health.owners")
local jumperOf = ____owners.jumperOf
local JUMPERS = ____owners.JUMPERS
local GLOBALS = {jump2d = "MiniJump2d", jump = "MiniJump", extra = "MiniExtra"}
--- reactive.nvim has the same module names as ours, so it need only be installed to clash.
local function otherReactive()
    local files = __TS__ArrayFlatMap(
        {"lua/reactive.lua", "lua/reactive/init.lua"},
        function(____, path) return vim.api.nvim_get_runtime_file(path, true) end
    )
    return #files > 1 and table.concat(files, " and ") or nil
end
local PAINTERS = {modes = "the cursor line, the selection and the cursor", modicator = "the cursor line's number"}
local function isLoaded(module)
    return _G.package.loaded[module] ~= nil
end
--- These may have taken a key that the user had mapped to us, and that leaves no trace. So all their keys are named.
local function jumperFindings()
    local mappings = __TS__ArrayFlatMap(
        {"n", "x", "o"},
        function(____, mode) return vim.api.nvim_get_keymap(mode) end
    )
    return __TS__ArrayFlatMap(
        JUMPERS,
        function(____, name)
            local theirs = __TS__ArrayFilter(
                mappings,
                function(____, it) return not vim.startswith(it.lhs, "<Plug>") and jumperOf(it) == name .. ".nvim" end
            )
            local keys = __TS__ArraySort({__TS__Spread(__TS__New(
                Set,
                __TS__ArrayMap(
                    theirs,
                    function(____, ____bindingPattern0)
                        local lhs
                        lhs = ____bindingPattern0.lhs
                        return lhs
                    end
                )
            ))})
            if #keys == 0 then
                return {}
            end
            local instead = name == "hop" and "see :help jump2d-moving" or ("`profile = '" .. name) .. "'` gives you its keys"
            local advice = ((("Remove " .. name) .. ".nvim and those mappings, or set `enabled = false` in its lazy.nvim spec; ") .. instead) .. "."
            return {{
                level = "warn",
                text = ((name .. ".nvim has the keys ") .. table.concat(keys, " ")) .. ", so they do not reach us",
                advice = advice
            }}
        end
    )
end
local function painterFindings()
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ObjectEntries(PAINTERS),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0[1]
                return isLoaded(name)
            end
        ),
        function(____, ____bindingPattern0)
            local part
            local name
            name = ____bindingPattern0[1]
            part = ____bindingPattern0[2]
            return {level = "warn", text = (name .. ".nvim is loaded beside reactive, and also colours ") .. part, advice = ("Remove " .. name) .. ".nvim and see :help reactive-moving, or turn ours off with `reactive = false`."}
        end
    )
end
function ____exports.originalsFindings()
    local ____array_0 = __TS__SparseArrayNew(unpack((isLoaded("jump2d") or isLoaded("jump")) and jumperFindings() or ({})))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(isLoaded("reactive") and painterFindings() or ({}))
    )
    local found = {__TS__SparseArraySpread(____array_0)}
    local both = otherReactive()
    if both ~= nil then
        found[#found + 1] = {level = "error", text = "two plugins provide `reactive`: " .. both, advice = "Remove reactive.nvim."}
    end
    for ____, module in ipairs({"jump2d", "jump", "extra"}) do
        do
            local __continue16
            repeat
                if not isLoaded(module) or not isLoaded("mini." .. module) then
                    __continue16 = true
                    break
                end
                found[#found + 1] = {level = "warn", text = ((((("mini." .. module) .. " is loaded beside ") .. module) .. "; the later `setup` takes the keys and `") .. GLOBALS[module]) .. "`", advice = ((("Change require('mini." .. module) .. "') to require('") .. module) .. "')."}
                __continue16 = true
            until true
            if not __continue16 then
                break
            end
        end
    end
    return #found > 0 and found or ({{level = "ok", text = "none is loaded beside reflex.nvim"}})
end
return ____exports
