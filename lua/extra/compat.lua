-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySort = ____lualib.__TS__ArraySort
local ____exports = {}
local ____compat = require("reflex.compat")
local has = ____compat.has
local ____keycodes = require("reflex.input.keycodes")
local keycodes = ____keycodes.keycodes
function ____exports.clientsFor(buffer, method)
    local ____opt_0 = vim.lsp.get_clients
    local clients = ____opt_0 and ____opt_0({bufnr = buffer, method = method}) or __TS__ArrayFilter(
        __TS__ObjectValues(vim.lsp.buf_get_clients(buffer)),
        function(____, client) return client.supports_method(method) end
    )
    return __TS__ArraySort(
        clients,
        function(____, a, b) return a.id - b.id end
    )
end
function ____exports.sendRequest(client, method, params, handler, buffer)
    if has.lspClientMethods then
        local modern = client
        local sent, id = modern:request(method, params, handler, buffer)
        return sent and (function() return modern:cancel_request(id) end) or nil
    end
    local sent, id = client.request(method, params, handler, buffer)
    return sent and (function() return client.cancel_request(id) end) or nil
end
function ____exports.keysOf(mapping)
    return mapping.lhsraw or keycodes(mapping.lhs)
end
function ____exports.optionsOf(buffer)
    return vim.bo[buffer]
end
return ____exports
