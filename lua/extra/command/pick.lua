-- Generated from src/extra/command/pick.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local nearest = require("reflex.core.config.nearest").nearest
local tryCall = require("reflex.core.errors").tryCall
local ____notify = require("reflex.core.message.notify")
local showFailure = ____notify.showFailure
local throwError = ____notify.throwError
local ____open = require("extra.backends.open")
local commonOptions = ____open.commonOptions
local loadSource = ____open.loadSource
local openSource = ____open.openSource
local settings = require("extra.config").settings
local parseArguments = require("extra.command.arguments").parseArguments
local PATH_OPTIONS = {path = "file", cwd = "dir"}
local NEED_A_SCOPE = {"list", "lsp"}
--- Only a whole value is expanded, and never as a command or a wildcard: other text stays as it is.
local function expand(text)
    local name = string.gsub(text, ":[phtre~.]", "")
    if not __TS__ArrayIncludes({
        "%",
        "#",
        "<cword>",
        "<cWORD>",
        "<cfile>"
    }, name) then
        return text
    end
    local isThere, value = pcall(function() return vim.fn.expand(text) end)
    if not isThere or value == "" then
        error(("`" .. text) .. "` stands for nothing here", 0)
    end
    return value
end
--- None for a picker that the user has added.
local function optionsOf(picker)
    local isOurs, file = pcall(function() return loadSource(picker) end)
    return isOurs and __TS__ObjectAssign({}, commonOptions, file.options or ({})) or ({})
end
local function open(pickers, names, line)
    local name, rest = string.match(line, "^%s*(%S*)(.*)")
    if name == nil then
        name = ""
    end
    if rest == nil then
        rest = ""
    end
    local picker = pickers[name]
    if not picker then
        throwError(
            "extra",
            ((("no picker `" .. name) .. "`; did you mean `") .. (nearest(name, names) or "")) .. "`?"
        )
    end
    local options = optionsOf(name)
    local function takesText(option)
        local ____opt_0 = options[option]
        return (____opt_0 and ____opt_0.type) == "string"
    end
    local isValid, localOptions = pcall(function() return parseArguments(rest, expand, takesText) end)
    if not isValid then
        throwError("extra", ((":Pick " .. name) .. ": ") .. localOptions)
    end
    picker(localOptions)
end
local function listPickers(pickers, names)
    local function withScopes(name)
        return __TS__ArrayMap(
            optionsOf(name).scope.values,
            function(____, scope) return (name .. " scope=") .. tostring(scope) end
        )
    end
    local items = __TS__ArrayFlatMap(
        names,
        function(____, name) return __TS__ArrayIncludes(NEED_A_SCOPE, name) and withScopes(name) or ({name}) end
    )
    table.sort(items)
    local function choose(line)
        return open(pickers, names, line)
    end
    openSource(
        function() return {name = "Pickers", items = items, choose = choose, isOneOff = true} end,
        nil,
        settings.config.picker.backend
    )
end
function ____exports.run(pickers, names, ____bindingPattern0)
    local line1
    local range
    local args
    args = ____bindingPattern0.args
    range = ____bindingPattern0.range
    line1 = ____bindingPattern0.line1
    if range > 0 and line1 == vim.fn.line("'<") and vim.startswith(args, "grep") then
        vim.cmd("normal! gv")
    end
    local ok, problem = tryCall(function()
        local ____temp_2
        if args == "" then
            ____temp_2 = listPickers(pickers, names)
        else
            ____temp_2 = open(pickers, names, args)
        end
        return ____temp_2
    end)
    if not ok then
        showFailure("extra", problem)
    end
end
local function quoted(text)
    return ("'" .. (string.gsub(text, "[\\' ]", "\\%0"))) .. "'"
end
local function valuesOf(name, option, typed)
    if option.type == "boolean" then
        return __TS__ArrayFilter(
            {"false", "true"},
            function(____, value) return vim.startswith(value, typed) end
        )
    end
    local lead = (string.gsub((string.gsub(typed, "^['\"](.-)['\"]?$", "%1")), "\\(.)", "%1"))
    local pathKind = PATH_OPTIONS[name]
    if pathKind ~= nil and not __TS__StringIncludes(lead, "`") then
        return __TS__ArrayMap(
            vim.fn.getcompletion(lead, pathKind),
            function(____, path) return quoted(path) end
        )
    end
    local values = __TS__ArrayMap(
        option.values or ({}),
        function(____, value) return tostring(value) end
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            values,
            function(____, value) return vim.startswith(value, lead) end
        ),
        function(____, value) return quoted(value) end
    )
end
local function candidates(pickers, lead, line)
    local picker, earlier = string.match(
        string.sub(line, 1, #line - #lead),
        "Pi?c?k?%s+(%S+)(.*)"
    )
    if earlier == nil then
        earlier = ""
    end
    if picker == nil then
        return __TS__ArrayFilter(
            pickers,
            function(____, name) return vim.startswith(name, lead) end
        )
    end
    local options = optionsOf(picker)
    local name, typed = string.match(lead, "^([%w_]+)=(.*)")
    if typed == nil then
        typed = ""
    end
    if name ~= nil then
        local option = options[name]
        return option and __TS__ArrayMap(
            valuesOf(name, option, typed),
            function(____, value) return (name .. "=") .. value end
        ) or ({})
    end
    local names = __TS__ArrayFilter(
        vim.tbl_keys(options),
        function(____, key)
            local ____opt_3 = options[key]
            return (____opt_3 and ____opt_3.type) ~= "function"
        end
    )
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            names,
            function(____, key) return key .. "=" end
        ),
        function(____, key) return vim.startswith(key, lead) and not __TS__StringIncludes(earlier, " " .. key) end
    )
end
--- `line` is the Command line up to the cursor, and ends with `lead`.
function ____exports.complete(pickers, lead, line)
    local found = candidates(pickers, lead, line)
    table.sort(found)
    return found
end
return ____exports
