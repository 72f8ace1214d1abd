-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.interpretThisFile()
    local ____opt_0 = debug.getinfo(2, "f")
    local file = ____opt_0 and ____opt_0.func
    if file ~= nil then
        if jit ~= nil then
            jit.off(file, true)
        end
    end
end
return ____exports
