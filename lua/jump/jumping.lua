-- Generated from src/jump/jumping.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local isSameGroup = require("reflex.core.color.groups").isSameGroup
local uv = require("reflex.core.compat").uv
local setWindowMark = require("reflex.core.decorations").setWindowMark
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local unlessInterrupted = ____errors.unlessInterrupted
local ____keys = require("reflex.core.keys")
local ESCAPE = ____keys.ESCAPE
local isSpecialKey = ____keys.isSpecialKey
local ____events = require("reflex.core.message.events")
local announce = ____events.announce
local announceEnd = ____events.announceEnd
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____position = require("reflex.core.text.position")
local compare = ____position.compare
local cursorPosition = ____position.cursorPosition
local ____search = require("jump.search")
local forEachTarget = ____search.forEachTarget
local needleOf = ____search.needleOf
local onwardMotion = ____search.onwardMotion
local patternOf = ____search.patternOf
local ____state = require("jump.state")
local hasMovedOn = ____state.hasMovedOn
local latestSearch = ____state.latestSearch
local setJumping = ____state.setJumping
local state = ____state.state
local WIDE_CHARACTER = ((("[" .. string.char(227)) .. "-") .. string.char(233)) .. "].."
--- A line of a minified file can hold any number.
local MOST_MARKS = 1000
local PRIORITY = 5000
local GROUP = "reflex.jump.jumping"
local LONGEST_DELAY_MS = 2 ^ 31
local namespace = vim.api.nvim_create_namespace(GROUP)
local nextKey = {isOurs = false}
local highlightTimer = uv.new_timer()
local idleTimer = uv.new_timer()
--- By group, because the id of a match is lost if `<C-c>` comes while it is added.
function ____exports.removeMatches(window, groups)
    despiteInterrupt(function()
        if not vim.api.nvim_win_is_valid(window) then
            return
        end
        for ____, ____value in ipairs(vim.fn.getmatches(window)) do
            local id = ____value.id
            local group = ____value.group
            if __TS__ArrayIncludes(groups, group) then
                vim.fn.matchdelete(id, window)
            end
        end
    end)
end
local function clearHighlight()
    local ____temp_0 = state.highlight or ({})
    local window = ____temp_0.window
    local pattern = ____temp_0.pattern
    local marks = ____temp_0.marks
    if window ~= nil and pattern ~= nil then
        ____exports.removeMatches(window, {"MiniJump"})
    end
    if marks then
        despiteInterrupt(function()
            for ____, ____temp_1 in pairs(marks) do
                local remove
                remove = ____temp_1.remove
                remove()
            end
        end)
    end
    state.highlight = nil
end
--- No pattern can tell a sound, so those characters in view that have it are listed.
local function heardInView(____bindingPattern0)
    local isHeardAt
    isHeardAt = ____bindingPattern0.isHeardAt
    if not isHeardAt then
        return ""
    end
    local heard = {}
    for ____, text in ipairs(vim.api.nvim_buf_get_lines(
        0,
        vim.fn.line("w0") - 1,
        vim.fn.line("w$") + 1,
        false
    )) do
        for character in string.gmatch(text, WIDE_CHARACTER) do
            if isHeardAt(character, 1) then
                heard[character] = true
            end
        end
    end
    local characters = vim.tbl_keys(heard)
    table.sort(characters)
    return table.concat(characters)
