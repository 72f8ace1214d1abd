-- Generated from src/extra/git/shifts.ts by `npm run build`. Do not edit.
local ____exports = {}
local comparablePath = require("reflex.core.text.paths").comparablePath
local diffLines = require("extra.compat").diffLines
local linesOnDisk = require("extra.items.files").linesOnDisk
function ____exports.changeOf(____bindingPattern0)
    local ranges
    ranges = ____bindingPattern0.ranges
    local oldStart, oldCount, newStart, newCount = string.match(ranges, "^%-(%d+),?(%d*) %+(%d+),?(%d*)")
    return {
        tonumber(oldStart),
        tonumber(oldCount) or 1,
        tonumber(newStart),
        tonumber(newCount) or 1
    }
end
--- A line that was itself changed goes to the nearest of those that replaced it.
function ____exports.followLine(lnum, changes)
    local shift = 0
    for ____, ____value in ipairs(changes) do
        local oldStart = ____value[1]
        local oldCount = ____value[2]
        local newStart = ____value[3]
        local newCount = ____value[4]
        if lnum < oldStart + (oldCount == 0 and 1 or 0) then
            break
        end
        if lnum < oldStart + oldCount then
            return math.max(
                1,
                newStart + math.max(
                    0,
                    math.min(lnum - oldStart, newCount - 1)
                )
            )
        end
        shift = shift + (newCount - oldCount)
    end
    return lnum + shift
end
local function joined(lines)
    return table.concat(lines, "\n") .. "\n"
end
--- Returns a function from a file to the changes in its buffer that are not written yet.
function ____exports.unsavedChanges()
    local modified = {}
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        if vim.bo[buffer].modified then
            modified[comparablePath(vim.api.nvim_buf_get_name(buffer))] = buffer
        end
    end
    local known = {}
    return function(path)
        local buffer = modified[comparablePath(path)]
        if buffer == nil or not vim.api.nvim_buf_is_loaded(buffer) then
            return {}
        end
        local changes = known[buffer] or diffLines(
            joined(linesOnDisk(path)),
            joined(vim.api.nvim_buf_get_lines(buffer, 0, -1, true))
        )
        known[buffer] = changes
        return changes
    end
end
return ____exports
