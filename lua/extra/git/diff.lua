-- Generated from src/extra/git/diff.ts by `npm run build`. Do not edit.
local ____exports = {}
local withoutReturn = require("extra.process.records").withoutReturn
local ESCAPES = {
    a = "",
    b = "\b",
    f = "\f",
    n = "\n",
    r = "\r",
    t = "\t",
    v = "\v"
}
--- Git writes a name with special characters as a C string, and puts a tab after one with spaces.
local function unquote(written)
    local name = string.gsub(written, "\t$", "")
    local quoted = string.match(name, "^\"(.*)\"$")
    if quoted == nil then
        return name
    end
    local plain = string.gsub(
        quoted,
        "\\(.)([0-7]?[0-7]?)",
        function(first, digits)
            local ____temp_0
            if #digits == 2 then
                ____temp_0 = (string.match(first, "[0-3]"))
            else
                ____temp_0 = nil
            end
            local byte = ____temp_0
            return byte == nil and (ESCAPES[first] or first) .. digits or string.char(tonumber(byte .. digits, 8))
        end
    )
    return plain
end
--- The new name of a file, or its old one if it was deleted.
local function pathIn(header)
    local path
    for ____, line in ipairs(header) do
        local name = string.match(line, "^[-+][-+][-+] (.+)")
        if name ~= nil then
            path = (string.match(
                unquote(name),
                "^[ab]/(.+)"
            )) or path
        end
    end
    return path
end
local function firstChange(lines, start, count)
    local lnum = start
    do
        local index = 1
        while string.sub(lines[index + 1] or "", 1, 1) == " " do
            lnum = lnum + 1
            index = index + 1
        end
    end
    return math.max(
        1,
        count == 0 and start or math.min(lnum, start + count - 1)
    )
end
local function toHunk(header, lines)
    local pattern = "^@@ (%-[%d,]+ %+(%d+),?(%d*)) @@ ?(.*)"
    local ranges, start, count, heading = string.match(lines[1], pattern)
    local path = pathIn(header)
    if ranges == nil or path == nil then
        return nil
    end
    local lnum = firstChange(
        lines,
        tonumber(start) or 1,
        tonumber(count) or 1
    )
    return {
        path = path,
        header = header,
        hunk = lines,
        lnum = lnum,
        ranges = ranges,
        heading = withoutReturn(heading)
    }
end
--- Returns a function from the next lines of a diff to the hunks that they complete.
function ____exports.diffReader()
    local header = {}
    local body
    return function(lines, isLast)
        local hunks = {}
        local function closeHunk()
            local hunk = body and toHunk(header, body)
            if hunk then
                hunks[#hunks + 1] = hunk
            end
            body = nil
        end
        for ____, line in ipairs(lines) do
            do
                local __continue18
                repeat
                    if body and (string.match(line, "^[-+ \\]")) ~= nil then
                        body[#body + 1] = line
                        __continue18 = true
                        break
                    end
                    closeHunk()
                    if string.sub(line, 1, 3) == "@@ " then
                        body = {line}
                    elseif string.sub(line, 1, 5) == "diff " then
                        header = {line}
                    elseif string.sub(line, 1, 2) ~= "* " then
                        header[#header + 1] = line
                    end
                    __continue18 = true
                until true
                if not __continue18 then
                    break
                end
            end
        end
        if isLast then
            closeHunk()
        end
        return hunks
    end
end
return ____exports
