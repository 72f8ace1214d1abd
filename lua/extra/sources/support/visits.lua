-- Generated from src/extra/sources/support/visits.ts by `npm run build`. Do not edit.
local ____exports = {}
local showWarning = require("reflex.core.message.notify").showWarning
local fullPath = require("reflex.core.text.paths").fullPath
local checkDirectory = require("extra.options").checkDirectory
____exports.cwdOption = {
    type = "string",
    check = function(cwd)
        local ____temp_0
        if cwd == "" then
            ____temp_0 = nil
        else
            ____temp_0 = checkDirectory(cwd)
        end
        return ____temp_0
    end
}
function ____exports.everyVisit()
    return true
end
function ____exports.loadMiniVisits(picker)
    local load = require
    local found, visits = pcall(load, "mini.visits")
    if found then
        return visits
    end
    showWarning("extra", ("The " .. picker) .. " picker needs mini.visits, which is not installed")
    return nil
end
--- What the title calls the visits of `cwd`, and the directory that their paths are shown from.
function ____exports.visitScope(cwd)
    local directory = (cwd == nil or cwd == "") and vim.fn.getcwd() or fullPath(cwd)
    return {label = cwd == "" and "all" or "cwd", directory = directory}
end
return ____exports
