-- Generated from src/jump2d/run/search-labels.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local state
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local uv = ____compat.uv
local caseRules = require("reflex.core.config.matching").caseRules
local isDisabled = require("reflex.core.config.settings").isDisabled
local beforePaste = require("reflex.core.input.paste").beforePaste
local keycodes = require("reflex.core.keys").keycodes
local announce = require("reflex.core.message.events").announce
local currentMode = require("reflex.core.mode").currentMode
local contains = require("reflex.core.text.pattern").contains
local firstCharacter = require("reflex.core.text.utf8").firstCharacter
local builtinOptions = require("jump2d.builtins").builtinOptions
local inLabelOrder = require("jump2d.labels.assign").inLabelOrder
local filterByKey = require("jump2d.labels.filter").filterByKey
local currentLayout = require("jump2d.labels.layouts").currentLayout
local labelUnambiguously = require("jump2d.labels.relabel").labelUnambiguously
local ____query = require("jump2d.match.query")
local findMatches = ____query.findMatches
local isLongEnough = ____query.isLongEnough
local ____regex = require("jump2d.match.regex")
local isUnfinished = ____regex.isUnfinished
local regexMatcher = ____regex.regexMatcher
local destination = require("jump2d.screen.spots").destination
local addToJumplist = require("jump2d.run.landing").addToJumplist
local ____launch = require("jump2d.run.launch")
local guarded = ____launch.guarded
local newJump = ____launch.newJump
local view = require("jump2d.paint.view")
local loop = require("jump2d.run.loop")
--- Takes the labels away from the search that is open.
function ____exports.detach()
    local ____opt_8 = state.leaveSearch
    if ____opt_8 ~= nil then
        ____opt_8()
    end
end
local GROUP = "reflex.jump2d.searching"
local namespace = vim.api.nvim_create_namespace(GROUP)
--- The time that all the looking ahead in the buffer may take, for one key.
local LOOK_AHEAD_MS = 60
state = {}
--- Whether the pattern goes on with a typed key anywhere in the buffer. When there is no time to tell, it does.
local function continuationsInBuffer(pattern)
    local deadline = uv.hrtime() + LOOK_AHEAD_MS * 1000000
    local function msLeft()
        return math.floor((deadline - uv.hrtime()) / 1000000)
    end
    return function(typed)
        if contains(typed, "^%p") or msLeft() < 1 then
            return true
        end
        local ok, line = pcall(
            vim.fn.search,
            pattern .. typed,
            "cnw",
            0,
            math.max(
                msLeft(),
                1
            )
        )
        return not ok or line > 0 or msLeft() < 1
    end
end
local function labelledMatches(jump, pattern, kind, ____bindingPattern0, earlier)
    local col
    local line
    line = ____bindingPattern0[1]
    col = ____bindingPattern0[2]
    local unescaped = string.gsub(pattern, "\\.", "")
    if not isLongEnough(jump, pattern) or __TS__StringIncludes(unescaped, kind) or isUnfinished(pattern) then
        return {}
    end
    local function isReachable(spot)
        local ____destination_result_0 = destination(spot)
        local spotLine = ____destination_result_0.line
        local column = ____destination_result_0.column
        local ahead = spotLine == line and column - 1 - col or spotLine - line
        local ____vim_o_wrapscan_2 = vim.o.wrapscan
        if not ____vim_o_wrapscan_2 then
            local ____temp_1
            if kind == "/" then
                ____temp_1 = ahead > 0
            else
                ____temp_1 = ahead < 0
            end
            ____vim_o_wrapscan_2 = ____temp_1
        end
        return ____vim_o_wrapscan_2
    end
    local matches = __TS__ArrayFilter(
        findMatches(
            jump,
            regexMatcher(
                pattern,
                caseRules("auto")
            ).find
        ),
        function(____, spot) return isReachable(spot) end
    )
    if #matches == 0 then
        return {}
    end
    for ____, match in ipairs(matches) do
        match.line.cursor = {line, col}
    end
    local query = {
        text = pattern,
        matches = matches,
        continues = continuationsInBuffer(pattern)
    }
    labelUnambiguously(
        inLabelOrder(matches, jump),
        earlier,
        query,
        jump
    )
    return matches
end
--- Puts the cursor one character short of the spot, so that the search finds that spot first.
local function startBeside(spot, kind)
    local ____destination_result_3 = destination(spot)
    local line = ____destination_result_3.line
    local column = ____destination_result_3.column
    addToJumplist()
    vim.api.nvim_win_set_cursor(0, {line, column - 1})
    vim.fn.search("\\m.\\|^$", kind == "/" and "bw" or "w")
