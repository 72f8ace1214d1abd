-- Generated from src/extra/search/pattern.ts by `npm run build`. Do not edit.
local __TS__ArrayFind = require("reflex.lualib").__TS__ArrayFind
local ____exports = {}
local ignoresCase = require("reflex.core.config.matching").ignoresCase
local contains = require("reflex.core.text.pattern").contains
local pickerCaseRules = require("extra.config").pickerCaseRules
--- The capital in an escape such as `\S` is no letter to look for.
function ____exports.isCaseIgnored(____bindingPattern0)
    local method
    local pattern
    pattern = ____bindingPattern0.pattern
    method = ____bindingPattern0.method
    return ignoresCase(
        method == "plain" and pattern or (string.gsub(pattern, "\\.", "")),
        pickerCaseRules()
    )
end
--- The pattern that finds this very text.
function ____exports.literally(text, method)
    return method == "plain" and text or vim.fn.escape(text, "\\.+*?()|[]{}^$")
end
--- A set in brackets, an escape, the start of a group that does not capture, a lazy repeat, or any other byte.
local PIECES = {
    "^%[%^?%]?[^%]]*%]",
    "^\\.",
    "^%(%?:",
    "^[*+]%?",
    "^."
}
local function translate(pattern, piece)
    local result, at = "", 1
    while at <= #pattern do
        local text = string.match(
            pattern,
            __TS__ArrayFind(
                PIECES,
                function(____, each) return (string.match(pattern, each, at)) ~= nil end
            ),
            at
        )
        result = result .. piece(text)
        at = at + #text
    end
    return result
end
--- To git, the CR of a CRLF is part of the line.
local FOR_GIT = {["$"] = "\r?$", ["\\d"] = "[0-9]", ["\\D"] = "[^0-9]", ["(?:"] = "("}
function ____exports.gitPattern(____bindingPattern0)
    local method
    local pattern
    pattern = ____bindingPattern0.pattern
    method = ____bindingPattern0.method
    return method == "plain" and pattern or translate(
        pattern,
        function(piece) return FOR_GIT[piece] or piece end
    )
end
local FOR_VIM = {["\\b"] = "%(<|>)", ["(?:"] = "%(", ["*?"] = "{-}", ["+?"] = "{-1,}"}
--- Very magic is close to the tools' syntax, once the signs that only Vim knows are text.
function ____exports.vimPattern(search)
    local start = ____exports.isCaseIgnored(search) and "\\c" or "\\C"
    if search.method == "plain" then
        return (start .. "\\V") .. vim.fn.escape(search.pattern, "\\")
    end
    local function piece(text)
        return FOR_VIM[text] or (contains(text, "^[<>=@%%&~]") and "\\" .. text or text)
    end
    return (start .. "\\v") .. translate(search.pattern, piece)
end
return ____exports
