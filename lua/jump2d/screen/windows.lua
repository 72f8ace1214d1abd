-- Generated from src/jump2d/screen/windows.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local tryCall = ____errors.tryCall
local isBottomLine = require("reflex.core.message.bottom-line").isBottomLine
local ____mode = require("reflex.core.mode")
local hasSelection = ____mode.hasSelection
local isOperatorPending = ____mode.isOperatorPending
local contains = require("reflex.core.text.pattern").contains
local function borderWidth(____bindingPattern0, ...)
    local sides = {...}
    local border
    border = ____bindingPattern0.border
    if type(border) ~= "table" then
        return 0
    end
    local parts = __TS__ArrayMap(
        sides,
        function(____, side) return border[side + 1] end
    )
    return #__TS__ArrayFilter(
        parts,
        function(____, part) return (type(part) == "table" and part[1] or part) ~= "" end
    )
end
local function placements()
    local shown = {}
    for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
        do
            local __continue7
            repeat
                local config = vim.api.nvim_win_get_config(window)
                if config.hide then
                    __continue7 = true
                    break
                end
                local row, col = unpack(
                    vim.api.nvim_win_get_position(window),
                    1,
                    2
                )
                shown[#shown + 1] = {
                    window = window,
                    top = row + 1,
                    left = col + 1,
                    bottom = row + vim.api.nvim_win_get_height(window) + borderWidth(config, 1, 5),
                    right = col + vim.api.nvim_win_get_width(window) + borderWidth(config, 3, 7),
                    layer = config.relative == "" and 0 or (config.zindex or 50),
                    focusable = config.focusable ~= false
                }
                __continue7 = true
            until true
            if not __continue7 then
                break
            end
        end
    end
    return shown
end
local function readsBefore(a, b)
    if a.layer ~= b.layer then
        return a.layer < b.layer
    end
    if a.left ~= b.left then
        return a.left < b.left
    end
    local ____temp_0
    if a.top ~= b.top then
        ____temp_0 = a.top < b.top
    else
        ____temp_0 = a.window < b.window
    end
    return ____temp_0
end
--- The file types of notifications and completion menus whose floats can be focused all the same.
local NOTICES = " notify noice snacks_notif mininotify fidget msg cmd dialog pager cmp_menu blink-cmp-menu "
--- The file types of a hover, beside none. A list that a person moves through has its own, or a cursor line.
local PROSE = "  markdown plaintext text "
--- Whether a window other than the current one takes part: by default no notification or hover does.
local function isWorkplace(____bindingPattern0, ____bindingPattern1)
    local focusable
    local layer
    local window
    window = ____bindingPattern0.window
    layer = ____bindingPattern0.layer
    focusable = ____bindingPattern0.focusable
    local action
    local window_filter
    window_filter = ____bindingPattern1.window_filter
    action = ____bindingPattern1.action
    local ____vim_bo_vim_api_nvim_win_get_buf_result_1 = vim.bo[vim.api.nvim_win_get_buf(window)]
    local buftype = ____vim_bo_vim_api_nvim_win_get_buf_result_1.buftype
    local modifiable = ____vim_bo_vim_api_nvim_win_get_buf_result_1.modifiable
    local filetype = ____vim_bo_vim_api_nvim_win_get_buf_result_1.filetype
    if layer > 0 and (__TS__StringIncludes(NOTICES, (" " .. filetype) .. " ") or isBottomLine(window)) then
        return false
    end
    if window_filter then
        return focusable or action ~= nil
    end
    local isHover = layer > 0 and not modifiable and buftype == "nofile" and __TS__StringIncludes(PROSE, (" " .. filetype) .. " ")
    return focusable and (not isHover or vim.wo[window].cursorline)
end
--- An operator or a selection cannot span windows, and the command-line window cannot be left.
function ____exports.mayLeaveWindow(____bindingPattern0)
    local mayOperateElsewhere
    local editorMode
    editorMode = ____bindingPattern0.editorMode
    mayOperateElsewhere = ____bindingPattern0.mayOperateElsewhere
    local ____isOperatorPending_result_2
    if isOperatorPending(editorMode) then
        ____isOperatorPending_result_2 = mayOperateElsewhere == true
    else
        ____isOperatorPending_result_2 = not hasSelection(editorMode)
    end
    local isFree = ____isOperatorPending_result_2
    return isFree and vim.fn.getcmdwintype() == ""
end
--- Splits by columns from the left, then floating windows.
function ____exports.offeredWindows(jump)
    local ____jump_3 = jump
    local options = ____jump_3.options
    local origin = ____jump_3.window
    local ____options_allowed_windows_4 = options.allowed_windows
    local current = ____options_allowed_windows_4.current
    local not_current = ____options_allowed_windows_4.not_current
    local mayLeave = not_current and ____exports.mayLeaveWindow(jump)
    local offered = __TS__ArrayFilter(
        placements(),
        function(____, placement)
            local ____temp_5
            if placement.window == origin then
                ____temp_5 = current
            else
                ____temp_5 = mayLeave and isWorkplace(placement, options)
            end
            return ____temp_5 and (not options.window_filter or options.window_filter(placement.window))
        end
    )
    table.sort(offered, readsBefore)
    return __TS__ArrayMap(
        offered,
        function(____, ____bindingPattern0)
            local window
            window = ____bindingPattern0.window
            return window
        end
    )
