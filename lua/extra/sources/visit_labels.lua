-- Generated from src/extra/sources/visit_labels.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local fileItem = require("reflex.core.text.paths").fileItem
local readOptions = require("extra.options").readOptions
local ____preview = require("extra.picker.preview.preview")
local showPlace = ____preview.showPlace
local showText = ____preview.showText
local ____visits = require("extra.sources.support.visits")
local cwdOption = ____visits.cwdOption
local everyVisit = ____visits.everyVisit
local loadMiniVisits = ____visits.loadMiniVisits
local visitScope = ____visits.visitScope
____exports.options = {cwd = cwdOption, filter = {type = {"function", "string"}}, path = {type = "string", default = ""}, sort = {type = "function"}}
local function passes(visit, filter)
    local ____temp_2
    if type(filter) == "string" then
        local ____opt_0 = visit.labels
        ____temp_2 = (____opt_0 and ____opt_0[filter]) == true
    else
        ____temp_2 = filter(visit)
    end
    return ____temp_2
end
____exports.source = function(given)
    local ____readOptions_result_3 = readOptions("visit_labels", ____exports.options, given)
    local cwd = ____readOptions_result_3.cwd
    local filter = ____readOptions_result_3.filter
    if filter == nil then
        filter = everyVisit
    end
    local path = ____readOptions_result_3.path
    local sort = ____readOptions_result_3.sort
    local visits = loadMiniVisits("visit_labels")
    if not visits then
        return nil
    end
    local ____visitScope_result_4 = visitScope(cwd)
    local scope = ____visitScope_result_4.label
    local directory = ____visitScope_result_4.directory
    local function pathsWith(label)
        return visits.list_paths(
            cwd == "" and cwd or directory,
            {
                filter = function(visit) return passes(visit, label) and passes(visit, filter) end,
                sort = sort or visits.gen_sort.default({recency_weight = 0.5})
            }
        )
    end
    local function shorten(paths)
        return __TS__ArrayMap(
            paths,
            function(____, full) return fileItem(full, directory) end
        )
    end
    --- Once a label is chosen, the items are its paths.
    local chosenPaths
    return {
        name = ("Visit labels (" .. scope) .. ")",
        cwd = directory,
        items = visits.list_labels(path, cwd, {filter = filter}),
        preview = function(buffer, item)
            local ____opt_5 = chosenPaths
            local full = ____opt_5 and __TS__ArrayFind(
                chosenPaths,
                function(____, candidate) return fileItem(candidate, directory) == item end
            )
            if full ~= nil then
                showPlace(buffer, {path = full})
            else
                showText(
                    buffer,
                    table.concat(
                        shorten(pathsWith(item)),
                        "\n"
                    )
                )
            end
        end,
        enter = function(label, picker)
            if chosenPaths then
                return false
            end
            chosenPaths = pathsWith(label)
            picker.restart(
                ("Paths for \"" .. label) .. "\" label",
                directory,
                shorten(chosenPaths)
            )
            return true
        end
    }
end
return ____exports
