-- Generated from src/reflex/health/report.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- 0.7 keeps these in a module of their own, and until 0.10 their names began with `report_`.
local function healthReporter(kind)
    local health = vim.health or _G.require("health")
    return health[kind] or health["report_" .. kind]
end
function ____exports.section(title, findings)
    healthReporter("start")(title)
    for ____, ____value in ipairs(findings) do
        local level = ____value.level
        local text = ____value.text
        local advice = ____value.advice
        if advice == nil then
            healthReporter(level)(text)
        else
            healthReporter(level)(text, advice)
        end
    end
end
return ____exports
