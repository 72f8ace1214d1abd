-- Generated from src/extra/backends/mini-source.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local find = require("reflex.core.text.pattern").find
local ____choose = require("extra.picker.choose")
local chooseItem = ____choose.chooseItem
local chooseMarked = ____choose.chooseMarked
local toQuickfix = ____choose.toQuickfix
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local pathOfPlace = ____item.pathOfPlace
local placeOf = ____item.placeOf
local spansOf = ____item.spansOf
local textOf = ____item.textOf
local titleOf = ____item.titleOf
local previewItem = require("extra.picker.preview.preview").previewItem
local ____keys = require("extra.picker.ui.keys")
local isCustom = ____keys.isCustom
local keysOf = ____keys.keysOf
local NOT_IN_MINI_PICK = ____keys.NOT_IN_MINI_PICK
local ____paint = require("extra.picker.ui.paint")
local clearSpans = ____paint.clearSpans
local paintNote = ____paint.paintNote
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
    local session
    local host
    host = ____bindingPattern0.host
    session = ____bindingPattern0.session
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
                            session().picker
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
--- mini.pick passes the same list of texts at each key, so their labels are cut off once, as it opens.
local function labelCutter(____bindingPattern0)
    local labelLength
    labelLength = ____bindingPattern0.labelLength
    local known = {}
    setmetatable(known, {__mode = "k"})
    return function(texts)
        if not labelLength then
            return texts
        end
        local cut = known[texts] or ({})
        for index = #cut, #texts - 1 do
            cut[index + 1] = string.sub(
                texts[index + 1],
                labelLength(texts[index + 1]) + 1
            )
        end
        known[texts] = cut
        return cut
    end
end
local function ownMatch(____bindingPattern0)
    local source
    local host
    host = ____bindingPattern0.host
    source = ____bindingPattern0.source
    local withoutLabels = labelCutter(source)
    return function(texts, indexes, query)
        local searched = withoutLabels(texts)
        if not source.preserveOrder then
            return host.default_match(searched, indexes, query)
        end
        local matches = host.default_match(searched, indexes, query, {preserve_order = true})
        if matches then
            table.sort(matches)
        end
        return matches
    end
end
--- mini.pick is shown the text that it matched, and the file for its icon. The labels are put in afterwards.
local function defaultShow(____bindingPattern0, buffer, items, query)
    local source
    local host
    host = ____bindingPattern0.host
    source = ____bindingPattern0.source
    local show_icons = source.hasFileIcons == true
    local labels = __TS__ArrayMap(
        items,
        function(____, item)
            local ____string_sub_5 = string.sub
            local ____textOf_result_4 = textOf(item)
            local ____opt_2 = source.labelLength
            return ____string_sub_5(
                ____textOf_result_4,
                1,
                ____opt_2 and ____opt_2(textOf(item)) or 0
            )
        end
    )
    local shown = __TS__ArrayMap(
        items,
        function(____, item, row)
            local ____show_icons_6
            if show_icons then
                ____show_icons_6 = placeOf(source, item)
            else
                ____show_icons_6 = nil
            end
            local place = ____show_icons_6
            return {
                text = string.sub(
                    textOf(item),
                    #labels[row + 1] + 1
                ),
                path = place and pathOfPlace(place)
            }
        end
    )
    host.default_show(buffer, shown, query, {show_icons = show_icons})
    if not source.labelLength then
        return
    end
    for number, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, #items, false)) do
        local col = show_icons and (select(
            2,
            find(line, "^.[^ ]* ")
        ) or 0) or 0
        vim.api.nvim_buf_set_text(
            buffer,
            number - 1,
            col,
            number - 1,
            col,
            {oneLine(labels[number])}
        )
    end
