-- Generated from src/extra/lsp/replies.ts by `npm run build`. Do not edit.
local __TS__StringSplit = require("reflex.lualib").__TS__StringSplit
local ____exports = {}
____exports.KINDS = __TS__StringSplit("File Module Namespace Package Class Method Property Field Constructor Enum Interface Function Variable " .. "Constant String Number Boolean Array Object Key Null EnumMember Struct Event Operator TypeParameter", " ")
local TOP = {line = 0, character = 0}
local function fields(value)
    return type(value) == "table" and value or ({})
end
local function count(value)
    return type(value) == "number" and value < 2 ^ 32 and math.max(
        0,
        math.floor(value)
    ) or nil
end
local function position(value)
    local line = count(fields(value).line)
    local ____temp_0
    if line == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {
            line = line,
            character = count(fields(value).character) or 0
        }
    end
    return ____temp_0
end
local function symbolOf(____bindingPattern0)
    local containerName
    local kind
    local name
    name = ____bindingPattern0.name
    kind = ____bindingPattern0.kind
    containerName = ____bindingPattern0.containerName
    if type(name) ~= "string" then
        return nil
    end
    local container = type(containerName) == "string" and containerName ~= "" and containerName or nil
    return {
        name = name,
        kind = ____exports.KINDS[count(kind) or 0] or "Unknown",
        container = container
    }
end
local function toResult(raw, documentUri)
    local ____fields_2 = fields
    local ____raw_location_1 = raw.location
    if ____raw_location_1 == nil then
        ____raw_location_1 = raw
    end
    local location = ____fields_2(____raw_location_1)
    local symbol = symbolOf(raw)
    local ____location_targetUri_3 = location.targetUri
    if ____location_targetUri_3 == nil then
        ____location_targetUri_3 = location.uri
    end
    local ____location_targetUri_3_4 = ____location_targetUri_3
    if ____location_targetUri_3_4 == nil then
        ____location_targetUri_3_4 = symbol and documentUri or nil
    end
    local uri = ____location_targetUri_3_4
    if type(uri) ~= "string" or (string.match(uri, "^%a[%w.+-]*:%Z*$")) == nil then
        return nil
    end
    local ____fields_7 = fields
    local ____location_targetSelectionRange_5 = location.targetSelectionRange
    if ____location_targetSelectionRange_5 == nil then
        ____location_targetSelectionRange_5 = location.selectionRange
    end
    local ____location_targetSelectionRange_5_6 = ____location_targetSelectionRange_5
    if ____location_targetSelectionRange_5_6 == nil then
        ____location_targetSelectionRange_5_6 = location.range
    end
    local range = ____fields_7(____location_targetSelectionRange_5_6)
    local start = position(range.start) or (symbol and TOP or nil)
    return start and ({
        uri = uri,
        start = start,
        ["end"] = position(range["end"]) or start,
        symbol = symbol,
        raw = raw
    })
end
--- `documentUri` is where symbols lie that name no file. Children follow their parent.
function ____exports.parseReply(reply, documentUri)
    local results = {}
    local collect
    collect = function(list, parents)
        for ____, entry in ipairs(fields(list)) do
            local result = toResult(
                fields(entry),
                documentUri
            )
            local symbol = result and result.symbol
            if result then
                results[#results + 1] = result
            end
            if symbol then
                if symbol.container == nil then
                    symbol.container = parents
                end
            end
            collect(
                fields(entry).children,
                symbol and (parents == nil and "" or parents .. ".") .. symbol.name
            )
        end
    end
    local ____temp_10
    if fields(reply).uri == nil then
        ____temp_10 = reply
    else
        ____temp_10 = {reply}
    end
    collect(____temp_10)
    return results
end
return ____exports
