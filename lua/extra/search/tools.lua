-- Generated from src/extra/search/tools.ts by `npm run build`. Do not edit.
local __TS__ArrayFind = require("reflex.lualib").__TS__ArrayFind
local ____exports = {}
local showWarning = require("reflex.core.message.notify").showWarning
local workTreeOf = require("extra.git.repository").workTreeOf
--- The name under which the tool is installed, if it is. Debian calls fd `fdfind`.
function ____exports.programOf(tool)
    return __TS__ArrayFind(
        tool == "fd" and ({"fd", "fdfind"}) or ({tool}),
        function(____, name) return vim.fn.executable(name) == 1 end
    )
end
--- Git would find nothing there, as inside node_modules.
local function isIgnoredByGit(cwd)
    vim.fn.system({
        "git",
        "-C",
        cwd,
        "check-ignore",
        "--quiet",
        "."
    })
    return vim.v.shell_error == 0
end
--- The tool that the user names, or else the first that can do. Returns nil, after saying why, if theirs is missing.
function ____exports.chooseTool(wanted, tools, cwd)
    local function isThere(tool)
        return tool == "fallback" or ____exports.programOf(tool) ~= nil
    end
    if wanted ~= nil and not isThere(wanted) then
        showWarning("extra", ("`" .. wanted) .. "` is not on $PATH")
        return nil
    end
    local chosen = wanted or __TS__ArrayFind(
        tools,
        function(____, tool) return isThere(tool) and (tool ~= "git" or workTreeOf(cwd) ~= nil) end
    )
    return chosen == "git" and isIgnoredByGit(cwd) and "fallback" or chosen
end
return ____exports
