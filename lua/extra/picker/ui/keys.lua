-- Generated from src/extra/picker/ui/keys.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local ____exports = {}
local keycodes = require("reflex.core.keys").keycodes
local DEFAULT_KEYS = {
    caret_left = "<Left>",
    caret_right = "<Right>",
    choose = "<CR>",
    choose_in_split = "<C-s>",
    choose_in_tabpage = "<C-t>",
    choose_in_vsplit = "<C-v>",
    choose_marked = "<M-CR>",
    delete_char = "<BS>",
    delete_char_right = "<Del>",
    delete_left = "<C-u>",
    delete_word = "<C-w>",
    label_rows = "<M-s>",
    mark = "<C-x>",
    mark_all = "<C-a>",
    move_down = "<C-n>",
    move_start = "<C-g>",
    move_up = "<C-p>",
    paste = "<C-r>",
    preview_down = "<S-Down>",
    preview_up = "<S-Up>",
    refine = "<C-Space>",
    refine_marked = "<M-Space>",
    scroll_down = "<C-f>",
    scroll_left = "<C-h>",
    scroll_right = "<C-l>",
    scroll_up = "<C-b>",
    stop = "<Esc>",
    toggle_info = "<S-Tab>",
    toggle_preview = "<Tab>"
}
____exports.NOT_IN_MINI_PICK = {"label_rows", "preview_down", "preview_up"}
--- These work too, unless they are given another use, or their action a list. Many terminals send `<Nul>` for `<C-Space>`.
local MORE_KEYS = {
    choose_marked = {"<C-q>"},
    move_down = {"<Down>", "<C-j>"},
    move_up = {"<Up>", "<C-k>"},
    move_start = {"<Home>"},
    refine = {"<Nul>"}
}
function ____exports.isCustom(given)
    return type(given) ~= "string" and given.func ~= nil
end
function ____exports.keysOf(given)
    local keys = ____exports.isCustom(given) and given.char or given
    return type(keys) == "string" and ({keys}) or keys
end
--- Of two on one key, the later wins.
local function bindings(____bindingPattern0)
    local mappings
    local switches
    local actions
    actions = ____bindingPattern0.source.actions
    if actions == nil then
        actions = {}
    end
    switches = ____bindingPattern0.source.switches
    if switches == nil then
        switches = {}
    end
    mappings = ____bindingPattern0.options.mappings
    if mappings == nil then
        mappings = {}
    end
    local all = {}
    local function bind(name, given)
        local custom = ____exports.isCustom(given) and given.func or nil
        for ____, key in ipairs(____exports.keysOf(given)) do
            if key ~= "" then
                local ____name_4 = name
                local ____key_5 = key
                local ____custom_6 = custom
                local ____opt_0 = actions[name]
                local ____temp_7 = ____opt_0 and ____opt_0.run
                local ____opt_2 = switches[name]
                all[#all + 1] = {
                    name = ____name_4,
                    key = ____key_5,
                    custom = ____custom_6,
                    action = ____temp_7,
                    flip = ____opt_2 and ____opt_2.flip
                }
            end
        end
    end
    local replaced = __TS__ArrayMap(
        __TS__ObjectValues(actions),
        function(____, ____bindingPattern0)
            local replaces
            replaces = ____bindingPattern0.replaces
            return replaces or ""
        end
    )
    for name, keys in pairs(MORE_KEYS) do
        if type(mappings[name]) ~= "table" then
            bind(name, keys)
        end
    end
    for name, key in pairs(DEFAULT_KEYS) do
        if mappings[name] == nil and not __TS__ArrayIncludes(replaced, name) then
            bind(name, key)
        end
    end
    local own = __TS__ObjectAssign({}, actions, switches)
    for name, ____temp_8 in pairs(own) do
        local key
        key = ____temp_8.key
        if mappings[name] == nil then
            bind(name, key)
        end
    end
    for name, given in pairs(mappings) do
        if ____exports.isCustom(given) or DEFAULT_KEYS[name] ~= nil or actions[name] ~= nil or switches[name] ~= nil then
            bind(name, given)
        end
    end
    return all
end
--- The bindings, by the bytes that Neovim reads for their keys.
function ____exports.keymap(state)
    local byKey = {}
    for ____, binding in ipairs(bindings(state)) do
        byKey[keycodes(binding.key)] = binding
    end
    return byKey
end
function ____exports.describeKeys(state)
    local winners, keys = ____exports.keymap(state), {}
    for ____, ____value in ipairs(__TS__ArrayReverse(bindings(state))) do
        local name = ____value.name
        local key = ____value.key
        if winners[keycodes(key)].name == name and key ~= "<Nul>" then
            keys[name] = ((keys[name] or "") .. " ") .. key
        end
    end
    local lines = __TS__ArrayMap(
        __TS__ObjectEntries(keys),
        function(____, ____bindingPattern0)
            local list
            local name
            name = ____bindingPattern0[1]
            list = ____bindingPattern0[2]
            return string.format("%-19s%s", (string.gsub(name, "_", " ")), list)
        end
    )
    table.sort(lines)
    return lines
end
return ____exports
