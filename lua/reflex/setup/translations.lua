-- Generated from src/reflex/setup/translations.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local isTable = require("reflex.core.config.readers").isTable
local warnOnce = require("reflex.core.config.schema").warnOnce
---
-- @public Also read by the script that writes the help. Each row is their option, or its usual setting, and ours.
____exports.TRANSLATIONS = {["flash.nvim"] = {
    {"labels", "jump2d.labels"},
    {"label.exclude", "jump2d.labels"},
    {"label.uppercase = false", "jump2d.labels = 'asdfghjklqwertyuiop'"},
    {"label.before = true", "jump2d.view.label_position = 'before'"},
    {"label.after = false", "jump2d.view.label_position = 'before'"},
    {"label.min_pattern_length", "jump2d.min_length"},
    {"highlight.backdrop", "jump2d.view.backdrop"},
    {"jump.autojump = true", "jump2d.autojump = 'lone'"},
    {"jump.pos = 'end'", "jump2d.land = 'end'"},
    {"jump.inclusive", "jump2d.inclusive"},
    {"search.mode = 'fuzzy'", "jump2d.match.mode = 'fuzzy'"},
    {"search.multi_window", "jump2d.allowed_windows.not_current"},
    {"search.exclude", "jump2d.window_filter"},
    {"search.wrap = false", "jump2d.direction = 'forward'"},
    {"prompt.enabled = false", "jump2d.silent = true"},
    {"modes.search.enabled", "jump2d.search_labels"},
    {"modes.char.enabled = false", "jump = false"},
    {"modes.char.jump_labels", "jump.labels"},
    {"modes.char.multi_line", "jump.multiline"},
    {"modes.char.keys", "jump.mappings"},
    {"modes.char.autohide = true", "jump.highlight = 'none'"},
    {"modes.treesitter.labels", "jump2d.modes.treesitter.labels"}
}, ["leap.nvim"] = {
    {"safe_labels", "jump2d.safe_labels"},
    {"equivalence_classes", "jump2d.match.equivalents"},
    {"case_sensitive = true", "jump2d.match.case = 'match'"},
    {"preview", "jump2d.view.preview"},
    {"preview_filter", "jump2d.view.preview"},
    {"keys.next_target", "jump2d.keys.next"},
    {"keys.prev_target", "jump2d.keys.previous"},
    {"special_keys.next_target", "jump2d.keys.next"},
    {"special_keys.prev_target", "jump2d.keys.previous"},
    {"labeled_modes", "jump.labels"}
}}
--- The rest of theirs. `jump` and `keys` are ours too, so only those fields are named.
local UNMATCHED = "label highlight search prompt modes remote_op special_keys vim_opts jump.jumplist jump.history jump.register " .. "jump.nohlsearch jump.offset keys.next_group keys.prev_group"
local MOST_NAMED = 3
--- Removes what is at a dotted path, and returns it. The tables on the way are replaced by copies.
local function take(config, path)
    local name, rest = string.match(path, "^([^.]+)%.?(.*)")
    local value = config[name]
    if rest == "" then
        config[name] = nil
        return value
    end
    local ____isTable_result_2
    if isTable(value) then
        local ____take_1 = take
        local ____TS__ObjectAssign_result_0 = __TS__ObjectAssign({}, value)
        config[name] = ____TS__ObjectAssign_result_0
        ____isTable_result_2 = ____take_1(____TS__ObjectAssign_result_0, rest)
    else
        ____isTable_result_2 = nil
    end
    return ____isTable_result_2
end
local function addPaths(paths, path, value)
    if not isTable(value) or value[1] ~= nil then
        if value ~= nil then
            paths[#paths + 1] = ("`" .. path) .. "`"
        end
    else
        for name, field in pairs(value) do
            addPaths(
                paths,
                (path .. ".") .. tostring(name),
                field
            )
        end
    end
end
--- A copy of the config without their options, for each of which the user is told ours.
function ____exports.translate(given)
    local config = __TS__ObjectAssign({}, given)
    for plugin, rows in pairs(____exports.TRANSLATIONS) do
        for ____, ____value in ipairs(rows) do
            local theirs = ____value[1]
            local ours = ____value[2]
            local isSet = take(config, (string.match(theirs, "%S+"))) ~= nil
            local whose = theirs == "labels" and "" or " of " .. plugin
            if isSet then
                warnOnce("reflex", ((((("`" .. theirs) .. "`") .. whose) .. " is `") .. ours) .. "` here")
            end
        end
    end
    local rest = {}
    for path in string.gmatch(UNMATCHED, "%S+") do
        addPaths(
            rest,
            path,
            take(config, path)
        )
    end
    if #rest == 0 then
        return config
    end
    table.sort(rest)
    local more = #rest > MOST_NAMED and (" and " .. tostring(#rest - MOST_NAMED)) .. " more" or ""
    local named = table.concat(
        rest,
        ", ",
        1,
        math.min(#rest, MOST_NAMED)
    )
    warnOnce("reflex", (("there is no option like " .. named) .. more) .. "; see :help reflex-translations")
    return config
end
return ____exports
