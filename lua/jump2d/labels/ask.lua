-- Generated from src/jump2d/labels/ask.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local isEraser = require("reflex.core.input.line-edit").isEraser
local ____keys = require("reflex.core.keys")
local asRead = ____keys.asRead
local unread = ____keys.unread
local inLabelOrder = require("jump2d.labels.assign").inLabelOrder
local ____filter = require("jump2d.labels.filter")
local filterByAnyMeaning = ____filter.filterByAnyMeaning
local filterByKey = ____filter.filterByKey
local currentLayout = require("jump2d.labels.layouts").currentLayout
--- `keys` is one of the options in `keys`.
function ____exports.isOneOf(input, keys)
    if input.kind ~= "key" then
        return false
    end
    for ____, key in ipairs(type(keys) == "string" and ({keys}) or keys) do
        if asRead(key) == input.key then
            return true
        end
    end
    return false
end
function ____exports.stepOf(input, ____bindingPattern0)
    local keys
    keys = ____bindingPattern0.options.keys
    return ____exports.isOneOf(input, keys.next) and 1 or (____exports.isOneOf(input, keys.previous) and -1 or 0)
end
--- The step after a key of a label; nil if it begins none.
function ____exports.followLabel(jump, ____bindingPattern0, key)
    local otherwise
    local isText
    local look
    local spots
    spots = ____bindingPattern0.spots
    look = ____bindingPattern0.look
    isText = ____bindingPattern0.isText
    otherwise = ____bindingPattern0.otherwise
    local layout = currentLayout()
    local isQuery = isText ~= nil and (isText(key) or isText(layout.keymap(key)))
    local ____isQuery_0
    if isQuery then
        ____isQuery_0 = filterByKey(spots, key)
    else
        ____isQuery_0 = filterByAnyMeaning(spots, key, layout)
    end
    local filtered = ____isQuery_0
    if not filtered or filtered.chosen ~= nil then
        return filtered and ({spot = filtered.chosen})
    end
    local ____exports_askForLabel_7 = ____exports.askForLabel
    local ____jump_6 = jump
    local ____filtered_left_4 = filtered.left
    local ____look_5 = look
    local ____look_isAfterLanding_3
    if look and look.isAfterLanding then
        ____look_isAfterLanding_3 = otherwise
    else
        ____look_isAfterLanding_3 = nil
    end
    return ____exports_askForLabel_7(____jump_6, {spots = ____filtered_left_4, look = ____look_5, otherwise = ____look_isAfterLanding_3})
end
function ____exports.askForLabel(jump, menu)
    local question
    local ____jump_options_8 = jump.options
    local keys = ____jump_options_8.keys
    local direction = ____jump_options_8.direction
    local choices = menu.choices or menu.spots
    local function current()
        local ____menu_current_10 = menu.current
        if ____menu_current_10 == nil then
            local ____temp_9
            if menu.prompt == nil then
                ____temp_9 = inLabelOrder(choices, jump)[1]
            else
                ____temp_9 = nil
            end
            ____menu_current_10 = ____temp_9
        end
        return ____menu_current_10
    end
    local function answer(input)
        if ____exports.isOneOf(input, keys.accept) then
            local spot = current()
            if not spot then
                local ____opt_11 = menu.onMiss
                if ____opt_11 ~= nil then
                    ____opt_11()
                end
            end
            return spot and ({spot = spot})
        end
        local step = menu.prompt ~= nil and isEraser(input) and 0 or ____exports.stepOf(input, jump)
        if step ~= 0 then
            local index = __TS__ArrayIndexOf(
                choices,
                current()
            ) + (direction == "backward" and -step or step)
            return ____exports.askForLabel(
                jump,
                __TS__ObjectAssign(
                    {},
                    menu,
                    {current = choices[index % math.max(#choices, 1) + 1]}
                )
            )
        end
        local ____temp_13
        if input.kind == "key" and not menu.isPreview then
            ____temp_13 = ____exports.followLabel(jump, menu, input.key)
        else
            ____temp_13 = nil
        end
        local followed = ____temp_13
        if followed or menu.otherwise then
            local ____followed_16 = followed
            if ____followed_16 == nil then
                local ____opt_14 = menu.otherwise
                ____followed_16 = ____opt_14 and ____opt_14(input)
            end
            return ____followed_16
        end
        return input.kind == "paste" and question or nil
    end
    local ____temp_19 = menu.prompt == nil
    if ____temp_19 then
        local ____opt_17 = menu.look
        ____temp_19 = not (____opt_17 and ____opt_17.isAfterLanding)
    end
    local needsReminder = ____temp_19
    question = __TS__ObjectAssign({}, menu, {reminder = needsReminder and "Type a label" or nil, answer = answer})
    return question
end
--- For when the cursor has landed already, and a key that is no label is the user's next command.
function ____exports.actAsUsual(input)
    if input.kind == "key" then
        unread(input.key)
    else
        vim.schedule(function() return vim.api.nvim_paste(input.text, false, -1) end)
    end
end
return ____exports
