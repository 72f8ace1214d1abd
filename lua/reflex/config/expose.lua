-- Generated from src/reflex/config/expose.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- Makes `holder` the table that `require` returns, so that a `config` assigned to it is seen by the module's files.
function ____exports.expose(holder, members)
    local api = holder
    for name, member in pairs(members) do
        api[name] = member
    end
    return holder
end
return ____exports
