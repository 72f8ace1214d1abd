-- Generated from src/extra/picker/ui/commands.ts by `npm run build`. Do not edit.
local __TS__ArrayConcat = require("reflex.lualib").__TS__ArrayConcat
local ____exports = {}
local keepingOpen
local ____line_2Dedit = require("reflex.core.input.line-edit")
local edits = ____line_2Dedit.edits
local insertion = ____line_2Dedit.insertion
local readRegister = ____line_2Dedit.readRegister
local ____choose = require("extra.picker.choose")
local chooseItem = ____choose.chooseItem
local chooseMarked = ____choose.chooseMarked
local toQuickfix = ____choose.toQuickfix
local itemsAt = require("extra.picker.match.catalogue").itemsAt
local ____bulk = require("extra.picker.ui.bulk")
local allMatches = ____bulk.allMatches
local refine = ____bulk.refine
local refineMarked = ____bulk.refineMarked
local toggleAllMarks = ____bulk.toggleAllMarks
local ____state = require("extra.picker.ui.state")
local currentIndex = ____state.currentIndex
local currentItem = ____state.currentItem
local droppedMarks = ____state.droppedMarks
local markedIndexes = ____state.markedIndexes
local matchAgain = ____state.matchAgain
local move = ____state.move
local moveTo = ____state.moveTo
local queryText = ____state.queryText
local setMark = ____state.setMark
local splitQuery = ____state.splitQuery
local ____windows = require("extra.picker.ui.windows")
local hasRoomBeside = ____windows.hasRoomBeside
local scrollWindow = ____windows.scrollWindow
function keepingOpen(change)
    return function(____bindingPattern0)
        local state
        state = ____bindingPattern0.state
        change(state)
    end
end
--- In Lua's sense.
local function isTrue(result)
    return result ~= nil and result ~= false
end
function ____exports.edit(____bindingPattern0, change)
    local picker
    local state
    state = ____bindingPattern0.state
    picker = ____bindingPattern0.picker
    local earlier = queryText(state)
    state.prompt = change(state.prompt)
    if queryText(state) == earlier then
        return
    end
    state.view = "list"
    matchAgain(state)
    if not state.isLive then
        return
    end
    state.isLoading = true
    local ____opt_0 = state.source.search
    if ____opt_0 ~= nil then
        ____opt_0(
            queryText(state),
            picker
        )
    end
end
function ____exports.reload(state, ask)
    state.isLoading, state.isRefined, state.isLive = true, false, state.source.search ~= nil
    ask(queryText(state))
end
function ____exports.choose(____bindingPattern0, split)
    local picker
    local state
    state = ____bindingPattern0.state
    picker = ____bindingPattern0.picker
    local ____state_2 = state
    local source = ____state_2.source
    local options = ____state_2.options
    local item = currentItem(state)
    if item == nil then
        local ____state_isLoading_3
        if state.isLoading then
            ____state_isLoading_3 = nil
        else
            ____state_isLoading_3 = {}
        end
        return ____state_isLoading_3
    end
    local ____opt_4 = options.source
    local own = ____opt_4 and ____opt_4.choose
    if own and split == nil then
        local ____isTrue_result_6
        if isTrue(own(item)) then
            ____isTrue_result_6 = nil
        else
            ____isTrue_result_6 = {item = item}
        end
        return ____isTrue_result_6
    end
    local ____temp_9 = not own
    if ____temp_9 then
        local ____opt_7 = source.enter
        ____temp_9 = ____opt_7 and ____opt_7(item, picker)
    end
    if ____temp_9 then
        return nil
    end
    local function finish()
        if split ~= nil then
            vim.cmd(split)
        end
        chooseItem(
            source,
            item,
            own,
            select(
                2,
                splitQuery(state)
            )
        )
    end
    return {item = item, finish = finish}
end
local function chooseAllMarked(____bindingPattern0)
    local state
    state = ____bindingPattern0.state
    local items = __TS__ArrayConcat(
        droppedMarks(state),
        itemsAt(
            state.catalogue,
            markedIndexes(state)
        )
    )
    local item = currentItem(state) or items[1]
    local ____opt_10 = state.options.source
    local own = ____opt_10 and ____opt_10.choose_marked
    if own then
        local ____isTrue_result_12
        if isTrue(own(items)) then
            ____isTrue_result_12 = nil
        else
            ____isTrue_result_12 = {item = item}
        end
        return ____isTrue_result_12
    end
    if #items > 0 then
        return {
            item = item,
            finish = function() return chooseMarked(
                state.source,
                items,
                queryText(state)
            ) end
        }
    end
    local matches = allMatches(state)
    return {finish = function() return toQuickfix(
        state.source,
        matches,
        queryText(state)
    ) end}
