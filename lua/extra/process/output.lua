-- Generated from src/extra/process/output.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local setSyntax = require("extra.picker.preview.preview").setSyntax
local startJob = require("extra.process.job").startJob
local withoutReturn = require("extra.process.records").withoutReturn
local PREVIEW_LINES = 2000
local function fill(buffer, command, limit, tidy)
    local count = 0
    local function append(lines)
        if #lines == 0 or not vim.api.nvim_buf_is_loaded(buffer) then
            return
        end
        local modifiable = vim.bo[buffer].modifiable
        vim.bo[buffer].modifiable = true
        vim.api.nvim_buf_set_lines(
            buffer,
            count,
            -1,
            false,
            lines
        )
        vim.bo[buffer].modifiable = modifiable
        count = count + #lines
    end
    local stop
    stop = startJob(
        command,
        function(lines)
            append(__TS__ArrayMap(
                __TS__ArraySlice(
                    lines,
                    0,
                    math.min(#lines, limit - count)
                ),
                function(____, line) return tidy(line) end
            ))
            if count >= limit then
                stop()
            end
        end,
        function(status, stderr)
            if status ~= 0 then
                append({stderr})
            end
        end
    )
    vim.api.nvim_buf_attach(
        buffer,
        false,
        {on_detach = function() return vim.schedule(stop) end}
    )
    return stop
end
--- One picker's previews. Each ends the program of the one before.
function ____exports.outputPreview(syntax, tidy)
    if tidy == nil then
        tidy = withoutReturn
    end
    local stopLast
    local function stop()
        return stopLast and stopLast()
    end
    return {
        show = function(buffer, command)
            stop()
            setSyntax(buffer, syntax)
            stopLast = fill(buffer, command, PREVIEW_LINES, tidy)
        end,
        stop = stop
    }
end
--- Opens the whole output in a read-only scratch buffer, in the current window.
function ____exports.openOutput(name, filetype, command)
    local buffer = vim.api.nvim_create_buf(true, true)
    vim.api.nvim_buf_set_name(
        buffer,
        (("extra://" .. tostring(buffer)) .. "/") .. name
    )
    vim.bo[buffer].undolevels = -1
    vim.bo[buffer].modifiable = false
    local shown, problem = pcall(function() return vim.cmd("buffer " .. tostring(buffer)) end)
    if not shown then
        vim.api.nvim_buf_delete(buffer, {force = true})
        error(problem, 0)
    end
    vim.bo[buffer].filetype = filetype
    fill(buffer, command, math.huge, withoutReturn)
end
return ____exports
