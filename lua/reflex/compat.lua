-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
____exports.uv = vim.uv or vim.loop
function ____exports.isAtLeast(version)
    return vim.fn.has("nvim-" .. version) == 1
end
function ____exports.healthReporter(kind)
    local module = "health"
    local health = vim.health or require(module)
    return health[kind] or health["report_" .. kind]
end
return ____exports