end
local function scrollSideways(____bindingPattern0, keys)
    local windows
    windows = ____bindingPattern0.windows
    vim.api.nvim_win_call(
        windows.body,
        function() return vim.cmd("silent! normal! " .. keys) end
    )
end
local function page(____bindingPattern0, direction)
    local windows
    local state
    state = ____bindingPattern0.state
    windows = ____bindingPattern0.windows
    local rows = direction * vim.api.nvim_win_get_height(windows.body)
    if state.view == "list" then
        move(state, rows)
    else
        scrollWindow(windows.body, rows)
    end
end
local function scrollPreview(____bindingPattern0, direction)
    local windows
    local state
    state = ____bindingPattern0.state
    windows = ____bindingPattern0.windows
    local ____temp_13
    if state.view == "list" then
        ____temp_13 = windows.side
    else
        ____temp_13 = windows.body
    end
    local window = ____temp_13
    if window ~= nil then
        scrollWindow(
            window,
            direction * math.ceil(vim.api.nvim_win_get_height(window) / 2)
        )
    end
end
local function toggle(view)
    return keepingOpen(function(state)
        local ____temp_14 = state.view == view and "list" or view
        state.view = ____temp_14
        return ____temp_14
    end)
end
local function togglePreview(context)
    local ____context_15 = context
    local state = ____context_15.state
    local windows = ____context_15.windows
    if not hasRoomBeside(windows) then
        return toggle("preview")(context)
    end
    state.wantsSidePreview = state.view ~= "list" or not state.wantsSidePreview
    state.view = "list"
    return nil
end
local function toggleMark(state)
    local index = currentIndex(state)
    if index ~= nil then
        setMark(state, index, not (state.marked[index] ~= nil))
    end
end
local commands = {
    choose = function(context) return ____exports.choose(context) end,
    choose_in_split = function(context) return ____exports.choose(context, "split") end,
    choose_in_tabpage = function(context) return ____exports.choose(context, "tab split") end,
    choose_in_vsplit = function(context) return ____exports.choose(context, "vsplit") end,
    choose_marked = chooseAllMarked,
    label_rows = keepingOpen(function(state)
        local ____temp_16 = {"list", true}
        state.view = ____temp_16[1]
        state.showsLabels = ____temp_16[2]
        return ____temp_16
    end),
    mark = keepingOpen(toggleMark),
    mark_all = keepingOpen(toggleAllMarks),
    move_down = keepingOpen(function(state) return move(state, 1) end),
    move_start = keepingOpen(function(state) return moveTo(state, 0) end),
    move_up = keepingOpen(function(state) return move(state, -1) end),
    paste = function(context)
        ____exports.edit(
            context,
            insertion(readRegister())
        )
    end,
    refine = keepingOpen(refine),
    refine_marked = keepingOpen(refineMarked),
    preview_down = function(context) return scrollPreview(context, 1) end,
    preview_up = function(context) return scrollPreview(context, -1) end,
    scroll_down = function(context) return page(context, 1) end,
    scroll_left = function(context) return scrollSideways(context, "zH") end,
    scroll_right = function(context) return scrollSideways(context, "zL") end,
    scroll_up = function(context) return page(context, -1) end,
    stop = function() return {} end,
    toggle_info = toggle("info"),
    toggle_preview = togglePreview
}
--- Whether the key acts on the matches, which must then all have been found.
function ____exports.needsMatches(____bindingPattern0)
    local flip
    local name
    name = ____bindingPattern0.name
    flip = ____bindingPattern0.flip
    return not flip and not (edits[name] ~= nil) and name ~= "paste" and name ~= "stop"
end
function ____exports.perform(context, ____bindingPattern0)
    local flip
    local custom
    local action
    local name
    name = ____bindingPattern0.name
    action = ____bindingPattern0.action
    custom = ____bindingPattern0.custom
    flip = ____bindingPattern0.flip
    local item = currentItem(context.state)
    if custom then
        return isTrue(custom(item)) and ({item = item}) or nil
    end
    if action then
        local ____temp_17
        if item == nil then
            ____temp_17 = nil
        else
            ____temp_17 = {
                item = item,
                finish = function() return action(item) end
            }
        end
        return ____temp_17
    end
    if flip then
        flip()
        ____exports.reload(context.state, context.reload)
        return
    end
    if edits[name] ~= nil then
        ____exports.edit(context, edits[name])
        return
    end
    return commands[name](context)
end
return ____exports
