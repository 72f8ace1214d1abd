-- Generated from src/extra/picker/match/options.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local expectArgument = require("reflex.config.schema").expectArgument
local ____case = require("reflex.text.case")
local caseRules = ____case.caseRules
local ignoresCase = ____case.ignoresCase
local characters = require("reflex.text.utf8").characters
local settings = require("extra.config").settings
local textOf = require("extra.picker.item").textOf
function ____exports.pickerCaseRules()
    return caseRules(settings.config.picker.case)
end
--- Calls `match` as mini.pick does: with indexes from 1, and all in lower case where case is ignored.
function ____exports.userMatcher(match, rules)
    return function(items, ____bindingPattern0)
        local fold
        local prompt
        prompt = ____bindingPattern0.prompt
        fold = ____bindingPattern0.fold
        local prepare = prompt ~= "" and ignoresCase(prompt, rules) and fold or (function(text) return text end)
        local texts = __TS__ArrayMap(
            items,
            function(____, item) return prepare(textOf(item)) end
        )
        local all = __TS__ArrayMap(
            items,
            function(____, _, index) return index + 1 end
        )
        local found = match(
            texts,
            all,
            characters(prepare(prompt))
        )
        expectArgument(
            "extra",
            "opts.source.match()",
            found,
            {
                type = "table",
                check = function(list)
                    local ____list_every_result_0
                    if __TS__ArrayEvery(
                        list,
                        function(____, index) return items[index] ~= nil end
                    ) then
                        ____list_every_result_0 = nil
                    else
                        ____list_every_result_0 = "should return indexes of the items"
                    end
                    return ____list_every_result_0
                end
            }
        )
        return __TS__ArrayMap(
            found,
            function(____, index) return index - 1 end
        )
    end
end
return ____exports
