-- Generated from src/reflex/config/matching.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function check(list)
    for key, entry in pairs(list) do
        if type(key) ~= "number" or entry ~= "pinyin" and entry ~= "kana" then
            return "should be a list of \"pinyin\" and \"kana\""
        end
    end
    return nil
end
function ____exports.scriptsOption(doc)
    return {type = "table", default = {}, check = check, doc = doc}
end
function ____exports.caseOption(usual, where)
    return {type = "string", values = {
        "auto",
        "smart",
        "ignore",
        "match",
        "vim",
        "respect"
    }, default = usual, doc = ("Whether case counts " .. where) .. "; see |reflex-case|."}
end
return ____exports
