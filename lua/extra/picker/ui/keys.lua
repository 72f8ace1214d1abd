-- Generated from src/extra/picker/ui/keys.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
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
--- These work too, unless they are given another use. Many terminals send `<Nul>` for `<C-Space>`.
local SECOND_KEYS = {["<Down>"] = "move_down", ["<Up>"] = "move_up", ["<Home>"] = "move_start", ["<Nul>"] = "refine"}
--- Of two on one key, the later wins.
local function bindings(____bindingPattern0)
    local options
    local source
    source = ____bindingPattern0.source
    options = ____bindingPattern0.options
    local ____options_0 = options
    local mappings = ____options_0.mappings
    if mappings == nil then
        mappings = {}
    end
    local actions = source.actions or ({})
    local all = {}
    local replaced = __TS__ArrayMap(
        __TS__ObjectValues(actions),
        function(____, ____bindingPattern0)
            local replaces
            replaces = ____bindingPattern0.replaces
            return replaces or ""
        end
    )
    for name, key in pairs(DEFAULT_KEYS) do
        if mappings[name] == nil and not __TS__ArrayIncludes(replaced, name) then
            all[#all + 1] = {name = name, key = key}
        end
    end
    for name, ____temp_1 in pairs(actions) do
        local run
        local key
        key = ____temp_1.key
        run = ____temp_1.run
        if mappings[name] == nil then
            all[#all + 1] = {name = name, key = key, action = run}
        end
    end
    for name, given in pairs(mappings) do
        if type(given) ~= "string" then
            all[#all + 1] = {name = name, key = given.char, custom = given.func}
        elseif DEFAULT_KEYS[name] ~= nil or actions[name] ~= nil then
            local ____name_4 = name
            local ____given_5 = given
            local ____opt_2 = actions[name]
            all[#all + 1] = {name = ____name_4, key = ____given_5, action = ____opt_2 and ____opt_2.run}
        end
    end
    return __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0.key
            return key ~= ""
        end
    )
end
--- The bindings, by the bytes that Neovim reads for their keys.
function ____exports.keymap(state)
    local byKey = {}
    for key, name in pairs(SECOND_KEYS) do
        byKey[keycodes(key)] = {name = name, key = key}
    end
    for ____, binding in ipairs(bindings(state)) do
        byKey[keycodes(binding.key)] = binding
    end
    return byKey
end
function ____exports.describeKeys(state)
    local lines = __TS__ArrayMap(
        bindings(state),
        function(____, ____bindingPattern0)
            local key
            local name
            name = ____bindingPattern0.name
            key = ____bindingPattern0.key
            return string.format("%-20s%s", (string.gsub(name, "_", " ")), key)
        end
    )
    table.sort(lines)
    return lines
end
return ____exports
