-- Generated from src/reflex/config/scripts.ts by `npm run build`. Do not edit.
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
--- `match.scripts`, which two modules have.
function ____exports.scriptsOption(doc)
    return {type = "table", default = {}, check = check, doc = doc}
end
return ____exports
