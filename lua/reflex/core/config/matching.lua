-- Generated from src/reflex/core/config/matching.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.caseRules(option)
    local lower = vim.fn.tolower
    if option == "auto" or option == "vim" then
        return {ignorecase = vim.o.ignorecase, smartcase = vim.o.smartcase, lower = lower}
    end
    return {ignorecase = option == "smart" or option == "ignore", smartcase = option == "smart", lower = lower}
end
--- Whether what was typed also finds the other case.
function ____exports.ignoresCase(typed, ____bindingPattern0)
    local lower
    local smartcase
    local ignorecase
    ignorecase = ____bindingPattern0.ignorecase
    smartcase = ____bindingPattern0.smartcase
    lower = ____bindingPattern0.lower
    return ignorecase and not (smartcase and lower(typed) ~= typed)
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
local function checkScripts(list)
    for key, entry in pairs(list) do
        if type(key) ~= "number" or entry ~= "pinyin" and entry ~= "kana" then
            return "should be a list of \"pinyin\" and \"kana\""
        end
    end
    return nil
end
function ____exports.scriptsOption(doc)
    return {type = "table", default = {}, check = checkScripts, doc = doc}
end
return ____exports
