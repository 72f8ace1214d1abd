-- Generated from src/reflex/health/originals.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local GLOBALS = {jump2d = "MiniJump2d", jump = "MiniJump", extra = "MiniExtra"}
--- reactive.nvim has the same module names as ours, so it need only be installed to clash.
local function otherReactive()
    local files = __TS__ArrayFlatMap(
        {"lua/reactive.lua", "lua/reactive/init.lua"},
        function(____, path) return vim.api.nvim_get_runtime_file(path, true) end
    )
    return #files > 1 and table.concat(files, " and ") or nil
end
function ____exports.originalsFindings()
    local found = {}
    local both = otherReactive()
    if both ~= nil then
        found[#found + 1] = {level = "error", text = "two plugins provide `reactive`: " .. both, advice = "Remove reactive.nvim."}
    end
    for ____, module in ipairs({"jump2d", "jump", "extra"}) do
        do
            local __continue6
            repeat
                if _G.package.loaded[module] == nil or _G.package.loaded["mini." .. module] == nil then
                    __continue6 = true
                    break
                end
                found[#found + 1] = {level = "warn", text = ((((("mini." .. module) .. " is loaded beside ") .. module) .. "; the later `setup` takes the keys and `") .. GLOBALS[module]) .. "`", advice = ((("Change require('mini." .. module) .. "') to require('") .. module) .. "')."}
                __continue6 = true
            until true
            if not __continue6 then
                break
            end
        end
    end
    return #found > 0 and found or ({{level = "ok", text = "none is loaded beside reflex.nvim"}})
end
return ____exports