end
--- `nvim_win_call`, but an error comes out as it was thrown.
function ____exports.inWindow(window, run)
    if window == vim.api.nvim_get_current_win() then
        run()
        return
    end
    local failure
    vim.api.nvim_win_call(
        window,
        function()
            local ok, problem = tryCall(run)
            if not ok then
                failure = problem
            end
        end
    )
    if failure ~= nil then
        error(failure, 0)
    end
end
--- Lets the cursor go anywhere in view without scrolling, until the function that it returns is called.
function ____exports.suspendScrolloff(window)
    local function set(above, beside)
        return vim.fn.win_execute(
            window,
            (("noautocmd setlocal scrolloff=" .. tostring(above)) .. " sidescrolloff=") .. tostring(beside)
        )
    end
    local above, beside = string.match(
        vim.fn.win_execute(window, "echo &l:scrolloff &l:sidescrolloff"),
        "(%S+) (%S+)"
    )
    set(0, 0)
    return function() return despiteInterrupt(function() return set(above, beside) end) end
end
local function holds(____bindingPattern0, row, col)
    local right
    local bottom
    local left
    local top
    top = ____bindingPattern0.top
    left = ____bindingPattern0.left
    bottom = ____bindingPattern0.bottom
    right = ____bindingPattern0.right
    return top <= row and row <= bottom and left <= col and col <= right
end
--- The share of a window's ASCII text within `other` that the screen does not show. With no text there, a half.
local function shareLost(____bindingPattern0, other)
    local window
    window = ____bindingPattern0.window
    local first = vim.fn.line("w0", window)
    local lines = vim.api.nvim_buf_get_lines(
        vim.api.nvim_win_get_buf(window),
        first - 1,
        vim.fn.line("w$", window),
        false
    )
    local lost, all = 0, 0
    for index, text in ipairs(lines) do
        for at = 1, math.min(#text, vim.o.columns) do
            do
                local __continue32
                repeat
                    local character = string.sub(text, at, at)
                    local ____vim_fn_screenpos_result_6 = vim.fn.screenpos(window, first + index - 1, at)
                    local row = ____vim_fn_screenpos_result_6.row
                    local col = ____vim_fn_screenpos_result_6.col
                    if not contains(character, "[!-~]") or not holds(other, row, col) then
                        __continue32 = true
                        break
                    end
                    all = all + 1
                    if vim.fn.screenstring(row, col) ~= character then
                        lost = lost + 1
                    end
                    __continue32 = true
                until true
                if not __continue32 then
                    break
                end
            end
        end
    end
    return all == 0 and 0.5 or lost / all
end
--- Of floats with one `zindex`, only the screen tells which is on top. It is asked once, before there are labels on it.
local function isUnder(own, other, jump)
    if own.layer ~= other.layer or own.layer == 0 or own == other then
        return own.layer < other.layer
    end
    if not jump.floatsUnder then
        ____exports.inWindow(
            jump.window,
            function() return vim.cmd("redraw") end
        )
    end
    local ____jump_7, ____floatsUnder_8 = jump, "floatsUnder"
    if ____jump_7[____floatsUnder_8] == nil then
        ____jump_7[____floatsUnder_8] = {}
    end
    local known, pair = jump.floatsUnder, (tostring(own.window) .. " ") .. tostring(other.window)
    if not (known[pair] ~= nil) then
        local more = shareLost(own, other) - shareLost(other, own)
        local ____known_11 = known
        local ____pair_12 = pair
        local ____temp_10
        if more == 0 then
            ____temp_10 = own.window < other.window
        else
            ____temp_10 = more > 0
        end
        ____known_11[____pair_12] = ____temp_10
    end
    return known[pair]
end
--- A function that hides the parts of a line that lie under floating windows; nil if none overlaps the window.
function ____exports.coverOf(window, jump)
    local all = placements()
    local own = __TS__ArrayFind(
        all,
        function(____, placement) return placement.window == window end
    )
    if not own then
        return nil
    end
    local floats = __TS__ArrayFilter(
        all,
        function(____, other) return other.top <= own.bottom and other.bottom >= own.top and other.left <= own.right and other.right >= own.left and isUnder(own, other, jump) end
    )
    if #floats == 0 then
        return nil
    end
    return function(line)
        local ____line_13 = line
        local number = ____line_13.number
        local offset = ____line_13.offset
        local isHidden = ____line_13.isHidden
        local firstRow = vim.fn.screenpos(window, number, offset + line.first).row
        local lastRow = vim.fn.screenpos(
            window,
            number,
            offset + math.min(line.last, #line.text)
        ).row
        if __TS__ArrayEvery(
            floats,
            function(____, ____bindingPattern0)
                local bottom
                local top
                top = ____bindingPattern0.top
                bottom = ____bindingPattern0.bottom
                return bottom < firstRow or lastRow > 0 and top > lastRow
            end
        ) then
            return
        end
        line.isHidden = function(column)
            if isHidden and isHidden(column) then
                return true
            end
            local ____opt_16 = line.screenCell
            local ____temp_18 = ____opt_16 and ____opt_16(column) or vim.fn.screenpos(window, number, column)
            local row = ____temp_18.row
            local col = ____temp_18.col
            return __TS__ArraySome(
                floats,
                function(____, float) return holds(float, row, col) end
            )
        end
    end
end
return ____exports
