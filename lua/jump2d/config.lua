-- Generated from src/jump2d/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____matching = require("reflex.core.config.matching")
local caseOption = ____matching.caseOption
local scriptsOption = ____matching.scriptsOption
local settingsOf = require("reflex.core.config.settings").settingsOf
local checkKeys = require("reflex.core.input.mappings").checkKeys
local characters = require("reflex.core.text.utf8").characters
local DEFAULT_LABELS = "abcdefghijklmnopqrstuvwxyz"
local SAFE_LABELS = "sfnut/SFNLHMUGTZ?"
local function checkLabels(labels)
    for ____, key in ipairs(characters(labels)) do
        local byte = string.byte(key, 1)
        if #key == 1 and (byte < 32 or byte > 126) then
            return ("should be printable, which byte " .. tostring(byte)) .. " is not"
        end
    end
    return labels == "" and "should not be empty" or nil
end
--- The keys of the `labels` option, each once, and the first that it repeats.
function ____exports.labelKeys(labels)
    local keys = {}
    local seen = {}
    local repeated
    for ____, key in ipairs(characters(labels)) do
        if seen[key] ~= nil then
            if repeated == nil then
                repeated = key
            end
        else
            keys[#keys + 1] = key
        end
        seen[key] = true
    end
    return keys, repeated
end
local function warnOfRepeat(labels)
    local ____, repeated = ____exports.labelKeys(labels)
    local ____temp_0
    if repeated == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ("repeats \"" .. repeated) .. "\", which is used once"
    end
    return ____temp_0
end
local function checkStrings(list)
    for key, entry in pairs(list) do
        if type(key) ~= "number" or type(entry) ~= "string" then
            return "should be a list of strings"
        end
    end
    return nil
end
local function flag(value, doc)
    return {type = "boolean", default = value, doc = doc}
end
local function count(usual, doc)
    return {
        type = "number",
        default = usual,
        check = function(value)
            local ____temp_1
            if value >= 0 then
                ____temp_1 = nil
            else
                ____temp_1 = "should not be negative"
            end
            return ____temp_1
        end,
        doc = doc
    }
end
--- The first of the values is the default.
local function choice(values, doc)
    return {type = "string", values = values, default = values[1], doc = doc}
end
local function keys(usual, doc)
    return {
        type = {"string", "table"},
        default = usual,
        check = function(given)
            local ____temp_2
            if type(given) == "string" then
                ____temp_2 = nil
            else
                ____temp_2 = checkStrings(given)
            end
            return ____temp_2
        end,
        doc = doc
    }
end
____exports.jumpSchema = {
    labels = {
        type = "string",
        default = DEFAULT_LABELS,
        check = checkLabels,
        warn = warnOfRepeat,
        doc = "The characters that labels are made of, in order."
    },
    view = {fields = {
        label_position = choice({"start", "before", "after"}, "Where a label is drawn: on its spot, just before it, or just after the match of a query. Other spots have nothing for it to come after."),
        backdrop = flag(false, "Dim the text that the jump can reach."),
        preview = choice({"all", "word_edges"}, "Which matches of `two_characters` are shown before the second character: all, or those at either end of a word."),
        uppercase = flag(false, "Show labels in capitals. They are still typed in lower case."),
        dim = flag(false, "Dim the lines that have a spot."),
        n_steps_ahead = count(0, "How many keys of a label to show after its next one.")
    }},
    direction = choice({"both", "forward", "backward"}, "Which side of the cursor has spots, on its own line too. Other windows are not affected."),
    land = choice({"start", "end", "till"}, "Where the cursor lands: on the first or the last character of the match, or short of it as |t| and |T| do."),
    inclusive = flag(false, "A forward operator also takes the character that it lands on."),
    autojump = {type = {"boolean", "string"}, values = {false, "lone", "nearest", "safe"}, default = false, doc = "When to jump without waiting for a label; see |jump2d-autojump|."},
    on_cancel = choice({"stay", "return"}, "What <Esc> does: it only removes the labels, or it also ends Visual mode and undoes an automatic jump."),
    first_match = choice({"nearest", "next"}, "The match of `search` that <CR> takes at first: the nearest, or the next after the cursor, as in |/|."),
    dot_repeat = choice({"ask", "same"}, "Whether |.| shows the labels of the query again, or goes as many matches the same way as before."),
    min_length = count(1, "Labels and automatic jumps wait for so many characters of a query."),
    long_labels_from = count(1, "In `search`, labels of several keys wait for so many characters. Until then only the nearest matches have a label."),
    match = {fields = {
        mode = choice({"literal", "regex", "fuzzy"}, "How the query of `search`, `remote` and `query` is read; see |jump2d-matching|."),
        case = caseOption("auto", "in a query"),
        at_cursor = flag(true, "Whether `search`, `remote` and `two_characters` find a match at the cursor, or on its line under |V| and |o_V|."),
        within_runs = flag(true, "Whether `two_characters` finds `--` all along a row of dashes, and not only at its start."),
        within_words = flag(true, "Whether a match may begin in the middle of a word, as 'iskeyword' has them."),
        scripts = scriptsOption("Any of `'pinyin'` and `'kana'`, to find them by sound; see |jump2d-sounds|."),
        accents = {type = "boolean", doc = "Whether a plain character also finds its accented and wide forms. When unset, each mode chooses."},
        equivalents = {type = "table", default = {}, check = checkStrings, doc = "Strings whose characters all find each other, such as `{ '([{', ')]}' }`."}
    }},
    keys = {fields = {
        next = keys("<C-n>", "Steps to the next match. Each of these is a key or a list of keys, and `''` is none."),
        previous = keys("<C-p>", "Steps to the previous match."),
        accept = keys("<CR>", "Takes the current match."),
        grow = keys(";", "In `treesitter`, selects the enclosing node."),
        shrink = keys(",", "In `treesitter`, selects the enclosed node.")
    }},
    repeat_keys = flag(false, "After a jump, `;` and `,` go on through its matches until the next `f`."),
    allowed_windows = {fields = {
        current = flag(true, "Use the current window."),
        not_current = flag(true, "Use the other windows of the tab page.")
    }},
    window_filter = {type = "function", doc = "Called with a window's id; the window takes part if the result is true. It replaces the rule that leaves out hovers."},
    allowed_lines = {fields = {
        blank = flag(true, "Give each blank line one spot. The spotter is never asked about such a line."),
        cursor_before = flag(true, "Use the lines above each window's cursor."),
        cursor_at = flag(true, "Use the line of each window's cursor."),
        cursor_after = flag(true, "Use the lines below each window's cursor."),
        fold = flag(true, "Give each closed fold one spot. The spotter is never asked about its lines.")
    }},
    label_order = {type = "string", values = {"even", "nearest", "beeline"}, doc = "Which spots get the shortest labels; see |jump2d-labels|. When unset, each mode chooses."},
    safe_labels = {type = "string", default = SAFE_LABELS, check = checkLabels, doc = "The first keys of the labels that stay after an automatic jump."},
    query = {type = {"string", "function"}, doc = "The text that a query starts with, or a function that returns it."},
    input = {type = "string", doc = "Keys that `remote` types on arrival; see |jump2d-remote-input|."},
    paste = flag(false, "Put what a remote yank or delete took, once the cursor is back; see |jump2d-paste|."),
    spotter = {type = "function", doc = "Finds the spots in a line; see |jump2d-spotters|. Without one, |jump2d.default_spotter()| is used."},
    targets = {type = "function", doc = "Returns the places to label, in place of a spotter; see |jump2d-targets|."},
    action = {type = "function", doc = "Called with the chosen spot, in place of the jump; see |jump2d-action|."},
    hooks = {fields = {before_start = {type = "function", doc = "Called before spots are looked for. It may change the table given to |jump2d.start()|, or call |jump2d.stop()|."}, after_jump = {type = "function", doc = "Called after a jump that was not cancelled."}}},
    silent = flag(false, "Show no prompt, reminder or notice. Errors are still shown.")
}
local byMode = {}
for ____, name in ipairs({
    "around_object",
    "column",
    "default",
    "diagnostic",
    "inner_object",
    "line_start",
    "query",
    "remote",
    "search",
    "single_character",
    "treesitter",
    "treesitter_search",
    "two_characters",
    "window",
    "word_end",
    "word_start"
}) do
    byMode[name] = {type = "table", shape = ____exports.jumpSchema}
end
____exports.schema = {
    mappings = {fields = {start_jumping = {type = "string", default = "<CR>", check = checkKeys, doc = "Starts a jump in Normal, Visual and Operator-pending mode. `''` maps nothing."}}},
    search_labels = flag(false, "Label the matches of `/` and `?`; see |jump2d-search-labels|."),
    modes = {type = "table", shape = byMode, doc = "Any of the other options for one mode, by its name; see |jump2d-modes|."}
}
for name, entry in pairs(____exports.jumpSchema) do
    ____exports.schema[name] = entry
end
____exports.settings = settingsOf("jump2d")
return ____exports
