-- Generated from src/reactive/builtin/modes.ts by `npm run build`. Do not edit.
local ____exports = {}
--- Rules for every mode, from the rule for each accent.
function ____exports.modesByAccent(ruleFor)
    local visual, select = ruleFor("visual"), ruleFor("select")
    local operators = {
        d = ruleFor("delete"),
        y = ruleFor("yank"),
        c = ruleFor("change")
    }
    local other = ruleFor("format")
    return {
        n = ruleFor("normal"),
        no = {winhl = other and other.winhl, hl = other and other.hl, operators = operators},
        i = ruleFor("insert"),
        R = ruleFor("replace"),
        c = ruleFor("command"),
        t = ruleFor("terminal"),
        v = visual,
        V = visual,
        [""] = visual,
        s = select,
        S = select,
        [""] = select
    }
end
return ____exports