end
local function show(run, userShow)
    return function(buffer, items, query)
        if userShow then
            userShow(buffer, items, query)
        else
            defaultShow(run, buffer, items, query)
        end
        clearSpans(buffer)
        for number, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, #items, false)) do
            local item = items[number]
            local head = string.match(
                oneLine(textOf(item)),
                "^[^\t]*"
            )
            if head == nil then
                head = ""
            end
            local start = (find(line, head, 1, true))
            local ____opt_7 = run.source.parts
            local parts = ____opt_7 and ____opt_7(item) or ({})
            paintSpans(
                buffer,
                number - 1,
                line,
                spansOf(run.source, item, parts),
                (start or 1) - 1
            )
            paintNote(buffer, number - 1, parts.note)
        end
    end
end
local function choose(____bindingPattern0, userChoose)
    local afterClose
    local session
    local source
    source = ____bindingPattern0.source
    session = ____bindingPattern0.session
    afterClose = ____bindingPattern0.afterClose
    return function(item)
        local ____opt_9 = source.enter
        if ____opt_9 and ____opt_9(
            item,
            session().picker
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
    local session
    local source
    local host
    host = ____bindingPattern0.host
    source = ____bindingPattern0.source
    session = ____bindingPattern0.session
    afterClose = ____bindingPattern0.afterClose
    local all = {}
    for name, own in pairs(given) do
        local char = keysOf(own)[1] or ""
        if isCustom(own) then
            all[name] = {char = char, func = own.func}
        elseif not __TS__ArrayIncludes(NOT_IN_MINI_PICK, name) then
            all[name] = char
        end
    end
    local function bind(name, key, func)
        local own = given[name] or key
        if not isCustom(own) then
            all[name] = {
                char = keysOf(own)[1] or "",
                func = func
            }
        end
    end
    for name, ____temp_11 in pairs(source.switches or ({})) do
        local flip
        local key
        key = ____temp_11.key
        flip = ____temp_11.flip
        bind(
            name,
            key,
            function()
                flip()
                host.set_picker_opts({source = {name = titleOf(source)}})
                inTarget(
                    host,
                    function() return session().reload(table.concat(host.get_picker_query())) end
                )
                return false
            end
        )
    end
    for name, ____temp_13 in pairs(source.actions or ({})) do
        local replaces
        local run
        local key
        key = ____temp_13.key
        run = ____temp_13.run
        replaces = ____temp_13.replaces
        local function func()
            local ____host_get_picker_matches_result_12 = host.get_picker_matches()
            local current = ____host_get_picker_matches_result_12.current
            if current ~= nil then
                afterClose(function() return run(current) end)
            end
            return current ~= nil
        end
        if replaces ~= nil then
            if all[replaces] == nil then
                all[replaces] = ""
            end
        end
        bind(name, key, func)
    end
    return all
end
--- The options for `MiniPick.start()`, but for the items. The caller's own have the last word.
function ____exports.describe(run, options)
    local ____run_14 = run
    local host = ____run_14.host
    local source = ____run_14.source
    local afterClose = ____run_14.afterClose
    local user = userDefaults(host)
    local own = {
        show = show(run, user.show),
        choose = choose(run, user.choose)
    }
    if source.search then
        own.match = liveMatch(run, source.search)
    elseif source.preserveOrder or source.labelLength and not user.match then
        own.match = ownMatch(run)
    end
    if source.preview or not user.preview then
        own.preview = function(buffer, item) return previewItem(source, buffer, item) end
    end
    local ____temp_17 = not user.choose_marked and not user.choose
    if ____temp_17 then
        local ____opt_15 = options.source
        ____temp_17 = not (____opt_15 and ____opt_15.choose)
    end
    if ____temp_17 then
        own.choose_marked = function(items)
            local query = table.concat(host.get_picker_query())
            local ____host_get_picker_matches_result_18 = host.get_picker_matches()
            local all = ____host_get_picker_matches_result_18.all
            if all == nil then
                all = {}
            end
            afterClose(function()
                local ____temp_19
                if #items > 0 then
                    ____temp_19 = chooseMarked(source, items, query)
                else
                    ____temp_19 = toQuickfix(source, all, query)
                end
                return ____temp_19
            end)
        end
    end
    local described = __TS__ObjectAssign(
        {},
        own,
        options.source or ({}),
        {
            name = titleOf(source),
            cwd = source.cwd
        }
    )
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
