-- Generated from src/jump/labels.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local setWindowMark = require("reflex.core.decorations").setWindowMark
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local withCleanUp = ____errors.withCleanUp
local waitForKey = require("reflex.core.input.wait").waitForKey
local ____keys = require("reflex.core.keys")
local ENTER = ____keys.ENTER
local ESCAPE = ____keys.ESCAPE
local keycodes = ____keys.keycodes
local peek = ____keys.peek
local takeKey = ____keys.takeKey
local unread = ____keys.unread
local characters = require("reflex.core.text.utf8").characters
local forEachTarget = require("jump.search").forEachTarget
--- Keys that are seldom the next one after a jump.
local KEYS = "mnqzgHLMNQZGKUEBW"
--- Follows a label in a recording. A replay then knows the label from a command, with no need for the same screen.
local WAS_LABEL = keycodes("<F36>")
local PRIORITY = 65000
local function keysOf(____bindingPattern0)
    local labels
    labels = ____bindingPattern0.labels
    return characters(type(labels) == "string" and labels or KEYS)
end
--- The count whose label comes next in the macro that is running, or else 1.
function ____exports.replayedCount(config)
    local ____temp_0
    if peek() == string.byte(ESCAPE) then
        ____temp_0 = nil
    else
        ____temp_0 = takeKey()
    end
    local key = ____temp_0
    if key == nil then
        return 1
    end
    local count = key == ENTER and 1 or __TS__ArrayIndexOf(
        keysOf(config),
        key
    ) + 1
    local ____temp_1
    if count > 0 and peek() == string.byte(WAS_LABEL) then
        ____temp_1 = takeKey()
    else
        ____temp_1 = nil
    end
    local following = ____temp_1
    if following == WAS_LABEL then
        return count
    end
    unread(following or "")
    unread(key)
    return 1
end
--- By count. A target that cannot be seen keeps its number, and gets no label.
local function targetsInView(motion, config, origin, most)
    local targets = {}
    local top, bottom = vim.fn.line("w0"), vim.fn.line("w$")
    local count = 0
    forEachTarget(
        motion,
        config,
        origin,
        motion.backward and top or bottom,
        function(target)
            count = count + 1
            targets[count] = target
            return count >= most
        end
    )
    for number, ____temp_2 in pairs(targets) do
        local col
        local line
        line = ____temp_2.line
        col = ____temp_2.col
        local isSeen = line >= top and line <= bottom and vim.fn.foldclosed(line) == -1 and vim.fn.screenpos(0, line, col).col > 0
        if not isSeen then
            targets[number] = nil
        end
    end
    return targets
end
--- Labels the targets from the `first`th on, if there is a choice, and returns the count that the user picks. Any other
-- key means 1, and is left to act as usual. Returns nil for a cancel.
function ____exports.askForCount(motion, config, origin, first)
    if peek() == string.byte(ESCAPE) then
        return 1
    end
    local keys = keysOf(config)
    local targets = targetsInView(motion, config, origin, #keys)
    local nearest = targets[1]
    targets[1] = nil
    if next(targets) == nil then
        return 1
    end
    if first == 1 and nearest then
        targets[1] = nearest
    end
    local deleters = {}
    local function show()
        if #deleters > 0 then
            return
        end
        for count, ____temp_3 in pairs(targets) do
            local col
            local line
            line = ____temp_3.line
            col = ____temp_3.col
            local mark = {virt_text = {{keys[count], "JumpLabel"}}, virt_text_pos = "overlay", priority = PRIORITY}
            deleters[#deleters + 1] = setWindowMark(
                vim.api.nvim_get_current_win(),
                line - 1,
                col - 1,
                mark
            )
        end
    end
    local function clear()
        return despiteInterrupt(function() return __TS__ArrayForEach(
            deleters,
            function(____, remove) return remove() end
        ) end)
    end
    local key = withCleanUp(
        function() return waitForKey({show = show}) end,
        clear
    )
    if key == nil then
        return nil
    end
    local count = key == ENTER and first == 1 and 1 or __TS__ArrayIndexOf(keys, key) + 1
    if not (targets[count] ~= nil) and not (key == ENTER and first == 1) then
        unread(key)
    elseif vim.fn.reg_recording() ~= "" then
        vim.api.nvim_feedkeys(WAS_LABEL, "int", false)
        takeKey()
    end
    return targets[count] ~= nil and count or 1
end
return ____exports
