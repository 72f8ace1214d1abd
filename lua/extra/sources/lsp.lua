-- Generated from src/extra/sources/lsp.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local nearest = require("reflex.core.config.nearest").nearest
local showWarning = require("reflex.core.message.notify").showWarning
local lineText = require("reflex.core.text.position").lineText
local clientsFor = require("extra.compat").clientsFor
local fileReader = require("extra.items.files").fileReader
local toUnits = require("extra.lsp.encoding").toUnits
local ____items = require("extra.lsp.items")
local comesBefore = ____items.comesBefore
local kindSpans = ____items.kindSpans
local partsOf = ____items.partsOf
local KINDS = require("extra.lsp.replies").KINDS
local requestAll = require("extra.lsp.request").requestAll
local ____options = require("extra.options")
local checkNames = ____options.checkNames
local readOptions = ____options.readOptions
local throwMissingScope = ____options.throwMissingScope
local METHODS = {
    declaration = "textDocument/declaration",
    definition = "textDocument/definition",
    document_symbol = "textDocument/documentSymbol",
    implementation = "textDocument/implementation",
    references = "textDocument/references",
    type_definition = "textDocument/typeDefinition",
    workspace_symbol = "workspace/symbol",
    workspace_symbol_live = "workspace/symbol"
}
local SCOPES = vim.tbl_keys(METHODS)
table.sort(SCOPES)
local function checkKinds(kinds)
    local problem = checkNames(kinds)
    if problem ~= nil then
        return problem
    end
    local wrong = __TS__ArrayFind(
        kinds,
        function(____, kind) return not __TS__ArrayIncludes(KINDS, kind) end
    )
    if wrong == nil then
        return nil
    end
    return ((("has no kind \"" .. wrong) .. "\"; did you mean \"") .. (nearest(wrong, KINDS) or "Function")) .. "\"?"
end
____exports.options = {jump_if_single = {type = "boolean", default = false}, kinds = {type = "table", check = checkKinds}, scope = {type = "string", values = SCOPES}, symbol_query = {type = "string", default = ""}}
local function paramsFor(scope, buffer, query)
    if METHODS[scope] == METHODS.workspace_symbol then
        return function() return {query = query} end
    end
    local textDocument = {uri = vim.uri_from_bufnr(buffer)}
    if scope == "document_symbol" then
        return function() return {textDocument = textDocument} end
    end
    local lnum, byte = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local line = lineText(buffer, lnum)
    local context = scope == "references" and ({includeDeclaration = true}) or nil
    return function(encoding) return {
        textDocument = textDocument,
        context = context,
        position = {
            line = lnum - 1,
            character = toUnits(line, byte, encoding)
        }
    } end
end
--- Shows each server's items as they come, so that a slow one holds up none of the others.
local function listOnce(request, picker, isSorted)
    local all = {}
    local problems = {}
    local cancel = requestAll(
        request,
        function(____bindingPattern0)
            local isLast
            local problem
            local items
            items = ____bindingPattern0.items
            problem = ____bindingPattern0.problem
            isLast = ____bindingPattern0.isLast
            for ____, item in ipairs(items) do
                all[#all + 1] = item
            end
            if problem ~= nil then
                problems[#problems + 1] = problem
            end
            if isSorted then
                table.sort(isLast and all or items, comesBefore)
            end
            if not isLast then
                picker.addItems(items)
            elseif #problems == #request.clients then
                picker.fail(table.concat(problems, "; "))
            else
                if #problems > 0 then
                    showWarning(
                        "extra",
                        table.concat(problems, "; ")
                    )
                end
                picker.setItems(all)
            end
        end
    )
    picker.onClose(cancel)
end
local function listLive(request)
    local cancel
    local hasWarned = false
    return {
        items = {},
        onClose = function() return cancel and cancel() end,
        search = function(query, picker)
            if cancel ~= nil then
                cancel()
            end
            if query == "" then
                picker.setItems({})
                return
            end
            local all = {}
            cancel = requestAll(
                __TS__ObjectAssign(
                    {},
                    request,
                    {params = function() return {query = query} end}
                ),
                function(____bindingPattern0)
                    local problem
                    local items
                    items = ____bindingPattern0.items
                    problem = ____bindingPattern0.problem
                    if problem ~= nil and not hasWarned then
                        showWarning("extra", problem)
                    end
                    if not hasWarned then
                        hasWarned = problem ~= nil
                    end
                    all = __TS__ArrayConcat(all, items)
                    picker.setItems(all)
                end
            )
        end
    }
end
local function wordOr(name)
    local isThere, word = pcall(function() return vim.fn.expand("<cword>") end)
    return isThere and word ~= "" and word or name
end
____exports.source = function(given)
    local ____readOptions_result_4 = readOptions("lsp", ____exports.options, given)
    local scope = ____readOptions_result_4.scope
    if scope == nil then
        scope = throwMissingScope("lsp", SCOPES)
    end
    local symbol_query = ____readOptions_result_4.symbol_query
    local jump_if_single = ____readOptions_result_4.jump_if_single
    local kinds = ____readOptions_result_4.kinds
    local method = METHODS[scope]
    local buffer = vim.api.nvim_get_current_buf()
    local clients = clientsFor(buffer, method)
    if #clients == 0 then
        showWarning("extra", "No language server of this buffer answers " .. method)
        return nil
    end
    local unnamed = vim.api.nvim_buf_get_name(buffer) == "" and buffer or nil
    local layout = {
        cwd = vim.fn.getcwd(),
        showsPosition = scope ~= "document_symbol",
        linesOf = fileReader(),
        unnamed = unnamed
    }
    local request = {
        clients = clients,
        buffer = buffer,
        method = method,
        layout = layout,
        kinds = kinds,
        params = paramsFor(scope, buffer, symbol_query)
    }
    local common = {
        name = ("LSP (" .. scope) .. ")",
        spans = kindSpans,
        parts = partsOf,
        hasFileIcons = layout.showsPosition,
        tagName = wordOr(scope)
    }
    if scope == "workspace_symbol_live" then
        return __TS__ObjectAssign(
            {},
            common,
            listLive(request)
        )
    end
    return __TS__ObjectAssign(
        {},
        common,
        {
            choosesLoneItem = jump_if_single,
            start = function(picker) return listOnce(request, picker, scope ~= "workspace_symbol") end
        }
    )
end
return ____exports
