-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("reflex.pattern")
local contains = ____pattern.contains
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____events = require("reflex.events")
local announce = ____events.announce
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local ____overrides = require("reflex.overrides")
local isDisabled = ____overrides.isDisabled
local ____builtins = require("jump2d.builtins")
local builtinOptions = ____builtins.builtinOptions
local ____cursor = require("jump2d.cursor")
local addToJumplist = ____cursor.addToJumplist
local ____free_2Dkeys = require("jump2d.free-keys")
local freeKeys = ____free_2Dkeys.freeKeys
local ____labelling = require("jump2d.labelling")
local inLabelOrder = ____labelling.inLabelOrder
local narrow = ____labelling.narrow
local relabel = ____labelling.relabel
local ____launch = require("jump2d.launch")
local guarded = ____launch.guarded
local newJump = ____launch.newJump
local ____regex = require("jump2d.match.regex")
local isUnfinished = ____regex.isUnfinished
local regexMatcher = ____regex.regexMatcher
local ____matches = require("jump2d.matches")
local findMatches = ____matches.findMatches
local view = require("jump2d.screen.view")
local session = require("jump2d.session")
local ____spots = require("jump2d.spots")
local destination = ____spots.destination
local GROUP = "reflex.jump2d.searching"
local LOOK_AHEAD_MS = 60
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
    if pattern == "" or __TS__StringIncludes(unescaped, kind) or isUnfinished(pattern) then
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
            regexMatcher(pattern)
        ),
        function(____, spot) return isReachable(spot) end
    )
    if #matches == 0 then
        return {}
    end
    for ____, match in ipairs(matches) do
        match.line.cursor = {line, col}
    end
    local spots = inLabelOrder(matches, jump)
    relabel(
        spots,
        earlier,
        freeKeys(
            matches,
            continuationsInBuffer(pattern),
            jump
        ),
        jump
    )
    for ____, spot in ipairs(spots) do
        spot.after = nil
    end
    return spots
end
local function startBeside(spot, kind)
    local ____destination_result_3 = destination(spot)
    local line = ____destination_result_3.line
    local column = ____destination_result_3.column
    addToJumplist()
    vim.api.nvim_win_set_cursor(0, {line, column - 1})
    vim.fn.search("\\m.\\|^$", kind == "/" and "bw" or "w")
end
function ____exports.attach()
    if isDisabled("jump2d") or session.currentJump() or vim.fn.reg_recording() ~= "" or vim.v.count > 1 then
        return
    end
    local jump = guarded(function() return newJump({options = __TS__ObjectAssign({}, builtinOptions.search, {allowed_windows = {not_current = false}})}) end)
    if not jump then
        return
    end
    local kind = vim.fn.getcmdtype()
    local ____vim_o_4 = vim.o
    local incsearch = ____vim_o_4.incsearch
    local origin = vim.api.nvim_win_get_cursor(0)
    local state = {isOpen = false, isOver = false, spots = {}}
    local function refresh()
        if state.isOver or vim.fn.getcmdtype() ~= kind then
            return
        end
        if not state.isOpen then
            session.open(jump)
        end
        state.isOpen = true
        if session.isStopped() then
            return
        end
        state.shownFor = vim.fn.getcmdline()
        state.spots = labelledMatches(
            jump,
            state.shownFor,
            kind,
            origin,
            state.spots
        )
        view.show({spots = state.spots}, jump.options)
    end
    local function onChange()
        local shownFor = state.shownFor
        local text = vim.fn.getcmdline()
        if state.chosen or text == shownFor then
            return
        end
        state.shownFor = nil
        local isLonger = shownFor ~= nil and vim.startswith(text, shownFor) and vim.fn.getcmdpos() > #text
        local ____temp_5
        if isLonger and not session.isStopped() then
            ____temp_5 = narrow(
                state.spots,
                string.sub(text, #shownFor + 1)
            )
        else
            ____temp_5 = nil
        end
        local step = ____temp_5
        if not step then
            vim.schedule(function() return guarded(refresh) end)
            return
        end
        state.chosen = session.converse(step, jump)
        if state.chosen then
            vim.o.incsearch = false
        end
        vim.api.nvim_feedkeys(
            keycodes(state.chosen and "<BS><CR>" or "<BS>"),
            "int",
            false
        )
    end
    local function onLeave()
        local chosen = state.chosen
        local isOpen = state.isOpen
        state.isOver = true
        vim.api.nvim_create_augroup(GROUP, {clear = true})
        if not isOpen then
            return
        end
        session.close()
        if not chosen then
            session.finish()
            return
        end
        vim.o.incsearch = incsearch
        guarded(function() return startBeside(chosen, kind) end)
        vim.schedule(function()
            if session.unfinishedJump() ~= jump then
                return
            end
            announce("Jump2dJump")
            session.finish()
        end)
    end
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    local pattern = kind == "?" and "\\?" or kind
    vim.api.nvim_create_autocmd(
        "CmdlineChanged",
        {
            group = group,
            pattern = pattern,
            callback = function() return guarded(onChange) end
        }
    )
    vim.api.nvim_create_autocmd("CmdlineLeave", {group = group, pattern = pattern, callback = onLeave})
    vim.api.nvim_create_autocmd("CmdwinEnter", {group = group, callback = onLeave})
    vim.api.nvim_create_autocmd(
        {"CursorMoved", "InsertEnter"},
        {
            group = group,
            callback = function()
                if vim.fn.getcmdtype() == "" then
                    onLeave()
                end
            end
        }
    )
end
return ____exports
