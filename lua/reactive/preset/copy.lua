-- Generated from src/reactive/preset/copy.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local throwError = require("reflex.core.message.notify").throwError
local MAX_DEPTH = 32
--- Tables that share tables can unfold to billions of values.
local MAX_VALUES = 200000
--- A deep copy. A table that holds itself, or is absurdly deep or large, is refused.
function ____exports.copyPreset(name, preset)
    local ancestors = {}
    local path = {}
    local count = 0
    local function fail(reason)
        local where = table.concat(
            path,
            ".",
            1,
            math.min(#path, 8)
        )
        return throwError("reactive", ((((("preset \"" .. name) .. "\" ") .. reason) .. ", at `") .. where) .. "`")
    end
    local copy
    copy = function(value)
        count = count + 1
        if count > MAX_VALUES then
            fail(("has more than " .. tostring(MAX_VALUES)) .. " values")
        end
        if type(value) ~= "table" or vim.is_callable(value) then
            return value
        end
        local source = value
        if ancestors[source] ~= nil then
            fail("is cyclic: it contains itself")
        end
        if #path >= MAX_DEPTH then
            fail(("is nested more than " .. tostring(MAX_DEPTH)) .. " tables deep")
        end
        ancestors[source] = true
        local result = {}
        for key, field in pairs(source) do
            path[#path + 1] = type(key) == "table" and "{...}" or tostring(key)
            result[key] = copy(field)
            table.remove(path)
        end
        ancestors[source] = nil
        return result
    end
    return copy(preset)
end
return ____exports