end
local function highlight(____bindingPattern0, config)
    local till
    local backward
    local target
    target = ____bindingPattern0.target
    backward = ____bindingPattern0.backward
    till = ____bindingPattern0.till
    local scope = config.multiline and "" or ("\\%" .. tostring(vim.fn.line("."))) .. "l"
    local reachable = till and not backward and "\\%^\\@!" or ""
    local needle = needleOf(target, config)
    local heard = heardInView(needle)
    if heard ~= "" then
        local ____needle_parts__1_2 = needle.parts[1]
        ____needle_parts__1_2[#____needle_parts__1_2 + 1] = heard
    end
    local pattern = (("\\V\\C" .. scope) .. reachable) .. patternOf(needle)
    local window = vim.api.nvim_get_current_win()
    local ____opt_3 = state.highlight
    if (____opt_3 and ____opt_3.window) == window and state.highlight.pattern == pattern then
        return
    end
    clearHighlight()
    state.highlight = {window = window, pattern = pattern}
    vim.fn.matchadd("MiniJump", pattern)
end
local function markTargets(config)
    local search = latestSearch(state)
    if not search or isOperatorPending() then
        return
    end
    if not state.highlight then
        require("reflex.core.color.label").updateLabelGroup(
            "ReflexTarget",
            isSameGroup("MiniJump", "SpellRare") and "" or "MiniJump"
        )
    end
    local window = vim.api.nvim_get_current_win()
    local ____state_5, ____highlight_6 = state, "highlight"
    if ____state_5[____highlight_6] == nil then
        ____state_5[____highlight_6] = {window = window}
    end
    local shown = state.highlight
    local ____shown_8, ____marks_9 = shown, "marks"
    if ____shown_8[____marks_9] == nil then
        ____shown_8[____marks_9] = {}
    end
    local marks = shown.marks
    local edge = vim.fn.line(search.backward and "w0" or "w$")
    local view = (((((search.target .. " ") .. tostring(search.backward)) .. " ") .. tostring(search.till)) .. " ") .. tostring(edge)
    local wanted = {}
    local count = 0
    --- After a repeat, every target from the first that has a mark is marked already.
    local markedFrom
    forEachTarget(
        onwardMotion(search, 1),
        config,
        cursorPosition(),
        edge,
        function(position, _, after)
            local ____position_11 = position
            local line = ____position_11.line
            local col = ____position_11.col
            local name = (((tostring(line) .. " ") .. tostring(col)) .. " ") .. tostring(after)
            local mark = {end_col = after - 1, hl_group = "JumpTarget", priority = PRIORITY}
            if not (marks[name] ~= nil) then
                marks[name] = {
                    position = position,
                    remove = setWindowMark(window, line - 1, col - 1, mark)
                }
            elseif shown.view == view then
                markedFrom = position
            end
            wanted[name] = true
            local ____temp_12 = markedFrom ~= nil
            if not ____temp_12 then
                count = count + 1
                ____temp_12 = count >= MOST_MARKS
            end
            return ____temp_12
        end
    )
    shown.view = count < MOST_MARKS and view or nil
    for name, ____temp_13 in pairs(marks) do
        local remove
        local position
        position = ____temp_13.position
        remove = ____temp_13.remove
        do
            local __continue28
            repeat
                if wanted[name] ~= nil or markedFrom and compare(position, markedFrom) < 0 == search.backward then
                    __continue28 = true
                    break
                end
                remove()
                marks[name] = nil
                __continue28 = true
            until true
            if not __continue28 then
                break
            end
        end
    end
end
--- Changes with the window, the buffer, its text and the cursor.
local function situation()
    local ____vim_14 = vim
    local api = ____vim_14.api
    local line, col = unpack(
        api.nvim_win_get_cursor(0),
        1,
        2
    )
    return (((((((tostring(api.nvim_get_current_win()) .. " ") .. tostring(api.nvim_get_current_buf())) .. " ") .. tostring(api.nvim_buf_get_changedtick(0))) .. " ") .. tostring(line)) .. " ") .. tostring(col)
end
function ____exports.stop()
    if not setJumping(state, nil) then
        return
    end
    highlightTimer:stop()
    idleTimer:stop()
    clearHighlight()
    vim.on_key(nil, namespace)
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    announceEnd("MiniJumpStop")
end
function ____exports.isLeft()
    return state.jumping ~= nil and hasMovedOn(
        state,
        situation(),
        currentMode()
    )
end
--- Also called before each jump, because no event fires between the keys of `:normal`.
function ____exports.stopIfLeft()
    if ____exports.isLeft() then
        ____exports.stop()
    end
end
function ____exports.expectOwnKey()
    nextKey.isOurs = state.jumping ~= nil
end
--- Before 0.10 only the keys that a mapping stands for are told, so a command that is not ours is taken for a mapped <Esc>.
local function isEscape(key, typed)
    local ____temp_17 = key == ESCAPE
    if not ____temp_17 then
        local ____opt_15 = typed
        ____temp_17 = ____opt_15 and __TS__StringIncludes(typed, ESCAPE)
    end
    if ____temp_17 then
        return true
    end
    local mayBeMapping = typed == nil and not nextKey.isOurs and (key == ":" or isSpecialKey(key))
    return mayBeMapping and vim.fn.maparg("<Esc>", "n", false, true).lhs ~= nil
end
local function onKey(key, typed)
    if isEscape(key, typed) then
        ____exports.stop()
    end
    if isSpecialKey(key) then
        nextKey.isOurs = false
    end
end
local function watch()
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    local desc = "Stop jumping"
    vim.api.nvim_create_autocmd({"CursorMoved", "ModeChanged", "TextChanged"}, {group = group, desc = desc, callback = ____exports.stopIfLeft})
    vim.api.nvim_create_autocmd({"BufLeave", "WinLeave", "InsertEnter"}, {group = group, desc = desc, buffer = 0, callback = ____exports.stop})
    vim.api.nvim_create_autocmd("User", {group = group, desc = desc, pattern = "Jump2dStart", callback = ____exports.stop})
    vim.on_key(
        function(key, typed) return unlessInterrupted(function() return onKey(key, typed) end) end,
        namespace
    )
end
local function after(timer, delayMs, run)
    local owner = state.jumping
    local function runIfCurrent()
        ____exports.stopIfLeft()
        if state.jumping == owner then
            unlessInterrupted(run)
        end
    end
    timer:start(
        math.floor(math.min(delayMs, LONGEST_DELAY_MS)),
        0,
        function() return vim.schedule(runIfCurrent) end
    )
end
--- Starts or prolongs jumping, with the cursor where a jump has just put it.
function ____exports.noteJump(search, config, repeatable)
    local mode = currentMode()
    local ____setJumping_22 = setJumping
    local ____state_21 = state
    local ____isOperatorPending_result_20
    if isOperatorPending(mode) then
        ____isOperatorPending_result_20 = {mode = mode, isRepeatable = false}
    else
        local ____situation_result_19 = situation()
        local ____temp_18
        if config.repeat_with == "same" then
            ____temp_18 = nil
        else
            ____temp_18 = mode
        end
        ____isOperatorPending_result_20 = {situation = ____situation_result_19, mode = ____temp_18, isRepeatable = repeatable}
    end
    local isStart = not ____setJumping_22(____state_21, ____isOperatorPending_result_20)
    local function show()
        local ____temp_23
        if config.highlight == "ahead" then
            ____temp_23 = markTargets(config)
        else
            ____temp_23 = highlight(search, config)
        end
        return ____temp_23
    end
    if config.highlight == "none" then
        clearHighlight()
    elseif state.highlight or config.delay.highlight == 0 then
        show()
    else
        after(highlightTimer, config.delay.highlight, show)
    end
    after(idleTimer, config.delay.idle_stop, ____exports.stop)
    if isStart then
        watch()
        announce("MiniJumpStart")
    end
    announce("MiniJumpJump")
end
return ____exports
