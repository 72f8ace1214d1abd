-- Generated from src/reflex/message/scrolling.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local despiteInterrupt = require("reflex.input.interrupt").despiteInterrupt
local withCleanUp = require("reflex.try").withCleanUp
local function withSetting(setting, undoing, run)
    local function setAndRun()
        vim.cmd("noautocmd set " .. setting)
        return run()
    end
    return withCleanUp(
        setAndRun,
        function() return despiteInterrupt(function() return vim.cmd("noautocmd set " .. undoing) end) end
    )
end
--- No key is a harmless answer to "-- More --".
function ____exports.withoutPager(run)
    local ____vim_o_more_0
    if vim.o.more then
        ____vim_o_more_0 = withSetting("nomore", "more", run)
    else
        ____vim_o_more_0 = run()
    end
    return ____vim_o_more_0
end
--- Neovim holds scrolled messages back, and crashes or hangs if it is resized before it has drawn them.
function ____exports.withoutThrottle(run)
    if __TS__StringIncludes(vim.o.redrawdebug, "nothrottle") then
        return run()
    end
    return withSetting("redrawdebug+=nothrottle", "redrawdebug-=nothrottle", run)
end
return ____exports
