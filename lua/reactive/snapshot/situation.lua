-- Generated from src/reactive/snapshot/situation.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
--- The latest first.
local states = {}
--- From `set_opfunc`, until its operator is over.
local opfunc = {}
--- Returns whether anything changed.
function ____exports.setState(name, on)
    for position = 1, #states do
        do
            local __continue3
            repeat
                if states[position] ~= name then
                    __continue3 = true
                    break
                end
                if not on then
                    table.remove(states, position)
                end
                return not on
            until true
            if not __continue3 then
                break
            end
        end
    end
    if on then
        table.insert(states, 1, name)
    end
    return on
end
function ____exports.nameOperator(name)
    opfunc.name = name
    opfunc.isFromVisual = isVisual()
end
function ____exports.forgetOperator()
    opfunc.name = nil
end
--- A name lasts until its operator is over. From Visual mode, an operator acts without ever being pending.
function ____exports.noteModeChange(from, to)
    if (isOperatorPending(from) or opfunc.isFromVisual) and not isOperatorPending(to) then
        ____exports.forgetOperator()
    end
end
local function opfuncNames()
    local names = opfunc.name == nil and ({}) or ({opfunc.name})
    local ____vim_o_0 = vim.o
    local operatorfunc = ____vim_o_0.operatorfunc
    local isName = type(operatorfunc) == "string"
    if isName and operatorfunc ~= names[1] then
        names[#names + 1] = operatorfunc
    end
    local origin = isName and operatorfunc or (debug.getinfo(operatorfunc, "S").source or "")
    local isComment = (string.match(origin, "vim[./\\]_comment")) ~= nil
    if isComment and names[1] ~= "comment" then
        names[#names + 1] = "comment"
    end
    return names
end
function ____exports.currentSituation(mode)
    if mode == nil then
        mode = currentMode()
    end
    local operator = isOperatorPending(mode) and vim.v.operator or nil
    return {
        mode = mode,
        operator = operator,
        opfuncs = operator == "g@" and opfuncNames() or ({}),
        states = states
    }
end
--- The latest current window that was not a float.
local focus = {}
function ____exports.readWindows(ids)
    local current = vim.api.nvim_get_current_win()
    if vim.api.nvim_win_get_config(current).relative == "" then
        focus.split = current
    end
    local windows = {}
    for ____, id in ipairs(ids) do
        local buffer = vim.api.nvim_win_get_buf(id)
        local ____vim_api_nvim_win_get_config_result_1 = vim.api.nvim_win_get_config(id)
        local relative = ____vim_api_nvim_win_get_config_result_1.relative
        local focusable = ____vim_api_nvim_win_get_config_result_1.focusable
        local isCurrent, isFloat = id == current, relative ~= ""
        local isCurrentOfTab = id == vim.api.nvim_tabpage_get_win(vim.api.nvim_win_get_tabpage(id))
        local isNeverIdle = id == focus.split or isCurrentOfTab or not focusable
        windows[#windows + 1] = {
            id = id,
            buffer = buffer,
            isCurrent = isCurrent,
            isFloat = isFloat,
            isNeverIdle = isNeverIdle,
            buftype = vim.bo[buffer].buftype,
            isDiff = vim.wo[id].diff
        }
    end
    return windows
end
return ____exports
