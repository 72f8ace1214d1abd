-- Generated from src/extra/sources/keymaps.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local showWarning = require("reflex.core.message.notify").showWarning
local keysOf = require("extra.compat").keysOf
local padderFor = require("extra.items.places").padderFor
local readOptions = require("extra.options").readOptions
local oneLine = require("extra.picker.item").oneLine
local ____preview = require("extra.picker.preview.preview")
local showPlace = ____preview.showPlace
local showText = ____preview.showText
local ____keys = require("extra.sources.support.keys")
local currentMapMode = ____keys.currentMapMode
local press = ____keys.press
____exports.options = {mode = {type = "string", values = {
    "all",
    "n",
    "v",
    "x",
    "s",
    "o",
    "i",
    "l",
    "c",
    "t",
    "!",
    ""
}, default = "all"}, scope = {type = "string", values = {"all", "global", "buf"}, default = "all"}}
local MODE_GROUPS = {
    all = "nxsoilct",
    [""] = "nxso",
    [" "] = "nxso",
    v = "xs",
    ["!"] = "ic"
}
--- Spells out the modes that a name such as `v` or `!` stands for.
local function modesIn(name)
    return MODE_GROUPS[name] or (string.gsub(name, "v", "xs"))
end
local function isLocal(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buffer
    if buffer == nil then
        buffer = 0
    end
    return buffer ~= 0
end
local function mappingsIn(modes, scope)
    local ____array_0 = __TS__SparseArrayNew(unpack(scope == "global" and ({}) or __TS__ArrayFlatMap(
        __TS__StringSplit(modes, ""),
        function(____, mode) return vim.api.nvim_buf_get_keymap(0, mode) end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(scope == "buf" and ({}) or __TS__ArrayFlatMap(
            __TS__StringSplit(modes, ""),
            function(____, mode) return vim.api.nvim_get_keymap(mode) end
        ))
    )
    local found = {__TS__SparseArraySpread(____array_0)}
    local seen = {}
    return __TS__ArrayFilter(
        found,
        function(____, ____bindingPattern0)
            local lhs
            local mode
            local buffer
            buffer = ____bindingPattern0.buffer
            if buffer == nil then
                buffer = 0
            end
            mode = ____bindingPattern0.mode
            lhs = ____bindingPattern0.lhs
            local key = (((tostring(buffer) .. " ") .. mode) .. " ") .. lhs
            local isNew = not (seen[key] ~= nil)
            seen[key] = true
            return isNew
        end
    )
end
local function toItems(mappings)
    local items = __TS__ArrayMap(
        mappings,
        function(____, maparg)
            local lhs = string.gsub(maparg.lhs, " ", "<Space>")
            local desc = maparg.desc == nil and (maparg.rhs or "") or vim.inspect(maparg.desc)
            return {text = "", lhs = lhs, desc = desc, maparg = maparg}
        end
    )
    local padMode = padderFor(__TS__ArrayMap(
        mappings,
        function(____, ____bindingPattern0)
            local mode
            mode = ____bindingPattern0.mode
            return mode
        end
    ))
    local padKeys = padderFor(__TS__ArrayMap(
        items,
        function(____, ____bindingPattern0)
            local lhs
            lhs = ____bindingPattern0.lhs
            return lhs
        end
    ))
    for ____, item in ipairs(items) do
        local maparg = item.maparg
        local lhs = item.lhs
        local desc = item.desc
        item.text = (((((padMode(maparg.mode) .. " ") .. (isLocal(maparg) and "@" or " ")) .. " │ ") .. padKeys(lhs)) .. " │ ") .. oneLine(desc)
    end
    return items
end
local function preview(buffer, ____bindingPattern0)
    local maparg
    maparg = ____bindingPattern0.maparg
    local origin = type(maparg.callback) == "function" and maparg.callback and debug.getinfo(maparg.callback, "S") or nil
    local path = string.match(origin and origin.source or "", "^@(.+)")
    if path == nil or vim.fn.filereadable(path) == 0 then
        showText(
            buffer,
            vim.inspect(maparg)
        )
    else
        showPlace(buffer, {path = path, lnum = origin and origin.linedefined})
    end
end
local function run(____bindingPattern0, openedIn)
    local maparg
    local lhs
    lhs = ____bindingPattern0.lhs
    maparg = ____bindingPattern0.maparg
    local modes = modesIn(maparg.mode)
    local needsSelection = openedIn == "x" and currentMapMode() == "n" and __TS__StringIncludes(modes, "x")
    local mode = needsSelection and "x" or currentMapMode()
    local keys = keysOf(maparg)
    if not __TS__StringIncludes(modes, mode) then
        showWarning(
            "extra",
            (((lhs .. " was not run: it is mapped in mode ") .. table.concat(
                __TS__StringSplit(modes, ""),
                ", "
            )) .. ", and this is mode ") .. mode
        )
    elseif not isLocal(maparg) and __TS__ArraySome(
        vim.api.nvim_buf_get_keymap(0, mode),
        function(____, ____local) return keysOf(____local) == keys end
    ) then
        showWarning("extra", lhs .. " was not run: this buffer has its own mapping for it")
    else
        vim.api.nvim_feedkeys(keys, "im", false)
        if needsSelection then
            press("gv")
        end
    end
end
____exports.source = function(given)
    local ____readOptions_result_5 = readOptions("keymaps", ____exports.options, given)
    local mode = ____readOptions_result_5.mode
    local scope = ____readOptions_result_5.scope
    local openedIn = currentMapMode()
    return {
        name = ("Keymaps (" .. scope) .. ")",
        items = toItems(mappingsIn(
            modesIn(mode),
            scope
        )),
        preview = preview,
        choose = function(item) return run(item, openedIn) end
    }
end
return ____exports
