-- Generated from src/extra/backends/mini-source.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("reflex.text.pattern")
local find = ____pattern.find
local ____choose = require("extra.picker.choose")
local chooseItem = ____choose.chooseItem
local chooseMarked = ____choose.chooseMarked
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local placeOf = ____item.placeOf
local textOf = ____item.textOf
local ____preview = require("extra.picker.preview.preview")
local previewItem = ____preview.previewItem
local ____paint = require("extra.picker.ui.paint")
local clearSpans = ____paint.clearSpans
local paintSpans = ____paint.paintSpans
--- The callbacks that the user has set for all pickers. They take the place of our defaults.
local function userDefaults(host)
    local ____local = vim.b.minipick_config
    return __TS__ObjectAssign({}, host.config.source, ____local and ____local.source or ({}))
end
local function inTarget(host, work)
    return vim.api.nvim_win_call(
        host.get_picker_state().windows.target,
        work
    )
end
local function liveMatch(____bindingPattern0, search)
    local picker
    local host
    host = ____bindingPattern0.host
    picker = ____bindingPattern0.picker
    local asked = ""
    return function(texts)
        local query = table.concat(host.get_picker_query())
        if query ~= asked then
            asked = query
            vim.schedule(function()
                if host.is_picker_active() then
                    inTarget(
                        host,
                        function() return search(
                            query,
                            picker()
                        ) end
                    )
                end
            end)
        end
        return __TS__ArrayMap(
            texts,
            function(____, _, index) return index + 1 end
        )
    end
end
local function orderedMatch(host)
    return function(texts, indexes, query)
        local matches = host.default_match(texts, indexes, query, {preserve_order = true})
        if matches then
            table.sort(matches)
        end
        return matches
    end
end
local function isFile(source, item)
    local ____temp_2
    if item == nil then
        ____temp_2 = nil
    else
        ____temp_2 = placeOf(source, item)
    end
    local place = ____temp_2
    return (place and place.path) ~= nil and place.lnum == nil
end
local function show(____bindingPattern0, userShow)
    local source
    local host
    host = ____bindingPattern0.host
    source = ____bindingPattern0.source
    return function(buffer, items, query)
        if userShow then
            userShow(buffer, items, query)
        else
            host.default_show(
                buffer,
                items,
                query,
                {show_icons = isFile(source, items[1])}
            )
        end
        clearSpans(buffer)
        for number, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, #items, false)) do
            local item = items[number]
            local start = (find(
                line,
                oneLine(textOf(item)),
                1,
                true
            ))
            local ____paintSpans_8 = paintSpans
            local ____array_7 = __TS__SparseArrayNew(buffer, number - 1, line)
            local ____opt_5 = source.spans
            __TS__SparseArrayPush(
                ____array_7,
                ____opt_5 and ____opt_5(item) or ({}),
                (start or 1) - 1
            )
            ____paintSpans_8(__TS__SparseArraySpread(____array_7))
        end
    end
end
local function choose(____bindingPattern0, userChoose)
    local afterClose
    local picker
    local source
    source = ____bindingPattern0.source
    picker = ____bindingPattern0.picker
    afterClose = ____bindingPattern0.afterClose
    return function(item)
        local ____opt_9 = source.enter
        if ____opt_9 and ____opt_9(
            item,
            picker()
        ) then
            return true
        end
        if userChoose and not source.choose then
            return userChoose(item)
        end
        afterClose(function() return chooseItem(source, item) end)
        return false
    end
end
local function mappings(____bindingPattern0, given)
    if given == nil then
        given = {}
    end
    local afterClose
    local source
    local host
    host = ____bindingPattern0.host
    source = ____bindingPattern0.source
    afterClose = ____bindingPattern0.afterClose
    local all = __TS__ObjectAssign({}, given)
    for name, ____temp_12 in pairs(source.actions or ({})) do
        local run
        local key
        key = ____temp_12.key
        run = ____temp_12.run
        local function func()
            local ____host_get_picker_matches_result_11 = host.get_picker_matches()
            local current = ____host_get_picker_matches_result_11.current
            if current ~= nil then
                afterClose(function() return run(current) end)
            end
            return current ~= nil
        end
        local own = given[name] or key
        if type(own) == "string" then
            all[name] = {char = own, func = func}
        end
    end
    return all
end
--- The options for `MiniPick.start()`, but for the items. The caller's own have the last word.
function ____exports.describe(run, options)
    local ____run_13 = run
    local host = ____run_13.host
    local source = ____run_13.source
    local afterClose = ____run_13.afterClose
    local user = userDefaults(host)
    local own = {
        show = show(run, user.show),
        choose = choose(run, user.choose)
    }
    if source.search then
        own.match = liveMatch(run, source.search)
    elseif source.preserveOrder then
        own.match = orderedMatch(host)
    end
    if source.preview or not user.preview then
        own.preview = function(buffer, item) return previewItem(source, buffer, item) end
    end
    local ____temp_16 = not user.choose_marked and not user.choose
    if ____temp_16 then
        local ____opt_14 = options.source
        ____temp_16 = not (____opt_14 and ____opt_14.choose)
    end
    if ____temp_16 then
        own.choose_marked = function(items)
            local query = table.concat(host.get_picker_query())
            afterClose(function() return chooseMarked(source, items, query) end)
        end
    end
    local described = __TS__ObjectAssign({}, own, options.source or ({}), {name = source.name, cwd = source.cwd})
    return __TS__ObjectAssign(
        {},
        options,
        {
            source = described,
            mappings = mappings(run, options.mappings)
        }
    )
end
return ____exports
