-- Generated from src/extra/git/branches.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local ____exports = {}
local FIELDS = {
    "HEAD",
    "refname",
    "objectname",
    "objectname:short",
    "symref:short",
    "upstream:track",
    "subject"
}
____exports.BRANCH_FORMAT = table.concat(
    __TS__ArrayMap(
        FIELDS,
        function(____, field) return ("%(" .. field) .. ")" end
    ),
    "%00"
)
function ____exports.parseBranch(record)
    local pattern = "^(.)%z(%Z+)%z(%x+)%z(%x+)%z(%Z*)%z(%Z*)%z(.*)"
    local head, ref, hash, shortHash, standsFor, tracking, subject = string.match(record, pattern)
    if ref == nil or hash == nil then
        return nil
    end
    local name = (string.match(ref, "^refs/heads/(.+)")) or (string.match(ref, "^refs/(.+)")) or ref
    local words = standsFor == "" and ({shortHash, tracking, subject}) or ({"->", standsFor})
    return {
        isCurrent = head == "*",
        name = name,
        hash = hash,
        summary = __TS__ArrayJoin(
            __TS__ArrayFilter(
                words,
                function(____, word) return word ~= "" end
            ),
            " "
        )
    }
end
return ____exports
