-- Generated from src/extra/process/records.ts by `npm run build`. Do not edit.
local ____exports = {}
local find = require("reflex.core.text.pattern").find
--- Cuts a stream into records at a one-byte separator, wherever its chunks happen to end. Each keeps `mostBytes`.
function ____exports.splitter(separator, mostBytes)
    if mostBytes == nil then
        mostBytes = 2 ^ 30
    end
    local pieces = {}
    local held = 0
    return {
        feed = function(chunk)
            local records = {}
            local from = 1
            do
                while true do
                    local at = (find(chunk, separator, from, true))
                    if at == nil then
                        break
                    end
                    local record = string.sub(chunk, from, at - 1)
                    if from == 1 then
                        record = table.concat(pieces) .. record
                        pieces, held = {}, 0
                    end
                    records[#records + 1] = #record > mostBytes and string.sub(record, 1, mostBytes) or record
                    from = at + 1
                end
            end
            if from <= #chunk and held < mostBytes then
                pieces[#pieces + 1] = string.sub(chunk, from)
            end
            held = held + (#chunk - from + 1)
            return records
        end,
        rest = function() return #pieces > 0 and ({table.concat(pieces)}) or ({}) end
    }
end
function ____exports.withoutReturn(line)
    return string.byte(line, -1) == 13 and string.sub(line, 1, -2) or line
end
return ____exports
