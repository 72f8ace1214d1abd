-- Generated from src/extra/backends/select.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____notify = require("reflex.core.message.notify")
local showInfo = ____notify.showInfo
local showWarning = ____notify.showWarning
local attempt = require("extra.attempt").attempt
local chooseItem = require("extra.picker.choose").chooseItem
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local textOf = ____item.textOf
local appendItems = require("extra.picker.match.batch").appendItems
local openSession = require("extra.backends.session").openSession
--- What `resume` would open.
local latest = {}
function ____exports.pick(source, options)
    local accept, offer, window, items, isLoading, isWanted, chosen, problem, session
    function accept(item)
        if item == nil then
            session.close()
            return
        end
        if vim.api.nvim_win_is_valid(window) then
            vim.api.nvim_set_current_win(window)
        end
        local ____opt_5 = options.source
        local own = ____opt_5 and ____opt_5.choose
        local ____own_9
        if own then
            ____own_9 = own(item)
        else
            local ____opt_7 = source.enter
            ____own_9 = ____opt_7 and ____opt_7(item, session.picker)
        end
        local stays = ____own_9
        if stays ~= nil and stays ~= false then
            offer()
            return
        end
        chosen = item
        session.close(item)
        if not own then
            chooseItem(source, item)
        end
    end
    function offer()
        isWanted = isLoading
        if isLoading or not session.isOpen then
            return
        end
        if #items == 0 then
            session.close()
            if problem == nil then
                showInfo("extra", source.name .. ": nothing to pick")
            else
                showWarning("extra", problem)
            end
            return
        end
        local display = {
            prompt = source.name,
            kind = "reflex.extra",
            format_item = function(item) return oneLine(textOf(item)) end
        }
        vim.ui.select(
            items,
            display,
            function(item) return attempt(function() return accept(item) end) end
        )
    end
    latest.source = source
    latest.options = options
    window = vim.api.nvim_get_current_win()
    items = {}
    isLoading = true
    isWanted = false
    session = openSession(
        source,
        {
            clear = function()
                items = {}
                return items
            end,
            add = function(batch) return appendItems(items, batch) end,
            finish = function()
                isLoading = false
                if isWanted then
                    offer()
                end
            end,
            restart = function() return nil end,
            showProblem = function(message)
                problem = message
                return problem
            end,
            stop = function()
                chosen = session.loneItem
                if chosen ~= nil then
                    attempt(function()
                        local ____chooseItem_4 = chooseItem
                        local ____source_2 = source
                        local ____chosen_3 = chosen
                        local ____opt_0 = options.source
                        return ____chooseItem_4(____source_2, ____chosen_3, ____opt_0 and ____opt_0.choose)
                    end)
                end
            end
        }
    )
    session.start()
    local ____source_10 = source
    local search = ____source_10.search
    if not search then
        offer()
    else
        vim.ui.input(
            {prompt = source.name .. ": ", default = source.query},
            function(query)
                if query == nil then
                    session.close()
                    return
                end
                isLoading = true
                search(query, session.picker)
                offer()
            end
        )
    end
    return chosen
end
function ____exports.resume()
    if latest.source then
        return ____exports.pick(latest.source, latest.options)
    end
    showInfo("extra", "No picker has been opened yet")
    return nil
end
return ____exports
