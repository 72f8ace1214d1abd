-- Generated from src/extra/sources/visit_paths.ts by `npm run build`. Do not edit.
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local fileItem = require("reflex.core.text.paths").fileItem
local pathParts = require("extra.items.places").pathParts
local readOptions = require("extra.options").readOptions
local ____visits = require("extra.sources.support.visits")
local cwdOption = ____visits.cwdOption
local everyVisit = ____visits.everyVisit
local loadMiniVisits = ____visits.loadMiniVisits
local visitScope = ____visits.visitScope
____exports.options = {
    cwd = cwdOption,
    filter = {type = {"function", "string"}},
    preserve_order = {type = "boolean", default = false},
    recency_weight = {
        type = "number",
        default = 0.5,
        check = function(weight)
            local ____temp_0
            if weight >= 0 and weight <= 1 then
                ____temp_0 = nil
            else
                ____temp_0 = "should be from 0 to 1, not " .. tostring(weight)
            end
            return ____temp_0
        end
    },
    sort = {type = "function"}
}
____exports.source = function(given)
    local ____readOptions_result_1 = readOptions("visit_paths", ____exports.options, given)
    local cwd = ____readOptions_result_1.cwd
    local filter = ____readOptions_result_1.filter
    if filter == nil then
        filter = everyVisit
    end
    local preserve_order = ____readOptions_result_1.preserve_order
    local recency_weight = ____readOptions_result_1.recency_weight
    local sort = ____readOptions_result_1.sort
    local visits = loadMiniVisits("visit_paths")
    if not visits then
        return nil
    end
    local ____visitScope_result_2 = visitScope(cwd)
    local label = ____visitScope_result_2.label
    local directory = ____visitScope_result_2.directory
    local paths = visits.list_paths(
        cwd,
        {
            filter = filter,
            sort = sort or visits.gen_sort.default({recency_weight = recency_weight})
        }
    )
    return {
        name = ("Visit paths (" .. label) .. ")",
        cwd = directory,
        items = __TS__ArrayMap(
            paths,
            function(____, path) return fileItem(path, directory) end
        ),
        hasFileIcons = true,
        listsFiles = true,
        parts = pathParts,
        preserveOrder = preserve_order
    }
end
return ____exports