end
--- The label key that was typed, if `key` is one. 'keymap' has translated it by now, and so may a mapping have.
local function labelKeyOf(spots, pattern, key, typed)
    local ____currentLayout_result_4 = currentLayout()
    local keymap = ____currentLayout_result_4.keymap
    local langmap = ____currentLayout_result_4.langmap
    local tried = {}
    for ____, ____value in ipairs(spots) do
        local label = ____value.label
        do
            local __continue15
            repeat
                local first = firstCharacter(label)
                if label == "" or tried[first] ~= nil then
                    __continue15 = true
                    break
                end
                tried[first] = true
                if (key == first or key == keymap(first)) and (typed == nil or typed == key or typed == first) then
                    return first
                end
                __continue15 = true
            until true
            if not __continue15 then
                break
            end
        end
    end
    return tried[langmap(key)] ~= nil and not (tried[key] ~= nil) and not continuationsInBuffer(pattern)(key) and langmap(key) or nil
end
--- Follows the search that has just been opened.
function ____exports.attach()
    local leaveIfClosed, search, onLeave
    function leaveIfClosed()
        if not search.isOver and string.sub(
            currentMode(),
            1,
            1
        ) ~= "c" then
            onLeave()
        end
    end
    ____exports.detach()
    if isDisabled("jump2d") or loop.currentJump() or vim.fn.reg_recording() ~= "" or vim.v.count > 1 then
        return
    end
    local jump = guarded(function() return newJump({options = __TS__ObjectAssign({}, builtinOptions.search, {allowed_windows = {not_current = false}})}) end)
    if not jump then
        return
    end
    jump.options.direction, jump.options.view.backdrop, jump.options.match.at_cursor = "both", false, true
    local kind = vim.fn.getcmdtype()
    local ____vim_o_5 = vim.o
    local incsearch = ____vim_o_5.incsearch
    local origin = vim.api.nvim_win_get_cursor(0)
    search = {
        isOpen = false,
        isOver = false,
        isLive = false,
        isErasing = false,
        spots = {}
    }
    local function refresh()
        if search.isOver or vim.fn.getcmdtype() ~= kind then
            return
        end
        if not search.isOpen then
            loop.open(jump)
        end
        search.isOpen = true
        if loop.isStopped() then
            return
        end
        local pattern = vim.fn.getcmdline()
        if pattern ~= search.pattern then
            search.spots = labelledMatches(
                jump,
                pattern,
                kind,
                origin,
                search.spots
            )
            search.pattern, search.narrowed = pattern, nil
        end
        search.isLive = vim.fn.getcmdpos() > #pattern
        view.show({spots = search.narrowed or search.spots, look = {leavesMatches = true}}, jump)
        vim.cmd("redraw")
    end
    local function refreshSoon()
        return vim.schedule(function() return guarded(refresh) end)
    end
    local function onKey(key, typed)
        leaveIfClosed()
        if search.isOver or search.chosen then
            return
        end
        if search.isErasing then
            search.isErasing = false
            return
        end
        refreshSoon()
        local spots = search.narrowed or search.spots
        local isLive = search.isLive and not loop.isStopped() and vim.fn.getcmdline() == search.pattern
        local ____isLive_6
        if isLive then
            ____isLive_6 = labelKeyOf(spots, search.pattern, key, typed)
        else
            ____isLive_6 = nil
        end
        local labelKey = ____isLive_6
        local ____temp_7
        if labelKey == nil then
            ____temp_7 = nil
        else
            ____temp_7 = filterByKey(spots, labelKey)
        end
        local step = ____temp_7
        search.isLive = step ~= nil
        if not step then
            return
        end
        if step.left ~= nil then
            search.narrowed, search.isErasing = step.left, true
        else
            search.chosen = step.chosen
        end
        if search.chosen and not has.earlyModeChange then
            vim.o.incsearch = false
        end
        vim.api.nvim_feedkeys(
            keycodes(search.chosen and "<BS><CR>" or "<BS>"),
            "int",
            false
        )
    end
    local stopWatchingPaste = beforePaste(function()
        search.isLive = false
        return false
    end)
    vim.on_key(
        function(key, typed) return guarded(function() return onKey(key, typed) end) end,
        namespace
    )
    onLeave = function()
        local chosen = search.chosen
        local isOpen = search.isOpen
        search.isOver = true
        state.leaveSearch = nil
        vim.api.nvim_create_augroup(GROUP, {clear = true})
        vim.on_key(nil, namespace)
        stopWatchingPaste()
        if not isOpen then
            return
        end
        loop.close()
        if not chosen then
            loop.finish()
            return
        end
        if not has.earlyModeChange then
            vim.o.incsearch = incsearch
        end
        guarded(function() return startBeside(chosen, kind) end)
        vim.schedule(function()
            if loop.unfinishedJump() ~= jump then
                return
            end
            announce("Jump2dJump")
            loop.finish()
        end)
    end
    state.leaveSearch = onLeave
    refreshSoon()
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    vim.api.nvim_create_autocmd("CmdlineChanged", {group = group, callback = refreshSoon})
    if not has.earlyModeChange then
        vim.api.nvim_create_autocmd("CmdlineLeave", {group = group, pattern = kind == "?" and "\\?" or kind, callback = onLeave})
    end
    vim.api.nvim_create_autocmd({"ModeChanged", "CmdwinEnter", "CursorMoved", "InsertEnter"}, {group = group, callback = leaveIfClosed})
end
return ____exports
