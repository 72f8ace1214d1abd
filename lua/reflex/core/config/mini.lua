-- Generated from src/reflex/core/config/mini.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local resolve = require("reflex.core.config.schema").resolve
--- Makes `holder` the table that `require` returns, so that a `config` assigned to it is seen by the module's files.
function ____exports.expose(holder, members)
    local api = holder
    for name, member in pairs(members) do
        api[name] = member
    end
    return holder
end
function ____exports.isDisabled(module)
    local name = ("mini" .. module) .. "_disable"
    return vim.g[name] == true or vim.b[name] == true
end
function ____exports.withBufferConfig(module, schema, config)
    local name = ("mini" .. module) .. "_config"
    local ____local = vim.b[name]
    local ____temp_0
    if ____local == nil then
        ____temp_0 = config
    else
        ____temp_0 = resolve(
            module,
            schema,
            ____local,
            "vim.b." .. name,
            config
        )
    end
    return ____temp_0
end
return ____exports
