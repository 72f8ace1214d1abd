-- Generated from src/extra/backends/ui-select.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____schema = require("reflex.core.config.schema")
local checkArgument = ____schema.checkArgument
local expectArgument = ____schema.expectArgument
local settings = require("extra.config").settings
local ____preview = require("extra.picker.preview.preview")
local showPlace = ____preview.showPlace
local showText = ____preview.showText
local openSource = require("extra.backends.open").openSource
local function showPreview(buffer, preview)
    if preview == nil then
        preview = {}
    end
    local ____preview_0 = preview
    local buf = ____preview_0.buf
    local pos = ____preview_0.pos
    local pos_end = ____preview_0.pos_end
    if buf == nil then
        showText(
            buffer,
            table.concat(preview, "\n")
        )
        return
    end
    local region = pos and pos_end and ({col = pos[2] + 1, end_lnum = pos_end[1], end_col = pos_end[2] + 1})
    showPlace(
        buffer,
        __TS__ObjectAssign({bufnr = buf, lnum = pos and pos[1]}, region or ({}))
    )
    local isUnused = vim.api.nvim_buf_is_valid(buf) and #vim.fn.win_findbuf(buf) == 0
    if isUnused and vim.bo[buf].bufhidden == "wipe" then
        vim.api.nvim_buf_delete(buf, {force = true})
    end
end
function ____exports.select(items, options, onChoice, start)
    expectArgument("extra", "items", items, {type = "table"})
    checkArgument("extra", "opts", options, {type = "table"})
    expectArgument("extra", "on_choice", onChoice, {type = "function"})
    local ____temp_3 = options or ({})
    local prompt = ____temp_3.prompt
    if prompt == nil then
        prompt = "Select"
    end
    local format_item = ____temp_3.format_item
    if format_item == nil then
        format_item = tostring
    end
    local preview_item = ____temp_3.preview_item
    local isAnswered = false
    local function answer(choice)
        if isAnswered then
            return
        end
        isAnswered = true
        onChoice(choice and choice.item, choice and choice.index)
    end
    local source = {
        name = (string.gsub(prompt, "[:%s]+$", "")),
        items = __TS__ArrayMap(
            items,
            function(____, item, index) return {
                text = tostring(format_item(item)),
                item = item,
                index = index + 1
            } end
        ),
        preview = function(buffer, ____bindingPattern0)
            local item
            item = ____bindingPattern0.item
            local ____preview_item_8
            if preview_item then
                ____preview_item_8 = showPreview(
                    buffer,
                    preview_item(item)
                )
            else
                ____preview_item_8 = showText(
                    buffer,
                    vim.inspect(item)
                )
            end
            return ____preview_item_8
        end,
        hidesPreview = not preview_item,
        isOneOff = true,
        choose = answer,
        onClose = function() return vim.schedule(function() return answer() end) end
    }
    local ____settings_config_picker_9 = settings.config.picker
    local backend = ____settings_config_picker_9.backend
    openSource(
        function() return source end,
        start,
        backend == "select" and "builtin" or backend
    )
end
return ____exports
