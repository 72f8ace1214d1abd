-- Generated from src/reflex/text/case.ts by `npm run build`. Do not edit.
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
return ____exports
