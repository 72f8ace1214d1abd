-- Generated from src/reactive/builtin/modes.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- Calls `make` on first use, and keeps its result.
function ____exports.once(make)
    local value
    return function()
        local ____value_0 = value
        if ____value_0 == nil then
            ____value_0 = make()
        end
        value = ____value_0
        return value
    end
end
function ____exports.lazyRule(____bindingPattern0)
    local hl
    local winhl
    winhl = ____bindingPattern0.winhl
    hl = ____bindingPattern0.hl
    return {
        winhl = winhl and ____exports.once(winhl),
        hl = hl and ____exports.once(hl),
        isLazy = true
    }
end
--- Rules for every mode, from the rule for each accent.
function ____exports.modesByAccent(ruleFor)
    local visual, select = ruleFor("visual"), ruleFor("select")
    local operators = {
        d = ruleFor("delete"),
        y = ruleFor("yank"),
        c = ruleFor("change")
    }
    local other = ruleFor("format")
    if (operators.d and operators.y and operators.c) == nil then
        for name in string.gmatch("g~ gu gU ! = gq gw g? > < zf g@", "%S+") do
            operators[name] = other
        end
        other = nil
    end
    return {
        n = ruleFor("normal"),
        no = {winhl = other and other.winhl, hl = other and other.hl, isLazy = true, operators = operators},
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
