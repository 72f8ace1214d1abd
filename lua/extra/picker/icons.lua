-- Generated from src/extra/picker/icons.ts by `npm run build`. Do not edit.
local ____exports = {}
local pathOfPlace = require("extra.picker.item").pathOfPlace
local FOLDER = ""
--- Present once mini.icons is set up.
function ____exports.miniIcons()
    return _G.MiniIcons
end
--- Returns nil if neither plugin is there.
function ____exports.findIconSource()
    local load = require
    local hasDevicons = not ____exports.miniIcons() and (pcall(load, "nvim-web-devicons"))
    local mini = ____exports.miniIcons()
    if not mini and not hasDevicons then
        return nil
    end
    local function lookUp(path, isDirectory)
        if mini then
            return mini.get(isDirectory and "directory" or "file", path)
        end
        if isDirectory then
            return FOLDER, "Directory"
        end
        return load("nvim-web-devicons").get_icon(
            vim.fn.fnamemodify(path, ":t"),
            nil,
            {default = true}
        )
    end
    return function(place)
        if not place then
            return {text = "  "}
        end
        local path = pathOfPlace(place)
        local glyph, group = lookUp(
            path,
            place.lnum == nil and vim.fn.isdirectory(path) == 1
        )
        return {text = glyph .. " ", group = group}
    end
end
return ____exports
