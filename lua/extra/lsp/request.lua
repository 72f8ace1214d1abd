-- Generated from src/extra/lsp/request.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local sendRequest = require("extra.compat").sendRequest
local ____items = require("extra.lsp.items")
local identity = ____items.identity
local toItem = ____items.toItem
local parseReply = require("extra.lsp.replies").parseReply
local STOPPED = "the server has stopped"
local WATCH_MS = 100
local function encodingOf(client)
    return client.offset_encoding or "utf-16"
end
--- Asks every server, and hands on each answer as it comes. After the returned function is called, none does.
function ____exports.requestAll(request, onAnswer)
    local ____request_0 = request
    local clients = ____request_0.clients
    local buffer = ____request_0.buffer
    local method = ____request_0.method
    local layout = ____request_0.layout
    local kinds = ____request_0.kinds
    local documentUri = vim.uri_from_bufnr(buffer)
    local seen = {}
    local waiting = {}
    local sent = {}
    for ____, client in ipairs(clients) do
        waiting[client] = true
    end
    local function isWaiting()
        return __TS__ArraySome(
            clients,
            function(____, client) return waiting[client] ~= nil end
        )
    end
    local function receive(client, problem, reply)
        if not (waiting[client] ~= nil) then
            return
        end
        waiting[client] = nil
        local items = {}
        for ____, result in ipairs(parseReply(reply, documentUri)) do
            do
                local __continue10
                repeat
                    if kinds and result.symbol and not __TS__ArrayIncludes(kinds, result.symbol.kind) then
                        __continue10 = true
                        break
                    end
                    local item = toItem(
                        result,
                        encodingOf(client),
                        layout
                    )
                    local key = identity(item)
                    if not (seen[key] ~= nil) then
                        items[#items + 1] = item
                    end
                    seen[key] = true
                    __continue10 = true
                until true
                if not __continue10 then
                    break
                end
            end
        end
        local ____onAnswer_3 = onAnswer
        local ____items_2 = items
        local ____temp_1
        if problem == nil then
            ____temp_1 = nil
        else
            ____temp_1 = (client.name .. ": ") .. problem
        end
        ____onAnswer_3({
            items = ____items_2,
            problem = ____temp_1,
            isLast = not isWaiting()
        })
    end
    for ____, client in ipairs(clients) do
        local function handler(failure, reply)
            return receive(client, failure and (failure.message or "the request failed") or nil, reply)
        end
        local one = sendRequest(
            client,
            method,
            request.params(encodingOf(client)),
            handler,
            buffer
        )
        if one then
            sent[client] = one
        else
            receive(client, STOPPED)
        end
    end
    local watch
    watch = function()
        for client, ____temp_4 in pairs(sent) do
            local id
            id = ____temp_4.id
            if not vim.lsp.get_client_by_id(client.id) then
                receive(client, STOPPED)
            elseif not (client.requests[id] ~= nil) then
                vim.schedule(function() return receive(client, nil) end)
            end
        end
        if isWaiting() then
            vim.defer_fn(watch, WATCH_MS)
        end
    end
    vim.defer_fn(watch, WATCH_MS)
    return function()
        for ____, client in ipairs(clients) do
            local isUnanswered = waiting[client] ~= nil
            waiting[client] = nil
            if isUnanswered then
                local ____opt_5 = sent[client]
                if ____opt_5 ~= nil then
                    ____opt_5.cancel()
                end
            end
        end
    end
end
return ____exports
