-- Generated from src/extra/lsp/items.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local ____paths = require("reflex.core.text.paths")
local bufferLabel = ____paths.bufferLabel
local shortPath = ____paths.shortPath
local contains = require("reflex.core.text.pattern").contains
local pathOfUri = require("extra.compat").pathOfUri
local ____places = require("extra.items.places")
local lineAround = ____places.lineAround
local positionParts = ____places.positionParts
local positionText = ____places.positionText
local withMatch = ____places.withMatch
local miniIcons = require("extra.picker.icons").miniIcons
local toByte = require("extra.lsp.encoding").toByte
local KIND_GROUPS = {
    Boolean = "Boolean",
    Class = "Type",
    Constant = "Constant",
    Constructor = "Function",
    Enum = "Type",
    EnumMember = "Constant",
    Function = "Function",
    Interface = "Type",
    Method = "Function",
    Number = "Number",
    Operator = "Operator",
    String = "String",
    Struct = "Type",
    TypeParameter = "Type"
}
local function describeSymbol(____bindingPattern0)
    local container
    local kind
    local name
    name = ____bindingPattern0.name
    kind = ____bindingPattern0.kind
    container = ____bindingPattern0.container
    local text = ((("[" .. kind) .. "] ") .. name) .. (container == nil and "" or " in " .. container)
    local icons = miniIcons()
    if not icons then
        return {text = text, hl = KIND_GROUPS[kind] or "Identifier"}
    end
    local icon, hl = icons.get("lsp", kind)
    return {text = (icon .. " ") .. text, hl = hl}
end
local function locate(lines, ____bindingPattern0, encoding)
    local character
    local line
    line = ____bindingPattern0.line
    character = ____bindingPattern0.character
    if #lines == 0 then
        return {line + 1, character + 1}
    end
    local row = math.min(line, #lines - 1)
    return {
        row + 1,
        toByte(lines[row + 1], row < line and math.huge or character, encoding) + 1
    }
end
function ____exports.toItem(result, encoding, ____bindingPattern0)
    local unnamed
    local linesOf
    local showsPosition
    local cwd
    cwd = ____bindingPattern0.cwd
    showsPosition = ____bindingPattern0.showsPosition
    linesOf = ____bindingPattern0.linesOf
    unnamed = ____bindingPattern0.unnamed
    local ____contains_result_0
    if contains(result.uri, "^file:/*$") then
        ____contains_result_0 = unnamed
    else
        ____contains_result_0 = nil
    end
    local bufnr = ____contains_result_0
    local path = bufnr == nil and pathOfUri(result.uri) or ""
    local lines = linesOf(path, bufnr)
    local label = bufnr == nil and shortPath(path, cwd) or bufferLabel(bufnr, cwd)
    local lnum, col = unpack(
        locate(lines, result.start, encoding),
        1,
        2
    )
    local end_lnum, end_col = unpack(
        locate(lines, result["end"], encoding),
        1,
        2
    )
    local symbol = result.symbol and describeSymbol(result.symbol)
    local prefix = showsPosition and positionText(label, lnum, col) .. "│ " or ""
    local ____temp_5 = prefix .. (symbol and lineAround(symbol.text) or lineAround(lines[lnum] or "", col))
    local ____temp_6 = #prefix
    local ____bufnr_7 = bufnr
    local ____path_8 = path
    local ____lnum_9 = lnum
    local ____col_10 = col
    local ____end_lnum_11 = end_lnum
    local ____end_col_12 = end_col
    local ____opt_1 = result.symbol
    return {
        text = ____temp_5,
        text_start_col = ____temp_6,
        bufnr = ____bufnr_7,
        path = ____path_8,
        filename = path,
        lnum = ____lnum_9,
        col = ____col_10,
        end_lnum = ____end_lnum_11,
        end_col = ____end_col_12,
        kind = ____opt_1 and ____opt_1.kind,
        hl = symbol and symbol.hl,
        user_data = result.raw
    }
end
--- The same for two servers' accounts of one thing, which may differ in where it ends.
function ____exports.identity(____bindingPattern0)
    local text
    local col
    local lnum
    local path
    path = ____bindingPattern0.path
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    text = ____bindingPattern0.text
    return (((((path .. "\0") .. tostring(lnum)) .. "\0") .. tostring(col)) .. "\0") .. text
end
function ____exports.comesBefore(a, b)
    if a.path ~= b.path then
        return a.path < b.path
    end
    if a.lnum ~= b.lnum then
        return a.lnum < b.lnum
    end
    local ____temp_13
    if a.col == b.col then
        ____temp_13 = a.text < b.text
    else
        ____temp_13 = a.col < b.col
    end
    return ____temp_13
end
function ____exports.partsOf(item)
    if item.text_start_col == 0 then
        return {}
    end
    local parts = __TS__ObjectAssign(
        {},
        positionParts(item),
        {textFrom = item.text_start_col}
    )
    return item.kind == nil and withMatch(parts, item) or parts
end
function ____exports.kindSpans(____bindingPattern0)
    local text_start_col
    local text
    local hl
    hl = ____bindingPattern0.hl
    text = ____bindingPattern0.text
    text_start_col = ____bindingPattern0.text_start_col
    return hl == nil and ({}) or ({{group = hl, from = text_start_col, to = #text}})
end
return ____exports
